package fixity

private object NumberPatterns {
	val groups = Regex("""^[1-9]\d{0,2}([ ,.'’_])\d{3}(\1\d{3})*(?!\d| ?/ ?\d)""")
	val decimalGroups = Regex("""^\d*(\D)\d{3}( \d{3})* (?!1 ?(/|per ))\d{1,4}(?!\d| ?/ ?\d)""")
	val vulgarFraction = Regex("""^(\d*)[ -]?([¼½¾⅓-⅞])""")
	val fractionSlash = Regex("""^([\d ]+)⁄""")
	val hyphen = Regex("""^(\d+)-(?=\d+/\d)""")
	val power = Regex("""^([\d.,'·٫]+?) ?[×xX·] ?10(?:\^|(?=-))([+-]?\d+)""")
	val slash = Regex("""^\d* ?/ ?[\d.,'·٫]""")
	val fraction = Regex("""^[+-]?(?:(\d+) (?=[1-9]\d?\D))?([\d.,'·٫]+) ?/ ?([\d.,'·٫]+) ?""")
	val usual = Regex("""1/\d+|\d/(\d|10)""")
	val feetAndHyphen = Regex("""^(['′’]|ft)-(?=\d)""")
	val nextAmount = Regex("""(\D+?)(?:,? and |,? )?([\d¼½¾⅓-⅞][\s\S]*)""")
}

/** Writes the number at the start of a [part] plainly: `1 000` as `1000`, `2½` as `2 1/2`, and `3×10^8` as `3e8`. */
private fun respelledNumber(part: String, reader: AmountReader): String {
	val sign = part.take(1).filter { it in "-+–" }
	val unsigned = if (sign.isEmpty()) part else part.drop(1).removePrefix(" ")
	return sign.replace('–', '-') + unsigned
		.replace(NumberPatterns.groups) { match ->
			val (mark, later) = match.destructured
			// One comma could mark decimals.
			val isClear = mark !in ",." || later.isNotEmpty() ||
				unsigned.getOrNull(match.value.length) == reader.separator || mark[0] == reader.groupSeparator
			if (isClear && mark[0] != reader.separator) match.value.replace(mark, "") else match.value
		}
		.replace(NumberPatterns.decimalGroups) {
			if (it.groupValues[1][0] == reader.separator) it.value.replace(" ", "") else it.value
		}
		.replace(NumberPatterns.vulgarFraction) { match ->
			val index = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".indexOf(match.groupValues[2])
			"${match.groupValues[1]} ${"113121234151357"[index]}/${"424335555668888"[index]}".trimStart(' ')
		}
		.replace(NumberPatterns.fractionSlash, "$1/")
		.replace(NumberPatterns.hyphen, "$1 ")
		.let { if (it.startsWith("10^")) "1×$it" else it }
		.replace(NumberPatterns.power, "$1e$2")
}

private fun withSignOf(first: WrittenAmount, size: ExactFraction, rest: String): WrittenAmount =
	WrittenAmount(if (first.isNegative) ExactFraction.ZERO - size else size, first.isNegative, isNaN = false, rest)

/** Whether it is like `3/4`, `5/16` or `1/250`. Any other, such as `6/12 V`, is more often two values. */
private fun isUsualFraction(top: String, bottom: String): Boolean = NumberPatterns.usual.matches("$top/$bottom") ||
	(bottom in listOf("16", "32", "64") && (top.toDoubleOrNull() ?: Double.NaN) < bottom.toDouble())

/** Goes on from the [first] number of a [part], if that starts a fraction such as `3/4` or `2 1/2`. */
private fun readFraction(
	reader: AmountReader,
	part: String,
	first: WrittenAmount,
	isOneValue: (String, String) -> Boolean,
): WrittenAmount {
	if (!NumberPatterns.slash.containsMatchIn(first.rest)) return first
	val (all, whole, top, bottom) = NumberPatterns.fraction.find(part)?.groupValues ?: List(4) { "" }
	val (rest, hasDecimals) = part.drop(all.length) to (top + bottom).any { it !in '0'..'9' }
	val isImproper = whole.isNotEmpty() && (hasDecimals || top.toDouble() >= bottom.toDouble())
	if (all.isEmpty() || isImproper || listOf(NumberPatterns.slash, LEADING_POWER).any { it.containsMatchIn(rest) }) {
		reader.fail("its fraction could belong to the amount, as in 2 1/2 lb, or to the unit, as in 2 1/(100 km)")
	}
	val (wholeSize, above, below) = listOf(whole.ifEmpty { "0" }, top, bottom).map { checkNotNull(reader.readAmount(it).exact) }
	if (below.sign == 0) reader.fail("it divides by zero")
	if (whole.isEmpty() && !isOneValue(top, bottom)) reader.fail("its fraction could be two values, as in 230/400 V")
	return withSignOf(first, wholeSize + above / below, rest)
}

/**
 * Reads the number at the start of a normalized [part], in any way that people write one.
 * A plain decimal wins if all that follows it [isUnit], since a config's own symbol may look like more of the number.
 */
internal fun readWritten(
	reader: AmountReader,
	part: String,
	isOneValue: (top: String, bottom: String) -> Boolean = ::isUsualFraction,
	isUnit: (String) -> Boolean,
): WrittenAmount {
	val plain = parsedOrNull { reader.readAmount(part) }
	if (plain != null && isUnit(plain.rest)) return plain
	val respelled = respelledNumber(part, reader)
	val first = reader.readAmount(respelled)
	val hasApostrophe = part.dropLast(first.rest.length).any { it in "'’" } && reader.groupSeparator != '\''
	if (hasApostrophe && (first.rest.firstOrNull() ?: ' ') in "\"″”'") reader.fail("its ' could be a unit or a separator")
	return if (isUnit(first.rest)) first else readFraction(reader, respelled, first, isOneValue)
}

/** How many of a unit of the [small] size make one of the [large], if that is a whole number. */
internal fun countIn(large: ExactFraction, small: ExactFraction): BigInteger? {
	// Sizes that have π in them are exact to only so many digits.
	val digits = (large / small).toDecimal(-20).digits
	val one = BigInteger.valueOf(10).pow(20)
	return if (digits >= one && (digits % one).signum() == 0) digits / one else null
}

/** Goes on from the [first] amount of a text such as `5 ft 11 in`, and gives all of it in its last unit. */
internal fun <T : SizedUnit> readSeveralUnits(
	reader: AmountReader,
	first: WrittenAmount,
	find: (spelling: String, previous: T?) -> T?,
): Pair<WrittenAmount, T>? {
	var amount = first
	var total = first.exact?.abs() ?: return null
	var previous: T? = null
	while (true) {
		val exact = amount.exact ?: return null
		val rest = amount.rest.replace(NumberPatterns.feetAndHyphen, "$1")
		val next = NumberPatterns.nextAmount.matchEntire(rest)?.groupValues
		if (next == null && previous == null) return null
		val unit = find(next?.get(1) ?: rest, previous)?.takeIf { (it.zero?.sign ?: 0) == 0 } ?: return null
		if (previous != null) {
			val count = countIn(previous.size, unit.size)?.let { ExactFraction(it) } ?: ExactFraction.ZERO
			if (exact >= count || total.compareTo(ExactFraction(total.round())) != 0) {
				reader.fail("each amount must be a part of the whole unit before it")
			}
			total = total * count + exact
		}
		if (next == null) return withSignOf(first, total, "") to unit
		amount = readWritten(reader, next[2]) { it == "″" }
		previous = unit
	}
}
