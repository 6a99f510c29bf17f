package fixity

import kotlin.math.abs
import kotlin.math.sqrt

/**
 * What all uncertain classes have. An input is one that was constructed or read, and a result knows its inputs.
 *
 * Two are equal by their values and their standard uncertainties. Only [correlateWith] and [named] change anything, so
 * call those before other threads see the inputs.
 */
public abstract class CorrelatedValue<out V : Any, out U : Any> private constructor(
	public val value: V,
	private val given: U?,
	raw: Double,
	result: Spread?,
	/** What a raw value of 1 stands for, in coherent SI units. */
	private val step: Double,
) {
	internal constructor(value: V, uncertainty: U, raw: Double, step: Double) : this(value, uncertainty, raw, null, step)

	internal constructor(value: V, spread: Spread, step: Double) : this(value, null, 0.0, spread, step)

	@Suppress("LeakingThis")
	private val source: UncertaintySource? = if (result == null) UncertaintySource(this) else null

	internal val spread: Spread =
		result ?: if (raw == 0.0) Spread.NONE else Spread(listOf(checkNotNull(source)), doubleArrayOf(raw))

	/** That of a result is worked out when it is read, in a time that grows with the number of its inputs. */
	public val standardUncertainty: U get() = given ?: uncertaintyOf(ScaledWeights(spread).deviation())

	/** That of an input, if it has one. */
	public val name: String? get() = source?.name

	/** Sets the correlation [coefficient] of two inputs, from -1 to 1. It holds for all their results, earlier ones too. */
	public fun correlateWith(other: CorrelatedValue<*, *>, coefficient: Double) {
		require(abs(coefficient) <= 1) { "A correlation coefficient must be from -1 to 1" }
		val own = requireInput("correlated")
		val its = other.requireInput("correlated")
		require(own !== its) { "An input cannot be correlated with itself" }
		own.correlate(its, coefficient)
		its.correlate(own, coefficient)
	}

	/** In the product of their coherent SI units. */
	public fun covarianceWith(other: CorrelatedValue<*, *>): Double {
		val own = ScaledWeights(spread)
		val its = ScaledWeights(other.spread)
		return own.covariance(its) * (own.scale * step) * (its.scale * other.step)
	}

	/** From -1 to 1, and 0 if either is exact. */
	public fun correlationWith(other: CorrelatedValue<*, *>): Double {
		val own = ScaledWeights(spread)
		val its = ScaledWeights(other.spread)
		val product = sqrt(own.variance() * its.variance())
		return if (product == 0.0) 0.0 else (own.covariance(its) / product).coerceIn(-1.0, 1.0)
	}

	/** What each input adds to the uncertainty, the largest first. */
	public fun budget(): List<Contribution<U>> {
		val scaled = ScaledWeights(spread)
		val variance = scaled.variance()
		return scaled.weights.entries.sortedByDescending { abs(it.value) }.map { (source, weight) ->
			val share = if (variance == 0.0) 0.0 else weight * scaled.along(source) / variance
			Contribution(source.input, uncertaintyOf(abs(weight) * scaled.scale), share)
		}
	}

	public operator fun component1(): V = value
	public operator fun component2(): U = standardUncertainty

	override fun equals(other: Any?): Boolean =
		other is CorrelatedValue<*, *> && value == other.value && standardUncertainty == other.standardUncertainty

	override fun hashCode(): Int = value.hashCode()

	internal abstract fun uncertaintyOf(raw: Double): U

	internal fun requireInput(verb: String): UncertaintySource =
		requireNotNull(source) { "Only an input can be $verb, and $this is a result" }
}

/** Gives this input a name, for budgets. */
public fun <T : CorrelatedValue<*, *>> T.named(name: String): T = also { requireInput("named").name = name }
