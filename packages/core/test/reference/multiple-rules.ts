// Remainders, and rounding to a multiple.

import { exactly, ratio, round, toDouble } from "./exact.ts";
import { between, either, exactResult, floatResult, integerDivisionByZero, is, narrow } from "./expectations.ts";
import { isFixed, isFloatBacked, rule } from "./rule.ts";

const directions = { floor: "floor", ceil: "ceiling", round: "nearest", truncate: "towardZero" };

const multipleOf = (step, x, mode) => step.mul(round(x.div(step), mode));
const remainderOf = (a, b) => a.sub(multipleOf(b, a, "towardZero"));
const withSignOf = (x, value) => (x < 0 || Object.is(x, -0) ? -Math.abs(value) : Math.abs(value));

function remainder({ result }, a, b) {
  if (b.raw === 0n) return integerDivisionByZero(ratio(0n), result);
  return exactResult(remainderOf(a.amount, b.amount).div(result.step), result);
}

const whole = ({ name, result }, { raw }) =>
  exactResult(multipleOf(ratio(result.oneValue), ratio(raw), directions[name]), result);

function roundTo({ result }, { raw }, { raw: step }) {
  if (step === 0n) return result.policy === "saturate" ? is(raw) : integerDivisionByZero(ratio(raw), result);
  return exactResult(multipleOf(ratio(step), ratio(raw), "nearest"), result);
}

function floatRemainder(_, { raw: a }, { raw: b }) {
  if (!Number.isFinite(a) || Number.isNaN(b) || b === 0) return is(Number.NaN);
  return is(Number.isFinite(b) ? withSignOf(a, toDouble(remainderOf(exactly(a), exactly(b)))) : a);
}

function floatWhole({ name, result }, { raw }) {
  if (!Number.isFinite(raw)) return is(raw);
  return is(narrow(withSignOf(raw, Number(round(exactly(raw), directions[name]))), result));
}

function floatRoundTo({ result }, { raw }, { raw: step }) {
  if (Number.isNaN(raw) || Number.isNaN(step) || step === 0) return is(Number.NaN);
  // An infinity has no nearest multiple, and no multiples.
  if (!Number.isFinite(raw)) return either(is(raw), is(Number.NaN));
  if (!Number.isFinite(step)) return either(between(0, 0), is(Number.NaN));
  const multiple = multipleOf(exactly(step), exactly(raw), "nearest");
  return multiple.n === 0n ? between(0, 0) : floatResult(multiple, result);
}

export const multipleRules = [
  rule("rem(number, number|integer)", remainder),
  rule("rem(integer, number)", remainder),
  rule("rem(quantity, quantity)", remainder, isFixed),
  rule("rem(quantity, quantity)", floatRemainder, isFloatBacked),
  rule("floor|ceil|round|truncate(number|quantity)", whole, isFixed),
  rule("floor|ceil|round|truncate(quantity)", floatWhole, isFloatBacked),
  rule("roundTo(number|quantity, number|quantity)", roundTo, isFixed),
  rule("roundTo(quantity, quantity)", floatRoundTo, isFloatBacked),
];
