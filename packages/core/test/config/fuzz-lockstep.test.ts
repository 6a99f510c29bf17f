// Fuzzes the keys for vectors, rotations, time, bytes and random numbers.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { programOf } from "../../src/emit.ts";
import { evaluateJoint, partsOf, tupleOperationsOf } from "../../src/internal.ts";
import { root } from "../support/modules.ts";
import { timeout } from "../support/random.ts";
import { expectUsableModules, pathsIn, withValueAt } from "../support/soundness.ts";

const keys = {
  lockstep: true,
  binary: true,
  random: "Dice",
  time: "T",
  vectors: [
    { className: "V", of: "D", size: 2 },
    { className: "W", of: "S", size: 3 },
  ],
  rotations: [{ className: "R", of: "N" }],
};

const sample = {
  ...root,
  ...keys,
  autoLink: true,
  numbers: [{ className: "N", internalType: "Int", oneValue: 1000 }],
  quantities: Object.entries({ D: "length", S: "spin", T: "time", P: "ratio" }).map(([className, kind]) => ({
    className,
    kind,
    number: "N",
  })),
  angles: [{ className: "A", intType: "Byte" }],
};

const oneStepOf = (type) => ((type.storage?.type ?? type).category === "float" ? 1 : 1n);

function expectUsable(module) {
  const { operations, steps } = tupleOperationsOf(module);
  const ids = [...operations, ...steps].map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  const givesEachPart = (operation) => {
    const raws = operation.operands.flatMap(({ type }) => partsOf(type)).map(oneStepOf);
    const { value, failure } = evaluateJoint(operation, raws);
    return failure === "fixedPoint" || value.length === partsOf(operation.result).length;
  };
  expect(operations.filter((each) => !givesEachPart(each)).map(({ id }) => id)).toEqual([]);
  expect(programOf(module).declarations.map(({ type }) => type)).toEqual(expect.arrayContaining(module.tuples ?? []));
}

const holdsFor = (configs, runs) => expectUsableModules(configs, runs, expectUsable);

describe("loading gives usable modules or diagnostics, never an exception", { timeout }, () => {
  test("for any value at any of these keys", () => {
    const names = fc.constantFrom(..."N D S T P A V R Dice Duration Double constructor __proto__".split(" "));
    const values = fc.oneof(
      names,
      fc.constantFrom(null, undefined, true, false, 2, 3, 4, [], {}),
      fc.anything({ maxDepth: 1 }),
    );
    const edits = fc.tuple(fc.constantFrom(...pathsIn(keys)), values);
    holdsFor(
      edits.map(([path, value]) => withValueAt(sample, path, value)),
      150,
    );
  });

  test("for any vectors and rotations, in any storages", () => {
    const named = (letter, entry) =>
      fc
        .array(entry, { maxLength: 4 })
        .map((list) => list.map((each, index) => ({ className: letter + index, ...each })));
    const storage = fc.constantFrom({ number: "N" }, { number: "L" }, { number: undefined, floatType: "Double" });
    const fields = fc.record({
      quantities: fc.tuple(...sample.quantities.map((entry) => storage.map((each) => ({ ...entry, ...each })))),
      time: fc.constantFrom("T", undefined),
      vectors: named("V", fc.record({ of: fc.constantFrom(..."NLDSTP"), size: fc.constantFrom(2, 3) })),
      rotations: named("R", fc.record({ of: fc.constantFrom(..."NLP") })),
    });
    const numbers = [
      ...sample.numbers,
      { className: "L", internalType: "Long", oneValue: 3, checkOverflow: "saturate" },
    ];
    holdsFor(
      fields.map((each) => ({ ...sample, lockstep: false, numbers, ...each })),
      40,
    );
  });
});
