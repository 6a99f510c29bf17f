package fixity

/**
 * Spellings that are none of the catalog's, with the [units] that they may mean. Its [names] are stems. Those that are
 * refused have [meanings], which complete "… could mean". It [needsKind] if only an earlier unit can settle it.
 */
internal class EverydayUnit(
	val symbols: List<String>,
	val names: List<String>,
	val units: List<String>,
	val meanings: String? = null,
	val needsKind: Boolean = false,
)

internal fun everydayUnitOf(spelling: String): EverydayUnit? {
	val stem = stemOf(spelling)
	return UnitTable.everydayUnits.find { spelling in it.symbols || stem in it.names }
}

/** Writes `m2K`, `s-1` and `N.m` with their signs, where that gives a known unit. */
private fun withSigns(word: String): String = word.split('.').map { part ->
	// `c.c` and `a.u` are abbreviations.
	if (Regex("""[a-z](\.[a-z])+""").matches(word)) return word
	val (base, power, rest) = Regex("""(\D+?)(-?[1-9])(\D*)""").matchEntire(part)?.groupValues?.drop(1) ?: listOf(part, "", "")
	val term = UnitTable.find(base) ?: return word
	// `3V3` is no cube of volts.
	val isLikely = power.firstOrNull() !in '0'..'9' || ("${term.dimension}" in listOf("length", "time") && base != "h")
	if (!isLikely || (rest.isNotEmpty() && UnitTable.find(rest) == null)) return word
	if (power.isEmpty()) base else "$base^$power $rest".trimEnd(' ')
}.joinToString("·")

/** Writes the words of a unit that the table lacks in ones that it has, as far as they are everyday ones. */
internal fun respelledUnit(text: String, reader: AmountReader): String {
	val tidy = text.replace('∆', 'Δ').replace('˚', '°').replace(Regex("""([a-zA-Z])\.(?![^ /·^)])"""), "$1")
	val tokens = tokensOfUnit(tidy).toMutableList()
	val length = tokens.size
	fun meaningOf(words: List<String>): String? {
		val spelling = words.joinToString(" ")
		if (UnitTable.find(spelling) != null || UnitTable.phraseOf(words)?.unit != null) return spelling
		val row = everydayUnitOf(spelling) ?: return null
		if (row.meanings != null) reader.fail("\"$spelling\" could mean ${row.meanings}")
		// In `kms⁻¹` and `gm⁻³`, the last letter is a unit.
		val isSplit = spelling.last() in "smh" && tokens.getOrNull(words.size).orEmpty().startsWith('^')
		val unit = row.units.firstOrNull()?.takeUnless { row.needsKind || isSplit } ?: return null
		return if (words.size < length && unit.any { it in "·/^" }) "($unit)" else unit
	}
	val respelled = mutableListOf<String>()
	while (tokens.isNotEmpty()) {
		val count = (minOf(tokens.size, 8) downTo 2).find { meaningOf(tokens.take(it)) != null } ?: 1
		val word = meaningOf(tokens.take(count)) ?: withSigns(tokens.first())
		repeat(count) { tokens.removeAt(0) }
		val follows = word.lowercase() in listOf("squared", "cubed")
		val power = mapOf("sq" to "^2", "square" to "^2", "squared" to "^2", "cu" to "^3", "cubic" to "^3", "cubed" to "^3")[word.lowercase()]
		when {
			power == null || (if (follows) respelled else tokens).isEmpty() -> respelled.add(word)
			follows -> respelled.add(power)
			else -> tokens.add(1, power)
		}
	}
	return respelled.joinToString(" ").replace(Regex(""" ?([·/]) ?|(\() | ([)^])""")) { it.value.trim(' ') }
}
