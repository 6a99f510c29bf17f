import { badArgument, badDimension, type Case, type Chain, unreadable } from "../calls/call.ts";
import { expressionCases } from "./expression-cases.ts";
import { classesIn } from "./names.ts";
import { refuses as classRefuses } from "./shorthands.ts";

// Calls with their answers, for the dynamic class. A quantity is answered as its text.

const { Displacement, Gold, Position, Quantity } = classesIn("game", "Displacement", "Gold", "Position", "Quantity");
const { Temperature, TemperatureChange } = classesIn("game", "Temperature", "TemperatureChange");
const { Gauge, Measure, Pressure, Speed } = classesIn("workshop", "Gauge", "Measure", "Pressure", "Speed");
const q = (text: string): Chain => Quantity.parse(text);
const refuses = (reason: string, ...texts: string[]): Case[] => classRefuses("game", "Quantity", reason, ...texts);
const named = (quantity: Chain): Chain => quantity.format({ useName: true });
const stored = (unit: string): Chain => Quantity.fromJSON(JSON.stringify({ value: "2", unit }));
const unclearFraction = "its fraction could belong to the amount, as in 2 1/2 lb, or to the unit, as in 2 1/(100 km)";

const expressions: Case[] = [
  ...expressionCases.flatMap((each): Case[] =>
    "reason" in each ? refuses(each.reason, each.text) : [[q(each.text).toDouble(each.unit), each.amount]],
  ),
  [q("80 °Ré").convertTo("°C"), "100 °C"],
  [q("7.5 degrees Rømer").toDouble("°F"), 32],
  [q("20 °Ré").minus(q("20 °C")), "4 Δ°Ré"],
  [Quantity.parseOrNull("45 °N"), null],
  [q("3 tile").toDouble("m"), 1.5],
  [q("3 Tiles").toDouble("m"), 1.5],
  [q("4 coins/m^2").toDouble("coin/tile^2"), 1],
  [Measure.parse("1 mpg").toDouble("mile/US gallon"), 1],
  [Quantity.parse("1,5 km", ",").toDouble("m"), 1500],
  [Quantity.parse("1,5/2 km", ",").toDouble("m"), 750],
  [q("-2 1/2 lb"), "-2.5 lb"],
  [q("2 1/2 lb").times(2), "5 lb"],
  [q("21° C").isPoint(), true],
  // A config reads these as products of numbers.
  ...refuses(unclearFraction, "1/2/3 m", "1e3/4 m", "3/4e2 m", "NaN/4 m", "1/2 1/4 in"),
  ...refuses(
    "its fraction could be two values, as in 230/400 V",
    ...["230/400 V", "120/80 mmHg", "50 / 60 Hz", "12/24V"],
  ),
  [q("25/36 in").times(36), "25 in"],
  ...refuses("a multiple such as 100 m needs parentheses to take a power", "1 g/100 m^2"),
  ...refuses("the number 0 is out of place", "1 l/0 km"),
  ...refuses("it is out of the range of a 64-bit float", "1e999999999 m"),
  [Quantity.of(1, "m/"), unreadable("m/", "a unit", "a unit is missing at the end")],
  [Quantity.of(1, "(".repeat(1001)), unreadable("(".repeat(1001), "a unit", "it is longer than 1000 characters")],
];

