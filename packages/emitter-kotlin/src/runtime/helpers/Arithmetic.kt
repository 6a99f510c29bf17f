package fixity

import kotlin.math.abs
import kotlin.math.floor
import kotlin.math.sign
import kotlin.math.sqrt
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

internal fun outgrowsInt(x: Long): Boolean = x != x.toInt().toLong()

internal fun sumOverflows(a: Long, b: Long): Boolean = ((a xor (a + b)) and (b xor (a + b))) < 0

internal fun sumOverflowsUnsigned(a: ULong, b: ULong): Boolean = a + b < a

internal fun differenceOverflows(a: Long, b: Long): Boolean = ((a xor b) and (a xor (a - b))) < 0

internal fun productOverflows(a: Long, b: Long): Boolean = multiplyHigh(a, b) != (a * b) shr 63

internal fun productOverflowsUnsigned(a: ULong, b: ULong): Boolean = highWordOf(a, b) != 0uL

/** The upper 64 bits of `a * b`, as `Math.multiplyHigh` gives them from Java 9 on. */
internal fun multiplyHigh(a: Long, b: Long): Long {
	val aLow = a and 0xFFFF_FFFF
	val bLow = b and 0xFFFF_FFFF
	val middle = (a shr 32) * bLow + ((aLow * bLow) ushr 32)
	val carry = (middle and 0xFFFF_FFFF) + aLow * (b shr 32)
	return (a shr 32) * (b shr 32) + (middle shr 32) + (carry shr 32)
}

/** The upper 64 bits of `a * b`. */
private fun highWordOf(a: ULong, b: ULong): ULong {
	val x = a.toLong()
	val y = b.toLong()
	return (multiplyHigh(x, y) + ((x shr 63) and y) + ((y shr 63) and x)).toULong()
}

/**
 * Whether a 64-bit [result] has wrapped around, given an [estimate] of its true value.
 * Wrapping moves a value by a multiple of 2^64, which dwarfs the estimate's error.
 */
internal fun hasWrapped(result: Double, estimate: Double): Boolean = abs(estimate - result) >= TWO_TO_THE_63

/** Whether a quotient is far from the ends of the range, which takes no division to tell. */
private fun isModest(dividend: Double, divisor: Double): Boolean = abs(dividend) < TWO_TO_THE_63 / 2 * abs(divisor)

/** As [hasWrapped], for the [result] of a division. */
internal fun quotientHasWrapped(result: Long, dividend: Double, divisor: Double): Boolean =
	!isModest(dividend, divisor) && hasWrapped(result.toDouble(), dividend / divisor)

/** As [saturate], for the [result] of a division. */
internal fun saturateQuotient(result: Long, dividend: Double, divisor: Double): Long =
	if (isModest(dividend, divisor)) result else saturate(result, dividend / divisor)

/** The [result], or the end of the range that it has wrapped around. */
internal fun saturate(result: Long, estimate: Double): Long = when {
	!hasWrapped(result.toDouble(), estimate) -> result
	estimate < 0 -> Long.MIN_VALUE
	else -> Long.MAX_VALUE
}

/** The [result], or the end of the range that it has wrapped around. */
internal fun saturateUnsigned(result: ULong, estimate: Double): ULong = when {
	!hasWrapped(result.toDouble(), estimate) -> result
	estimate < TWO_TO_THE_63 -> ULong.MIN_VALUE
	else -> ULong.MAX_VALUE
}

/** The sign of an integer of any width, from its [lowBits] and an [estimate] of it. */
internal fun signOfWide(lowBits: Long, estimate: Double): Int = saturate(lowBits, estimate).sign

internal fun magnitudeOf(x: Long): ULong = abs(x).toULong()

internal fun negatedIf(negative: Boolean, x: ULong): ULong = if (negative) 0uL - x else x

/** Completes a division that was truncated to [quotient] and left [remainder]. */
private fun adjustToFloor(quotient: Long, remainder: Long, divisor: Long): Long =
	if (remainder != 0L && (remainder xor divisor) < 0) quotient - 1 else quotient

/** Completes a division that was truncated to [quotient] and left [remainder]. */
internal fun adjustToNearest(quotient: Long, remainder: Long, divisor: Long, tieGoesAway: Boolean): Long {
	// How far the remainder is past half the divisor, doubled. The true value fits, so wrapping does no harm.
	val excess = 2 * abs(remainder) - abs(divisor)
	val awayFromZero = ((remainder xor divisor) shr 63) or 1
	return if (excess >= (if (tieGoesAway) 0 else 1)) quotient + awayFromZero else quotient
}

