// Roots, powers and logarithms.

import {
  exactly,
  fromDecimal,
  half,
  larger,
  nearestRoot,
  neighbour,
  ratio,
  Series,
  smaller,
  toDecimal,
  toDouble,
} from "./exact.ts";
import { between, is, narrow, nearestResult, resultWithin, unaimed } from "./expectations.ts";
import { isFixed, isFloatBacked, rule } from "./rule.ts";

const one = ratio(1n);
const lnOfTwo = Series.ln(2);
const exactSteps = (steps, format) => nearestResult(ratio(steps), format, { exact: true });
const relativeError = (steps) => steps.abs().div(1n << 50n);

const squareRoot = ({ result }, { raw }) =>
  raw < 0n ? nearestResult(Number.NaN, result) : exactSteps(nearestRoot(raw * result.oneValue), result);

const hypot = ({ result }, a, b) => exactSteps(nearestRoot(a.raw ** 2n + b.raw ** 2n), result);

function floatHypot({ result }, ...operands) {
  const sides = operands.map(({ raw }) => Math.abs(raw));
  if (sides.includes(Infinity)) return is(Infinity);
  if (sides.some(Number.isNaN)) return is(Number.NaN);
  if (sides.includes(0)) return is(Math.max(...sides));
  const [a, b] = sides.map((side) => toDecimal(exactly(side)));
  const nearest = narrow(a.mul(a).add(b.mul(b)).sqrt().toNumber(), result);
  // There is no float beyond zero or infinity.
  const [low, high] = [-2, 2].map((count) => neighbour(nearest, count, result.bits));
  return between(low > 0 ? low : Number.MIN_VALUE, Number.isNaN(high) ? Infinity : high);
}

/** Far outside every range, or far below every step, a result has too many digits to spell out and needs none. */
function bounded(sign, roughLog2, precisely) {
  if (Math.abs(roughLog2) < 100) return fromDecimal(precisely());
  return ratio(2n)
    .pow(100 * Math.sign(roughLog2))
    .mul(sign);
}

function powerOf(base, exponent) {
  if (base.n === 0n) return ratio(0n);
  const sign = exponent % 2n === 0n ? 1n : base.s;
  return bounded(sign, Math.log2(toDouble(base.abs())) * Number(exponent), () => toDecimal(base).pow(`${exponent}`));
}

function power({ result }, base, { raw: exponent }) {
  if (exponent === 0n) return is(result.oneValue);
  if (base.raw === 0n && exponent < 0n) return nearestResult(Infinity, result);
  const steps = powerOf(base.amount, exponent).div(result.step);
  return resultWithin(steps, smaller(half.add(relativeError(steps)), one), result);
}

function fractionalPower({ result }, base, { amount: exponent }) {
  if (exponent.n === 0n) return is(result.oneValue);
  if (base.raw === 0n) return nearestResult(exponent.s < 0n ? Infinity : 0, result);
  if (base.raw < 0n && exponent.d !== 1n) return nearestResult(Number.NaN, result);
  const sign = exponent.n % 2n === 0n ? 1n : base.amount.s;
  const logarithm = Series.ln(toDecimal(base.amount.abs())).mul(toDecimal(exponent));
  const steps = bounded(sign, logarithm.toNumber() * Math.LOG2E, () => logarithm.exp().mul(`${sign}`)).div(result.step);
  return resultWithin(steps, half.add(steps.abs().div(1n << 45n)), result);
}

export const elementary = {
  exp: (x) => bounded(1n, toDouble(x) * Math.LOG2E, () => Series.exp(toDecimal(x))),
  ln: (x) => fromDecimal(Series.ln(toDecimal(x))),
  log2: (x) => fromDecimal(Series.ln(toDecimal(x)).div(lnOfTwo)),
};

const isPowerOfTwo = (whole) => (whole & (whole - 1n)) === 0n;

/** The whole number that a function gives, at the few places where its result is rational. */
function wholeResultOf(name, x) {
  if (name === "exp") return x.n === 0n ? 1n : undefined;
  if (name === "ln") return x.equals(one) ? 0n : undefined;
  return isPowerOfTwo(x.n * x.d) ? BigInt(x.n.toString(2).length - x.d.toString(2).length) : undefined;
}

/** Within half a step plus 2⁻⁵⁰ of the result, and also within the larger of one step and 2⁻⁵⁰ of the result. */
function transcendental({ name, result }, { raw, amount }) {
  if (name !== "exp" && raw <= 0n) return nearestResult(raw === 0n ? -Infinity : Number.NaN, result);
  const whole = wholeResultOf(name, amount);
  if (whole !== undefined) return exactSteps(whole * result.oneValue, result);
  const steps = elementary[name](amount).div(result.step);
  const error = relativeError(steps);
  return resultWithin(steps, smaller(half.add(error), larger(one, error)), result);
}

export const functionRules = [
  rule("sqrt(number)", squareRoot),
  rule("hypot(number|quantity, number|quantity)", hypot, isFixed),
  rule("hypot(quantity, quantity)", unaimed(floatHypot), isFloatBacked),
  rule("pow(number, integer)", unaimed(power)),
  rule("pow(number, number)", unaimed(fractionalPower)),
  rule("exp|ln|log2(number)", unaimed(transcendental)),
];
