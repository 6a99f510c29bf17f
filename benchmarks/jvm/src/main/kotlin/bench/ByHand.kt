package bench

// Fixed point at 65536 as an expert writes it: to nearest, ties away from zero, and throwing on overflow.

fun rounded(product: Long): Int = Math.toIntExact((product + 0x8000 + (product shr 63)) shr 16)

fun times(a: Int, b: Int): Int = rounded(a.toLong() * b)

fun over(a: Int, positive: Int): Int {
	val doubled = a.toLong() shl 17
	return Math.toIntExact((doubled / positive + (if (a < 0) -1 else 1)) / 2)
}

fun nearest(x: Double): Long = (x + Math.copySign(0.49999999999999994, x)).toLong()
