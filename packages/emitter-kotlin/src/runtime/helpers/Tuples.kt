package fixity

/** Formats and reads a vector or a rotation through the notation of its components' class. */
internal open class TupleNotation<T : Any, V>(
	protected val type: String,
	axes: List<String>,
	protected val notation: UnitNotation<T>,
	protected val construct: (List<T>) -> V,
) {
	private val size = axes.size
	val jsonKeys: List<String> = notation.keysWithUnit(axes)

	open fun format(
		parts: List<T>,
		style: NumberStyle,
		unit: Enum<*>? = null,
		useName: Boolean = false,
		units: List<Enum<*>>? = null,
	): String {
		val largest = largestOf(parts)
		return parts.joinToString(if (style.separator == ',') "; " else ", ", "(", ")") {
			notation.format(it, style, unit, useName, units, largest)
		}
	}

	protected fun largestOf(parts: List<T>): T = parts.reduce { leader, part -> if (isLarger(part, leader)) part else leader }

	/** What is not finite is the smallest, since it suits any unit. */
	private fun isLarger(part: T, other: T): Boolean {
		val (magnitude, otherMagnitude) = listOf(part, other).map { notation.codec.exactOf(it)?.abs() }
		return magnitude != null && (otherMagnitude == null || magnitude > otherMagnitude)
	}

	open fun parse(text: String, separator: Char, groupSeparator: Char?): V {
		val reader = AmountReader(text, type, separator, groupSeparator)
		val (inside, sharedUnit) = withoutBrackets(reader, reader.normalize())
		// Where some commas have a space after them, the others belong to a number.
		val mark = if (';' in inside || separator == ',') ";" else if (", " in inside) ", " else ","
		val parts = if (inside.isEmpty()) emptyList() else inside.split(mark)
		if (parts.size != size) reader.fail("it must have $size components with \"$mark\" between them, not ${parts.size}")
		val values = parts.mapIndexed { index, part ->
			val own = AmountReader(part.trim(' '), "the ${jsonKeys[index]} of $type", separator, groupSeparator)
			val amount = notation.readAmount(own, own.normalize())
			if (sharedUnit.isNotEmpty() && amount.rest.isNotEmpty()) {
				reader.fail("it has a unit both inside its parentheses and after them")
			}
			notation.valueOf(own, amount, amount.rest + sharedUnit)
		}
		return construct(values)
	}

	/** What stands between the brackets that start a [text], and what follows them. A unit may have a pair of its own. */
	protected fun withoutBrackets(reader: AmountReader, text: String): Pair<String, String> {
		val opening = text.firstOrNull()?.takeIf { it in "([" } ?: return text to ""
		val end = closingOf(text) ?: reader.fail("its \"$opening\" is never closed")
		return text.substring(1, end) to text.drop(end + 1).trim(' ')
	}

	fun toJson(parts: List<T>): String = writeJson(toFields(parts))

	fun toFields(parts: List<T>): Map<String, String> = notation.fieldsOf(jsonKeys, parts)

	fun fromJson(json: String): V = construct(notation.valuesOfJson(AmountReader(json, type), jsonKeys))
}
