// The floats that the samplers leave out: NaN, and those whose squares leave the range.

import { describe, expect, test } from "vitest";
import { partFormatsOf } from "../reference/formats.ts";
import { tupleReferenceFor } from "../reference/tuples/reference.ts";
import { load, outcomeOf, tupleFaultsIn } from "./check.ts";
import { floatConfig, tupleConfigs } from "./configs.ts";
import { rawOf } from "./samples.ts";

test.each([
  ["Float", 2 ** -140],
  ["Float", 2 ** 120],
  ["Double", 2 ** -900],
  ["Double", 2 ** 900],
])("on %s, the squares of sides near %d need not fit", (floatType, size) => {
  const names = ["length", "distanceTo", "isWithin", "clampLength", "normalized", "reflect", "projectOn", "angle"];
  const sides = [3, -4, 12, 5, 1, 7, -2, 9].map((side) => side * size);
  const casesOf = ({ operands }) => [
    operands.map((operand, index) => sides.slice(4 * index, 4 * index + partFormatsOf(operand).length)),
  ];
  expect(tupleFaultsIn(floatConfig(floatType), casesOf, ({ name }) => names.includes(name))).toEqual([]);
});

describe("a NaN in any one place", () => {
  function isRight({ givesTruth }, result, { value, failure, isForNaN }) {
    if (givesTruth) return value?.[0] === 0n;
    if (result.isFloat) return value?.some(Number.isNaN);
    return ["checked", "angle"].includes(result.policy) ? failure === "fixedPoint" && isForNaN : value?.includes(0n);
  }

  test("is passed on to a float, throws in a checked class, gives 0 in any other, and is within nothing", () => {
    const calls = tupleConfigs.flatMap(([title, config]) => {
      const { formats, operations } = load(config);
      return operations
        .filter(({ work }) => typeof work === "function")
        .flatMap((operation) => {
          const { operands, result } = tupleReferenceFor(operation, formats);
          const parts = operands.flatMap(partFormatsOf);
          const raws = parts.map((format, index) => rawOf(0.3 + 0.1 * index, format) || (format.isFloat ? 1 : 1n));
          return parts
            .flatMap(({ isFloat }, index) => (isFloat ? [raws.with(index, Number.NaN)] : []))
            .map((values) => ({ title, operation, result, values, outcome: outcomeOf(operation, values) }));
        });
    });
    const faults = calls
      .filter(({ operation, result, outcome }) => !isRight(operation, result, outcome))
      .map(
        ({ title, operation, values, outcome }) =>
          `${operation.id} of ${values} gives ${outcome.failure ?? outcome.value} on ${title}`,
      );
    expect(calls.length).toBeGreaterThan(1000);
    expect(faults).toEqual([]);
  });
});