const spellings: Case[] = [
  [q("21° C"), "21 °C"],
  [q("70 degrees F"), "70 °F"],
  [q("4186 J/kg·K"), "4186 J/(kg·K)"],
  [q("2 m/s·kg"), "2 m·kg/s"],
  [q("2 m/s × kg"), "2 m·kg/s"],
  [q("2 J/kg K"), "2 J/kg K"],
  [Quantity.of(2, "kJ/kg·K").toJSON(), '{"value":"2","unit":"kJ/(kg·K)"}'],
  [Quantity.of(2, "1/100 km"), "2 1/(100 km)"],
  [Quantity.of(2, "1/100 km").toDouble("1/km"), 0.02],
  [q("2 1/(100 km)").toDouble("1/km"), 0.02],
  [q("1/100 km"), "0.01 km"],
  // What was stored keeps the meaning that it had, and is then written so that it has no other.
  [stored("1/100 km"), "2 1/(100 km)"],
  [stored("J/kg·K"), "2 J·K/kg"],
  [stored("J/(kg·K)"), "2 J/(kg·K)"],
  [stored("° C"), "2 °·C"],
  [stored("fl oz"), "2 fl·oz"],
  [stored("hp(M)"), "2 hp·M"],
  [stored("l/cm^3"), "2 l/cm^3"],
];

const arithmetic: Case[] = [
  [q("9.81 m/s²"), "9.81 m/s^2"],
  [q("3 feet"), "3 ft"],
  [q("2 kg m"), "2 kg m"],
  [q("1 mi").convertTo("ft"), "5280 ft"],
  [q("0.1 km").convertTo("m"), "100 m"],
  [q("1 acre").convertTo("ft^2"), "43560 ft^2"],
  [q("1 turn").convertTo("°"), "360°"],
  [q("60 rpm").convertTo("°/s"), "360 °/s"],
  [q("180°").toDouble("rad"), Math.PI],
  [q("1 kWh").inBaseUnits(), "3600000 kg·m^2/s^2"],
  [q("1 km").plus(q("500 m")), "1.5 km"],
  [q("1 ft").minus(q("1 yd")), "-2 ft"],
  [q("60 mph").times(q("30 min")), "30 mi"],
  [q("2 m").times(q("50 cm")), "1 m^2"],
  [q("1 km").div(q("500 m")), "2"],
  [q("1 l").div(q("30 cm^3")).floor(), "33"],
  [q("1 l").div(q("3 cm^3")).times(3), "1000"],
  [q("-1 ha").div(q("3 m^2")).ceil(), "-3333"],
  [q("1 kWh").div(q("1 N").times(q("1 km"))), "3600"],
  [q("10 %").times(q("10 %")), "0.01"],
  [Quantity.div(1, q("5 %")), "20"],
  [q("10 %").times(q("2")), "20 %"],
  [q("2").times(q("10 %")), "20 %"],
  [q("10 ppm/K").times(q("5 K")), "50 ppm"],
  [q("13 l").div(q("6.5 l/100 km")).toDouble("km"), 200],
  [Quantity.div(2, q("4 s")), "0.5 1/s"],
  [q("1 m").div(0), "Infinity m"],
  [q("2 m/s").pow(-2), "0.25 s^2/m^2"],
  [q("2 m").pow(0), "1"],
  [q("9 ft^2").sqrt(), "3 ft"],
  [q("1 ha").sqrt(), "100 m"],
  [q("-2.5 m").round(), "-3 m"],
  [q("-2.5 m").ceil(), "-2 m"],
  [q("-0.4 m").round().amount(), -0],
  [q("1 km").format({ unit: "mi", significantDigits: 3, decimalSeparator: "," }), "0,621 mi"],
  [named(q("1 ft")), "1 foot"],
  [named(q("2 V·ft/h")), "2 volt feet per hour"],
  [named(q("2 N·m^2")), "2 newton meters^2"],
  // A pound foot is a torque, and "2 100 kilometers" would be two numbers.
  [named(q("2 lb").times(q("1 ft"))), "2 pound·feet"],
  [named(q("13 l").div(q("6.5 l/100 km"))), "2 (100 kilometers)"],
  [q("2 kg/100 cubic meters"), "2 kg/(100 cubic meters)"],
  [q("9.81 m/s^2").toJSON(), '{"value":"9.81","unit":"m/s^2"}'],
  [Quantity.fromJSON(q("-0 m").toJSON()).amount(), -0],
  [Quantity.fromJSON(q("NaN m").toJSON()), "NaN m"],
  [q("0.1 km").equals(q("100 m")), true],
  [q("12 in").equals(q("1 ft")), true],
  [q("0 m").equals(q("-0 km")), true],
  [q("1 m").equals(q("1 s")), false],
  [q("1 Hz").equals(q("1 rad/s")), false],
  [q("1 mi").compareTo(q("1609.344 m")), 0],
  [q("1 mi").compareTo(q("1609.3440000000003 m")), -1],
  [q("1e308 km").compareTo(q("1.7e308 m")), 1],
  [q("NaN mm").compareTo(q("∞ km")), 1],
  [q("1 N").dimension(), "mass·length/time^2"],
  [q("1 m").plus(q("2 s")), badDimension("Cannot add 2 s to 1 m: length is not time")],
  [q("1 m").minus(q("2")), badDimension("Cannot subtract 2 from 1 m: length is not dimensionless")],
  [q("1 coin").compareTo(q("2 kg")), badDimension("Cannot compare 1 coin with 2 kg: Gold is not mass")],
  [q("1 rpm").toDouble("Hz"), badDimension("Cannot convert 1 rpm to Hz: angle/time is not 1/time")],
  [q("4 m").sqrt(), badDimension("Cannot take the square root of 4 m: length is no square")],
  [q("1 m").pow(100), badArgument("The exponent must be from -99 to 99, not 100")],
  [q("1 m").pow(1e21), badArgument("The exponent must be from -99 to 99, not 1e21")],
  [q("1 m^2").pow(50), badArgument("The powers in a unit may add up to 99 at most")],
  [q("1 m").format({ unit: "s", decimals: -1 }), badArgument("decimals must be from 0 to 50, not -1")],
  [Displacement.from(q("3 ft")).raw(), 914_400_000n],
  [Gold.parse("3 coin").toQuantity(), "3 coin"],
  [Gold.from(q("3 kg")), badDimension("Cannot convert 3 kg to coin: mass is not Gold")],
  [
    Speed.from(Measure.parse("3000.0005 km/s")),
    {
      failure: "fixedPoint",
      message: "Speed cannot hold 3000000.5 m/s: its range is -2147483.648 m/s to 2147483.647 m/s",
    },
  ],
];

