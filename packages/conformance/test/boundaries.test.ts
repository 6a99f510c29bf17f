import { expect, test } from "vitest";
import { expectedAnswer } from "../src/answers.ts";
import { operandsAtBoundary } from "../src/boundaries.ts";
import { checkNamed } from "./sample.ts";

function probeNamed(id) {
  const check = checkNamed(id);
  return { operandTypes: check.operandTypes, answerTo: (operands) => expectedAnswer(check, operands) };
}

const plus = probeNamed("Cents.plus(Cents, Cents)");

test("the search finds both ends of a range, moving only one operand", () => {
  expect(operandsAtBoundary(plus, [32_000n, 0n], 1, 30_000n)).toEqual([
    [32_000n, 767n],
    [32_000n, 768n],
  ]);
  expect(operandsAtBoundary(plus, [0n, -32_000n], 0, -30_000n)).toEqual([
    [-768n, -32_000n],
    [-769n, -32_000n],
  ]);
});

test.each([
  ["float64", 1, 2 ** -56],
  ["float64", -1, 2 ** -56],
  ["float32", 1, 2 ** -27],
  ["float32", -1, 2 ** -27],
])("it finds the tie between neighboring %s values of sign %d", (type, sign, gap) => {
  // A raw 4 times 0.125 is half a step. The search starts on the other side of zero.
  const found = operandsAtBoundary(probeNamed(`Cents.times(Cents, ${type})`), [4n, -3 * sign], 1, 0.25 * sign);
  expect(found).toEqual([
    [4n, (0.125 - gap) * sign],
    [4n, 0.125 * sign],
  ]);
});

test("it gives nothing where the answer is already that of the goal", () => {
  expect(operandsAtBoundary(plus, [32_000n, 20_000n], 1, 30_000n)).toEqual([]);
});
