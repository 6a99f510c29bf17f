package fixity

/** Room for [count] values that each take [size] bytes. */
internal fun requireBytes(bytes: ByteArray, offset: Int, size: Int, count: Int = 1) {
	val needed = size.toLong() * count
	if (offset < 0 || offset + needed > bytes.size) {
		throw IndexOutOfBoundsException("An array of ${bytes.size} bytes has no room for $needed at the offset $offset")
	}
}

/** The lowest [size] bytes of [raw], lowest first. */
internal fun writeNarrow(bytes: ByteArray, offset: Int, size: Int, raw: Int) {
	for (index in 0 until size) bytes[offset + index] = (raw shr (8 * index)).toByte()
}

internal fun readNarrow(bytes: ByteArray, offset: Int, size: Int): Int {
	var raw = 0
	for (index in 0 until size) raw = raw or ((bytes[offset + index].toInt() and 0xFF) shl (8 * index))
	return raw
}

internal fun writeWide(bytes: ByteArray, offset: Int, raw: Long) {
	writeNarrow(bytes, offset, 4, raw.toInt())
	writeNarrow(bytes, offset + 4, 4, (raw shr 32).toInt())
}

internal fun readWide(bytes: ByteArray, offset: Int): Long =
	packed(readNarrow(bytes, offset, 4), readNarrow(bytes, offset + 4, 4))

/** Every NaN gives the same bytes. */
internal fun writeSingle(bytes: ByteArray, offset: Int, raw: Float) = writeNarrow(bytes, offset, 4, raw.toBits())

internal fun readSingle(bytes: ByteArray, offset: Int): Float = Float.fromBits(readNarrow(bytes, offset, 4))

/** Every NaN gives the same bytes. */
internal fun writeDouble(bytes: ByteArray, offset: Int, raw: Double) = writeWide(bytes, offset, raw.toBits())

internal fun readDouble(bytes: ByteArray, offset: Int): Double = Double.fromBits(readWide(bytes, offset))
