import { badArgument, type Case, type Chain, type FormatChoices, unreadable } from "../calls/call.ts";
import { classesIn, classIn, unitIn } from "./names.ts";
import { reads, refuses } from "./shorthands.ts";

// Calls with their answers, for the typed classes. A Displacement counts nanometers.

const { Displacement, Fixed, Gold, Mass, Pressure, Temperature, Volume } = classesIn(
  "game",
  "Displacement",
  "Fixed",
  "Gold",
  "Mass",
  "Pressure",
  "Temperature",
  "Volume",
);
const { Angle, Area, Count, Data, Gauge, Instant } = classesIn(
  "workshop",
  "Angle",
  "Area",
  "Count",
  "Data",
  "Gauge",
  "Instant",
);
const { Length, Milli, Speed, Torque, Warming } = classesIn(
  "workshop",
  "Length",
  "Milli",
  "Speed",
  "Torque",
  "Warming",
);
const [METER, KILOMETER, FOOT] = ["METER", "KILOMETER", "FOOT"].map((name) => unitIn("game", "DistanceUnit", name));
const [CELSIUS, FAHRENHEIT] = ["CELSIUS", "FAHRENHEIT"].map((name) => unitIn("game", "TemperatureScale", name));
const [GRAM, RADIANS] = [unitIn("game", "MassUnit", "GRAM"), unitIn("workshop", "AngleUnit", "RADIANS")];

const masses = "the units include mg, g, oz, lbs, kg, t";
const comma = 'its "," could mark decimals or thousands, and the decimal separator is "."';
const notANumber = 'it is NaN (not a number), which gives 0 only with "nan": "zero" in the config';
const beyond = (range: string): string => `it is out of the range, ${range}`;

const accepted: Case[] = [
  ...reads(Displacement, 5_000_000_000n, "+5 m", "5m", "5. m", " 5  m\n", "005 m", "0.5E+1 m", "500cm", "10 Tiles"),
  ...reads(Displacement, 5_000_000_000n, "5\u00A0m", "5\u2009m", "5\u202Fm", "5\tm"),
  ...reads(Displacement, 500_000_000_000n, ".5km"),
  ...reads(Displacement, 914_400_000n, "3 feet", "3 FOOT", "1 yd", "36 in", "36 inches"),
  ...reads(Displacement, 2_000_000_000n, "2 Metres", "2 meter", "2 METERS"),
  ...reads(Displacement, 1_852_000_000_000n, "1 nautical mile", "1 NAUTICAL_MILE", "1 Nautical\u00A0Miles"),
  ...reads(Displacement, -20_000_000n, "\u22122e\u22122 m"),
  ...reads(Displacement, 100_000n, "100 um", "100 \u00B5m", "100 \u03BCm"),
  ...reads(Displacement, 25_400_000n, "1 INCH", "1 Inches"),
  ...reads(Displacement, 0n, "0e999999999 m", "1e-999999999 m", "-0 m", "499 pm"),
  ...reads(Displacement, -1n, "-500 pm"),
  ...reads(Displacement, 1_000_000_000n, `1.${"0".repeat(996)} m`, `0.${"0".repeat(899)}1e900 m`),
  ...reads(Displacement, 1_000_000_000n, `1${"0".repeat(900)}e-900 m`),
  ...reads(Mass, 0.001, "1e-3 kg", "1 g"),
  ...reads(Mass, 0.45359237, "1 lb", "16 oz"),
  ...reads(Mass, -0, "-0 kg", "-1e-999 kg"),
  ...reads(Mass, -Infinity, "-Infinity kg", "\u2212∞ g"),
  ...reads(Length, 0.001, "1 mm"),
  ...reads(Length, 1e6, "1 Mm"),
  ...reads(Area, 2_000_000_000n, "2 m^2", "2 m²", "2 square metres"),
  ...reads(Torque, 3, "3 N·m", "3 N*m", "3 N\u22C5m", "3 newton-metres"),
  ...reads(Temperature, 293.15, "20 °C", "20℃", "20 \u00BAC", "68 °F", "68℉", "293.15 \u212A", "20 degrees celsius"),
  ...reads(Temperature, 0, "-273.15 °C", "-459.67 °F"),
  ...reads(Warming, 5000, "5 K", "5 Δ°C", "5 °C", "9 Δ°F"),
  ...reads(Gauge, 301_325_000_000_000n, "2 barg", "3.01325 bar"),
  ...reads(Instant, 43_200_000_000_000n, "2440588 JD"),
  ...reads(Angle, -16384, "270°", "-90 degrees", "0.75 tr", "630°"),
  ...reads(Data, 1_536_000_000_000n, "1.5 KiB"),
  ...reads(Milli, -100, "-0.1"),
  ...reads(Fixed, 300_000n, "3.0E-4"),
  ...reads(Count, 0, "-0.001"),
  // Just above the tie between 1 and the next Float: by way of a Double, it would round down.
  ...reads(Pressure, 1 + 2 ** -23, "1.00000005960464477539062500001 Pa"),
  [Displacement.parse("1,5 m", ",").raw(), 1_500_000_000n],
  [Milli.parse("1\u066B5", "\u066B").raw(), 1500],
  [Displacement.parseOrNull("1,5 m", ",").raw(), 1_500_000_000n],
];

