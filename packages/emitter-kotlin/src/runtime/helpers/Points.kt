package fixity

/** An amount on an offset scale is a point. So is one that [wasPoint] before it was converted: 20 °C as 293.15 K. */
internal fun countsAsPoint(unit: UnitExpression, wasPoint: Boolean): Boolean = unit.zero != null || wasPoint

/** Whether one is on a scale and the other a difference, as `°C` and `Δ°C` are. */
internal fun mixesRoles(own: UnitExpression, other: UnitExpression): Boolean =
	(own.zero != null && other.isDifference) || (own.isDifference && other.zero != null)

internal fun areComparable(own: UnitExpression, other: UnitExpression): Boolean =
	own.dimension == other.dimension && !mixesRoles(own, other)

internal inline fun requireOneRole(own: UnitExpression, other: UnitExpression, action: () -> String) {
	if (mixesRoles(own, other)) throw DimensionException("Cannot ${action()}: one is a point, and the other a difference")
}

internal fun requireConvertible(quantity: Any, own: UnitExpression, target: UnitExpression) {
	requireDimension(own, target) { "convert $quantity to ${target.symbol}" }
	requireOneRole(own, target) { "relate $quantity to ${target.symbol}" }
}

internal fun requireScalable(quantity: Any, unit: UnitExpression) {
	if (unit.zero != null) throw DimensionException("Cannot scale $quantity, which is a point on a scale: convert it first")
}

/** Two points have no sum, unless both have left their scales. */
internal inline fun requireAddable(
	own: UnitExpression,
	wasPoint: Boolean,
	other: UnitExpression,
	otherWasPoint: Boolean,
	action: () -> String,
) {
	val hasScale = own.zero != null || other.zero != null
	if (hasScale && countsAsPoint(own, wasPoint) && countsAsPoint(other, otherWasPoint)) {
		throw DimensionException("Cannot ${action()}: both are points on a scale")
	}
}

/** A sum is in the unit of its point, even if that is on the right: 5 Δ°F + 20 °C is in °C. */
internal fun sumTakesOtherUnit(own: UnitExpression, other: UnitExpression, otherWasPoint: Boolean): Boolean =
	other.zero != null || (otherWasPoint && own.isDifference)

/** Off a scale, a point plus an amount is still a point, and two points add up to a plain amount. */
internal fun sumWasPoint(wasPoint: Boolean, otherWasPoint: Boolean): Boolean = wasPoint != otherWasPoint

/** Whether it is a point minus a point, as 30 °C - 20 °C is. In 30 °C - 20 K, the kelvins are a difference. */
internal fun subtractsPoint(own: UnitExpression, wasPoint: Boolean, other: UnitExpression, otherWasPoint: Boolean): Boolean =
	other.zero != null || (otherWasPoint && countsAsPoint(own, wasPoint))

/** The unit of a point minus a point: `Δ°C` for `°C`. A dimension without scales needs no mark. */
internal fun differenceUnitOf(unit: UnitExpression): UnitExpression =
	if (UnitTable.hasScale(unit.dimension)) unit.asDifference() else unit

/** A difference stays one: 5 Δ°C converted to `K` is in `ΔK`. */
internal fun convertedUnitOf(own: UnitExpression, target: UnitExpression): UnitExpression =
	if (own.isDifference) target.asDifference() else target

/** How far an [amount] of a [unit] lies from the origin, in coherent SI units: 293.15 for 20 °C. */
internal fun positionOf(amount: ExactFraction, unit: UnitExpression): ExactFraction =
	(amount * unit.size).let { unit.zero?.plus(it) ?: it }

/** The reverse of [positionOf]. */
internal fun amountAt(position: ExactFraction, unit: UnitExpression): ExactFraction =
	(unit.zero?.let { position - it } ?: position) / unit.size
