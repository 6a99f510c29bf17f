// Float-backed quantities, and conversions to plain floats.

import { exactly, pi, toDouble } from "./exact.ts";
import { both, floatResult, is, narrow, valueThat } from "./expectations.ts";
import { hasOffset, isFloatBacked, rule } from "./rule.ts";

const staysFloatBacked = ({ owner, result }) => owner.isFloat === true && result === owner;

const inDouble = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  div: (a, b) => a / b,
  unaryMinus: (x) => -x,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
};

const ieee = ({ name, result }, ...operands) =>
  is(narrow(inDouble[name](...operands.map(({ raw }) => Number(raw))), result));

/** `x * p / q` where a Double holds both, and otherwise `x` times the nearest Double. */
function convert(x, factor) {
  const doubleHolds = (whole) => BigInt(Number(whole)) === whole;
  return doubleHolds(factor.n) && doubleHolds(factor.d)
    ? (x * Number(factor.n)) / Number(factor.d)
    : x * toDouble(factor);
}

/** A float-backed quantity as an amount of `unit`. */
export const floatInUnit = (raw, format, unit) => convert(raw, format.step.div(unit.size));

function toUnit({ owner, result, unit = owner.kind.units[owner.kind.base] }, x) {
  if (owner.isFloat) return is(floatInUnit(x.raw, owner, unit));
  const expected = floatResult(x.amount.div(unit.size), result);
  if (owner.role !== "angle") return expected;
  const end = toDouble(pi.mul(owner.signed ? 1n : 2n).div(unit.size));
  const inRange = (value) => value < end && value >= (owner.signed ? -end : 0);
  return both(
    expected,
    valueThat(inRange, () => `inside the range that ends at ${end}`),
  );
}

function ratioOf(call, a, b) {
  const needsRounding = call.owner.bits === 64 && !call.owner.isFloat && a.raw !== 0n && b.raw !== 0n;
  return needsRounding ? floatResult(exactly(a.raw).div(b.raw), call.result) : ieee(call, a, b);
}

export const floatRules = [
  rule("plus|minus|min|max(quantity, quantity)", ieee, staysFloatBacked),
  rule("plus|minus(point, quantity)", ieee, isFloatBacked),
  rule("plus(quantity, point)", ieee, isFloatBacked),
  rule("minus|min|max(point, point)", ieee, isFloatBacked),
  rule("times|div(quantity, integer|float)", ieee, staysFloatBacked),
  rule("times(integer|float, quantity)", ieee, staysFloatBacked),
  rule("unaryMinus|abs(quantity)", ieee, staysFloatBacked),
  rule("div(quantity|angle, quantity|angle)", ratioOf, ({ operands: [a, b], result }) => a === b && result.isFloat),
  rule(
    "of(integer|float)",
    ({ result, unit }, x) => is(narrow(convert(Number(x.raw), unit.size.div(result.step)), result)),
    (call) => isFloatBacked(call) && !hasOffset(call),
  ),
  rule("toDouble(quantity|angle|point)", toUnit, (call) => !hasOffset(call)),
  rule("toFloat|toDouble(number)", ({ result }, x) => floatResult(x.amount, result)),
];
