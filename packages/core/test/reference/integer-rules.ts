// Fixed-point operations whose operands are all integers underneath: exact, and rounded once.

import { exactly } from "./exact.ts";
import { exactResult, integerDivisionByZero, is } from "./expectations.ts";
import { isFixed, rule } from "./rule.ts";

const methods = { plus: "add", minus: "sub", times: "mul", div: "div" };

function arithmetic({ name, result }, a, b) {
  if (name === "div" && b.raw === 0n) return integerDivisionByZero(a.amount, result);
  return exactResult(a.amount[methods[name]](b.amount).div(result.step), result);
}

const toNearest = ({ name, result }, a, b) => arithmetic({ name, result: { ...result, rounding: "nearest" } }, a, b);
const quotient = ({ result }, a, b) => arithmetic({ name: "div", result }, a, b);
const isRatio = ({ operands: [a, b], result }) => a === b && result.role === "number";

export const integerRules = [
  rule("plus|minus|times|div(number, number|integer)", arithmetic),
  rule("plus|minus|times|div(integer, number)", arithmetic),
  rule("plus|minus(quantity|angle, quantity|angle)", arithmetic, isFixed),
  rule("plus|minus(point, quantity)", arithmetic, isFixed),
  rule("plus(quantity, point)", arithmetic, isFixed),
  rule("minus(point, point)", arithmetic, isFixed),
  rule("times|div(quantity, number|integer)", arithmetic, isFixed),
  rule("times(number|integer, quantity)", arithmetic, isFixed),
  rule("times|div(angle, integer)", arithmetic),
  rule("times(integer, angle)", arithmetic),
  rule("times|div(angle, number)", toNearest),
  rule("times(number, angle)", toNearest),
  rule("ratio|div(quantity, quantity)", quotient, isRatio),
  rule("unaryMinus(number|quantity|angle)", ({ result }, x) => exactResult(exactly(-x.raw), result), isFixed),
  rule("abs(number|quantity|angle)", ({ result }, x) => exactResult(exactly(x.raw).abs(), result), isFixed),
  rule(
    "min|max(number|quantity|angle|point, number|quantity|angle|point)",
    ({ name }, a, b) => is(a.raw < b.raw === (name === "min") ? a.raw : b.raw),
    isFixed,
  ),
  rule("from(integer)", ({ result }, x) => exactResult(x.amount.div(result.step), result)),
  rule("toInt|toLong(number)", ({ owner, result }, x) =>
    exactResult(x.amount, { ...result, policy: owner.policy, rounding: "towardZero" }),
  ),
];
