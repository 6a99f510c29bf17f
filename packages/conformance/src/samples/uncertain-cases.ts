import { badArgument, type Case, type Chain, unreadable } from "../calls/call.ts";
import { classesIn, unitIn } from "./names.ts";
import { refuses as classRefuses, measures } from "./shorthands.ts";

// Calls with their answers, for the uncertain classes. One of those is answered as its text.

const { Mass, UncertainDouble, UncertainMass } = classesIn("game", "Mass", "UncertainDouble", "UncertainMass");
const { UncertainArea, UncertainForce, UncertainSpeed } = classesIn(
  "workshop",
  "UncertainArea",
  "UncertainForce",
  "UncertainSpeed",
);
const mass = (value: number, uncertainty: number): Chain => UncertainMass.new(Mass.raw(value), Mass.raw(uncertainty));
const reads = (value: number, uncertainty: number, ...texts: string[]): Case[] =>
  measures(UncertainMass, value, uncertainty, ...texts);
const refuses = (reason: string, ...texts: string[]): Case[] => classRefuses("game", "UncertainMass", reason, ...texts);
const masses = "the units include mg, g, oz, lbs, kg, t";
const exactJson = '{"value":"1","unit":"kg"}';

const text: Case[] = [
  [mass(1.2345, 0.0512), "1.23 ± 0.05kg"],
  [mass(1.2345, 0.0123), "1.235 ± 0.012kg"],
  [mass(1.2345, 0.0296), "1.235 ± 0.030kg"],
  [mass(1.2345, 0.096), "1.23 ± 0.10kg"],
  [mass(12345, 678), "12300 ± 700kg"],
  [mass(-0.004, 0.5), "0.0 ± 0.5kg"],
  [mass(1.2345, 0), "1.2345 ± 0kg"],
  [mass(5.9722e24, 6e20), "(5.9722 ± 0.0006)e24kg"],
  [mass(6.02e23, 3e19), "(6.0200 ± 0.0003)e23kg"],
  [mass(6.02e23, 3e19).format({ unit: unitIn("game", "MassUnit", "KILOGRAM") }), "(6.0200 ± 0.0003)e23 kg"],
  [mass(6.02e23, 0), "(6.02 ± 0)e23kg"],
  [mass(1.5, 4e-9), "1.500000000 ± 0.000000004kg"],
  [mass(9.1093837139e-31, 2.8e-40), "(9.1093837139 ± 0.0000000028)e-31kg"],
  [mass(Number.NaN, Infinity), "NaN ± Infinitykg"],
  [mass(1.2345, 0.0512).toString(unitIn("game", "MassUnit", "GRAM")), "1230 ± 50g"],
  [mass(0.5, 0.004).format(), "500 ± 4 g"],
  [mass(0.9996, 0.004).format(), "1.000 ± 0.004 kg"],
  [mass(1.2345, 0.0512).format({ significantDigits: 2, useName: true }), "1.235 ± 0.051 kilograms"],
  [mass(1.2345, 0.0512).format({ decimals: 1, decimalSeparator: "," }), "1,2 ± 0,1 kg"],
  [
    UncertainSpeed.parse("10 ± 0.5 m/s").format({ unit: unitIn("workshop", "SpeedUnit", "KILOMETERS_PER_HOUR") }),
    "36.0 ± 1.8 km/h",
  ],
  ...reads(1.23, 0.05, "1.23 ± 0.05kg", "1.23±0.05 kg", "1.23 +/- 0.05 kg", "+1.23+-.05kg", "1.23 kg ± 50 g"),
  ...reads(
    1.23,
    0.05,
    "(1.23 ± 0.05) kg",
    "(1.23 kg ± 50 g)",
    "(1.23 ± 0.05 kg)",
    "(1.23) ± 0.05 kg",
    "(123 ± 5)e-2kg",
  ),
  ...reads(3500, 200, "(3.5 ± 0.2)e3 kg", "(3.5±0.2)E+3kg", "(3.5e3 ± 2e2) kg", "(3.5 +/- 0.2)e6 g"),
  ...reads(6.02e23, 3e19, "(6.0200 ± 0.0003)e23kg", "6.0200e23 ± 30000000000000000000kg"),
  [UncertainMass.parse("1,23 ± 0,05 kg", ","), "1.23 ± 0.05kg"],
  [UncertainDouble.parse("0.5 ± 0.04").format(), "0.50 ± 0.04"],
  ...refuses("it has no ± with an uncertainty", "1.23 kg", "(1.23) kg"),
  ...refuses("an uncertainty cannot be negative", "1 ± -0.5 kg", "1 ± -1e-999 kg"),
  ...refuses(`the unit is missing; ${masses}`, "1 kg ± 0.5"),
  // What a parenthesis parts is never joined.
  ...refuses(`".5 kg" is an unknown unit; ${masses}`, "(3 ± 2).5 kg"),
  ...refuses('"5 kg" follows the number', "(3 ± 2)5 kg"),
  ...refuses('"5" follows the number', "(3)5 ± 2 kg"),
  ...refuses("it has a unit both inside its parentheses and after them", "(3 ± 2 k)g", "(3 kg ± 2) g"),
  ...refuses(
    "its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3",
    ...["3.5 ± 0.2e3 kg", "1.602 ± 0.001e-19 kg", "1.6±.1e-19kg", "602 ± 3e21 kg"],
  ),
  ...reads(3500, 200, "3500 ± 2e2 kg", "3.5e3 ± 0.2e3 kg", "3500 kg ± 0.2e3 kg", "(3500 kg ± 200) kg"),
  ...reads(1.5, 4e-9, "1.5 ± 4e-9 kg"),
  ...refuses("a number in it has two exponents", "(3e2 ± 1)e3 kg", "(3 ± 1e-1)e3 kg"),
  ...refuses("it does not start with a number", "(3 ± 2 kg", "(3 ±) 2 kg"),
  [mass(1.2345678, 0.0512).toJSON(), '{"value":"1.2345678","uncertainty":"0.0512","unit":"kg"}'],
  [UncertainDouble.new(-0, Infinity).toJSON(), '{"value":"-0","uncertainty":"Infinity"}'],
  [UncertainMass.fromJSON('{"unit":"g","uncertainty":"50","value":"1230"}').equals(mass(1.23, 0.05)), true],
  [
    UncertainMass.fromJSON(exactJson),
    unreadable(exactJson, "UncertainMass", "it must be a JSON object with just the strings value, uncertainty, unit"),
  ],
];

