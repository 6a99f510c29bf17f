package stored

fun bitsOf(raw: Any): String =
	if (raw is Double || raw is Float) "x%016x".format((raw as Number).toDouble().toBits()) else "$raw"

fun meaningOf(amount: Double, exponents: Map<String, Int>): String =
	(listOf(bitsOf(amount)) + exponents.map { (base, exponent) -> "$base^$exponent" }.sorted()).joinToString(" ")

/** stored-values.ts describes the lines, and generates `read`. */
fun main(arguments: Array<String>) {
	for (line in generateSequence(::readLine)) {
		val (module, type, json) = line.split('\t')
		val (written, meaning) = runCatching { read("$module $type", json) }.getOrElse { json to "$it" }
		print("$module\t$type\t${if ("rewrite" in arguments) written else json}\t$meaning\n")
	}
}
