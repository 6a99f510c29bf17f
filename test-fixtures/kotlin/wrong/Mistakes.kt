package programs

import example.travel.*
import kotlin.time.Duration.Companion.seconds
import lookalikes.*

fun walk(): Displacement {
	var position = 10.m
	position += 3.ft
	position += 2.seconds // does not compile
	position -= 4.kmph // does not compile
	position += 70.kg // does not compile
	position += 1 // does not compile
	return position
}

fun heat(room: Temperature, outside: Temperature): List<Any> = listOf(
	room + (room - outside),
	room + outside, // does not compile
	5.kelvins - room, // does not compile
	room * 2, // does not compile
	room < 5.kelvins, // does not compile
	room / 70.kg, // does not compile
)

fun work(energy: Energy, measured: UncertainEnergy, dynamic: Quantity): List<Any> = listOf(
	measured + energy + Energy.from(dynamic),
	3.newtonMeters + energy, // does not compile
	measured + 3.newtonMeters, // does not compile
	energy + dynamic, // does not compile
	dynamic + energy, // does not compile
	UncertainEnergy(energy, 0.1), // does not compile
	energy.format(TorqueUnit.NEWTON_METER), // does not compile
)

fun amplify(level: EnergyLevel, energy: Energy): List<Any> = listOf(
	level + (level - level) + 3.dB,
	level + level, // does not compile
	level * 2, // does not compile
	level + energy, // does not compile
	energy + 3.dB, // does not compile
)

fun move(offset: Offset, velocity: Velocity, deep: Offset3, all: Offset.Array, velocities: Velocity.Array): List<Any> = listOf(
	offset + offset * 2 + Offset(deep.x, deep.y),
	offset + velocity, // does not compile
	offset + deep, // does not compile
	deep - offset, // does not compile
	offset + offset.x, // does not compile
	offset.distanceTo(velocity), // does not compile
	offset < offset, // does not compile
	all.add(all),
	all.add(velocities), // does not compile
)
