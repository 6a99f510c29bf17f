import { atom, type Code, call, failureWordsOf, isClass, type ValueClass, type ValueType } from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { method, stringLiteral } from "../syntax/code.ts";
import { declare, type Member } from "./member.ts";

/** The member that gives a value with all its digits. `printAsText` knows it too. */
const exactTextMember = "toMessageText";

export function declareExactText(text: string): Member {
  return declare(`${exactTextMember}(): string`, atom(text), "@internal With all its digits.");
}

export const interpolateExactly = (value: Code): string => `\${${method(value, exactTextMember).text}}`;

/** An operand as part of a template string, in the text that every target gives it. */
export function interpolate(file: FileScope, operand: Code, type: ValueType): string {
  if (isClass(type) && type.category !== "number") return interpolateExactly(operand);
  return `\${${(type.category === "float" ? file.helper("floatToText", operand) : operand).text}}`;
}

const overflowName = ({ name }: ValueClass): string => `outOfRangeOf${name}`;

/** The exception for a `result` that cannot be held. */
export function printFailure(file: FileScope, result: ValueType, operation: Code, suspect?: Code): Code {
  if (!isClass(result)) {
    // A duration fails only for a NaN, and a plain integer never does.
    const { type, outOfRange, notANumber } = failureWordsOf(result);
    return file.helper("cannotHold", stringLiteral(type), operation, stringLiteral(suspect ? notANumber : outOfRange));
  }
  file.overflowing.add(result);
  return call(overflowName(result), operation, ...(suspect === undefined ? [] : [suspect]));
}

/** Builds a class's exception out of line, which keeps the operators small enough to inline. */
export function declareOverflow(file: FileScope, owner: ValueClass): Member {
  const { type, outOfRange, notANumber } = failureWordsOf(owner);
  return declare(
    `function ${overflowName(owner)}(operation: string, suspect = 0): ${file.type("FixedPointException")}`,
    {
      statements: [
        `const reason = ${file.builtIn("Number.isNaN", atom("suspect")).text}`,
        `\t? ${stringLiteral(notANumber).text}`,
        `\t: ${stringLiteral(outOfRange).text};`,
      ],
      value: file.helper("cannotHold", stringLiteral(type), atom("operation"), atom("reason")),
    },
  );
}
