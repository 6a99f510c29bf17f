// How far a component may be from its exact value.

import { exactly, half, larger, toDouble } from "../exact.ts";
import { between, narrow, nearestResult, resultWithin } from "../expectations.ts";
import { total } from "./algebra.ts";

const underflow = exactly(2 * Number.MIN_VALUE);

/** Within half a step, or for a float one narrowing, plus 2⁻⁵⁰ of `size`. Both `amount` and `size` are in SI. */
export function near(amount, size, format, bits = 50n) {
  const [steps, error] = [amount.div(format.step), size.abs().div(format.step.mul(1n << bits))];
  if (!format.isFloat) return { ...resultWithin(steps, half.add(error), format), steps };
  const margin = error.n === 0n ? error : error.add(underflow);
  return between(...[steps.sub(margin), steps.add(margin)].map((end) => narrow(toDouble(end), format)));
}

export const largestOf = (terms) => terms.map((term) => term.abs()).reduce(larger);

export const nearSum = (terms, format, bits) => near(total(terms), largestOf(terms), format, bits);

/** The nearest step, with ties away from zero. */
export const exactAmount = (amount, format) =>
  format.isFloat ? near(amount, exactly(0), format) : nearestResult(amount.div(format.step), format, { exact: true });

/** Whether the product of two scalars is exact: its class has 64 bits, and the scale factor is rational and fits them. */
function isExactProduct(a, b, result) {
  if (result.bits < 64 || [a, b, result].some(({ isFloat }) => isFloat)) return false;
  const { n, d } = a.step.mul(b.step).div(result.step);
  return a.piPower + b.piPower === result.piPower && n < 2n ** 63n && d < 2n ** 63n;
}

/** A sum of products of the components of `a` and `b`. */
export const sumOfProducts = (terms, a, b, result) =>
  isExactProduct(a.format, b.format, result) ? exactAmount(total(terms), result) : nearSum(terms, result);
