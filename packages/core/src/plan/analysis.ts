import * as float from "./float.ts";
import type { FloatExpression, IntegerExpression, Plan, Step, Variable } from "./plan.ts";

export interface NativeIntegers {
  /** Whether the target holds this expression's exact value. */
  holds(expression: IntegerExpression): boolean;
  /** For a variable that the target does not hold: its definition, or anything as close to it as an estimate must be. */
  definitionOf(variable: Variable): IntegerExpression;
}

/** The factors of a product, split only as far as is needed to make each one native. */
export function factorsOf(expression: IntegerExpression, native: NativeIntegers): IntegerExpression[] {
  if (native.holds(expression) || expression.op !== "multiply") return [expression];
  return [...factorsOf(expression.left, native), ...factorsOf(expression.right, native)];
}

/**
 * The same computation in doubles, for an integer that is too wide for the target. Its low bits come from wrapping
 * arithmetic; this estimate then tells whether anything wrapped, and on which side. That replaces a wide integer type.
 */
export function estimateOf(expression: IntegerExpression, native: NativeIntegers): FloatExpression {
  const estimate = (inner: IntegerExpression): FloatExpression => estimateOf(inner, native);
  if (expression.op === "constant" || native.holds(expression)) return float.fromInteger(expression);
  switch (expression.op) {
    case "operand":
    case "local":
      return estimate(native.definitionOf(expression));
    case "squareRoot":
      return float.sqrt(estimate(expression.operand));
    case "select":
      return float.select(expression.condition, estimate(expression.whenTrue), estimate(expression.whenFalse));
    case "negate":
    case "abs":
      return float[expression.op](estimate(expression.operand));
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
      return float[expression.op](estimate(expression.left), estimate(expression.right));
    case "multiplyByFloat":
      return float.multiply(expression.right, estimate(expression.left));
    case "divideByFloat":
      return float.divide(estimate(expression.left), expression.right);
    default:
      throw new Error(`No plan has a wide ${expression.op} expression`);
  }
}

/** The factors under a square root: two for each product in its sum. */
export function factorsUnderRoot(square: IntegerExpression): IntegerExpression[] {
  if (square.op === "multiply") return [square.left, square.right];
  if (square.op === "add") return [square.left, square.right].flatMap(factorsUnderRoot);
  throw new Error(`No plan takes the root of a ${square.op} expression`);
}

/** False only where the form of the expression rules a NaN out. */
export function mayBeNaN(value: FloatExpression): boolean {
  switch (value.op) {
    case "constant":
      return !Number.isFinite(value.value);
    case "fromInteger":
      return false;
    case "sqrt":
      return value.operand.op !== "fromInteger" || value.operand.operand.bounds.min < 0n;
    case "add":
    case "subtract":
    case "multiply":
      return mayBeNaN(value.left) || mayBeNaN(value.right);
    case "divide":
      return mayBeNaN(value.left) || value.right.op !== "constant";
    default:
      return true;
  }
}

/** Whether some operands could make the plan raise `FixedPointException`. */
export function mayThrow({ steps, result }: Plan): boolean {
  const throws = (step: Step): boolean =>
    step.step === "fail" ? step.failure === "fixedPoint" : step.step === "return" && step.result.fit === "throw";
  return result.fit === "throw" || steps.some(throws);
}
