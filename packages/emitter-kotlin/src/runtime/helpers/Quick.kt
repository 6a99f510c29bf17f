package fixity

import kotlin.math.abs
import kotlin.math.floor

/** Up to 22, where a Double holds it exactly. */
internal fun tenToThe(exponent: Int): Double {
	var power = 1.0
	repeat(exponent) { power *= 10 }
	return power
}

/** Rounds an estimate [x], which may be off by a relative [error]. NaN if the true value could round otherwise. */
internal fun roundIfClear(x: Double, error: Double = 2e-15): Double {
	val nearest = floor(x + 0.5)
	return if (abs(x - nearest) + abs(x) * error < 0.5) nearest else Double.NaN
}

/** The quotient, if both are small enough to be exact whole numbers, so that it is rounded only once. Else NaN. */
internal fun quotientIfExact(top: Double, bottom: Double): Double =
	if (abs(top) < 9e15 && bottom < 9e15) top / bottom else Double.NaN

/**
 * The shortest decimal of [x], times `top / bottom`, or NaN where doubles do not settle that.
 * A decimal of up to 15 digits is the only one that gives its Double.
 */
internal fun scaleIfExact(x: Double, top: Double, bottom: Double): Double {
	var scale = 1.0
	while (scale < 1e15 && abs(x * scale) < 1e15) {
		val digits = if (x == 0.0) x else floor(x * scale + 0.5)
		if (digits / scale == x) return quotientIfExact(digits * top, scale * bottom)
		scale *= 10
	}
	return Double.NaN
}

/** A text that starts with `digits / scale`. */
internal class ShortDecimal(val digits: Double, val scale: Double, val rest: String)

/** For a decimal with a point, of up to 15 digits. */
internal fun shortDecimalIn(text: String): ShortDecimal? {
	val start = if (text.startsWith('-')) 1 else 0
	var digits = 0L
	var scale = 0L
	var end = start
	while (end < text.length) {
		val character = text[end]
		if (character in '0'..'9') {
			digits = digits * 10 + (character - '0')
			scale *= 10
		} else if (character == '.' && scale == 0L && end > start) scale = 1 else break
		end++
	}
	if (end == start || end > 15) return null
	val size = digits.toDouble()
	return ShortDecimal(if (start == 0) size else -size, maxOf(scale, 1).toDouble(), text.substring(end))
}

/** Keeps what some texts meant. Threads can share it, since an entry never changes, and a new one just replaces it. */
internal class RecentTexts<T : Any> {
	private class Entry<T>(val text: String, val value: T)

	private val entries = arrayOfNulls<Entry<T>>(128)

	private fun placeOf(text: String): Int = (text.hashCode() * -1640531535) ushr 25

	operator fun get(text: String): T? = entries[placeOf(text)]?.takeIf { it.text == text }?.value

	fun remember(text: String, value: T): T = value.also { if (text.length < 100) entries[placeOf(text)] = Entry(text, it) }
}
