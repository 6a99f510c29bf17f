// Gains and levels, whose amounts are in decibels. A count of decades may err by 2⁻⁵⁰ of itself, or of one decade.

import { fromDecimal, larger, ratio, Series, smaller, toDecimal } from "./exact.ts";
import { between, is, nonFiniteResult, roundedWithin, unaimed } from "./expectations.ts";
import { listedKinds } from "./listed-kinds.ts";
import { rule } from "./rule.ts";

const perDecadeOf = (kind) =>
  new Map([
    [listedKinds.power, 10n],
    [listedKinds.force, 20n],
  ]).get(kind);

const scaleOfLevel = ({ reference, of }) => ({ reference, perDecade: perDecadeOf(of) });
const scaleOfRatio = (name) => ({ reference: ratio(1n), perDecade: name.endsWith("PowerRatio") ? 10n : 20n });

const ln10 = Series.ln(10);
const log10 = (x) => fromDecimal(Series.ln(toDecimal(x)).div(ln10));
const errorOf = (decades) =>
  decades
    .abs()
    .add(1n)
    .div(1n << 50n);

function tenTo(decades) {
  // No result beyond these is in any range, or told from zero.
  const limited = larger(ratio(-400n), smaller(decades, ratio(400n)));
  const whole = limited.round();
  return fromDecimal(Series.exp(ln10.mul(toDecimal(limited.sub(whole))))).mul(ratio(10n).pow(whole));
}

function toDecibels({ reference, perDecade }, result, { raw, amount }) {
  if (amount === undefined || amount.lte(0n)) return nonFiniteResult(Math.log10(Number(raw)), result);
  const decades = log10(amount.div(reference));
  const [steps, error] = [decades, errorOf(decades)].map((x) => x.mul(perDecade).div(result.step));
  return roundedWithin(steps, error, result);
}

/** `x` is in SI. */
function timesDecades(x, decades, result) {
  const steps = x.mul(tenTo(decades)).div(result.step);
  return roundedWithin(steps, steps.abs().mul(smaller(errorOf(decades).mul(2n), ratio(1n, 2n))), result);
}

function fromDecibels({ reference, perDecade }, result, { raw, amount }) {
  if (amount === undefined) return nonFiniteResult(10 ** raw, result);
  return timesDecades(reference, amount.div(perDecade), result);
}

function amplified({ name, result }, x, gain) {
  const sign = name === "div" ? -1n : 1n;
  if (x.amount !== undefined && gain.amount !== undefined)
    return timesDecades(x.amount, gain.amount.mul(sign).div(perDecadeOf(result.kind)), result);
  const factor = gain.amount === undefined ? 10 ** gain.raw : 1;
  return nonFiniteResult(name === "div" ? Number(x.raw) / factor : Number(x.raw) * factor, result);
}

function combined({ result }, a, b) {
  if (a.amount === undefined || b.amount === undefined) {
    const higher = Math.max(a.raw, b.raw);
    return Number.isFinite(higher) ? between(higher, higher) : is(higher);
  }
  const [low, high] = [smaller, larger].map((pick) => pick(a.amount, b.amount).div(10n));
  const decades = high.add(log10(tenTo(low.sub(high)).add(1n)));
  const [steps, error] = [decades, errorOf(high)].map((x) => x.mul(10n).div(result.step));
  return roundedWithin(steps, error, result);
}

export const levelRules = Object.entries({
  "from(quantity)": ({ result }, x) => toDecibels(scaleOfLevel(result), result, x),
  "toPower|toForce(level)": ({ owner, result }, x) => fromDecibels(scaleOfLevel(owner), result, x),
  "fromPowerRatio|fromAmplitudeRatio(float)": ({ name, result }, x) => toDecibels(scaleOfRatio(name), result, x),
  "toPowerRatio|toAmplitudeRatio(gain)": ({ name, result }, x) => fromDecibels(scaleOfRatio(name), result, x),
  "times|div(quantity, gain)": amplified,
  "times(gain, quantity)": (call, gain, x) => amplified(call, x, gain),
  "combine(level, level)": combined,
}).map(([signature, expect]) =>
  rule(signature, unaimed(expect), ({ name, result }) => name !== "from" || result.role === "level"),
);
