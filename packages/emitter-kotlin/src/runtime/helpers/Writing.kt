package fixity

import kotlin.math.abs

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

	/** The same for `digits * top / bottom`. The last two may have been rounded, and it is null where that leaves a doubt. */
	fun nearestIfClear(digits: Double, top: Double, bottom: Double): T?

	/** How far the amount that a [raw] value counts as may be, relatively, from an estimate of it in doubles. */
	fun errorOf(raw: Double): Double = 2e-15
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

	override fun nearestIfClear(digits: Double, top: Double, bottom: Double): T? {
		if (!(top < 9e15 && bottom < 9e15 && abs(digits * top / bottom) < 9e18)) return null
		// The whole steps in each digit are counted apart, since a Double does not hold all of a Long.
		val whole = top.toLong() / bottom.toLong()
		val rest = roundIfClear(digits * (top.toLong() - whole * bottom.toLong()) / bottom)
		val steps = digits.toLong() * whole + rest.toLong()
		val fits = if (isSigned) (steps shr (bits - 1)) == (steps shr 63) else steps >= 0 && (steps shr (bits - 1)) <= 1
		return if (fits && !rest.isNaN()) wrap(steps) else null
	}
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

	override fun nearestIfClear(digits: Double, top: Double, bottom: Double): T? {
		if (!isSingle) return quotientIfExact(digits * top, bottom).takeUnless { it.isNaN() }?.let(wrap)
		val (low, high) = listOf(1 - 2e-15, 1 + 2e-15).map { narrowed(digits * top / bottom * it).toDouble() }
		return if (low == high && abs(low) <= largest) wrap(low) else null
	}

	// The tiniest floats have fewer digits.
	override fun errorOf(raw: Double): Double = if (raw != 0.0 && abs(raw) < 1e-37) Double.NaN else if (isSingle) 2e-7 else 2e-15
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
