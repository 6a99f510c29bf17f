package fixity

/** Kotlin/JS keeps a Float in a Double, and drops the extra bits only when it takes the Float's own. */
internal fun narrowed(x: Double): Float = Float.fromBits(x.toFloat().toRawBits())

/** A Float as a Double, without any extra bits that Kotlin/JS has kept. */
internal fun widened(x: Float): Double = Float.fromBits(x.toRawBits()).toDouble()

/**
 * As much of `java.math.BigInteger` as text needs. The [limbs] are the digits of the magnitude in base 2^15, lowest
 * first and with no zeros on top, so that a product of two fits in an Int.
 */
internal class BigInteger private constructor(private val sign: Int, private val limbs: IntArray) {
	constructor(text: String) : this(
		if (text.all { it in "-0" }) 0 else if (text.startsWith('-')) -1 else 1,
		text.removePrefix("-").fold(IntArray(0)) { limbs, digit -> timesLimb(limbs, 10, digit - '0') },
	)

	fun signum(): Int = sign

	fun abs(): BigInteger = of(1, limbs)

	operator fun unaryMinus(): BigInteger = of(-sign, limbs)

	operator fun plus(other: BigInteger): BigInteger = when {
		sign == other.sign -> of(sign, combine(limbs, other.limbs, 1))
		compareLimbs(limbs, other.limbs) >= 0 -> of(sign, combine(limbs, other.limbs, -1))
		else -> of(other.sign, combine(other.limbs, limbs, -1))
	}

	operator fun minus(other: BigInteger): BigInteger = this + -other

	operator fun times(other: BigInteger): BigInteger {
		val product = IntArray(limbs.size + other.limbs.size)
		for (row in limbs.indices) {
			var carry = 0
			for (column in other.limbs.indices) {
				carry += product[row + column] + limbs[row] * other.limbs[column]
				product[row + column] = carry and MASK
				carry = carry shr BITS
			}
			product[row + other.limbs.size] = carry
		}
		return of(sign * other.sign, trimmed(product))
	}

	/** Rounds toward zero. */
	operator fun div(other: BigInteger): BigInteger = of(sign * other.sign, divide(limbs, other.limbs))

	operator fun rem(other: BigInteger): BigInteger = this - this / other * other

	operator fun compareTo(other: BigInteger): Int =
		if (sign != other.sign) sign.compareTo(other.sign) else sign * compareLimbs(limbs, other.limbs)

	fun pow(exponent: Int): BigInteger = when {
		exponent == 0 -> ONE
		exponent % 2 == 0 -> (this * this).pow(exponent / 2)
		else -> this * pow(exponent - 1)
	}

	fun gcd(other: BigInteger): BigInteger =
		generateSequence(abs() to other.abs()) { (a, b) -> if (b.sign == 0) null else b to a % b }.last().first

	fun shiftLeft(count: Int): BigInteger = this * valueOf(2).pow(count)

	/** For the lowest 64 bits. */
	fun testBit(index: Int): Boolean = (toLong() shr index) and 1 == 1L

	/** In two's complement, without the sign bit. */
	fun bitLength(): Int = when {
		sign < 0 -> (-this - ONE).bitLength()
		sign == 0 -> 0
		else -> (limbs.size - 1) * BITS + Int.SIZE_BITS - limbs.last().countLeadingZeroBits()
	}

	/** The lowest 64 bits. */
	fun toLong(): Long = sign * limbs.foldRight(0L) { limb, higher -> (higher shl BITS) + limb }

	override fun toString(): String {
		val groups = generateSequence(abs()) { it / TEN_THOUSAND }.takeWhile { it.sign != 0 }
			.map { (it % TEN_THOUSAND).toLong().toString().padStart(4, '0') }
		return (if (sign < 0) "-" else "") + groups.toList().asReversed().joinToString("").trimStart('0').ifEmpty { "0" }
	}

	companion object {
		private const val BITS = 15
		private const val MASK = (1 shl BITS) - 1

		val ONE = valueOf(1)
		private val TEN_THOUSAND = valueOf(10_000)

		fun valueOf(value: Long): BigInteger = BigInteger(value.toString())

		private fun of(sign: Int, limbs: IntArray) = BigInteger(if (limbs.isEmpty()) 0 else sign, limbs)

		private fun trimmed(limbs: IntArray): IntArray = limbs.copyOf(limbs.indexOfLast { it != 0 } + 1)

		private fun compareLimbs(a: IntArray, b: IntArray): Int {
			if (a.size != b.size) return a.size.compareTo(b.size)
			return a.indices.lastOrNull { a[it] != b[it] }?.let { a[it].compareTo(b[it]) } ?: 0
		}

		/** Carries through the first [size] of some [terms], whose total is not negative. */
		private inline fun carried(size: Int, start: Int, terms: (index: Int) -> Int): IntArray {
			var carry = start
			val limbs = IntArray(size + 1)
			for (index in limbs.indices) {
				carry += terms(index)
				limbs[index] = carry and MASK
				carry = carry shr BITS
			}
			return trimmed(limbs)
		}

		private fun combine(a: IntArray, b: IntArray, sign: Int): IntArray =
			carried(maxOf(a.size, b.size), 0) { index -> a.getOrElse(index) { 0 } + sign * b.getOrElse(index) { 0 } }

		private fun timesLimb(a: IntArray, factor: Int, addend: Int = 0): IntArray =
			carried(a.size, addend) { index -> a.getOrElse(index) { 0 } * factor }

		/** Long division. Scaling makes the divisor's top limb large, so that each guess is at most 2 too high. */
		private fun divide(a: IntArray, b: IntArray): IntArray {
			val scale = (MASK + 1) / (b.last() + 1)
			val dividend = timesLimb(a, scale)
			val divisor = timesLimb(b, scale)
			val quotient = IntArray(dividend.size)
			// The limbs on top are fewer than the divisor's, so they give no digit.
			val count = maxOf(dividend.size - divisor.size + 1, 0)
			var rest = dividend.copyOfRange(count, dividend.size)
			for (index in count - 1 downTo 0) {
				rest = trimmed(intArrayOf(dividend[index]) + rest)
				val top = (rest.getOrElse(divisor.size) { 0 } shl BITS) + rest.getOrElse(divisor.size - 1) { 0 }
				quotient[index] = minOf(top / divisor.last(), MASK)
				while (compareLimbs(timesLimb(divisor, quotient[index]), rest) > 0) quotient[index]--
				rest = combine(rest, timesLimb(divisor, quotient[index]), -1)
			}
			return trimmed(quotient)
		}
	}
}
