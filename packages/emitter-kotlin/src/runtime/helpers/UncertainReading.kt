package fixity

/** The exponent that a [text] starts with, in the form `e3`, and what follows it. */
private fun splitPower(text: String): Pair<String, String> {
	val match = Regex("""^(?:[eE]([+-]?\d+)| ?[×xX·] ?10(?:\^|(?=-))([+-]?\d+))? ?""").find(text)
	val digits = match?.groupValues.orEmpty().drop(1).joinToString("")
	return (if (digits.isEmpty()) "" else "e$digits") to text.drop(match?.value.orEmpty().length)
}

/** Writes `1.234(5) m` as `(1.234 ± 0.005) m`: the digits in parentheses stand under the last of the value. */
private fun withoutConciseForm(text: String, separator: Char): String =
	text.replace(Regex("""^([+-]?\d[\d ]*(?:[$separator]([\d ]*\d))?) ?\((\d+(?:[$separator]\d+)?)\)""")) { match ->
		val (value, decimals, spread) = match.destructured
		val count = if (separator in spread) 0 else decimals.count { it != ' ' }
		"($value ± ${if (count == 0) spread else DecimalDigits(BigInteger(spread), -count).toText(separator)})"
	}

private val PLUS_OR_MINUS = Regex("""±|\+/?-""")

/** Whether the text looks like `1.2 ± 0.1` or `1.2(1)`. A config's own symbol may have such a sign too. */
internal fun showsUncertainty(reader: AmountReader): Boolean =
	reader.text.any { it in "±+(" } && PLUS_OR_MINUS in withoutConciseForm(symbolKey(reader.text), reader.separator)

/** Whether only the uncertainty has an exponent, which looks odd on it: `1.6 ± 0.1e-19`, or `60 ± 3e22`. */
private fun mayShareExponent(left: String, right: String, value: WrittenAmount, spread: WrittenAmount): Boolean {
	val match = Regex("""^ ?\+?([^ a-zA-Z])[^ a-zA-Z]*?(?:[eE]| ?[×xX·] ?10\^?)([+-]?)[0-9]""").find(right)
		?: return false
	if (value.rest.isNotEmpty() || left.any { it in "eE^×xX" }) return false
	if (value.exact == null || spread.exact == null || value.exact.sign == 0 || spread.exact.sign < 0) return false
	// Lab reports mean a power of ten at the end for both.
	if (Regex("^[^a-wyzA-WYZ]*[×xX·] ?10[-^]").containsMatchIn(right)) return true
	val (first, sign) = match.destructured
	return first[0] !in '1'..'9' || (sign != "-" && spread.exact > value.exact.abs())
}

/** It is the [written] uncertainty that must not be negative, since a small amount may round to zero. */
internal fun requireNotNegative(reader: AmountReader, written: WrittenAmount) {
	if (written.isNegative && !written.isNaN && written.exact?.sign != 0) reader.fail("an uncertainty cannot be negative")
}

/** Reads a text with an uncertainty. A subclass knows the units of one class. */
internal abstract class UncertainReader<T>(private val reader: AmountReader) {
	abstract fun readAmount(part: String): WrittenAmount

	/** Whether `%` or `ppm` is a unit beside that of the value, and no share of the value. */
	abstract fun isUnit(spelling: String, valueUnit: String): Boolean

	abstract fun withUnitOf(amount: WrittenAmount, spelling: String, isUncertainty: Boolean): Pair<WrittenAmount, T>

	/** Whether an amount of the [unit] is a place, of which a percentage means nothing. */
	abstract fun isPoint(unit: T): Boolean

	/** The value and its uncertainty, each with its unit. */
	fun read(): List<Pair<WrittenAmount, T>> {
		val whole = withoutConciseForm(reader.normalize(), reader.separator)
		val end = if (whole.startsWith('(')) closingOf(whole) else null
		val inside = if (end == null) whole else whole.substring(1, end)
		val after = if (end == null) "" else whole.drop(end + 1)
		// Parentheses may also hold the value alone.
		val holdsBoth = PLUS_OR_MINUS in inside
		val parts = (if (holdsBoth) inside else "$inside $after").split(PLUS_OR_MINUS, limit = 2)
		if (parts.size < 2) reader.fail("it has no ± with an uncertainty")
		val (power, sharedUnit) = splitPower(if (holdsBoth) after else "")
		val (value, uncertainty) = parts.map { readPart(symbolKey(it), power) }
		val isShare = uncertainty.rest in listOf("%", "ppm") && !isUnit(uncertainty.rest, value.rest + sharedUnit)
		if (isShare && power.isEmpty() && (value.rest.isEmpty() || sharedUnit.isEmpty())) {
			val (total, unit) = withUnitOf(value, value.rest + sharedUnit, isUncertainty = false)
			if (isPoint(unit)) reader.fail("a point on a scale has no relative uncertainty")
			if (total.exact == null || uncertainty.exact == null) {
				reader.fail("a relative uncertainty and its value must be finite")
			}
			requireNotNegative(reader, uncertainty)
			val share = uncertainty.exact * ExactFraction.TEN.pow(if (uncertainty.rest == "%") -2 else -6)
			return listOf(total to unit, WrittenAmount(share * total.exact.abs(), uncertainty.isNegative, isNaN = false, "") to unit)
		}
		if (sharedUnit.isNotEmpty() && (uncertainty.rest.isNotEmpty() || value.rest !in listOf("", sharedUnit))) {
			reader.fail("it has a unit both inside its parentheses and after them")
		}
		if (mayShareExponent(parts[0], parts[1], value, uncertainty)) {
			reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3")
		}
		requireNotNegative(reader, uncertainty)
		val unit = uncertainty.rest + sharedUnit
		return listOf(withUnitOf(value, value.rest.ifEmpty { unit }, false), withUnitOf(uncertainty, unit, true))
	}

	private fun readPart(part: String, power: String): WrittenAmount {
		val amount = readAmount(part)
		if (power.isEmpty() || amount.exact == null) return amount
		if (part.dropLast(amount.rest.length).any { it in "eE^×xX" }) reader.fail("a number in it has two exponents")
		return WrittenAmount(amount.exact * ExactFraction.TEN.pow(exponentOfPower(power)), amount.isNegative, isNaN = false, amount.rest)
	}
}
