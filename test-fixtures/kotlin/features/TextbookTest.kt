package features

import kotlin.math.PI
import kotlin.math.atan
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import textbook.*

class TextbookTest {
	@Test
	fun `a photon has its energy from its wavelength`() {
		val energy: Energy = Action.PLANCK_CONSTANT * (Speed.SPEED_OF_LIGHT / 532.nm)
		assertEquals(1239.841984 / 532, energy.toDouble(EnergyUnit.ELECTRONVOLT), 1e-9)
	}

	@Test
	fun `a mole of an ideal gas has its volume`() {
		val energy: Energy = 1.moles * MolarHeatCapacity.MOLAR_GAS_CONSTANT * (0.celsius - Temperature.ORIGIN)
		val volume: Volume = energy / Pressure.STANDARD_ATMOSPHERE
		assertEquals(22.41396954, volume.toDouble(VolumeUnit.LITER), 1e-8)
	}

	@Test
	fun `a series RLC circuit has its impedance and phase`() {
		val angular = 1000.hertz
		val capacitive: Resistance = 1.volts / (angular * 20.microfarads * 1.volts)
		val impedance = ComplexResistance(120.ohms, angular * 100.millihenries - capacitive)
		assertEquals(130.0, impedance.magnitude.toDouble(ResistanceUnit.OHM), 1e-12)
		assertEquals(atan(5.0 / 12), impedance.phase, 1e-15)

		val supply = ComplexVoltage.ofPolar(260.volts, PI / 2)
		val current: ComplexCurrent = supply / impedance
		assertEquals(2.0, current.magnitude.toDouble(CurrentUnit.AMPERE), 1e-14)
		assertEquals(atan(12.0 / 5), current.phase, 1e-15)
		assertEquals(50.0, (supply / current).imaginary.toDouble(ResistanceUnit.OHM), 1e-12)
	}
}
