package fixity

/** Joins a number and a unit's symbol or name as the SI Brochure does: with a space, except before `°`, `′` and `″`. */
internal fun withLabel(number: String, label: String): String =
	if (label.length < 2 && label in "°′″") number + label else "$number $label"

internal fun isSingular(number: String): Boolean = number == "1" || number == "-1" || number == "−1"

/** A unit with an exact [size]. Only a scale with an offset has a [zero] other than 0. */
internal interface SizedUnit {
	val size: ExactFraction
	val zero: ExactFraction?
}

/** A unit of one class. Its [size] and its [zero] count raw values. A number class has one unit, without a name. */
internal class UnitEntry(
	val symbol: String = "",
	val name: String = "",
	val plural: String = if (name.isEmpty()) "" else name + "s",
	size: String,
	zero: String = "0",
	val decimals: Int = 0,
	gap: String = "",
	val formalSymbol: String = symbol,
	val otherSymbols: List<String> = emptyList(),
	val otherNames: List<String> = emptyList(),
) : SizedUnit {
	override val size = ExactFraction.of(size)
	override val zero = ExactFraction.of(zero)

	/** Its size for shortcuts, which a scale with an offset does not take. */
	val top = if (zero == "0") this.size.roughParts()[0] else Double.NaN
	val bottom = this.size.roughParts()[1]

	/** What follows the amount in `toString`. */
	val suffix = gap + symbol

	fun toRaw(amount: ExactFraction): ExactFraction = amount * size + zero

	fun fromRaw(raw: ExactFraction): ExactFraction = (raw - zero) / size
}

/** Writes one class for `toString` and for messages. It has a unit for each entry of its enum. */
internal open class UnitWriter<T : Any>(
	val type: String,
	val codec: RawCodec<T>,
	val units: List<UnitEntry>,
	displayed: String = "",
	private val roundsToZero: Boolean = false,
) {
	val displayed = units.first { it.symbol == displayed }

	fun toText(value: T, unit: Enum<*>): String =
		padded(value, amountOf(value, units[unit.ordinal]), units[unit.ordinal])

	/** For a float, whose [amount] in the unit is a float too. */
	fun amountToText(value: T, unit: Enum<*>, amount: Double): String =
		if (amount.isFinite()) padded(value, shortestDecimalOf(amount).toFraction(), units[unit.ordinal])
		else "$amount${units[unit.ordinal].suffix}"

	/** An amount that would pass for zero gets three digits of its own. */
	private fun padded(value: T, amount: ExactFraction?, unit: UnitEntry): String {
		val rounded = checkNotNull(amount).toDecimal(-unit.decimals)
		val raw = checkNotNull(codec.exactOf(value))
		val isShown = roundsToZero || rounded.digits.signum() != 0 || isNearest(unit.zero, raw)
		val digits = if (isShown) rounded else unit.fromRaw(raw).toSignificant(3).withoutTrailingZeros()
		return digits.toText(mayUseExponent = !isShown) + unit.suffix
	}

	fun toTrimmedText(value: T, unit: Enum<*>, maximumFractionDigits: Int): String {
		require(maximumFractionDigits in 0..50) {
			"maximumFractionDigits must be from 0 to 50, not $maximumFractionDigits"
		}
		val entry = units[unit.ordinal]
		val digits = checkNotNull(amountOf(value, entry)).toDecimal(-maximumFractionDigits).withoutTrailingZeros()
		val isWholeTurn = codec.turn?.let { entry.toRaw(digits.toFraction()) >= it } ?: false
		return (if (isWholeTurn) "0" else digits.toText()) + entry.suffix
	}

	/** With enough digits to tell it from every other value, for a message. */
	fun toExactText(value: T): String {
		val isNegativeZero = codec.doubleOf(value).equals(-0.0) && displayed.zero.sign == 0
		val digits = if (isNegativeZero) "-0" else shortest(value, displayed)?.toText(mayUseExponent = codec.isFloat)
		return withLabel(digits ?: codec.doubleOf(value).toString(), displayed.symbol)
	}

	/** A float counts as the shortest decimal that reads back as it. Null for a NaN and an infinity. */
	fun amountOf(value: T, unit: UnitEntry): ExactFraction? =
		if (codec.isFloat) shortest(value, unit)?.toFraction() else codec.exactOf(value)?.let(unit::fromRaw)

	fun shortest(value: T, unit: UnitEntry): DecimalDigits? {
		val raw = codec.exactOf(value) ?: return null
		val amount = unit.fromRaw(raw)
		val coarsest = if (codec.isFloat) amount.magnitude() + 1 else 0
		val digits = amount.toShortest(coarsest, tiesToEven = codec.isFloat) { isNearest(unit.toRaw(it), raw) }
		// The float nearest to a scale's zero is a tiny amount, which is found as a zero with many decimals.
		return digits.withoutTrailingZeros()
	}

	/** Whether [raw] is the raw value that is nearest to [exact]. */
	fun isNearest(exact: ExactFraction, raw: ExactFraction): Boolean =
		codec.nearest(exact)?.let(codec::exactOf)?.compareTo(raw) == 0
}
