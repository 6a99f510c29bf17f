package fixity

/**
 * Seeded random numbers, which are the same in every target: xoshiro128**, by Blackman and Vigna.
 *
 * A few of its numbers give away all the others, so it is not for secrets. It is not safe to share among threads.
 */
// slot: annotation
public class Dice private constructor(private var a: Int, private var b: Int, private var c: Int, private var d: Int) {
	/** Its state is the first two outputs of SplitMix64 for the [seed]. */
	public constructor(seed: Long) : this(splitMix(seed, 1), splitMix(seed, 2))

	public constructor(seed: Int) : this(seed.toLong())

	private constructor(first: Long, second: Long) :
		this(first.toInt(), (first shr 32).toInt(), second.toInt(), (second shr 32).toInt())

	/** The next 32 bits. */
	public fun nextInt(): Int {
		val result = (b * 5).rotateLeft(7) * 9
		val shifted = b shl 9
		c = c xor a
		d = d xor b
		b = b xor c
		a = a xor d
		c = c xor shifted
		d = d.rotateLeft(11)
		return result
	}

	/** A whole number that is at least [from] and below [until]. Each is as likely. */
	public fun nextInt(from: Int, until: Int): Int {
		require(from < until) { "No whole number is at least $from and below $until" }
		return nextBetween(from, until - 1)
	}

	public fun nextBoolean(): Boolean = nextInt() < 0

	/** Another generator in this state, which gives the same numbers from here on. */
	public fun copy(): Dice = Dice(a, b, c, d)

	/** Writes its state, little-endian, and gives the offset after that. Too few bytes is an error that changes nothing. */
	// slot: overloads
	public fun writeTo(bytes: ByteArray, offset: Int = 0): Int {
		requireBytes(bytes, offset, BYTES)
		writeWide(bytes, offset, packed(a, b))
		writeWide(bytes, offset + 8, packed(c, d))
		return offset + BYTES
	}

	/** A JSON object that `fromJSON` reads back in the same state, in any target. */
	public fun toJSON(): String = "{\"state\":\"$state\"}"

	/** Two are equal while they are in the same state. */
	override fun equals(other: Any?): Boolean =
		other is Dice && a == other.a && b == other.b && c == other.c && d == other.d

	override fun hashCode(): Int = ((a * 31 + b) * 31 + c) * 31 + d

	override fun toString(): String = state

	internal val state: String get() = intArrayOf(a, b, c, d).joinToString("") { it.toUInt().toString(16).padStart(8, '0') }

	/** Any value from [low] to [high], of a type that has that many [bits]. A draw out of range is drawn again. */
	internal fun nextBetween(low: Int, high: Int, bits: Int = 32): Int {
		val span = (high - low) and (-1 ushr (32 - bits))
		val unused = (span or 1).countLeadingZeroBits()
		while (true) {
			val drawn = nextInt() ushr unused
			if (drawn.toUInt() <= span.toUInt()) return low + drawn
		}
	}

	internal fun nextWideBetween(low: Long, high: Long): Long {
		val span = high - low
		if (span ushr 32 == 0L) return low + nextBetween(0, span.toInt()).toUInt().toLong()
		while (true) {
			val upper = nextInt()
			val drawn = packed(nextInt(), upper) ushr span.countLeadingZeroBits()
			if (drawn.toULong() <= span.toULong()) return low + drawn
		}
	}

	public companion object {
		/** How many bytes `writeTo` writes. */
		public const val BYTES: Int = 16

		/** Reads what `writeTo` writes. */
		// slot: static
		// slot: overloads
		public fun readFrom(bytes: ByteArray, offset: Int = 0): Dice {
			requireBytes(bytes, offset, BYTES)
			val first = readWide(bytes, offset)
			val second = readWide(bytes, offset + 8)
			require(first != 0L || second != 0L) { "No generator has a state of all zeros" }
			return Dice(first, second)
		}

		/** Reads what `toJSON` gives. Anything else throws `NumberFormatException`. */
		// slot: static
		public fun fromJSON(json: String): Dice {
			val match = Regex("""\s*\{\s*"state"\s*:\s*"(?!0{32})([0-9a-f]{32})"\s*\}\s*""").matchEntire(json)
				?: throw NumberFormatException("A generator's JSON has just a state of 32 hex digits, which are not all zeros")
			val (a, b, c, d) = match.groupValues[1].chunked(8) { it.toString().toUInt(16).toInt() }
			return Dice(a, b, c, d)
		}

		private fun splitMix(seed: Long, steps: Int): Long {
			val state = seed.toULong() + 0x9E37_79B9_7F4A_7C15uL * steps.toUInt()
			val first = (state xor (state shr 30)) * 0xBF58_476D_1CE4_E5B9uL
			val second = (first xor (first shr 27)) * 0x94D0_49BB_1331_11EBuL
			return (second xor (second shr 31)).toLong()
		}
	}
}
// slot: serializer
