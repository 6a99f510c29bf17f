import { atom, type Body, type Code, type Plan, printSteps } from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { type OperandReader, Printer } from "./printer.ts";
import { printResult } from "./results.ts";
import { mayBeNegativeZero } from "./small-integers.ts";

export interface PlanSurroundings {
  readonly file: FileScope;
  readonly readOperand: OperandReader;
  /** Turns a raw result into what the function returns. */
  readonly wrap: (raw: Code) => Code;
  /** The `FixedPointException` to throw. A `suspect` that is NaN is the cause. */
  readonly exception: (suspect: Code | undefined) => Code;
}

export function printPlan(plan: Plan, { file, readOperand, wrap, exception }: PlanSurroundings): Body {
  const printer = new Printer(file, readOperand);
  return printSteps(plan, {
    declaration: (name, value) => `const ${name} = ${value.text};`,
    returning: (value) => `return ${value.text};`,
    throwing: (failure, suspect) =>
      `throw ${(failure === "fixedPoint" ? exception(suspect) : file.helper("divisionByZero")).text};`,
    float: (value) => printer.float(value),
    condition: (condition) => printer.condition(condition),
    define(name, value) {
      if (value.type === "float") {
        printer.declare(name, { code: atom(name), isBig: false });
        return printer.float(value);
      }
      const isBig = !printer.isSmall(value);
      printer.declare(name, { code: atom(name), isBig, mayBeNegativeZero: mayBeNegativeZero(printer, value) });
      return isBig ? printer.bigint(value) : printer.number(value);
    },
    deliver(result) {
      const delivery = printResult(printer, result, plan.output);
      return { ...delivery, value: wrap(delivery.value) };
    },
  });
}
