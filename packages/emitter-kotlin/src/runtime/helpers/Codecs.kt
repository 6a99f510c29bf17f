package fixity

import kotlin.math.abs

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
