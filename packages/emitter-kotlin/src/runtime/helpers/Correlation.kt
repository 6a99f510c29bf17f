package fixity

import kotlin.math.abs
import kotlin.math.sqrt

internal sealed class SpreadTerm {
	// Terms that were made in a row are neighbors in a map, which spares a long sum most of its cache misses. Threads
	// may give two the same number, which does no harm.
	private val serial = count++

	final override fun hashCode(): Int = serial

	final override fun equals(other: Any?): Boolean = this === other

	private companion object {
		var count = 0
	}
}

/** Where an uncertainty comes from: a random variable with the standard deviation 1. */
internal class UncertaintySource(val input: CorrelatedValue<*, *>) : SpreadTerm() {
	var name: String? = null
	private var coefficients: MutableMap<UncertaintySource, Double>? = null
	val correlations: Map<UncertaintySource, Double> get() = coefficients.orEmpty()

	fun correlate(other: UncertaintySource, coefficient: Double) {
		coefficients = (coefficients ?: mutableMapOf()).also { it[other] = coefficient }
	}
}

/**
 * How a raw value depends on its sources, to first order: as a sum of its [terms], each times its weight.
 *
 * With a few sources, the terms are those. With more, they are the spreads of its operands, which keeps each step of a
 * long sum as cheap as the first.
 */
internal class Spread(val terms: List<SpreadTerm>, val weights: DoubleArray) : SpreadTerm() {
	private val isFlat: Boolean get() = terms.firstOrNull() !is Spread
	val isShort: Boolean get() = terms.size <= 16 && isFlat

	private class Waiting(val spread: Spread, var users: Int = 0, var weight: Double = 0.0)

	/** The weight of each source. It visits each spread of spreads once, after all that use it, and without recursion. */
	fun bySource(): MutableMap<UncertaintySource, Double> {
		val waiting = HashMap<Spread, Waiting>()
		val found = mutableListOf(this)
		while (found.isNotEmpty()) {
			for (term in found.removeAt(found.lastIndex).terms) {
				if (term is Spread && !term.isFlat) waiting.getOrPut(term) { Waiting(term).also { found.add(term) } }.users++
			}
		}
		val totals = LinkedHashMap<UncertaintySource, Double>(2 * waiting.size + 16)
		val ready = mutableListOf(Waiting(this, weight = 1.0))
		fun passOn(spread: Spread, weight: Double) {
			for ((index, term) in spread.terms.withIndex()) {
				val part = if (weight == 0.0) 0.0 else weight * spread.weights[index]
				when (term) {
					is UncertaintySource -> totals[term] = (totals[term] ?: 0.0) + part
					is Spread -> if (term.isFlat) passOn(term, part) else waiting.getValue(term).let {
						it.weight += part
						if (--it.users == 0) ready.add(it)
					}
				}
			}
		}
		while (ready.isNotEmpty()) ready.removeAt(ready.lastIndex).let { passOn(it.spread, it.weight) }
		return totals
	}

	companion object {
		val NONE = Spread(emptyList(), DoubleArray(0))
	}
}

/** The spread of a result, from the slope and the spread of each uncertain operand. */
internal fun spreadOf(slope: Double, spread: Spread, otherSlope: Double = 0.0, other: Spread = Spread.NONE): Spread {
	if (!spread.isShort || !other.isShort) return Spread(listOf(spread, other), doubleArrayOf(slope, otherSlope))
	val terms = spread.terms + other.terms.filter { it !in spread.terms }
	val weights = DoubleArray(terms.size) { if (it < spread.terms.size) slope * spread.weights[it] else 0.0 }
	for ((index, term) in other.terms.withIndex()) weights[terms.indexOf(term)] += otherSlope * other.weights[index]
	if (weights.none { it == 0.0 }) return Spread(terms, weights)
	return Spread(terms.filterIndexed { index, _ -> weights[index] != 0.0 }, weights.filter { it != 0.0 }.toDoubleArray())
}

/** The weights of a spread's sources, over the largest of them, so that their squares neither overflow nor vanish. */
internal class ScaledWeights(spread: Spread) {
	val weights = spread.bySource()
	val scale = weights.values.fold(0.0) { largest, weight -> maxOf(largest, abs(weight)) }

	init {
		weights.values.removeAll { it == 0.0 }
		for (entry in weights) entry.setValue(entry.value / scale)
	}

	/** The covariance with one source. */
	fun along(source: UncertaintySource): Double = source.correlations.entries
		.fold(weights[source] ?: 0.0) { sum, (other, coefficient) -> sum + coefficient * (weights[other] ?: 0.0) }

	fun covariance(other: ScaledWeights): Double = weights.entries.sumOf { (source, weight) -> weight * other.along(source) }

	fun variance(): Double {
		val sum = covariance(this)
		require(!(sum < -1e-9)) { "The correlation coefficients of the inputs contradict each other" }
		return maxOf(sum, 0.0)
	}

	fun deviation(): Double = if (scale.isFinite()) scale * sqrt(variance()) else scale
}

/** A constant is one input, however often it is used. */
internal fun <T : CorrelatedValue<*, *>> constantInput(input: T, name: String): T =
	input.also { it.requireInput("named").name = name }
