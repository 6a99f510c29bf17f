package fixity

/** A row of the table of units. Its size and its zero are in coherent SI units. */
internal class UnitDefinition(
	val symbol: String,
	val name: String,
	val plural: String,
	val size: String,
	val piPower: Int = 0,
	val zero: String? = null,
	val prefixes: TakenPrefixes = TakenPrefixes.NONE,
	val symbols: List<String> = listOf(symbolKey(symbol)),
	val names: List<String> = listOf(nameKey(name), nameKey(plural)),
)

/** Two words that are units each, but no product. It is the [unit] of that name, and without one it is refused. */
internal class UnitPhrase(
	private val first: List<String>,
	private val second: List<String>,
	val meanings: String,
	val unit: String? = null,
	val isProductIfRaised: Boolean = false,
) {
	fun matches(words: List<String>): Boolean =
		words.size == 2 && isAmong(first, words[0].removePrefix("Δ")) && isAmong(second, words[1])

	private fun isAmong(spellings: List<String>, word: String): Boolean =
		word in spellings || (word.length > 2 && word.lowercase() in spellings)
}

/** Finds units by their spellings. [bases] spells the coherent unit of each base dimension, and [cgsBases] has cm and g. */
internal open class UnitLookup(
	val bases: List<String>,
	val cgsBases: List<String>,
	val derivedUnits: List<String>,
	val everydayUnits: List<EverydayUnit>,
	private val phrases: List<UnitPhrase>,
	private val groupedUnits: List<List<String>>,
	vararg kinds: Pair<Dimension, List<UnitDefinition>>,
) {
	private val rows = kinds.flatMap { (dimension, units) -> units.map { it to dimension } }
	private val bySymbol = rows.flatMap { row -> row.first.symbols.map { it to row } }.toMap()
	private val byName = rows.flatMap { row -> row.first.names.map { it to row } }.toMap()
	private val pi = ExactFraction.of(NEARLY_PI)

	/** An exact symbol wins over a prefix on one, and a symbol over a name. */
	fun find(spelling: String): UnitTerm? = findSymbol(spelling) ?: findName(spelling)

	private fun findSymbol(symbol: String): UnitTerm? {
		fun written(text: String) = findIn(bySymbol, text) { it.symbol }?.withSymbol(text)
		return written(symbol) ?: if (symbol.startsWith('Δ')) written(symbol.drop(1))?.asDifference() else null
	}

	/** It is written by its name where its symbol would be read as another unit. */
	private fun findName(name: String): UnitTerm? {
		val term = findIn(byName, nameKey(name)) { it.name } ?: return null
		val isClear = findSymbol(symbolKey(term.symbol))?.measuresAs(term.size, term.dimension) ?: false
		return if (isClear) term else term.withSymbol(term.name)
	}

	/** The unit's own symbol, by which a unit such as `mph` is known to be a quotient. */
	fun mainSymbolOf(term: UnitTerm): String? = findIn(byName, nameKey(term.name)) { it.name }?.symbol

	fun phraseOf(words: List<String>): UnitPhrase? = phrases.find { it.matches(words) }

	/** Whether points of a [dimension] have a scale with an offset. */
	fun hasScale(dimension: Dimension): Boolean = rows.any { it.first.zero != null && it.second == dimension }

	/** Whether the [dividend] over the product of the [divisors] is a unit of the catalog, under any prefixes. */
	fun isGrouped(dividend: UnitExpression, divisors: List<UnitExpression>): Boolean {
		val keys = (listOf(dividend) + divisors).map {
			listOf("${it.dimension}", "${it.dimension} ${it.size.toSignificant(15).withoutTrailingZeros().digits}")
		}
		return groupedUnits.any { row -> row.size == keys.size && row.indices.all { row[it] in keys[it] } }
	}

	private fun findIn(
		index: Map<String, Pair<UnitDefinition, Dimension>>,
		key: String,
		spellingOf: (UnitPrefix) -> String,
	): UnitTerm? = index[key]?.let { termOf(it, null) } ?: TakenPrefixes.values().firstNotNullOfOrNull { taken ->
		taken.all.filter { key.startsWith(spellingOf(it)) }.firstNotNullOfOrNull { prefix ->
			val row = index[key.drop(spellingOf(prefix).length)]?.takeIf { it.first.prefixes == taken }
			row?.let { termOf(it, taken.all.first { own -> own.exponent == prefix.exponent && own.radix == prefix.radix }) }
		}
	}

	private fun termOf(row: Pair<UnitDefinition, Dimension>, prefix: UnitPrefix?): UnitTerm {
		val (unit, dimension) = row
		val multiple = prefix?.size ?: ExactFraction.ONE
		val start = prefix?.name.orEmpty()
		return UnitTerm(
			symbol = prefix?.symbol.orEmpty() + unit.symbol,
			name = start + unit.name,
			plural = start + unit.plural,
			size = ExactFraction.of(unit.size) * pi.pow(unit.piPower) * multiple,
			piPower = unit.piPower,
			dimension = dimension,
			zero = unit.zero?.let { ExactFraction.of(it) },
		)
	}
}