/** `dividend / divisor`, rounded to nearest, ties away from zero. */
internal fun divideNearest(dividend: Long, divisor: Long): Long =
	adjustToNearest(dividend / divisor, dividend % divisor, divisor, tieGoesAway = true)

/** As [divideNearest], where half of the divisor can be added to the dividend. */
internal fun divideNearestWithRoom(dividend: Long, divisor: Long): Long {
	val sign = dividend shr 63
	return (dividend + ((abs(divisor) shr 1) xor sign) - sign) / divisor
}

/** As [divideNearestWithRoom], for 2 to the power of [count]. */
internal fun shiftNearest(dividend: Long, count: Int): Long = (dividend + (1L shl (count - 1)) + (dividend shr 63)) shr count

/** `dividend / divisor`, rounded to nearest, ties to even. */
internal fun divideNearestEven(dividend: Long, divisor: Long): Long {
	val quotient = dividend / divisor
	return adjustToNearest(quotient, dividend % divisor, divisor, tieGoesAway = (quotient and 1) != 0L)
}

/** Shrinks an estimate by more than its rounding errors add up to, so that it never passes the true value. */
internal const val JUST_BELOW_ONE = 1 - 1.0 / (1L shl 50)

/**
 * Whether the estimate of `product / divisor`, and the remainder that it leaves, both fit a Long. For a constant
 * divisor of a usual size, that is the one comparison which the test for overflow makes too.
 */
internal fun canCorrect(product: Double, divisor: Double): Boolean =
	isModest(product, divisor) && (abs(divisor) < 1e14 || abs(product) / (1L shl 48) + abs(divisor) < TWO_TO_THE_63)

/** The low 64 bits of `a * b / divisor`, computed exactly and rounded toward zero. */
internal fun multiplyDivide(a: Long, b: Long, divisor: Long): Long {
	val product = a.toDouble() * b
	if (!canCorrect(product, divisor.toDouble())) return multiplyDivideInFull(a, b, divisor)
	val quotient = (product * (JUST_BELOW_ONE / divisor)).toLong()
	return quotient + (a * b - quotient * divisor) / divisor
}

private fun multiplyDivideInFull(a: Long, b: Long, divisor: Long): Long {
	val x = magnitudeOf(a)
	val y = magnitudeOf(b)
	val magnitude = divideInFull(highWordOf(x, y), x * y, magnitudeOf(divisor))
	return negatedIf((a xor b xor divisor) < 0, magnitude).toLong()
}

/** The low 64 bits of `a * b / divisor`, computed exactly and rounded down. */
internal fun multiplyDivideFloor(a: Long, b: Long, divisor: Long): Long {
	val quotient = multiplyDivide(a, b, divisor)
	return adjustToFloor(quotient, a * b - quotient * divisor, divisor)
}

/** The low 64 bits of `a * b / divisor`, computed exactly and rounded to nearest, ties away from zero. */
internal fun multiplyDivideNearest(a: Long, b: Long, divisor: Long): Long {
	val quotient = multiplyDivide(a, b, divisor)
	return adjustToNearest(quotient, a * b - quotient * divisor, divisor, tieGoesAway = true)
}

/** The low 64 bits of `a * b / divisor`, computed exactly and rounded to nearest, ties to even. */
internal fun multiplyDivideNearestEven(a: Long, b: Long, divisor: Long): Long {
	val quotient = multiplyDivide(a, b, divisor)
	return adjustToNearest(quotient, a * b - quotient * divisor, divisor, tieGoesAway = (quotient and 1) != 0L)
}

/** The low 64 bits of `a * b` over 2 to the power of [count], rounded down. */
internal fun multiplyShiftFloor(a: Long, b: Long, count: Int): Long =
	(multiplyHigh(a, b) shl (64 - count)) or (a * b ushr count)

/** As [multiplyShiftFloor], but rounded toward zero. */
internal fun multiplyShift(a: Long, b: Long, count: Int): Long {
	val mask = (1L shl count) - 1
	return multiplyShiftFloor(a, b, count) + (((a * b and mask) + (mask and (multiplyHigh(a, b) shr 63))) shr count)
}

/** As [multiplyShiftFloor], but rounded to nearest, ties away from zero. */
internal fun multiplyShiftNearest(a: Long, b: Long, count: Int): Long = shiftWideNearest(multiplyHigh(a, b), a * b, count)