const propagation: Case[] = [
  [UncertainMass.operate("plus", mass(10, 3), mass(20, 4)), "30 ± 5kg"],
  [UncertainMass.operate("minus", mass(10, 3), mass(10, 4)), "0 ± 5kg"],
  [UncertainMass.operate("minus", Mass.raw(1), mass(10, 3)), "-9 ± 3kg"],
  [UncertainMass.operate("times", mass(10, 3), -2), "-20 ± 6kg"],
  [UncertainMass.operate("div", mass(10, 1), -2n), "-5.0 ± 0.5kg"],
  [UncertainMass.operate("div", mass(0, 1), mass(2, 1)), "0.0 ± 0.5"],
  [UncertainMass.operate("abs", mass(-10, 3)), "10 ± 3kg"],
  // The squares of these uncertainties are beyond a Double.
  [UncertainMass.operate("plus", mass(0, 3e200), mass(0, 4e200)), "(0 ± 5)e200kg"],
  [UncertainArea.operate("sqrt", UncertainArea.parse("16 ± 4 m²")), "4.0 ± 0.5m"],
  [UncertainArea.operate("sqrt", UncertainArea.parse("0 ± 0 m²")), "0 ± 0m"],
  [mass(-8, 2).relativeUncertainty(), 0.25],
  [mass(0, 2).relativeUncertainty(), Infinity],
  [mass(8, 2).expandedUncertainty().raw(), 4],
  [mass(8, 2).expandedUncertainty(2.5).raw(), 5],
  [mass(8, 0).sample(0.3, 0.9).raw(), 8],
  [mass(8, 2).sample(0, 0.9).raw(), 8],
  [
    UncertainForce.parse("100 ± 10 N")
      .sample(1 - Math.exp(-2), 0)
      .raw(),
    80 * 256,
  ],
  [mass(1, -1), badArgument("A standard uncertainty cannot be negative, as -1 kg is")],
  [UncertainDouble.new(1, -1), badArgument("A standard uncertainty cannot be negative, as -1 is")],
  [UncertainDouble.new(1, -1e-7), badArgument("A standard uncertainty cannot be negative, as -0.0000001 is")],
];

export const uncertainCases: Readonly<Record<string, readonly Case[]>> = {
  "an uncertain class shows the digits that its uncertainty supports, and reads them": text,
  "an uncertain class propagates and samples": propagation,
};
