package fixity

/** Writes a value with its standard uncertainty, through the writer of the value's class. */
internal open class UncertainWriter<T : Any>(private val writer: UnitWriter<T>) {
	fun toText(value: T, uncertainty: T, unit: Enum<*>? = null): String {
		val entry = if (unit == null) writer.displayed else writer.units[unit.ordinal]
		return write(value, uncertainty, entry, NumberStyle()) + entry.suffix
	}

	open fun partToText(part: T): String = writer.toExactText(part)

	fun toExactText(value: T, uncertainty: T): String =
		"${writer.toExactText(value)} ± ${writer.toExactText(uncertainty)}"

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	protected fun lastDigit(uncertainty: T, unit: UnitEntry, style: NumberStyle): Int? {
		if (style.decimals != null) return -style.decimals
		val amount = writer.amountOf(uncertainty, unit)?.takeIf { it.sign != 0 } ?: return null
		if (style.significantDigits != null) return amount.toSignificant(style.significantDigits).exponent
		val first = amount.magnitude()
		return if (amount < ExactFraction.of("3") * ExactFraction.TEN.pow(first)) first - 1 else first
	}

	protected fun write(value: T, uncertainty: T, unit: UnitEntry, style: NumberStyle): String {
		val last = lastDigit(uncertainty, unit, style)
		val parts = listOf(value, uncertainty).map { part ->
			if (last == null) writer.shortest(part, unit) else writer.amountOf(part, unit)?.toDecimal(last)
		}
		val mayUseExponent = writer.codec.isFloat && style.decimals == null
		val power = if (mayUseExponent) sharedPowerOf(parts) else null
		val text = listOf(value, uncertainty).zip(parts).joinToString(" ± ") { (part, digits) ->
			val shown = digits?.shifted(power ?: 0)?.let { if (last == null) it.withoutTrailingZeros() else it }
			shown?.toText(style.separator, mayUseExponent && power == null) ?: writer.codec.doubleOf(part).toString()
		}
		return if (power == null || power == 0) text else "($text)e$power"
	}

	/** The exponent of the larger part, or 0 if that needs none. Null where the parts are too unlike to share one. */
	private fun sharedPowerOf(parts: List<DecimalDigits?>): Int? {
		val sized = parts.map { it ?: return null }.filter { it.digits.signum() != 0 }.sortedBy { it.magnitude }
		val larger = sized.lastOrNull() ?: return 0
		if (larger.magnitude - sized.first().magnitude > 50) return null
		return if (larger.needsExponent) larger.magnitude else 0
	}
}

/** Also formats and reads it. */
internal open class UncertainNotation<T : Any, U>(
	private val notation: UnitNotation<T>,
	private val pair: (T, T) -> U,
) : UncertainWriter<T>(notation) {
	val type = "Uncertain${notation.type}"
	val jsonKeys: List<String> = listOf("value", "uncertainty") + notation.jsonKeys.drop(1)

	override fun partToText(part: T): String = notation.format(part, null, null, '.')

	fun format(value: T, uncertainty: T, decimals: Int?, significantDigits: Int?, separator: Char): String =
		format(value, uncertainty, null, decimals, significantDigits, false, separator)

	fun format(
		value: T,
		uncertainty: T,
		unit: Enum<*>?,
		decimals: Int?,
		significantDigits: Int?,
		useName: Boolean,
		separator: Char,
	): String {
		val style = NumberStyle(decimals, significantDigits, separator)
		val entry = if (unit != null) notation.units[unit.ordinal] else notation.bestFit(value) { candidate ->
			lastDigit(uncertainty, candidate, style)?.let { notation.amountOf(value, candidate)?.toDecimal(it) }
		}
		return entry.label(write(value, uncertainty, entry, style), useName)
	}

	fun parse(text: String, separator: Char): U {
		val reader = AmountReader(text, type, separator)
		val whole = reader.normalize()
		val end = closingOf(whole)
		val inside = if (end == null) whole else whole.substring(1, end)
		val after = if (end == null) "" else whole.drop(end + 1)
		// Parentheses may also hold the value alone.
		val holdsBoth = SIGNS.any { it in inside }
		val parts = (if (holdsBoth) inside else "$inside $after").split(*SIGNS, limit = 2)
		if (parts.size < 2) reader.fail("it has no ± with an uncertainty")
		val power = if (holdsBoth) leadingPowerOf(after) else ""
		val sharedUnit = if (holdsBoth) after.drop(power.length).trim(' ') else ""
		val (value, uncertainty) = parts.map { reader.readAmount(symbolKey(it), power) }
		if (sharedUnit.isNotEmpty() && (uncertainty.rest.isNotEmpty() || value.rest !in listOf("", sharedUnit))) {
			reader.fail("it has a unit both inside its parentheses and after them")
		}
		if (mayShareExponent(parts[0], parts[1], value, uncertainty)) {
			reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3")
		}
		val unit = uncertainty.rest + sharedUnit
		return checked(reader, value, value.rest.ifEmpty { unit }, uncertainty, unit)
	}

	/** Whether only the uncertainty has an exponent, which looks odd on it: `1.6 ± 0.1e-19`, or `60 ± 3e22`. */
	private fun mayShareExponent(left: String, right: String, value: WrittenAmount, spread: WrittenAmount): Boolean {
		val match = Regex("""^ ?\+?([^ a-zA-Z])[^ a-zA-Z]*[eE]([+-]?)[0-9]""").find(right) ?: return false
		if (value.rest.isNotEmpty() || left.any { it in "eE" }) return false
		if (value.exact == null || spread.exact == null || value.exact.sign == 0 || spread.exact.sign < 0) return false
		val (first, sign) = match.destructured
		return first[0] !in '1'..'9' || (sign != "-" && spread.exact > value.exact.abs())
	}

	/** Where the parenthesis that starts a [text] is closed, or null if there is no such pair. */
	private fun closingOf(text: String): Int? {
		if (!text.startsWith('(')) return null
		var depth = 0
		return text.indices.firstOrNull { index ->
			if (text[index] == '(') depth++ else if (text[index] == ')') depth--
			depth == 0
		}
	}

	fun toJson(value: T, uncertainty: T): String = writeJson(toFields(value, uncertainty))

	fun toFields(value: T, uncertainty: T): Map<String, String> =
		jsonKeys.zip(listOf(notation.toStored(value), notation.toStored(uncertainty), notation.stored.symbol)).toMap()

	fun fromJson(json: String): U {
		val reader = AmountReader(json, type)
		val fields = JsonReader(reader, jsonKeys).readFields()
		val spelling = reader.normalize(fields["unit"].orEmpty())
		val (value, uncertainty) = jsonKeys.take(2).map { reader.readBareAmount(fields.getValue(it)) }
		return checked(reader, value, spelling, uncertainty, spelling)
	}

	private fun checked(
		reader: AmountReader,
		value: WrittenAmount,
		valueUnit: String,
		uncertainty: WrittenAmount,
		uncertaintyUnit: String,
	): U {
		val first = notation.valueOf(reader, value, valueUnit)
		val second = notation.valueOf(reader, uncertainty, uncertaintyUnit)
		// It is the text that counts, since a small amount may round to zero.
		val isNegative = uncertainty.isNegative && !uncertainty.isNaN && uncertainty.exact?.sign != 0
		return if (isNegative) reader.fail("an uncertainty cannot be negative") else pair(first, second)
	}

	private companion object {
		val SIGNS = arrayOf("±", "+/-", "+-")
	}
}
