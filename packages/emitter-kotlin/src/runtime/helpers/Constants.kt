package fixity

/** Its [size] is a decimal or a quotient of two. That and its [uncertainty] count its [unit]. */
internal class NamedConstant(
	val names: List<String>,
	private val size: String,
	val unit: String,
	val piPower: Int = 0,
	val uncertainty: String = "0",
) {
	/** It has [NEARLY_PI] to the [piPower] in it. */
	val amount: ExactFraction
		get() = size.split('/').map { checkNotNull(AmountReader(it, "a number").readAmount().exact) }
			.reduce { above, below -> above / below } * ExactFraction.of(NEARLY_PI).pow(piPower)
}

private val NAMED_CONSTANTS: List<NamedConstant> = listOf(
	// slot: constants
)

internal fun constantNamed(name: String): NamedConstant {
	val key = nameKey(name.trim())
	return requireNotNull(NAMED_CONSTANTS.find { key in it.names }) { "There is no constant \"$name\"" }
}
