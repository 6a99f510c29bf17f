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
 */
// slot: annotation
public class Quantity private constructor(
	/** In its own [unit]. */
	public val amount: Double,
	private val expression: UnitExpression,
	/** Whether it came from a point, which a unit without an offset, such as K, does not show. */
	private val wasPoint: Boolean = false,
) : Comparable<Quantity> {
	public val unit: String get() = expression.symbol

	public val dimension: Dimension get() = expression.dimension

	/** Whether its unit is an offset scale. */
	public val isPoint: Boolean get() = expression.zero != null

	private val isPlace: Boolean get() = isPoint || wasPoint

	/** The sum, in this unit. A point plus a difference is a point. */
	public operator fun plus(other: Quantity): Quantity {
		requireDimension(other.expression) { "add $other to $this" }
		if ((isPoint && other.isPlace) || (isPlace && other.isPoint)) {
			throw DimensionException("Cannot add $other to $this: both are points on a scale")
		}
		if (other.isPoint || (other.wasPoint && expression.isDifference)) return other + this
		return Quantity(amount + other.scaledTo(expression), expression, wasPoint != other.wasPoint)
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	public operator fun minus(other: Quantity): Quantity {
		requireDimension(other.expression) { "subtract $other from $this" }
		if (!other.isPoint && !(isPlace && other.wasPoint)) return withAmount(amount - other.scaledTo(expression))
		val unit = if (UnitTable.hasScale(dimension)) expression.asDifference() else expression
		return Quantity(amount - other.amountIn(expression), unit)
	}

	public operator fun unaryMinus(): Quantity = this * -1.0

	/** The product. A unit of [other] is converted where this has one of the same dimension. */
	public operator fun times(other: Quantity): Quantity = combine(other, 1)

	public operator fun times(factor: Double): Quantity = scalable().withAmount(amount * factor)
	public operator fun times(factor: Int): Quantity = this * factor.toDouble()
	public operator fun times(factor: Long): Quantity = this * factor.toDouble()

	/** The quotient. A unit of [other] is converted where this has one of the same dimension. */
	public operator fun div(other: Quantity): Quantity = combine(other, -1)

	public operator fun div(divisor: Double): Quantity = scalable().withAmount(amount / divisor)
	public operator fun div(divisor: Int): Quantity = this / divisor.toDouble()
	public operator fun div(divisor: Long): Quantity = this / divisor.toDouble()

	/** The [exponent] is from -99 to 99. */
	public fun pow(exponent: Int): Quantity {
		require(exponent in -99..99) { "The exponent must be from -99 to 99, not $exponent" }
		val unit = UnitExpression.ofProduct(scalable().expression.powers.map { (term, own) -> term to own * exponent })
		val power = (1..abs(exponent)).fold(1.0) { product, _ -> product * amount }
		return Quantity(if (exponent < 0) 1 / power else power, unit)
	}

	public fun inverse(): Quantity = pow(-1)

	/** In SI base units, unless each of its own has an even exponent. */
	public fun sqrt(): Quantity {
		if (dimension.exponents.values.any { it % 2 != 0 }) {
			throw DimensionException("Cannot take the square root of $this: $dimension is no square")
		}
		if (expression.powers.any { it.second % 2 != 0 }) return inBaseUnits().sqrt()
		val unit = UnitExpression.ofProduct(expression.powers.map { (term, own) -> term to own / 2 })
		return Quantity(sqrt(amount), unit)
	}

	public fun abs(): Quantity = scalable().withAmount(abs(amount))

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
		requireDimension(other.expression) { "compare $this with $other" }
		if (mixesRoles(other.expression)) {
			throw DimensionException("Cannot compare $this with $other: one is a point, and the other a difference")
		}
		if (!amount.isFinite() || !other.amount.isFinite()) return compareDoubles(amount, other.amount)
		return position().compareTo(other.position())
	}

	/** Holds across the units of one dimension. */
	override fun equals(other: Any?): Boolean =
		other is Quantity && dimension == other.dimension && !mixesRoles(other.expression) && compareTo(other) == 0

	override fun hashCode(): Int =
		31 * dimension.hashCode() + (if (amount.isFinite()) position().toDouble() else amount).hashCode()

	/** The amount in a [unit] expression. */
	public fun toDouble(unit: String): Double = amountIn(readUnit(unit))

	/** The same quantity in a [unit] expression. */
	public fun convertTo(unit: String): Quantity = convertTo(readUnit(unit))

	/** The same quantity in SI base units. */
	public fun inBaseUnits(): Quantity {
		val powers = dimension.exponents.map { (base, exponent) ->
			checkNotNull(UnitTable.find(symbolKey(UnitTable.bases[Dimension.BASES.indexOf(base)]))) to exponent
		}
		return convertTo(UnitExpression.ofProduct(powers))
	}

	/** The same quantity with its units cancelled, and in a unit with a name where it has one: 1 kg·m/s² is 1 N. */
	public fun simplify(): Quantity = convertTo(simplestUnit(expression))

	/** The shortest decimal that reads back as the amount, and the unit. The text does not depend on the locale. */
	override fun toString(): String = format()

	/** The amount in a [unit] expression, or else in its own. Without a count of digits, it has as few as read back. */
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
			return withExpression(shown.expression, writeAmount(shown.amount, style), style, useName)
		}
		val parts = units.map { convertTo(it).expression }
		// `5′ 11″` would not be read back, since it could be a length.
		val named = parts.firstOrNull()?.takeIf { it.symbol == "′" }
		return style.writeSeveralUnits(parts, unit != null, { digitsOfAmount(amountIn(it), style) }, amount) { part, number ->
			withExpression(part, number, style, useName || part === named)
		}
	}

	/** A JSON object that [fromJSON] reads back as the same amount and unit. */
	public fun toJSON(): String = writeJson(toFields())

	internal fun toFields(): Map<String, String> =
		mapOf("value" to floatToText(amount), "unit" to unit)

	/** For a class of differences, which a point must not pass for. */
	internal fun differenceIn(unit: String): Double =
		if (isPoint) throw DimensionException("$this is a point on a scale, not a difference") else toDouble(unit)

	/** For a class of points, which a difference must not pass for. */
	internal fun positionIn(unit: String): Double =
		if (expression.isDifference) throw DimensionException("$this is a difference, not a point") else toDouble(unit)

	private fun withAmount(amount: Double): Quantity = Quantity(amount, expression, wasPoint)

	/** How far it lies from the origin, in coherent SI units. */
	private fun position(): ExactFraction =
		(shortestDecimalOf(amount).toFraction() * expression.size).let { expression.zero?.plus(it) ?: it }

	private fun convertTo(target: UnitExpression): Quantity =
		Quantity(amountIn(target), if (expression.isDifference) target.asDifference() else target, isPlace)

	private fun amountIn(target: UnitExpression): Double {
		requireDimension(target) { "convert $this to ${target.symbol}" }
		if (mixesRoles(target)) {
			throw DimensionException(
				"Cannot relate $this to ${target.symbol}: one is a point, and the other a difference",
			)
		}
		if (!amount.isFinite() || (!isPoint && target.zero == null)) return scaledTo(target)
		return (position().let { position -> target.zero?.let { position - it } ?: position } / target.size).toDouble()
	}

	private fun scaledTo(target: UnitExpression): Double {
		val (top, bottom) = expression.rough
		val quick = scaleIfExact(amount, top * target.rough[1], bottom * target.rough[0])
		return if (quick.isNaN()) scale(amount, expression.size / target.size) else quick
	}

	private fun mixesRoles(other: UnitExpression): Boolean =
		(isPoint && other.isDifference) || (expression.isDifference && other.zero != null)

	private inline fun requireDimension(other: UnitExpression, action: () -> String) {
		if (dimension != other.dimension) {
			throw DimensionException("Cannot ${action()}: $dimension is not ${other.dimension}")
		}
	}

	private fun scalable(): Quantity =
		if (isPoint) throw DimensionException("Cannot scale $this, which is a point on a scale: convert it first")
		else Quantity(amount, expression)

	private fun combine(other: Quantity, power: Int): Quantity {
		val powers = scalable().expression.powers.toMutableList()
		var factor = ExactFraction.ONE
		for ((term, exponent) in other.scalable().expression.powers) {
			val same = powers.indexOfFirst { it.first.symbol == term.symbol }
			val match = if (same >= 0) same else powers.indexOfFirst { it.first.dimension == term.dimension }
			if (match < 0) {
				powers.add(term to exponent * power)
			} else {
				val (own, ownExponent) = powers[match]
				powers[match] = own to ownExponent + exponent * power
				factor *= (term.size / own.size).pow(exponent * power)
			}
		}
		val unit = UnitExpression.ofProduct(powers)
		val product = if (power > 0) amount * other.amount else amount / other.amount
		val isScaling = other.expression.powers.isEmpty() || (expression.powers.isEmpty() && power > 0)
		// What is left may be nothing, or one unit such as %.
		val isSimple = unit.powers.size <= 1 && unit.powers.all { it.second == 1 }
		if (isScaling || isSimple || !unit.dimension.isDimensionless) {
			return Quantity(scale(product, factor), unit)
		}
		// A ratio such as l/cm^3 is a plain number. Rounding it only once keeps a whole one whole.
		if (product == 0.0 || !product.isFinite()) return of(product, "")
		val (left, right) = listOf(amount, other.amount).map { shortestDecimalOf(abs(it)).toFraction() }
		val ratio = (left * right.pow(power) * factor * unit.size).toDouble()
		return of(if (product < 0) -ratio else ratio, "")
	}

	public companion object {
		internal val JSON_KEYS: List<String> = listOf("value", "unit")

		/** That [amount] of a [unit] expression, such as `m/s^2`. An unreadable one throws [NumberFormatException]. */
		public fun of(amount: Double, unit: String): Quantity = Quantity(amount, readUnit(unit))

		public fun of(amount: Int, unit: String): Quantity = of(amount.toDouble(), unit)
		public fun of(amount: Long, unit: String): Quantity = of(amount.toDouble(), unit)

		/** For a class of points. */
		internal fun ofPosition(amount: Double, unit: String): Quantity = Quantity(amount, readUnit(unit), true)

		/** Reads an amount and a unit expression, as people write them. Anything else throws [NumberFormatException]. */
		public fun parse(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): Quantity {
			val short = if (decimalSeparator == '.' && groupSeparator == null) shortDecimalIn(text) else null
			val seen = short?.let { RecentUnits.byEnding[it.rest] }
			if (seen != null) return Quantity(short.digits / short.scale, seen)

			val reader = AmountReader(text, "Quantity", decimalSeparator, groupSeparator)
			val (amount, unit) = readAmountAndUnit(reader)
			if (short != null && symbolKey(short.rest) == amount.rest) RecentUnits.byEnding.remember(short.rest, unit)
			return Quantity(finiteUnlessSaid(reader, amount), unit)
		}

		/** As [parse], but null for a text that cannot be read. */
		public fun parseOrNull(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): Quantity? =
			parsedOrNull { parse(text, decimalSeparator, groupSeparator) }

		/** Reads what [toJSON] gives, here or in any class with units. */
		public fun fromJSON(json: String): Quantity {
			val reader = AmountReader(json, "Quantity")
			val fields = JsonReader(reader, JSON_KEYS).readFields()
			val amount = finiteUnlessSaid(reader, reader.readBareAmount(fields.getValue("value")))
			val unit = UnitParser(reader.normalize(fields.getValue("unit")), UnitTable, isStored = true, fail = reader::fail)
			return Quantity(amount, unit.parse())
		}

		private fun scale(amount: Double, factor: ExactFraction): Double =
			if (amount == 0.0 || !amount.isFinite() || factor.compareTo(ExactFraction.ONE) == 0) amount
			else (shortestDecimalOf(amount).toFraction() * factor).toDouble()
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
