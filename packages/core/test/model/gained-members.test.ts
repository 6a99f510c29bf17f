// What modules have gained since the first release, which must break no config that was valid then.

import { describe, expect, test } from "vitest";
import { constantsOf, operationsOf } from "../../src/index.ts";
import { isRefused } from "../../src/internal.ts";
import { classOf, double, moduleOf, operationOf, problemsOf, run, withNumber } from "../support/modules.ts";

const number = { className: "N", internalType: "Int", oneValue: 1000 };
const sections = {
  numbers: [number],
  quantities: [{ className: "D", kind: "length", number: "N" }, double("F", { kind: "force" })],
  angles: [{ className: "A", intType: "Byte", allowComparisons: true, allowDivisionAndFloatMultiplication: true }],
  points: [{ className: "P", difference: "D" }],
};
const module = moduleOf(sections);

test.each([
  ["N.truncate(N)", [-2999n], -2000n],
  ["D.ratio(D, D)", [2000n, 3000n], 666n],
  ["N.pow(N, N)", [2000n, 500n], 1414n],
  ["N.pow(N, N)", [-2000n, 3000n], -8000n],
  ["N.pow(N, N)", [-2000n, 500n], "fixedPoint"],
  ["N.sin(A)", [32n], 707n],
  ["N.cos(A)", [-128n], -1000n],
  ["N.tan(A)", [32n], 1000n],
  ["N.tan(A)", [64n], "fixedPoint"],
  // Across the end of the range, and then half a turn, which goes clockwise.
  ["A.lerp(A, A, N)", [120n, -120n, 250n], 124n],
  ["A.lerp(A, A, N)", [0n, -128n, 500n], -64n],
  ["A.lerp(A, A, N)", [-128n, 0n, 500n], 64n],
  ["A.times(A, N)", [5n, 500n], 3n],
  ["A.div(A, N)", [5n, 3000n], 2n],
])("%s of %s gives %s", (id, operands, expected) => {
  expect(run(module, id, ...operands)).toBe(expected);
});

describe.each([
  ["N", BigInt],
  ["D", BigInt],
  ["A", BigInt],
  ["P", BigInt],
  ["F", Number],
])("clamp on %s", (name, toRaw) => {
  const id = `${name}.clamp(${name}, ${name}, ${name})`;

  test("gives the value or the nearer end", () => {
    expect([-9, 2, 9].map((x) => run(module, id, ...[x, -3, 4].map(toRaw)))).toEqual([-3, 2, 4].map(toRaw));
  });

  test("refuses a low above its high, but not one that is level with it", () => {
    const refusals = [3, 4, 5].map((low) => isRefused(operationOf(module, id), [0, low, 4].map(toRaw)));
    expect(refusals).toEqual([false, false, true]);
  });
});

test("an angle is scaled by a number only where it allows float factors", () => {
  const idsOf = ({ classes }) => classes.flatMap(operationsOf).map(({ id }) => id);
  const strict = idsOf(moduleOf({ numbers: [number], angles: [{ className: "A", intType: "Int" }] }));
  const scalings = ["A.times(A, N)", "A.div(A, N)", "N.times(N, A)"];
  expect(idsOf(module)).toEqual(expect.arrayContaining(scalings));
  expect(strict.filter((id) => scalings.includes(id))).toEqual([]);
});

test("a number has PI where it fits", () => {
  const piOf = (...storage) => constantsOf(classOf(withNumber(...storage), "N")).find(({ name }) => name === "PI")?.raw;
  expect([piOf("Int", 65536), piOf("Byte", 40), piOf("Byte", 41)]).toEqual([205887n, 126n, undefined]);
  expect(piOf("Long", 10n ** 18n)).toBe(3141592653589793238n);
});

test.each(["PI", "clamp", "truncate", "ratio", "sin", "low", "high", "angle"])(
  "a class named %s stays valid, and the member that would hide it gives way",
  (className) => {
    const config = { ...sections, numbers: [number, { ...number, className }] };
    const namesIn = ({ classes }) =>
      classes
        .filter(({ name }) => name === "N" || name === "D")
        .flatMap((owner) => [...constantsOf(owner), ...operationsOf(owner)])
        .flatMap((member) => [member, ...(member.operands ?? [])])
        .map(({ name }) => name);
    expect(problemsOf(config)).toEqual([]);
    expect(namesIn(module)).toContain(className);
    expect(namesIn(moduleOf(config))).not.toContain(className);
  },
);
