// Fuzzes the keys for units, kinds, relations and points.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { constantsOf, evaluate, loadConfigObject, operationsOf, textOf } from "../../src/index.ts";
import { liftsOf, notationOf, sampleValuesOf } from "../../src/internal.ts";
import { misreadingsIn } from "../support/dynamic-table.ts";
import { double, root } from "../support/modules.ts";
import { timeout } from "../support/random.ts";
import { expectUsableModules, pathsIn, withValueAt } from "../support/soundness.ts";

const sample = {
  ...root,
  autoLink: true,
  dynamicQuantity: "Any",
  numbers: [{ className: "N", internalType: "Long", oneValue: 1000 }],
  quantities: [
    { className: "D", kind: "length", number: "N", units: ["cm", { name: "Tile", symbol: "t", equals: "0.5 m" }] },
    double("G", { uncertainty: true, oneUnit: "Coin", units: [{ name: "Coin", plural: "Coins", extension: "c" }] }),
    double("R", { uncertainty: true, units: [{ name: "Toll", equals: "coin/t" }] }),
  ],
  points: [
    {
      className: "P",
      difference: "D",
      displayUnit: "dk",
      origins: [{ name: "Deck", symbol: "dk", unit: "t", at: "3 m" }],
    },
  ],
  relations: ["G = R * D"],
};

const measurementSample = {
  ...root,
  preciseQuantity: "Exact",
  numbers: sample.numbers,
  quantities: [
    double("W", { kind: "power", complex: true, uncertainty: "correlated" }),
    { className: "T", kind: "time", number: "N" },
  ],
  levels: [
    { className: "G", number: "N", oneUnit: "dB", uncertainty: "correlated" },
    {
      className: "L",
      difference: "G",
      of: "W",
      reference: "1 mW",
      symbol: "dBm",
      rootPower: false,
      origins: [{ name: "dBW", unit: "dB", at: "30 dBm" }],
    },
  ],
  points: [{ className: "I", difference: "T", epoch: "2000-01-01T00:00:00Z" }],
  constants: [
    { name: "Floor", equals: "-174 dBm", uncertainty: "1 dB", of: "L" },
    { name: "Rated", equals: "5 W" },
    { name: "Launch", equals: "2024-02-29T12:00:00Z" },
  ],
};

function expectUsable(module) {
  for (const owner of module.classes.filter(({ category }) => category !== "number")) {
    expect(operationsOf(owner).filter(({ plan }) => plan.result === undefined)).toEqual([]);
    expect(notationOf(owner).ladder).toContain(owner.displayUnit);
    expect(textOf(owner, sampleValuesOf(owner)[1])).toContain(owner.displayUnit.symbol);
    for (const operation of operationsOf(owner).filter(({ form }) => form === "toUnit")) {
      expect(evaluate(operation, [sampleValuesOf(owner)[1]]).value, operation.id).not.toBeNaN();
    }
  }
  expect(liftsOf(module).filter(({ inputs, slopes }) => (slopes?.results ?? inputs).length === 0)).toEqual([]);
  expect(misreadingsIn(module)).toEqual([]);
}

const holdsFor = (configs, runs, use = expectUsable) => expectUsableModules(configs, runs, use);

const spellings = "m km s K °C ΔK kg rad % pi t Tile coin Coin Meter kilogramme decameter constructor __proto__".split(
  " ",
);
const piece = fc.constantFrom(
  ...spellings,
  ..."1 0 .5 1e75 1e-75 1e999 - + * / · ^ ^2 ^-1 ^99 ² ⁻ ( ) per , . e \ud800".split(" "),
  " ",
  " ",
);
const anyExpression = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
const amount = fc.constantFrom("1", "1e75", "1e-75", "pi", "1/pi^9", "1/3", "1.000000000000000000000000000001", "7^80");
const amountOf = (unit) => amount.map((text) => `${text} ${unit}`);

