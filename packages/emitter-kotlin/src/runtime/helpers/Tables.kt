package fixity

import kotlin.math.round
import kotlin.time.Duration
import kotlin.time.Duration.Companion.nanoseconds
import kotlin.time.Duration.Companion.seconds

/**
 * Runs [calls] on rows such as `1.5 * 2 = 3`. A row applies to each call whose types hold its operands.
 *
 * A value of a class is an amount in the unit of its `value`, or in degrees, or after a `#` the raw value.
 */
internal class Table<T>(
	private val result: (Cell) -> T,
	private val calls: List<Row.() -> T>,
	private val describe: (T) -> String,
) {
	fun check(text: String) {
		val rows = text.trim().lines().map { Row(it.trim()) }
		for ((index, call) in calls.withIndex()) {
			val applied = rows.count { check(it, call, "Call ${index + 1}") }
			if (applied == 0) throw AssertionError("Call ${index + 1} fits no row")
		}
	}

	private fun check(row: Row, call: Row.() -> T, label: String): Boolean {
		val outcome = runCatching { row.call() }
		val thrown = outcome.exceptionOrNull()
		if (thrown is DoesNotFit) return false
		val expected = FAILURES[row.result.text]
		val isRight = when {
			thrown != null -> expected != null && expected == thrown::class.simpleName
			else -> expected == null && outcome.getOrThrow() == result(row.result)
		}
		if (!isRight) throw AssertionError("$label gave ${outcome.fold(describe) { "$it" }} for the row $row")
		return true
	}

	private companion object {
		val FAILURES = mapOf(
			"throws" to "FixedPointException",
			"zeroDivisor" to "ArithmeticException",
			"mismatch" to "DimensionException",
		)
	}
}

private class DoesNotFit : RuntimeException()

internal class Row(private val text: String) {
	private val cells = Regex("\"[^\"]*\"|[^ ,]*[^ ,=*/%+-]").findAll(text).map { Cell(it.value) }.toList()

	val a: Cell get() = cells[0]
	val b: Cell get() = cells[1]
	val c: Cell get() = cells[2]
	val result: Cell get() = cells.last()

	operator fun get(index: Int): Cell = cells[index]

	override fun toString(): String = text
}

internal class Cell(val text: String) {
	val long: Long get() = text.toLong()
	val int: Int get() = fitting(text.toIntOrNull())
	val short: Short get() = fitting(text.toShortOrNull())
	val byte: Byte get() = fitting(text.toByteOrNull())
	val ulong: ULong get() = text.toULong()
	val uint: UInt get() = fitting(text.toUIntOrNull())
	val ushort: UShort get() = fitting(text.toUShortOrNull())
	val ubyte: UByte get() = fitting(text.toUByteOrNull())
	val double: Double get() = text.toDouble()
	val float: Float get() = fitting(nearestFloat.takeIf { it.toDouble() == double || it.isNaN() })
	val nearestFloat: Float get() = Float.fromBits(double.toFloat().toRawBits())
	val flag: Boolean get() = text.toBooleanStrict()
	val string: String get() = text.trim('"').replace(Regex("&#([0-9]+);")) { "${it.groupValues[1].toInt().toChar()}" }

	val duration: Duration
		get() = when {
			text.endsWith("ns") -> text.dropLast(2).let { it.toLongOrNull()?.nanoseconds ?: it.toDouble().nanoseconds }
			else -> text.dropLast(1).toLong().seconds
		}

	inline fun <reified U : Enum<U>> unit(): U = enumValueOf(text)

	fun part(index: Int): Cell = Cell(text.trim('(', ')').split('±', ';')[index])

	fun <T> orNull(read: (Cell) -> T): T? = if (text == "null") null else read(this)

	fun <T> end(lowest: T, highest: T): T? = mapOf("MIN" to lowest, "MAX" to highest)[text]

	/** The low 64 bits of a raw value, of which [perAmount] make the amount 1. */
	fun steps(perAmount: Double): Long = when (text[0]) {
		'#' -> text.drop(1).let { it.toLongOrNull() ?: it.toULong().toLong() }
		else -> round(double * perAmount).toLong()
	}

	private fun <T> fitting(value: T?): T = value ?: throw DoesNotFit()
}

internal fun hexOf(bytes: ByteArray): String = bytes.joinToString("") { it.toUByte().toString(16).padStart(2, '0') }
