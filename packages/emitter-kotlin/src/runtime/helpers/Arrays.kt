package fixity

/** Goes through an array of [size] elements. */
internal class ElementIterator<T>(private val size: Int, private val elementAt: (Int) -> T) : Iterator<T> {
	private var index = 0

	override fun hasNext(): Boolean = index < size

	override fun next(): T = if (hasNext()) elementAt(index++) else throw NoSuchElementException()
}

/** Two halves of a Long, of which the first is the lower. */
internal fun packed(x: Int, y: Int): Long = (x.toLong() and 0xFFFF_FFFF) or (y.toLong() shl 32)

/** The length of the array of primitives for [size] elements, which have [each] components. */
internal fun rawCountFor(size: Int, each: Int): Int {
	require(size in 0..Int.MAX_VALUE / each) { "An array cannot have the size $size" }
	return size * each
}

internal fun requireWholeElements(rawCount: Int, each: Int) {
	require(rawCount % each == 0) { "$rawCount raw values are no whole number of elements, which have $each each" }
}

/** A multiple of an index that is far out of range could wrap around into it. */
internal fun checkedIndex(index: Int, size: Int): Int = if (index in 0 until size) index else throw noIndex(index, size)

private fun noIndex(index: Int, size: Int) = IndexOutOfBoundsException("An array of size $size has no index $index")

internal fun requireSameSize(size: Int, otherSize: Int) {
	require(size == otherSize) { "The arrays must have one size, but have $size and $otherSize" }
}
