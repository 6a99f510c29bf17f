import { expect, test } from "vitest";
import { conversions, findKind, kinds, linksOf, rearrangementsFrom, relations } from "../../src/catalog/catalog.ts";
import { classesIn, rearrangementsOf } from "../../src/catalog/relation.ts";
import { groupBy } from "./spellings.ts";

const builtIn = { duration: { time: 1 }, number: {} };
const dimensionOf = (id) => builtIn[id] ?? kinds.find((kind) => kind.id === id).dimension;
const everyUse = relations.flatMap(rearrangementsOf);
const uses = everyUse.filter(({ isFallback }) => !isFallback);

function excess(first, second, product) {
  const [a, b, c] = [first, second, product].map(dimensionOf);
  const bases = Object.keys({ ...a, ...b, ...c });
  return bases.map((base) => [base, (a[base] ?? 0) + (b[base] ?? 0) - (c[base] ?? 0)]).filter(([, power]) => power);
}

test.each(relations.map((relation) => [...relation.factors, relation.product, relation]))(
  "%s × %s has the dimension of %s",
  (first, second, product, { dropsRadians }) => {
    // An inverse moment of inertia leads back to the kind that has the radians.
    const power = second === "inverseMomentOfInertia" ? -1 : first === "squareSpin" ? 2 : 1;
    expect(excess(first, second, product)).toEqual(dropsRadians ? [["angle", power]] : []);
  },
);

test("a conversion keeps the dimension, but for counting turns", () => {
  for (const [from, to] of conversions.map((conversion) => conversion.kinds)) {
    expect(excess(from, "number", to), from).toEqual(from === "spin" ? [["angle", 1]] : []);
  }
});

test("an operator, a method or a square root has one result", () => {
  const groups = groupBy(uses, ({ left, operation, method, right }) => [
    `${left} ${method?.name ?? operation} ${right}`,
  ]);
  expect([...groups].filter(([, all]) => all.length > 1).map(([use]) => use)).toEqual([]);
});

test("no relation divides a kind by itself, which gives a plain number", () => {
  expect(everyUse.filter(({ operation, left, right }) => operation === "div" && left === right)).toEqual([]);
});

test("an operator is a fallback only where another relation gives it", () => {
  for (const { factors, noQuotient } of relations.filter((relation) => relation.noQuotient)) {
    expect(factors).toContain(noQuotient);
  }
  const operatorOf = ({ left, operation, right }) => `${left} ${operation} ${right}`;
  const given = new Set(uses.filter(({ method }) => method === undefined).map(operatorOf));
  const fallbacks = everyUse.filter(({ isFallback }) => isFallback).map(operatorOf);
  expect(fallbacks).toContain("energy div volume");
  expect(fallbacks.filter((operator) => !given.has(operator))).toEqual([]);
});

test("time is a duration, and an angle, which wraps, only follows from a spin", () => {
  const naming = (id) => relations.filter(({ factors, product }) => [...factors, product].includes(id));
  expect(naming("time")).toEqual([]);
  expect(naming("angle")).toEqual([{ factors: ["spin", "duration"], product: "angle" }]);
});

test("each kind that a class can link to has a key of its own", () => {
  for (const kind of kinds) {
    const partners = new Set(rearrangementsFrom(kind).flatMap(classesIn));
    partners.delete(kind.id);
    expect(new Set(Array.from(linksOf(kind).values(), ({ id }) => id)), kind.id).toEqual(partners);
  }
  expect(linksOf(findKind("force")).get("torque").id).toBe("torque");
});

test.each([
  "mass times acceleration = force",
  "force times displacement = energy",
  "force torque displacement = torque",
  "torque force displacement = force",
  "torque times spin = power",
  "voltage times current = power",
  "power times duration = energy",
  "voltage div current = resistance",
  "number div resistance = conductance",
  "force div area = pressure",
  "force div displacement = stiffness",
  "energy div mass = specificEnergy",
  "energy div volume = energyDensity",
  "energy div temperature = heatCapacity",
  "power div area = irradiance",
  "luminousFlux div area = illuminance",
  "number div mass = inverseMass",
  "momentum times inverseMass = speed",
  "force times inverseMass = acceleration",
  "number div momentOfInertia = inverseMomentOfInertia",
  "area div momentOfInertia = inverseMass",
  "area times inverseMomentOfInertia = inverseMass",
  "angularMomentum times inverseMomentOfInertia = spin",
  "torque times inverseMomentOfInertia = angularAcceleration",
  "information div informationRate = duration",
])("%s", (expected) => {
  const all = uses.map(
    ({ left, operation, method, right, result }) => `${left} ${method?.name ?? operation} ${right} = ${result}`,
  );
  expect(all).toContain(expected);
});
