package rigid

import rigid.units.*

/** Discs that fall, roll and bounce in a box. The first hangs from a spring, and the others are dropped in again and again. */
class World(seed: Long) {
	// Each array has one more element, which stands for the box. Nothing moves that, since its inverse mass is zero.
	val positions = Offset.Array(COUNT + 1)
	val angles = Angle.Array(COUNT + 1)
	val radii = Length.Array(COUNT + 1)
	private val velocities = Velocity.Array(COUNT + 1)
	private val spins = Spin.Array(COUNT + 1)
	private val inverseMasses = InverseMass.Array(COUNT + 1)
	private val inverseInertias = InverseInertia.Array(COUNT + 1)
	private var untilSpawn = SPAWN_INTERVAL
	private var dice = Dice(seed)

	// The contacts of the current step. Each normal points from the first body to the second.
	private val firsts = IntArray(MOST_CONTACTS)
	private val seconds = IntArray(MOST_CONTACTS)
	private val normals = Direction.Array(MOST_CONTACTS)
	private val depths = Length.Array(MOST_CONTACTS)
	private var contacts = 0

	init {
		for (body in 0 until COUNT) spawn(body)
	}

	fun step() {
		untilSpawn -= TICK
		if (untilSpawn <= Time.ZERO) {
			spawn(dice.nextInt(1, COUNT))
			untilSpawn = SPAWN_INTERVAL
		}
		velocities.addToEach(GRAVITY * TICK)
		velocities[BOX] = Velocity.ZERO
		pullSpring()
		contacts = 0
		for (body in 0 until COUNT) {
			findWalls(body)
			findLaterBodies(body)
		}
		for (contact in 0 until contacts) resolve(firsts[contact], seconds[contact], normals[contact], depths[contact])
		positions.addScaled(velocities, TICK)
		for (body in 0 until COUNT) angles[body] += spins[body] * TICK
	}

	private fun spawn(body: Int) {
		val radius = Length.random(dice, SMALLEST, LARGEST)
		val mass = Mass.random(dice, LIGHTEST, HEAVIEST)
		positions[body] = Offset(Length.random(dice, -SPAWN_REACH, SPAWN_REACH), Length.random(dice, Length.ZERO, SPAWN_REACH))
		velocities[body] = Direction.random(dice) * LAUNCH_SPEED
		angles[body] = Angle.random(dice)
		spins[body] = Spin.ZERO
		radii[body] = radius
		inverseMasses[body] = 1 / mass
		inverseInertias[body] = 2 / (mass * (radius * radius))
	}

	/** The spring is fixed to the disc's rim, so it also turns it. */
	private fun pullSpring() {
		val arm = Offset.fromPolar(radii[0], angles[0])
		val toHook = HOOK - positions[0] - arm
		val direction = toHook.normalized()
		val force = STIFFNESS * (toHook.length() - REST_LENGTH) - DAMPING * velocityAt(0, arm).dot(direction)
		push(0, arm, direction * (force * TICK))
	}

	private fun findWalls(body: Int) {
		val position = positions[body]
		val room = HALF_WIDTH - radii[body]
		for (wall in 0 until WALLS.size) {
			val outward = position.dot(WALLS[wall])
			if (outward > room) addContact(body, BOX, WALLS[wall], outward - room)
		}
	}

	private fun findLaterBodies(body: Int) {
		val (x, y) = positions[body]
		val radius = radii[body]
		for (other in body + 1 until COUNT) {
			val reach = radius + radii[other]
			val gapX = positions.getX(other) - x
			// Most pairs are far apart on this axis already.
			if (abs(gapX) > reach) continue
			val gap = Offset(gapX, positions.getY(other) - y)
			if (gap.isWithin(reach)) addContact(body, other, gap.normalized(), reach - gap.length())
		}
	}

	private fun addContact(a: Int, b: Int, normal: Direction, depth: Length) {
		firsts[contacts] = a
		seconds[contacts] = b
		normals[contacts] = normal
		depths[contacts++] = depth
	}

