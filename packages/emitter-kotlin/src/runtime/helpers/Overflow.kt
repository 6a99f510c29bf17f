package fixity

import kotlin.math.abs
import kotlin.math.sign

internal fun outgrowsInt(x: Long): Boolean = x != x.toInt().toLong()

internal fun sumOverflows(a: Long, b: Long): Boolean = ((a xor (a + b)) and (b xor (a + b))) < 0

internal fun sumOverflowsUnsigned(a: ULong, b: ULong): Boolean = a + b < a

internal fun differenceOverflows(a: Long, b: Long): Boolean = ((a xor b) and (a xor (a - b))) < 0

internal fun productOverflows(a: Long, b: Long): Boolean = multiplyHigh(a, b) != (a * b) shr 63

internal fun productOverflowsUnsigned(a: ULong, b: ULong): Boolean = highWordOf(a, b) != 0uL

/**
 * Whether a 64-bit [result] has wrapped around, given an [estimate] of its true value.
 * Wrapping moves a value by a multiple of 2^64, which dwarfs the estimate's error.
 */
internal fun hasWrapped(result: Double, estimate: Double): Boolean = abs(estimate - result) >= TWO_TO_THE_63

/** Whether a quotient is far from the ends of the range, which takes no division to tell. */
internal fun isModest(dividend: Double, divisor: Double): Boolean = abs(dividend) < TWO_TO_THE_63 / 2 * abs(divisor)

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
