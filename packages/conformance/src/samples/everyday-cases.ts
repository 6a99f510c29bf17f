import { badArgument, type Case, type Chain, unreadable } from "../calls/call.ts";
import { classesIn, classIn } from "./names.ts";
import { measures, reads, refuses } from "./shorthands.ts";

// Texts as people and instruments write them, for the typed classes. A Displacement counts nanometers.

const { Displacement, Fixed, Force, Mass, Pressure, Temperature, TemperatureChange, UncertainMass } = classesIn(
  "game",
  ...([
    "Displacement",
    "Fixed",
    "Force",
    "Mass",
    "Pressure",
    "Temperature",
    "TemperatureChange",
    "UncertainMass",
  ] as const),
);
const { Area, Energy, Frequency, Pace, Speed, Spin, Time, Torque, UncertainLength, Volume } = classesIn(
  "workshop",
  ...(["Area", "Energy", "Frequency", "Pace", "Speed", "Spin", "Time", "Torque", "UncertainLength", "Volume"] as const),
);
const sheets = classesIn("sheets", "Density", "Quantity", "SpecificHeat", "Turning", "UncertainResistance", "Volume");

/** For a class whose raw values are no round numbers. Each text is the same value as the first. */
const alike = (Class: Chain, first: string, ...texts: string[]): Case[] =>
  texts.map((text) => [Class.parse(text).equals(Class.parse(first)), true]);

const unread = (Class: Chain, ...texts: string[]): Case[] => texts.map((text) => [Class.parseOrNull(text), null]);

const amounts: Case[] = [
  ...reads(Displacement, 19_050_000n, "3/4 in", "¾ in", '3/4"'),
  ...reads(Displacement, 38_100_000n, "1-1/2 in", "1½ in", "1 1/2 in"),
  ...reads(Displacement, -12_700_000n, "-½ in", "–1/2 in"),
  ...reads(Mass, 1.133980925, "2 1/2 lb"),
  ...reads(Time, 4_000_000n, "1/250 s"),
  ...reads(Displacement, 23_812_500n, "15/16 in"),
  ...reads(Fixed, 750_000_000n, "3/4"),
  ...refuses(
    "game",
    "Mass",
    "its fraction could be two values, as in 230/400 V",
    "50/60 kg",
    "3.3/5 kg",
    "121/79 kg",
    "6/12 kg",
    "72/64 kg",
  ),
  ...unread(Mass, "1/2/3 kg", "2 3/2 kg", "1/2-3/4 kg", "5-10 kg", "1/0 kg"),
  ...reads(Displacement, 1_200_000_000_000n, "1.2×10^3 m", "1.2 × 10³ m", "1.2·10³ m", "1 200 m", "1_200 m"),
  ...reads(Displacement, 1_000_000_000_000n, "10^3 m", "10³ m"),
  ...reads(Mass, 1234.5, "1,234.5 kg", "1 234.5 kg", "1'234.5 kg"),
  ...reads(Mass, 1_234_567, "1,234,567 kg"),
  ...reads(Mass, 4.5678912, "4.567 891 2 kg"),
  ...unread(Mass, "1,234 kg", "12,34.5 kg", "1,234,56 kg", "0,234.5 kg", "1 23 kg", "1234 567 kg", "1.234,5 kg"),
  [Mass.parse("1,234 kg", ".", ",").raw(), 1234],
  [Mass.parse("1,234 kg", ",").raw(), 1.234],
  [Mass.parse("1.234,5 kg", ",").raw(), 1234.5],
  [Mass.parse("1.234 kg", ",", ".").raw(), 1234],
  [Mass.parseOrNull("1.234 kg", ","), null],
  [Mass.parse("1 kg", ",", ","), badArgument("The group separator must be another, and a space or one of . , ' _")],
  ...reads(Mass, 0.012345, "+  12.345 g\r\n", "  0012.345g "),
  ...reads(Mass, -5, "-  5 kg"),
];

