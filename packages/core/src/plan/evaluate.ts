import { clampTo, includes } from "../numeric/bounds.ts";
import { decompose, powerOfTwo, roundToInteger } from "../numeric/doubles.ts";
import { divideRounded, greatest, least, magnitude, nearestSquareRoot } from "../numeric/integers.ts";
import { itemAt } from "../numeric/lists.ts";
import { type Scalar, type ScalarType, scalarTypes, wrapTo } from "../numeric/scalar-types.ts";
import type { JointPlan } from "./joint-plan.ts";
import type { Condition, Expression, Failure, FloatExpression, IntegerExpression, Plan, Result, Step } from "./plan.ts";

export type Outcome<Value = Scalar> = { readonly value: Value } | { readonly failure: Failure };

/**
 * Runs a plan. Each operand is a raw value; a duration is a `bigint` count of nanoseconds, or an infinite `number`.
 */
export function evaluatePlan(plan: Plan, operands: readonly Scalar[]): Outcome {
  const scope = new Scope(operands);
  const exit = exitOf(plan, scope);
  return "failure" in exit ? { failure: exit.failure } : deliver(scope, exit, plan.output);
}

/** Whether the plan fails for these operands with a NaN as the cause, as its exception then says. */
export function failsForNaN(plan: Plan, operands: readonly Scalar[]): boolean {
  const scope = new Scope(operands);
  const exit = exitOf(plan, scope);
  const suspect = "failure" in exit ? exit.suspect : exit.mayBeNaN ? exit.value : undefined;
  return suspect !== undefined && Number.isNaN(scope.value(suspect));
}

/** A failure says whether a NaN is its cause. */
export type JointOutcome =
  { readonly value: readonly Scalar[] } | { readonly failure: Failure; readonly isForNaN: boolean };

/** As `evaluatePlan`, with a raw value for each field. The first field that fails is the failure of all. */
export function evaluateJointPlan({ steps, results, outputs }: JointPlan, operands: readonly Scalar[]): JointOutcome {
  const scope = new Scope(operands);
  const isNaNThere = (suspect?: Expression): boolean => suspect !== undefined && Number.isNaN(scope.value(suspect));
  let ending = results;
  for (const step of steps) {
    if (step.step === "define") scope.define(step.name, scope.value(step.value));
    else if (scope.holds(step.when)) {
      if (step.step === "fail") return { failure: step.failure, isForNaN: isNaNThere(step.suspect) };
      ending = step.results;
      break;
    }
  }
  const value: Scalar[] = [];
  for (const [index, result] of ending.entries()) {
    const outcome = deliver(scope, result, itemAt(outputs, index));
    if ("failure" in outcome) return { ...outcome, isForNaN: result.mayBeNaN === true && isNaNThere(result.value) };
    value.push(outcome.value);
  }
  return { value };
}

/** For a condition that reads only operands. */
export function evaluateCondition(condition: Condition, operands: readonly Scalar[]): boolean {
  return new Scope(operands).holds(condition);
}

/** Takes the steps as far as the one that ends the plan. */
function exitOf(plan: Plan, scope: Scope): Result | (Step & { readonly step: "fail" }) {
  for (const step of plan.steps) {
    if (step.step === "define") scope.define(step.name, scope.value(step.value));
    else if (scope.holds(step.when)) return step.step === "fail" ? step : step.result;
  }
  return plan.result;
}

function deliver(scope: Scope, { value: expression, fit }: Result, output: ScalarType): Outcome {
  const value = scope.value(expression);
  if (output.category === "float") return { value: output.bits === 32 ? Math.fround(Number(value)) : value };
  if (typeof value === "number" && !Number.isFinite(value)) {
    if (fit === "throw") return { failure: "fixedPoint" };
    if (fit === "wrap" || Number.isNaN(value)) return { value: 0n };
    return { value: value < 0 ? output.min : output.max };
  }
  const whole = typeof value === "number" ? roundToInteger(value) : value;
  if (includes(output, whole)) return { value: whole };
  if (fit === "throw") return { failure: "fixedPoint" };
  if (fit === "none") throw new Error(`A plan promised that its result fits ${output.name}, but it is ${whole}`);
  return { value: fit === "wrap" ? wrapTo(output, whole) : clampTo(output, whole) };
}

const order = (left: Scalar, right: Scalar): bigint => (left < right ? -1n : left > right ? 1n : 0n);

function scaleByPowerOfTwo(dividend: bigint, divisor: bigint, exponent: number): bigint {
  const shift = BigInt(Math.abs(exponent));
  return exponent < 0
    ? divideRounded(dividend, divisor << shift, "nearest")
    : divideRounded(dividend << shift, divisor, "nearest");
}

function nanosecondsAsDouble(count: bigint): number {
  return includes(scalarTypes.int64, count) ? Number(count) : Number(count / 1_000_000n) * 1e6;
}

class Scope {
  readonly #operands: readonly Scalar[];
  // Most plans have none, and finding test cases runs thousands of plans.
  #locals: Map<string, Scalar> | undefined;

  constructor(operands: readonly Scalar[]) {
    this.#operands = operands;
  }

  define(name: string, value: Scalar): void {
    this.#locals ??= new Map();
    this.#locals.set(name, value);
  }

  value(expression: Expression): Scalar {
    return expression.type === "integer" ? this.#integer(expression) : this.#float(expression);
  }

