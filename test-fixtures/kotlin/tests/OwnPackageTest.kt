package example.travel

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

// These have the names and the parameters of helpers, and must neither clash with those nor stand in for them.
internal fun sumOverflows(a: Long, b: Long): Boolean = a == b

internal fun multiplyDivide(a: Long, b: Long, divisor: Long): Long = a + b + divisor

internal class UnitEntry

class OwnPackageTest {
	@Test
	fun `a user's functions stand beside the helpers`() {
		assertEquals(6, multiplyDivide(1, 2, 3))
		assertEquals(Fixed.from(2), Fixed.ONE + Fixed.ONE)
		assertEquals(Fixed.from(6), Fixed.from(2) * Fixed.from(3))
	}

	@Test
	fun `an array is iterable`() {
		val lengths = Displacement.Array(3) { it.km }
		val seen = mutableListOf<Displacement>()
		for (length in lengths) seen.add(length)
		assertEquals(listOf(0.m, 1000.m, 2000.m), seen)
		assertEquals(2.km, lengths.maxOrNull())
		assertThrows<NoSuchElementException> { Displacement.Array(0).iterator().next() }
	}
}
