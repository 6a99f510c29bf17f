import { largestMagnitude } from "../numeric/bounds.ts";
import type { Factor } from "../numeric/factor.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, operandOf, PlanBuilder, roundedResult } from "./builder.ts";
import { either, isNotANumber, isNotFinite, isOutside, isZero } from "./condition.ts";
import { failForZeroDivisor, floatDivisor } from "./division.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Condition, FloatExpression, IntegerExpression, Plan } from "./plan.ts";
import { asDoubles, isCompact, isNarrowProduct, scaleExactly, scaleInDoubles } from "./scaling.ts";
import { durationStorage, isFixedPoint, outgrowsDoubles, rejectsNonFinite, type Storage } from "./storage.ts";

const { int64, uint64 } = scalarTypes;

/** An operand of an operation between kinds. */
export interface RelationOperand {
  /** What 1 stands for, in coherent SI units. */
  readonly step: Factor;
  readonly asDouble: FloatExpression;
  /** Absent for a float-backed quantity. */
  readonly asInteger: IntegerExpression | undefined;
  readonly source: "integer" | "float32" | "float64" | "duration";
}

export function storedOperand(index: number, { type, step }: Storage): RelationOperand {
  const value = operandOf(index, type);
  const asInteger = value.type === "integer" ? value : undefined;
  return { step, asDouble: asFloat(value), asInteger, source: type.category === "integer" ? "integer" : type.name };
}

export function durationOperand(index: number): RelationOperand {
  return {
    step: durationStorage.step,
    asDouble: float.operand(index),
    asInteger: integer.operand(index, int64),
    source: "duration",
  };
}

export function constantOperand(value: Factor): RelationOperand {
  return { step: value, asDouble: float.constant(1), asInteger: integer.constant(1n), source: "integer" };
}

/** For a result that becomes a duration, which can be infinite but not NaN. */
export function refusingNotANumber({ steps, result, output }: Plan): Plan {
  const plan = new PlanBuilder(output);
  const span = plan.define("span", asFloat(result.value));
  plan.rejectOutsideDomain(isNotANumber(span));
  const ending = plan.finish(span);
  return { ...ending, steps: [...steps, ...ending.steps] };
}

/** An operand's integer, and the case in which it is not the true value: a duration of 292 years or more. */
function exactly(
  plan: PlanBuilder,
  operand: RelationOperand,
  value: IntegerExpression,
): [IntegerExpression, ...Condition[]] {
  if (operand.source !== "duration") return [value];
  const nanoseconds = plan.define("nanoseconds", value);
  return [nanoseconds, isOutside(nanoseconds, { min: int64.min + 1n, max: int64.max - 1n })];
}

const isCyclic = (target: Storage): boolean => isFixedPoint(target) && target.overflow === "cyclic";

/** An angle's result wraps, which would turn a NaN or an infinity into 0 without a word. */
function finishUnlessNonFinite(plan: PlanBuilder, target: Storage, value: FloatExpression): Plan {
  if (!isCyclic(target)) return plan.finish(value);
  const steps = plan.define("steps", value);
  plan.rejectIf(isNotFinite(steps), steps);
  return plan.finish(steps);
}

export function planRelationProduct(left: RelationOperand, right: RelationOperand, target: Storage): Plan {
  const plan = roundedResult(target);
  const factor = left.step.times(right.step).over(target.step);
  const product = float.multiply(left.asDouble, right.asDouble);
  if (isCyclic(target)) {
    const unbounded = [left, right].filter((operand) => operand.source !== "integer");
    for (const operand of unbounded) plan.rejectIf(isNotFinite(operand.asDouble), product);
  }
  const inDoubles = scaleInDoubles(product, factor);
  if (left.source === "integer" && right.source === "integer" && left.asInteger && right.asInteger) {
    // Doubles are exact here, so integers give the same bits, and sooner.
    const factors = [left.asInteger, right.asInteger] as const;
    if (isNarrowProduct(factors, factor, target))
      return plan.finish(scaleExactly(integer.multiply(...factors), factor));
  }
  if (!outgrowsDoubles(target) || !isCompact(factor) || !left.asInteger || !right.asInteger)
    return plan.finish(inDoubles);

  const [a, ...leftInexact] = exactly(plan, left, left.asInteger);
  const [b, ...rightInexact] = exactly(plan, right, right.asInteger);
  for (const inexact of [...leftInexact, ...rightInexact]) plan.returnIf(inexact, inDoubles);
  return plan.finish(scaleExactly(integer.multiply(a, b), factor));
}

export function planRelationQuotient(left: RelationOperand, right: RelationOperand, target: Storage): Plan {
  const plan = roundedResult(target);
  const factor = left.step.over(right.step).over(target.step);
  const inDoubles = quotientInDoubles(plan, left, right, factor, target);
  const finishInDoubles = (): Plan => {
    if (left.asInteger !== undefined) failForZeroDivisor(plan, target, right.asDouble);
    return finishUnlessNonFinite(plan, target, inDoubles);
  };
  if (!outgrowsDoubles(target) || !isCompact(factor) || !left.asInteger || !right.asInteger) return finishInDoubles();
  const { numerator, denominator } = factor.rational;
  if (largestMagnitude(right.asInteger.bounds) * denominator > uint64.max) return finishInDoubles();

  const [amount, ...leftInexact] = exactly(plan, left, left.asInteger);
  const [divisor, ...rightInexact] = exactly(plan, right, right.asInteger);
  const inexact = [...leftInexact, ...rightInexact];
  if (rejectsNonFinite(target)) plan.failIf(isZero(divisor));
  else inexact.push(isZero(divisor));
  if (inexact.length > 0) plan.returnIf(inexact.reduce(either), inDoubles);
  const dividend = integer.multiply(amount, integer.constant(numerator));
  return plan.finish(integer.divide(dividend, integer.multiply(divisor, integer.constant(denominator)), "nearest"));
}

function quotientInDoubles(
  plan: PlanBuilder,
  left: RelationOperand,
  right: RelationOperand,
  factor: Factor,
  target: Storage,
): FloatExpression {
  const divisor = right.source === "integer" ? right.asDouble : floatDivisor(plan, target, right.asDouble);
  // Two doubles can both be huge, and a duration infinite, so that scaling either first would overflow.
  if ((left.source === "float64" || left.source === "duration") && right.source === "float64") {
    return scaleInDoubles(float.divide(left.asDouble, divisor), factor);
  }
  const scale = asDoubles(factor);
  return float.divide(float.multiply(left.asDouble, scale.multiplier), float.multiply(divisor, scale.divisor));
}

export function planRelationRoot(square: RelationOperand, target: Storage): Plan {
  const factor = square.step.over(target.step).over(target.step);
  return finishUnlessNonFinite(roundedResult(target), target, float.sqrt(scaleInDoubles(square.asDouble, factor)));
}
