import { integersNear, round, signOf } from "./exact.ts";
import { between, hasSign, is, refused } from "./expectations.ts";
import { rule } from "./rule.ts";

function order(a, b) {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The lowest and highest raw value that an operand may count as. A float counts as its nearest step. */
function stepsOf({ raw, format, amount }, owner) {
  if (format === owner || amount === undefined) return [raw, raw];
  const steps = amount.div(owner.step);
  return owner.bits === 64 ? Array(2).fill(round(steps, "nearest")) : integersNear(steps);
}

/** The distance between the operands, for the sampler to aim at a near miss. */
const gap = (owner, a, b) => (a.amount && b.amount ? a.amount.sub(b.amount).div(owner.step) : undefined);

function withFloat({ owner }, a, b) {
  const [[lowA, highA], [lowB, highB]] = [stepsOf(a, owner), stepsOf(b, owner)];
  return { ...hasSign(order(lowA, highB), order(highA, lowB)), steps: gap(owner, a, b) };
}

function exact({ owner }, a, b) {
  const steps = gap(owner, a, b);
  return { ...hasSign(signOf(steps)), steps };
}

/** A NaN is passed on, as by `min` and `max`. */
function clamp(_, { raw }, { raw: low }, { raw: high }) {
  if (low > high) return refused;
  if ([raw, low, high].some(Number.isNaN)) return is(Number.NaN);
  const nearest = raw < low ? low : raw > high ? high : raw;
  // Either zero will do, since the two are level.
  return between(nearest, nearest);
}

const ordered = "number|quantity|angle|point";

export const comparisonRules = [
  rule(`clamp(${ordered}, ${ordered}, ${ordered})`, clamp),
  rule("compareTo(number, number|integer)", exact),
  rule("compareTo(integer, number)", exact),
  rule("compareTo(number, float)", withFloat),
  rule("compareTo(float, number)", withFloat),
  rule("compareTo(quantity|angle|point, quantity|angle|point)", (_, a, b) => hasSign(order(a.raw, b.raw))),
  rule("sign(number|quantity)", (_, x) => is(BigInt(order(x.raw, 0)))),
];
