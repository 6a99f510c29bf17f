package fixity

internal inline fun requireDimension(own: UnitExpression, other: UnitExpression, action: () -> String) {
	if (own.dimension != other.dimension) {
		throw DimensionException("Cannot ${action()}: ${own.dimension} is not ${other.dimension}")
	}
}

/** Whether a [dimension] has nothing but angles, which the SI counts as no dimension. */
internal fun hasOnlyAngles(dimension: Dimension): Boolean = dimension.exponents.keys.all { it == "angle" }

internal fun requireSquare(quantity: Any, dimension: Dimension) {
	if (dimension.exponents.values.any { it % 2 != 0 }) {
		throw DimensionException("Cannot take the square root of $quantity: $dimension is no square")
	}
}

/** With [isCgs], centimeters and grams stand for meters and kilograms. */
internal fun unitInBases(dimension: Dimension, isCgs: Boolean = false): UnitExpression {
	val spellings = if (isCgs) UnitTable.cgsBases else UnitTable.bases
	val powers = dimension.exponents.map { (base, exponent) ->
		checkNotNull(UnitTable.find(symbolKey(spellings[Dimension.BASES.indexOf(base)]))) to exponent
	}
	return UnitExpression.ofProduct(powers)
}

/** The [unit] to the power `top / bottom`, or null unless its exponents stay whole. */
internal fun raisedUnit(unit: UnitExpression, top: Int, bottom: Int = 1): UnitExpression? =
	if (unit.powers.any { it.second * top % bottom != 0 }) null
	else UnitExpression.ofProduct(unit.powers.map { (term, own) -> term to own * top / bottom })

/** The [factor] brings the product of two amounts into the [unit]. It [isPlain] where a ratio such as l/cm^3 became a number. */
internal class ProductUnit(val unit: UnitExpression, val factor: ExactFraction, val isPlain: Boolean)

/** That of [left] times [right] to a [power] of 1 or -1. With [isExact], the factor has no π in it. */
internal fun unitOfProduct(left: UnitExpression, right: UnitExpression, power: Int, isExact: Boolean = false): ProductUnit {
	val powers = left.powers.toMutableList()
	var factor = ExactFraction.ONE
	for ((term, exponent) in right.powers) {
		val same = powers.indexOfFirst { it.first.symbol == term.symbol }
		val match = if (same >= 0) same else {
			powers.indexOfFirst { (own, _) -> own.dimension == term.dimension && (!isExact || own.piPower == term.piPower) }
		}
		if (match < 0) {
			powers.add(term to exponent * power)
		} else {
			val (own, ownExponent) = powers[match]
			powers[match] = own to ownExponent + exponent * power
			factor *= (term.size / own.size).pow(exponent * power)
		}
	}
	val unit = UnitExpression.ofProduct(powers)
	val isScaling = right.powers.isEmpty() || (left.powers.isEmpty() && power > 0)
	// What is left may be nothing, or one unit such as %.
	val isSimple = unit.powers.size <= 1 && unit.powers.all { it.second == 1 }
	val isPlain = !isScaling && !isSimple && unit.dimension.isDimensionless && (!isExact || unit.piPower == 0)
	return if (isPlain) ProductUnit(UnitExpression(emptyList()), factor * unit.size, true) else ProductUnit(unit, factor, false)
}