/** The low 64 bits of `a * b / divisor`, computed exactly and rounded down. */
internal fun multiplyDivideUnsigned(a: ULong, b: ULong, divisor: ULong): ULong {
	val product = a.toDouble() * b.toDouble()
	if (!canCorrect(product, divisor.toDouble())) return divideInFull(highWordOf(a, b), a * b, divisor)
	val quotient = (product * (JUST_BELOW_ONE / divisor.toDouble())).toLong().toULong()
	return quotient + ((a * b - quotient * divisor).toLong() / divisor.toLong()).toULong()
}

/** The low 64 bits of a 128-bit integer over [divisor], by long division in base 2^32 (Knuth's algorithm D). */
internal fun divideInFull(highWord: ULong, low: ULong, divisor: ULong): ULong {
	// What this drops from the high word only adds multiples of 2^64 to the quotient.
	val high = highWord % divisor
	val shift = divisor.countLeadingZeroBits()
	val normalized = divisor shl shift
	val top = (high shl shift) or (low shr 1 shr (63 - shift))
	val bottom = low shl shift
	val upperDigit = quotientDigit(top, bottom shr 32, normalized)
	val rest = ((top shl 32) or (bottom shr 32)) - upperDigit * normalized
	return (upperDigit shl 32) or quotientDigit(rest, bottom and 0xFFFF_FFFFu, normalized)
}

/** `(top * 2^32 + next) / divisor`, where [top] is below the divisor and the divisor has its highest bit set. */
private fun quotientDigit(top: ULong, next: ULong, divisor: ULong): ULong {
	val leading = divisor shr 32
	var digit = top / leading
	var rest = top - digit * leading
	while (digit shr 32 != 0uL || digit * (divisor and 0xFFFF_FFFFu) > ((rest shl 32) or next)) {
		digit--
		rest += leading
		if (rest shr 32 != 0uL) break
	}
	return digit
}

/** The low 64 bits of `a * b * c / divisor`, computed exactly, rounded toward zero, and negated if asked. */
internal fun divideProduct(a: ULong, b: ULong = 1u, c: ULong = 1u, divisor: ULong, negative: Boolean = false): ULong {
	val quotient = multiplyDivideUnsigned(a, b, divisor)
	if (c == 1uL) return negatedIf(negative, quotient)
	return negatedIf(negative, quotient * c + multiplyDivideUnsigned(a * b - quotient * divisor, c, divisor))
}

/** As [divideProduct], but rounded down. */
internal fun divideProductFloor(a: ULong, b: ULong = 1u, c: ULong = 1u, divisor: ULong, negative: Boolean = false): ULong {
	val quotient = divideProduct(a, b, c, divisor)
	val goesAway = negative && a * b * c != quotient * divisor
	return negatedIf(negative, if (goesAway) quotient + 1u else quotient)
}

/** As [divideProduct], but rounded to nearest, ties away from zero. */
internal fun divideProductNearest(a: ULong, b: ULong = 1u, c: ULong = 1u, divisor: ULong, negative: Boolean = false): ULong {
	val quotient = divideProduct(a, b, c, divisor)
	val remainder = a * b * c - quotient * divisor
	return negatedIf(negative, if (remainder >= divisor - remainder) quotient + 1u else quotient)
}

/** As [divideProduct], but rounded to nearest, ties to even. */
internal fun divideProductNearestEven(a: ULong, b: ULong = 1u, c: ULong = 1u, divisor: ULong, negative: Boolean = false): ULong {
	val quotient = divideProduct(a, b, c, divisor)
	val remainder = a * b * c - quotient * divisor
	val goesAway = remainder + (quotient and 1u) > divisor - remainder
	return negatedIf(negative, if (goesAway) quotient + 1u else quotient)
}

/** With [binaryExponentOf], writes a finite Double's magnitude as `significand * 2^exponent`. */
private fun significandOf(x: Double): ULong {
	val bits = abs(x).toRawBits()
	return (bits - ((binaryExponentOf(x) + 1074L) shl 52)).toULong()
}

private fun binaryExponentOf(x: Double): Int = maxOf((abs(x).toRawBits() shr 52).toInt(), 1) - 1075

/** The low 64 bits of a 128-bit integer that is shifted right by any count. */
private fun shiftRightWide(high: ULong, low: ULong, count: Int): ULong = when {
	count >= 128 -> 0u
	count >= 64 -> high shr (count - 64)
	else -> (high shl 1 shl (63 - count)) or (low shr count)
}

