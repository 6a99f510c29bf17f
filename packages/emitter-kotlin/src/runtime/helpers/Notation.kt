package fixity

/** The digits that a caller of `format` asks for. */
internal class NumberStyle(val decimals: Int? = null, val significantDigits: Int? = null, val separator: Char = '.') {
	init {
		require(decimals == null || significantDigits == null) { "Give decimals or significantDigits, not both" }
		require(decimals == null || decimals in 0..50) { "decimals must be from 0 to 50, not $decimals" }
		require(significantDigits == null || significantDigits in 1..50) {
			"significantDigits must be from 1 to 50, not $significantDigits"
		}
		requireSeparator(separator)
	}

	/** Null if the caller leaves the digits open. */
	fun round(amount: ExactFraction): DecimalDigits? =
		decimals?.let { amount.toDecimal(-it) } ?: significantDigits?.let { amount.toSignificant(it) }

	fun write(digits: DecimalDigits, isFloat: Boolean): String = digits.toText(separator, isFloat && decimals == null)
}

/**
 * Also formats and reads a class. Units are given by their symbols: the one that is shown by default, the one in JSON,
 * and from small to large, those among which [format] finds the best fit.
 */
internal open class UnitNotation<T : Any>(
	type: String,
	private val range: String,
	codec: RawCodec<T>,
	units: List<UnitEntry>,
	displayed: String = "",
	stored: String = "",
	ladder: List<String> = listOf(displayed),
	roundsToZero: Boolean = false,
) : UnitWriter<T>(type, codec, units, displayed, roundsToZero) {
	val stored = units.first { it.symbol == stored }
	val jsonKeys: List<String> = if (stored.isEmpty()) listOf("value") else listOf("value", "unit")
	private val ladder = ladder.map { symbol -> units.first { it.symbol == symbol } }
	private val bySymbol = indexBy { it.otherSymbols + symbolKey(it.symbol) }
	private val byName = indexBy { it.otherNames + nameKey(it.name) + nameKey(it.plural) }

	fun format(value: T, decimals: Int?, significantDigits: Int?, separator: Char): String =
		format(value, null, decimals, significantDigits, false, separator)

	/** Without a [unit], it is the one that fits the [leader] best. */
	fun format(
		value: T,
		unit: Enum<*>?,
		decimals: Int?,
		significantDigits: Int?,
		useName: Boolean,
		separator: Char,
		leader: T = value,
	): String {
		val style = NumberStyle(decimals, significantDigits, separator)
		val entry = if (unit == null) bestFit(leader) { digitsOf(leader, it, style) } else units[unit.ordinal]
		return entry.label(write(value, entry, style), useName)
	}

	private fun write(value: T, unit: UnitEntry, style: NumberStyle): String =
		digitsOf(value, unit, style)?.let { style.write(it, codec.isFloat) } ?: codec.doubleOf(value).toString()

	/** The largest unit of which there is at least one, or the next if rounding carries into that. */
	fun bestFit(value: T, digitsIn: (UnitEntry) -> DecimalDigits?): UnitEntry {
		val raw = codec.exactOf(value)?.abs()?.takeIf { it.sign != 0 } ?: return displayed
		val rung = maxOf(ladder.indexOfLast { raw >= it.size }, 0)
		val next = ladder.getOrNull(rung + 1) ?: return ladder[rung]
		val shown = digitsIn(ladder[rung])?.toFraction()?.abs()
		return if (shown != null && shown * ladder[rung].size >= next.size) next else ladder[rung]
	}

	private fun digitsOf(value: T, unit: UnitEntry, style: NumberStyle): DecimalDigits? =
		if (style.decimals == null && style.significantDigits == null) shortest(value, unit)
		else amountOf(value, unit)?.let(style::round)

	fun parse(text: String, separator: Char): T {
		val reader = AmountReader(text, type, separator)
		val amount = reader.readAmount()
		return valueOf(reader, amount, amount.rest)
	}

	/** The value of an [amount] of the unit with that [spelling]. */
	fun valueOf(reader: AmountReader, amount: WrittenAmount, spelling: String): T {
		val unit = find(spelling) ?: reader.fail(whyUnknown(spelling))
		return codec.nearest(amount, unit) ?: reader.fail(
			if (amount.isNaN) "it is NaN (not a number), which gives 0 only with \"nan\": \"zero\" in the config"
			else "it is out of the range, $range",
		)
	}

	private fun find(spelling: String): UnitEntry? = bySymbol[spelling] ?: byName[nameKey(spelling)]

	/** Where units share a spelling, the first has it. */
	private fun indexBy(keysOf: (UnitEntry) -> List<String>): Map<String, UnitEntry> =
		units.asReversed().flatMap { unit -> keysOf(unit).map { it to unit } }.toMap()

	private fun whyUnknown(spelling: String): String {
		if (Regex("^['’_]?[0-9]{3}").containsMatchIn(spelling)) return "its digits must not be grouped"
		if (stored.symbol.isEmpty()) return "\"$spelling\" follows the number"
		val choices = "the units are ${units.joinToString { it.symbol }}"
		val unitEnd = spelling.indices.lastOrNull { spelling[it] == ' ' && find(spelling.take(it)) != null }
		return when {
			spelling.isEmpty() -> "the unit is missing; $choices"
			unitEnd != null -> "\"${spelling.drop(unitEnd + 1)}\" follows the unit"
			else -> "\"$spelling\" is an unknown unit; $choices"
		}
	}

	fun toJson(value: T): String = writeJson(toFields(value))

	fun toFields(value: T): Map<String, String> = jsonKeys.zip(listOf(toStored(value), stored.symbol)).toMap()

	/** An integer's amount is exact if its decimals end. Otherwise 25 digits are more than any class can tell apart. */
	fun toStored(value: T): String {
		if (codec.doubleOf(value).equals(-0.0)) return "-0"
		val amount = amountOf(value, stored) ?: return codec.doubleOf(value).toString()
		val all = amount.toSignificant(100)
		val digits = if (all.toFraction().compareTo(amount) == 0) all else amount.toSignificant(25)
		return digits.withoutTrailingZeros().toText(mayUseExponent = codec.isFloat)
	}

	fun fromJson(json: String): T {
		val reader = AmountReader(json, type)
		val fields = JsonReader(reader, jsonKeys).readFields()
		val amount = reader.readBareAmount(fields.getValue("value"))
		return valueOf(reader, amount, reader.normalize(fields["unit"].orEmpty()))
	}
}
