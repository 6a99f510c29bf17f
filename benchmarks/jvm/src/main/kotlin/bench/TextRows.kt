package bench

import java.math.BigDecimal
import java.math.RoundingMode
import texts.DistanceUnit
import texts.Length

// Kilometers as text, to nanometers, and those to miles with two decimals.

private val kilometers = List(2000) { "${BigDecimal.valueOf((it + 1) * 7919L % 9_999_991, 3)} km" }
private val nanometersInMile = BigDecimal(1_609_344_000_000)

private fun nanometersOf(text: String): Long {
	val space = text.indexOf(' ')
	require(text.substring(space + 1) == "km")
	return BigDecimal(text.substring(0, space)).movePointRight(12).setScale(0, RoundingMode.HALF_UP).longValueExact()
}

private inline fun parsing(crossinline parse: (String) -> Long) = object : Workload(kilometers.size) {
	private val results = LongArray(operations)

	override fun pass() {
		for (index in results.indices) results[index] = parse(kilometers[index])
	}

	override fun answers() = results.toList()
}

private inline fun formatting(crossinline format: (Long) -> String) = object : Workload(kilometers.size) {
	private val raws = kilometers.map(::nanometersOf).toLongArray()
	private val results = Array(operations) { "" }

	override fun pass() {
		for (index in results.indices) results[index] = format(raws[index])
	}

	override fun answers() = results.map { it.hashCode() }
}

fun textRows(): List<Row> = listOf(
	Row(
		"Typed parse; km",
		"fixity" to { parsing { Length.parse(it).raw } },
		"BigDecimal" to { parsing { nanometersOf(it) } },
	),
	Row(
		"Typed format; mi",
		"fixity" to { formatting { Length.raw(it).format(DistanceUnit.MILE, decimals = 2) } },
		"BigDecimal" to {
			formatting { BigDecimal.valueOf(it).divide(nanometersInMile, 2, RoundingMode.HALF_UP).toPlainString() + " mi" }
		},
	),
)
