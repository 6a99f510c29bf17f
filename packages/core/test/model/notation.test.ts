import { expect, test } from "vitest";
import { kinds } from "../../src/index.ts";
import { notationOf } from "../../src/internal.ts";
import { classOf, double, moduleOf, withNumber } from "../support/modules.ts";

const notationFor = (kind, fields) =>
  notationOf(moduleOf({ quantities: [double("Q", { kind, ...fields })] }).classes[0]);
const symbols = (units) => units.map(({ symbol }) => symbol).join(" ");

test("sizes and zeros are raw values", () => {
  const quantities = [{ className: "W", kind: "temperature", number: "N", oneUnit: "mK" }];
  const module = withNumber("Long", 10, {}, { quantities, points: [{ className: "T", difference: "W" }] });
  expect(
    notationOf(classOf(module, "T")).units.map(({ unit, size, zero }) => `${unit.symbol} ${size} ${zero}`),
  ).toEqual(["K 10000 0", "°C 10000 2731500", "°F 50000/9 22983500/9"]);
});

test("a unit lists its spellings only where it has more than the plain ones", () => {
  const spellings = Object.fromEntries(notationFor("length").units.map((each) => [each.unit.constant, each]));
  expect([spellings.YARD.symbols, spellings.YARD.names]).toEqual([undefined, undefined]);
  expect(spellings.METER.names).toEqual(["meter", "meters", "metre", "metres"]);
  expect(spellings.MICROMETER.symbols).toEqual(expect.arrayContaining(["µm", "um"]));
});

test.each([
  ["length", { displayUnit: "Meter", units: ["cm"] }, "pm nm um mm cm m km"],
  ["length", { displayUnit: "Foot" }, "inch ft yd mi"],
  ["length", { displayUnit: "Tile", units: [{ name: "Tile", equals: "0.7 m" }] }, "tile"],
  ["information", { displayUnit: "KiB", units: ["MiB"] }, "B KiB MiB"],
])("the best fit of %s with %j is among %s", (kind, fields, ladder) => {
  expect(symbols(notationFor(kind, fields).ladder)).toBe(ladder);
});

test("JSON is in a unit that every config of the kind has", () => {
  expect(symbols(["km", "furlong"].map((oneUnit) => notationFor("length", { oneUnit }).storedUnit))).toBe("km m");
  for (const { id, units } of kinds) expect(units, id).toContain(notationFor(id).storedUnit);
});
