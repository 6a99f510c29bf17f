package fixity

import kotlin.math.abs
import kotlin.math.sqrt

internal fun scaleAmount(amount: Double, factor: ExactFraction): Double =
	if (amount == 0.0 || !amount.isFinite() || factor.compareTo(ExactFraction.ONE) == 0) amount
	else (shortestDecimalOf(amount).toFraction() * factor).toDouble()

/** How well an amount is known: its standard [uncertainty] in its own unit, and its significant digits. */
internal class Accuracy(val uncertainty: Double = 0.0, val precision: Int? = null) {
	val isExact: Boolean get() = uncertainty == 0.0 && precision == null

	/** The accuracy of a result whose derivative by this amount is [slope]. */
	fun along(slope: Double): Accuracy = if (uncertainty == 0.0) this else Accuracy(abs(slope) * uncertainty, precision)

	/** After a conversion that multiplies the amount by [factor]. */
	fun scaledBy(factor: ExactFraction): Accuracy =
		if (uncertainty == 0.0) this else Accuracy(scaleAmount(uncertainty, factor), precision)

	/** The accuracy of a product, which has the fewer digits. Both uncertainties must have gone through [along]. */
	fun withFactor(other: Accuracy): Accuracy =
		if (other.isExact) this else Accuracy(inQuadrature(other.uncertainty), listOfNotNull(precision, other.precision).minOrNull())

	/** The accuracy of a [sum], which ends at the coarser last digit. [factor] converts the [other] term to this unit. */
	fun withTerm(amount: Double, other: Accuracy, otherAmount: Double, factor: ExactFraction, sum: Double): Accuracy {
		// The power of ten nearest to the factor: feet shift the digits of meters by -1, and yards by 0.
		val shift = (factor * ExactFraction.of("3")).magnitude()
		val place = listOfNotNull(placeIn(amount), other.placeIn(otherAmount)?.plus(shift)).maxOrNull()
		val digits = place?.let { (magnitudeOf(sum) - it + 1).coerceIn(-999, 50) }
		return Accuracy(inQuadrature(scaleAmount(other.uncertainty, factor)), digits)
	}

	/** A finite [amount] to its significant digits, if it has a number of them. */
	fun digitsOf(amount: Double): DecimalDigits? {
		if (precision == null || !amount.isFinite()) return null
		val exact = shortestDecimalOf(amount).toFraction()
		return if (precision > 0) exact.toSignificant(precision) else placeIn(amount)?.let { exact.toDecimal(it) }
	}

	/** The exponent of the last significant digit. */
	private fun placeIn(amount: Double): Int? = precision?.let { magnitudeOf(amount) - it + 1 }

	private fun magnitudeOf(amount: Double): Int =
		if (amount.isFinite()) shortestDecimalOf(amount).withoutTrailingZeros().magnitude else 0

	/** `hypot` may differ between platforms. */
	private fun inQuadrature(other: Double): Double {
		val larger = maxOf(uncertainty, other)
		if (larger == 0.0 || !larger.isFinite()) return larger
		return larger * sqrt(uncertainty / larger * (uncertainty / larger) + other / larger * (other / larger))
	}

	companion object {
		val FULL = Accuracy()
	}
}
