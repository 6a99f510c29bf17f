package fixity

/**
 * An exact amount of any unit, whose dimension is checked at run time. Mixing dimensions throws [DimensionException].
 *
 * The amount is a fraction, so 0.1 m + 0.2 m is 0.3 m. Its numerator and its denominator may have 5,000 digits each,
 * and a result past that throws [IllegalArgumentException]. What is no fraction, as a root or a multiple of π, takes a
 * number of significant `digits` from 1 to 1,000.
 *
 * On an offset scale such as `°C` it is a point, which cannot be scaled or added to another.
 */
// slot: annotation
public class PreciseQuantity private constructor(
	amount: ExactFraction,
	private val expression: UnitExpression,
	/** Whether it came from a point, which a unit without an offset, such as K, does not show. */
	private val wasPoint: Boolean = false,
) : Comparable<PreciseQuantity> {
	private val fraction: ExactFraction = requireNotNull(inLowestTerms(amount)) { TOO_LARGE }

	/** In its own [unit], as a decimal if 1,000 digits hold it, and else as a fraction such as `1/3`. */
	public val amount: String get() = writeFraction(fraction, NumberStyle())

	public val unit: String get() = expression.symbol

	public val dimension: Dimension get() = expression.dimension

	/** Whether its unit is an offset scale. */
	public val isPoint: Boolean get() = expression.zero != null

	/** Whether it has no dimension, not even an angle. */
	public val isScalar: Boolean get() = dimension.isDimensionless

	/** Whether it has no dimension but angles, which the SI counts as none. */
	public val isScalarSI: Boolean get() = hasOnlyAngles(dimension)

	/** The sum, in this unit. A point plus a difference is a point. */
	public operator fun plus(other: PreciseQuantity): PreciseQuantity {
		requireDimension(expression, other.expression) { "add $other to $this" }
		requireAddable(expression, wasPoint, other.expression, other.wasPoint) { "add $other to $this" }
		if (sumTakesOtherUnit(expression, other.expression, other.wasPoint)) return other + this
		return PreciseQuantity(fraction + other.scaledTo(expression), expression, sumWasPoint(wasPoint, other.wasPoint))
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	public operator fun minus(other: PreciseQuantity): PreciseQuantity {
		requireDimension(expression, other.expression) { "subtract $other from $this" }
		if (!subtractsPoint(expression, wasPoint, other.expression, other.wasPoint)) {
			return withAmount(fraction - other.scaledTo(expression))
		}
		return PreciseQuantity(fraction - other.amountIn(expression), differenceUnitOf(expression))
	}

	public operator fun unaryMinus(): PreciseQuantity = this * -1

	/** The product. A unit of [other] is converted where this has one of the same dimension, and that is exact. */
	public operator fun times(other: PreciseQuantity): PreciseQuantity = combine(other, 1)

	public operator fun times(factor: Double): PreciseQuantity = scaled(exactOf(factor))
	public operator fun times(factor: Int): PreciseQuantity = this * factor.toLong()
	public operator fun times(factor: Long): PreciseQuantity = scaled(ExactFraction.of("$factor"))

	/** The quotient. A division by zero throws [ArithmeticException]. */
	public operator fun div(other: PreciseQuantity): PreciseQuantity = combine(other, -1)

	public operator fun div(divisor: Double): PreciseQuantity = scaled(powerOf(exactOf(divisor), -1))
	public operator fun div(divisor: Int): PreciseQuantity = this / divisor.toLong()
	public operator fun div(divisor: Long): PreciseQuantity = scaled(powerOf(ExactFraction.of("$divisor"), -1))

	/** The [exponent] is from -99 to 99. */
	public fun pow(exponent: Int): PreciseQuantity {
		require(exponent in -99..99) { "The exponent must be from -99 to 99, not $exponent" }
		requireScalable(this, expression)
		require(!isPowerTooLarge(fraction, exponent)) { TOO_LARGE }
		val unit = checkNotNull(raisedUnit(expression, exponent))
		return PreciseQuantity(powerOf(fraction, exponent), unit)
	}

	public fun inverse(): PreciseQuantity = pow(-1)

	/** To that many significant [digits]. It is in SI base units, unless each of its own has an even exponent. */
	public fun sqrt(digits: Int): PreciseQuantity {
		requireDigits(digits)
		requireSquare(this, dimension)
		val source = if (raisedUnit(expression, 1, 2) == null) unitInBases(dimension) else expression
		val square = amountIn(source, digits + 20)
		require(square.sign >= 0) { "Cannot take the square root of $this: it is negative" }
		return PreciseQuantity(if (square.sign == 0) square else rootOf(square, 2, digits), checkNotNull(raisedUnit(source, 1, 2)))
	}

	public fun abs(): PreciseQuantity = this * if (fraction.sign < 0) -1 else 1

	/** Rounds down to a whole amount of its unit. */
	public fun floor(): PreciseQuantity = roundedToward(-1)

	/** Rounds up to a whole amount of its unit. */
	public fun ceil(): PreciseQuantity = roundedToward(1)

	/** Rounds toward zero to a whole amount of its unit. */
	public fun truncate(): PreciseQuantity = roundedToward(0)

	/** Rounds to a whole amount of its unit, ties away from zero. */
	public fun round(): PreciseQuantity = withAmount(ExactFraction(fraction.round()))

	/** Holds across the units of one dimension, and is exact even through π. */
	override fun compareTo(other: PreciseQuantity): Int {
		requireDimension(expression, other.expression) { "compare $this with $other" }
		requireOneRole(expression, other.expression) { "compare $this with $other" }
		val (own, its) = position() to other.position()
		val power = expression.piPower - other.expression.piPower
		if (power == 0 || own.sign * its.sign <= 0) return own.compareTo(its)
		// No fraction is a power of π, so some digit tells them apart.
		return own.sign * generateSequence(40) { it * 2 }
			.map { withTruePi(own / its, power, it).compareTo(ExactFraction.ONE) }
			.first { it != 0 }
	}

	/** Holds across the units of one dimension. */
	override fun equals(other: Any?): Boolean =
		other is PreciseQuantity && areComparable(expression, other.expression) && compareTo(other) == 0

	override fun hashCode(): Int = 31 * dimension.hashCode() + position().toDouble().hashCode()

	/** The nearest Double to the amount in a [unit] expression. */
	public fun toDouble(unit: String): Double = amountIn(readUnit(unit), 40).toDouble()

	/** The same quantity in a [unit] expression. Only a conversion through π needs [digits], and is rounded to them. */
	// slot: overloads
	public fun convertTo(unit: String, digits: Int? = null): PreciseQuantity = converted(readUnit(unit), digits)

	/** The same quantity in SI base units. */
	// slot: overloads
	public fun inBaseUnits(digits: Int? = null): PreciseQuantity = converted(unitInBases(dimension), digits)

	/** The same, but in centimeters and grams. */
	// slot: overloads
	public fun inCgs(digits: Int? = null): PreciseQuantity = converted(unitInBases(dimension, isCgs = true), digits)

	/** The same quantity with its units cancelled, and in a unit with a name where it has one: 1 kg·m/s² is 1 N. */
	// slot: overloads
	public fun simplify(digits: Int? = null): PreciseQuantity = converted(simplestUnit(expression), digits)

	/** The exact [amount] and the unit. The text does not depend on the locale. */
	override fun toString(): String = format()

	/** The amount in a [unit] expression, or else in its own. It is exact, unless you give a count of up to 1,000 digits. */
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
	): String {
		val style = NumberStyle(
			decimals, significantDigits, decimalSeparator, groupSeparator, notation, maxSignificantDigits, typographic, 1000,
		)
		if (unit == null) return withExpression(expression, writeFraction(fraction, style), style, useName)
		val target = readUnit(unit)
		val count = decimals?.plus(maxOf(amountIn(target, 1).magnitude(), 0)) ?: significantDigits ?: maxSignificantDigits
		val amount = amountIn(target, count?.plus(20))
		val number = writeFraction(inLowestTerms(amount) ?: amount, style)
		return withExpression(convertedUnitOf(expression, target), number, style, useName)
	}

	/** A JSON object that [fromJSON] reads back as the same amount and unit. */
	public fun toJSON(): String = writeJson(toFields())

	internal fun toFields(): Map<String, String> = mapOf("value" to amount, "unit" to unit)

	private fun withAmount(amount: ExactFraction): PreciseQuantity = PreciseQuantity(amount, expression, wasPoint)

	private fun roundedToward(side: Int): PreciseQuantity {
		val truncated = ExactFraction(fraction.numerator / fraction.denominator)
		return withAmount(if (fraction.compareTo(truncated) == side) truncated + ExactFraction.of("$side") else truncated)
	}

	private fun scaled(factor: ExactFraction): PreciseQuantity {
		requireScalable(this, expression)
		return PreciseQuantity(fraction * factor, expression)
	}

	private fun position(): ExactFraction = positionOf(fraction, expression)

	private fun converted(target: UnitExpression, digits: Int?): PreciseQuantity {
		requireDigits(digits)
		return PreciseQuantity(amountIn(target, digits), convertedUnitOf(expression, target), countsAsPoint(expression, wasPoint))
	}

	private fun amountIn(target: UnitExpression, digits: Int? = null): ExactFraction {
		requireConvertible(this, expression, target)
		return withPiSettled(amountAt(position(), target), target, digits)
	}

	private fun scaledTo(target: UnitExpression): ExactFraction =
		withPiSettled(fraction * expression.size / target.size, target, null)

	/** For an [amount] of the [target] that comes from the sizes in the table, where π is a fraction. */
	private fun withPiSettled(amount: ExactFraction, target: UnitExpression, digits: Int?): ExactFraction =
		roundedThroughPi(amount, expression.piPower - target.piPower, digits) { "convert $this to ${target.symbol}" }

	private fun combine(other: PreciseQuantity, power: Int): PreciseQuantity {
		requireScalable(this, expression)
		requireScalable(other, other.expression)
		val product = unitOfProduct(expression, other.expression, power, isExact = true)
		return PreciseQuantity(fraction * powerOf(other.fraction, power) * product.factor, product.unit)
	}

	public companion object {
		internal val JSON_KEYS: List<String> = listOf("value", "unit")

		private const val TOO_LARGE = "The result is too large: $PAST_THE_LIMIT"

		/** That [amount] of a [unit] expression, as a decimal or a fraction. An unreadable one throws [NumberFormatException]. */
		// slot: static
		public fun of(amount: String, unit: String): PreciseQuantity =
			PreciseQuantity(readBareFraction(AmountReader(amount, "PreciseQuantity"), amount), readUnit(unit))

		/** The [amount] counts as the decimal that it prints as. */
		// slot: static
		public fun of(amount: Double, unit: String): PreciseQuantity = PreciseQuantity(exactOf(amount), readUnit(unit))

		// slot: static
		public fun of(amount: Int, unit: String): PreciseQuantity = of("$amount", unit)
		// slot: static
		public fun of(amount: Long, unit: String): PreciseQuantity = of("$amount", unit)

		/** A physical constant by its [name], without its uncertainty. One that has π in it needs [digits]. */
		// slot: static
		// slot: overloads
		public fun constant(name: String, digits: Int? = null): PreciseQuantity {
			requireDigits(digits)
			val found = constantNamed(name)
			return PreciseQuantity(roundedThroughPi(found.amount, found.piPower, digits) { "give the $name" }, readUnit(found.unit))
		}

		/** Reads an amount and a unit expression, as people write them. Anything else throws [NumberFormatException]. */
		// slot: static
		// slot: overloads
		public fun parse(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): PreciseQuantity {
			val (amount, unit) = readPrecise(AmountReader(text, "PreciseQuantity", decimalSeparator, groupSeparator))
			return PreciseQuantity(amount, unit)
		}

		/** As [parse], but null for a text that cannot be read. */
		// slot: static
		// slot: overloads
		public fun parseOrNull(text: String, decimalSeparator: Char = '.', groupSeparator: Char? = null): PreciseQuantity? =
			parsedOrNull { parse(text, decimalSeparator, groupSeparator) }

		/** Reads what [toJSON] gives, here or in an exact quantity, angle or point class. */
		// slot: static
		public fun fromJSON(json: String): PreciseQuantity {
			val reader = AmountReader(json, "PreciseQuantity")
			val fields = JsonReader(reader, JSON_KEYS).readFields()
			val amount = readBareFraction(reader, fields.getValue("value"))
			return PreciseQuantity(amount, readStoredUnit(reader, fields.getValue("unit")))
		}

		private fun requireDigits(digits: Int?) =
			require(digits == null || digits in 1..1000) { "digits must be from 1 to 1000, not $digits" }

		private fun exactOf(number: Double): ExactFraction {
			require(number.isFinite()) { "$number is no fraction" }
			return shortestDecimalOf(number).toFraction()
		}

		private fun powerOf(base: ExactFraction, exponent: Int): ExactFraction =
			if (base.sign == 0 && exponent < 0) throw ArithmeticException("Division by zero") else base.pow(exponent)

		private inline fun roundedThroughPi(amount: ExactFraction, power: Int, digits: Int?, action: () -> String): ExactFraction {
			if (power == 0 || amount.sign == 0) return amount
			require(digits != null) { "Cannot ${action()} exactly, since that takes π: give a number of digits" }
			return withTruePi(amount, power, digits)
		}
	}
}

public operator fun Double.times(quantity: PreciseQuantity): PreciseQuantity = quantity * this
public operator fun Int.times(quantity: PreciseQuantity): PreciseQuantity = quantity * this
public operator fun Long.times(quantity: PreciseQuantity): PreciseQuantity = quantity * this

public operator fun Double.div(quantity: PreciseQuantity): PreciseQuantity = PreciseQuantity.of(this, "") / quantity
public operator fun Int.div(quantity: PreciseQuantity): PreciseQuantity = toLong() / quantity
public operator fun Long.div(quantity: PreciseQuantity): PreciseQuantity = PreciseQuantity.of(this, "") / quantity

public fun abs(x: PreciseQuantity): PreciseQuantity = x.abs()
// slot: serializer
