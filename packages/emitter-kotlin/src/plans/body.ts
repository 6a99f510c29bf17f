import { atom, type Body, type Code, type Expression, type Plan, printSteps, scalarTypes } from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { type ScalarCode, typed } from "../syntax/code.ts";
import { type OperandReader, Printer } from "./printer.ts";
import { printResult } from "./results.ts";

export interface PlanSurroundings {
  readonly file: FileScope;
  readonly readOperand: OperandReader;
  /** Turns a raw result into what the function returns. */
  readonly wrap: (raw: ScalarCode) => Code;
  /** The exception to throw. A `suspect` that is NaN is the cause. */
  readonly exception: (suspect: Code | undefined) => Code;
}

export function printPlan(plan: Plan, { file, readOperand, wrap, exception }: PlanSurroundings): Body {
  const printer = new Printer(file, readOperand);

  function initializerOf(value: Expression): ScalarCode {
    if (value.type === "float") return printer.float(value);
    if (printer.holds(value)) return printer.exact(value);
    return printer.as(plan.output === scalarTypes.uint64 ? scalarTypes.uint64 : scalarTypes.int64, value);
  }

  return printSteps(plan, {
    declaration: (name, value) => `val ${name} = ${value.text}`,
    returning: (value) => `return ${value.text}`,
    throwing(failure, suspect) {
      if (failure === "fixedPoint") return `throw ${exception(suspect).text}`;
      // On JavaScript, an Int over zero is zero.
      return file.module.platform.isCommon ? 'throw ArithmeticException("/ by zero")' : undefined;
    },
    float: (value) => printer.float(value),
    condition: (condition) => printer.condition(condition),
    define(name, value) {
      const initializer = initializerOf(value);
      printer.declare(name, typed(initializer.type, atom(name)), value);
      return initializer;
    },
    deliver(result) {
      const delivery = printResult(printer, result, plan.output);
      return { ...delivery, value: wrap(delivery.value) };
    },
  });
}
