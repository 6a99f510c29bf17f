package fixity

/** What the products of any class may hold. Sizes are in coherent SI units. */
private object CommonFactors {
	val all: List<KnownUnit> = listOf(
		// slot: factors
	)
}

/**
 * A word of a product. It has both [signs] where it could multiply or divide, as the `K` of `J/kg·K`. The [count] is
 * the 100 of `l/100 km`. It [continues] if it could go on with a name that the last word has started.
 */
private class ProductWord(val text: String, val exponent: Int, val signs: List<Int>, val count: String, val continues: Boolean)

/** None if the [spelling] is no product. */
private fun wordsOfProduct(spelling: String): List<ProductWord> {
	// The platforms disagree on which letters an option to ignore case takes.
	fun anyCase(word: String) = word.map { "[$it${it.uppercaseChar()}]" }.joinToString("")
	val (square, cubic) = "${anyCase("square")} |${anyCase("sq")}\\.? ?" to "${anyCase("cubic")} |${anyCase("cu")}[. ] ?"
	val text = spelling
		.replace(Regex("(?:^1? ?| )${anyCase("per")} | [aA][nN]? (?=[hmsdHMSD])|^${anyCase("reciprocal")} |^1 ?/| ?/ ?"), "/")
		.replace(Regex(" ?[·×] ?"), "·")
		.replace(Regex("""\.(?=[/·-])"""), "")
		.replace(Regex("(^|[ /·-])(?:($square)|$cubic)([a-zA-Zµ]+)")) {
			it.groupValues[1] + it.groupValues[3] + if (it.groupValues[2].isEmpty()) "^3" else "^2"
		}
		.replace(Regex(" ${anyCase("squared")}"), "^2")
		.replace(Regex(" ${anyCase("cubed")}"), "^3")
		.replace(Regex("""^\(([^()/]+)\)/"""), "$1/")
		.replace(Regex("""/\(([^()/]+)\)(?![\s\S])""")) { "/" + it.groupValues[1].replace('·', ' ') }
	val matches = Regex("""(?:/([1-9]\d{0,5}) ?|([ ·./-]?))([^\d ·./^-]+)(?:\^?(-?[1-9]))?""").findAll(text).toList()
	if (matches.size > 8 || matches.joinToString("") { it.value } != text || text.take(1) in "·.-") return emptyList()
	return matches.mapIndexed { at, match ->
		val (count, joint, word, exponent) = match.destructured
		val signs = if ('/' !in text.take(match.range.first + 1)) listOf(1) else if (joint == "·") listOf(-1, 1) else listOf(-1)
		val continues = (joint == " " || joint == "-") && matches.getOrNull(at - 1)?.groupValues?.get(4).isNullOrEmpty()
		ProductWord(word, exponent.toIntOrNull() ?: 1, signs, count.ifEmpty { "1" }, continues)
	}
}

/** Whether a word may be two symbols, as in `W/mK`, or have the wrong case. */
private enum class Leeway { EXACT, GLUED, ANY_CASE }

/** A product so far, with the exponent of each base dimension that it is still [lacking]. */
private class PartialProduct(known: KnownUnit, symbol: String, size: ExactFraction, isOdd: Boolean, val lacking: List<Int>) :
	UnitReading(known, symbol, size, isOdd) {
	fun times(factor: UnitReading, exponent: Int): PartialProduct = PartialProduct(
		if (factor.known.meanings == null) known else factor.known,
		factor.symbol + (if (exponent == 1) "" else "^$exponent") + if (symbol.isEmpty()) "" else "·$symbol",
		size * factor.size.pow(exponent),
		isOdd || factor.isOdd,
		lacking.mapIndexed { base, power -> power - factor.known.powers.getOrElse(base) { 0 } * exponent },
	)
}

/**
 * Also reads any product that has the class's dimension, which settles what `lb` or `J/kg·K` means.
 * [factors] add to the common ones. [powers] is that dimension, and [step] a raw value in SI units.
 */
internal open class ProductNotation<T : Any>(
	type: String,
	range: String,
	codec: RawCodec<T>,
	units: List<UnitEntry>,
	displayed: String,
	stored: String,
	private val powers: List<Int>,
	private val step: String,
	ladder: List<String> = listOf(displayed),
	roundsToZero: Boolean = false,
	known: List<KnownUnit> = emptyList(),
	private val factors: List<KnownUnit> = emptyList(),
) : UnitNotation<T>(type, range, codec, units, displayed, stored, ladder, roundsToZero, known) {
	override fun looseReadingsOf(spelling: String): List<UnitReading> {
		val words = wordsOfProduct(spelling)
		val exact = productsOf(words, Leeway.EXACT)
		// A unit of another kind is no slip: `kN` does not mean `kn`, nor `mN` `m·N`.
		if (exact.isNotEmpty() || readingsOf(factors + CommonFactors.all, spelling).isNotEmpty()) return exact
		return super.looseReadingsOf(spelling)
			.ifEmpty { productsOf(words, Leeway.GLUED) }
			.ifEmpty { productsOf(words, Leeway.ANY_CASE) }
	}

	private fun productsOf(words: List<ProductWord>, leeway: Leeway): List<UnitReading> {
		if (words.isEmpty()) return emptyList()
		val size = words.fold(ExactFraction.of(step).pow(-1)) { all, word -> all / ExactFraction.of(word.count) }
		// The products of the last word, of the last two, and so on, each in front of the shorter ones.
		val tails = mutableListOf(listOf(PartialProduct(KnownUnit(emptyList(), emptyList()), "", size, false, powers)))
		for (index in words.indices.reversed()) {
			val products = productsFrom(words.drop(index), tails, leeway, index == 0)
			if (products.size > 200) return emptyList()
			tails.add(0, products)
		}
		return tails.first().filter { product -> product.lacking.all { it == 0 } }
	}

	/** Reads one or more of the first [words] as a unit, in front of each of the [tails] that can follow. */
	private fun productsFrom(
		words: List<ProductWord>,
		tails: List<List<PartialProduct>>,
		leeway: Leeway,
		isFirst: Boolean,
	): List<PartialProduct> = (0..words.drop(1).takeWhile { it.continues }.size).flatMap { last ->
		val ways = factorsIn(words.take(last + 1).joinToString(" ") { it.text }, leeway)
		words.first().signs.flatMap { sign ->
			val exponent = sign * words[last].exponent
			// One unit alone is of another kind, as `J` is for a class in `N·m`.
			ways.filter { it.second != null || !isFirst || last < words.lastIndex || exponent != 1 }.flatMap { (main, before) ->
				tails[last].map { it.times(main, exponent) }.map { if (before == null) it else it.times(before, sign) }
			}
		}
	}

	/** Each way to read a word as one unit or two, the last first. Two of one dimension would make `m·m` of `mm`. */
	private fun factorsIn(text: String, leeway: Leeway): List<Pair<UnitReading, UnitReading?>> {
		val all = factors + CommonFactors.all
		val whole = readingsOf(all, text, ignoresCase = leeway == Leeway.ANY_CASE)
		val cuts = if (leeway == Leeway.GLUED && text.length < 7) 1 until text.length else IntRange.EMPTY
		return whole.map { it to null } + cuts.flatMap { cut ->
			readingsOf(all, text.take(cut)).flatMap { before ->
				readingsOf(all, text.drop(cut)).filter { it.known.powers != before.known.powers }.map { it to before }
			}
		}
	}
}
