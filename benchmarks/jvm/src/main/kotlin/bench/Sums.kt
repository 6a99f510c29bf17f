package bench

import sums.UncertainMass
import sums.kg

private fun sumOf(count: Int): UncertainMass {
	val offset = UncertainMass(0.kg, 0.001.kg)
	var sum = offset
	repeat(count) { sum += UncertainMass(1.kg, 0.1.kg) + offset }
	check(sum.standardUncertainty.value > count / 1000.0) { "The sum lost the offset that its terms share" }
	return sum
}

private fun usedBytes(): Long {
	System.gc()
	return with(Runtime.getRuntime()) { totalMemory() - freeMemory() }
}

/** Prints the milliseconds and the bytes of a sum of so many uncertain terms. */
fun main(args: Array<String>) {
	repeat(50) { sumOf(10_000) }
	val before = usedBytes()
	val start = System.nanoTime()
	val sum = sumOf(args[0].toInt())
	println("${(System.nanoTime() - start) / 1e6} ${usedBytes() - before}")
	java.lang.ref.Reference.reachabilityFence(sum)
}