const twentyCelsius = Temperature.parse("20 °C").toQuantity();
const mixed = "one is a point, and the other a difference";

const scales: Case[] = [
  [q("56.7 °C").convertTo("°F"), "134.06 °F"],
  [q("300 K").convertTo("°C"), "26.85 °C"],
  [q("20 °C").inBaseUnits(), "293.15 K"],
  [q("20 °C").isPoint(), true],
  [q("20 Δ°C").isPoint(), false],
  [q("-40 °C").equals(q("-40 °F")), true],
  [q("20 °C").compareTo(q("67 °F")), 1],
  [q("2 °C").minus(q("1 °C")), "1 Δ°C"],
  [q("30 °C").minus(q("68 °F")).convertTo("Δ°F"), "18 Δ°F"],
  [q("20 °C").plus(q("9 Δ°F")), "25 °C"],
  [q("5 K").plus(q("20 °C")), "25 °C"],
  [q("20 °C").minus(q("5 K")), "15 °C"],
  [q("5 Δ°C").convertTo("K"), "5 ΔK"],
  [q("500 Δ°C").convertTo("(100 K)"), "5 (100 K)"],
  [q("2 °C/s").times(q("3 s")), "6 Δ°C"],
  ...["2 °C/min", "120 °C/h", "2 deg C/min", "2 degrees Celsius per minute"].flatMap((rate): Case[] => [
    [q(rate).times(q("5 min")), "10 Δ°C"],
    [q(rate).times(q("5 min")).convertTo("°C"), badDimension(`Cannot relate 10 Δ°C to °C: ${mixed}`)],
  ]),
  [q("2 Δ°C/min").times(q("5 min")), "10 Δ°C"],
  [q("2 ΔK/min").times(q("5 min")).convertTo("°C"), badDimension(`Cannot relate 10 ΔK to °C: ${mixed}`)],
  [q("500 m").times(q("-6 °C/km")), "-3 Δ°C"],
  // A product in kelvins may be an absolute temperature, as that of the gas law is.
  [q("600 J").div(q("2 J/K")).convertTo("°C"), "26.85 °C"],
  [twentyCelsius, "293.15 K"],
  [twentyCelsius.toJSON(), '{"value":"293.15","unit":"K"}'],
  [twentyCelsius.isPoint(), false],
  [twentyCelsius.times(2), "586.3 K"],
  [twentyCelsius.times(q("2 J/K")), "586.3 J"],
  [q("30 °C").minus(twentyCelsius), "10 Δ°C"],
  [q("30 °C").minus(twentyCelsius.plus(q("5 K")).convertTo("mK")), "5 Δ°C"],
  [q("30 °C").minus(q("20 °C").convertTo("K")), "10 Δ°C"],
  [Temperature.raw(300).toQuantity().minus(Temperature.raw(290).toQuantity()), "10 ΔK"],
  [q("5 Δ°C").plus(twentyCelsius).convertTo("°C"), "25 °C"],
  [q("30 °C").minus(twentyCelsius.times(0)), "30 °C"],
  [q("30 °C").plus(twentyCelsius), badDimension("Cannot add 293.15 K to 30 °C: both are points on a scale")],
  [Position.parse("5 m").toQuantity().minus(Position.parse("2 m").toQuantity()), "3 m"],
  [Measure.parse("3 barg").minus(Gauge.parse("1 barg").toQuantity()), "2 Δbarg"],
  [q("5 Δ°C").equals(q("5 °C")), false],
  [q("1 °C").plus(q("2 °C")), badDimension("Cannot add 2 °C to 1 °C: both are points on a scale")],
  [q("1 °C").compareTo(q("2 Δ°C")), badDimension(`Cannot compare 1 °C with 2 Δ°C: ${mixed}`)],
  [q("1 °C").toDouble("Δ°F"), badDimension(`Cannot relate 1 °C to Δ°F: ${mixed}`)],
  [q("1 Δ°C").convertTo("K").toDouble("°C"), badDimension(`Cannot relate 1 ΔK to °C: ${mixed}`)],
  [q("1 Δ°C").minus(q("2 °C")), badDimension(`Cannot relate 2 °C to Δ°C: ${mixed}`)],
  ...[q("1 °C").times(2), q("1 °C").unaryMinus(), q("1 °C").abs(), q("1 °C").pow(2), q("1 J").div(q("1 °C"))].map(
    (call): Case => [call, badDimension("Cannot scale 1 °C, which is a point on a scale: convert it first")],
  ),
  ...refuses("°C is a scale only by itself, and a difference is written Δ°C", "1 °C·m/m", "1 (°C)"),
  [Temperature.from(q("20 °C")).raw(), 293.15],
  [Temperature.from(q("5 Δ°C")), badDimension("5 Δ°C is a difference, not a point")],
  [Temperature.from(TemperatureChange.raw(5).toQuantity()), badDimension("5 ΔK is a difference, not a point")],
  [TemperatureChange.from(q("20 °C")), badDimension("20 °C is a point on a scale, not a difference")],
  [Measure.parse("2 barg").convertTo("kPa"), "301.325 kPa"],
  [Measure.parse("2 barg").minus(Measure.parse("1 barg")).toDouble("kPa"), 100],
  [Pressure.from(Measure.parse("2 barg")), badDimension("2 barg is a point on a scale, not a difference")],
];

export const dynamicCases: Readonly<Record<string, readonly Case[]>> = {
  "the dynamic class reads unit expressions": expressions,
  "the dynamic class writes a unit so that it has one meaning": spellings,
  "the dynamic class keeps its unit and converts exactly": arithmetic,
  "the dynamic class keeps points and differences apart": scales,
};
