package fixity

/** What a [Quantity] measures, as powers of the base dimensions. Angle is one of them. */
public class Dimension internal constructor(vararg powers: Pair<String, Int>) {
	/** The exponent of each base dimension that it has. */
	public val exponents: Map<String, Int> = BASES
		.associateWith { base -> powers.sumOf { if (it.first == base) it.second else 0 } }
		.filterValues { it != 0 }

	public val isDimensionless: Boolean get() = exponents.isEmpty()

	public operator fun times(other: Dimension): Dimension =
		Dimension(*(exponents.toList() + other.exponents.toList()).toTypedArray())

	public operator fun div(other: Dimension): Dimension = this * other.pow(-1)

	public fun pow(exponent: Int): Dimension =
		Dimension(*exponents.map { (base, own) -> base to own * exponent }.toTypedArray())

	override fun equals(other: Any?): Boolean = other is Dimension && exponents == other.exponents

	override fun hashCode(): Int = exponents.hashCode()

	/** The names of the bases in the form `a·b/c^2`. */
	override fun toString(): String {
		if (isDimensionless) return "dimensionless"
		val (above, below) = listOf(1, -1).map { side ->
			exponents.filterValues { it * side > 0 }
				.map { (base, own) -> if (own == side) base else "$base^${own * side}" }
		}
		val divisor = if (below.size > 1) below.joinToString("·", "/(", ")") else below.joinToString("") { "/$it" }
		return above.joinToString("·").ifEmpty { "1" } + divisor
	}

	public companion object {
		internal val BASES: List<String> = listOf(
			// slot: bases
		)

		/** That of a plain number. */
		// slot: none
		public val NONE: Dimension = Dimension()

		/** That of a [unit] expression. */
		// slot: static
		public fun of(unit: String): Dimension = readUnit(unit).dimension
	}
}
