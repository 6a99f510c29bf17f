package fixity

import kotlin.math.abs
import kotlin.math.ceil
import kotlin.math.floor
import kotlin.math.sqrt
import kotlin.math.truncate

/**
 * An amount of any unit, whose dimension is checked at run time. Mixing dimensions throws [DimensionException].
 *
 * It keeps the unit that it was given. In a conversion or a comparison, the amount counts as the decimal that it
 * prints as, and the factor is exact, so 0.1 km equals 100 m.
 *
 * On an offset scale such as `°C` it is a point, which cannot be scaled or added to another. A difference on that
 * scale is written `Δ°C`.
 *
 * It may have a standard uncertainty, which operators propagate as for independent operands, or a number of
 * significant digits. Text shows those, and comparisons ignore them.
 */
// slot: annotation
public class Quantity private constructor(
	/** In its own [unit]. */
	public val amount: Double,
	private val expression: UnitExpression,
	private val accuracy: Accuracy = Accuracy.FULL,
	/** Whether it came from a point, which a unit without an offset, such as K, does not show. */
	private val wasPoint: Boolean = false,
) : Comparable<Quantity> {
	public val unit: String get() = expression.symbol

	public val dimension: Dimension get() = expression.dimension

	/** Whether its unit is an offset scale. */
	public val isPoint: Boolean get() = expression.zero != null

	/** Whether it has no dimension, not even an angle. */
	public val isScalar: Boolean get() = dimension.isDimensionless

	/** Whether it has no dimension but angles, which the SI counts as none. */
	public val isScalarSI: Boolean get() = hasOnlyAngles(dimension)

	/** It is zero for an exact amount, and a difference for a point. */
	public val standardUncertainty: Quantity
		get() = Quantity(accuracy.uncertainty, if (countsAsPoint(expression, wasPoint)) differenceUnitOf(expression) else expression)

	/** Its significant digits, if it has a number of them. A difference of close amounts may have 0 or fewer. */
	public val precision: Int? get() = accuracy.precision

	/** The sum, in this unit. A point plus a difference is a point. */
	public operator fun plus(other: Quantity): Quantity {
		requireDimension(expression, other.expression) { "add $other to $this" }
		requireAddable(expression, wasPoint, other.expression, other.wasPoint) { "add $other to $this" }
		if (sumTakesOtherUnit(expression, other.expression, other.wasPoint)) return other + this
		val sum = amount + other.scaledTo(expression)
		return Quantity(sum, expression, accuracyOfSum(other, sum), sumWasPoint(wasPoint, other.wasPoint))
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	public operator fun minus(other: Quantity): Quantity {
		requireDimension(expression, other.expression) { "subtract $other from $this" }
		val isSpan = subtractsPoint(expression, wasPoint, other.expression, other.wasPoint)
		val difference = amount - if (isSpan) other.amountIn(expression) else other.scaledTo(expression)
		val unit = if (isSpan) differenceUnitOf(expression) else expression
		return Quantity(difference, unit, accuracyOfSum(other, difference), wasPoint && !isSpan)
	}

	public operator fun unaryMinus(): Quantity = this * -1.0

	/** The product. A unit of [other] is converted where this has one of the same dimension. */
	public operator fun times(other: Quantity): Quantity = combine(other, 1)

	public operator fun times(factor: Double): Quantity = scaled(amount * factor, factor)
	public operator fun times(factor: Int): Quantity = this * factor.toDouble()
	public operator fun times(factor: Long): Quantity = this * factor.toDouble()

	/** The quotient. A unit of [other] is converted where this has one of the same dimension. */
	public operator fun div(other: Quantity): Quantity = combine(other, -1)

	public operator fun div(divisor: Double): Quantity = scaled(amount / divisor, 1 / divisor)
	public operator fun div(divisor: Int): Quantity = this / divisor.toDouble()
	public operator fun div(divisor: Long): Quantity = this / divisor.toDouble()

	/** The [exponent] is from -99 to 99. */
	public fun pow(exponent: Int): Quantity = pow(exponent.toDouble())

	/** The [exponent] may be a fraction such as `1.0 / 3`, where the dimension's exponents stay whole. */
	public fun pow(exponent: Double): Quantity {
		val (top, bottom) = asRatio(exponent)
		requireScalable(this, expression)
		if (dimension.exponents.values.any { it * top % bottom != 0 }) {
			throw DimensionException("Cannot raise $this to $top/$bottom: the exponents of $dimension would not be whole")
		}
		val unit = raisedUnit(expression, top, bottom) ?: return inBaseUnits().pow(exponent)
		val isFlat = top == 0 || accuracy.uncertainty == 0.0
		val slope = if (isFlat) 0.0 else top.toDouble() / bottom * powerOfAmount(amount, top - bottom, bottom)
		return Quantity(powerOfAmount(amount, top, bottom), unit, accuracy.along(slope))
	}

	public fun inverse(): Quantity = pow(-1)

	/** In SI base units, unless each of its own has an even exponent. */
	public fun sqrt(): Quantity {
		requireSquare(this, dimension)
		val unit = raisedUnit(expression, 1, 2) ?: return inBaseUnits().sqrt()
		return Quantity(sqrt(amount), unit, accuracy.along(0.5 / sqrt(amount)))
	}

	public fun abs(): Quantity = scaled(abs(amount), 1.0)

	/** The same amount with that standard [uncertainty]. */
	public fun withUncertainty(uncertainty: Quantity): Quantity {
		requireDimension(expression, uncertainty.expression) { "give $this the uncertainty $uncertainty" }
		val size = uncertainty.scaledTo(expression)
		require(!(size < 0)) { "A standard uncertainty cannot be negative, as $uncertainty is" }
		return Quantity(amount, expression, Accuracy(abs(size), precision), wasPoint)
	}

	/**
	 * The same amount, of which that many [digits] are significant, from 1 to 50. A product has the fewer digits, and a
	 * sum ends at the coarser place. Only text is rounded to them.
	 */
	public fun withPrecision(digits: Int): Quantity {
		require(digits in 1..50) { "digits must be from 1 to 50, not $digits" }
		return Quantity(amount, expression, Accuracy(accuracy.uncertainty, digits), wasPoint)
	}

	/** Rounds down to a whole amount of its unit. */
	public fun floor(): Quantity = withAmount(floor(amount))

	/** Rounds up to a whole amount of its unit. */
	public fun ceil(): Quantity = withAmount(ceil(amount))

	/** Rounds toward zero to a whole amount of its unit. */
	public fun truncate(): Quantity = withAmount(truncate(amount))

	/** Rounds to a whole amount of its unit, ties away from zero. */
	public fun round(): Quantity = withAmount(roundHalfAway(amount))

	/** Holds across the units of one dimension. NaN is above everything. */
	override fun compareTo(other: Quantity): Int {
		requireDimension(expression, other.expression) { "compare $this with $other" }
		requireOneRole(expression, other.expression) { "compare $this with $other" }
		if (!amount.isFinite() || !other.amount.isFinite()) return compareDoubles(amount, other.amount)
		return position().compareTo(other.position())
	}

	/** Holds across the units of one dimension. */
	override fun equals(other: Any?): Boolean =
		other is Quantity && areComparable(expression, other.expression) && compareTo(other) == 0

	override fun hashCode(): Int =
		31 * dimension.hashCode() + (if (amount.isFinite()) position().toDouble() else amount).hashCode()

	/** The amount in a [unit] expression. */
	public fun toDouble(unit: String): Double = amountIn(readUnit(unit))

	/** The same quantity in a [unit] expression. */
	public fun convertTo(unit: String): Quantity = convertTo(readUnit(unit))

	/** The same quantity in SI base units. */
	public fun inBaseUnits(): Quantity = convertTo(unitInBases(dimension))

	/** The same, but in centimeters and grams. */
	public fun inCgs(): Quantity = convertTo(unitInBases(dimension, isCgs = true))

	/** The same quantity with its units cancelled, and in a unit with a name where it has one: 1 kg·m/s² is 1 N. */
	public fun simplify(): Quantity = convertTo(simplestUnit(expression))

	/** The shortest decimal that reads back as the amount, and the unit. The text does not depend on the locale. */
	override fun toString(): String = format()

	/** The amount in a [unit] expression, or else in its own. Without a count of digits, it has as few as read back. */
	// slot: overloads
	public fun format(
		unit: String? = null,
		decimals: Int? = null,
		significantDigits: Int? = null,
		useName: Boolean = false,
		decimalSeparator: Char = '.',
		groupSeparator: Char? = null,
		notation: NumberNotation? = null,
		maxSignificantDigits: Int? = null,
		typographic: Boolean = false,
		units: List<String>? = null,
	): String {
		val style = NumberStyle(
			decimals, significantDigits, decimalSeparator, groupSeparator, notation, maxSignificantDigits, typographic,
		)
		if (units == null) {
			val shown = if (unit == null) this else convertTo(unit)
			return withExpression(shown.expression, writeMeasured(shown.amount, shown.accuracy, style), style, useName)
		}
		require(accuracy.uncertainty == 0.0) { "An uncertainty cannot be written in several units" }
		val parts = units.map { convertTo(it).expression }
		// `5′ 11″` would not be read back, since it could be a length.
		val named = parts.firstOrNull()?.takeIf { it.symbol == "′" }
		fun totalIn(part: UnitExpression) =
			convertTo(part).run { digitsOfMeasured(amount, accuracy, style) ?: digitsOfAmount(amount, style) }
		return style.writeSeveralUnits(parts, unit != null, ::totalIn, amount) { part, number ->
			withExpression(part, number, style, useName || part === named)
		}
	}

	/** A JSON object that [fromJSON] reads back as the same amount, unit, uncertainty and precision. */
	public fun toJSON(): String = writeJson(toFields())

	internal fun toFields(): Map<String, String> = listOfNotNull(
		"value" to floatToText(amount),
		"unit" to unit,
		if (accuracy.uncertainty == 0.0) null else "uncertainty" to floatToText(accuracy.uncertainty),
		precision?.let { "precision" to "$it" },
	).toMap()

	/** For a class of differences, which a point must not pass for. */
	internal fun differenceIn(unit: String): Double =
		if (isPoint) throw DimensionException("$this is a point on a scale, not a difference") else toDouble(unit)

	/** For a class of points, which a difference must not pass for. */
	internal fun positionIn(unit: String): Double =
		if (expression.isDifference) throw DimensionException("$this is a difference, not a point") else toDouble(unit)

	private fun withAmount(amount: Double): Quantity = Quantity(amount, expression, accuracy, wasPoint)

	private fun accuracyOfSum(other: Quantity, sum: Double): Accuracy =
		if (accuracy.isExact && other.accuracy.isExact) accuracy
		else accuracy.withTerm(amount, other.accuracy, other.amount, other.expression.size / expression.size, sum)

	private fun position(): ExactFraction = positionOf(shortestDecimalOf(amount).toFraction(), expression)

	private fun convertTo(target: UnitExpression): Quantity {
		val converted = amountIn(target)
		val known = when {
			accuracy.isExact -> accuracy
			expression.zero == null && target.zero == null -> accuracy.scaledBy(expression.size / target.size)
			// Between scales the conversion is a sum, so it is the place of the last digit that stays.
			else -> Accuracy.FULL.withTerm(0.0, accuracy, amount, expression.size / target.size, converted)
		}
		return Quantity(converted, convertedUnitOf(expression, target), known, countsAsPoint(expression, wasPoint))
	}

	private fun amountIn(target: UnitExpression): Double {
		requireConvertible(this, expression, target)
		if (!amount.isFinite() || (!isPoint && target.zero == null)) return scaledTo(target)
		return amountAt(position(), target).toDouble()
	}

	private fun scaledTo(target: UnitExpression): Double {
		val (top, bottom) = expression.rough
		val quick = scaleIfExact(amount, top * target.rough[1], bottom * target.rough[0])
		return if (quick.isNaN()) scaleAmount(amount, expression.size / target.size) else quick
	}

	/** For a [result] that moves with the amount at that [slope]. */
	private fun scaled(result: Double, slope: Double): Quantity {
		requireScalable(this, expression)
		return Quantity(result, expression, accuracy.along(slope))
	}

	private fun combine(other: Quantity, power: Int): Quantity {
		requireScalable(this, expression)
		requireScalable(other, other.expression)
		val merged = unitOfProduct(expression, other.expression, power)
		val product = if (power > 0) amount * other.amount else amount / other.amount
		val known = accuracy.along(if (power > 0) other.amount else 1 / other.amount)
			.withFactor(other.accuracy.along(if (power > 0) amount else product / other.amount))
			.scaledBy(merged.factor)
		if (!merged.isPlain || product == 0.0 || !product.isFinite()) return Quantity(scaleAmount(product, merged.factor), merged.unit, known)
		// Rounding a plain ratio only once keeps a whole one whole.
		val (left, right) = listOf(amount, other.amount).map { shortestDecimalOf(abs(it)).toFraction() }
		val ratio = (left * right.pow(power) * merged.factor).toDouble()
		return Quantity(if (product < 0) -ratio else ratio, merged.unit, known)
	}

	public companion object {
		internal val JSON_KEYS: List<String> = listOf("value", "unit")
		internal val OPTIONAL_KEYS: List<String> = listOf("uncertainty", "precision")

		/** That [amount] of a [unit] expression, such as `m/s^2`. An unreadable one throws [NumberFormatException]. */
		// slot: static
		public fun of(amount: Double, unit: String): Quantity = Quantity(amount, readUnit(unit))

		// slot: static
		public fun of(amount: Int, unit: String): Quantity = of(amount.toDouble(), unit)
		// slot: static
		public fun of(amount: Long, unit: String): Quantity = of(amount.toDouble(), unit)

		/** For a class of points. */
		internal fun ofPosition(amount: Double, unit: String): Quantity = Quantity(amount, readUnit(unit), wasPoint = true)

		/** A physical constant by its [name], such as `Planck constant`, with its uncertainty. */
		// slot: static
		public fun constant(name: String): Quantity = with(constantNamed(name)) {
			Quantity(amount.toDouble(), readUnit(unit), Accuracy(uncertainty.toDouble()))
		}

		/** Reads an amount, any `±` with its uncertainty, and a unit expression. Anything else throws [NumberFormatException]. */
		// slot: static
		// slot: overloads
		public fun parse(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): Quantity {
			val short = if (decimalSeparator == '.' && groupSeparator == null) shortDecimalIn(text) else null
			val seen = short?.let { RecentUnits.byEnding[it.rest] }
			if (seen != null) return Quantity(short.digits / short.scale, seen)

			val reader = AmountReader(text, "Quantity", decimalSeparator, groupSeparator)
			if (showsUncertainty(reader) && parsedOrNull { readAmountAndUnit(reader) } == null) {
				val (value, uncertainty, unit) = readUncertainAmount(reader)
				return Quantity(value, unit, Accuracy(uncertainty))
			}
			val (amount, unit) = readAmountAndUnit(reader)
			if (short != null && symbolKey(short.rest) == amount.rest) RecentUnits.byEnding.remember(short.rest, unit)
			return Quantity(finiteUnlessSaid(reader, amount), unit)
		}

		/** As [parse], but null for a text that cannot be read. */
		// slot: static
		// slot: overloads
		public fun parseOrNull(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): Quantity? =
			parsedOrNull { parse(text, decimalSeparator, groupSeparator) }

		/** Reads what [toJSON] gives, here or in a quantity, angle or point class. */
		// slot: static
		public fun fromJSON(json: String): Quantity {
			val reader = AmountReader(json, "Quantity")
			val fields = JsonReader(reader, listOf("value"), listOf("unit") + OPTIONAL_KEYS).readFields()
			// Only an uncertain plain number is stored without a unit.
			if ("unit" !in fields && "uncertainty" !in fields) reader.fail("the unit is missing")
			val (amount, spread) = listOf("value", "uncertainty").map { reader.readBareAmount(fields[it] ?: "0") }
			requireNotNegative(reader, spread)
			val precision = fields["precision"]
			if (!Regex("""-\d{1,3}|[1-4]?\d|50""").matches(precision ?: "1")) reader.fail("its precision is no number of digits")
			return Quantity(
				finiteUnlessSaid(reader, amount),
				readStoredUnit(reader, fields["unit"].orEmpty()),
				Accuracy(abs(finiteUnlessSaid(reader, spread)), precision?.toInt()),
			)
		}
	}
}

public operator fun Double.times(quantity: Quantity): Quantity = quantity * this
public operator fun Int.times(quantity: Quantity): Quantity = quantity * this
public operator fun Long.times(quantity: Quantity): Quantity = quantity * this

public operator fun Double.div(quantity: Quantity): Quantity = Quantity.of(this, "") / quantity
public operator fun Int.div(quantity: Quantity): Quantity = toDouble() / quantity
public operator fun Long.div(quantity: Quantity): Quantity = toDouble() / quantity

public fun abs(x: Quantity): Quantity = x.abs()
public fun sqrt(x: Quantity): Quantity = x.sqrt()
// slot: serializer
