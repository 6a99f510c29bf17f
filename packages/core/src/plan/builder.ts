import { fitsIn } from "../numeric/bounds.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { mayBeNaN } from "./analysis.ts";
import { both, isNotANumber } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { JointPlan } from "./joint-plan.ts";
import type {
  Condition,
  Expression,
  Failure,
  Fit,
  FloatExpression,
  IntegerExpression,
  Plan,
  Result,
  Step,
} from "./plan.ts";
import { isFixedPoint, type OverflowPolicy, type Storage, zeroesNaN } from "./storage.ts";

const zero = integer.constant(0n);

/** Collects the steps of one plan. */
export class PlanBuilder {
  readonly output: ScalarType;
  readonly fit: Fit;
  readonly #zeroesNaN: boolean;
  readonly #steps: Step[] = [];
  #isNaNRuledOut = false;

  constructor(output: ScalarType, fit: Fit = "none", zeroesNaN = false) {
    this.output = output;
    this.fit = fit;
    this.#zeroesNaN = zeroesNaN;
  }

  define(name: string, value: IntegerExpression): IntegerExpression;
  define(name: string, value: FloatExpression): FloatExpression;
  define(name: string, value: Expression): Expression {
    if (value.op === "constant" || value.op === "local") return value;
    this.#steps.push({ step: "define", name, value });
    return value.type === "integer"
      ? { type: "integer", op: "local", name, bounds: value.bounds }
      : { type: "float", op: "local", name };
  }

  failIf(when: Condition, failure: Failure = "fixedPoint"): void {
    this.#steps.push({ step: "fail", when, failure });
  }

  /** Fails for an operand that the operation cannot take. Where the `suspect` is NaN, the class may give 0 instead. */
  rejectIf(when: Condition, suspect: FloatExpression): void {
    if (!this.#zeroesNaN) {
      this.#steps.push({ step: "fail", when, failure: "fixedPoint", suspect });
      return;
    }
    this.returnIf(isNaNWhen(when, suspect), zero);
    if (suspect.op !== "constant") this.failIf(when);
  }

  /** For an input outside a function's domain, which counts as NaN. */
  rejectOutsideDomain(when: Condition): void {
    this.rejectIf(when, float.constant(Number.NaN));
  }

  /** Says that a NaN in a result could only be a `0 / 0`, which counts as a division by zero. */
  ruleOutNaN(): void {
    this.#isNaNRuledOut = true;
  }

  returnIf(when: Condition, value: Expression): void {
    if (this.#zeroesNaN && this.#throwsForNaN(value)) this.returnIf(isNaNWhen(when, asFloat(value)), zero);
    this.#steps.push({ step: "return", when, result: this.#resultOf(value) });
  }

  finish(value: Expression): Plan {
    let last = value;
    if (this.#zeroesNaN && this.#throwsForNaN(value)) {
      last = this.define("unrounded", asFloat(value));
      this.returnIf(isNotANumber(last), zero);
    }
    return { steps: this.#steps, result: this.#resultOf(last), output: this.output };
  }

  /** For a result of several fields, each of this output type. It has no early return. */
  finishAll(values: readonly Expression[]): JointPlan {
    const results = values.map((value, index) => {
      if (!this.#zeroesNaN || !this.#throwsForNaN(value)) return this.#resultOf(value);
      const unrounded = this.define(`unrounded${index + 1}`, asFloat(value));
      return this.#resultOf(float.select(isNotANumber(unrounded), float.constant(0), unrounded));
    });
    const steps = this.#steps.filter((step) => step.step !== "return");
    if (steps.length < this.#steps.length) throw new Error("A return needs a value for each field");
    return { steps, results, outputs: values.map(() => this.output) };
  }

  #throwsForNaN(value: Expression): boolean {
    return this.fit === "throw" && !this.#isNaNRuledOut && value.type === "float" && mayBeNaN(value);
  }

  #resultOf(value: Expression): Result {
    const alwaysFits =
      this.output.category === "float" || (value.type === "integer" && fitsIn(value.bounds, this.output));
    if (alwaysFits) return { value, fit: "none" };
    return { value, fit: this.fit, ...(!this.#zeroesNaN && this.#throwsForNaN(value) && { mayBeNaN: true }) };
  }
}

/** That a condition holds and the `suspect` is NaN, without a part that the other implies. */
function isNaNWhen(when: Condition, suspect: FloatExpression): Condition {
  if (suspect.op === "constant") return when;
  return when.op === "isNotFinite" && when.operand === suspect
    ? isNotANumber(suspect)
    : both(when, isNotANumber(suspect));
}

const exactFits: Record<OverflowPolicy, Fit> = {
  checked: "throw",
  unchecked: "wrap",
  saturate: "clamp",
  cyclic: "wrap",
};

/** For a result of integer operands, which wraps when unchecked, as integers do. */
export function exactResult(storage: Storage, output: ScalarType = storage.type): PlanBuilder {
  return new PlanBuilder(output, isFixedPoint(storage) ? exactFits[storage.overflow] : "none", zeroesNaN(storage));
}

/** For a result that is rounded to nearest, which clamps when unchecked, as a cast from a float does. */
export function roundedResult(storage: Storage): PlanBuilder {
  const clamps = isFixedPoint(storage) && storage.overflow === "unchecked";
  return clamps ? new PlanBuilder(storage.type, "clamp") : exactResult(storage);
}

export function orderingResult(): PlanBuilder {
  return new PlanBuilder(scalarTypes.int32);
}

export function doubleResult(): PlanBuilder {
  return new PlanBuilder(scalarTypes.float64);
}

export function operandOf(index: number, type: ScalarType): Expression {
  return type.category === "integer" ? integer.operand(index, type) : float.operand(index);
}

export function asFloat(value: Expression): FloatExpression {
  return value.type === "integer" ? float.fromInteger(value) : value;
}

export const negated = (value: Expression): Expression =>
  value.type === "integer" ? integer.negate(value) : float.negate(value);
