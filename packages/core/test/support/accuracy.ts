import { expect } from "vitest";
import { effort, randomFor } from "./random.ts";

/** In units of 2⁻⁵², and of `scale`. */
export const errorOf = (given, expected, scale = expected) =>
  given === expected ? 0 : Math.abs(given - expected) / Math.abs(scale) / Number.EPSILON;

/** Holds the worst of `count` errors to a bound. `measure` gives an error, and then the operands to blame. */
export function expectWorst(label, count, bound, measure) {
  const random = randomFor(label);
  const cases = Array.from({ length: count * effort }, () => measure(random));
  const [error, ...operands] = cases.reduce((worst, each) =>
    each[0] > worst[0] || Number.isNaN(each[0]) ? each : worst,
  );
  expect(error, `${label} of ${operands.join(", ")}`).toBeLessThanOrEqual(bound);
}

export const uniform = (random, low, high) => low + (high - low) * random.fraction();
