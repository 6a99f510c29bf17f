package bench

import java.lang.Math.addExact
import java.lang.Math.negateExact
import java.lang.Math.subtractExact
import kotlin.math.abs
import kotlin.math.sqrt
import rigid.World
import rigid.units.*

private const val STEPS = 256
private const val BODIES = World.COUNT
private const val ONE = 65536
private const val TICK = ONE / 64
private const val HALF_WIDTH = 6 * ONE

/** The example's world on Ints, with the same bits. It borrows the generator and the one sine of a step. */
private class WorldByHand(seed: Long) {
	val positions = IntArray(2 * BODIES + 2)
	val angles = IntArray(BODIES + 1)
	private val radii = IntArray(BODIES + 1)
	private val velocities = IntArray(2 * BODIES + 2)
	private val spins = IntArray(BODIES + 1)
	private val inverseMasses = IntArray(BODIES + 1)
	private val inverseInertias = IntArray(BODIES + 1)
	private val walls = intArrayOf(ONE, 0, 0, ONE, -ONE, 0, 0, -ONE)
	private var untilSpawn = ONE / 2
	private val dice = Dice(seed)

	/** Two bodies, a normal and a depth for each contact. */
	private val contacts = IntArray(5 * (BODIES * (BODIES - 1) / 2 + 2 * BODIES))
	private var end = 0

	init {
		for (body in 0 until BODIES) spawn(body)
	}

	fun step() {
		untilSpawn -= TICK
		if (untilSpawn <= 0) {
			spawn(dice.nextInt(1, BODIES))
			untilSpawn = ONE / 2
		}
		val fall = times(-642_908, TICK)
		for (body in 0 until BODIES) velocities[2 * body + 1] = addExact(velocities[2 * body + 1], fall)
		pullSpring()
		end = 0
		for (body in 0 until BODIES) {
			findWalls(body)
			findLaterBodies(body)
		}
		for (at in 0 until end step 5) resolve(contacts[at], contacts[at + 1], contacts[at + 2], contacts[at + 3], contacts[at + 4])
		for (index in positions.indices) positions[index] = addExact(positions[index], times(velocities[index], TICK))
		for (body in 0 until BODIES) angles[body] += nearest(spins[body].toDouble() * TICK * 0.15915494309189535).toInt()
	}

	private fun spawn(body: Int) {
		val radius = dice.nextInt(19_661, 45_876)
		val mass = dice.nextInt(ONE, 4 * ONE + 1)
		positions[2 * body] = dice.nextInt(-5 * ONE, 5 * ONE + 1)
		positions[2 * body + 1] = dice.nextInt(0, 5 * ONE + 1)
		val launch = Direction.random(dice)
		velocities[2 * body] = times(launch.x.raw, 4 * ONE)
		velocities[2 * body + 1] = times(launch.y.raw, 4 * ONE)
		angles[body] = Angle.random(dice).raw
		spins[body] = 0
		radii[body] = radius
		inverseMasses[body] = over(ONE, mass)
		inverseInertias[body] = over(2 * ONE, times(mass, times(radius, radius)))
	}

	private fun pullSpring() {
		val arm = Offset.fromPolar(Length.raw(radii[0]), Angle.raw(angles[0]))
		val armX = arm.x.raw
		val armY = arm.y.raw
		val x = subtractExact(negateExact(positions[0]), armX).toDouble()
		val y = subtractExact(subtractExact(HALF_WIDTH, positions[1]), armY).toDouble()
		val length = sqrt(x * x + y * y)
		val scale = if (length == 0.0) 0.0 else ONE / length
		val alongX = nearest(x * scale).toInt()
		val alongY = nearest(y * scale).toInt()
		val speed = dot(speedX(0, armY), speedY(0, armX), alongX, alongY)
		val force = subtractExact(times(30 * ONE, subtractExact(Math.toIntExact(nearest(length)), 4 * ONE)), times(ONE / 2, speed))
		val impulse = times(force, TICK)
		push(0, armX, armY, times(alongX, impulse), times(alongY, impulse))
	}

	private fun findWalls(body: Int) {
		val x = positions[2 * body]
		val y = positions[2 * body + 1]
		val room = subtractExact(HALF_WIDTH, radii[body])
		for (wall in 0 until 4) {
			val outward = dot(x, y, walls[2 * wall], walls[2 * wall + 1])
			if (outward > room) addContact(body, BODIES, walls[2 * wall], walls[2 * wall + 1], subtractExact(outward, room))
		}
	}