  holds(condition: Condition): boolean {
    switch (condition.op) {
      case "and":
        return this.holds(condition.left) && this.holds(condition.right);
      case "or":
        return this.holds(condition.left) || this.holds(condition.right);
      case "isNaN":
        return Number.isNaN(this.#float(condition.operand));
      case "isNotFinite":
        return !Number.isFinite(this.#float(condition.operand));
      case "isOutside":
        return !includes(condition.bounds, this.#integer(condition.operand));
      case "less":
        return this.value(condition.left) < this.value(condition.right);
      case "lessOrEqual":
        return this.value(condition.left) <= this.value(condition.right);
      case "greater":
        return this.value(condition.left) > this.value(condition.right);
      case "greaterOrEqual":
        return this.value(condition.left) >= this.value(condition.right);
      case "equal":
        return this.value(condition.left) === this.value(condition.right);
      case "notEqual":
        return this.value(condition.left) !== this.value(condition.right);
    }
  }

  #read(variable: Expression & { op: "operand" | "local" }): Scalar {
    const value = variable.op === "operand" ? this.#operands[variable.index] : this.#locals?.get(variable.name);
    if (value === undefined) throw new RangeError("The plan reads a value that was not given");
    return value;
  }

  /** Emitters choose their types by the bounds, so a value outside them is a fault in the plan. */
  #integer(expression: IntegerExpression): bigint {
    const value = this.#uncheckedInteger(expression);
    if (includes(expression.bounds, value)) return value;
    throw new RangeError(`${value} is outside the bounds of its ${expression.op} expression`);
  }

  #uncheckedInteger(expression: IntegerExpression): bigint {
    switch (expression.op) {
      case "constant":
        return expression.value;
      case "operand":
      case "local": {
        const value = this.#read(expression);
        const { int64 } = scalarTypes;
        if (typeof value === "number" && Math.abs(value) !== Number.POSITIVE_INFINITY) {
          throw new TypeError(`An integer operand must be a bigint, not the number ${value}`);
        }
        if (typeof value === "number") return value < 0 ? int64.min : int64.max;
        const mayBeDuration = expression.bounds.min === int64.min && expression.bounds.max === int64.max;
        return mayBeDuration ? clampTo(int64, value) : value;
      }
      case "negate":
        return -this.#integer(expression.operand);
      case "abs":
        return magnitude(this.#integer(expression.operand));
      case "squareRoot":
        return nearestSquareRoot(this.#integer(expression.operand));
      case "clamp":
        return clampTo(expression.bounds, this.#integer(expression.operand));
      case "wrap":
        return wrapTo(expression.to, this.#integer(expression.operand));
      case "add":
        return this.#integer(expression.left) + this.#integer(expression.right);
      case "subtract":
        return this.#integer(expression.left) - this.#integer(expression.right);
      case "multiply":
        return this.#integer(expression.left) * this.#integer(expression.right);
      case "divide":
        return divideRounded(this.#integer(expression.left), this.#integer(expression.right), expression.rounding);
      case "remainder":
        return this.#integer(expression.left) % this.#integer(expression.right);
      case "min":
        return least(this.#integer(expression.left), this.#integer(expression.right));
      case "max":
        return greatest(this.#integer(expression.left), this.#integer(expression.right));
      case "multiplyByFloat": {
        const { significand, exponent } = decompose(this.#float(expression.right));
        return scaleByPowerOfTwo(this.#integer(expression.left) * significand, 1n, exponent);
      }
      case "divideByFloat": {
        const { significand, exponent } = decompose(this.#float(expression.right));
        return scaleByPowerOfTwo(this.#integer(expression.left), significand, -exponent);
      }
      case "compare":
        return order(this.#integer(expression.left), this.#integer(expression.right));
      case "compareFloats": {
        const [left, right] = [this.#float(expression.left), this.#float(expression.right)];
        return order(left, right) + order(Number(Number.isNaN(left)), Number(Number.isNaN(right)));
      }
      case "select":
        return this.#integer(this.holds(expression.condition) ? expression.whenTrue : expression.whenFalse);
    }
  }

  #float(expression: FloatExpression): number {
    switch (expression.op) {
      case "constant":
        return expression.value;
      case "operand":
      case "local": {
        const value = this.#read(expression);
        return typeof value === "number" ? value : nanosecondsAsDouble(value);
      }
      case "fromInteger":
        return Number(this.#integer(expression.operand));
      case "negate":
        return -this.#float(expression.operand);
      case "abs":
      case "sqrt":
      case "floor":
      case "ceil":
        return Math[expression.op](this.#float(expression.operand));
      case "exponent":
        return decompose(this.#float(expression.operand)).exponent + 52;
      case "powerOfTwo":
        return powerOfTwo(this.#float(expression.operand));
      case "round": {
        const value = this.#float(expression.operand);
        return value < 0 ? -Math.round(-value) : Math.round(value);
      }
      case "add":
        return this.#float(expression.left) + this.#float(expression.right);
      case "subtract":
        return this.#float(expression.left) - this.#float(expression.right);
      case "multiply":
        return this.#float(expression.left) * this.#float(expression.right);
      case "divide":
        return this.#float(expression.left) / this.#float(expression.right);
      case "remainder":
        return this.#float(expression.left) % this.#float(expression.right);
      case "min":
      case "max":
        return Math[expression.op](this.#float(expression.left), this.#float(expression.right));
      case "select":
        return this.#float(this.holds(expression.condition) ? expression.whenTrue : expression.whenFalse);
      case "call":
        return this.#call(expression);
    }
  }

  /** Apart from `#float`, every call of which would otherwise allocate room for this closure. */
  #call({ routine, arguments: operands }: FloatExpression & { op: "call" }): number {
    const outcome = evaluatePlan(
      routine.plan,
      operands.map((value) => this.#float(value)),
    );
    if ("failure" in outcome) throw new Error(`The routine ${routine.name} failed`);
    return Number(outcome.value);
  }
}
