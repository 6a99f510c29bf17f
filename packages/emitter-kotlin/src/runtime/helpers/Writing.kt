package fixity

import kotlin.math.abs

/** Joins a number and a unit's symbol or name as the SI Brochure does: with a space, except before `°`, `′` and `″`. */
internal fun withLabel(number: String, label: String): String =
	if (label.isEmpty() || label in listOf("°", "′", "″")) number + label else "$number $label"

internal fun isSingular(number: String): Boolean = number == "1" || number == "-1"

/** A unit of one class. Its [size] and its [zero] count raw values. A number class has one unit, without a name. */
internal class UnitEntry(
	val symbol: String = "",
	val name: String = "",
	val plural: String = "",
	size: String,
	zero: String = "0",
	val decimals: Int = 0,
	gap: String = "",
	val otherSymbols: List<String> = emptyList(),
	val otherNames: List<String> = emptyList(),
) {
	val size = ExactFraction.of(size)
	val zero = ExactFraction.of(zero)

	/** What follows the amount in `toString`. */
	val suffix = gap + symbol

	fun toRaw(amount: ExactFraction): ExactFraction = amount * size + zero

	fun fromRaw(raw: ExactFraction): ExactFraction = (raw - zero) / size

	fun label(number: String, useName: Boolean): String =
		withLabel(number, if (!useName) symbol else if (isSingular(number)) name else plural)
}

/** Goes between a class and the exact number that its raw value is. */
internal interface RawCodec<T> {
	val isFloat: Boolean

	/** For an angle that counts up from 0, the raw value that a whole turn would have. */
	val turn: ExactFraction? get() = null

	/** Null for a NaN and an infinity. */
	fun exactOf(value: T): ExactFraction?

	/** The raw value, which may lose bits if it is an integer. */
	fun doubleOf(value: T): Double

	/** The value whose raw value is nearest to [raw], or null if that is out of range. */
	fun nearest(raw: ExactFraction): T?

	/** The same for an [amount] of a [unit], which may be a NaN, an infinity or -0. */
	fun nearest(amount: WrittenAmount, unit: UnitEntry): T?
}

/** A raw value is passed as its low 64 bits. */
internal class FixedCodec<T>(
	private val bits: Int,
	private val isSigned: Boolean,
	private val wraps: Boolean = false,
	private val zeroesNaN: Boolean = false,
	private val rawOf: (T) -> Long,
	private val wrap: (Long) -> T,
) : RawCodec<T> {
	override val isFloat: Boolean get() = false

	override val turn: ExactFraction? get() = if (wraps && !isSigned) ExactFraction.TWO.pow(bits) else null

	override fun exactOf(value: T): ExactFraction =
		ExactFraction.of(if (isSigned) rawOf(value).toString() else rawOf(value).toULong().toString())

	override fun doubleOf(value: T): Double =
		if (isSigned) rawOf(value).toDouble() else rawOf(value).toULong().toDouble()

	override fun nearest(raw: ExactFraction): T? {
		val steps = raw.round()
		val fits = when {
			// Beyond this, the digits of π that a unit's size has would no longer settle the last bit.
			wraps -> steps.bitLength() <= 128
			isSigned -> steps.bitLength() < bits
			else -> steps.signum() >= 0 && steps.bitLength() <= bits
		}
		return if (fits) wrap(steps.toLong()) else null
	}

	override fun nearest(amount: WrittenAmount, unit: UnitEntry): T? =
		if (amount.isNaN && zeroesNaN) wrap(0) else amount.exact?.let { nearest(unit.toRaw(it)) }
}

internal class FloatCodec<T>(
	private val isSingle: Boolean,
	private val rawOf: (T) -> Double,
	private val wrap: (Double) -> T,
) : RawCodec<T> {
	private val largest = if (isSingle) 3.4028234663852886e38 else Double.MAX_VALUE

	override val isFloat: Boolean get() = true

	override fun exactOf(value: T): ExactFraction? = rawOf(value).takeIf { it.isFinite() }?.let { ExactFraction.of(it) }

	override fun doubleOf(value: T): Double = rawOf(value)

	override fun nearest(raw: ExactFraction): T? = raw.toDouble(isSingle).takeIf { abs(it) <= largest }?.let(wrap)

	override fun nearest(amount: WrittenAmount, unit: UnitEntry): T? {
		val raw = amount.toDouble { unit.toRaw(it).toDouble(isSingle) }
		return if (amount.exact == null || abs(raw) <= largest) wrap(raw) else null
	}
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
		withDecimals(value, amountOf(value, units[unit.ordinal]), units[unit.ordinal])

	/** For a float, whose [amount] in the unit is a float too. */
	fun amountToText(value: T, unit: Enum<*>, amount: Double): String =
		if (amount.isFinite()) withDecimals(value, shortestDecimalOf(amount).toFraction(), units[unit.ordinal])
		else "$amount${units[unit.ordinal].suffix}"

	/** An amount that would pass for zero gets three digits of its own. */
	private fun withDecimals(value: T, amount: ExactFraction?, unit: UnitEntry): String {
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
	private fun isNearest(exact: ExactFraction, raw: ExactFraction): Boolean =
		codec.nearest(exact)?.let(codec::exactOf)?.compareTo(raw) == 0
}
