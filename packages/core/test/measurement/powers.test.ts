import { expect, test } from "vitest";
import { evaluatePlan } from "../../src/index.ts";
import { powerOfDouble } from "../../src/plan/powers.ts";
import { errorOf, expectWorst, uniform } from "../support/accuracy.ts";

const pow = (base, power) => evaluatePlan(powerOfDouble.plan, [base, power]).value;

test.each([
  [2, 10, 1024],
  [-3, 3, -27],
  [-2, -3, -0.125],
  [10, 22, 1e22],
  [2, 1023, 2 ** 1023],
  [2, 1024, Infinity],
  [2, -1074, Number.MIN_VALUE],
  [-2, -1073, -2 * Number.MIN_VALUE],
  [2, -3000, 0],
  [9, 0.5, 3],
  [100, 1.5, 1000],
  [-8, 1 / 3, Number.NaN],
  [-1, 2 ** 53, 1],
  [-2, 2 ** 60, Infinity],
  [-2, -(2 ** 60), 0],
  [Number.NaN, 0, 1],
  [2, Number.NaN, Number.NaN],
])("%d to the %d is exactly %d", (base, power, expected) => {
  expect(pow(base, power)).toBe(expected);
});

test("zeros and infinities give what the language's own power does", () => {
  const pairs = [0, 0.25, 4, Infinity, Number.NaN].flatMap((base) =>
    [0, 1, -1, 2, -3, 0.5, -0.5, 1.5, Infinity, -Infinity].map((power) => [base, power]),
  );
  const isSpecial = (x) => x === 0 || !Number.isFinite(x);
  const special = [
    ...pairs.filter((pair) => pair.some(isSpecial)),
    [-0, -1],
    [-Infinity, 3],
    [-Infinity, -3],
    [-4, Infinity],
  ];
  expect(special.map((pair) => [...pair, pow(...pair)])).toEqual(special.map(([x, y]) => [x, y, x ** y]));
});

test("a whole power errs by at most 2⁻⁵³ for each factor", () => {
  expectWorst("whole powers", 5000, 0.5, (random) => {
    const [base, power] = [uniform(random, 0.5, 2) * random.pick([1, -1]), random.below(2001) - 1000];
    return [errorOf(pow(base, power), base ** power) / (Math.abs(power) + 2), base, power];
  });
});

test.each([1, 300])("another power, of up to %i decades, errs by at most 4 × 2⁻⁵² for each of them", (reach) => {
  expectWorst(`powers ${reach}`, 5000, 4, (random) => {
    const [base, decades] = [10 ** uniform(random, -reach, reach), uniform(random, -reach, reach)];
    const power = decades / Math.log10(base);
    return [errorOf(pow(base, power), base ** power) / (1 + Math.abs(decades)), base, power];
  });
});
