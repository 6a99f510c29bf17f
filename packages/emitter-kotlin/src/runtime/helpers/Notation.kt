package fixity

/** Among several units and in typographic text, a unit has its formal symbol. */
internal fun withUnit(unit: UnitEntry, number: String, style: NumberStyle, useName: Boolean, isPart: Boolean = false): String =
	when {
		useName -> withLabel(number, if (isSingular(number)) unit.name else unit.plural)
		style.isTypographic -> withLabel(number, raised(unit.formalSymbol))
		else -> withLabel(number, if (isPart) unit.formalSymbol else unit.symbol)
	}

/**
 * Adds [format] and [parse] to the writer of a class. Three parameters name units by their symbols: [displayed] is shown
 * by default, [stored] is that of JSON, and [ladder] lists from small to large those among which [format] finds the best
 * fit. [parse] also takes the [known] units.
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
	known: List<KnownUnit> = emptyList(),
) : UnitWriter<T>(type, codec, units, displayed, roundsToZero) {
	val stored = units.first { it.symbol == stored }
	val jsonKeys: List<String> = keysWithUnit(listOf("value"))
	private val ladder = ladder.map { symbol -> units.first { it.symbol == symbol } }
	private val bySymbol = indexBy(::symbolsOf)
	private val byStem = indexBy(::stemsOf)
	private val known by lazy {
		known + units.map { KnownUnit(symbolsOf(it), stemsOf(it), "${it.size}", "${it.zero}") }
	}

	/** The unit of each text that has followed a plain decimal, as the ` km` of `5 km` does. */
	private val recent = RecentTexts<UnitEntry>()

	/** Without a [unit] or several [parts], it is in the one that fits the [leader] best. */
	fun format(
		value: T,
		style: NumberStyle,
		unit: Enum<*>? = null,
		useName: Boolean = false,
		parts: List<Enum<*>>? = null,
		leader: T = value,
	): String {
		if (parts != null) {
			val entries = parts.map { units[it.ordinal] }
			return style.writeSeveralUnits(entries, unit != null, { digitsOf(value, it, style) }, codec.doubleOf(value)) { entry, number ->
				withUnit(entry, number, style, useName, isPart = true)
			}
		}
		val entry = unitFor(leader, style, unit)
		return withUnit(entry, write(value, entry, style), style, useName)
	}

	fun write(value: T, unit: UnitEntry, style: NumberStyle): String {
		val raw = codec.doubleOf(value)
		return style.writeIfClear(raw * unit.bottom / unit.top, codec.errorOf(raw))
			?: digitsOf(value, unit, style)?.let { style.write(it, codec.isFloat) }
			?: "$raw"
	}

	/** The [unit] asked for. Else the largest of which there is at least one, or the next if rounding carries into that. */
	fun unitFor(
		value: T,
		style: NumberStyle,
		unit: Enum<*>?,
		digitsIn: (UnitEntry) -> DecimalDigits? = { digitsOf(value, it, style) },
	): UnitEntry {
		if (unit != null) return units[unit.ordinal]
		val raw = codec.exactOf(value)?.abs()?.takeIf { it.sign != 0 && !style.hasExponent } ?: return displayed
		val rung = maxOf(ladder.indexOfLast { raw >= it.size }, 0)
		val next = ladder.getOrNull(rung + 1) ?: return ladder[rung]
		val shown = digitsIn(ladder[rung])?.toFraction()?.abs()
		return if (shown != null && shown * ladder[rung].size >= next.size) next else ladder[rung]
	}

	/** Null for a NaN and an infinity. */
	private fun digitsOf(value: T, unit: UnitEntry, style: NumberStyle): DecimalDigits? = codec.exactOf(value)?.let {
		style.round({ checkNotNull(amountOf(value, unit)) }, { checkNotNull(shortest(value, unit)) })
	}

	fun parse(text: String, separator: Char, groupSeparator: Char?): T {
		val short = if (separator == '.' && groupSeparator == null) shortDecimalIn(text) else null
		val quick = short?.let { recent[it.rest] }?.let { codec.nearestIfClear(short.digits, it.top, short.scale * it.bottom) }
		if (quick != null) return quick

		val reader = AmountReader(text, type, separator, groupSeparator)
		val amount = readAmount(reader, reader.normalize())
		val (total, unit) = withUnitOf(reader, amount, amount.rest)
		if (short != null && total === amount && symbolKey(short.rest) == amount.rest) recent.remember(short.rest, unit)
		return valueOf(reader, total, unit)
	}

	fun readAmount(reader: AmountReader, part: String): WrittenAmount = readWritten(reader, part) { listed(it) != null }

	/** The unit with that [spelling], which may go on with smaller amounts that add to the [amount]. */
	fun withUnitOf(reader: AmountReader, amount: WrittenAmount, spelling: String): Pair<WrittenAmount, UnitEntry> {
		val unit = find(reader, spelling)
		if (unit != null) return amount to unit
		val several = if (spelling != amount.rest) null else {
			readSeveralUnits<UnitEntry>(reader, amount) { part, _ -> find(reader, part) }
		}
		return several ?: reader.fail(whyUnknown(spelling))
	}

	/** The value of an [amount] of the unit with that [spelling]. */
	fun valueOf(reader: AmountReader, amount: WrittenAmount, spelling: String): T =
		withUnitOf(reader, amount, spelling).let { (total, unit) -> valueOf(reader, total, unit) }

	fun valueOf(reader: AmountReader, amount: WrittenAmount, unit: UnitEntry): T = codec.nearest(amount, unit) ?: reader.fail(
		if (amount.isNaN) "it is NaN (not a number), which gives 0 only with \"nan\": \"zero\" in the config"
		else "it is out of the range, $range",
	)

	/** An entry of the enum, by one of its own spellings. */
	fun listed(spelling: String): UnitEntry? = bySymbol[spelling] ?: byStem[stemOf(spelling)]

	private fun find(reader: AmountReader, spelling: String): UnitEntry? {
		val listed = listed(spelling)
		if (listed != null || stored.symbol.isEmpty()) return listed
		val withoutDots = spelling.replace(Regex("""([a-zA-Z])\.(?![^ ])"""), "$1")
		val readings = readingsOf(known, withoutDots).take(1).ifEmpty { looseReadingsOf(withoutDots) }
		doubtAbout(readings)?.let { reader.fail("\"$spelling\" could mean $it") }
		return readings.firstOrNull()?.let { UnitEntry(size = "${it.size}", zero = it.known.zero) }
	}

	protected open fun looseReadingsOf(spelling: String): List<UnitReading> = readingsOf(known, spelling, ignoresCase = true)

	private fun symbolsOf(unit: UnitEntry): List<String> = listOf(symbolKey(unit.symbol)) + unit.otherSymbols

	private fun stemsOf(unit: UnitEntry): List<String> = (listOf(unit.name, unit.plural) + unit.otherNames).map(::stemOf)

	/** Where units share a spelling, the first has it. */
	private fun indexBy(keysOf: (UnitEntry) -> List<String>): Map<String, UnitEntry> =
		units.asReversed().flatMap { unit -> keysOf(unit).map { it to unit } }.toMap()

	private fun whyUnknown(spelling: String): String {
		val head = spelling.substringBefore(' ')
		val choices = "the units include ${units.joinToString { it.symbol }}"
		return when {
			stored.symbol.isEmpty() || spelling.firstOrNull() in '0'..'9' -> "\"$spelling\" follows the number"
			spelling.isEmpty() -> "the unit is missing; $choices"
			listed(head) != null -> "\"${spelling.drop(head.length + 1)}\" follows the unit"
			else -> "\"$spelling\" is an unknown unit; $choices"
		}
	}

	fun keysWithUnit(keys: List<String>): List<String> = if (stored.symbol.isEmpty()) keys else keys + "unit"

	fun toJson(value: T): String = writeJson(toFields(value))

	fun toFields(value: T): Map<String, String> = fieldsOf(jsonKeys, listOf(value))

	/** Each of the [values] under one of the [keys], and their unit under the last. */
	fun fieldsOf(keys: List<String>, values: List<T>): Map<String, String> =
		keys.zip(values.map { toStored(it) } + stored.symbol).toMap()

	/** An integer's amount is exact if its decimals end. Otherwise 25 digits are more than any class can tell apart. */
	fun toStored(value: T, unit: UnitEntry = stored): String {
		if (codec.doubleOf(value).equals(-0.0)) return "-0"
		val amount = amountOf(value, unit) ?: return codec.doubleOf(value).toString()
		val all = amount.toSignificant(100)
		val digits = if (all.toFraction().compareTo(amount) == 0) all else amount.toSignificant(25)
		return digits.withoutTrailingZeros().toText(mayUseExponent = codec.isFloat)
	}

	fun fromJson(json: String): T = valuesOfJson(AmountReader(json, type), jsonKeys).single()

	fun valuesOfJson(reader: AmountReader, keys: List<String>): List<T> =
		amountsOfJson(reader, keys).let { (amounts, unit) -> amounts.map { valueOf(reader, it, unit) } }

	/** Reads the JSON of what [fieldsOf] gives. Its unit must be one of the enum. */
	fun amountsOfJson(reader: AmountReader, keys: List<String>): Pair<List<WrittenAmount>, UnitEntry> {
		val fields = JsonReader(reader, keys).readFields()
		val amounts = (keys - "unit").map { reader.readBareAmount(fields.getValue(it)) }
		val spelling = reader.normalize(fields["unit"].orEmpty())
		return amounts to (listed(spelling) ?: reader.fail(whyUnknown(spelling)))
	}
}
