import { expect, test } from "vitest";
import { evaluateSum } from "../../src/internal.ts";
import { show } from "../reference/expectations.ts";
import { formatsOf } from "../reference/formats.ts";
import { expectedSum } from "../reference/sums.ts";
import { classOf, moduleOf, withNumber } from "../support/modules.ts";
import { randomFor, timeout } from "../support/random.ts";
import { quantityConfigs } from "./configs.ts";
import { repeated } from "./probes.ts";
import { cornerOperands, mixedOperands } from "./samples.ts";

test("a sum is the reference's, for each kind and storage", { timeout }, () => {
  const random = randomFor("sums");
  const faults = quantityConfigs.flatMap((config) => {
    const formats = formatsOf(config);
    return moduleOf(config).classes.flatMap((owner) => {
      const format = formats.get(owner.name);
      const mixed = repeated(6, () => [mixedOperands(Array(1 + random.below(8)).fill(format), random)]);
      return [[], ...cornerOperands([format, format]), ...mixed]
        .filter((raws) => !expectedSum(raws, format).accepts(evaluateSum(owner, raws)))
        .map((raws) => `${owner.name}: ${raws.map(show).join(" + ")} is not ${expectedSum(raws, format).describe()}`);
    });
  });
  expect(faults).toEqual([]);
});

test.each([true, false, "saturate"])("only the total has to fit (checkOverflow %s)", (checkOverflow) => {
  const owner = classOf(withNumber("Long", 1e9, { checkOverflow }), "N");
  const raws = [...Array(5).fill(2n ** 63n - 1n), ...Array(5).fill(-(2n ** 63n))];
  expect(evaluateSum(owner, raws)).toEqual({ value: -5n });
});

test("floats are added in order in doubles, and narrowed once", () => {
  const owner = classOf(moduleOf({ areas: [{ className: "Q", floatType: "Float" }] }), "Q");
  const sum = (...raws) => evaluateSum(owner, raws).value;
  expect(sum(2 ** 24, 1, 1)).toBe(2 ** 24 + 2);
  expect(sum(2 ** 127, 2 ** 127, -(2 ** 127))).toBe(2 ** 127);
  expect([sum(2 ** 60, 1, -(2 ** 60)), sum(2 ** 60, -(2 ** 60), 1), sum(-0)]).toEqual([0, 1, 0]);
});
