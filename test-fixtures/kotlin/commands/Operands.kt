package commands

import kotlin.random.Random

/** The receiver of a call, at 0, and its arguments. One that is left out is null. */
class Operands(private val all: List<Any?>) {
	val count: Int get() = all.size - 1

	@Suppress("UNCHECKED_CAST")
	fun <T> at(index: Int): T = all.getOrNull(index) as T

	fun text(index: Int): String = at(index)

	fun double(index: Int): Double = at(index)

	fun long(index: Int): Long = at<Number>(index).toLong()

	fun index(index: Int): Int = long(index).toInt()

	fun int(index: Int): Int? = at<Double?>(index)?.toInt()

	fun bytes(index: Int): ByteArray = text(index).chunked(2).map { it.toInt(16).toByte() }.toByteArray()

	fun flag(index: Int): Boolean = all.getOrNull(index) == true

	fun character(index: Int): Char? = at<String?>(index)?.single()

	fun separator(index: Int): Char = character(index) ?: '.'

	/** As the name of an enum's entry. */
	fun word(index: Int): String? = at<String?>(index)?.uppercase()

	/** All from the [index] on, or null if there are none. */
	fun <T> rest(index: Int): List<T>? = (index until all.size).map { at<T>(it) }.ifEmpty { null }

	/** For `operate`: the operation's name and the classes of its operands. */
	fun signature(): String = text(1) + all.drop(2).joinToString(", ", "(", ")") { it?.javaClass?.simpleName.orEmpty() }

	/** Gives the arguments as its uniform numbers. */
	fun random(): Random = object : Random() {
		private var next = 1

		override fun nextBits(bitCount: Int): Int = error("Only nextDouble may be called")

		override fun nextDouble(): Double = double(next++)
	}
}

/** The [size] bytes after a [write], which starts from bytes that are all `ee`, and the offset that it gives. */
fun written(size: Int, write: (ByteArray) -> Int): String {
	val bytes = ByteArray(size) { 0xEE.toByte() }
	val end = runCatching { write(bytes) }
	if (end.isFailure && bytes.any { it != 0xEE.toByte() }) return "it failed, but has written"
	return bytes.joinToString("") { "%02x".format(java.util.Locale.ROOT, it) } + " " + end.getOrThrow()
}
