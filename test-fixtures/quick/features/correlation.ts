import { describe, test } from "vitest";
import { bench } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";
import { correlationOf, deviationOf, meanOf } from "./statistics.ts";

const onNumbers = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  div: (a, b) => a / b,
  pow: (a, b) => a ** b,
  sqrt: Math.sqrt,
};

const onUncertain = Object.fromEntries(
  Object.keys(onNumbers).map((name) => [name, (...operands) => bench.UncertainDouble.operate(name, ...operands)]),
);

/** Each uses an input several times. */
const formulas = [
  ({ times }, x) => times(x, x),
  ({ div, plus, times }, x, y) => div(times(x, y), plus(x, y)),
  ({ div, minus, plus }, x, y, z) => div(minus(x, y), plus(plus(x, y), z)),
  ({ plus, sqrt, times }, x, y, z) => times(sqrt(plus(times(x, x), times(y, y))), plus(x, z)),
  ({ div, pow }, x, y, z) => div(pow(x, div(y, z)), y),
  ({ minus, plus, times }, x, y, z) => [y, z, x, y].reduce((sum, each) => plus(times(sum, x), minus(each, z)), x),
];

export function describeCorrelation({ check }) {
  describe("correlated uncertainty", () => {
    test.each([0, 0.7, -0.9])("agrees with a Monte Carlo run, where two inputs correlate by %d", (coefficient) => {
      const random = randomFor(`correlation ${coefficient}`);
      const estimates = repeat(3, () => [2 + 2 * random.uniform(), (1 + random.uniform()) / 200]);
      const draws = repeat(20_000, () => {
        const [first, second, third] = repeat(3, () => random.normal());
        const deviates = [first, coefficient * first + Math.sqrt(1 - coefficient ** 2) * second, third];
        return estimates.map(([value, uncertainty], index) => value + uncertainty * deviates[index]);
      });
      const [x, y, z] = estimates.map((each, index) => bench.UncertainDouble.parse(each.join(" ± ")).kept(`x${index}`));
      const runs = formulas.map((formula) => draws.map((draw) => formula(onNumbers, ...draw)));
      const results = formulas.map((formula) => formula(onUncertain, x.correlateWith(y, coefficient), y, z));
      // Of 20,000 runs, a deviation is good to 0.5%, and a correlation to 0.007.
      return check(
        results.flatMap((result, index) => {
          const [own, next] = [runs[index], (index + 1) % formulas.length];
          const [mean, deviation, correlation] = [meanOf(own), deviationOf(own), correlationOf(own, runs[next])];
          return [
            [result.value(), (value) => Math.abs(value - mean) < 0.06 * deviation],
            [result.standardUncertainty(), (uncertainty) => Math.abs(uncertainty / deviation - 1) < 0.02],
            [result.correlationWith(results[next]), (found) => Math.abs(found - correlation) < 0.03],
          ];
        }),
      );
    });
  });
}