	/** Parts [a] and [b], which overlap by [depth], and lets them bounce and grip. */
	private fun resolve(a: Int, b: Int, normal: Direction, depth: Length) {
		val depthOfA = depth * (inverseMasses[a] / (inverseMasses[a] + inverseMasses[b]))
		positions.addScaledAt(a, normal, -depthOfA)
		positions.addScaledAt(b, normal, depth - depthOfA)

		val armA = normal * radii[a]
		val armB = normal * -radii[b]
		val approach = velocityAt(a, armA) - velocityAt(b, armB)
		val closing = approach.dot(normal)
		if (closing <= Speed.ZERO) return

		val tangent = normal.perpendicular()
		val bounce = closing * (Fix.ONE + RESTITUTION) / (give(a, armA, normal) + give(b, armB, normal))
		val mostGrip = bounce * FRICTION
		val grip = (approach.dot(tangent) / (give(a, armA, tangent) + give(b, armB, tangent))).clamp(-mostGrip, mostGrip)
		val impulse = normal * bounce + tangent * grip
		push(a, armA, -impulse)
		push(b, armB, impulse)
	}

	private fun velocityAt(body: Int, arm: Offset): Velocity = velocities[body] + spins[body].cross(arm)

	/** How readily the end of the [arm] yields in that [direction]: 1/m + (r × n)²/I. */
	private fun give(body: Int, arm: Offset, direction: Direction): InverseMass {
		val lever = arm.cross(direction)
		return inverseMasses[body] + lever * lever * inverseInertias[body]
	}

	private fun push(body: Int, arm: Offset, impulse: Impulse) {
		velocities.addScaledAt(body, impulse, inverseMasses[body])
		spins[body] += arm.cross(impulse) * inverseInertias[body]
	}

	/** All that [step] depends on. The TypeScript world writes and reads the same bytes. */
	fun save(): ByteArray {
		val bytes = ByteArray(BYTES)
		var offset = positions.writeTo(bytes)
		offset = angles.writeTo(bytes, offset)
		offset = radii.writeTo(bytes, offset)
		offset = velocities.writeTo(bytes, offset)
		offset = spins.writeTo(bytes, offset)
		offset = inverseMasses.writeTo(bytes, offset)
		offset = inverseInertias.writeTo(bytes, offset)
		offset = untilSpawn.writeTo(bytes, offset)
		dice.writeTo(bytes, offset)
		return bytes
	}

	fun restore(bytes: ByteArray) {
		require(bytes.size == BYTES) { "A saved world has $BYTES bytes, not ${bytes.size}" }
		var offset = positions.readFrom(bytes)
		offset = angles.readFrom(bytes, offset)
		offset = radii.readFrom(bytes, offset)
		offset = velocities.readFrom(bytes, offset)
		offset = spins.readFrom(bytes, offset)
		offset = inverseMasses.readFrom(bytes, offset)
		offset = inverseInertias.readFrom(bytes, offset)
		untilSpawn = Time.readFrom(bytes, offset)
		dice = Dice.readFrom(bytes, offset + Time.BYTES)
	}

	/** FNV-1a of the saved state. Peers compare it to find out that they have drifted apart. */
	fun hash(): UInt = save().fold(2_166_136_261u) { hash, byte -> (hash xor byte.toUByte().toUInt()) * 16_777_619u }

	companion object {
		const val COUNT = 24
		private const val BOX = COUNT
		private const val MOST_CONTACTS = COUNT * (COUNT - 1) / 2 + 2 * COUNT
		private const val BODY_BYTES =
			Offset.BYTES + Angle.BYTES + Length.BYTES + Velocity.BYTES + Spin.BYTES + InverseMass.BYTES + InverseInertia.BYTES
		private const val BYTES = (COUNT + 1) * BODY_BYTES + Time.BYTES + Dice.BYTES

		/** A scale of 65536 holds 1/64 s exactly, which it does not 1/60 s. */
		val TICK = Time.SECOND / 64
		val HALF_WIDTH = 6.m
		val HOOK = Offset(Length.ZERO, HALF_WIDTH)
		private val WALLS = Direction.Array(4) { Direction.fromPolar(Fix.ONE, 90.degrees * it) }
		private val GRAVITY = Gravity(Acceleration.ZERO, (-9.81).mps2)
		private val RESTITUTION = Fix.from(0.6)
		private val FRICTION = Fix.from(0.4)
		private val REST_LENGTH = 4.m
		private val STIFFNESS = 30.newtonsPerMeter
		private val DAMPING = 0.5.newtonSecondsPerMeter
		private val SPAWN_INTERVAL = Time.SECOND / 2
		private val SPAWN_REACH = 5.m
		private val LAUNCH_SPEED = 4.mps
		private val SMALLEST = 0.3.m
		private val LARGEST = 0.7.m
		private val LIGHTEST = 1.kg
		private val HEAVIEST = 4.kg
	}
}