const refused: Case[] = [
  ...refuses("game", "Mass", "it does not start with a number", "", "kg", "--5 kg", ". kg", "٥ kg", "nan kg"),
  ...refuses("game", "Mass", `the unit is missing; ${masses}`, "5", "5 "),
  ...refuses("game", "Mass", `"m" is an unknown unit; ${masses}`, "5 m"),
  ...refuses("game", "Mass", `"e kg" is an unknown unit; ${masses}`, "5e kg"),
  ...refuses("game", "Mass", '"of flour" follows the unit', "5 kg of flour"),
  ...refuses("game", "Mass", comma, "1,5 kg"),
  ...refuses("game", "Mass", "it has several decimal separators", "1.500.000 kg"),
  ...refuses("game", "Fixed", '"m" follows the number', "5 m"),
  ...refuses("game", "Fixed", '"x10" follows the number', "0x10"),
  ...refuses("game", "Mass", beyond("±1.7976931348623157e+308 kg"), "1e309 kg", "-1e306 t", "1e999999999 mg"),
  ...refuses("workshop", "Milli", beyond("-2147483.648 to 2147483.647"), "2147483.6475", "∞", "1e999999999"),
  // Nano saturates and Count wraps, but not in `parse`.
  ...refuses(
    "workshop",
    "Nano",
    beyond("-9223372036.854775808 to 9223372036.854775807"),
    "1e10",
    "-1e10",
    `1e${"9".repeat(990)}`,
  ),
  ...refuses("workshop", "Count", beyond("0 to 16777215.996"), "-1"),
  ...refuses("workshop", "Angle", beyond("-180° up to 180°"), "1e999999999°"),
  ...refuses("workshop", "Milli", notANumber, "NaN"),
  [
    Temperature.parse("5 Δ°C"),
    unreadable("5 Δ°C", "Temperature", '"Δ°C" is an unknown unit; the units include K, °C, °F'),
  ],
  [
    Mass.parse("1.5 kg", ","),
    unreadable("1.5 kg", "Mass", 'its "." could mark decimals or thousands, and the decimal separator is ","'),
  ],
  [Fixed.parse("0".repeat(1001)), unreadable(`${"0".repeat(100)}…`, "Fixed", "it is longer than 1000 characters")],
  [Fixed.parse(`x${"😀".repeat(60)}`), unreadable(`x${"😀".repeat(49)}…`, "Fixed", "it does not start with a number")],
  [Mass.parseOrNull("1 kg", "e"), badArgument(`The decimal separator must be one of . , ' · \u066B and not "e"`)],
];

const shows = (Class: Chain, text: string, options: FormatChoices, expected: Case[1]): Case => [
  Class.parse(text).format(options),
  expected,
];

