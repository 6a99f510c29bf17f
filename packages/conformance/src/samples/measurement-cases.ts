import { badArgument, badDimension, type Case, type Chain, unreadable } from "../calls/call.ts";
import { classesIn } from "./names.ts";

// Calls with their answers, for the text of complex values, instants and levels, and for what the dynamic class knows
// of its own accuracy.

const { ComplexResistance, ComplexVoltage, Instant, PowerLevel, Gain, Quantity } = classesIn(
  "bench",
  ...(["ComplexResistance", "ComplexVoltage", "Instant", "PowerLevel", "Gain", "Quantity"] as const),
);
const radio = classesIn("radio", "Instant", "VoltageLevel");
const survey = classesIn("survey", "Date");

const written = (Class: Chain, expected: string, ...texts: string[]): Case[] =>
  texts.map((text) => [Class.parse(text), expected]);

const complex: Case[] = [
  ...written(ComplexResistance, "(3 + 4j) Ω", "(3 + 4j) Ω", "3+4i ohms", "3 + j4 Ω", "4j + 3 Ω", "(0.003 + 0.004j) kΩ"),
  ...written(ComplexResistance, "(50 - 1j) Ω", "50 - j Ω", "(50 − 1j) Ω"),
  ...written(ComplexResistance, "(0 - 4j) Ω", "-4j Ω", "-j4 Ω"),
  ...written(ComplexResistance, "(1200 + 0j) Ω", "1.2 kΩ", "1.2×10³ Ω"),
  ...written(
    ComplexVoltage,
    "(0 + 5j) V",
    "5 V ∠ 90°",
    "5∠90° V",
    "(5 ∠ 450 deg) V",
    "5000 mV ∠ 1.5707963267948966 rad",
  ),
  [ComplexVoltage.parse("5 V ∠ 30°").format({ decimals: 3 }), "(4.330 + 2.500j) V"],
  [ComplexVoltage.parse("(3000 - 4000j) V").format({ typographic: true }), "(3 − 4j) kV"],
  [ComplexVoltage.parse("(3 + 4j) V").formatPolar({ decimals: 1 }), "5.0 V ∠ 53.1°"],
  [ComplexVoltage.parse("5 V ∠ 30°").formatPolar({ maxSignificantDigits: 12 }), "5 V ∠ 30°"],
  [ComplexVoltage.parse("(-2 - 0j) V").formatPolar(), "2 V ∠ 180°"],
  [ComplexVoltage.parse("(3 + 4j) V").toJSON(), '{"real":"3","imaginary":"4","unit":"V"}'],
];

const noInstant = (reason: string, ...texts: string[]): Case[] =>
  texts.map((text) => [Instant.parse(text), unreadable(text, "Instant", reason)]);

const instants: Case[] = [
  [Instant.parse("2009-02-13T23:31:30Z").raw(), 1_234_567_890],
  ...written(
    Instant,
    "2024-02-29T12:00:00Z",
    "2024-02-29T12:00Z",
    "2024-02-29 13:00:00+01:00",
    "2024-02-29t06:30:00-0530",
    "2024-02-29 12:00:00 UTC",
    "2024-03-01T00:00+12",
  ),
  ...written(Instant, "1969-12-31T23:59:59.750Z", "1969-12-31T23:59:59,75Z", "-0.25 s"),
  ...written(Instant, "-000001-03-01T00:00:00Z", "-000001-03-01T00:00:00Z"),
  ...written(Instant, "+010000-01-01T00:00:00Z", "9999-12-31T23:00:00-01:00"),
  [Instant.raw(1e13), "10000000000000.000s"],
  [radio.Instant.raw(0n), "2000-01-01T12:00:00.500Z"],
  [radio.Instant.raw(-1n), "2000-01-01T12:00:00.499999999Z"],
  [survey.Date.raw(51_544.5), "2000-01-01T12:00:00Z"],
  ...noInstant(
    "there is no such date",
    "2023-02-29T00:00:00Z",
    "1900-02-29T00:00:00Z",
    "2024-13-01T00:00:00Z",
    "2024-04-31T00:00:00Z",
    "2024-00-10T00:00:00Z",
    "2024-05-00T00:00:00Z",
  ),
  ...noInstant(
    "it could be UTC or a local time: give a time of day, and then Z or an offset",
    "2024-05-01",
    "2024-05-01T12:00:00",
  ),
  ...noInstant("there are no leap seconds", "2016-12-31T23:59:60Z"),
  ...noInstant("there is no such time of day", "2024-05-01T24:00:00Z", "2024-05-01T12:60:00Z"),
  ...noInstant("there is no such offset", "2024-05-01T12:00:00+24:00"),
  ...noInstant("its year is beyond 200000", "+999999-01-01T00:00:00Z"),
  ...noInstant("it is not of the form 1970-01-01T00:00:00Z", "1-5-2024", "20240501T120000Z"),
];

