package fixity

import kotlin.math.abs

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
