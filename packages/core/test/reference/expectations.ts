// An expectation `accepts` the outcomes that the rules allow, and can `describe` them. Where it has `steps`, that is
// the exact result before rounding, which the sampler uses to aim at ties and at the ends of the range.

import { half, integersNear, isExact, round, signOf, toDouble } from "./exact.ts";

export const show = (scalar) => (Object.is(scalar, -0) ? "-0" : `${scalar}${typeof scalar === "bigint" ? "n" : ""}`);
export const narrow = (value, format) => (format.bits === 32 ? Math.fround(value) : value);

export const valueThat = (accepts, describe) => ({
  accepts: (outcome) => "value" in outcome && accepts(outcome.value),
  describe,
});

export const is = (expected) =>
  valueThat(
    (value) => Object.is(value, expected),
    () => show(expected),
  );

export const fails = (failure, isForNaN = false) => ({
  accepts: (outcome) => outcome.failure === failure && (outcome.isForNaN ?? false) === isForNaN,
  describe: () => failure + (isForNaN ? " for a NaN" : ""),
});

/** Operands that break a precondition. */
export const refused = fails("refused");

export const either = (first, second) => ({
  accepts: (outcome) => first.accepts(outcome) || second.accepts(outcome),
  describe: () => `${first.describe()} or ${second.describe()}`,
  steps: first.steps,
});

export const both = (first, second) => ({
  accepts: (outcome) => first.accepts(outcome) && second.accepts(outcome),
  describe: () => `${first.describe()} and ${second.describe()}`,
});

export const between = (low, high) =>
  valueThat(
    (value) => typeof value === typeof low && low <= value && value <= high,
    () => (low === high ? show(low) : `${show(low)} to ${show(high)}`),
  );

export const throwsOnBadInput = ({ policy }) => policy === "checked" || policy === "angle";
const clamp = (raw, { min, max }) => (raw >= min && raw <= max ? raw : raw < 0n ? min : max);
const wrap = (raw, { bits, signed }) => (signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw));

/** What a NaN gives. A failure must name it as the cause. */
export const notANumber = (format) =>
  throwsOnBadInput(format) && format.nan !== "zero" ? fails("fixedPoint", true) : is(0n);

/** The end of the range on the side of `sign`, and 0 for no sign or NaN. */
const endOfRange = (sign, format) => is(sign > 0 ? format.max : sign < 0 ? format.min : 0n);

/** A result of integer operands: rounded once in the format's mode, and wrapped if unchecked. */
export function exactResult(steps, format) {
  const raw = round(steps, format.rounding);
  if (format.policy === "checked" && clamp(raw, format) !== raw) return { ...fails("fixedPoint"), steps };
  return { ...is(format.policy === "saturate" ? clamp(raw, format) : wrap(raw, format)), steps };
}

export function integerDivisionByZero(dividend, format) {
  if (format.policy === "saturate") return endOfRange(signOf(dividend), format);
  return fails(format.policy === "unchecked" ? "arithmetic" : "fixedPoint");
}

/** Any raw value from `low` to `high`, after the format has met it with its range. */
export function anyOf([low, high], format) {
  if (format.policy === "angle") {
    return valueThat(
      (raw) => wrap(raw, format) === raw && BigInt.asUintN(format.bits, raw - low) <= high - low,
      () => `${wrap(low, format)}n and up to ${high - low} more`,
    );
  }
  const inRange = between(clamp(low, format), clamp(high, format));
  if (format.policy !== "checked" || (low >= format.min && high <= format.max)) return inRange;
  return high < format.min || low > format.max ? fails("fixedPoint") : either(inRange, fails("fixedPoint"));
}

/**
 * A result that rounds to nearest, and clamps if unchecked. `steps` is a fraction, or a `number` for NaN, an infinity
 * or a signed zero. Unless it must be `exact`, it may be off by 2⁻⁵⁰ of itself before rounding.
 */
export function nearestResult(steps, format, { exact = false } = {}) {
  if (!isExact(steps)) {
    if (steps === 0) return is(0n);
    if (Number.isNaN(steps)) return notANumber(format);
    return throwsOnBadInput(format) ? fails("fixedPoint") : endOfRange(steps, format);
  }
  const nearest = round(steps, "nearest");
  return { ...anyOf(exact ? [nearest, nearest] : integersNear(steps), format), steps };
}

/** As `nearestResult`, for a result that may be any integer within `error` of `steps`. */
export const resultWithin = (steps, error, format) =>
  anyOf([round(steps.sub(error), "ceiling"), round(steps.add(error), "floor")], format);

/** Spares the sampler a costly rule, which it calls for `steps` alone and could not aim with. */
export const unaimed =
  (expect) =>
  (...operands) => ({
    accepts: (outcome) => expect(...operands).accepts(outcome),
    describe: () => expect(...operands).describe(),
  });

/** A float that is computed to within 2⁻⁵⁰ in Double, and narrowed once. */
export function floatResult(amount, format) {
  if (!isExact(amount)) return is(amount);
  const nearest = toDouble(amount);
  if (amount.n === 0n || !Number.isFinite(nearest)) return is(nearest);
  const error = Math.max(Math.abs(nearest) * 2 ** -50, Number.MIN_VALUE);
  return between(narrow(nearest - error, format), narrow(nearest + error, format));
}

/** A result in any storage, which may be off by `error` steps before it is rounded to nearest. */
export function roundedWithin(steps, error, format) {
  if (!format.isFloat) return resultWithin(steps, half.add(error), format);
  const [low, high] = [steps.sub(error), steps.add(error)].map(toDouble);
  return between(narrow(low - Number.MIN_VALUE, format), narrow(high + Number.MIN_VALUE, format));
}

/** A NaN or an infinity, in any storage. */
export const nonFiniteResult = (value, format) => (format.isFloat ? is(value) : nearestResult(value, format));

export const hasSign = (low, high = low) =>
  valueThat(
    (value) => typeof value === "bigint" && low <= Math.sign(Number(value)) && Math.sign(Number(value)) <= high,
    () => `a sign from ${low} to ${high}`,
  );
