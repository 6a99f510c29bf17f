package fixity

/** The unit in which an uncertainty counts on a scale. */
private fun withoutOffset(unit: UnitEntry): UnitEntry =
	if (unit.zero.sign == 0) unit else UnitEntry(size = "${unit.size.abs()}")

/** Writes a value with its standard uncertainty, through the writers of their classes. */
internal open class UncertainWriter<T : Any, S : Any>(private val writer: UnitWriter<T>, private val spreadWriter: UnitWriter<S>) {
	fun toText(value: T, uncertainty: S, unit: Enum<*>? = null): String {
		val entry = if (unit == null) writer.displayed else writer.units[unit.ordinal]
		return write(value, uncertainty, entry, NumberStyle()) + entry.suffix
	}

	open fun partToText(part: S): String = spreadWriter.toExactText(part)

	fun toExactText(value: T, uncertainty: S): String =
		"${writer.toExactText(value)} ± ${spreadWriter.toExactText(uncertainty)}"

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	protected fun lastDigit(value: T, uncertainty: S, unit: UnitEntry, style: NumberStyle): Int? {
		if (style.decimals != null) {
			if (!style.hasExponent) return -style.decimals
			return (sharedPowerOf(shortest(value, uncertainty, unit), style) ?: 0) - style.decimals
		}
		val amount = spreadWriter.amountOf(uncertainty, withoutOffset(unit))?.takeIf { it.sign != 0 } ?: return null
		if (style.significantDigits != null) return amount.toSignificant(style.significantDigits).exponent
		if (style.maxSignificantDigits != null) {
			return amount.toSignificant(style.maxSignificantDigits).withoutTrailingZeros().exponent
		}
		val first = amount.magnitude()
		return if (amount < ExactFraction.of("3") * ExactFraction.TEN.pow(first)) first - 1 else first
	}

	private fun shortest(value: T, uncertainty: S, unit: UnitEntry): List<DecimalDigits?> =
		listOf(writer.shortest(value, unit), spreadWriter.shortest(uncertainty, withoutOffset(unit)))

	/** Without the unit's symbol. */
	fun write(value: T, uncertainty: S, unit: UnitEntry, style: NumberStyle): String {
		val last = lastDigit(value, uncertainty, unit, style)
		val parts = if (last == null) shortest(value, uncertainty, unit) else {
			listOf(writer.amountOf(value, unit), spreadWriter.amountOf(uncertainty, withoutOffset(unit))).map { it?.toDecimal(last) }
		}
		val power = sharedPowerOf(parts, style)
		val raws = listOf(writer.codec.doubleOf(value), spreadWriter.codec.doubleOf(uncertainty))
		val text = raws.zip(parts).joinToString(" ± ") { (raw, digits) ->
			val shown = digits?.shifted(power ?: 0)?.let { if (last == null) it.withoutTrailingZeros() else it }
			when {
				shown == null -> "$raw"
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

/** Adds [format], [parse] and JSON to the writer. Only for a point are the [differences] another class. */
internal open class UncertainNotation<T : Any, S : Any, U>(
	private val notation: UnitNotation<T>,
	private val differences: UnitNotation<S>,
	private val pair: (T, S) -> U,
) : UncertainWriter<T, S>(notation, differences) {
	val type = "Uncertain${notation.type}"
	val jsonKeys: List<String> = notation.keysWithUnit(listOf("value", "uncertainty"))

	override fun partToText(part: S): String = differences.format(part, NumberStyle())

	fun format(value: T, uncertainty: S, style: NumberStyle, unit: Enum<*>? = null, useName: Boolean = false): String {
		val entry = notation.unitFor(value, style, unit) { candidate ->
			lastDigit(value, uncertainty, candidate, style)?.let { notation.amountOf(value, candidate)?.toDecimal(it) }
		}
		return withUnit(entry, write(value, uncertainty, entry, style), style, useName)
	}

	fun parse(text: String, separator: Char, groupSeparator: Char?): U {
		val reader = AmountReader(text, type, separator, groupSeparator)
		val (value, spread) = object : UncertainReader<UnitEntry>(reader) {
			override fun readAmount(part: String) = notation.readAmount(reader, part)

			override fun isUnit(spelling: String, valueUnit: String) = notation.listed(spelling) != null

			// The uncertainty of a point may also be in a unit that only its differences have.
			override fun withUnitOf(amount: WrittenAmount, spelling: String, isUncertainty: Boolean) =
				(if (isUncertainty) parsedOrNull { differences.withUnitOf(reader, amount, spelling) } else null)
					?: notation.withUnitOf(reader, amount, spelling)

			override fun isPoint(unit: UnitEntry) = differences.type != notation.type
		}.read()
		return pair(notation.valueOf(reader, value.first, value.second), uncertaintyOf(reader, spread.first, spread.second))
	}

	private fun uncertaintyOf(reader: AmountReader, amount: WrittenAmount, unit: UnitEntry): S =
		differences.valueOf(reader, amount, withoutOffset(unit))

	fun toJson(value: T, uncertainty: S): String = writeJson(toFields(value, uncertainty))

	fun toFields(value: T, uncertainty: S): Map<String, String> {
		val amounts = listOf(notation.toStored(value), differences.toStored(uncertainty, notation.stored))
		return jsonKeys.zip(amounts + notation.stored.symbol).toMap()
	}

	fun fromJson(json: String): U {
		val reader = AmountReader(json, type)
		val (amounts, unit) = notation.amountsOfJson(reader, jsonKeys)
		requireNotNegative(reader, amounts[1])
		return pair(notation.valueOf(reader, amounts[0], unit), uncertaintyOf(reader, amounts[1], unit))
	}
}
