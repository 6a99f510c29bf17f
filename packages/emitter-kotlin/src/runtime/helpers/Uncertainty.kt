package fixity

/** Writes a value with its standard uncertainty, through the writer of the value's class. */
internal open class UncertainWriter<T : Any>(private val writer: UnitWriter<T>) {
	fun toText(value: T, uncertainty: T, unit: Enum<*>? = null): String {
		val entry = if (unit == null) writer.displayed else writer.units[unit.ordinal]
		return write(value, uncertainty, entry, NumberStyle()) + entry.suffix
	}

	open fun partToText(part: T): String = writer.toExactText(part)

	fun toExactText(value: T, uncertainty: T): String =
		"${writer.toExactText(value)} ± ${writer.toExactText(uncertainty)}"

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	protected fun lastDigit(value: T, uncertainty: T, unit: UnitEntry, style: NumberStyle): Int? {
		if (style.decimals != null) {
			if (!style.hasExponent) return -style.decimals
			return (sharedPowerOf(listOf(value, uncertainty).map { writer.shortest(it, unit) }, style) ?: 0) - style.decimals
		}
		val amount = writer.amountOf(uncertainty, unit)?.takeIf { it.sign != 0 } ?: return null
		if (style.significantDigits != null) return amount.toSignificant(style.significantDigits).exponent
		if (style.maxSignificantDigits != null) {
			return amount.toSignificant(style.maxSignificantDigits).withoutTrailingZeros().exponent
		}
		val first = amount.magnitude()
		return if (amount < ExactFraction.of("3") * ExactFraction.TEN.pow(first)) first - 1 else first
	}

	protected fun write(value: T, uncertainty: T, unit: UnitEntry, style: NumberStyle): String {
		val last = lastDigit(value, uncertainty, unit, style)
		val parts = listOf(value, uncertainty).map { part ->
			if (last == null) writer.shortest(part, unit) else writer.amountOf(part, unit)?.toDecimal(last)
		}
		val power = sharedPowerOf(parts, style)
		val text = listOf(value, uncertainty).zip(parts).joinToString(" ± ") { (part, digits) ->
			val shown = digits?.shifted(power ?: 0)?.let { if (last == null) it.withoutTrailingZeros() else it }
			when {
				shown == null -> writer.codec.doubleOf(part).toString()
				power == null -> style.write(shown, writer.codec.isFloat)
				else -> style.writePlain("${shown.digits}", -shown.exponent)
			}
		}
		return if (power != null && (power != 0 || style.hasExponent)) "($text)${style.writePower(power)}" else text
	}

	/** The exponent of the larger part, or 0 if that needs none. Null where the parts are too unlike to share one. */
	private fun sharedPowerOf(parts: List<DecimalDigits?>, style: NumberStyle): Int? {
		val sized = parts.map { it ?: return null }.filter { it.digits.signum() != 0 }.sortedBy { it.magnitude }
		val larger = sized.lastOrNull() ?: return 0
		if (larger.magnitude - sized.first().magnitude > 50 && !style.hasExponent) return null
		return style.powerOf(larger, writer.codec.isFloat) ?: 0
	}
}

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

