package application

import example.lab.DimensionException
import example.lab.Length
import example.lab.MassUnit
import example.lab.Quantity
import example.lab.Temperature
import example.lab.TemperatureScale
import example.lab.UncertainMass
import example.lab.UncertainVolume
import example.travel.*
import kotlin.random.Random
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import example.game.Angle as GameAngle
import example.game.Displacement as GameDisplacement
import example.game.Speed as GameSpeed
import example.game.sin

private fun show(vararg values: Any?) = print(values.joinToString(" | ", postfix = "\n"))

private fun thrownBy(action: () -> Any?) = runCatching(action).exceptionOrNull()

private fun travel() {
	val speed = 20.km / 4.hours
	val position = Displacement.parse("2 miles") - 12.minutes * speed
	show(speed, position, position.value.raw, position.format(), position.format(decimals = 2), position.toJSON())
	show(2.ft.format(DistanceUnit.FOOT, useName = true), 1234.5.g.format(significantDigits = 2, decimalSeparator = ','))
	show(Displacement.parse("1,5 km", decimalSeparator = ','), Displacement.parseOrNull("5 kg"), 70.kg)
	show(sqrt(Fixed.from(2)), 1.5 - Fixed.ONE, Fixed.from(7) % 4, Fixed.raw(2_500_000).toInt(), max(3.m, 10.ft))
	show(Displacement.Array(3) { it.m }.sum(), listOf(2.m, 1.ft).sorted(), 1000.m == 1.km, setOf(1000.m, 1.km).size)
	show(DistanceUnit.MILE.abbreviation, DistanceUnit.MILE.ordinal, DistanceUnit.valueOf("FOOT"))
	show(thrownBy { Fixed.MAX_VALUE + Fixed.ONE } is FixedPointException, thrownBy { Fixed.parse("x") } is NumberFormatException)
}

private fun game() {
	var position = GameDisplacement.ZERO
	var heading = GameAngle.degrees(30)
	repeat(100) {
		position += GameSpeed.METERS_PER_SECOND * sin(heading) * 16.milliseconds
		heading += GameAngle.degrees(1.25)
	}
	show(position.value.raw, heading.raw, heading)
}

private fun lab() {
	val mass = UncertainMass.parse("1.23 kg ± 50 g")
	val (value, uncertainty) = mass
	show(value, uncertainty, mass / UncertainVolume.parse("500 ± 8 ml"), mass.expandedUncertainty(), mass.toJSON())
	show(mass.format(MassUnit.GRAM, significantDigits = 2), mass.sample(Random(7)).value)
	val room = Temperature.of(20, TemperatureScale.CELSIUS)
	show(room, room.toDouble(TemperatureScale.FAHRENHEIT), room - Temperature.parse("50 °F"))
	val speed = Quantity.parse("100 m") / Quantity.of(20, "s")
	show(speed, speed.convertTo("km/h"), speed.dimension, Length.from(speed * Quantity.parse("2 hours")))
	show(thrownBy { speed + Quantity.of(1, "kg") } is DimensionException)
}

fun main() {
	travel()
	game()
	lab()
}
