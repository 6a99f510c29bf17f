package fixity

import kotlin.math.PI

private fun joinedParts(real: String, imaginary: String): String =
	if (imaginary.first() in "-−") "($real ${imaginary.first()} ${imaginary.drop(1)}j)" else "($real + ${imaginary}j)"

/** Each part with the fewest digits that read back. */
internal fun <T : Any> complexToText(writer: UnitWriter<T>, real: T, imaginary: T): String {
	fun textOf(part: T) =
		writer.shortest(part, writer.displayed)?.toText(mayUseExponent = writer.codec.isFloat) ?: "${writer.codec.doubleOf(part)}"
	return withLabel(joinedParts(textOf(real), textOf(imaginary)), writer.displayed.symbol)
}

/** Formats and reads a complex value, through the notation of its parts' class. */
internal open class ComplexNotation<T : Any, V>(
	type: String,
	keys: List<String>,
	notation: UnitNotation<T>,
	construct: (List<T>) -> V,
	private val ofPolar: (T, Double) -> V,
) : TupleNotation<T, V>(type, keys, notation, construct) {
	override fun format(parts: List<T>, style: NumberStyle, unit: Enum<*>?, useName: Boolean, units: List<Enum<*>>?): String {
		val entry = notation.unitFor(largestOf(parts), style, unit)
		val (real, imaginary) = parts.map { notation.write(it, entry, style) }
		return withUnit(entry, joinedParts(real, imaginary), style, useName)
	}

	fun formatPolar(magnitude: T, phase: Double, style: NumberStyle, unit: Enum<*>?, useName: Boolean): String {
		// The last digits of a phase are the rounding errors of the parts.
		val angle = writeAmount(phase / (2 * PI) * 360, style.withoutNotation(maxDigits = 14))
		return "${notation.format(magnitude, style, unit, useName)} ∠ $angle°"
	}

	override fun parse(text: String, separator: Char, groupSeparator: Char?): V {
		val reader = AmountReader(text, type, separator, groupSeparator)
		val (inside, after) = withoutBrackets(reader, reader.normalize())
		fun unitOf(vararg spellings: String): String = (spellings.toList() + after).filter { it.isNotEmpty() }
			.let { if (it.size > 1) reader.fail("it has more than one unit") else it.firstOrNull().orEmpty() }
		fun valueOf(amount: WrittenAmount, spelling: String) = notation.valueOf(reader, amount.withRest(""), spelling)
		val polar = inside.split(Regex(" ?∠ ?"))
		if (polar.size == 2) {
			val magnitude = notation.readAmount(reader, polar[0])
			if (magnitude.isNegative) reader.fail("a magnitude cannot be negative")
			val (phase, rest) = readPhase(reader, polar[1])
			return ofPolar(valueOf(magnitude, unitOf(magnitude.rest, rest)), phase)
		}
		val (first, startsImaginary) = readPart(reader, inside)
		val second = if (first.rest.take(1) in listOf("+", "-")) readPart(reader, first.rest) else null
		if (second?.second == startsImaginary) reader.fail("one of its parts must be real, and the other have a j")
		val other = second?.first ?: WrittenAmount(ExactFraction.ZERO, isNegative = false, isNaN = false, first.rest)
		val unit = unitOf(other.rest)
		return construct((if (startsImaginary) listOf(other, first) else listOf(first, other)).map { valueOf(it, unit) })
	}

	/** With whether it is imaginary. A `j` may stand before the number, after it, or alone. */
	private fun readPart(reader: AmountReader, part: String): Pair<WrittenAmount, Boolean> {
		val leading = Regex("^([+-]?) ?[ij](?![a-zA-Z]) ?").find(part)
		if (leading != null) {
			val (sign, rest) = leading.groupValues[1] to part.drop(leading.value.length)
			val hasNumber = (rest.firstOrNull() ?: ' ') in "0123456789.,"
			return (if (hasNumber) notation.readAmount(reader, sign + rest) else reader.readAmount("${sign}1").withRest(rest)) to true
		}
		val amount = notation.readAmount(reader, part)
		val trailing = Regex("^[ij](?![a-zA-Z]) ?").find(amount.rest)?.value.orEmpty()
		return amount.withRest(amount.rest.drop(trailing.length)) to trailing.isNotEmpty()
	}

	/** In radians, and what follows it. */
	private fun readPhase(reader: AmountReader, part: String): Pair<Double, String> {
		val written = notation.readAmount(reader, part)
		val (unit, degrees) = Regex("^(?:(°|deg(?:rees?)?(?![a-z]))|rad(?:ians?)?(?![a-z])) ?").find(written.rest)?.groupValues
			?: reader.fail("its angle could be in degrees or in radians: write ° or rad")
		val amount = written.exact?.toDouble()?.takeIf { it.isFinite() } ?: reader.fail("its angle must be finite")
		return (if (degrees.isEmpty()) amount else amount % 360 / 360 * (2 * PI)) to written.rest.drop(unit.length)
	}

	private fun WrittenAmount.withRest(rest: String) = WrittenAmount(exact, isNegative, isNaN, rest)
}
