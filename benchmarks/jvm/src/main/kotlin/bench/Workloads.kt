package bench

/** A pass over varied inputs, which leaves its results where [answers] reads them. */
abstract class Workload(val operations: Int) {
	abstract fun pass()

	abstract fun answers(): List<Number>
}

/** One piece of work, done by `fixity` and by each peer. Answers may differ by [tolerance]. */
class Row(val name: String, vararg contenders: Pair<String, () -> Workload>, val tolerance: Double = 0.0) {
	val contenders = contenders.toMap()
}

enum class Operands(val label: String) { SMALL("small"), WHOLE_RANGE("whole range") }

private val rows = Operands.entries.flatMap { longRows(it) + intRows(it) + quantityRows(it) } + vectorRows() + worldRow() + textRows()

/** That of `fixity`, and that of the peer. */
fun workloadsNamed(name: String): List<Workload> {
	val (row, peer) = name.split('|')
	return listOf("fixity", peer).map { rows.single { it.name == row }.contenders.getValue(it)() }
}

private fun agree(ours: Number, theirs: Number, tolerance: Double) =
	if (tolerance == 0.0) ours.toLong() == theirs.toLong() else Math.abs(ours.toDouble() - theirs.toDouble()) <= tolerance

/** Checks that all contenders of a row give the same answers, and lists each peer with its operations per pass. */
fun main() {
	for (row in rows) {
		val workloads = row.contenders.mapValues { (_, create) -> create().apply { repeat(3) { pass() } } }
		val ours = workloads.getValue("fixity").answers()
		for ((contender, workload) in workloads - "fixity") {
			val difference = ours.zip(workload.answers()).firstOrNull { (a, b) -> !agree(a, b, row.tolerance) }
			check(difference == null) { "${row.name}: fixity and $contender differ: $difference" }
			println("${row.name}|$contender\t${workload.operations}")
		}
	}
}