const noLevels =
  'could mean a ratio of powers or of amplitudes. A level is no unit: give it a class under "levels" in the config';

const levels: Case[] = [
  [PowerLevel.parse("−73.5 dBm").raw(), -73.5],
  [PowerLevel.parse("10 dBm").toJSON(), '{"value":"10","unit":"dBm"}'],
  [PowerLevel.parseOrNull("10 dB"), null],
  [Gain.parseOrNull("10 dBm"), null],
  [Gain.parse("2 bels"), "20.00dB"],
  [Gain.parse("30 dB").format({}), "30 dB"],
  [Gain.parse("1 Np").raw(), 8.685889638065037],
  [radio.VoltageLevel.parse("50 dBmV"), "-10.00dBV"],
  ...["dB", "dBm", "decibels"].map(
    (unit): Case => [Quantity.parse(`3 ${unit}`), unreadable(`3 ${unit}`, "Quantity", `"${unit}" ${noLevels}`)],
  ),
];

const q = (text: string): Chain => Quantity.parse(text);
const refuses = (text: string, reason: string): Case => [q(text), unreadable(text, "Quantity", reason)];

const uncertainties: Case[] = [
  ...written(
    Quantity,
    "9.810 ± 0.020 m/s^2",
    "9.81 ± 0.02 m/s²",
    "(9.81 +/- 0.02) m/s^2",
    "9.81(2) m/s^2",
    "9.81 m/s^2 ± 2 cm/s^2",
  ),
  [q("4.7 kΩ ± 5%"), "4.70 ± 0.24 kΩ"],
  [q("50 ± 3 %"), "50 ± 3 %"],
  [q("3 ± 0.3 m").plus(q("400 ± 40 cm")), "7.0 ± 0.5 m"],
  [q("10 ± 0.3 m").times(q("10 ± 0.4 s")), "100 ± 5 m·s"],
  [q("100 ± 3 m").div(q("10 ± 0.4 s")), "10.0 ± 0.5 m/s"],
  [q("1 ± 0.1 l").div(q("50 cm^3")), "20.0 ± 2.0"],
  [q("10 ± 0.25 m").pow(2), "100 ± 5 m^2"],
  [q("100 ± 10 m^2").sqrt(), "10.0 ± 0.5 m"],
  [q("2 ± 0.5 m").times(-2).standardUncertainty(), "1 m"],
  [q("20 ± 0.5 °C").convertTo("°F"), "68.0 ± 0.9 °F"],
  [q("20 ± 0.5 °C").standardUncertainty(), "0.5 Δ°C"],
  [q("2 m").withUncertainty(q("5 cm")), "2.00 ± 0.05 m"],
  [q("2 ± 0.5 m").equals(q("200 cm")), true],
  [q("2 ± 0.5 m").toJSON(), '{"value":"2","unit":"m","uncertainty":"0.5"}'],
  [Quantity.fromJSON('{"value":"2","uncertainty":"0.5","unit":"V"}'), "2.0 ± 0.5 V"],
  [Quantity.fromJSON('{"value":"2","uncertainty":"0.5"}'), "2.0 ± 0.5"],
  [Quantity.fromJSON('{"value":"2","\\u0075ncertainty":"0.5","unit":"V"}'), "2.0 ± 0.5 V"],
  [Quantity.fromJSON('{"value":"2","unit":"V","precision":"-0"}').precision(), 0],
  [Quantity.fromJSON('{"value":"2"}'), unreadable('{"value":"2"}', "Quantity", "the unit is missing")],
  [
    Quantity.fromJSON('{"value":"2","unit":"V","error":"1"}'),
    unreadable(
      '{"value":"2","unit":"V","error":"1"}',
      "Quantity",
      "it must be a JSON object with just the strings value, and any of unit, uncertainty, precision",
    ),
  ],
  refuses("2 m ± 1 s", "its uncertainty has another dimension than its value"),
  refuses("2 ± -1 m", "an uncertainty cannot be negative"),
  refuses("20 °C ± 1%", "a point on a scale has no relative uncertainty"),
  [q("2 m").withUncertainty(q("-1 m")), badArgument("A standard uncertainty cannot be negative, as -1 m is")],
  [q("2 ± 0.5 ft").format({ units: ["ft", "in"] }), badArgument("An uncertainty cannot be written in several units")],
];

