package fixity

import kotlin.math.abs

/** One named unit within an expression. Only an offset scale has a [zero]. */
internal class UnitTerm(
	val symbol: String,
	val name: String,
	val plural: String,
	val size: ExactFraction,
	/** Its size has [NEARLY_PI] to this power in it. */
	val piPower: Int,
	val dimension: Dimension,
	val zero: ExactFraction? = null,
) {
	val isDifference: Boolean get() = symbol.startsWith('Δ')

	/** A multiple such as `100 K` has no zero, and could not be read with the mark. */
	fun asDifference(): UnitTerm = when {
		isDifference || symbol.first() in '0'..'9' -> this
		else -> UnitTerm("Δ$symbol", "Δ$symbol", "Δ$symbol", size, piPower, dimension)
	}

	fun withSymbol(symbol: String): UnitTerm = UnitTerm(symbol, name, plural, size, piPower, dimension, zero)

	fun measuresAs(size: ExactFraction, dimension: Dimension): Boolean =
		this.dimension == dimension && this.size.compareTo(size) == 0
}

/** Every size has the same digits of π, so they cancel exactly. */
internal const val NEARLY_PI = "2646693125139304345/842468587426513207"

internal fun loneTermOf(powers: List<Pair<UnitTerm, Int>>): UnitTerm? = powers.singleOrNull()?.takeIf { it.second == 1 }?.first

/**
 * A product of powers of units. [whole] is set if it has a name of its own, as `mph` has. [written] is the text to keep
 * as its symbol.
 */
internal class UnitExpression(
	val powers: List<Pair<UnitTerm, Int>>,
	private val whole: UnitTerm? = null,
	private val written: String? = null,
) : SizedUnit {
	override val size = powers.fold(ExactFraction.ONE) { size, (term, exponent) -> size * term.size.pow(exponent) }
	val dimension = powers.fold(Dimension.NONE) { all, (term, exponent) -> all * term.dimension.pow(exponent) }
	val symbol: String = written ?: whole?.symbol ?: spell("·", "/") { term, _ -> term.symbol }

	val piPower: Int get() = powers.sumOf { (term, exponent) -> term.piPower * exponent }

	/** Its size, for shortcuts. */
	val rough = size.roughParts()

	/** Set if it is one named unit, such as `m` or `mph`, and no product of several. */
	val single = whole ?: loneTermOf(powers)

	/** Where an offset scale has its zero. Within a product, such a scale counts by its size alone. */
	override val zero: ExactFraction? = whole?.zero
	val isDifference: Boolean = single != null && (single.isDifference || (whole == null && single.zero != null))

	fun asDifference(): UnitExpression = single?.asDifference()?.takeIf { it.isDifference }?.let { of(it) } ?: this

	/** Names side by side can make another unit's, as `pound foot` does. Then signs keep them apart. */
	fun name(isSingular: Boolean, read: (String) -> UnitExpression): String {
		val wordFor = { term: UnitTerm, isLast: Boolean -> if (isLast && !isSingular) term.plural else term.name }
		val plain = if (single == null) spell(" ", " per ", wordFor) else wordFor(single, true)
		return listOf(plain, spell("·", "/", wordFor)).find { name ->
			val reread = parsedOrNull { read(name) }
			reread != null && reread.dimension == dimension && reread.size.compareTo(size) == 0
		} ?: symbol
	}

	private fun spell(times: String, over: String, wordFor: (UnitTerm, isLast: Boolean) -> String): String {
		val (above, below) = powers.partition { it.second > 0 }
		fun side(members: List<Pair<UnitTerm, Int>>): String = members.joinToString(times) { power ->
			val word = wordFor(power.first, power === above.lastOrNull())
			val isCompound = word.any { it in "·/^" } || " per " in word || word.first() in '0'..'9'
			(if (isCompound) "($word)" else word) + if (abs(power.second) == 1) "" else "^${abs(power.second)}"
		}
		if (below.isEmpty()) return side(above)
		return side(above).ifEmpty { "1" } + over + if (below.size > 1) "(${side(below)})" else side(below)
	}

	companion object {
		const val HIGHEST_DEGREE = 99

		fun of(term: UnitTerm): UnitExpression = UnitExpression(listOf(term to 1), term)

		/** The unit of a result. A scale that is left alone is a difference: °C/min times min is Δ°C. */
		fun ofProduct(powers: List<Pair<UnitTerm, Int>>): UnitExpression {
			require(degreeOf(powers) <= HIGHEST_DEGREE) { "The powers in a unit may add up to $HIGHEST_DEGREE at most" }
			val product = UnitExpression(powers.filter { it.second != 0 })
			return if (product.isDifference) product.asDifference() else product
		}

		fun degreeOf(powers: List<Pair<UnitTerm, Int>>): Long = powers.sumOf { abs(it.second.toLong()) }
	}
}
