package fixity

import kotlin.math.abs

private const val MOST_DIGITS = 5000

internal const val PAST_THE_LIMIT = "a fraction may have 5000 digits above its line, and 5000 below"

/** Null if it is past the limit. */
internal fun inLowestTerms(fraction: ExactFraction): ExactFraction? {
	val common = fraction.numerator.gcd(fraction.denominator)
	val reduced = ExactFraction(fraction.numerator / common, fraction.denominator / common)
	// A digit takes more than 3 bits.
	val isSmall = maxOf(reduced.numerator.bitLength(), reduced.denominator.bitLength()) < 3 * MOST_DIGITS
	return reduced.takeIf { isSmall || digitsOfFraction(it) <= MOST_DIGITS }
}

private fun digitsOfFraction(fraction: ExactFraction): Int =
	maxOf("${fraction.numerator.abs()}".length, "${fraction.denominator}".length)

/** Whether a power of a fraction in lowest terms is sure to be past the limit, so that it need not be computed. */
internal fun isPowerTooLarge(base: ExactFraction, exponent: Int): Boolean =
	(digitsOfFraction(base) - 1) * abs(exponent) >= MOST_DIGITS

/** By Machin's formula, to more than that many [digits]. */
private fun piTo(digits: Int): ExactFraction {
	val one = BigInteger.valueOf(10).pow(digits + 10)
	fun arctangentOfInverse(n: Long): BigInteger =
		generateSequence(one / BigInteger.valueOf(n)) { it / BigInteger.valueOf(-n * n) }
			.takeWhile { it.signum() != 0 }
			.foldIndexed(BigInteger.valueOf(0)) { index, sum, power -> sum + power / BigInteger.valueOf(2L * index + 1) }
	return ExactFraction(BigInteger.valueOf(16) * arctangentOfInverse(5) - BigInteger.valueOf(4) * arctangentOfInverse(239), one)
}

/** An [amount] that has [NEARLY_PI] to that [power] in it, with π in its place, to that many significant [digits]. */
internal fun withTruePi(amount: ExactFraction, power: Int, digits: Int): ExactFraction {
	val ratio = (piTo(digits + 10) / ExactFraction.of(NEARLY_PI)).pow(if (power < 0) -1 else 1)
	// Rounding each step keeps a high power as cheap as a low one.
	val product = (1..abs(power)).fold(amount) { product, _ -> (product * ratio).toSignificant(digits + 20).toFraction() }
	return product.toSignificant(digits).toFraction()
}

/** Whether the usual reader would find a [text] too long, or cut its exponent short. */
private fun isVast(text: String): Boolean = text.length > 1000 || Regex("""([eE^][+-]?|10-)\d{4}""") in symbolKey(text)

/** Reads the plain decimal or fraction that starts a [text], of any size up to the limit, and gives what follows it. */
private fun readVast(reader: AmountReader, text: String): Pair<ExactFraction, String> {
	if (text.length > 15_000) reader.fail("it is longer than 15000 characters")
	val mark = reader.groupSeparator?.let { symbolKey("$it").ifEmpty { " " } }
	val key = if (mark == null) symbolKey(text) else symbolKey(text).replace(Regex("""(\d)[$mark](?=\d{3})"""), "$1")
	val pattern = Regex("""^([+-]?\d+)(?:[${reader.separator}](\d+))?(?:(?:[eE]|×10\^)([+-]?\d+)|/(\d+))? ?""")
	val (all, whole, decimals, power, bottom) = pattern.find(key)?.groupValues
		?: reader.fail("it does not start with a plain decimal or a fraction")
	val below = BigInteger(bottom.ifEmpty { "1" })
	if (below.signum() == 0) reader.fail("it divides by zero")
	val exponent = power.toDoubleOrNull() ?: 0.0
	if (abs(exponent) > 20_000) reader.fail(PAST_THE_LIMIT)
	val above = DecimalDigits(BigInteger(whole.removePrefix("+") + decimals), exponent.toInt() - decimals.length)
	return above.toFraction() / ExactFraction(below) to key.drop(all.length)
}

internal fun readBareFraction(reader: AmountReader, text: String): ExactFraction {
	val (amount, rest) = readVast(reader, text)
	if (rest.isNotEmpty()) reader.fail("\"${reader.normalize(rest)}\" follows the number")
	return inLowestTerms(amount) ?: reader.fail(PAST_THE_LIMIT)
}

private fun readFractionAndUnit(reader: AmountReader): Pair<ExactFraction, UnitExpression> {
	if (isVast(reader.text)) {
		val (amount, rest) = readVast(reader, reader.text)
		return (inLowestTerms(amount) ?: reader.fail(PAST_THE_LIMIT)) to parseUnit(reader.normalize(rest), reader)
	}
	val (amount, unit) = readAmountAndUnit(reader)
	return (amount.exact ?: reader.fail("it is not finite")) to unit
}

/** Reads all of a text. */
internal fun readPrecise(reader: AmountReader): Pair<ExactFraction, UnitExpression> =
	if (!showsUncertainty(reader)) readFractionAndUnit(reader)
	else parsedOrNull { readFractionAndUnit(reader) } ?: reader.fail("a precise value has no uncertainty")

/** Without a count of digits, it is a decimal if 1,000 digits hold it, and else a fraction. */
internal fun writeFraction(amount: ExactFraction, style: NumberStyle): String {
	val longest = amount.toSignificant(1000)
	if (longest.toFraction().compareTo(amount) != 0 && !style.hasDigitCount) {
		return "$amount".replace('-', if (style.isTypographic) '−' else '-')
	}
	return style.write(style.round({ amount }, { longest.withoutTrailingZeros() }), isFloat = true)
}
