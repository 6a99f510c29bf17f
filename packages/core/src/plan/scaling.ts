import { type Bounds, clampBounds, fitsIn, largestMagnitude } from "../numeric/bounds.ts";
import { doubleHolds } from "../numeric/doubles.ts";
import type { Factor } from "../numeric/factor.ts";
import { least } from "../numeric/integers.ts";
import type { Rational } from "../numeric/rational.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, type PlanBuilder } from "./builder.ts";
import { isNotFinite, isOutside } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, FloatExpression, IntegerExpression } from "./plan.ts";
import { isFloatBacked, outgrowsDoubles, rejectsNonFinite, type Storage } from "./storage.ts";

const { uint64 } = scalarTypes;

/** A factor as a multiplier and a divisor: exact where doubles hold both, so that whole amounts stay whole. */
export function asDoubles(factor: Factor): { multiplier: FloatExpression; divisor: FloatExpression } {
  const { numerator, denominator } = factor.rational;
  return factor.isRational && doubleHolds(numerator) && doubleHolds(denominator)
    ? { multiplier: float.constant(Number(numerator)), divisor: float.constant(Number(denominator)) }
    : { multiplier: float.constant(factor.toNumber()), divisor: float.constant(1) };
}

export function scaleInDoubles(value: Expression, factor: Factor): FloatExpression {
  const { multiplier, divisor } = asDoubles(factor);
  return float.divide(float.multiply(asFloat(value), multiplier), divisor);
}

/** Whether a plan can use the factor's numerator and denominator as they are. */
export function isCompact(factor: Factor): boolean {
  return factor.isRational && factor.rational.numerator <= uint64.max && factor.rational.denominator <= uint64.max;
}

/** For a compact factor. It rounds to nearest. */
export function scaleExactly(value: IntegerExpression, { rational }: Factor): IntegerExpression {
  const dividend = integer.multiply(value, integer.constant(rational.numerator));
  return integer.divide(dividend, integer.constant(rational.denominator), "nearest");
}

/** Whether a product of these `factors` fits a word, and fits a double too wherever its scaled result is in range. */
export function isNarrowProduct(factors: readonly IntegerExpression[], factor: Factor, target: Storage): boolean {
  if (isFloatBacked(target) || outgrowsDoubles(target) || target.overflow === "cyclic") return false;
  const { numerator, denominator } = factor.rational;
  const isCoarse = factor.isRational && numerator === 1n && denominator <= 2n ** 20n;
  return isCoarse && factors.every(({ bounds }) => fitsIn(bounds, scalarTypes.int32));
}

/** `count × factor`, computed exactly and rounded to nearest. */
export function scaleCount(plan: PlanBuilder, count: IntegerExpression, factor: Factor): IntegerExpression {
  const limited = limitCount(plan, count, factor.toRational());
  // Rounding changes only at odd multiples of 1 / (2 × count), and no such fraction lies between these two.
  const finest = least(2n * largestMagnitude(limited.bounds) + 1n, uint64.max);
  const { numerator, denominator } = isCompact(factor)
    ? factor.rational
    : factor.toRational().approachFromBelow(finest);
  const times = (multiplier: bigint): IntegerExpression => integer.multiply(limited, integer.constant(multiplier));
  const rounded = (top: bigint): IntegerExpression =>
    integer.divide(times(top), integer.constant(denominator), "nearest");
  if (numerator <= uint64.max) return rounded(numerator);
  return integer.add(times(numerator / denominator), rounded(numerator % denominator));
}

/** Deals with counts whose result cannot fit before multiplying, which keeps the product narrow. */
function limitCount(
  plan: PlanBuilder,
  count: IntegerExpression,
  { numerator, denominator }: Rational,
): IntegerExpression {
  if (plan.output.category === "float" || plan.fit === "wrap") return count;
  const lastWithin = (limit: bigint): bigint => ((2n * limit + 1n) * denominator - 1n) / (2n * numerator);
  const fitting: Bounds = { min: -lastWithin(-plan.output.min), max: lastWithin(plan.output.max) };
  if (fitsIn(count.bounds, fitting)) return count;
  if (plan.fit === "throw") {
    plan.failIf(isOutside(count, clampBounds(count.bounds, fitting)));
    return integer.assume(count, fitting);
  }
  const limited = integer.clamp(count, { min: fitting.min - 1n, max: fitting.max + 1n });
  return limited === count ? count : plan.define("limited", limited);
}

/**
 * Settles the case of an operand that is not finite, which exact integer arithmetic cannot take.
 * `inDoubles` is the whole operation done in doubles.
 */
export function settleNonFinite(
  plan: PlanBuilder,
  storage: Storage,
  value: FloatExpression,
  inDoubles: FloatExpression,
): void {
  if (rejectsNonFinite(storage)) plan.rejectIf(isNotFinite(value), inDoubles);
  else plan.returnIf(isNotFinite(value), inDoubles);
}

/** `amount × factor` as a raw value of `target`, rounded to nearest. */
export function scaleInto(plan: PlanBuilder, target: Storage, amount: Expression, factor: Factor): Expression {
  if (isFloatBacked(target)) return scaleInDoubles(amount, factor);
  if (amount.type === "integer") return scaleCount(plan, amount, factor);
  const inDoubles = scaleInDoubles(amount, factor);
  if (!outgrowsDoubles(target) || !factor.isWhole || !isCompact(factor)) return inDoubles;
  settleNonFinite(plan, target, amount, inDoubles);
  return integer.scaleByFloat("multiplyByFloat", integer.constant(factor.rational.numerator), amount);
}
