// The kinds and relations that the catalog has gained since the first release.

import { describe, expect, test } from "vitest";
import { evaluate, operationsOf } from "../../src/index.ts";
import { evaluateJoint, tupleOperationsOf } from "../../src/internal.ts";
import { classOf, double, doublesOf, moduleOf, problemsOf, relationsOf } from "../support/modules.ts";

describe("a config's own", () => {
  test.each(["InverseMass", "InverseMomentOfInertia", "FuelEconomy", "ApparentPower", "Impedance"])(
    "kind named %s wins over the catalog's",
    (name) => {
      const quantities = [double(name, { units: [{ name: "Lightness" }] }), double("Other", { kind: name })];
      const module = moduleOf({ quantities: [...quantities, ...doublesOf({ M: "mass" })], autoLink: true });
      const [own, other] = [name, "Other"].map((each) => classOf(module, each).kind);
      expect(other).toBe(own);
      expect(own.units.map(({ constant }) => constant)).toEqual(["LIGHTNESS"]);
      expect(relationsOf(module, "M")).toEqual([]);
    },
  );

  test("relation wins over one that the catalog has gained", () => {
    const own = double("Own", { units: [{ name: "Lightness", equals: "1/kg" }] });
    const quantities = [own, ...doublesOf({ W: "inverseMass", V: "speed", P: "momentum" })];
    const quotientsWith = (relations) =>
      relationsOf(moduleOf({ quantities, autoLink: true, relations }), "V").filter((each) => each.startsWith("V / P"));
    expect([quotientsWith([]), quotientsWith(["Own = V / P"])]).toEqual([["V / P = W"], ["V / P = Own"]]);
  });

  test.each([
    ["Own = I * I", "A^2", { I: "current", S: "squareCurrent" }, "I", "I * I"],
    ["S = Own * Own", "A", { I: "current", S: "squareCurrent" }, "S", "sqrt(S)"],
    ["Own = V * D", "m^2/s", { V: "speed", D: "length", K: "kinematicViscosity" }, "V", "V * D"],
    ["Own = E / V", "Pa", { E: "energy", V: "volume", P: "pressure" }, "E", "E / V"],
    ["Own = P / R", "W", { P: "power", R: "ratio" }, "P", "P / R"],
  ])("relation %s wins", (relation, equals, kinds, owner, operator) => {
    const quantities = [double("Own", { units: [{ name: "Mine", equals }] }), ...doublesOf(kinds)];
    const resultsWith = (relations) =>
      relationsOf(moduleOf({ quantities, autoLink: true, relations }), owner).filter((each) =>
        each.startsWith(`${operator} =`),
      );
    expect(resultsWith([])).toEqual([expect.not.stringContaining("Own")]);
    expect(resultsWith([relation])).toEqual([`${operator} = Own`]);
  });

  test.each(["toPressure", "sqrt", "ratio"])("class named %s keeps a gained member away", (className) => {
    const quantities = doublesOf({ U: "energyDensity", P: "pressure", R: "ratio" });
    const namesWith = (...others) =>
      moduleOf({ quantities: [...quantities, ...others], autoLink: true })
        .classes.flatMap(operationsOf)
        .flatMap(({ name, operands }) => [name, ...operands.map((each) => each.name)]);
    expect(namesWith()).toContain(className);
    expect(namesWith(double(className, { kind: "information" }))).not.toContain(className);
  });

  test("relation still conflicts with one that the catalog always had", () => {
    const own = double("Own", { units: [{ name: "Heft", equals: "kg" }] });
    const quantities = [own, ...doublesOf({ M: "mass", V: "speed", P: "momentum" })];
    expect(problemsOf({ quantities, autoLink: true, relations: ["Own = P / V"] })).toEqual([
      expect.stringMatching(/^relation-conflict at relations\[0\]/),
    ]);
  });
});

test("a fallback gives an operator a result only where it has none", () => {
  const quotientsAmong = (kinds) =>
    relationsOf(
      moduleOf({ quantities: doublesOf({ E: "energy", V: "volume", ...kinds }), autoLink: true }),
      "E",
    ).filter((each) => each.startsWith("E / V"));
  expect(quotientsAmong({ P: "pressure" })).toEqual(["E / V = P"]);
  expect(quotientsAmong({ P: "pressure", U: "energyDensity" })).toEqual(["E / V = U"]);
});

test("a ratio's scalings change no product of a direction, and add no step to an array", () => {
  const tuplesWith = (autoLink) => {
    const vectors = ["R", "D"].map((of) => ({ className: `${of}2`, of, size: 2 }));
    return tupleOperationsOf(moduleOf({ quantities: doublesOf({ R: "ratio", D: "length" }), vectors, autoLink }));
  };
  const [linked, plain] = [true, false].map(tuplesWith);
  const described = ({ operations }) => operations.map(({ id, description }) => `${id}: ${description}`);
  expect(described(linked)).toEqual(expect.arrayContaining(described(plain)));
  expect(linked.operations.length).toBeGreaterThan(plain.operations.length);
  expect(linked.steps.map(({ id }) => id)).toEqual(plain.steps.map(({ id }) => id));
});

test("an impulse solver is typed from end to end", () => {
  const kinds = ["length", "area", "speed", "spin", "mass", "momentum", "momentOfInertia"];
  const config = {
    lockstep: true,
    autoLink: true,
    numbers: [{ className: "N", internalType: "Int", oneValue: 1000 }],
    quantities: [...kinds, "inverseMass", "inverseMomentOfInertia"].map((kind) => ({
      className: kind[0].toUpperCase() + kind.slice(1),
      kind,
      number: "N",
    })),
    vectors: Object.entries({ Arm: "Length", Normal: "N" }).map(([className, of]) => ({ className, of, size: 2 })),
  };
  const module = moduleOf(config);
  const all = [...module.classes.flatMap(operationsOf), ...tupleOperationsOf(module).operations];
  // Picks the overload by the types of the operands, as a compiler would.
  function call(name, ...values) {
    const takes = ({ operands }) => `${operands.map(({ type }) => type.name)}` === `${values.map(([type]) => type)}`;
    const operation = all.find((each) => each.name === name && takes(each));
    const raws = values.flatMap(([, raw]) => raw);
    return [
      operation.result.name,
      operation.work ? evaluateJoint(operation, raws).value[0] : evaluate(operation, raws).value,
    ];
  }

  const [one, mass, inertia] = [
    ["N", 1000n],
    ["Mass", 2000n],
    ["MomentOfInertia", 4000n],
  ];
  const lever = call("cross", ["Arm", [3000n, 1000n]], ["Normal", [600n, 800n]]);
  const square = call("times", lever, lever);
  const angular = call("div", square, inertia);
  const inverse = call("plus", call("div", one, mass), angular);
  // 1/2 + (3 × 0.8 − 1 × 0.6)² / 4
  expect(inverse).toEqual(["InverseMass", 1310n]);
  expect(call("times", square, call("div", one, inertia))).toEqual(angular);
  expect(call("div", one, inverse)).toEqual(["Mass", 763n]);
  const impulse = call("div", ["Speed", 2620n], inverse);
  expect(impulse).toEqual(["Momentum", 2000n]);
  expect(call("times", impulse, call("div", one, mass))).toEqual(["Speed", 1000n]);
});
