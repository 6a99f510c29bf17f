import {
  atom,
  type Body,
  type Code,
  call,
  describeCall,
  isClass,
  itemAt,
  type Operation,
  type ValueType,
} from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { Variable } from "../plans/printer.ts";
import type { FileScope } from "../scope.ts";
import { escapeTemplate, isBig, method, property, rawTypeName } from "../syntax/code.ts";
import { interpolate, printFailure } from "./messages.ts";
import type { Variant } from "./variants.ts";

export function resultTypeName(file: FileScope, result: ValueType): string {
  if (result.category === "duration") return file.type("Duration");
  return isClass(result) ? file.type(result.name) : rawTypeName(result);
}

/** A value as a plan reads it. */
export function readValue(code: Code, type: ValueType, view: "integer" | "float"): Variable {
  if (isClass(type)) return { code: property(code, "raw"), isBig: isBig(type.storage.type) };
  if (type.category !== "duration") return { code, isBig: type.category === "integer" };
  return {
    code: property(code, view === "integer" ? "inWholeNanoseconds" : "inNanoseconds"),
    isBig: view === "integer",
  };
}

/** Turns what a plan gives into the type, from outside its class. */
export function wrapResult(file: FileScope, type: ValueType, raw: Code): Code {
  if (type.category === "duration") return call(file.value("nanoseconds", "Duration").text, raw);
  return isClass(type) ? method(file.value(type.name), "ofValidRaw", raw) : raw;
}

function printException(
  file: FileScope,
  operation: Operation,
  operands: readonly Code[],
  suspect: Code | undefined,
): Code {
  const texts = operation.operands.map(({ type }, index) => interpolate(file, itemAt(operands, index), type));
  return printFailure(file, operation.result, atom(`\`${describeCall(operation, texts, escapeTemplate)}\``), suspect);
}

/** Checks what a plain operand's TypeScript type cannot promise. */
function operandChecks(file: FileScope, { operation, takesWholeNumber }: Variant, operands: readonly Code[]): string[] {
  return operands.flatMap((code, index) => {
    const type = operation.operands[index]?.type;
    if (type?.category !== "integer") return [];
    if (type.bits === 32 && !takesWholeNumber)
      return `${file.helper("require32Bits", file.builtIn("Number", code)).text};`;
    if (takesWholeNumber)
      return `${file.helper(type.bits === 64 ? "requireSafeInteger" : "require32Bits", code).text};`;
    return `${file.helper("require64Bits", code, ...(type.signed ? [] : [atom("false")])).text};`;
  });
}

export function printVariant(file: FileScope, variant: Variant, operands: readonly Code[]): Body {
  const { operation, placement, takesWholeNumber } = variant;
  const { owner, result } = operation;

  function readOperand(index: number, view: "integer" | "float"): Variable {
    const [code, type] = [itemAt(operands, index), itemAt(operation.operands, index).type];
    const isWholeNumber = takesWholeNumber && type.category === "integer";
    return isWholeNumber ? { code, isBig: false, mayBeNegativeZero: true } : readValue(code, type, view);
  }

  // The constructor is private to the class's own body.
  const wrap = (raw: Code): Code =>
    result === owner && placement !== "function" ? call(`new ${owner.name}`, raw) : wrapResult(file, result, raw);

  const body = printPlan(operation.plan, {
    file,
    readOperand,
    wrap,
    exception: (suspect) => printException(file, operation, operands, suspect),
  });
  return { ...body, statements: [...operandChecks(file, variant, operands), ...body.statements] };
}
