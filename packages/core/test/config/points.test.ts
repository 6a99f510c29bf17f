import { describe, expect, test } from "vitest";
import { constantsOf, operationsOf, textOf } from "../../src/index.ts";
import { extensionOf, hasSum } from "../../src/internal.ts";
import { classOf, double, doublesOf, moduleOf, problemsOf, run } from "../support/modules.ts";

const quantities = [
  ...doublesOf({ Warming: "temperature", Length: "length" }),
  double("Pressure", { kind: "pressure" }),
];
const configOf = (difference, fields) => ({ quantities, points: [{ className: "P", difference, ...fields }] });
const pointOn = (difference, fields) => classOf(moduleOf(configOf(difference, fields)), "P");
const extensionsOf = (owner) => owner.kind.units.map((unit) => extensionOf(owner, unit));
const constantsIn = ({ kind }) => kind.units.map(({ constant }) => constant);

test("no operator mixes up points and differences", () => {
  const operators = operationsOf(pointOn("Warming")).filter(
    ({ form, name }) => form === "operator" && name !== "compareTo",
  );
  expect(operators.map(({ id, result }) => `${id}: ${result.name}`).sort()).toEqual([
    "P.minus(P, P): Warming",
    "P.minus(P, Warming): P",
    "P.plus(P, Warming): P",
    "P.plus(Warming, P): P",
  ]);
});

test("a point has the storage of its difference, an origin for a zero, and no sum", () => {
  const point = pointOn("Length");
  expect(point.storage).toEqual(point.difference.storage);
  expect(constantsOf(point).map(({ name }) => name)).toEqual(["ORIGIN", "MIN_VALUE", "MAX_VALUE"]);
  expect([hasSum(point), hasSum(point.difference)]).toEqual([false, true]);
});

test("a temperature has three scales, whose extensions differ from those of its difference", () => {
  const point = pointOn("Warming", { displayUnit: "Celsius" });
  expect([point.kind.enumName, ...constantsIn(point)]).toEqual(["PScale", "KELVIN", "CELSIUS", "FAHRENHEIT"]);
  expect(extensionsOf(point)).toEqual(["kelvin", "celsius", "fahrenheit"]);
  expect(extensionsOf(point.difference)).toEqual(["kelvins", "celsiusDegrees", "fahrenheitDegrees"]);
  expect(textOf(point, 0)).toBe("-273.15°C");
});

test("any other point has a scale for each unit, and no extensions", () => {
  const point = pointOn("Length");
  expect(constantsIn(point)).toEqual(constantsIn(point.difference));
  expect(new Set(extensionsOf(point))).toEqual(new Set([undefined]));
});

test("of two temperatures, neither creates extensions unless it asks to", () => {
  const points = [{}, {}, { createNumberExtensions: true }].map((more, i) => ({
    className: `P${i}`,
    difference: "Warming",
    ...more,
  }));
  const { classes } = moduleOf({ quantities, points });
  expect(classes.slice(-3).map(({ hasExtensions }) => hasExtensions)).toEqual([false, false, true]);
});

test.each([
  ["Pressure", { unit: "bar", at: "1 atm" }, 301_325],
  ["Length", { unit: "100 ft", at: "-0.96 m" }, 60],
  ["Warming", { unit: "1.25 K", at: "0 °C" }, 275.65],
  ["Warming", { unit: "°C", at: "32 °F" }, 275.15],
  ["Warming", { unit: "K", at: "500 mK" }, 2.5],
])("an origin on %s with %j puts 2 at %d", (difference, origin, raw) => {
  const module = moduleOf(configOf(difference, { origins: [{ name: "My scale", symbol: "my", ...origin }] }));
  expect(run(module, "P.of(int32, MY_SCALE)", 2n)).toBe(raw);
  expect(run(module, "P.toDouble(P, MY_SCALE)", raw)).toBeCloseTo(2, 12);
});

describe("each mistake is reported once", () => {
  const origin = (fields) =>
    configOf("Length", { origins: [{ name: "Deck", unit: "m", at: "3 m", ...fields }], displayUnit: "Deck" });
  const at = "at points[0].origins[0]";
  const twice = { className: "P", difference: "Length" };

  test.each([
    [configOf(undefined), "missing-key at points[0]: `difference` is missing."],
    [
      configOf("Lenght"),
      "missing-class at points[0].difference: There is no class named `Lenght`. Did you mean `Length`?",
    ],
    [configOf("P"), "wrong-kind at points[0].difference: `difference` must name a quantity"],
    [{ ...configOf("A"), angles: [{ className: "A", intType: "Int" }] }, "but `A` is in `angles`."],
    [configOf("Warming", { displayUnit: "Celcius" }), "`Celcius` is not a scale of `P`. Did you mean `celsius`?"],
    [configOf("Length", { displayUnit: "cm" }), "`cm` is not a scale of `P`. Add it to the `units` of `Length`."],
    [origin({ at: undefined }), `missing-key ${at}: \`at\` is missing.`],
    [
      origin({ at: "1 kg" }),
      `wrong-dimension ${at}.at: \`1 kg\` has the dimension \`mass\`, but the point has \`length\`.`,
    ],
    [origin({ at: "0" }), "Give it in a unit of displacement, such as `m`."],
    [origin({ unit: "s" }), `wrong-dimension ${at}.unit`],
    [origin({ unit: "0 m" }), `bad-expression ${at}.unit`],
    [origin({ at: "1e80 m" }), `out-of-range ${at}.at`],
    [
      origin({ symbol: "m" }),
      `unit-conflict ${at}: The units \`deck\` and \`meter\` would both have the symbol \`m\`.`,
    ],
    [{ quantities, points: [twice, twice] }, "duplicate-name at points[1].className"],
    [
      {
        ...configOf("Length", { displayUnit: "Tile" }),
        quantities: [double("Length", { kind: "length", units: [{ name: "Tile", equals: "1 kg" }] })],
      },
      "wrong-dimension at quantities[0].units[0].equals",
    ],
  ])("case %#", (config, problem) => {
    expect(problemsOf(config)).toEqual([expect.stringContaining(problem)]);
  });
});
