import { describe, expect, test } from "vitest";
import { integerTypes } from "../reference/formats.ts";
import { timeout } from "../support/random.ts";
import { faultsIn, sampled } from "./check.ts";
import { conversionConfigs, policies, scalesOf } from "./configs.ts";
import { expProbes, fractionalPowerProbes, hypotProbes, logarithmProbes, powerProbes, rootProbes } from "./probes.ts";
import { cornerOperands } from "./samples.ts";

const named = (wanted) => (operation) => operation.name === wanted;
const takesOwnExponent = ({ name, owner, operands }) => name === "pow" && operands[1].type === owner;

describe.each(integerTypes)("a number on %s", { timeout }, (internalType) => {
  test.each([
    ["exp", expProbes],
    ["ln", logarithmProbes],
    ["log2", logarithmProbes],
    ["pow", powerProbes],
    ["sqrt", rootProbes],
    ["hypot", hypotProbes],
  ])("has an accurate %s where that is hardest", (name, probes) => {
    const faults = scalesOf(internalType).flatMap((oneValue, scale) => {
      const checkOverflow = policies[(scale + integerTypes.indexOf(internalType)) % policies.length];
      const numbers = [{ className: "N", internalType, oneValue, checkOverflow }];
      const casesOf = ({ owner }, random, operation) =>
        (takesOwnExponent(operation) ? fractionalPowerProbes : probes)(owner, random, name);
      return faultsIn({ numbers }, casesOf, named(name));
    });
    expect(faults).toEqual([]);
  });
});

test("number classes convert into each other exactly", { timeout }, () => {
  const converts = ({ name, operands }) => name === "from" && operands[0].type.category === "number";
  expect(conversionConfigs.flatMap((config) => faultsIn(config, sampled(5), converts))).toEqual([]);
});

describe.each(["Float", "Double"])("a quantity on %s", { timeout }, (floatType) => {
  const config = { areas: [{ className: "Q", floatType }] };
  const [smallest, largest] = floatType === "Float" ? [2 ** -149, 2 ** 127] : [Number.MIN_VALUE, 2 ** 1023];
  const narrow = floatType === "Float" ? Math.fround : Number;
  const faultsAt = (name, cases) => faultsIn(config, () => cases.map((raws) => raws.map(narrow)), named(name));
  const pairsOf = (values) => values.flatMap((a) => values.map((b) => [a, b]));

  test.each(["rem", "sign", "floor", "ceil", "round", "truncate", "roundTo", "hypot", "lerp", "clamp"])(
    "meets zeros, infinities and NaN in %s",
    (name) => {
      expect(faultsIn(config, ({ operands }) => cornerOperands(operands), named(name))).toEqual([]);
    },
  );

  test.each(["rem", "hypot", "roundTo"])("has no intermediate in %s that overflows or vanishes", (name) => {
    const sizes = [smallest, -3 * smallest, Math.sqrt(smallest), 0.7, -Math.sqrt(3 * (largest / 2)), 1.3 * largest];
    expect(faultsAt(name, pairsOf(sizes))).toEqual([]);
  });

  test.each(["floor", "ceil", "round"])("has an exact %s beside a tie", (name) => {
    const sizes = [0.49999999999999994, 0.49999997, 0.5, 2.5, 2 ** 23 - 0.5, 2 ** 52 - 0.5, 2 ** 52 + 1];
    expect(
      faultsAt(
        name,
        sizes.flatMap((size) => [[size], [-size]]),
      ),
    ).toEqual([]);
  });

  test("rounds to the nearest multiple, even where the quotient in doubles looks like a tie", () => {
    expect(
      faultsAt("roundTo", [
        [0.25, 0.1],
        [-0.75, 0.1],
        [1, 0.4],
        [0.75, 0.5],
        [-0.75, -0.5],
      ]),
    ).toEqual([]);
  });

  test("interpolates between ends of very different size", () => {
    const cases = pairsOf([0.1, -1e20, 3e-20]).flatMap((ends) => [0, 0.25, 0.5, 1].map((t) => [...ends, t]));
    expect(faultsAt("lerp", cases)).toEqual([]);
  });

  test("interpolates between ends whose distance does not fit", () => {
    expect(
      faultsAt(
        "lerp",
        [0, 0.25, 0.5, 1].map((t) => [-largest, largest, t]),
      ),
    ).toEqual([]);
  });
});
