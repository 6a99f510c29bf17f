import { largestMagnitude } from "../numeric/bounds.ts";
import type { ScalarType } from "../numeric/scalar-types.ts";
import {
  asFloat,
  doubleResult,
  exactResult,
  operandOf,
  orderingResult,
  type PlanBuilder,
  roundedResult,
} from "./builder.ts";
import { either, isNotFinite, isZero } from "./condition.ts";
import { failForZeroDivisor, floatDivisor, settleZeroDivisor, towardInfinity } from "./division.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, FloatExpression, IntegerExpression, Plan } from "./plan.ts";
import { settleNonFinite } from "./scaling.ts";
import { type FixedStorage, isFloatBacked, outgrowsDoubles, rejectsNonFinite, type Storage } from "./storage.ts";

// Operations that do not depend on the scale, which numbers, quantities and angles therefore share.

function planOnPair(
  plan: PlanBuilder,
  { type }: Storage,
  onIntegers: (left: IntegerExpression, right: IntegerExpression) => Expression,
  onFloats: (left: FloatExpression, right: FloatExpression) => Expression,
): Plan {
  return plan.finish(
    type.category === "integer"
      ? onIntegers(integer.operand(0, type), integer.operand(1, type))
      : onFloats(float.operand(0), float.operand(1)),
  );
}

export function planSum(storage: Storage, op: "add" | "subtract"): Plan {
  return planOnPair(exactResult(storage), storage, integer[op], float[op]);
}

export function planExtreme(storage: Storage, op: "min" | "max"): Plan {
  return planOnPair(
    exactResult(storage),
    storage,
    (left, right) => integer.extreme(op, left, right),
    (left, right) => float.extreme(op, left, right),
  );
}

/** The first operand, between the second and the third. */
export function planClamp(storage: Storage): Plan {
  const { type } = storage;
  if (type.category === "float") {
    const capped = float.extreme("min", float.operand(0), float.operand(2));
    return exactResult(storage).finish(float.extreme("max", capped, float.operand(1)));
  }
  const capped = integer.extreme("min", integer.operand(0, type), integer.operand(2, type));
  return exactResult(storage).finish(integer.extreme("max", capped, integer.operand(1, type)));
}

export function planOrdering(storage: Storage): Plan {
  return planOnPair(orderingResult(), storage, integer.compare, integer.compareFloats);
}

/** One value over another of its class, as a double. */
export function planRatio({ type }: Storage): Plan {
  return doubleResult().finish(float.divide(asFloat(operandOf(0, type)), asFloat(operandOf(1, type))));
}

export function planSignChange(storage: Storage, op: "negate" | "abs"): Plan {
  const value = operandOf(0, storage.type);
  return exactResult(storage).finish(value.type === "integer" ? integer[op](value) : float[op](value));
}

/**
 * Clamps a 64-bit operand of a narrower class to `reach`, beyond which its size no longer matters,
 * so that the arithmetic stays within 64 bits.
 */
export function limitOperand(
  plan: PlanBuilder,
  storage: FixedStorage,
  operand: IntegerExpression,
  reach: bigint,
): IntegerExpression {
  const isNeeded = plan.fit !== "wrap" && storage.type.bits < 64 && largestMagnitude(operand.bounds) > 2n ** 32n;
  return isNeeded ? integer.clamp(operand, { min: -reach, max: reach }) : operand;
}

/** A value times a plain number, which is the operand at `factorIndex`. */
export function planScaling(storage: Storage, factorType: ScalarType, factorIndex: 0 | 1): Plan {
  const factor = operandOf(factorIndex, factorType);
  if (isFloatBacked(storage)) {
    return exactResult(storage).finish(float.multiply(float.operand(1 - factorIndex), asFloat(factor)));
  }
  const raw = integer.operand(1 - factorIndex, storage.type);
  if (factor.type === "integer") {
    const plan = exactResult(storage);
    return plan.finish(integer.multiply(raw, limitOperand(plan, storage, factor, largestMagnitude(storage.type) + 1n)));
  }
  const plan = roundedResult(storage);
  const inDoubles = float.multiply(asFloat(raw), factor);
  if (outgrowsDoubles(storage) || storage.overflow === "cyclic") settleNonFinite(plan, storage, factor, inDoubles);
  return plan.finish(outgrowsDoubles(storage) ? integer.scaleByFloat("multiplyByFloat", raw, factor) : inDoubles);
}

/** A value over a plain number. */
export function planDividing(storage: Storage, divisorType: ScalarType): Plan {
  const divisor = operandOf(1, divisorType);
  if (isFloatBacked(storage)) return exactResult(storage).finish(float.divide(float.operand(0), asFloat(divisor)));
  const raw = integer.operand(0, storage.type);
  if (divisor.type === "integer") {
    const plan = exactResult(storage);
    settleZeroDivisor(plan, storage, divisor, towardInfinity(raw));
    return plan.finish(integer.divide(raw, divisor, storage.rounding));
  }
  const plan = roundedResult(storage);
  const inDoubles = (): FloatExpression => float.divide(asFloat(raw), floatDivisor(plan, storage, divisor));
  if (!outgrowsDoubles(storage)) {
    failForZeroDivisor(plan, storage, divisor);
    return plan.finish(inDoubles());
  }
  const isSpecial = either(isZero(divisor), isNotFinite(divisor));
  if (rejectsNonFinite(storage)) plan.rejectIf(isSpecial, divisor);
  else plan.returnIf(isSpecial, inDoubles());
  return plan.finish(integer.scaleByFloat("divideByFloat", raw, divisor));
}