/** Also formats and reads it. */
internal open class UncertainNotation<T : Any, U>(
	private val notation: UnitNotation<T>,
	private val pair: (T, T) -> U,
) : UncertainWriter<T>(notation) {
	val type = "Uncertain${notation.type}"
	val jsonKeys: List<String> = notation.keysWithUnit(listOf("value", "uncertainty"))

	override fun partToText(part: T): String = notation.format(part, NumberStyle())

	fun format(value: T, uncertainty: T, style: NumberStyle, unit: Enum<*>? = null, useName: Boolean = false): String {
		val entry = if (unit != null) notation.units[unit.ordinal] else notation.bestFit(value, style) { candidate ->
			lastDigit(value, uncertainty, candidate, style)?.let { notation.amountOf(value, candidate)?.toDecimal(it) }
		}
		return withUnit(entry, write(value, uncertainty, entry, style), style, useName)
	}

	fun parse(text: String, separator: Char, groupSeparator: Char?): U {
		val reader = AmountReader(text, type, separator, groupSeparator)
		val whole = withoutConciseForm(reader.normalize(), separator)
		val end = closingOf(whole)
		val inside = if (end == null) whole else whole.substring(1, end)
		val after = if (end == null) "" else whole.drop(end + 1)
		// Parentheses may also hold the value alone.
		val holdsBoth = SIGNS.any { it in inside }
		val parts = (if (holdsBoth) inside else "$inside $after").split(*SIGNS, limit = 2)
		if (parts.size < 2) reader.fail("it has no ± with an uncertainty")
		val (power, sharedUnit) = splitPower(if (holdsBoth) after else "")
		val (value, uncertainty) = parts.map { readPart(reader, symbolKey(it), power) }
		val share = shareIn(uncertainty.rest)
		if (share != null && power.isEmpty() && (value.rest.isEmpty() || sharedUnit.isEmpty())) {
			val (total, unit) = notation.withUnitOf(reader, value, value.rest + sharedUnit)
			if (total.exact == null || uncertainty.exact == null) {
				reader.fail("a relative uncertainty and its value must be finite")
			}
			val spread = WrittenAmount(uncertainty.exact * share * total.exact.abs(), uncertainty.isNegative, isNaN = false, "")
			return checked(reader, uncertainty, listOf(total, spread).map { notation.valueOf(reader, it, unit) })
		}
		if (sharedUnit.isNotEmpty() && (uncertainty.rest.isNotEmpty() || value.rest !in listOf("", sharedUnit))) {
			reader.fail("it has a unit both inside its parentheses and after them")
		}
		if (mayShareExponent(parts[0], parts[1], value, uncertainty)) {
			reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3")
		}
		val unit = uncertainty.rest + sharedUnit
		val first = notation.valueOf(reader, value, value.rest.ifEmpty { unit })
		return checked(reader, uncertainty, listOf(first, notation.valueOf(reader, uncertainty, unit)))
	}

	private fun readPart(reader: AmountReader, part: String, power: String): WrittenAmount {
		val amount = notation.readAmount(reader, part)
		if (power.isEmpty() || amount.exact == null) return amount
		if (part.dropLast(amount.rest.length).any { it in "eE^×xX" }) reader.fail("a number in it has two exponents")
		return WrittenAmount(amount.exact * ExactFraction.TEN.pow(exponentOfPower(power)), amount.isNegative, isNaN = false, amount.rest)
	}

	/** The part of the value that a [spelling] stands for, unless it is a unit of the class. */
	private fun shareIn(spelling: String): ExactFraction? =
		mapOf("%" to -2, "ppm" to -6)[spelling]?.takeIf { notation.listed(spelling) == null }?.let(ExactFraction.TEN::pow)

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

	/** Where the parenthesis that starts a [text] is closed, or null if there is no such pair. */
	private fun closingOf(text: String): Int? {
		if (!text.startsWith('(')) return null
		var depth = 0
		return text.indices.firstOrNull { index ->
			if (text[index] == '(') depth++ else if (text[index] == ')') depth--
			depth == 0
		}
	}

	fun toJson(value: T, uncertainty: T): String = writeJson(toFields(value, uncertainty))

	fun toFields(value: T, uncertainty: T): Map<String, String> = notation.fieldsOf(jsonKeys, listOf(value, uncertainty))

	fun fromJson(json: String): U {
		val reader = AmountReader(json, type)
		val (amounts, parts) = notation.amountsOfJson(reader, jsonKeys).unzip()
		return checked(reader, amounts.last(), parts)
	}

	/** It is the [written] uncertainty that must not be negative, since a small amount may round to zero. */
	private fun checked(reader: AmountReader, written: WrittenAmount, parts: List<T>): U {
		val isNegative = written.isNegative && !written.isNaN && written.exact?.sign != 0
		return if (isNegative) reader.fail("an uncertainty cannot be negative") else pair(parts[0], parts[1])
	}

	private companion object {
		val SIGNS = arrayOf("±", "+/-", "+-")
	}
}
