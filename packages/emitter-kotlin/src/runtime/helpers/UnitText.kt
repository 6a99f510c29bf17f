package fixity

internal object RecentUnits {
	val byText = RecentTexts<UnitExpression>()

	/** The unit of each text that has followed a plain decimal, as the ` km` of `5 km` does. */
	val byEnding = RecentTexts<UnitExpression>()
}

/** The nearest Double, which is infinite only if the text says so. */
internal fun finiteUnlessSaid(reader: AmountReader, written: WrittenAmount): Double {
	val amount = written.toDouble { it.toDouble() }
	return if (written.exact == null || amount.isFinite()) amount else reader.fail("it is out of the range of a 64-bit float")
}

/** Everyday spellings count only in a text that has no reading without them. */
internal fun parseUnit(text: String, reader: AmountReader): UnitExpression {
	fun parse(spelling: String) = UnitParser(spelling, UnitTable, fail = reader::fail).parse()
	return RecentUnits.byText[text]
		?: RecentUnits.byText.remember(text, parsedOrNull { parse(text) } ?: parse(respelledUnit(text, reader)))
}

internal fun readUnit(unit: String): UnitExpression = RecentUnits.byText[unit]
	?: RecentUnits.byText.remember(unit, AmountReader(unit, "a unit").let { parseUnit(it.normalize(), it) })

/** The unit in a [field] of JSON, which takes no everyday spellings. */
internal fun readStoredUnit(reader: AmountReader, field: String): UnitExpression =
	UnitParser(reader.normalize(field), UnitTable, isStored = true, fail = reader::fail).parse()

/** A unit in a text with several. The [previous] one settles a spelling such as the `m` of `1h30m`. */
private fun unitAfter(reader: AmountReader, spelling: String, previous: UnitExpression?): UnitExpression? {
	if (previous == null && spelling in listOf("'", "′", "’")) reader.fail("it could be feet and inches, or an angle")
	val others = if (previous == null) null else everydayUnitOf(spelling)?.units
	return (listOf(spelling) + others.orEmpty())
		.mapNotNull { parsedOrNull { parseUnit(it, reader) } }
		.find { (previous == null || previous.dimension == it.dimension) && it.single != null }
}

/** Nobody leaves a fraction such as 50/60 unreduced, except in the sixteenths and finer parts of a ruler. */
private fun isOneAmount(top: String, bottom: String): Boolean =
	bottom in listOf("16", "32", "64") || !Regex("""\d{2,4}/\d{2,4}""").matches("$top/$bottom") ||
		(2..bottom.toInt()).none { top.toInt() % it == 0 && bottom.toInt() % it == 0 }

private fun readNumber(reader: AmountReader, part: String): WrittenAmount =
	readWritten(reader, part, ::isOneAmount) { UnitTable.find(it) != null }

/** Reads all of a text with an uncertainty, and gives the amount, its uncertainty in the same unit, and the unit. */
internal fun readUncertainAmount(reader: AmountReader): Triple<Double, Double, UnitExpression> {
	val (value, spread) = object : UncertainReader<UnitExpression>(reader) {
		override fun readAmount(part: String) = readNumber(reader, part)

		override fun isUnit(spelling: String, valueUnit: String) = valueUnit.isEmpty() || valueUnit == spelling

		override fun withUnitOf(amount: WrittenAmount, spelling: String, isUncertainty: Boolean) =
			amount to parseUnit(spelling, reader)

		override fun isPoint(unit: UnitExpression) = unit.zero != null
	}.read()
	val (written, unit) = spread
	if (value.second.dimension != unit.dimension) reader.fail("its uncertainty has another dimension than its value")
	val converted = WrittenAmount(written.exact?.let { it * unit.size / value.second.size }, false, written.isNaN, "")
	return Triple(finiteUnlessSaid(reader, value.first), finiteUnlessSaid(reader, converted), value.second)
}

/** Reads all of a text. The amount has nothing after it if it is the total of several. */
internal fun readAmountAndUnit(reader: AmountReader): Pair<WrittenAmount, UnitExpression> {
	val amount = readNumber(reader, reader.normalize())
	val several = if (UnitTable.find(amount.rest) != null) null else {
		readSeveralUnits<UnitExpression>(reader, amount) { spelling, previous -> unitAfter(reader, spelling, previous) }
	}
	return several ?: (amount to parseUnit(amount.rest, reader))
}

private fun writeUncertainAmount(amount: Double, uncertainty: Double, style: NumberStyle): String {
	val plain = UnitWriter<Double>("", FloatCodec(isSingle = false, { it }, { it }), listOf(UnitEntry(size = "1")))
	return UncertainWriter(plain, plain).write(amount, uncertainty, plain.displayed, style)
}

/** An [amount] to its significant digits. Null if it has no number of them, or the [style] asks for others. */
internal fun digitsOfMeasured(amount: Double, accuracy: Accuracy, style: NumberStyle): DecimalDigits? =
	if (style.hasDigitCount) null else accuracy.digitsOf(amount)

/** An [amount] with its uncertainty, or else to its significant digits. */
internal fun writeMeasured(amount: Double, accuracy: Accuracy, style: NumberStyle): String =
	if (accuracy.uncertainty != 0.0) writeUncertainAmount(amount, accuracy.uncertainty, style)
	else digitsOfMeasured(amount, accuracy, style)?.let { style.write(it, isFloat = true) } ?: writeAmount(amount, style)

internal fun withExpression(unit: UnitExpression, number: String, style: NumberStyle, useName: Boolean): String {
	if (useName) return withLabel(number, unit.name(isSingular(number), ::readUnit))
	if (!style.isTypographic) return withLabel(number, unit.symbol)
	val withMicro = unit.symbol.replace(Regex("(^|[ ·/(])(u[^ ·/^()]+)")) { match ->
		val (before, word) = match.destructured
		before + (UnitTable.find("µ" + word.drop(1))?.takeIf { it.name == UnitTable.find(word)?.name }?.symbol ?: word)
	}
	return withLabel(number, raised(withMicro))
}