const formatted: Case[] = [
  shows(Displacement, "1500 m", {}, "1.5 km"),
  shows(Displacement, "0.002 m", {}, "2 mm"),
  shows(Displacement, "-1 mi", {}, "-1.609344 km"),
  shows(Displacement, "0 km", {}, "0 m"),
  shows(Displacement, "1500 m", { unit: METER }, "1500 m"),
  shows(Displacement, "999.94 m", { decimals: 1 }, "999.9 m"),
  shows(Displacement, "999.95 m", { decimals: 1 }, "1.0 km"),
  shows(Displacement, "-999.96 m", { decimals: 1 }, "-1.0 km"),
  shows(Displacement, "999.6 m", { significantDigits: 3 }, "1.00 km"),
  shows(Displacement, "999.96 m", { unit: METER, decimals: 1 }, "1000.0 m"),
  shows(Displacement, "12345 m", { unit: METER, significantDigits: 2 }, "12000 m"),
  shows(Displacement, "9.996 m", { significantDigits: 3 }, "10.0 m"),
  shows(Displacement, "-4 m", { unit: KILOMETER, decimals: 2 }, "0.00 km"),
  shows(Displacement, "1 ft", { unit: FOOT, useName: true }, "1 foot"),
  shows(Displacement, "-1 ft", { unit: FOOT, useName: true }, "-1 foot"),
  shows(Displacement, "2 ft", { unit: FOOT, useName: true }, "2 feet"),
  shows(Displacement, "0 ft", { unit: FOOT, useName: true }, "0 feet"),
  shows(Displacement, "1 ft", { unit: FOOT, useName: true, decimals: 1 }, "1.0 feet"),
  shows(Displacement, "1.2 ft", { unit: FOOT, useName: true, decimals: 0 }, "1 foot"),
  shows(Displacement, "1234.5 m", { decimals: 2, decimalSeparator: "," }, "1,23 km"),
  shows(Mass, "1 g", {}, "1 g"),
  shows(Mass, "0.9999999 kg", { decimals: 2 }, "1.00 kg"),
  shows(Mass, "1.005 kg", { decimals: 2 }, "1.01 kg"),
  shows(Mass, "1e30 kg", {}, "1e27 t"),
  shows(Mass, "1.5e-20 kg", { decimalSeparator: "," }, "1,5e-14 mg"),
  shows(Mass, "-0 kg", {}, "0 kg"),
  shows(Mass, "NaN g", { decimals: 2 }, "NaN kg"),
  shows(Mass, "-∞ g", { unit: GRAM, useName: true }, "-Infinity grams"),
  shows(Pressure, "0.1 Pa", {}, "0.1 Pa"),
  shows(Data, "1023.96 KiB", { decimals: 1 }, "1.0 MiB"),
  shows(Data, "1000 B", {}, "1000 B"),
  shows(Temperature, "20 °C", {}, "293.15 K"),
  shows(Temperature, "0 °C", { unit: CELSIUS }, "0 °C"),
  shows(Temperature, "-40 °C", { unit: FAHRENHEIT, useName: true }, "-40 degrees Fahrenheit"),
  shows(Temperature, "0 °F", { unit: FAHRENHEIT }, "0 °F"),
  shows(classIn("workshop", "Temperature"), "300 K", {}, "26.85 °C"),
  shows(Angle, "0.25 tr", {}, "90°"),
  shows(Angle, "90°", { unit: RADIANS, decimals: 6 }, "1.570796 rad"),
  shows(Fixed, "2.5", { decimals: 0 }, "3"),
  shows(Fixed, "0.000123456", { significantDigits: 2, decimalSeparator: "," }, "0,00012"),
  shows(Fixed, "1", { decimals: 51 }, badArgument("decimals must be from 0 to 50, not 51")),
  shows(Mass, "1 g", { significantDigits: 0 }, badArgument("significantDigits must be from 1 to 50, not 0")),
  shows(
    Mass,
    "1 g",
    { decimals: 1, significantDigits: 1 },
    badArgument("Give only one of decimals, significantDigits and maxSignificantDigits"),
  ),
  [Displacement.parse("1.5 m").toString(), "1.500000000m"],
  [Mass.parse("1500 g").toString(), "1.500kg"],
  [Mass.parse(Mass.parse("1500 g").toString(GRAM)).raw(), 1.5],
];

const shape = "it must be a JSON object with just the strings value, unit";
const refusesJson = (reason: string, ...texts: string[]): Case[] =>
  texts.map((json) => [Mass.fromJSON(json), unreadable(json, "Mass", reason)]);

const stored: Case[] = [
  [Fixed.raw(2n ** 63n - 1n).toJSON(), '{"value":"9223372036.854775807"}'],
  [Displacement.parse("1 ft").toJSON(), '{"value":"0.3048","unit":"m"}'],
  [Gold.parse("3 coins").toJSON(), '{"value":"3","unit":"coin"}'],
  [Temperature.parse("20 °C").toJSON(), '{"value":"293.15","unit":"K"}'],
  [Mass.raw(Number.NaN).toJSON(), '{"value":"NaN","unit":"kg"}'],
  [Mass.raw(-Infinity).toJSON(), '{"value":"-Infinity","unit":"kg"}'],
  [Mass.raw(-0).toJSON(), '{"value":"-0","unit":"kg"}'],
  [Mass.raw(5e-324).toJSON(), '{"value":"5e-324","unit":"kg"}'],
  [Mass.fromJSON(' {\n"unit" : "\\u0067",\t"value":"2"}\r\n').raw(), 0.002],
  [Speed.fromJSON('{"value":"36","unit":"km\\/h"}').raw(), 10_000],
  [Volume.fromJSON('{"value":"2","unit":"liters"}').raw(), 0.002],
  ...refusesJson(shape, "", "null", "5", '"5 kg"', "[]", "{}", '{"value":"1"}', '{"value":1,"unit":"kg"}'),
  ...refusesJson(shape, '{"value":"1","unit":"kg",}', '{"value":"1","unit":"kg"}x', '{"value":"1","unit":"k\\g"}'),
  ...refusesJson(shape, '{"value":"1","uncertainty":"1","unit":"kg"}', '{"value":"1\n","unit":"kg"}'),
  ...refusesJson(shape, '{"value":"1","value":"2","unit":"kg"}', '{"value":1,"unit":"kg","value":"2"}'),
  ...refusesJson(`"m" is an unknown unit; ${masses}`, '{"value":"1","unit":"m"}'),
  ...refusesJson('"g" follows the number', '{"value":"1 g","unit":"kg"}'),
  [
    Displacement.fromJSON('{"value":"NaN","unit":"m"}'),
    unreadable('{"value":"NaN","unit":"m"}', "Displacement", notANumber),
  ],
];

export const textCases: Readonly<Record<string, readonly Case[]>> = {
  "parse accepts what people type": accepted,
  "parse quotes what it refuses, and names the cause": refused,
  "format shows the unit and the digits asked for": formatted,
  "JSON has one form": stored,
};
