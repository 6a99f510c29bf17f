package drivers

import java.io.File
import java.math.BigDecimal
import java.math.BigInteger
import java.math.RoundingMode
import kotlin.random.Random
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.DynamicTest
import org.junit.jupiter.api.TestFactory

private class IntegerType(val bits: Int, val signed: Boolean) {
	private val count: BigInteger = BigInteger.ONE shl bits
	val min: BigInteger = if (signed) -(count shr 1) else BigInteger.ZERO
	val max: BigInteger = min + count - BigInteger.ONE

	fun wrap(value: BigInteger): BigInteger = (value - min).mod(count) + min

	fun edges(oneValue: BigInteger): List<BigInteger> {
		if (bits == 8) return (0..255).map { min + it.toBigInteger() }
		val centers = listOf(BigInteger.ZERO, max, max / oneValue, max.sqrt(), oneValue, oneValue shr 1, count shr 1)
		return centers.flatMap { center -> (-1..1).map { center + it.toBigInteger() } }
			.flatMap { listOf(it, -it) }.filter { it in min..max }.distinct()
	}

	fun random(random: Random): BigInteger = wrap((random.nextLong() shr random.nextInt(64 - bits, 64)).toBigInteger())
}

private fun integerType(name: String): IntegerType? {
	val bits = mapOf("byte" to 8, "short" to 16, "int" to 32, "long" to 64, "int8" to 8, "int16" to 16, "int32" to 32, "int64" to 64)
	return bits[name.lowercase().removePrefix("u")]?.let { IntegerType(it, !name.startsWith("u", ignoreCase = true)) }
}

/** One operator of one number class, worked out with BigInteger from its config alone. */
private class Oracle(row: List<String>) {
	val driver = row[0]
	val check = row[1].toInt()
	private val type = checkNotNull(integerType(row[2]))
	private val one = BigInteger(row[3])
	private val policy = row[4]
	private val rounding = mapOf(
		"towardZero" to RoundingMode.DOWN,
		"floor" to RoundingMode.FLOOR,
		"nearest" to RoundingMode.HALF_UP,
		"nearestEven" to RoundingMode.HALF_EVEN,
	).getValue(row[5])
	private val name = row[6]
	private val operandNames = row.drop(7)
	private val operandTypes = operandNames.mapNotNull { if (it == "own") type else integerType(it) }

	val isIntegerOperator = name in setOf("plus", "minus", "times", "div", "rem", "compareTo") && operandTypes.size == 2

	/** Every pair for 8-bit types. */
	fun operandPairs(): List<Pair<BigInteger, BigInteger>> {
		val (left, right) = operandTypes
		val random = Random(check)
		return left.edges(one).flatMap { a -> right.edges(one).map { b -> a to b } } +
			List(1000) { left.random(random) to right.random(random) }
	}

	fun expected(left: BigInteger, right: BigInteger): String {
		val a = if (operandNames[0] == "own") left else left * one
		val b = if (operandNames[1] == "own") right else right * one
		return when (name) {
			"compareTo" -> a.compareTo(b).toString()
			"plus" -> fit(a + b)
			"minus" -> fit(a - b)
			"times" -> fit(divide(a * b, one))
			"div" -> if (b.signum() == 0) byZero(a.signum().toBigInteger() shl 64) else fit(divide(a * one, b))
			else -> if (b.signum() == 0) byZero(BigInteger.ZERO) else fit(a.remainder(b))
		}
	}

	private fun divide(a: BigInteger, b: BigInteger) = BigDecimal(a).divide(BigDecimal(b), 0, rounding).toBigInteger()

	private fun byZero(saturated: BigInteger) = when (policy) {
		"true" -> "!fixedPoint"
		"false" -> "!arithmetic"
		else -> fit(saturated)
	}

	private fun fit(exact: BigInteger) = when {
		exact in type.min..type.max -> exact.toString()
		policy == "true" -> "!fixedPoint"
		policy == "false" -> type.wrap(exact).toString()
		else -> exact.coerceIn(type.min, type.max).toString()
	}
}

class BigIntegerOracleTest {
	@TestFactory
	fun `integer operators agree with BigInteger`(): List<DynamicTest> = File("oracle-table.txt").readLines().mapNotNull { row ->
		val oracle = Oracle(row.split(' '))
		if (!oracle.isIntegerOperator) return@mapNotNull null
		DynamicTest.dynamicTest(row) {
			val driver = loadDriver("drivers.${oracle.driver}")
			for ((left, right) in oracle.operandPairs()) {
				driver.integers[0] = left.toLong()
				driver.integers[1] = right.toLong()
				val withoutMessage = driver.answer(oracle.check).substringBefore('\t')
				assertEquals(oracle.expected(left, right), withoutMessage) { "$row with $left and $right" }
			}
		}
	}
}