describe("loading gives usable modules or diagnostics, never an exception", { timeout }, () => {
  test("for any unit expression", () => {
    const configs = anyExpression.map((equals) => ({
      ...root,
      quantities: [double("Q", { units: [{ name: "Tile", equals }] })],
    }));
    holdsFor(configs, 250, ({ classes: [{ oneUnit }] }) => expect(oneUnit.size.toNumber()).toBeGreaterThan(0));
  });

  test("for a config with any value at any place", () => {
    const plausible = fc.constantFrom(
      null,
      undefined,
      true,
      [],
      {},
      "N",
      "D",
      "G",
      "P",
      "Duration",
      "temperature",
      "time",
    );
    const values = fc.oneof(plausible, fc.constantFrom(...spellings), anyExpression, fc.anything({ maxDepth: 1 }));
    const edits = fc.tuple(fc.constantFrom(...pathsIn(sample)), values);
    holdsFor(
      edits.map(([path, value]) => withValueAt(sample, path, value)),
      150,
    );
  });

  test("for levels, constants, instants and complex values with any value at any place", () => {
    const plausible = fc.constantFrom(
      ...[null, undefined, true, false, [], {}, "correlated", "Double", "N", "W", "T", "G", "L", "I", "time", "angle"],
      ...["dB", "Np", "dBm", "3 dB", "0 W", "1e75 W", "1e-75 W", "20 °C", "Planck time", "0001-01-01T00:00Z"],
    );
    const values = fc.oneof({ arbitrary: plausible, weight: 4 }, anyExpression, fc.anything({ maxDepth: 1 }));
    const edits = fc.tuple(fc.constantFrom(...pathsIn(measurementSample)), values);
    const configs = edits.map(([path, value]) => withValueAt(measurementSample, path, value));
    expect(loadConfigObject(measurementSample).diagnostics).toEqual([]);
    holdsFor(configs, 200, (module) => {
      for (const owner of module.classes) {
        expect(operationsOf(owner).filter(({ plan }) => plan.result === undefined)).toEqual([]);
        expect(constantsOf(owner).filter(({ raw }) => Number.isNaN(raw))).toEqual([]);
        expect(textOf(owner, sampleValuesOf(owner)[1])).not.toMatch(/NaN|undefined/);
      }
    });
  });

  test("for any relation", () => {
    const party = fc.constantFrom("T", "F", "R", "R", "1", "Duration");
    const relation = fc
      .tuple(party, party, fc.constantFrom("*", "/"), party)
      .map(([c, a, op, b]) => `${c} = ${a} ${op} ${b}`);
    const quantities = Object.entries({ T: "time", F: "frequency", R: "ratio" }).map(([className, kind]) => ({
      className,
      kind,
      number: "N",
      uncertainty: true,
    }));
    const configs = fc.record({
      relations: fc.array(relation, { minLength: 1, maxLength: 1 }),
      autoLink: fc.boolean(),
    });
    holdsFor(
      configs.map((fields) => ({ ...root, numbers: sample.numbers, quantities, ...fields })),
      100,
    );
  });

  test("for units and origins of any size, in any storage", () => {
    const storage = fc.constantFrom({ number: "N" }, { number: "B" }, { floatType: "Float" });
    const quantity = (className, unit) =>
      fc.tuple(storage, amountOf(unit)).map(([fields, equals]) => ({
        className,
        ...fields,
        uncertainty: true,
        units: [{ name: `${className} unit`, equals }],
      }));
    const parts = fc.tuple(quantity("D", "m"), quantity("A", "m^2"), amountOf("m"), amountOf("m"));
    const configs = parts.map(([length, area, unit, at]) => ({
      ...root,
      numbers: [...sample.numbers, { className: "B", internalType: "UByte", oneValue: 255, checkOverflow: false }],
      quantities: [length, area],
      points: [{ className: "P", difference: "D", displayUnit: "Deck", origins: [{ name: "Deck", unit, at }] }],
      relations: ["A = D * D"],
    }));
    holdsFor(configs, 25);
  });
});
