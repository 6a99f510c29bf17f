// Operations that round to nearest: those with a float operand, conversions from units, and relations between kinds.

import { exactly, fromDecimal, isExact, pi, round, toDecimal, toDouble } from "./exact.ts";
import { between, either, fails, floatResult, nearestResult, throwsOnBadInput } from "./expectations.ts";
import { hasOffset, rule } from "./rule.ts";

const givesFixed = ({ result }) => !result.isFloat;
const isOverOtherClass = ({ operands: [a, b] }) => a !== b;
const isSpecial = ({ amount }) => amount === undefined;
const isZero = ({ amount }) => amount?.n === 0n;

/** Keeps all that IEEE 754 needs to settle a result that is zero, infinite or NaN. */
const outline = (x) => (isSpecial(x) ? x.raw : Math.sign(Number(x.raw)));

/** `amount` is in SI: a fraction, or a `number` that is zero, infinite or NaN. */
function stored(amount, result, operands, options) {
  const steps = isExact(amount) ? amount.div(result.step) : amount;
  if (result.role === "duration" && Number.isNaN(steps)) return fails("fixedPoint", true);
  if (result.isFloat) return floatResult(steps, result);
  if (throwsOnBadInput(result) && operands.some(isSpecial) && !Number.isNaN(steps)) return fails("fixedPoint");
  return nearestResult(steps, result, options);
}

/**
 * An intermediate in Double may overflow beside a magnitude above 1e290, which gives an infinity, or as a divisor zero.
 * It may also underflow, which puts an absolute error of `slack` on a tiny float.
 */
function allowingOverflow(amount, result, operands, slack = 1e-305) {
  const expected = stored(amount, result, operands);
  if (!isExact(amount) || amount.n === 0n) return expected;
  const sizes = [amount, amount.div(result.step)].map(toDouble).concat(operands.map(({ raw }) => Number(raw)));
  const near = result.isFloat ? either(expected, between(sizes[1] - slack, sizes[1] + slack)) : expected;
  if (sizes.some((size) => Math.abs(size) > 1e290)) {
    const limits = [Infinity, 0].map((limit) => stored(Number(amount.s) * limit, result, operands));
    return limits.reduce(either, near);
  }
  return near;
}

function product(a, b) {
  return [a, b].some((x) => isSpecial(x) || isZero(x)) ? outline(a) * outline(b) : a.amount.mul(b.amount);
}

function quotient(a, b, result) {
  // These fail as an infinity does, even where the quotient is NaN: an infinite divisor, and fixed point over zero.
  const isRefused = Math.abs(Number(b.raw)) === Infinity || (isZero(b) && !a.format.isFloat);
  if (isRefused && throwsOnBadInput(result)) return Infinity;
  if (isZero(b) && result.policy === "saturate") return outline(a) / 0;
  return [a, b].some((x) => isSpecial(x) || isZero(x)) ? outline(a) / outline(b) : a.amount.div(b.amount);
}

function squareRoot({ result }, x) {
  const root = isSpecial(x) || x.raw <= 0 ? Math.sqrt(outline(x)) : fromDecimal(toDecimal(x.amount).sqrt());
  const expected = allowingOverflow(root, result, [x], 1e-152);
  const mayUnderflowToZero = x.raw < 0 && x.raw > -1e-305;
  return mayUnderflowToZero ? either(expected, stored(-0, result, [x])) : expected;
}

function scaled({ name, result }, a, b) {
  const amount = name === "times" ? product(a, b) : quotient(a, b, result);
  return stored(amount, result, [a, b], { exact: result.bits === 64 });
}

function sum({ name, result }, a, b) {
  const sign = name === "plus" ? 1 : -1;
  if (isSpecial(a) || isSpecial(b)) return stored(outline(a) + sign * outline(b), result, [a, b]);
  // A 64-bit class first takes the float's nearest step.
  const exact = result.bits === 64;
  const [left, right] = [a, b]
    .map(({ amount }) => amount.div(result.step))
    .map((steps) => (exact ? exactly(round(steps, "nearest")) : steps));
  return nearestResult(left.add(right.mul(sign)), result, { exact });
}

function fromUnit({ result, unit }, x) {
  if (isSpecial(x)) return stored(x.raw, result, [x]);
  const amount = x.amount.mul(unit.size);
  const exact = x.format.role === "integer" && unit.piPower === result.piPower;
  return exact ? stored(amount, result, [x], { exact }) : allowingOverflow(amount, result, [x]);
}

const multiplied = ({ result }, a, b) => allowingOverflow(product(a, b), result, [a, b]);
const divided = ({ result }, a, b) => allowingOverflow(quotient(a, b, result), result, [a, b]);

const turn = pi.mul(2n);

const convertedBy =
  (factor) =>
  ({ result }, x) =>
    allowingOverflow(isSpecial(x) || isZero(x) ? outline(x) : x.amount.mul(factor), result, [x]);

export const nearestRules = [
  rule("from(float)", ({ result }, x) => stored(x.amount ?? x.raw, result, [x], { exact: result.bits === 64 })),
  rule("from(number)", ({ result }, x) => stored(x.amount, result, [x], { exact: true })),
  rule("plus|minus(number, float)", sum),
  rule("plus|minus(float, number)", sum),
  rule("times|div(number|quantity|angle, float)", scaled, givesFixed),
  rule("times(float, number|quantity|angle)", scaled, givesFixed),
  rule("div(float, number)", divided),
  rule("of(integer|float|number)", fromUnit, (call) => givesFixed(call) && !hasOffset(call)),
  rule("times|toSpeed|torque(quantity|angle|duration, quantity|angle|duration)", multiplied),
  rule("div|toSpin|force(quantity|angle|duration, quantity|angle|duration)", divided, isOverOtherClass),
  rule("div(integer|float|number, quantity)", divided),
  rule("sqrt(quantity)", squareRoot),
  rule("toDuration|from(quantity|duration)", convertedBy(1n), ({ result }) => result.role !== "level"),
  rule("toSpin(quantity)", convertedBy(turn)),
  rule("toFrequency(quantity)", convertedBy(turn.inverse())),
];
