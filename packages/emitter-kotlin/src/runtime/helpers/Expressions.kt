package fixity

import kotlin.math.abs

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

/** Finds units by their spellings. [bases] spells the coherent unit of each base dimension, and [cgsBases] has cm and g. */
internal open class UnitLookup(
	val bases: List<String>,
	val cgsBases: List<String>,
	val derivedUnits: List<String>,
	val everydayUnits: List<EverydayUnit>,
	val phrases: List<UnitPhrase>,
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

/** A product of powers of units. [whole] is the unit that it is, if it has a name, and [written] how it was given. */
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

	/** The one unit that it is, if it is no product. */
	val single = whole ?: powers.singleOrNull()?.takeIf { it.second == 1 }?.first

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

		/** For a result of arithmetic, in which a lone scale is what is left of a product, and so a difference. */
		fun ofProduct(powers: List<Pair<UnitTerm, Int>>): UnitExpression {
			require(degreeOf(powers) <= HIGHEST_DEGREE) { "The powers in a unit may add up to $HIGHEST_DEGREE at most" }
			val product = UnitExpression(powers.filter { it.second != 0 })
			return if (product.isDifference) product.asDifference() else product
		}

		fun degreeOf(powers: List<Pair<UnitTerm, Int>>): Long = powers.sumOf { abs(it.second.toLong()) }
	}
}

internal fun tokensOfUnit(text: String): List<String> =
	Regex("""[·/()]|\^ ?(?:[+-]?[0-9]+(?![0-9.])|\([+-]?[0-9]+\))?|[0-9]+(?:\.[0-9]+)?|[^ ·/^()]+""")
		.findAll(text).map { it.value }.toList()

/**
 * Reads a unit expression. A space binds tighter than `·` and `/`, which go from left to right.
 *
 * A text that [isStored] in JSON is read by these rules alone, without the exceptions for how people write.
 */
