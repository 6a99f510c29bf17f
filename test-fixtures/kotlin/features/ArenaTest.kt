package features

import arena.units.*
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class ArenaTest {
	@Test
	fun `vectors follow the relations`() {
		val offset = Velocity(3.mps, 4.mps) * (Time.SECOND * 2)
		assertEquals(Offset(6.m, 8.m), offset)
		assertEquals(10.m, offset.length())
		assertEquals(100.m2, offset.dot(offset))
		assertEquals(Offset(3.m, 4.m), offset.clampLength(5.m))
		assertEquals(Offset(6.m, (-8).m), offset.reflect(Direction(Fix.ZERO, Fix.ONE)))
		assertEquals(Velocity((-16).mps, 12.mps), 2.radps.cross(offset))
	}

	@Test
	fun `a length needs no room for its square`() {
		assertEquals(25_000.m, Offset(15_000.m, 20_000.m).length())
		assertThrows<FixedPointException> { Offset(30_000.m, 30_000.m).length() }
	}

	@Test
	fun `3600 turns by a degree keep a length within a thousandth`() {
		var arm = Offset(1.m, 0.m)
		repeat(3600) { arm = arm.rotate(1.degrees) }
		assertTrue(abs(arm.length() - 1.m) < 1.mm, "$arm")
	}

	@Test
	fun `half a turn about z reverses x and y`() {
		val turn = Rotation.fromAxisAngle(Direction3(Fix.ZERO, Fix.ZERO, Fix.ONE), 180.degrees)
		assertEquals(Offset3((-1).m, (-2).m, 3.m), turn.rotate(Offset3(1.m, 2.m, 3.m)))
	}

	@Test
	fun `under lockstep a whole number divides as an integer does, and a ratio is a number`() {
		assertEquals(Length.raw(2), Length.raw(5) / 3)
		assertEquals(Fix.from(1.5), 3.m / 2.m)
	}
}
