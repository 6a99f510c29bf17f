package fixity

/** It multiplies by `radix^exponent`. */
internal class UnitPrefix(val symbol: String, val name: String, val exponent: Int, val radix: Int = 10) {
	val size: ExactFraction get() = ExactFraction.of("$radix").pow(exponent)
}

private fun siPrefixes(): List<UnitPrefix> = listOf(
	// slot: siPrefixes
)

private fun binaryPrefixes(): List<UnitPrefix> = listOf(
	// slot: binaryPrefixes
)

internal enum class TakenPrefixes(val all: List<UnitPrefix>) { NONE(emptyList()), SI(siPrefixes()), BINARY(binaryPrefixes()) }

private val PLURAL_ENDING = Regex("([a-z]{3})s(?![a-z])")

/** A name without its case, its plural and its British spelling. */
internal fun stemOf(name: String): String =
	nameKey(name).replace("metre", "meter").replace("litre", "liter").replace(PLURAL_ENDING, "$1")

/**
 * A unit that a class reads, though its enum may lack it. Its [names] are stems. A factor of products has the [powers]
 * of its dimension. Spellings that are refused have [meanings], which complete "… could mean".
 */
internal class KnownUnit(
	val symbols: List<String>,
	val names: List<String>,
	val size: String = "1",
	val zero: String = "0",
	val prefixes: TakenPrefixes = TakenPrefixes.NONE,
	val meanings: String? = null,
	val powers: List<Int> = emptyList(),
)

/** One way to read a spelling. It [isOdd] where a change of case gives a prefix that nobody means, as from `gm` to `Gm`. */
internal open class UnitReading(val known: KnownUnit, val symbol: String, val size: ExactFraction, val isOdd: Boolean)

/** Those without a prefix come first. */
internal fun readingsOf(units: List<KnownUnit>, spelling: String, ignoresCase: Boolean = false): List<UnitReading> {
	fun keyOf(symbol: String) = if (ignoresCase) symbol.lowercase() else symbol
	val stem = stemOf(spelling)
	fun under(known: KnownUnit, prefix: UnitPrefix): UnitReading? {
		val found = known.symbols.map { prefix.symbol + it }.find { keyOf(it) == keyOf(spelling) }
			?: spelling.takeIf { known.names.any { prefix.name + it == stem } }
			?: return null
		val usual = -6..if (found.drop(1).any { it in 'A'..'Z' }) 12 else 3
		val isOdd = found.take(1) != spelling.take(1) && prefix.exponent !in usual
		return UnitReading(known, found, ExactFraction.of(known.size) * prefix.size, isOdd)
	}
	return units.mapNotNull { under(it, UnitPrefix("", "", 0)) } +
		units.flatMap { known -> known.prefixes.all.mapNotNull { under(known, it) } }
}

/** What completes "… could mean", or null if the [readings] agree. */
internal fun doubtAbout(readings: List<UnitReading>): String? {
	val rival = readings.find { countIn(it.size, readings.first().size)?.compareTo(BigInteger.ONE) != 0 }
	return readings.firstNotNullOfOrNull { it.known.meanings }
		?: rival?.let { "${readings.first().symbol} or ${it.symbol}" }
		?: readings.firstOrNull()?.takeIf { it.isOdd }?.symbol
}
