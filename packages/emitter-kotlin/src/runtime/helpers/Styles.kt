package fixity

/** Writes `m^-2` as `m⁻²`. */
internal fun raised(text: String): String = text.replace(Regex("""\^(-?\d+)""")) { match ->
	match.groupValues[1].map { "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789-".indexOf(it)] }.joinToString("")
}

/** How a caller of `format` wants a number written. It may ask for at `most` that many digits. */
internal class NumberStyle(
	val decimals: Int? = null,
	val significantDigits: Int? = null,
	val separator: Char = '.',
	private val groupSeparator: Char? = null,
	private val notation: NumberNotation? = null,
	val maxSignificantDigits: Int? = null,
	val isTypographic: Boolean = false,
	most: Int = 50,
) {
	init {
		fun countOf(option: Int?) = if (option == null) 0 else 1
		require(countOf(decimals) + countOf(significantDigits) + countOf(maxSignificantDigits) <= 1) {
			"Give only one of decimals, significantDigits and maxSignificantDigits"
		}
		require(decimals == null || decimals in 0..most) { "decimals must be from 0 to $most, not $decimals" }
		require(significantDigits == null || significantDigits in 1..most) {
			"significantDigits must be from 1 to $most, not $significantDigits"
		}
		require(maxSignificantDigits == null || maxSignificantDigits in 1..most) {
			"maxSignificantDigits must be from 1 to $most, not $maxSignificantDigits"
		}
		requireSeparators(separator, groupSeparator)
	}

	val hasExponent: Boolean get() = notation != null && notation != NumberNotation.PLAIN

	val hasDigitCount: Boolean get() = (decimals ?: significantDigits ?: maxSignificantDigits) != null

	/** It has at most [maxDigits], unless this gives a count. */
	fun withoutNotation(maxDigits: Int): NumberStyle {
		val limit = if (hasDigitCount) maxSignificantDigits else maxDigits
		return NumberStyle(decimals, significantDigits, separator, groupSeparator, null, limit, isTypographic)
	}

	/** The exponent that a number of that [magnitude] is written with. */
	private fun powerAt(magnitude: Int): Int =
		if (notation == NumberNotation.ENGINEERING) magnitude.floorDiv(3) * 3 else magnitude

	/** [decimals] count from the exponent, where there is one. */
	fun round(amount: () -> ExactFraction, shortest: () -> DecimalDigits): DecimalDigits {
		if (significantDigits != null) return amount().toSignificant(significantDigits)
		if (decimals == null) {
			val digits = shortest()
			if (maxSignificantDigits == null || digits.magnitude - digits.exponent < maxSignificantDigits) return digits
			return amount().toSignificant(maxSignificantDigits).withoutTrailingZeros()
		}
		val exact = amount()
		if (!hasExponent || exact.sign == 0) return exact.toDecimal(-decimals)
		// Rounding may carry into the next exponent.
		return exact.toDecimal(powerAt(exact.toDecimal(powerAt(exact.magnitude()) - decimals).magnitude) - decimals)
	}

	/** Null if it is written without an exponent. */
	fun powerOf(digits: DecimalDigits, isFloat: Boolean): Int? = when {
		hasExponent -> if (digits.digits.signum() == 0) 0 else powerAt(digits.magnitude)
		isFloat && notation == null && decimals == null && digits.needsExponent -> digits.magnitude
		else -> null
	}

	fun writePower(power: Int): String = if (isTypographic) raised("×10^$power") else "e$power"

	/** Writes the signed [digits] over 10 to the [count], without an exponent. */
	fun writePlain(digits: String, count: Int): String {
		val plain = withDecimals(digits, count, separator)
		if (groupSeparator == null && !isTypographic) return plain
		val whole = plain.removePrefix("-").substringBefore(separator)
		val grouped = whole.reversed().chunked(3).joinToString(groupSeparator?.toString().orEmpty()).reversed()
		return plain.replaceFirst(whole, grouped).let { if (isTypographic) it.replace('-', '−') else it }
	}

	fun write(digits: DecimalDigits, isFloat: Boolean): String {
		val power = powerOf(digits, isFloat)
		return writePlain("${digits.digits}", (power ?: 0) - digits.exponent) + power?.let(::writePower).orEmpty()
	}

	/** Writes an amount from an [estimate] that may be off by a relative [error]. Null if that could change a digit. */
	fun writeIfClear(estimate: Double, error: Double = 2e-15): String? {
		if (decimals == null || decimals > 15 || hasExponent) return null
		val digits = roundIfClear(estimate * tenToThe(decimals), error)
		return if (digits.isNaN()) null else writePlain(digits.toLong().toString(), decimals)
	}

	/** Shares out a total that has been rounded in the last of the [units], so that no part is a whole one of the next. */
	fun <T : SizedUnit> writeSeveralUnits(
		units: List<T>,
		hasUnit: Boolean,
		totalIn: (T) -> DecimalDigits?,
		notFinite: Double,
		label: (T, String) -> String,
	): String {
		val counts = units.zipWithNext { large, small -> countIn(large.size, small.size) }
		val isSeries = units.isNotEmpty() && counts.all { it != null && it > BigInteger.ONE } && units.all { (it.zero?.sign ?: 0) == 0 }
		require(isSeries && !hasUnit && !hasExponent) {
			"Each of the units must be a whole number of the next, without unit, an exponent or an offset"
		}
		val total = totalIn(units.last()) ?: return label(units.last(), "$notFinite")
		var places = maxOf(-total.exponent, 0)
		var rest = total.digits * BigInteger.valueOf(10).pow(total.exponent + places)
		val parts = mutableListOf<String>()
		for (index in units.indices.reversed()) {
			val count = counts.getOrNull(index - 1)?.let { it * BigInteger.valueOf(10).pow(places) }
			val isFirst = count == null || rest.abs() < count
			// Only the first part has the sign.
			val part = if (isFirst) rest else rest.abs() % checkNotNull(count)
			parts.add(0, label(units[index], writePlain("$part", places)))
			if (isFirst) break
			rest /= checkNotNull(count)
			places = 0
		}
		return parts.joinToString(" ")
	}
}

/** A Double counts as its shortest decimal. Null for a NaN and an infinity. */
internal fun digitsOfAmount(amount: Double, style: NumberStyle): DecimalDigits? =
	if (amount.isFinite()) shortestDecimalOf(amount).let { style.round({ it.toFraction() }, { it }) } else null

internal fun writeAmount(amount: Double, style: NumberStyle): String =
	style.writeIfClear(amount) ?: digitsOfAmount(amount, style)?.let { style.write(it, isFloat = true) } ?: "$amount"
