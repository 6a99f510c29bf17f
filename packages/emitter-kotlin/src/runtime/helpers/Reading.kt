package fixity

/** The form in which symbols are compared: case counts, but `m²` is `m^2`, and every space is a plain one. */
internal fun symbolKey(symbol: String): String = buildString {
	var isRaised = false
	for (character in symbol) {
		val superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(character)
		if (superscript >= 0 && !isRaised) append('^')
		isRaised = superscript >= 0
		when (character) {
			'\u03BC' -> append('\u00B5')
			'\u2126' -> append('\u03A9')
			'\u212A' -> append('K')
			'\u212B' -> append('\u00C5')
			'\u2103' -> append("°C")
			'\u2109' -> append("°F")
			'\u00BA' -> append('°')
			'\u2212' -> append('-')
			'\u22C5', '*' -> append('·')
			in "\t\n\r \u00A0\u202F", in '\u2000'..'\u200A' -> if (!endsWith(' ')) append(' ')
			else -> append(if (isRaised) "0123456789-"[superscript] else character)
		}
	}
}.trim(' ')

private val NAME_SEPARATORS = Regex("[ _-]+")

/** The form in which names are compared: case is ignored, and an underscore or a hyphen counts as a space. */
internal fun nameKey(name: String): String = name.lowercase().replace(NAME_SEPARATORS, " ")

/** A number as it was written, and the text after it. [exact] is null for a NaN and an infinity. */
internal class WrittenAmount(val exact: ExactFraction?, val isNegative: Boolean, val isNaN: Boolean, val rest: String) {
	/** Gives [nearest] the sign of a zero, and stands in for it where there is no exact number. */
	fun toDouble(nearest: (ExactFraction) -> Double): Double = when {
		exact == null && isNaN -> Double.NaN
		exact == null -> if (isNegative) Double.NEGATIVE_INFINITY else Double.POSITIVE_INFINITY
		else -> nearest(exact).let { if (it == 0.0 && isNegative && exact.sign == 0) -0.0 else it }
	}
}

/** Where the `(` or `[` that starts a [text] is closed, if it is. */
internal fun closingOf(text: String): Int? {
	val closing = if (text.first() == '[') ']' else ')'
	var depth = 0
	return text.indices.firstOrNull { index ->
		if (text[index] == text.first()) depth++ else if (text[index] == closing) depth--
		depth == 0
	}
}

internal val LEADING_POWER = Regex("^[eE][+-]?[0-9]+")

/** For a [power] such as `e3`. With a larger one, even 1,000 digits are beyond every class, so it need not be multiplied out. */
internal fun exponentOfPower(power: String): Int = (power.drop(1).toDoubleOrNull() ?: 0.0).coerceIn(-1700.0, 1700.0).toInt()

/** Reads the parts of one text, and quotes all of it in each error. */
internal class AmountReader(
	val text: String,
	private val type: String,
	val separator: Char = '.',
	val groupSeparator: Char? = null,
) {
	init {
		requireSeparators(separator, groupSeparator)
	}

	fun fail(reason: String): Nothing {
		// The cut must not halve a character.
		val quoted = if (text.length > 100) text.take(if (text[99].isHighSurrogate()) 99 else 100) + "…" else text
		throw NumberFormatException("Cannot read \"$quoted\" as $type: $reason")
	}

	fun normalize(part: String = text): String =
		if (part.length > 1000) fail("it is longer than 1000 characters") else symbolKey(part)

	/** Reads the number at the start of a [part] that has been normalized. */
	fun readAmount(part: String = normalize()): WrittenAmount {
		val isNegative = part.startsWith('-')
		val unsigned = if (isNegative || part.startsWith('+')) part.drop(1) else part
		val word = listOf("NaN", "Infinity", "∞").find { unsigned.startsWith(it) }
		if (word != null) return WrittenAmount(null, isNegative, word == "NaN", unsigned.drop(word.length).trim(' '))

		val mantissa = unsigned.takeWhile { it in '0'..'9' || it in ".," || it == separator }
		val digits = mantissa.filter { it in '0'..'9' }
		val foreign = mantissa.find { it in ".," && it != separator }
		when {
			digits.isEmpty() -> fail("it does not start with a number")
			foreign != null ->
				fail("its \"$foreign\" could mark decimals or thousands, and the decimal separator is \"$separator\"")
			mantissa.length - digits.length > 1 -> fail("it has several decimal separators")
		}
		val afterMantissa = unsigned.drop(mantissa.length)
		val power = LEADING_POWER.find(afterMantissa)?.value.orEmpty()
		val exponent = exponentOfPower(power) - mantissa.substringAfter(separator, "").length
		val exact = DecimalDigits(BigInteger(if (isNegative) "-$digits" else digits), exponent).toFraction()
		return WrittenAmount(exact, isNegative, isNaN = false, afterMantissa.drop(power.length).trim(' '))
	}

	/** Reads a [part] that is a number and nothing else. */
	fun readBareAmount(part: String): WrittenAmount =
		readAmount(normalize(part)).also { if (it.rest.isNotEmpty()) fail("\"${it.rest}\" follows the number") }
}

internal fun requireSeparators(separator: Char, groupSeparator: Char?) {
	require(separator in ".,'·\u066B") { "The decimal separator must be one of . , ' · \u066B and not \"$separator\"" }
	require(groupSeparator == null || (groupSeparator != separator && groupSeparator in ",.'_ \u00A0\u2009\u202F")) {
		"The group separator must be another, and a space or one of . , ' _"
	}
}

internal inline fun <T> parsedOrNull(parse: () -> T): T? = try {
	parse()
} catch (unreadable: NumberFormatException) {
	null
}
