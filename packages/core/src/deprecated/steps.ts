import type { Condition, Expression, Failure, FloatExpression, Plan, Result } from "../plan/plan.ts";
import { atom, type Code } from "./code.ts";

/** Statements, and then the expression to return. Nested statements are indented with tabs. */
export interface Body {
  readonly statements: readonly string[];
  readonly value: Code;
}

/** A plan's result in its output type, and what must come before it. */
export interface Delivery<Value extends Code = Code> {
  /** What to declare as `result`, if the other parts read that. */
  readonly result?: Code | undefined;
  /** When to throw `FixedPointException`. */
  readonly overflows?: Code | undefined;
  /** The float that `overflows` tests, if it tests one. */
  readonly suspect?: Code | undefined;
  readonly value: Value;
}

/** Lets a check and a conversion both read a value: as it is if it is a variable, and otherwise through `result`. */
export function asVariable<Value extends Code>(value: Value): { readonly result?: Value; readonly variable: Value } {
  return /^\w+$/.test(value.text) ? { variable: value } : { result: value, variable: { ...value, ...atom("result") } };
}

/** How a language with braces prints the parts of a plan. */
export interface StepPrinter {
  declaration(name: string, value: Code): string;
  returning(value: Code): string;
  /** Nothing if the platform raises this failure by itself. A `suspect` that is NaN is the cause. */
  throwing(failure: Failure, suspect?: Code): string | undefined;
  /** Without it, `throwing` gets no suspect of a `fail` step. */
  float?(value: FloatExpression): Code;
  condition(condition: Condition): Code;
  /** Gives a local's initializer. Later steps may read the local. */
  define(name: string, value: Expression): Code;
  deliver(result: Result): Delivery;
}

const longestGuard = 108;

export function guarded(condition: Code, statements: readonly string[]): string[] {
  const oneLine = `if (${condition.text}) ${statements[0]}`;
  if (statements.length === 1 && oneLine.length <= longestGuard) return [oneLine];
  return [`if (${condition.text}) {`, ...statements.map((statement) => `\t${statement}`), "}"];
}

export function printSteps(plan: Plan, printer: StepPrinter): Body {
  function failIf(condition: () => Code, failure: Failure, suspect: Code | undefined): string[] {
    const statement = printer.throwing(failure, suspect);
    return statement === undefined ? [] : guarded(condition(), [statement]);
  }

  function deliver(outcome: Result): Body {
    const { result, overflows, suspect, value } = printer.deliver(outcome);
    const declaration = result === undefined ? [] : [printer.declaration("result", result)];
    const check = overflows && failIf(() => overflows, "fixedPoint", outcome.mayBeNaN ? suspect : undefined);
    return { statements: [...declaration, ...(check ?? [])], value };
  }

  const statements = plan.steps.flatMap((step): string[] => {
    if (step.step === "define") return [printer.declaration(step.name, printer.define(step.name, step.value))];
    if (step.step === "fail") {
      return failIf(() => printer.condition(step.when), step.failure, step.suspect && printer.float?.(step.suspect));
    }
    const early = deliver(step.result);
    return guarded(printer.condition(step.when), [...early.statements, printer.returning(early.value)]);
  });
  const last = deliver(plan.result);
  return { statements: [...statements, ...last.statements], value: last.value };
}
