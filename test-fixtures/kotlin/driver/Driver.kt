package drivers

import kotlin.reflect.KClass
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.nanoseconds
import kotlin.time.DurationUnit

/** Two rotations, a fraction and an axis. */
private const val SLOTS = 10

/** Runs the checks of one module. Operands and results pass through primitives, so that a call allocates nothing. */
abstract class Driver(private val fixedPointException: KClass<out Throwable>) {
	val integers = LongArray(SLOTS)
	val floats = DoubleArray(SLOTS)
	val durations = Array(SLOTS) { Duration.ZERO }

	private enum class Shape { SIGNED, UNSIGNED, FLOAT, TEXT }

	private var shape = Shape.SIGNED
	private var text = ""

	/** Whether the last check was one of those that may allocate: text, sums over iterables, and tuples that are objects. */
	var mayAllocate = false

	abstract fun run(check: Int): Long

	/** Takes the operands of a line of the protocol, and gives the number of its check. */
	fun load(line: String): Int {
		val words = line.split(' ')
		words.drop(1).forEachIndexed(::loadWord)
		return words.first().toInt()
	}

	/** A word does not say which type it is for, so it goes to every slot that could take it. */
	private fun loadWord(position: Int, word: String) {
		if (word.startsWith("x")) {
			val value = Double.fromBits(word.drop(1).toULong(16).toLong())
			floats[position] = value
			durations[position] = if (value > 0) Duration.INFINITE else -Duration.INFINITE
		} else {
			integers[position] = word.toLongOrNull() ?: word.toULongOrNull()?.toLong() ?: 0
			durations[position] = word.toLongOrNull()?.nanoseconds ?: word.dropLast(6).toLong().milliseconds
		}
	}

	/** The answer in the line protocol of @fixity/conformance. */
	fun answer(check: Int): String = try {
		mayAllocate = false
		val bits = run(check)
		when (shape) {
			Shape.SIGNED -> bits.toString()
			Shape.UNSIGNED -> bits.toULong().toString()
			Shape.FLOAT -> "x" + bits.toULong().toString(16)
			Shape.TEXT -> "\"" + text
		}
	} catch (failure: RuntimeException) {
		when {
			fixedPointException.isInstance(failure) -> "!fixedPoint\t" + failure.message.orEmpty().replace("%", "%0025")
			failure is IllegalArgumentException -> "!argument\t" + failure.message.orEmpty().replace("%", "%0025")
			failure is ArithmeticException -> "!arithmetic"
			else -> "!$failure"
		}
	}

	protected fun word(value: Byte) = word(value.toLong())
	protected fun word(value: Short) = word(value.toLong())
	protected fun word(value: Int) = word(value.toLong())
	protected fun word(value: Long) = value.also { shape = Shape.SIGNED }
	protected fun word(value: UByte) = word(value.toULong())
	protected fun word(value: UShort) = word(value.toULong())
	protected fun word(value: UInt) = word(value.toULong())
	protected fun word(value: ULong) = value.toLong().also { shape = Shape.UNSIGNED }
	protected fun word(value: Float) = word(value.toDouble())
	protected fun word(value: Double) = value.toRawBits().also { shape = Shape.FLOAT }

	protected fun word(value: Duration) = word(value.toDouble(DurationUnit.NANOSECONDS))

	protected fun allocating(bits: Long) = bits.also { mayAllocate = true }

	protected fun say(value: String): Long {
		shape = Shape.TEXT
		text = value
		return allocating(0)
	}
}