const severalUnits: Case[] = [
  ...reads(Displacement, 1_803_400_000n, "5 ft 11 in", `5'11"`, "5′ 11″", `5'-11"`, "5’11”", "5 feet and 11 inches"),
  ...reads(Displacement, 1_816_100_000n, `5' 11 1/2"`, "5 ft. 11½ in."),
  ...reads(Displacement, -152_400_000n, "-0 ft 6 in"),
  ...reads(Time, 5_400_000_000_000n, "1h30m", "1 hr 30 mins", "90m"),
  ...reads(sheets.Turning, 163_815, `45°30'15"`, "45 deg 30 arcmin 15 arcsec"),
  ...reads(Mass, -3.2885446825, "-7 lb 4 oz"),
  ...refuses("game", "Mass", "each amount must be a part of the whole unit before it", "5 kg 11 lb", "7 lb 16 oz"),
  ...unread(Displacement, "5 ft 11", "5 ft -11 in", "11 in 5 ft", "5 ft 11 kg"),
  ...unread(Temperature, "20 °C 5 mK"),
  [Displacement.parse(`5'11"`, "'"), unreadable(`5'11"`, "Displacement", "its ' could be a unit or a separator")],
  [sheets.Quantity.parse(`5'11"`, "'"), unreadable(`5'11"`, "Quantity", "its ' could be a unit or a separator")],
  [sheets.Quantity.parse("-7 lb 4 oz"), "-116 oz"],
];

const units: Case[] = [
  ...reads(Displacement, 25_400_000n, "2.54 cm", "0.254 dm", "1000 thou", "72 pt", "0.00254 decametres"),
  ...reads(Pressure, 101_300, "1013 hPa", "1013 mbar", "1013 mb", "101.3 kN/m2", "0.1013 N/mm²"),
  ...reads(sheets.Density, 0.998, "998 kg/m^3", "998 kg/m3", "998 kg m-3", "998 kg·m⁻³", "0.998 g/cc", "998 mg/mL"),
  ...alike(Spin, "50 rev/s", "3000 rpm", "3000 RPM", "3000 r/min", "3000 min⁻¹", "3000 revolutions per minute"),
  ...reads(Area, 2_000_000_000n, "2 m2", "2 sq m", "2 sq.m", "200 dm²", "200 square decimetres"),
  ...reads(Area, 92_903_040n, "1 sq ft", "144 sq. in."),
  ...reads(Speed, 10_000, "10 m / s", "36 km/hr", "36 KM/H", "10 ms-1", "10 m s⁻¹", "600 metres a minute", "1 cm/ms"),
  ...reads(Frequency, 2_000_000_000n, "2 1/s", "2/s", "120 per minute", "2 s-1"),
  ...reads(
    sheets.SpecificHeat,
    4186,
    "4186 J/kg/K",
    "4.186 kJ/kg·K",
    "4.186 kJ/kgK",
    "4.186 J/(g °C)",
    "4186 J kg-1 K-1",
  ),
  ...reads(Pace, 8_000_000_000n, "48 s/100 m"),
  ...reads(Mass, 5e-9, "5 mcg", "5 µg", "5 micrograms"),
  ...reads(Time, 7_200_000_000_000n, "2 hrs", "120 mins"),
  ...reads(Displacement, 304_800_000n, "12 in.", "12″", "1'"),
  ...alike(Pressure, "120 mmHg", "120 mm Hg", "120 MMHG"),
  ...reads(TemperatureChange, 5, "5 \u2206°C", "5 C", "9 deg F"),
  ...reads(Time, 63_115_200_000_000_000n, "2 years"),
  ...alike(Energy, "12000 Btu_IT", "12000 BTU", "12 000 Btus"),
  ...reads(Displacement, 10_000_000_000_000n, "10 KM", "10 Km"),
  ...reads(Speed, 26_822, "60 MPH"),
  ...refuses("game", "Displacement", '"MM" could mean mm or Mm', "5 MM"),
  ...refuses("game", "Displacement", '"gm" could mean Gm', "5 gm"),
  ...unread(Displacement, "5 em", "5 AM"),
  ...reads(Frequency, 2_400_000_000_000_000_000n, "2.4 ghz", "2.4 GHZ"),
  ...refuses("game", "Mass", '"MT" could mean the ton or the megatonne', "5 MT"),
  ...alike(Temperature, "100 °C", "80 °Ré", "80 degrees Reaumur", "60 °Rø", "33 °N", "0 °De"),
  ...alike(Temperature, "0 °C", "0 °Re", "7.5 degrees Roemer", "0 degrees Newton", "150 °De"),
  ...alike(Temperature, "72 °F", "72 F", "72F", "72 deg F", "72 degrees F", "72° f"),
  ...unread(Temperature, "5 \u2206°C", "5 ΔK", "72°"),
  ...alike(Torque, "80 lbf·ft", "80 ft-lb", "80 lb-ft", "80 ft. lbs.", "80 foot pounds", "960 in·lb"),
  ...alike(Force, "50 lbf", "50 lb"),
  ...unread(Force, "5 kg"),
  ...unread(Volume, "100 Nm³", "100 Nl"),
  ...unread(Speed, "5 NM/h", "5 kN"),
  ...unread(Torque, "5 J", "5 N", "5 mN", "5 N/m"),
  ...unread(Area, "5 mm", "5 m3", "3 m x 4 m"),
  ...unread(Speed, "5 m/s2", "5 m/", "5 m//s", "5 (m/s", "5 m/s?"),
];

