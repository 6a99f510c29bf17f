package rigid

private const val STEPS = 100_000
private const val ROLLBACK = 1_000

/** Runs the world, rolls it back from bytes, and replays it to the same state. */
fun main() {
	val world = World(seed = 2026)
	repeat(STEPS - ROLLBACK) { world.step() }
	val saved = world.save()
	repeat(ROLLBACK) { world.step() }
	println("After $STEPS steps: ${world.hash()}, with the hanging disc at ${world.positions[0].format(decimals = 3)}")

	world.restore(saved)
	println("Rolled back: ${world.hash()}")
	repeat(ROLLBACK) { world.step() }
	println("Replayed: ${world.hash()}")
}
