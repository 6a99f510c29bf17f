import { exactly, integersNear, larger, ratio, round, toDouble } from "./exact.ts";
import { anyOf, between, exactResult, narrow, nearestResult, valueThat } from "./expectations.ts";
import { isFixed, isFloatBacked, rule } from "./rule.ts";

const advance = (a, b, t) => exactly(b.raw).sub(exactly(a.raw)).mul(t.amount);
const lerp = (a, b, t) => exactly(a.raw).add(advance(a, b, t));

function byFloat({ result }, a, b, t) {
  if (t.amount === undefined) return nearestResult(Number(b.raw - a.raw) * t.raw, result);
  const steps = lerp(a, b, t);
  if (result.bits < 64) return nearestResult(steps, result);
  return { ...nearestResult(ratio(a.raw + round(advance(a, b, t), "nearest")), result, { exact: true }), steps };
}

function floatBacked({ result }, a, b, t) {
  const end = t.raw === 0 ? a.raw : t.raw === 1 ? b.raw : undefined;
  if ([a, b, t].some(({ amount }) => amount === undefined)) {
    return valueThat(
      (value) => !Number.isFinite(value) || value === end,
      () => "an infinity or NaN",
    );
  }
  if (end !== undefined) return between(end, end);
  // Beyond the ends, `t` magnifies the operands and their rounding with them.
  const size = larger(exactly(a.raw).abs(), exactly(b.raw).abs()).mul(larger(t.amount.abs(), ratio(1n)));
  const error = size.div(1n << 50n).add(exactly(2 * Number.MIN_VALUE));
  const exact = lerp(a, b, t);
  return between(narrow(toDouble(exact.sub(error)), result), narrow(toDouble(exact.add(error)), result));
}

/** Half a turn counts as negative, which is clockwise. What rounds is the way from `a`, so its start does not matter. */
function shortWay({ result }, a, b, t) {
  const way = BigInt.asIntN(result.bits, b.raw - a.raw);
  if (t.amount === undefined) return nearestResult(Number(way) * t.raw, result);
  const steps = t.amount.mul(way);
  const [low, high] =
    t.format.isFloat && result.bits < 64 ? integersNear(steps) : Array(2).fill(round(steps, "nearest"));
  return { ...anyOf([a.raw + low, a.raw + high], result), steps };
}

export const interpolationRules = [
  rule("lerp(angle, angle, number|float)", shortWay),
  rule("lerp(number|quantity|point, number|quantity|point, number)", ({ result }, a, b, t) =>
    exactResult(lerp(a, b, t), result),
  ),
  rule("lerp(number|quantity|point, number|quantity|point, float)", byFloat, isFixed),
  rule("lerp(quantity|point, quantity|point, float)", floatBacked, isFloatBacked),
];
