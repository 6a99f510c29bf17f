package fixity

import kotlin.math.abs

/** The days from 1 March of the year 0 to that of a [year]. A year that starts in March ends with its leap day. */
private fun daysBeforeMarch(year: Long): Long = year * 365 + year.floorDiv(4) - year.floorDiv(100) + year.floorDiv(400)

/** The days since 1970. A [month] of 13 is the next January. */
private fun dayNumberOf(year: Long, month: Long, day: Long): Long =
	daysBeforeMarch(if (month <= 2) year - 1 else year) + (153 * ((month + 9) % 12) + 2) / 5 + day - 719_469

private fun dateOf(days: Long): String {
	val estimate = 1970 + (days * 400).floorDiv(146_097)
	val year = (estimate + 1 downTo estimate - 1).first { dayNumberOf(it, 1, 1) <= days }
	val month = (12L downTo 1L).first { dayNumberOf(year, it, 1) <= days }
	val yearText = if (year in 0..9999) zeroPadded(year, 4) else (if (year < 0) "-" else "+") + zeroPadded(abs(year), 6)
	return "$yearText-${zeroPadded(month, 2)}-${zeroPadded(days - dayNumberOf(year, month, 0), 2)}"
}

private fun zeroPadded(number: Any, length: Int): String = "$number".padStart(length, '0')

/** ISO 8601, or an empty text if there is none. A raw value is its seconds since 1970 times [size], plus [zero]. */
internal fun <T : Any> instantToText(writer: UnitWriter<T>, value: T, size: String, zero: String): String {
	val scale = UnitEntry(size = size, zero = zero)
	val raw = writer.codec.exactOf(value) ?: return ""
	val seconds = scale.fromRaw(raw)
	if (seconds.abs() >= ExactFraction.of("6000000000000")) return ""
	val rounded = generateSequence(0) { it - 3 }.map { seconds.toDecimal(it) }
		.first { writer.isNearest(scale.toRaw(it.toFraction()), raw) }
	val one = BigInteger.valueOf(10).pow(-rounded.exponent)
	val part = (rounded.digits % one + one) % one
	val whole = ((rounded.digits - part) / one).toLong()
	val time = listOf(whole.mod(86_400) / 3600, whole.mod(3600) / 60, whole.mod(60)).joinToString(":") { zeroPadded(it, 2) }
	val decimals = if (rounded.exponent == 0) "" else "." + zeroPadded(part, -rounded.exponent)
	return "${dateOf(whole.floorDiv(86_400))}T$time${decimals}Z"
}

/** The seconds since 1970. */
private fun readInstant(reader: AmountReader, text: String): ExactFraction {
	val pattern = """(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([Zz]|UTC)|([+-])(\d\d)(?::?(\d\d))?)?"""
	val parts = Regex(pattern).matchEntire(text)?.groupValues ?: reader.fail("it is not of the form 1970-01-01T00:00:00Z")
	fun numbersAt(vararg places: Int) = places.map { parts[it].toLongOrNull() ?: 0 }
	val (year, month, day) = numbersAt(1, 2, 3)
	val (hour, minute, second, offsetHours, offsetMinutes) = numbersAt(4, 5, 6, 10, 11)
	val days = dayNumberOf(year, month, day)
	when {
		abs(year) > 200_000 -> reader.fail("its year is beyond 200000")
		month !in 1..12 || day < 1 || days >= dayNumberOf(year, month + 1, 1) -> reader.fail("there is no such date")
		parts[4].isEmpty() || (parts[8] + parts[9]).isEmpty() ->
			reader.fail("it could be UTC or a local time: give a time of day, and then Z or an offset")
		hour > 23 || minute > 59 || second > 60 -> reader.fail("there is no such time of day")
		second == 60L -> reader.fail("there are no leap seconds")
		offsetHours > 23 || offsetMinutes > 59 -> reader.fail("there is no such offset")
	}
	val minutes = hour * 60 + minute - (if (parts[9] == "-") -1 else 1) * (offsetHours * 60 + offsetMinutes)
	val decimals = DecimalDigits(BigInteger("0" + parts[7]), -parts[7].length).toFraction()
	return ExactFraction(BigInteger.valueOf(days * 86_400 + minutes * 60 + second)) + decimals
}

/** A text that starts like a date is one, and any other is an amount. */
internal fun <T : Any> parseInstant(
	notation: UnitNotation<T>,
	text: String,
	separator: Char,
	groupSeparator: Char?,
	size: String,
	zero: String,
): T {
	val reader = AmountReader(text, notation.type, separator, groupSeparator)
	val isDate = Regex("""^[+-]?\d+(-\d+-\d|T\d)""").containsMatchIn(reader.normalize())
	if (!isDate) return notation.parse(text, separator, groupSeparator)
	val seconds = WrittenAmount(readInstant(reader, reader.normalize()), isNegative = false, isNaN = false, "")
	return notation.valueOf(reader, seconds, UnitEntry(size = size, zero = zero))
}
