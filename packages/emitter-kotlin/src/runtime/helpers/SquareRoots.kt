package fixity

import kotlin.math.floor
import kotlin.math.sqrt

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
