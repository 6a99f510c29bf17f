import { clampBounds, fitsIn } from "../numeric/bounds.ts";
import { doubleHolds } from "../numeric/doubles.ts";
import { Factor } from "../numeric/factor.ts";
import { greatestCommonDivisor, magnitude } from "../numeric/integers.ts";
import type { Rational } from "../numeric/rational.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, doubleResult, operandOf, roundedResult } from "./builder.ts";
import { isOutside } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, FloatExpression, Plan } from "./plan.ts";
import { scaleCount } from "./scaling.ts";
import { isFloatBacked, type Storage } from "./storage.ts";

// Conversions for a scale whose zero is not at the origin, as that of °C is not.

const { int64 } = scalarTypes;

/**
 * `value × factor + offset`. Over a common denominator, where doubles hold all three integers, so that a whole amount
 * is rounded only once: 32 °F and 0 °C give the same bits.
 */
function affineInDoubles(value: Expression, factor: Factor, offset: Rational): FloatExpression {
  const { numerator, denominator } = factor.rational;
  const common = (denominator * offset.denominator) / greatestCommonDivisor(denominator, offset.denominator);
  const whole = [(numerator * common) / denominator, (offset.numerator * common) / offset.denominator, common];
  const isExact = factor.isRational && whole.every(doubleHolds);
  const [multiplier = 1, addend = 0, divisor = 1] = isExact
    ? whole.map(Number)
    : [factor.toNumber(), offset.toNumber()];
  const scaled = float.multiply(asFloat(value), float.constant(multiplier));
  const shifted = (addend < 0 ? float.subtract : float.add)(scaled, float.constant(Math.abs(addend)));
  return float.divide(shifted, float.constant(divisor));
}

/** From an amount on a scale, of which 1 stands for `size` and 0 for `zero`, to a raw value. */
export function planFromScale(target: Storage, amountType: ScalarType, size: Factor, zero: Rational): Plan {
  const plan = roundedResult(target);
  const amount = operandOf(0, amountType);
  const factor = size.over(target.step);
  const inDoubles = affineInDoubles(amount, factor, zero.over(target.step.toRational()));
  // The origin lies `shift / parts` amounts below the scale's zero.
  const { numerator: shift, denominator: parts } = zero.over(size.toRational());
  const isCountable = magnitude(shift) < int64.max / 2n && parts < int64.max / 2n;
  if (isFloatBacked(target) || amount.type === "float" || !isCountable) return plan.finish(inDoubles);

  const reach = (int64.max - magnitude(shift)) / parts;
  const countable = { min: -reach, max: reach };
  if (!fitsIn(amount.bounds, countable))
    plan.returnIf(isOutside(amount, clampBounds(amount.bounds, countable)), inDoubles);
  const count = integer.multiply(integer.assume(amount, countable), integer.constant(parts));
  const fromOrigin = plan.define(
    "fromOrigin",
    (shift < 0n ? integer.subtract : integer.add)(count, integer.constant(magnitude(shift))),
  );
  return plan.finish(scaleCount(plan, fromOrigin, factor.over(Factor.ratio(parts))));
}

/** From a raw value to a double on a scale, of which 1 stands for `size` and 0 for `zero`. */
export function planToScale(source: Storage, size: Factor, zero: Rational): Plan {
  const offset = zero.over(size.toRational()).negated();
  return doubleResult().finish(affineInDoubles(operandOf(0, source.type), source.step.over(size), offset));
}
