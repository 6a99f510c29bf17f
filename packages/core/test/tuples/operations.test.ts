import { describe, expect, test } from "vitest";
import { evaluateStep } from "../../src/internal.ts";
import { stepReferenceFor, tupleReferenceFor } from "../reference/tuples/reference.ts";
import { timeout } from "../support/random.ts";
import { drawn, firstFault, isAccepted, load, outcomeOf, randomForCall, tupleFaultsIn, withCause } from "./check.ts";
import { tupleConfigs, uniformConfig } from "./configs.ts";
import { aimed, atCorners, atItsLength, cancelling, ofAnySize, usual } from "./samples.ts";

/** Every operation is in one group, so that the reference meets each. */
function groupOf({ owner, name, work }) {
  if (owner.nature === "rotation") return "rotations";
  if (typeof work !== "function") return "components";
  return ["dot", "cross", "times"].includes(name) ? "products" : "geometry";
}

const anySort = (reference, random) => random.pick([atCorners, ofAnySize, usual])(reference, random);

describe.each(tupleConfigs)("on %s", { timeout }, (_, config) => {
  test.each([
    // The scalar operations behind these have their own tests.
    ["components", drawn(2, [anySort])],
    ["products", drawn(3, [atCorners, ofAnySize, usual, cancelling, aimed])],
    ["geometry", drawn(2, [atCorners, ofAnySize, usual, cancelling])],
    ["rotations", drawn(2, [atCorners, ofAnySize, usual, cancelling])],
  ])("%s give the reference's result", (group, casesOf) => {
    expect(tupleFaultsIn(config, casesOf, (operation) => groupOf(operation) === group)).toEqual([]);
  });

  test("a limit at or beside the length is told from it", () => {
    const hasLimit = ({ name }) => name === "isWithin" || name === "clampLength";
    expect(tupleFaultsIn(config, drawn(8, [atItsLength]), hasLimit)).toEqual([]);
  });

  test("each step of an array gives what its operators do", () => {
    const { formats, operations, steps } = load(config);
    const faults = steps.flatMap((step) => {
      const source = (step.source ?? step.owner).name;
      const times = operations.find(({ id }) => id === `${source}.times(${source}, ${step.factor?.name})`);
      const reference = stepReferenceFor(step, formats);
      const expectAt = (values) => reference.expect(values, (factors) => outcomeOf(times, factors));
      const cases = drawn(3, [anySort])(reference, randomForCall(step.id, reference));
      return firstFault(step.id, { ...reference, expect: expectAt }, cases, (values) =>
        withCause(evaluateStep(step, values.flat())),
      );
    });
    expect(steps.length).toBeGreaterThan(50);
    expect(faults).toEqual([]);
  });
});

describe("the reference", () => {
  const { formats, operations, steps } = load(uniformConfig({ internalType: "Int", oneValue: 65536 }));

  test("refuses an operation or a step that it does not know", () => {
    const dot = operations.find(({ name }) => name === "dot");
    expect(() => tupleReferenceFor({ ...dot, name: "blend" }, formats)).toThrow("does not know");
    expect(() => tupleReferenceFor({ ...dot, operands: dot.operands.slice(1) }, formats)).toThrow("does not know");
    expect(() => stepReferenceFor({ ...steps[0], name: "blend" }, formats)).toThrow("does not know");
  });

  test("notices a result that is two steps off, in every operation", () => {
    const unnoticed = operations.filter((operation) => {
      const reference = tupleReferenceFor(operation, formats);
      const random = randomForCall(operation.id, reference);
      return !Array.from({ length: 30 }).some(() => {
        const values = usual(reference, random);
        const { value } = outcomeOf(operation, values);
        return value && !isAccepted({ value: value.with(0, value[0] + 2n) }, reference.expect(values));
      });
    });
    expect(unnoticed.map(({ id }) => id)).toEqual([]);
  });
});
