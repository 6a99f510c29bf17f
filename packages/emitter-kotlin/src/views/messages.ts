import {
  atom,
  type Code,
  call,
  failureWordsOf,
  isClass,
  scalarTypes,
  type ValueClass,
  type ValueType,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { method, typed } from "../syntax/code.ts";
import { stringLiteral } from "../syntax/literals.ts";
import { type Declaration, declare } from "./declaration.ts";

/** The member that gives a value with all its digits. */
const exactTextMember = "toMessageText";

/** For a class whose `Notation` takes `subject`. */
export function declareExactText(subject: string): Declaration {
  return declare(`internal fun ${exactTextMember}(): String`, atom(`Notation.toExactText(${subject})`));
}

export const interpolateExactly = (value: Code): string => `\${${method(value, exactTextMember).text}}`;

/** An operand as part of a string, in the text that every target gives it. */
export function interpolate(file: FileScope, operand: Code, type: ValueType): string {
  if (isClass(type) && type.category !== "number") {
    file.module.inMessages.add(type);
    return interpolateExactly(operand);
  }
  if (type.category !== "float") return `$${operand.text}`;
  return `\${${file.helper("floatToText", file.convert(typed(type, operand), scalarTypes.float64)).text}}`;
}

/** The exception for a `result` that cannot be held. Within its own class, it needs no qualifier. */
export function printFailure(
  file: FileScope,
  result: ValueType,
  operation: Code,
  { suspect, isInsideResult = false }: { suspect?: Code | undefined; isInsideResult?: boolean } = {},
): Code {
  if (!isClass(result)) {
    // A duration fails only for a NaN, and a plain integer never does.
    const { type, outOfRange, notANumber } = failureWordsOf(result);
    return file.helper("cannotHold", stringLiteral(type), operation, stringLiteral(suspect ? notANumber : outOfRange));
  }
  file.module.overflowing.add(result);
  const operands = suspect === undefined ? [operation] : [operation, suspect];
  return isInsideResult ? call("outOfRange", ...operands) : method(atom(result.name), "outOfRange", ...operands);
}

export function declareOutOfRange(file: FileScope, owner: ValueClass): Declaration {
  const { type, outOfRange, notANumber } = failureWordsOf(owner);
  return declare("internal fun outOfRange(operation: String, suspect: Double = 0.0): FixedPointException", {
    statements: [
      "val reason = when {",
      `\tsuspect.isNaN() -> ${stringLiteral(notANumber).text}`,
      `\telse -> ${stringLiteral(outOfRange).text}`,
      "}",
    ],
    value: file.helper("cannotHold", stringLiteral(type), atom("operation"), atom("reason")),
  });
}
