import { describe, expect, test } from "vitest";
import { explainModule } from "../../src/program/explanation.ts";
import { classOf, double, moduleOf, problemsOf } from "../support/modules.ts";

const tank = (customary, fields) => ({ customary, volumes: [{ ...double("Volume"), ...fields }] });
const jug = { units: [{ name: "Jug", equals: "1/2 gal" }] };
const litersIn = (module, name) =>
  classOf(module, "Volume")
    .kind.units.find((unit) => unit.name === name)
    .size.toNumber() * 1000;

describe.each([
  ["US", 3.785411784],
  ["imperial", 4.54609],
])('"customary": "%s"', (customary, liters) => {
  test("settles a gallon in an expression, and as a class's unit", () => {
    expect(litersIn(moduleOf(tank(customary, jug)), "jug")).toBeCloseTo(liters / 2, 12);
    expect(classOf(moduleOf(tank(customary, { oneUnit: "gallons" })), "Volume").oneUnit.name).toBe(
      `${customary} gallon`,
    );
  });

  test("is in the explanation", () => {
    expect(explainModule(moduleOf(tank(customary, {}))).customary).toBe(customary);
  });

  test("leaves a config's own gallon alone", () => {
    const units = [{ name: "Can", symbol: "gal", equals: "4 l" }, ...jug.units];
    expect(litersIn(moduleOf(tank(customary, { units })), "jug")).toBeCloseTo(2, 12);
  });
});

test("without it, a gallon is refused with both meanings", () => {
  expect(`${problemsOf(tank(undefined, jug))}`).toMatch(/^unknown-unit .* the US gallon or the imperial gallon/);
});

test("another system is an error", () => {
  expect(`${problemsOf(tank("metric", {}))}`).toContain("imperial");
});

test("a zero on a scale is never read as a difference", () => {
  const withZeroAt = (at) => ({
    quantities: [{ ...double("Warming"), kind: "temperature" }],
    points: [{ className: "Temperature", difference: "Warming", origins: [{ name: "Kiln", unit: "K", at }] }],
  });
  expect(problemsOf(withZeroAt("1000 °C"))).toEqual([]);
  for (const at of ["1 000 °C", "½ °C", "20 ˚C"]) expect(problemsOf(withZeroAt(at))).toHaveLength(1);
});
