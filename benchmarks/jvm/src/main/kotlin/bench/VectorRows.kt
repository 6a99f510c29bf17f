package bench

import kotlin.math.sqrt
import kotlin.random.Random
import vectors.*

private const val VECTORS = 10_000

/** Components of up to 100. Each operation takes two neighbors in one array, and leaves its result in another. */
private inline fun onNarrow(crossinline operation: (given: IntArray, results: IntArray, index: Int) -> Unit) = object : Workload(VECTORS) {
	private val given = Random(3).run { IntArray(3 * VECTORS + 3) { nextInt(-100 shl 16, 100 shl 16) } }
	private val results = IntArray(3 * VECTORS)

	override fun pass() {
		for (index in 0 until VECTORS) operation(given, results, 3 * index)
	}

	override fun answers() = results.toList()
}

private inline fun onWide(crossinline operation: (given: LongArray, results: LongArray, index: Int) -> Unit) = object : Workload(VECTORS) {
	private val given = Random(3).run { LongArray(3 * VECTORS + 3) { nextLong(-100L shl 32, 100L shl 32) } }
	private val results = LongArray(3 * VECTORS)

	override fun pass() {
		for (index in 0 until VECTORS) operation(given, results, 3 * index)
	}

	override fun answers() = results.toList()
}

private fun IntArray.vectorAt(at: Int) = Narrow3(Narrow.raw(this[at]), Narrow.raw(this[at + 1]), Narrow.raw(this[at + 2]))

private fun LongArray.vectorAt(at: Int) = Wide3(Wide.raw(this[at]), Wide.raw(this[at + 1]), Wide.raw(this[at + 2]))

private fun IntArray.store(at: Int, x: Int, y: Int, z: Int) {
	this[at] = x
	this[at + 1] = y
	this[at + 2] = z
}

private fun LongArray.store(at: Int, x: Long, y: Long, z: Long) {
	this[at] = x
	this[at + 1] = y
	this[at + 2] = z
}

private fun IntArray.store(at: Int, vector: Narrow3) = store(at, vector.x.raw, vector.y.raw, vector.z.raw)

private fun LongArray.store(at: Int, vector: Wide3) = store(at, vector.x.raw, vector.y.raw, vector.z.raw)

private fun carryOf(a: Long, b: Long): Long = ((a and b) or ((a or b) and (a + b).inv())) ushr 63

/** A 128-bit product at the scale 2^64, rounded to 2^32. */
private fun roundedWide(high: Long, low: Long): Long {
	val half = 0x8000_0000 + (high shr 63)
	val top = high + carryOf(low, half)
	if (top != top.toInt().toLong()) throw ArithmeticException("Overflow")
	return (top shl 32) or ((low + half) ushr 32)
}

private fun wideDot(v: LongArray, a: Int, b: Int): Long {
	val x = v[a] * v[b]
	val y = v[a + 1] * v[b + 1]
	val z = v[a + 2] * v[b + 2]
	val high = Math.multiplyHigh(v[a], v[b]) + Math.multiplyHigh(v[a + 1], v[b + 1]) + Math.multiplyHigh(v[a + 2], v[b + 2])
	return roundedWide(high + carryOf(x, y) + carryOf(x + y, z), x + y + z)
}

private fun wideDifference(a: Long, b: Long, c: Long, d: Long): Long {
	val low = a * b - c * d
	return roundedWide(Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - carryOf(low, c * d), low)
}

private fun narrowDifference(a: Int, b: Int, c: Int, d: Int): Int = rounded(a.toLong() * b - c.toLong() * d)

private fun unitScale(x: Double, y: Double, z: Double, one: Double): Double {
	val length = sqrt(x * x + y * y + z * z)
	return if (length == 0.0) 0.0 else one / length
}

/** There and back again, so that no position leaves the range. */
private abstract class Moving : Workload(VECTORS) {
	protected val positions = Random(4).run { IntArray(2 * VECTORS) { nextInt(-100 shl 16, 100 shl 16) } }
	protected val velocities = Random(5).run { IntArray(2 * VECTORS) { nextInt(-100 shl 16, 100 shl 16) } }
	private var tick = 1092

	abstract fun move(tick: Int)

	override fun pass() {
		move(tick)
		tick = -tick
	}

	override fun answers() = positions.toList()
}

private class TypedMoving : Moving() {
	override fun move(tick: Int) = Offset.Array(positions).addScaled(Velocity.Array(velocities), Time.raw(tick))
}

private class MovingByHand : Moving() {
	override fun move(tick: Int) {
		for (index in positions.indices) positions[index] = Math.addExact(positions[index], times(velocities[index], tick))
	}
}

fun vectorRows(): List<Row> {
	fun row(name: String, ours: () -> Workload, byHand: () -> Workload) = Row("$name; up to 100", "fixity" to ours, "by hand" to byHand)

	return listOf(
		row("addScaled in 2D", ::TypedMoving, ::MovingByHand),
		row("3D dot on Int", { onNarrow { v, results, at -> results[at] = v.vectorAt(at).dot(v.vectorAt(at + 3)).raw } }) {
			onNarrow { v, results, at ->
				results[at] = rounded(v[at].toLong() * v[at + 3] + v[at + 1].toLong() * v[at + 4] + v[at + 2].toLong() * v[at + 5])
			}
		},
		row("3D cross on Int", { onNarrow { v, results, at -> results.store(at, v.vectorAt(at).cross(v.vectorAt(at + 3))) } }) {
			onNarrow { v, results, at ->
				results.store(
					at,
					narrowDifference(v[at + 1], v[at + 5], v[at + 2], v[at + 4]),
					narrowDifference(v[at + 2], v[at + 3], v[at], v[at + 5]),
					narrowDifference(v[at], v[at + 4], v[at + 1], v[at + 3]),
				)
			}
		},
		row("3D normalized on Int", { onNarrow { v, results, at -> results.store(at, v.vectorAt(at).normalized()) } }) {
			onNarrow { v, results, at ->
				val scale = unitScale(v[at].toDouble(), v[at + 1].toDouble(), v[at + 2].toDouble(), 65536.0)
				results.store(at, nearest(v[at] * scale).toInt(), nearest(v[at + 1] * scale).toInt(), nearest(v[at + 2] * scale).toInt())
			}
		},
		row("3D dot on Long", { onWide { v, results, at -> results[at] = v.vectorAt(at).dot(v.vectorAt(at + 3)).raw } }) {
			onWide { v, results, at -> results[at] = wideDot(v, at, at + 3) }
		},
		row("3D cross on Long", { onWide { v, results, at -> results.store(at, v.vectorAt(at).cross(v.vectorAt(at + 3))) } }) {
			onWide { v, results, at ->
				results.store(
					at,
					wideDifference(v[at + 1], v[at + 5], v[at + 2], v[at + 4]),
					wideDifference(v[at + 2], v[at + 3], v[at], v[at + 5]),
					wideDifference(v[at], v[at + 4], v[at + 1], v[at + 3]),
				)
			}
		},
		row("3D normalized on Long", { onWide { v, results, at -> results.store(at, v.vectorAt(at).normalized()) } }) {
			onWide { v, results, at ->
				val scale = unitScale(v[at].toDouble(), v[at + 1].toDouble(), v[at + 2].toDouble(), 4294967296.0)
				results.store(at, nearest(v[at] * scale), nearest(v[at + 1] * scale), nearest(v[at + 2] * scale))
			}
		},
	)
}
