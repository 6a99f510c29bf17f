package features

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import segments.*

private data class Spot(val x: Displacement, val y: Displacement)

/** For a segment of no length, the fraction is 0 / 0. */
private fun closestPoint(start: Spot, end: Spot, spot: Spot): Spot {
	val (dx, dy) = Spot(end.x - start.x, end.y - start.y)
	val fraction = (((spot.x - start.x) * dx + (spot.y - start.y) * dy) / (dx * dx + dy * dy)).coerceIn(0.0, 1.0)
	return Spot(start.x + dx * fraction, start.y + dy * fraction)
}

class SegmentsTest {
	private fun messageOf(action: () -> Any) = assertThrows<FixedPointException> { action() }.message

	@Test
	fun `the closest point on a segment of no length is its start`() {
		val start = Spot(1.m, 2.m)
		assertEquals(Spot(4.m, 2.m), closestPoint(start, Spot(5.m, 2.m), Spot(4.m, 7.m)))
		assertEquals(start, closestPoint(start, start, Spot(4.m, 7.m)))
	}

	@Test
	fun `the root of an area just below zero is zero, but overflow and a division by zero throw`() {
		assertEquals(0.m, sqrt(-(1e-9.m2)))
		val range = "its range is -21474.83648 m to 21474.83647 m"
		assertEquals("Displacement cannot hold 20000 m + 1500.5 m: $range", messageOf { 20.km + 1500.5.m })
		assertEquals("Displacement cannot hold 0 m / 0: $range", messageOf { 0.m / 0.0 })
		assertEquals("Displacement cannot hold 1 m * 1e30: $range", messageOf { 1.m * 1e30 })
	}

	@Test
	fun `without the key, the exception names the NaN, the key and every digit`() {
		val reason = "it is NaN (not a number). Give Strict \"nan\": \"zero\" in the config to get 0 instead"
		assertEquals("Speed cannot hold 2 m/s * NaN: $reason", messageOf { 2.mps * Double.NaN })
		assertEquals("Speed cannot hold sqrt(-1e-9 (m/s)^2): $reason", messageOf { sqrt(-(1e-9.squareMps)) })
	}
}
