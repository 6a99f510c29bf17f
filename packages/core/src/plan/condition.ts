import type { Bounds } from "../numeric/bounds.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Comparison, Condition, Expression, FloatExpression, IntegerExpression } from "./plan.ts";

const type = "condition";

export function holds<Side extends Expression>(left: Side, op: Comparison, right: Side): Condition {
  return { type, op, left, right };
}

export function isZero(value: Expression): Condition {
  return holds(value, "equal", value.type === "integer" ? integer.constant(0n) : float.constant(0));
}

export const isNotANumber = (operand: FloatExpression): Condition => ({ type, op: "isNaN", operand });
export const isNotFinite = (operand: FloatExpression): Condition => ({ type, op: "isNotFinite", operand });

export function isOutside(operand: IntegerExpression, bounds: Bounds): Condition {
  return { type, op: "isOutside", operand, bounds };
}

export const both = (left: Condition, right: Condition): Condition => ({ type, op: "and", left, right });
export const either = (left: Condition, right: Condition): Condition => ({ type, op: "or", left, right });

/** 1 if it holds, and else 0, which is how a plan gives a truth value. */
export const truthOf = (condition: Condition): IntegerExpression =>
  integer.select(condition, integer.constant(1n), integer.constant(0n));
