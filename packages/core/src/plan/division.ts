import { includes } from "../numeric/bounds.ts";
import { asFloat, type PlanBuilder } from "./builder.ts";
import { isNotFinite, isZero } from "./condition.ts";
import * as float from "./float.ts";
import type { Expression, FloatExpression, IntegerExpression } from "./plan.ts";
import { type FixedStorage, isFloatBacked, rejectsNonFinite, type Storage, zeroesNaN } from "./storage.ts";

/** What a saturating division by zero gives: the end of the range on the dividend's side, or 0 for `0 / 0`. */
export function towardInfinity(dividend: Expression): FloatExpression {
  return float.multiply(asFloat(dividend), float.constant(Number.POSITIVE_INFINITY));
}

/** Settles an integer division by zero as the policy says. `saturated` is its result under `saturate`. */
export function settleZeroDivisor(
  plan: PlanBuilder,
  storage: FixedStorage,
  divisor: IntegerExpression,
  saturated: Expression,
): void {
  if (!includes(divisor.bounds, 0n)) return;
  if (storage.overflow === "saturate") plan.returnIf(isZero(divisor), saturated);
  else plan.failIf(isZero(divisor), storage.overflow === "unchecked" ? "arithmetic" : "fixedPoint");
}

/** Readies a float for use as a divisor, covering the cases that the quotient alone would hide. */
export function floatDivisor(plan: PlanBuilder, storage: Storage, divisor: FloatExpression): FloatExpression {
  if (isFloatBacked(storage)) return divisor;
  if (rejectsNonFinite(storage)) plan.rejectIf(isNotFinite(divisor), divisor);
  return storage.overflow === "saturate" ? float.withoutNegativeZero(divisor) : divisor;
}

/** A fixed-point value over zero fails, even where `0 / 0` in doubles would pass as a NaN that gives 0. */
export function failForZeroDivisor(plan: PlanBuilder, storage: Storage, divisor: Expression): void {
  if (!rejectsNonFinite(storage)) return;
  // Otherwise the check of the result covers it, at no cost.
  if (plan.fit !== "throw" || zeroesNaN(storage)) plan.failIf(isZero(divisor));
  plan.ruleOutNaN();
}
