package fixity

import kotlin.math.abs

/** A sum of products of Ints, clamped to ±2^62. A sum that has wrapped around is still outside those limits. */
internal fun limitedSum(a: Long, b: Long, c: Long = 0): Long {
	val limit = 1L shl 62
	val sum = a + b + c
	return if (sum > -limit && sum < limit) sum else if (a.toDouble() + b + c < 0) -limit else limit
}

/** What adding up low words carries into the high word. Without their last 3 bits, their [total] does not wrap around. */
private fun carryOf(total: Long, low: Long): Long = (total - (low ushr 3) + (1L shl 60)) shr 61

/** Bits 64 to 127 of `a * b + c * d + e * f`. */
internal fun highWordOfSum(a: Long, b: Long, c: Long, d: Long, e: Long = 0, f: Long = 0): Long {
	val carry = carryOf((a * b ushr 3) + (c * d ushr 3) + (e * f ushr 3), a * b + c * d + e * f)
	return multiplyHigh(a, b) + multiplyHigh(c, d) + multiplyHigh(e, f) + carry
}

/** Bits 64 to 127 of `a * b - c * d`. */
internal fun highWordOfDifference(a: Long, b: Long, c: Long, d: Long): Long =
	multiplyHigh(a, b) - multiplyHigh(c, d) + carryOf((a * b ushr 3) - (c * d ushr 3), a * b - c * d)

private fun wideToDouble(high: Long, low: Long): Double = (high.toDouble() + (low ushr 63)) * (2 * TWO_TO_THE_63) + low

/** A sum of products, from its words. Where those do not hold it, the [rough] sum in doubles is close enough. */
internal fun estimateOfWide(high: Long, low: Long, rough: Double = 0.0): Double =
	if (abs(rough) < TWO_TO_THE_63 * TWO_TO_THE_63) wideToDouble(high, low) else rough

/** Whether the [result] of a 128-bit integer over a [divisor] of up to 2^62 has wrapped around. So has any with a high word that did. */
internal fun wideQuotientHasWrapped(result: Long, high: Long, low: Long, divisor: Long): Boolean =
	(high xor (high shr 63)) >= divisor / 4 && hasWrapped(result.toDouble(), wideToDouble(high, low) / divisor)

/** The low 64 bits of a 128-bit integer over 2 to the power of [count], rounded to nearest, ties away from zero. */
internal fun shiftWideNearest(high: Long, low: Long, count: Int): Long {
	val fraction = low and ((1L shl count) - 1)
	val carry = (fraction + (1L shl (count - 1)) + (high shr 63)) shr count
	return ((high shl (64 - count)) or (low ushr count)) + carry
}

/** The low 64 bits of a 128-bit integer over a [divisor] of up to 2^62, rounded to nearest, ties away from zero. */
internal fun divideWideNearest(high: Long, low: Long, divisor: Long): Long {
	val dividend = wideToDouble(high, low)
	if (!canCorrect(dividend, divisor.toDouble())) return scaleWideNearest(high, low, high < 0, 1u, divisor.toULong())
	val rough = (dividend * (JUST_BELOW_ONE / divisor)).toLong()
	val quotient = rough + (low - rough * divisor) / divisor
	return adjustToNearest(quotient, low - quotient * divisor, divisor, tieGoesAway = true)
}

/** The low 64 bits of an integer of 128 bits and a sign, times [multiplier] over [divisor], rounded to nearest. */
internal fun scaleWideNearest(high: Long, low: Long, negative: Boolean, multiplier: ULong, divisor: ULong): Long {
	val lowMagnitude = negatedIf(negative, low.toULong())
	val highMagnitude = if (!negative) high else if (low == 0L) -high else high.inv()
	val whole = divideInFull(highMagnitude.toULong(), lowMagnitude, divisor)
	val rest = divideProductNearest(lowMagnitude - whole * divisor, multiplier, divisor = divisor)
	return negatedIf(negative, whole * multiplier + rest).toLong()
}
