import { badArgument, type Case, type Chain, type FormatChoices } from "../calls/call.ts";
import { classesIn, unitIn } from "./names.ts";

// What the options of `format` write, and that `parse` reads it back.

const { Displacement, Fixed, Mass, Quantity, Temperature, UncertainMass } = classesIn(
  "game",
  ...(["Displacement", "Fixed", "Mass", "Quantity", "Temperature", "UncertainMass"] as const),
);
const { Size, Turning } = classesIn("sheets", "Size", "Turning");
const [FOOT, INCH, METER, MICROMETER] = ["FOOT", "INCH", "METER", "MICROMETER"].map((name) =>
  unitIn("game", "DistanceUnit", name),
);
const [KILOGRAM, POUND, OUNCE] = ["KILOGRAM", "POUND", "OUNCE"].map((name) => unitIn("game", "MassUnit", name));
const sexagesimal = ["DEGREES", "ARCMINUTE", "ARCSECOND"].map((name) => unitIn("sheets", "AngleUnit", name));
const height = [FOOT, INCH];

function shows(Class: Chain, text: string, options: FormatChoices, expected: string): Case[] {
  const { decimalSeparator, groupSeparator } = options;
  return [
    [Class.parse(text).format(options), expected],
    [Class.parse(expected, decimalSeparator, groupSeparator).format(options), expected],
  ];
}

const digits: Case[] = [
  ...shows(Mass, "1234.5 kg", { unit: KILOGRAM, groupSeparator: "," }, "1,234.5 kg"),
  ...shows(Mass, "-1234 kg", { unit: KILOGRAM, groupSeparator: "," }, "-1,234 kg"),
  ...shows(Fixed, "1234567.8915", { groupSeparator: ".", decimalSeparator: "," }, "1.234.567,8915"),
  ...shows(Displacement, "1200 m", { notation: "scientific" }, "1.2e3 m"),
  ...shows(Displacement, "9996 m", { notation: "scientific", decimals: 2 }, "1.00e4 m"),
  ...shows(Displacement, "0 m", { notation: "scientific" }, "0e0 m"),
  ...shows(Displacement, "0.012 m", { notation: "engineering" }, "12e-3 m"),
  ...shows(Displacement, "999.96 m", { notation: "engineering", decimals: 1 }, "1.0e3 m"),
  ...shows(Mass, "1e22 kg", { unit: KILOGRAM, notation: "plain" }, "10000000000000000000000 kg"),
  ...shows(Quantity, "2.1000000000000003 g", { maxSignificantDigits: 15 }, "2.1 g"),
  ...shows(Mass, "2.1000000000000003 g", { maxSignificantDigits: 6 }, "2.1 g"),
  ...shows(Displacement, "999.96 m", { maxSignificantDigits: 4 }, "1 km"),
  ...shows(Quantity, "-5 um^2", { typographic: true }, "−5 µm²"),
  ...shows(Displacement, "-5 um", { unit: MICROMETER, typographic: true }, "−5 µm"),
  ...shows(Quantity, "1.2e-9 kg*m^-3", { typographic: true }, "1.2×10⁻⁹ kg·m⁻³"),
  ...shows(Size, "1536000 B", {}, "1.536 MB"),
  ...shows(Size, "4 bit", {}, "4 bit"),
  ...shows(UncertainMass, "3500 ± 300 kg", { notation: "scientific", typographic: true }, "(3.5 ± 0.3)×10³ kg"),
  ...shows(UncertainMass, "35000 ± 300 kg", { notation: "engineering", decimals: 2 }, "(35.00 ± 0.30)e3 kg"),
  ...shows(UncertainMass, "-3512 ± 40 kg", { unit: KILOGRAM, groupSeparator: "," }, "-3,510 ± 40 kg"),
  ...shows(UncertainMass, "1.234 ± 0.05 kg", { maxSignificantDigits: 3 }, "1.23 ± 0.05 kg"),
  [
    Mass.parse("1 g").format({ decimals: 1, maxSignificantDigits: 3 }),
    badArgument("Give only one of decimals, significantDigits and maxSignificantDigits"),
  ],
  [
    Mass.parse("1 g").format({ maxSignificantDigits: 0 }),
    badArgument("maxSignificantDigits must be from 1 to 50, not 0"),
  ],
];

const noSeries = badArgument(
  "Each of the units must be a whole number of the next, without unit, an exponent or an offset",
);
const scales = ["KELVIN", "CELSIUS"].map((name) => unitIn("game", "TemperatureScale", name));

const severalUnits: Case[] = [
  ...shows(Displacement, "71 in", { units: height }, "5 ft 11 in"),
  ...shows(Displacement, "71.96 in", { units: height, decimals: 0 }, "6 ft 0 in"),
  ...shows(Displacement, "71.94 in", { units: height, decimals: 1 }, "5 ft 11.9 in"),
  ...shows(Displacement, "-6 in", { units: height }, "-6 in"),
  ...shows(Displacement, "0 in", { units: height }, "0 in"),
  ...shows(Displacement, "13 in", { units: height, useName: true }, "1 foot 1 inch"),
  ...shows(Mass, "-116 oz", { units: [POUND, OUNCE] }, "-7 lb 4 oz"),
  ...shows(Turning, "162015 arcsec", { units: sexagesimal }, "45° 0′ 15″"),
  ...shows(Quantity, "5399.7 s", { units: ["h", "min", "s"], decimals: 0 }, "1 h 30 min 0 s"),
  ...shows(Quantity, "311 arcsec", { units: ["′", "″"] }, "5 arcminutes 11″"),
  [Mass.parse("NaN g").format({ units: [POUND, OUNCE] }), "NaN oz"],
  [Displacement.parse("1 m").format({ units: [INCH, FOOT] }), noSeries],
  [Displacement.parse("1 m").format({ units: [METER, INCH] }), noSeries],
  [Displacement.parse("1 m").format({ units: height, unit: METER }), noSeries],
  [Temperature.parse("1 K").format({ units: scales }), noSeries],
];

const simplified: Case[] = Object.entries({
  "125 mAh/mA": "125 h",
  "1 kg·m/s²": "1 N",
  "2 V/mA": "2 kΩ",
  "3 J/s": "3 W",
  "1000 kΩ·µF": "1000 ms",
  "5 bar·l": "500 J",
  "12 mph/s": "12 mi/(h·s)",
  "2 m·m·m": "2 m^3",
  "2 kW h": "2 kWh",
  "1 lb·ft/s^2": "0.138254954376 N",
  "3 km·m": "0.003 km^2",
  "6 l/cm^3": "6000",
  "36 km/h": "36 km/h",
  "5 N·m": "5 N·m",
  "5 J/kg": "5 J/kg",
  "20 °C": "20 °C",
}).map(([text, expected]) => [Quantity.parse(text).simplify(), expected]);

export const styleCases: Readonly<Record<string, readonly Case[]>> = {
  "format groups digits, and writes exponents and typographic signs": digits,
  "format shares an amount out among several units": severalUnits,
  "the dynamic class simplifies its unit": simplified,
};