/** The low 64 bits of `value * factor`, computed exactly and rounded to nearest, ties away from zero. */
internal fun multiplyByDouble(value: Long, factor: Double): Long =
	multiplyByDoubleUnsigned(magnitudeOf(value), if (value < 0) -factor else factor).toLong()

/** The low 64 bits of `value * factor`, computed exactly and rounded to nearest, ties away from zero. */
internal fun multiplyByDoubleUnsigned(value: ULong, factor: Double): ULong {
	val exponent = binaryExponentOf(factor)
	val low = value * significandOf(factor)
	val high = highWordOf(value, significandOf(factor))
	val magnitude = when {
		exponent >= 64 -> 0uL
		exponent >= 0 -> low shl exponent
		else -> shiftRightWide(high, low, -exponent) + (shiftRightWide(high, low, -exponent - 1) and 1u)
	}
	return negatedIf(factor < 0, magnitude)
}

/** The low 64 bits of `value / divisor`, computed exactly and rounded to nearest, ties away from zero. */
internal fun divideByDouble(value: Long, divisor: Double): Long =
	divideByDoubleUnsigned(magnitudeOf(value), if (value < 0) -divisor else divisor).toLong()

/** The low 64 bits of `value / divisor`, computed exactly and rounded to nearest, ties away from zero. */
internal fun divideByDoubleUnsigned(value: ULong, divisor: Double): ULong {
	val significand = significandOf(divisor)
	var exponent = binaryExponentOf(divisor)
	var quotient = value / significand
	if (exponent > 0) return negatedIf(divisor < 0, (shiftRightWide(0u, quotient, exponent - 1) + 1u) shr 1)

	var remainder = value - quotient * significand
	while (exponent < 0) {
		val shift = minOf(-exponent, 56)
		val nextBits = multiplyDivideUnsigned(remainder, 1uL shl shift, significand)
		quotient = (quotient shl shift) + nextBits
		remainder = (remainder shl shift) - nextBits * significand
		exponent += shift
	}
	return negatedIf(divisor < 0, if (remainder >= significand - remainder) quotient + 1u else quotient)
}

/** For a positive normal [x]. */
internal fun floorOfLog2(x: Double): Double = ((x.toRawBits() shr 52) - 1023).toDouble()

/** For a whole [exponent] from -1022 to 1023. */
internal fun twoToThe(exponent: Double): Double = Double.fromBits((exponent.toLong() + 1023) shl 52)

/** The nearest integer to the square root of [square]. */
internal fun nearestRoot(square: Long): Long {
	val root = sqrt(square.toDouble()).toLong()
	return if (square - root * root > root) root + 1 else root
}

/** The low 64 bits of the nearest integer to the square root of `a * b + c * d + e * f`. A root well above 2^64 gives 0. */
internal fun nearestRootOfProducts(a: ULong, b: ULong, c: ULong = 0u, d: ULong = 0u, e: ULong = 0u, f: ULong = 0u): ULong {
	val estimate = sqrt(a.toDouble() * b.toDouble() + c.toDouble() * d.toDouble() + e.toDouble() * f.toDouble())
	if (estimate > 2 * TWO_TO_THE_63 + 65536) return 0u
	val guess = estimate.toULong()
	val low = a * b + c * d + e * f
	if (guess shr 48 == 0uL) return if ((low - guess * guess - guess).toLong() > 0) guess + 1u else guess

	// So large a guess may be thousands off. One step of Newton's method, on the 128-bit residual, comes within one.
	val residualLow = (low - guess * guess).toLong()
	val carries = (if (a * b + c * d < a * b) 1 else 0) + (if (low < e * f) 1 else 0)
	val borrows = (if (low < guess * guess) 1 else 0) - (if (residualLow < 0) 1 else 0)
	val highWords = highWordOf(a, b) + highWordOf(c, d) + highWordOf(e, f) - highWordOf(guess, guess)
	val residualHigh = highWords.toLong() + carries - borrows
	val residual = residualHigh * (2 * TWO_TO_THE_63) + residualLow
	val step = floor(residual / (2 * guess.toDouble()))
	val root = guess + step.toLong().toULong()
	val excess = residual - (2 * step + 1) * guess.toDouble()
	return if (signOfWide((low - root * root - root).toLong(), excess) > 0) root + 1u else root
}