internal class UnitParser(
	private val text: String,
	private val table: UnitLookup,
	private val isStored: Boolean = false,
	private val expandsSymbols: Boolean = true,
	private val fail: (reason: String) -> Nothing,
) {
	private val tokens = tokensOfUnit(if (isStored) text else text.replace(" × ", "·"))
	private var position = 0
	private val next: String? get() = tokens.getOrNull(position)

	/** Whether the text can serve as the unit's symbol: it has no names, and every reader takes it in one way. */
	private var isClear = " × " !in text && !Regex("^(/|1 ?/ ?[0-9])").containsMatchIn(text)

	fun parse(): UnitExpression {
		if (text.isEmpty()) return UnitExpression(emptyList())
		val whole = table.find(text) ?: findPhrase(tokens, isRaised = false)
		if (whole != null) return UnitExpression(partsOf(whole), whole)
		val powers = readAll()
		val lone = powers.singleOrNull()?.takeIf { it.second == 1 }?.first
		if (lone?.zero != null) {
			fail("${lone.symbol} is a scale only by itself, and a difference is written Δ${lone.symbol}")
		}
		return UnitExpression(powers, written = text.takeIf { isClear })
	}

	/** Marks a text with two meanings. A stored one keeps the plainer of them, and any other is refused. */
	private fun refuseUnlessStored(reason: String) {
		if (isStored) isClear = false else fail(reason)
	}

	private fun readAll(): List<Pair<UnitTerm, Int>> =
		readQuotient(0).also { if (next != null) fail("a \")\" closes nothing") }

	/** The factors of a unit such as `mi/h`, so that they can cancel. `°C/min` keeps its scale, though it is K/min. */
	private fun partsOf(term: UnitTerm): List<Pair<UnitTerm, Int>> =
		factorsIn(term.symbol, term)?.takeIf { it.any { (part, _) -> part.zero != null || part.isDifference } }
			?: table.mainSymbolOf(term)?.let { factorsIn(it, term) }
			?: listOf(term to 1)

	private fun factorsIn(symbol: String, term: UnitTerm): List<Pair<UnitTerm, Int>>? {
		if (!expandsSymbols || symbol.none { it in "·/^" }) return null
		val parser = UnitParser(symbolKey(symbol), table, expandsSymbols = false) { throw NumberFormatException(it) }
		return parsedOrNull { parser.readAll() }?.takeIf { UnitExpression(it).run { term.measuresAs(size, dimension) } }
	}

	private fun multiply(
		left: List<Pair<UnitTerm, Int>>,
		right: List<Pair<UnitTerm, Int>>,
		power: Int,
	): List<Pair<UnitTerm, Int>> {
		val merged = (left + right.map { (term, exponent) -> term to exponent * power })
			.groupBy { it.first.symbol }
			.map { (_, same) -> same.first().first to same.sumOf { it.second } }
		if (UnitExpression.degreeOf(merged) > UnitExpression.HIGHEST_DEGREE) fail("its powers are too large")
		return merged.filter { it.second != 0 }
	}

	private fun readQuotient(depth: Int): List<Pair<UnitTerm, Int>> {
		if (next == "1" && tokens.getOrNull(position + 1) in listOf("/", "per")) position++
		var powers = if (next == "/" || next == "per") emptyList() else readRun(depth)
		while (next in listOf("·", "/", "per")) {
			val isDivision = next != "·"
			val factors = mutableListOf<List<Pair<UnitTerm, Int>>>()
			do {
				position++
				factors.add(readRun(depth))
			} while (isDivision && next == "·")
			isClear = isClear && factors.size == 1
			// Data sheets write `J/kg·K` for `J/(kg·K)`.
			val isGrouped = !isStored && factors.size > 1 &&
				table.isGrouped(UnitExpression(powers), factors.map { UnitExpression(it) })
			for ((index, factor) in factors.withIndex()) {
				powers = multiply(powers, factor, if (isGrouped || (isDivision && index == 0)) -1 else 1)
			}
		}
		return powers
	}

	private fun endsRun(token: String?): Boolean = token in listOf(null, "·", "/", "per", ")")

	private fun readRun(depth: Int): List<Pair<UnitTerm, Int>> {
		var powers = multiply(emptyList(), readFactor(depth), readExponent())
		while (!endsRun(next)) {
			val start = position
			val factor = readFactor(depth)
			if (isRemark(start, factor)) {
				refuseUnlessStored("its parentheses could hold a remark or a factor: drop them, or put · before them")
			}
			powers = multiply(powers, factor, readExponent())
		}
		return powers
	}

	/** Whether the factor just read is a remark, as in `hp (M)`, `kg (11 lb)` and `m/s (km/h)`, but not `kg (m/s)`. */
	private fun isRemark(start: Int, factor: List<Pair<UnitTerm, Int>>): Boolean {
		if (tokens[start] != "(" || tokens[start - 1] == ")" || next?.first() == '^') return false
		val inside = tokens.subList(start + 1, position - 1)
		val startsWithAmount = Regex("^(?!1 (/|per))[0-9]").containsMatchIn(inside.joinToString(" "))
		if (startsWithAmount || inside.none { it.first() in "·/^" || it == "per" }) return true
		if (next != null) return false
		val head = UnitParser(tokens.take(start).joinToString(" "), table, isStored = true, fail = fail)
		return UnitExpression(head.readAll()).dimension == UnitExpression(factor).dimension
	}

	private fun readExponent(): Int {
		val token = next?.takeIf { it.startsWith('^') } ?: return 1
		position++
		val exponent = token.filter { it !in "^ ()" }.toDoubleOrNull() ?: fail("a whole number must follow \"^\"")
		return exponent.coerceIn(-1000.0, 1000.0).toInt()
	}

	private fun readFactor(depth: Int): List<Pair<UnitTerm, Int>> {
		val token = next ?: fail("a unit is missing at the end")
		if (token.first() in "·/^)") fail("a unit is missing before \"$token\"")
		if (token.first() in '0'..'9') return listOf(readMultiple(token) to 1)
		if (token != "(") return partsOf(readUnit(token))
		if (depth == 32) fail("it nests deeper than 32")
		position++
		return readQuotient(depth + 1).also { if (tokens.getOrNull(position++) != ")") fail("a \"(\" is never closed") }
	}

	/** Reads the `100 km` of `l/100 km`. Anywhere else, a number is a mistake, as in `1 500 m` or `5 ft 3 in`. */
	private fun readMultiple(number: String): UnitTerm {
		val count = AmountReader(number, "a number").readAmount().exact
		val first = tokens.getOrNull(position + 1)?.takeIf { it.first() !in "·/^()0123456789" }
		val isInPlace = tokens.getOrNull(position - 1) in listOf("/", "per", "(")
		if (!isInPlace || first == null || count == null || count.sign == 0) {
			fail("the number $number is out of place")
		}
		position++
		val unit = readUnit(first)
		if (next?.startsWith('^') == true) {
			fail("a multiple such as $number ${unit.symbol} needs parentheses to take a power")
		}
		val name = "$number ${unit.plural}"
		// `100 m^3` would not be read back.
		val written = if (unit.symbol.any { it in "·/^" }) name else "$number ${unit.symbol}"
		return UnitTerm(written, name, name, count * unit.size, unit.piPower, unit.dimension)
	}

	/** Takes as many words as make one name. An exponent belongs to the last unit alone: `meters per second^2`. */
	private fun readUnit(first: String): UnitTerm {
		val words = tokens.drop(position).take(8).takeWhile { it.first() !in "·/^()" }
		for (count in words.size downTo 1) {
			val name = words.take(count)
			val following = tokens.getOrNull(position + count)
			val isRaised = following?.first() == '^'
			if (isRaised && isCompound(name)) continue
			val spelling = name.joinToString(" ")
			val term = table.find(spelling) ?: findPhrase(name, isRaised) ?: continue
			if ("per" in name && !endsRun(following)) {
				refuseUnlessStored("what follows \"$spelling\" could multiply or divide it: add parentheses")
			}
			position += count
			isClear = isClear && term.symbol == spelling
			return term
		}
		fail("\"$first\" is an unknown unit")
	}

	/** The unit that two words such as `deg C` are together. */
	private fun findPhrase(words: List<String>, isRaised: Boolean): UnitTerm? {
		val phrase = table.phrases.find { it.matches(words) && !(isRaised && it.isProductIfRaised) } ?: return null
		val unit = phrase.unit?.takeUnless { isStored || isRaised }?.let(table::find)
		if (unit == null) refuseUnlessStored("\"${words.joinToString(" ")}\" could mean ${phrase.meanings}")
		return if (words.first().startsWith('Δ')) unit?.asDifference() else unit
	}

	/** Whether the last word is a factor of the name: so it is in `newton meter`, but not in `degree Celsius`. */
	private fun isCompound(words: List<String>): Boolean {
		if ("per" in words) return true
		val (whole, first, last) = listOf(words, words.dropLast(1), words.takeLast(1))
			.map { table.find(it.joinToString(" ")) ?: return false }
		return whole.measuresAs(first.size * last.size, first.dimension * last.dimension)
	}
}
