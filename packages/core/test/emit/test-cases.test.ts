import { expect, test } from "vitest";
import { itemAt } from "../../src/emit.ts";
import { operationsOf, testCasesOf } from "../../src/index.ts";
import { evaluateUncertain, liftsOf, uncertainCasesOf } from "../../src/internal.ts";
import { integerTypes } from "../reference/formats.ts";
import { moduleOf } from "../support/modules.ts";

const moduleOn = (internalType, oneValue) =>
  moduleOf({
    autoLink: true,
    numbers: [{ className: "N", internalType, oneValue }],
    ...Object.fromEntries(
      ["displacements", "areas", "volumes", "speed", "accelerations", "masses", "densities", "momenta"].map(
        (section) => [section, [{ className: `Of_${section}`, number: "N", uncertainty: true }]],
      ),
    ),
  });

test.each(integerTypes.flatMap((type) => [2, 127].map((oneValue) => [type, oneValue])))(
  "on %s with a oneValue of %i, every operation has a test case",
  (type, oneValue) => {
    const module = moduleOn(type, oneValue);
    const operations = module.classes.flatMap(operationsOf);
    expect(operations.filter((each) => testCasesOf(each).length === 0).map(({ id }) => id)).toEqual([]);

    const uncertain = liftsOf(module);
    expect(uncertain.length).toBeGreaterThan(100);
    for (const operation of uncertain) {
      const [{ operands, result }] = uncertainCasesOf(operation);
      expect(evaluateUncertain(operation, operands), operation.base.id).toEqual({ value: result });
    }
  },
);

test("an uncertain case has an uncertainty, also where random operands overflow a Byte", () => {
  const dull = liftsOf(moduleOn("Byte", 10)).filter((each) => uncertainCasesOf(each)[0].result[1] <= 0);
  expect(dull.map(({ base }) => base.id)).toEqual([]);
});

test("a missing item is an error, and not empty code", () => {
  expect(itemAt(["a"], 0)).toBe("a");
  expect(() => itemAt(["a"], 1)).toThrow("A list of 1 items has none at 1");
});
