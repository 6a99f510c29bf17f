package programs

import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.Json
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import stored.*

@Serializable
data class Parcel(
	val price: Fixed,
	val contents: List<Mass>,
	val tilt: Angle?,
	val limits: Map<String, Temperature>,
	val weighed: UncertainMass,
	val share: UncertainDouble,
	val size: Quantity,
	val drift: Warming = Warming.ZERO,
)

@Serializable
data class Snapshot(val place: Offset, val heading: Direction, val attitude: Rotation, val dice: Dice)

@Serializable
data class Reading(val signal: ComplexVoltage, val third: Exact, val gravity: Quantity)

class SerializationTest {
	private val parcel = Parcel(
		price = Fixed.MAX_VALUE,
		contents = listOf(1.5.kg, Mass.raw(Double.NaN), Mass.raw(-0.0)),
		tilt = 90.degrees,
		limits = mapOf("upper" to 20.celsius),
		weighed = UncertainMass(2.kg, 0.25.kg),
		share = UncertainDouble(0.5, 0.125),
		size = Quantity.parse("3 ft^3"),
		drift = 2.kelvins,
	)

	@Test
	fun `a class of the user's holds each as its JSON object`() {
		val expected = """
			{"price":{"value":"9223372036.854775807"},
			"contents":[{"value":"1.5","unit":"kg"},{"value":"NaN","unit":"kg"},{"value":"-0","unit":"kg"}],
			"tilt":${90.degrees.toJSON()},
			"limits":{"upper":{"value":"293.15","unit":"K"}},
			"weighed":{"value":"2","uncertainty":"0.25","unit":"kg"},
			"share":{"value":"0.5","uncertainty":"0.125"},
			"size":{"value":"3","unit":"ft^3"},
			"drift":{"value":"2","unit":"K"}}
		""".filterNot { it.isWhitespace() }
		assertEquals(expected, Json.encodeToString(parcel))
		assertEquals(parcel, Json.decodeFromString<Parcel>(expected))
	}

	@Test
	fun `vectors, rotations and the generator come back`() {
		val snapshot = Snapshot(Offset(1.5.m, (-2).m), Direction(Fixed.ONE, Fixed.ZERO, Fixed.ZERO), Rotation.IDENTITY, Dice(7))
		val expected = """
			{"place":{"x":"1.5","y":"-2","unit":"m"},
			"heading":{"x":"1","y":"0","z":"0"},
			"attitude":{"x":"0","y":"0","z":"0","w":"1"},
			"dice":${Dice(7).toJSON()}}
		""".filterNot { it.isWhitespace() }
		assertEquals(expected, Json.encodeToString(snapshot))
		assertEquals(snapshot, Json.decodeFromString<Snapshot>(expected))
	}

	@Test
	fun `complex, precise and uncertain dynamic values come back`() {
		val reading = Reading(ComplexVoltage(3.volts, 4.volts), Exact.parse("1 m") / 3.0, Quantity.parse("9.81 ± 0.02 m/s^2"))
		val expected = """
			{"signal":{"real":"3","imaginary":"4","unit":"V"},
			"third":{"value":"1/3","unit":"m"},
			"gravity":{"value":"9.81","unit":"m/s^2","uncertainty":"0.02"}}
		""".filterNot { it.isWhitespace() }
		assertEquals(expected, Json.encodeToString(reading))
		assertEquals(expected, Json.encodeToString(Json.decodeFromString<Reading>(expected)))
	}

	@Test
	fun `a null and a default come back`() {
		val bare = parcel.copy(tilt = null, drift = Warming.ZERO)
		assertEquals(bare, Json.decodeFromString<Parcel>(Json.encodeToString(bare)))
	}

	@Test
	fun `a class works by itself, and through a tree`() {
		assertEquals("""{"value":"1.5","unit":"kg"}""", Json.encodeToString(1.5.kg))
		val tree = Json.encodeToJsonElement(Parcel.serializer(), parcel)
		assertEquals(parcel, Json.decodeFromJsonElement(Parcel.serializer(), tree))
	}

	@Test
	fun `it reads all that fromJSON reads`() {
		assertEquals(1.5.kg, Json.decodeFromString<Mass>("""{"unit":"g","value":"1500"}"""))
		assertEquals(1.5.kg, Json.decodeFromString<Mass>("""{"value":"\t1.5","unit":"kg\n"}"""))
		val lenient = Json { ignoreUnknownKeys = true }
		assertEquals(1.5.kg, lenient.decodeFromString<Mass>("""{"value":"1.5","note":[1],"unit":"kg"}"""))
	}

	@Test
	fun `what it cannot read is a SerializationException with the cause`() {
		fun messageFor(json: String) = assertThrows<SerializationException> { Json.decodeFromString<Mass>(json) }.message
		assertEquals(
			"""Cannot read "{"value":"1","unit":"m"}" as Mass: "m" is an unknown unit; the units include mg, g, oz, lbs, kg, t""",
			messageFor("""{"value":"1","unit":"m"}"""),
		)
		assertEquals(
			"""Cannot read "{"value":"1"}" as Mass: it must be a JSON object with just the strings value, unit""",
			messageFor("""{"value":"1"}"""),
		)
	}
}