const to = (digits: number, text: string): Chain => q(text).withPrecision(digits);

const precisions: Case[] = [
  [to(2, "3 miles"), "3.0 mi"],
  [to(2, "3.0 miles").convertTo("km"), "4.8 km"],
  [to(2, "3.0 miles").convertTo("km").amount(), 4.828032],
  [to(2, "3.0 miles").format({ unit: "km", decimals: 2 }), "4.83 km"],
  [to(3, "4.56 m").times(to(2, "1.4 m")), "6.4 m^2"],
  [to(3, "4.56 m").times(3), "13.7 m"],
  [to(4, "12.11 m").plus(to(3, "18 m")), "30.1 m"],
  [to(4, "1.234 m").plus(to(1, "5 cm")), "1.28 m"],
  [to(3, "1.02 m").minus(to(2, "0.99 m")), "0.03 m"],
  [to(2, "1 m").minus(to(2, "0.99 m")), "0.0 m"],
  [to(2, "1 m").minus(to(2, "0.99 m")).precision(), 0],
  [to(2, "20 °C").convertTo("K"), "293 K"],
  [to(2, "2 m^2").sqrt(), "1.4 m"],
  [q("2 m").precision(), null],
  [Quantity.fromJSON(to(2, "3 mi").toJSON()), "3.0 mi"],
  [q("2 m").withPrecision(0), badArgument("digits must be from 1 to 50, not 0")],
];

const others: Case[] = [
  [q("1 N").inCgs(), "100000 g·cm/s^2"],
  [q("2 A/m^2").inCgs(), "0.0002 A/cm^2"],
  ...(["isScalar", "isScalarSI"] as const).flatMap((member): Case[] => [
    [q("5 %")[member](), true],
    [q("5 m")[member](), false],
    [q("5 sr")[member](), member === "isScalarSI"],
  ]),
  [q("8 m^3").pow(1 / 3), "2 m"],
  [q("-8 m^3").pow(2 / 3), "4 m^2"],
  [q("1 l").pow(1 / 3), "0.1 m"],
  [q("4 s^2").pow(-1.5), "0.125 1/s^3"],
  [q("2").pow(0.5).amount(), Math.SQRT2],
  [q("2 m").pow(0.5), badDimension("Cannot raise 2 m to 1/2: the exponents of length would not be whole")],
  [Quantity.constant("Planck constant"), "6.62607015e-34 J·s"],
  [Quantity.constant("reduced Planck constant").amount(), 1.0545718176461565e-34],
  [Quantity.constant("gas constant"), "8.31446261815324 J/(mol·K)"],
  [Quantity.constant("Gravitational constant"), "(6.67430 ± 0.00015)e-11 N·m^2/kg^2"],
  [Quantity.constant("mains voltage"), "230 V"],
  [Quantity.constant("Hubble constant"), badArgument('There is no constant "Hubble constant"')],
];

export const measurementCases: Readonly<Record<string, readonly Case[]>> = {
  "complex values as text": complex,
  "instants as text": instants,
  "levels as text": levels,
  "the dynamic class has an uncertainty": uncertainties,
  "the dynamic class has significant digits": precisions,
  "the dynamic class has roots, other bases and constants": others,
};
