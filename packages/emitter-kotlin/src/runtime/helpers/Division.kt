package fixity

import kotlin.math.abs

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
