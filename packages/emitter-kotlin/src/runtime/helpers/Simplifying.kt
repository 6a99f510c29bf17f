package fixity

/** The two units in a name such as `milliampere hour`, or else the unit itself. */
private fun factorsOfName(term: UnitTerm): List<UnitTerm> {
	val words = term.name.split(' ')
	val factors = words.mapNotNull { UnitTable.find(it) }.filter { it.zero == null }
	val product = UnitExpression(factors.map { it to 1 })
	return if (words.size == 2 && factors.size == 2 && term.measuresAs(product.size, product.dimension)) factors else listOf(term)
}

/** Each dimension keeps the first unit that it has, but two divisors stay apart, as in `mi/(h·s)`. */
private fun cancelled(powers: List<Pair<UnitTerm, Int>>): UnitExpression {
	val merged = mutableListOf<Pair<UnitTerm, Int>>()
	for ((term, exponent) in powers) {
		for (factor in factorsOfName(term)) {
			val at = merged.indexOfFirst { (own, before) ->
				own.symbol == factor.symbol || (own.dimension == factor.dimension && (before > 0 || exponent > 0))
			}
			if (at < 0) merged.add(factor to exponent) else merged[at] = merged[at].first to merged[at].second + exponent
		}
	}
	return UnitExpression.ofProduct(merged)
}

/** The unit with the fewest parts for an amount of this [unit]. */
internal fun simplestUnit(unit: UnitExpression): UnitExpression {
	if (unit.single != null && unit.powers.size <= 1) return unit
	val product = cancelled(unit.powers)
	if (product.powers.size <= 1) return product
	if (product.dimension.isDimensionless) return UnitExpression(emptyList())
	val derived = UnitTable.derivedUnits.find { UnitTable.find(it)?.dimension == product.dimension }
	val (first, second) = product.powers.map { it.first.name }
	val joined = if (product.powers.size == 2) listOf("$first $second", "$second $first") else emptyList()
	val prefixed = if (derived == null) emptyList() else TakenPrefixes.SI.all.filter { it.exponent % 3 == 0 }.map { it.name + derived }
	val named = (joined + prefixed).mapNotNull(UnitTable::find).find { it.measuresAs(product.size, product.dimension) }
		?: derived?.let(UnitTable::find)
	return if (named == null || named.symbol.any { it in "·/^" }) product else UnitExpression.of(named)
}
