import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Factor, kinds } from "@fixity/core";
import { factsOf } from "@fixity/core/internal";
import { expect, test } from "vitest";
import { unitsPage } from "../src/manual/units-page.ts";
import { cliFolder, Project } from "./project.ts";

const units = (...args: string[]) => new Project().generate("units", ...args).replace(/ {2,}/g, "  ");

test("with no argument, every kind is listed", () => {
  const text = units();
  expect(kinds.filter(({ id }) => !text.includes(`\n  ${id}  `))).toEqual([]);
  expect(text).toContain("  force  N  mass·length/time^2  forces\n");
  expect(JSON.parse(units("--json")).kinds.map(({ id }) => id)).toEqual(kinds.map(({ id }) => id));
});

test("a kind, by any of its names, has its units, scales, links and relations", () => {
  const text = units("Temperature", "change");
  expect(text).toMatch(/Default units.*\n.*\n {2}kelvin {2}K {2}1 {2}kelvins {2}SI\n/);
  expect(text).toMatch(/More units.*\n.*\n {2}rankine {2}°R {2}5\/9 ≈ 0.555556 {2}rankines\n/);
  expect(text).toContain("  degree Celsius  °C  1  273.15  celsius\n");
  expect(text).toContain("  degree Celsius  degC, celsius\n");
  expect(text).toMatch(/Link keys\n.*heatCapacity/);
  expect(text).toContain(
    "  energy = entropy * temperature  A division gives entropy only where it has no other result.\n",
  );
});

test("a section leads to its kind, with its methods and conversions", () => {
  const text = units("spins");
  expect(text).toContain("acceleration (to angularAcceleration)");
  expect(text).toContain("Only as `spin.toSpeed(radius)` and `speed.toSpin(radius)`. The angle counts in radians.");
  expect(text).toContain("spin ↔ frequency  1 Hz is 2·π rad/s");
});

test("a unit leads to its kind, and names its other meanings", () => {
  expect(units("rad")).toMatch(/^The radian is a unit of angle\. .* absorbedDose \(rad\)\.\n\nangle\n/);
  const { kind, matches } = JSON.parse(units("µg", "--json"));
  expect(matches).toEqual([{ unit: "microgram", kind: "mass" }]);
  expect(kind.units).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: "pound", isDefault: true, exactFactor: "0.45359237", extension: "lbs" }),
      expect.objectContaining({ name: "dalton", isDefault: false, prefixes: "si", note: "Measured: CODATA 2022." }),
    ]),
  );
});

test.each([
  ["presure", "Did you mean `pressure`?"],
  ["qqqqqq", "`fixity units` lists the kinds."],
])("the unknown kind %s gets a hint", (kind, hint) => {
  const stderr = `error: There is no kind or unit \`${kind}\`. [unknown-kind]\n  ${hint}\n`;
  expect(new Project().run("units", kind)).toEqual({ status: 1, stdout: "", stderr });
});

test("every printed factor reads back as the unit's exact size", () => {
  const read = (text: string) => {
    const terms = text.replace(/π\^(\d)/, (_, power) => Array(Number(power)).fill("π").join("·"));
    const divided = terms.replace(/\((.*)\)/, (_, divisors) => divisors.replaceAll("·", "/"));
    return Factor.parse(divided.replaceAll("π", "pi").replaceAll("·", "*"));
  };
  for (const kind of kinds) {
    const printed = new Map(factsOf(kind).units.map(({ name, exactFactor }) => [name, exactFactor]));
    for (const { name, size } of kind.knownUnits) {
      expect(`${read(printed.get(name)).times(kind.baseUnit.size)}`, name).toBe(`${size}`);
    }
  }
});

test("docs/units.md is up to date, and says what an ambiguous symbol means", () => {
  const page = readFileSync(join(cliFolder, "../../docs/units.md"), "utf8").replaceAll("\r\n", "\n");
  expect(page, "docs/units.md is stale. Refresh it with `npm run docs`.").toBe(unitsPage());
  const rows = page.replace(/ +/g, " ");
  expect(rows).toContain("| `rad` | radian (angle) | rad (absorbedDose) |");
  expect(rows).toContain("| `PS` | metric horsepower (power) | petasiemens (conductance) |");
});
