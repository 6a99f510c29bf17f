import { describe, expect, test } from "vitest";
import { evaluatePlan, uncertainOperationsOf } from "../../src/index.ts";
import { liftsOf, standardNormal } from "../../src/internal.ts";
import { exactly, ratio } from "../reference/exact.ts";
import { show } from "../reference/expectations.ts";
import { formatsOf } from "../reference/formats.ts";
import { expectedUncertainty } from "../reference/uncertainty.ts";
import { moduleOf } from "../support/modules.ts";
import { effort, randomFor, timeout } from "../support/random.ts";
import { shapeConfigs } from "./configs.ts";
import { randomValue } from "./samples.ts";

const magnitude = (raw) => (typeof raw === "bigint" ? (raw < 0n ? -raw : raw) : Math.abs(raw));

function faultsOf({ base, operands, inputs, plan }, formats, random) {
  const types = operands.map(({ type }) => formats.get(type.name));
  const draw = (format) => (random.below(12) === 0 ? (format.isFloat ? 0 : 0n) : randomValue(format, random));
  const inSi = (raws) =>
    raws.map((raw, index) => (raw === undefined ? ratio(0n) : exactly(raw).mul(types[index].step)));
  return Array.from({ length: (base.relation ? 6 : 1) * effort }).flatMap(() => {
    const value = types.map(draw);
    const uncertainty = operands.map(({ uncertainName }, index) => uncertainName && magnitude(draw(types[index])));
    const raws = inputs.map(({ operand, part }) => ({ value, uncertainty })[part][operand]);
    const outcome = plan === undefined ? { value: raws[0] } : evaluatePlan(plan, raws);
    const expected = expectedUncertainty(base.name, formats.get(base.result.name), inSi(value), inSi(uncertainty));
    if (expected.accepts(outcome)) return [];
    return `${base.id} of ${value.map(show)} ± ${uncertainty.map(show)} gives ${outcome.failure ?? show(outcome.value)}, not ${expected.describe()}`;
  });
}

test.each(shapeConfigs.map((config, index) => [index, config]))(
  "uncertainty follows the first-order formula in mix %i of storages",
  { timeout },
  (index, config) => {
    const [formats, random] = [formatsOf(config), randomFor(`uncertainty ${index}`)];
    // A power has no slopes in fractions: measurement/slopes.test.ts holds it to finite differences.
    const operations = liftsOf(moduleOf(config)).filter(({ base }) => base.name !== "pow");
    expect(operations.length).toBeGreaterThan(200);
    expect(operations.flatMap((operation) => faultsOf(operation, formats, random))).toEqual([]);
  },
);

describe("uncertain classes", () => {
  const module = moduleOf({
    autoLink: true,
    quantities: Object.entries({ M: "mass", A: "acceleration", F: "force", V: "speed" }).map(([className, kind]) => ({
      className,
      kind,
      floatType: "Double",
      uncertainty: kind !== "speed",
    })),
  });
  const signaturesOf = (id) =>
    liftsOf(module)
      .filter(({ base }) => base.id === id)
      .map(
        ({ operands, resultName }) => `${operands.map((each) => each.uncertainName ?? each.type.name)} ${resultName}`,
      )
      .sort();

  test("take an exact or an uncertain operand on either side", () => {
    expect(signaturesOf("M.times(M, A)")).toEqual(
      ["M,UncertainA", "UncertainM,A", "UncertainM,UncertainA"].map((operands) => `${operands} UncertainF`),
    );
  });

  test("give an uncertain number as a ratio", () => {
    expect(signaturesOf("M.div(M, M)")).toContain("UncertainM,UncertainM UncertainDouble");
  });

  test("have no operator whose result would lose the uncertainty", () => {
    expect([signaturesOf("A.times(A, duration)"), signaturesOf("V.div(V, A)")]).toEqual([[], []]);
  });

  test("are scaled by an exact or an uncertain number", () => {
    expect(signaturesOf("A.times(A, float64)")).toEqual(
      ["A,UncertainDouble", "UncertainA,UncertainDouble", "UncertainA,float64"].map((each) => `${each} UncertainA`),
    );
  });

  test("show an emitter of the first release only the operations that it knew", () => {
    const released = uncertainOperationsOf(module);
    expect(released.filter(({ base }) => base.id === "A.times(A, float64)")).toHaveLength(1);
    const uncertainNames = released.flatMap(({ operands }) => operands.flatMap((each) => each.uncertainName ?? []));
    expect(new Set(uncertainNames)).toEqual(new Set(["UncertainM", "UncertainA", "UncertainF"]));
  });
});

describe("the normal deviate", { timeout }, () => {
  const deviate = (...uniform) => evaluatePlan(standardNormal.plan, uniform).value;

  test("has the normal distribution", () => {
    const [random, count] = [randomFor("normal"), 20_000];
    const sample = Array.from({ length: count }, () => deviate(random.fraction(), random.fraction()));
    const meanOf = (measure) => sample.reduce((sum, x) => sum + measure(x), 0) / count;
    const expectMean = (measure, mean, variance) =>
      expect(Math.abs(meanOf(measure) - mean), `${measure}`).toBeLessThan(4.5 * Math.sqrt(variance / count));
    expectMean((x) => x, 0, 1);
    expectMean((x) => x ** 2, 1, 2);
    expectMean((x) => x ** 3, 0, 15);
    expectMean((x) => x ** 4, 3, 96);
    for (const [z, below] of [
      [0, 0.5],
      [0.5, 0.691462],
      [1, 0.841345],
      [2, 0.97725],
      [3, 0.99865],
    ]) {
      expectMean((x) => Number(x < z), below, below * (1 - below));
      expectMean((x) => Number(x > -z), below, below * (1 - below));
    }
  });

  test("is Box and Muller's, up to the ends of the uniform range", () => {
    const uniform = [0, 2 ** -53, 0.1, 0.25, 0.5, 0.75, 1 - 2 ** -53];
    for (const first of uniform) {
      for (const second of uniform) {
        const expected = Math.sqrt(-2 * Math.log(1 - first)) * Math.sin(Math.PI * (second - 0.5));
        expect(deviate(first, second), `${first}, ${second}`).toBeCloseTo(expected, 12);
      }
    }
  });
});
