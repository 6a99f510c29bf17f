package fixity

/** A fraction of any size, with a positive denominator. */
internal class ExactFraction(
	val numerator: BigInteger,
	val denominator: BigInteger = BigInteger.ONE,
) : Comparable<ExactFraction> {
	val sign: Int get() = numerator.signum()

	/** Its numerator and its denominator for shortcuts, or NaN where those could overflow. */
	fun roughParts(): List<Double> = listOf(numerator, denominator).map {
		if (it.bitLength() < 63) it.toLong().toDouble() else if (it.bitLength() < 330) ExactFraction(it).toDouble() else Double.NaN
	}

	operator fun plus(other: ExactFraction): ExactFraction =
		ExactFraction(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator)

	operator fun minus(other: ExactFraction): ExactFraction = this + ExactFraction(-other.numerator, other.denominator)

	operator fun times(other: ExactFraction): ExactFraction =
		ExactFraction(numerator * other.numerator, denominator * other.denominator)

	operator fun div(other: ExactFraction): ExactFraction = this * other.pow(-1)

	override fun compareTo(other: ExactFraction): Int =
		(numerator * other.denominator).compareTo(other.numerator * denominator)

	override fun toString(): String = if (sign == 0) "0" else "$numerator/$denominator"

	fun abs(): ExactFraction = ExactFraction(numerator.abs(), denominator)

	/** A negative [exponent] needs a fraction other than zero. */
	fun pow(exponent: Int): ExactFraction =
		if (exponent < 0) ExactFraction(if (sign < 0) -denominator else denominator, numerator.abs()).pow(-exponent)
		else ExactFraction(numerator.pow(exponent), denominator.pow(exponent))

	fun round(tiesToEven: Boolean = false): BigInteger {
		val quotient = numerator / denominator
		val beyondHalf = (numerator % denominator).abs().shiftLeft(1).compareTo(denominator)
		val goesAway = beyondHalf > 0 || (beyondHalf == 0 && (!tiesToEven || quotient.testBit(0)))
		return if (goesAway) quotient + BigInteger.valueOf(sign.toLong()) else quotient
	}

	/** The exponent of the leading digit, or 0 for zero. */
	fun magnitude(): Int {
		if (sign == 0) return 0
		val estimate = numerator.abs().toString().length - denominator.toString().length
		return if (abs() < TEN.pow(estimate)) estimate - 1 else estimate
	}

	/** The nearest multiple of 10 to the [exponent]. */
	fun toDecimal(exponent: Int, tiesToEven: Boolean = false): DecimalDigits =
		DecimalDigits((this * TEN.pow(-exponent)).round(tiesToEven), exponent)

	fun toSignificant(count: Int): DecimalDigits {
		val rounded = toDecimal(magnitude() - count + 1)
		return if (rounded.digits.abs().toString().length > count) toDecimal(rounded.exponent + 1) else rounded
	}

	/** The closest of the decimals with the fewest digits that [readsBack] accepts, from [coarsest] on. */
	fun toShortest(coarsest: Int, tiesToEven: Boolean, readsBack: (ExactFraction) -> Boolean): DecimalDigits =
		generateSequence(coarsest) { it - 1 }
			.flatMap { exponent ->
				val nearest = toDecimal(exponent, tiesToEven)
				val across = nearest.digits + BigInteger.valueOf(compareTo(nearest.toFraction()).toLong())
				listOf(nearest, DecimalDigits(across, exponent))
			}
			.first { readsBack(it.toFraction()) }

	/** The nearest Double, ties to even. With [isSingle], the nearest that a Float with no end would have. */
	fun toDouble(isSingle: Boolean = false): Double {
		if (sign == 0) return 0.0
		val estimate = numerator.abs().bitLength() - denominator.bitLength()
		val leading = if (abs() < TWO.pow(estimate)) estimate - 1 else estimate
		if (leading > 1023) return sign * Double.POSITIVE_INFINITY
		val last = if (isSingle) maxOf(leading - 23, -149) else maxOf(leading - 52, -1074)
		val significand = (abs() * TWO.pow(-last)).round(tiesToEven = true).toLong().toDouble()
		// No Double holds the smallest of these powers of two, so it is applied in halves.
		return listOf(last / 2, last - last / 2).fold(sign * significand) { x, exponent ->
			x * Double.fromBits((exponent + 1023L) shl 52)
		}
	}

	companion object {
		val ZERO = ExactFraction(BigInteger.valueOf(0))
		val ONE = ExactFraction(BigInteger.ONE)
		val TWO = ExactFraction(BigInteger.valueOf(2))
		val TEN = ExactFraction(BigInteger.valueOf(10))

		/** From an integer, or two with a `/` between them. */
		fun of(text: String): ExactFraction =
			ExactFraction(BigInteger(text.substringBefore('/')), BigInteger(text.substringAfter('/', "1")))

		/** For a finite [x]. */
		fun of(x: Double): ExactFraction {
			val biasedExponent = (x.toRawBits() shr 52).toInt() and 0x7FF
			val significand = (x.toRawBits() and (1L shl 52) - 1) + if (biasedExponent == 0) 0 else 1L shl 52
			val signed = ExactFraction(BigInteger.valueOf(if (x < 0) -significand else significand))
			return if (significand == 0L) signed else signed * TWO.pow(maxOf(biasedExponent, 1) - 1075)
		}
	}
}

/** The number `digits * 10^exponent`. */
internal class DecimalDigits(val digits: BigInteger, val exponent: Int) {
	fun toFraction(): ExactFraction = ExactFraction(digits) * ExactFraction.TEN.pow(exponent)

	fun withoutTrailingZeros(): DecimalDigits {
		if (digits.signum() == 0) return DecimalDigits(digits, 0)
		val text = digits.toString()
		val trimmed = text.trimEnd('0')
		return DecimalDigits(BigInteger(trimmed), exponent + text.length - trimmed.length)
	}

	/** The exponent of the leading digit. */
	val magnitude: Int get() = digits.abs().toString().length - 1 + exponent

	/** Whether it is below 1e-7 or from 1e21 on, and not zero. */
	val needsExponent: Boolean get() = digits.signum() != 0 && magnitude !in -7..20

	/** The same digits, over 10 to the [power]. */
	fun shifted(power: Int): DecimalDigits = DecimalDigits(digits, exponent - power)

	fun toText(separator: Char = '.', mayUseExponent: Boolean = false): String {
		if (mayUseExponent && needsExponent) return shifted(magnitude).toText(separator) + "e$magnitude"
		return withDecimals("$digits", -exponent, separator)
	}
}

/** Writes the signed [digits] over 10 to the [count]. */
internal fun withDecimals(digits: String, count: Int, separator: Char): String {
	if (count <= 0) return if (digits == "0") digits else digits + "0".repeat(-count)
	val start = if (digits.startsWith('-')) 1 else 0
	val padded = if (digits.length - start > count) digits else digits.take(start) + digits.drop(start).padStart(count + 1, '0')
	return StringBuilder(padded).insert(padded.length - count, separator).toString()
}

/** For a finite [x]. `Double.toString` would do, but before Java 19 it can give more digits than it needs. */
internal fun shortestDecimalOf(x: Double): DecimalDigits {
	val exact = ExactFraction.of(x)
	return exact.toShortest(exact.magnitude() + 1, tiesToEven = true) { it.toDouble() == x }
}

/** The shortest text that tells [x] from every other Double, which is the same on every platform. */
internal fun floatToText(x: Double): String = when {
	!x.isFinite() -> x.toString()
	x.equals(-0.0) -> "-0"
	else -> shortestDecimalOf(x).toText(mayUseExponent = true)
}
