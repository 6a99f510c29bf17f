package fixity

import kotlin.math.abs
import kotlin.math.truncate
import kotlin.math.withSign
import kotlin.time.Duration
import kotlin.time.DurationUnit

/** Builds the exception out of line, which keeps the operators small enough to inline. */
internal fun cannotHold(type: String, operation: String, reason: String): FixedPointException =
	FixedPointException("$type cannot hold $operation: $reason")

/** On JavaScript, an Int over zero is zero, so a division there has to throw this itself. */
internal fun divisionByZero(): ArithmeticException = ArithmeticException("/ by zero")

/** The nanoseconds in [duration], also where they outgrow a Long. */
internal fun nanosecondsOf(duration: Duration): Double {
	val whole = duration.inWholeNanoseconds
	val isClamped = whole == Long.MIN_VALUE || whole == Long.MAX_VALUE
	return if (isClamped) duration.toDouble(DurationUnit.NANOSECONDS) else whole.toDouble()
}

/** Puts NaN above everything, and -0.0 level with 0.0. */
internal fun compareDoubles(a: Double, b: Double): Int = (a + 0.0).compareTo(b + 0.0)

/** Moves [x] so that truncating rounds it to nearest. Adding a full half would round 0.49999999999999994 up. */
private fun plusHalf(x: Double): Double = x + 0.49999999999999994.withSign(x)

/** Rounds to nearest, ties away from zero. */
internal fun roundHalfAway(x: Double): Double = truncate(plusHalf(x))

/** The nearest Int, ties away from zero. NaN gives 0. */
internal fun nearestInt(x: Double): Int = plusHalf(x).toInt()

/** The nearest Long, ties away from zero. NaN gives 0. */
internal fun nearestLong(x: Double): Long = plusHalf(x).toLong()

/** The nearest ULong, ties away from zero. NaN gives 0. */
internal fun nearestULong(x: Double): ULong = plusHalf(x).toULong()

internal const val TWO_TO_THE_63 = 9.223372036854776e18

/** The low 64 bits of the nearest integer, ties away from zero. */
internal fun nearestLowBits(x: Double): Long {
	if (abs(x) < TWO_TO_THE_63) return nearestLong(x)
	val bits = (abs(x) % (2 * TWO_TO_THE_63)).toULong().toLong()
	return if (x < 0) -bits else bits
}

/** The upper 64 bits of `a * b`, as `Math.multiplyHigh` gives them from Java 9 on. */
internal fun multiplyHigh(a: Long, b: Long): Long {
	val aLow = a and 0xFFFF_FFFF
	val bLow = b and 0xFFFF_FFFF
	val middle = (a shr 32) * bLow + ((aLow * bLow) ushr 32)
	val carry = (middle and 0xFFFF_FFFF) + aLow * (b shr 32)
	return (a shr 32) * (b shr 32) + (middle shr 32) + (carry shr 32)
}

/** The upper 64 bits of `a * b`. */
internal fun highWordOf(a: ULong, b: ULong): ULong {
	val x = a.toLong()
	val y = b.toLong()
	return (multiplyHigh(x, y) + ((x shr 63) and y) + ((y shr 63) and x)).toULong()
}

internal fun magnitudeOf(x: Long): ULong = abs(x).toULong()

internal fun negatedIf(negative: Boolean, x: ULong): ULong = if (negative) 0uL - x else x

/** For a positive normal [x]. */
internal fun floorOfLog2(x: Double): Double = ((x.toRawBits() shr 52) - 1023).toDouble()

/** For a whole [exponent] from -1022 to 1023. */
internal fun twoToThe(exponent: Double): Double = Double.fromBits((exponent.toLong() + 1023) shl 52)
