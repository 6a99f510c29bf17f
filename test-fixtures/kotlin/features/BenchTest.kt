package features

import bench.*
import kotlin.math.PI
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class BenchTest {
	@Test
	fun `a link budget adds gains to a level`() {
		val wavelength = Speed.SPEED_OF_LIGHT.toDouble(SpeedUnit.METERS_PER_SECOND) / 2.4e9
		val pathLoss: Gain = Gain.fromAmplitudeRatio(4 * PI * 1000 / wavelength)
		val received: PowerLevel = PowerLevel.from(100.milliwatts) + 12.dB - pathLoss + 6.dB - 2.dB
		val margin: Gain = received - (-82).dBm
		assertEquals(listOf("100.05 dB", "17.95 dB"), listOf(pathLoss, margin).map { it.format(decimals = 2) })
		assertEquals("-64.05 dBm", received.format(decimals = 2))
		assertEquals(3.9337e-10, received.toPower().toDouble(PowerUnit.WATT), 1e-14)
		assertEquals(3.9337e-10, (100.milliwatts * 16.dB / pathLoss).toDouble(PowerUnit.WATT), 1e-14)
		assertEquals("13.0103 dBm", 10.dBm.combine(10.dBm).format(decimals = 4))
	}

	@Test
	fun `three correlated inputs give the results of the example H2 of the GUM`() {
		val voltage = UncertainVoltage.parse("4.9990(32) V").named("V")
		val current = UncertainCurrent.parse("19.6610(95) mA").named("I")
		val phase = UncertainPhase.parse("1.04446(75) rad").named("phase")
		voltage.correlateWith(current, -0.36)
		voltage.correlateWith(phase, 0.86)
		current.correlateWith(phase, -0.65)
		val impedance: UncertainResistance = voltage / current
		val (resistance, reactance) = impedance * cos(phase) to impedance * sin(phase)
		assertEquals(
			listOf("127.732 ± 0.070 Ω", "219.847 ± 0.296 Ω", "254.260 ± 0.237 Ω"),
			listOf(resistance, reactance, impedance).map { it.format(ResistanceUnit.OHM, decimals = 3) },
		)
		assertEquals(-0.59, resistance.correlationWith(reactance), 0.005)
		assertEquals(listOf("V", "I"), impedance.budget().map { it.input.name })
	}

	@Test
	fun `a sum of very many terms keeps each source`() {
		val offset = UncertainVoltage(0.volts, 1.millivolts)
		var sum = UncertainVoltage(0.volts, 0.volts)
		repeat(40_000) { sum += UncertainVoltage(1.volts, 150.millivolts) + offset }
		// The noise gives 200 times 0.15 V, and the shared offset 40,000 times 1 mV.
		assertEquals(50.0, sum.standardUncertainty.toDouble(VoltageUnit.VOLT), 1e-9)
		assertEquals(40_001, sum.budget().size)
	}

	@Test
	fun `an instant agrees with the calendar of the platform`() {
		val landing = Instant.parse("1969-07-20T20:17:40Z")
		assertEquals(java.time.Instant.parse("1969-07-20T20:17:40Z").toEpochMilli(), landing.toEpochMilliseconds())
		assertEquals("1969-07-21T02:56:15Z", (landing + Time.parse("23915 s")).toString())
	}

	@Test
	fun `precise amounts add up exactly`() {
		val sum = PreciseQuantity.parse("0.1 m") + PreciseQuantity.parse("0.2 m")
		assertEquals(PreciseQuantity.parse("30 cm"), sum)
		assertEquals(sum, sum / 3.0 * 3.0)
	}
}
