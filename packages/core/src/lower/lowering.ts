import type { ValueClass } from "../model/model.ts";
import type { Bounds } from "../numeric/bounds.ts";
import { itemAt } from "../numeric/lists.ts";
import { type IntegerType, type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import type {
  Comparison,
  Condition,
  Expression,
  Failure,
  Fit,
  FloatExpression,
  IntegerExpression,
  Plan,
  Result,
  Variable,
} from "../plan/plan.ts";
import type { PlanBody } from "../program/program.ts";
import type { Statement, Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import type { Machine } from "./machine.ts";

const { float32, float64 } = scalarTypes;
const { flag, exception } = plainTypes;

/** A result in its output type, and when to throw instead. */
export interface Delivery {
  readonly value: Term;
  readonly overflows?: Term | undefined;
  /** The float that `overflows` tests, if it tests one. */
  readonly suspect?: Term;
}

export type LoweredBody = Pick<PlanBody, "plan" | "result" | "failure" | "givesTruth">;

export type FailStep = JointPlan["steps"][number] & { readonly step: "fail" };

/** Gives a value a name, unless it has one, so that a check and a conversion can both read it. */
export type Keep = (value: Term, name?: string) => Term;

/** The 32-bit float that a term widens, if it does. */
const singleIn = (term: Term): Term | undefined =>
  term.term === "convert" && term.operand.type === float32 ? term.operand : undefined;

/** Turns one plan into statements. Steps, conditions and floats are the same everywhere; a subclass has the integers. */
export abstract class Lowering {
  protected readonly machine: Machine;
  protected readonly inputs: readonly Term[];

  constructor(machine: Machine, inputs: readonly Term[]) {
    this.machine = machine;
    this.inputs = inputs;
  }

  /** Gives the value of a local, and remembers how it is held. */
  protected abstract defineInteger(name: string, value: IntegerExpression, outputs: readonly ScalarType[]): Term;
  protected abstract toDouble(value: IntegerExpression): Term;
  protected abstract compare(left: IntegerExpression, operator: Comparison, right: IntegerExpression): Term;
  protected abstract isOutside(value: IntegerExpression, limits: Bounds): Term;
  protected abstract fitInteger(value: IntegerExpression, fit: Fit, output: IntegerType, keep: Keep): Delivery;
  protected abstract fitFloat(value: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery;

  /** The statements that leave the total of a sum's raw values in the local `total`. */
  abstract addUp(owner: ValueClass, plan: Plan): Statement[];

  /** Whether the code after a step fails in the same way by itself, as a division by zero may. */
  protected failsAnyway({ failure }: FailStep, _plan: JointPlan): boolean {
    return failure === "arithmetic" && this.machine.trapsDivisionByZero;
  }

  /** An operand as the plan reads it. Only a duration differs by `view`. */
  protected input(index: number, view: "integer" | "float"): Term {
    const input = itemAt(this.inputs, index);
    if (input.type.category !== "duration") return terms.rawOf(input);
    return view === "integer"
      ? terms.helper("wholeNanosecondsOf", scalarTypes.int64, input)
      : terms.helper("nanosecondsOf", float64, input);
  }

  statements({ plan, result, failure, givesTruth }: LoweredBody): Statement[] {
    const throwIf = (condition: Term, cause: Failure, suspect: Term | undefined): Statement => {
      const value = cause === "fixedPoint" ? failure(suspect) : terms.helper("divisionByZero", exception);
      return terms.throwingIf(condition, value);
    };
    const ending = (results: readonly Result[]): Statement[] => {
      if (givesTruth) return [terms.returning(this.#truth(itemAt(results, 0).value))];
      const statements: Statement[] = [];
      // Fields whose failures have one message share one test.
      const overflowTests: Term[] = [];
      const raws = results.map((each, index) => {
        const keep: Keep = (kept, stem = "result") => {
          if (kept.term === "local" || kept.term === "parameter") return kept;
          const name = results.length === 1 ? stem : `${stem}${index + 1}`;
          statements.push({ statement: "define", name, value: kept });
          return terms.local(name, kept.type);
        };
        const { value, overflows, suspect } = this.#deliver(each, itemAt(plan.outputs, index), keep);
        if (overflows && each.mayBeNaN) statements.push(throwIf(overflows, "fixedPoint", suspect));
        else if (overflows) overflowTests.push(overflows);
        return value;
      });
      if (overflowTests.length > 0) {
        statements.push(
          throwIf(
            overflowTests.reduce((any, test) => terms.binary(any, "or", test)),
            "fixedPoint",
            undefined,
          ),
        );
      }
      statements.push(terms.returning(result(raws)));
      return statements;
    };

    const statements: Statement[] = [];
    for (const step of plan.steps) {
      if (step.step === "define") {
        const { name, value } = step;
        const defined = value.type === "float" ? this.float(value) : this.defineInteger(name, value, plan.outputs);
        statements.push({ statement: "define", name, value: defined });
      } else if (step.step === "return") {
        statements.push({ statement: "if", condition: this.condition(step.when), statements: ending(step.results) });
      } else if (!this.failsAnyway(step, plan)) {
        statements.push(throwIf(this.condition(step.when), step.failure, step.suspect && this.float(step.suspect)));
      }
    }
    return statements.concat(ending(plan.results));
  }

  #truth(value: Expression): Term {
    if (value.op === "select") return this.condition(value.condition);
    if (value.op === "constant") return { term: "literal", type: flag, value: value.value !== 0n };
    throw new Error(`A ${value.op} expression is no truth value`);
  }

  #deliver({ value, fit }: Result, output: ScalarType, keep: Keep): Delivery {
    if (value.type === "integer") {
      if (output.category === "float") throw new Error("An integer result needs an integer output");
      return this.fitInteger(value, fit, output, keep);
    }
    const double = this.float(value);
    if (output.category === "integer") return this.fitFloat(double, fit, output, keep);
    // One operation on two 32-bit floats gives the same bits in 32 bits as it does in 64 and then narrowed.
    if (output === float32 && double.term === "binary" && this.machine.hasSingleFloats) {
      const [left, right] = [singleIn(double.left), singleIn(double.right)];
      if (left && right) return { value: terms.binary(left, double.operator, right) };
    }
    return { value: terms.convert(double, output) };
  }

  condition(condition: Condition): Term {
    switch (condition.op) {
      case "and":
      case "or":
        return terms.binary(this.condition(condition.left), condition.op, this.condition(condition.right));
      case "isNaN":
        return terms.helper("isNaN", flag, this.float(condition.operand));
      case "isNotFinite": {
        const value = this.float(condition.operand);
        return terms.not(terms.helper("isFinite", flag, singleIn(value) ?? value));
      }
      case "isOutside":
        return this.isOutside(condition.operand, condition.bounds);
      default: {
        const { left, op, right } = condition;
        if (left.type === "float" && right.type === "float")
          return terms.binary(this.float(left), op, this.float(right));
        if (left.type === "integer" && right.type === "integer") return this.compare(left, op, right);
        throw new Error("A comparison mixes an integer and a float");
      }
    }
  }

  /** A double. What rounds nothing stays in 32 bits, so that it need not be narrowed again. */
  float(expression: FloatExpression): Term {
    switch (expression.op) {
      case "constant":
        return terms.double(expression.value);
      case "operand":
      case "local":
        return this.#floatVariable(expression);
      case "fromInteger":
        return this.toDouble(expression.operand);
      case "negate":
      case "abs": {
        const double = this.float(expression.operand);
        const operand = singleIn(double) ?? double;
        const changed = expression.op === "abs" ? terms.helper("abs", operand.type, operand) : terms.negate(operand);
        return terms.convert(changed, float64);
      }
      case "sqrt":
      case "floor":
      case "ceil":
        return terms.helper(expression.op, float64, this.float(expression.operand));
      case "exponent":
        return terms.helper("floorOfLog2", float64, this.float(expression.operand));
      case "powerOfTwo":
        return terms.helper("twoToThe", float64, this.float(expression.operand));
      case "round":
        return terms.helper("roundHalfAway", float64, this.float(expression.operand));
      case "min":
      case "max": {
        const [left, right] = [this.float(expression.left), this.float(expression.right)];
        const [first, second] = [singleIn(left), singleIn(right)];
        if (!first || !second) return terms.helper(expression.op, float64, left, right);
        return terms.convert(terms.helper(expression.op, float32, first, second), float64);
      }
      case "select": {
        const { condition, whenTrue, whenFalse } = expression;
        return terms.select(this.condition(condition), this.float(whenTrue), this.float(whenFalse));
      }
      case "call":
        return terms.routineCall(
          expression.routine,
          expression.arguments.map((value) => this.float(value)),
        );
      default:
        return terms.binary(this.float(expression.left), expression.op, this.float(expression.right));
    }
  }

  #floatVariable(variable: Variable): Term {
    if (variable.op === "local") return terms.local(variable.name, float64);
    return terms.convert(this.input(variable.index, "float"), float64);
  }
}

/** Tests whether a value with these `bounds` is beyond `limits`, on the sides where it can be. */
export function onOpenSides(bounds: Bounds, limits: Bounds, low: Term, high: Term): Term {
  if (bounds.min >= limits.min) return high;
  return bounds.max <= limits.max ? low : terms.binary(low, "or", high);
}