const gallons = `"gal" could mean the US gallon or the imperial gallon, which the config's key "customary" can settle`;

const customary: Case[] = [
  ...refuses("game", "Volume", gallons, "5 gal"),
  ...unread(classIn("game", "Volume"), "1 cup", "2 fl oz", "1 tbsp", "1 pint", "8 oz"),
  // It lists the US gallon, which says nothing of a cup.
  ...reads(Volume, 5, "5 gal", "5 gallons"),
  ...unread(Volume, "1 cup"),
  ...reads(sheets.Volume, 0.00454609, "1 gal", "8 pints", "160 fl oz", "160 fl. oz.", "16 cups", "256 Tbsp"),
  ...reads(sheets.Volume, 0.003785411784, "1 US gal"),
  ...alike(sheets.Density, "1 lb per imperial gallon", "1 lb/gal"),
  [sheets.Quantity.parse("2 gal/min").toJSON(), '{"value":"2","unit":"imp gal/min"}'],
  ...alike(classIn("sheets", "Economy"), "40 mi/imp gal", "40 mpg", "40 MPG", "40 miles per gallon"),
  [sheets.Quantity.parse("40 mpg"), "40 mi/imp gal"],
  [sheets.Quantity.parse("2 gpm"), "2 imp gal/min"],
  [sheets.Quantity.parse("2 fl oz"), "2 imp fl oz"],
  // What is stored never depends on the key.
  [
    sheets.Quantity.fromJSON('{"value":"2","unit":"gal"}'),
    unreadable('{"value":"2","unit":"gal"}', "Quantity", '"gal" is an unknown unit'),
  ],
];

const uncertain: Case[] = [
  ...measures(UncertainLength, 0.050000623, 2.5e-8, "50.000623(25) mm", "50.000 623 (25) mm", "5.0000623(25)e-2 m"),
  ...measures(UncertainMass, 12.3, 1.2, "12.3(12) kg", "12.3(1.2) kg"),
  ...measures(UncertainMass, 1200, 30, "1200(30) kg", "1.20(3) × 10³ kg"),
  ...measures(sheets.UncertainResistance, 4700, 235, "4.7 kΩ ± 5%", "4.7kohm +/- 5 %", "(4.7 ± 5%) kΩ"),
  ...measures(UncertainMass, -10, 0.0005, "-10 kg ± 50 ppm"),
  ...measures(UncertainMass, 3500, 200, "(3.5 ± 0.2)×10³ kg", "3,500.0 ± 200 kg", "3.5 Mg ± 200 KG"),
  ...unread(
    UncertainMass,
    "3.5 ± 0.2×10³ kg",
    "5.2 ± 1.3 × 10⁻⁶ kg",
    "1 kg ± -5%",
    "1 ± 5%",
    "1.2(3)(4) kg",
    "(1e3 ± 2)×10³ kg",
  ),
];

export const everydayCases: Readonly<Record<string, readonly Case[]>> = {
  "parse takes fractions, powers of ten and grouped digits": amounts,
  "parse takes several units, largest first": severalUnits,
  "parse takes every unit of the kind, as people spell it": units,
  "a name with several meanings is read only where something settles it": customary,
  "an uncertainty may be concise or relative": uncertain,
};