	private fun findLaterBodies(body: Int) {
		val ownX = positions[2 * body]
		val ownY = positions[2 * body + 1]
		val radius = radii[body]
		for (other in body + 1 until BODIES) {
			val reach = addExact(radius, radii[other])
			val x = subtractExact(positions[2 * other], ownX).toLong()
			if (abs(x) > reach) continue
			val y = subtractExact(positions[2 * other + 1], ownY).toLong()
			if (x * x + y * y > reach.toLong() * reach) continue
			val length = sqrt((x * x + y * y).toDouble())
			val scale = if (length == 0.0) 0.0 else ONE / length
			addContact(body, other, nearest(x * scale).toInt(), nearest(y * scale).toInt(), reach - nearest(length).toInt())
		}
	}

	private fun addContact(a: Int, b: Int, normalX: Int, normalY: Int, depth: Int) {
		contacts[end] = a
		contacts[end + 1] = b
		contacts[end + 2] = normalX
		contacts[end + 3] = normalY
		contacts[end + 4] = depth
		end += 5
	}

	private fun resolve(a: Int, b: Int, normalX: Int, normalY: Int, depth: Int) {
		val depthOfA = times(depth, over(inverseMasses[a], addExact(inverseMasses[a], inverseMasses[b])))
		addScaled(positions, a, normalX, normalY, -depthOfA)
		addScaled(positions, b, normalX, normalY, depth - depthOfA)

		val armAX = times(normalX, radii[a])
		val armAY = times(normalY, radii[a])
		val armBX = times(normalX, -radii[b])
		val armBY = times(normalY, -radii[b])
		val approachX = subtractExact(speedX(a, armAY), speedX(b, armBY))
		val approachY = subtractExact(speedY(a, armAX), speedY(b, armBX))
		val closing = dot(approachX, approachY, normalX, normalY)
		if (closing <= 0) return

		val giveAcross = addExact(give(a, armAX, armAY, normalX, normalY), give(b, armBX, armBY, normalX, normalY))
		val giveAlong = addExact(give(a, armAX, armAY, -normalY, normalX), give(b, armBX, armBY, -normalY, normalX))
		val bounce = over(times(closing, ONE + 39_322), giveAcross)
		val mostGrip = times(bounce, 26_214)
		val grip = maxOf(minOf(over(dot(approachX, approachY, -normalY, normalX), giveAlong), mostGrip), -mostGrip)
		val impulseX = addExact(times(normalX, bounce), times(-normalY, grip))
		val impulseY = addExact(times(normalY, bounce), times(normalX, grip))
		push(a, armAX, armAY, negateExact(impulseX), negateExact(impulseY))
		push(b, armBX, armBY, impulseX, impulseY)
	}

	private fun dot(ax: Int, ay: Int, bx: Int, by: Int) = rounded(ax.toLong() * bx + ay.toLong() * by)

	private fun cross(ax: Int, ay: Int, bx: Int, by: Int) = rounded(ax.toLong() * by - ay.toLong() * bx)

	private fun speedX(body: Int, armY: Int) = subtractExact(velocities[2 * body], times(spins[body], armY))

	private fun speedY(body: Int, armX: Int) = addExact(velocities[2 * body + 1], times(spins[body], armX))

	private fun give(body: Int, armX: Int, armY: Int, x: Int, y: Int): Int {
		val lever = cross(armX, armY, x, y)
		return addExact(inverseMasses[body], times(times(lever, lever), inverseInertias[body]))
	}

	private fun addScaled(array: IntArray, body: Int, x: Int, y: Int, factor: Int) {
		array[2 * body] = addExact(array[2 * body], times(x, factor))
		array[2 * body + 1] = addExact(array[2 * body + 1], times(y, factor))
	}

	private fun push(body: Int, armX: Int, armY: Int, x: Int, y: Int) {
		addScaled(velocities, body, x, y, inverseMasses[body])
		spins[body] = addExact(spins[body], times(cross(armX, armY, x, y), inverseInertias[body]))
	}
}

private class TypedSteps : Workload(STEPS) {
	private val world = World(2026)

	override fun pass() = repeat(STEPS) { world.step() }

	override fun answers() = world.positions.flatMap { listOf(it.x.raw, it.y.raw) } + world.angles.raw.toList()
}

private class StepsByHand : Workload(STEPS) {
	private val world = WorldByHand(2026)

	override fun pass() = repeat(STEPS) { world.step() }

	override fun answers() = world.positions.toList() + world.angles.toList()
}

fun worldRow() = Row("Rigid-body step; $BODIES bodies", "fixity" to ::TypedSteps, "by hand" to ::StepsByHand)
