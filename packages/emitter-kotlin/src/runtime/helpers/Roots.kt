package fixity

import kotlin.math.abs
import kotlin.math.floor

/** The root of a positive fraction, to the nearest of that many significant [digits]. */
internal fun rootOf(x: ExactFraction, degree: Int, digits: Int): ExactFraction {
	val exponent = x.magnitude().floorDiv(degree) - digits - 1
	val whole = (x * ExactFraction.TEN.pow(-exponent * degree)).run { numerator / denominator }
	val n = BigInteger.valueOf(degree.toLong())
	var root = BigInteger.valueOf(10).pow(digits + 2)
	// Newton's method falls from above, and stops at the root rounded down.
	while (true) {
		val next = ((n - BigInteger.ONE) * root + whole / root.pow(degree - 1)) / n
		if (next >= root) return DecimalDigits(root, exponent).toFraction().toSignificant(digits).toFraction()
		root = next
	}
}

/** An [exponent] from -99 to 99, as a fraction in lowest terms. */
internal fun asRatio(exponent: Double): Pair<Int, Int> {
	require(abs(exponent) <= 99) { "The exponent must be from -99 to 99, not ${floatToText(exponent)}" }
	val bottom = (1..100).find { abs(floor(exponent * it + 0.5) / it - exponent) < 1e-14 }
	requireNotNull(bottom) { "The exponent must be whole, or a fraction with a denominator up to 100" }
	return floor(exponent * bottom + 0.5).toInt() to bottom
}

/** [amount] to the power `top / bottom`, which is in lowest terms. `pow` may differ between platforms. */
internal fun powerOfAmount(amount: Double, top: Int, bottom: Int): Double = when {
	bottom == 1 -> (1..abs(top)).fold(1.0) { product, _ -> product * amount }.let { if (top < 0) 1 / it else it }
	amount < 0 && bottom % 2 == 0 -> Double.NaN
	amount < 0 -> (if (top % 2 == 0) 1 else -1) * powerOfAmount(-amount, top, bottom)
	amount == 0.0 || !amount.isFinite() -> if (top < 0) 1 / abs(amount) else abs(amount)
	else -> shortestDecimalOf(amount).toFraction()
		.let { (rootOf(it.pow(top.mod(bottom)), bottom, 25) * it.pow(top.floorDiv(bottom))).toDouble() }
}
