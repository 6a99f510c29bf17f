package fixity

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
		val lone = loneTermOf(powers)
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
		val phrase = table.phraseOf(words)?.takeUnless { isRaised && it.isProductIfRaised } ?: return null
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
