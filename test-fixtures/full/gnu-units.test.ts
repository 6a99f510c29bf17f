import { kinds } from "@fixity/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { gnuVersion, runUnits } from "../harness/gnu-units.ts";
import { gnuExpression } from "./gnu-units-names.ts";

const tolerance = 1e-12;

/** The units that GNU units 2.22 has no name for. */
const unknownToGnu: readonly string[] = [
  "metric teaspoon",
  "metric tablespoon",
  "Gregorian month",
  "Julian century",
  "cycle per minute",
  "cycle per hour",
  "beat per minute",
  "frame per second",
  "candlepower",
  "solar flux unit",
  "entity",
  "molar",
  "enzyme unit",
  "disintegration per minute",
  "unity",
  "data mile",
  "thirty-day month",
  "sea-level Mach",
  "imperial therm",
  "imperial dekatherm",
  "hydraulic horsepower",
  "Wood unit",
  "Romer degree",
  "Newton scale degree",
  "Delisle degree",
  "solar temperature",
  "percent relative humidity",
  "nephelometric turbidity unit",
  "international unit",
];

const olderCodata = [2e-9, "GNU units 2.22 has the value of CODATA 2018, and the catalog that of 2022."] as const;
const metricSpoon = [0.16, "GNU rounds the British spoons to 5 and 15 ml, which the catalog calls metric."] as const;

/** The units whose sizes differ, each with a bound on the relative difference, and the reason. */
const differences: Readonly<Record<string, readonly [number, string]>> = {
  "Bohr radius": olderCodata,
  dalton: olderCodata,
  "atomic mass unit": olderCodata,
  "electron mass": olderCodata,
  "proton mass": olderCodata,
  "Bohr magneton": olderCodata,
  "imperial teaspoon": metricSpoon,
  "imperial tablespoon": metricSpoon,
  "solar radius": [5e-4, "GNU has 696,000 km, and the catalog the nominal value of the IAU."],
  sol: [5e-6, "GNU has it to six digits, in hours."],
  parsec: [1e-11, "GNU divides the au by the tangent of an arcsecond. The IAU has used the angle itself since 2015."],
  oersted: [1e-9, "GNU uses the measured magnetic constant, and the catalog the conventional 1000/4π A/m."],
  hefnerkerze: [0.02, "A flame has no exact value: GNU takes 0.9 of a 1.02 cd candle, and the catalog 0.903 cd."],
};

const gnuBaseUnits: Readonly<Record<string, string>> = {
  mass: "kg",
  length: "m",
  time: "s",
  current: "A",
  temperature: "K",
  amount: "mol",
  luminousIntensity: "cd",
  angle: "radian",
  information: "bit",
};

const cases = kinds.flatMap(({ id, dimension, knownUnits }) => {
  const powers = Object.entries(dimension).map(([base, exponent]) => `${gnuBaseUnits[base]}^${exponent}`);
  return knownUnits.map(({ name, size }) => ({ id, name, size: size.toNumber(), coherent: powers.join(" ") || "1" }));
});

const counts = { agreeing: 0, differing: 0, unknown: 0 };
let version = "";

beforeAll(() => {
  version = gnuVersion();
});

afterAll(() => {
  if (version === "") return;
  const { agreeing, differing, unknown } = counts;
  console.log(`${agreeing + differing} units compared with ${version}, which does not know ${unknown} more.`);
  console.log(`${agreeing} agree to ${tolerance}, and ${differing} differ for a listed reason.`);
});

test.each(cases)("$id: $name", ({ name, size, coherent }) => {
  const expression = gnuExpression(name);
  const { stdout, stderr } = runUnits("--terse", "--digits", "15", expression, coherent);
  const answer = `${expression} in ${coherent}: ${stdout}${stderr}`;
  const gnuSize = Number(stdout || Number.NaN);
  if (Number.isNaN(gnuSize)) {
    expect(unknownToGnu, answer).toContain(name);
    counts.unknown++;
    return;
  }
  const difference = Math.abs(gnuSize / size - 1);
  const [bound = tolerance, reason] = differences[name] ?? [];
  expect(difference, `${answer}${reason ?? ""}`).toBeLessThanOrEqual(bound);
  counts[difference <= tolerance ? "agreeing" : "differing"]++;
});

test("the exceptions name units of the catalog", () => {
  const names = cases.map(({ name }) => name);
  expect([...unknownToGnu, ...Object.keys(differences)].filter((name) => !names.includes(name))).toEqual([]);
});
