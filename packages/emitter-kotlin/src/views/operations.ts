import {
  atom,
  type Body,
  type Code,
  call,
  describeCall,
  isClass,
  itemAt,
  type Operation,
  prefix,
  type Shortcut,
  scalarTypes,
  type ValueType,
} from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { property, type ScalarCode, typed } from "../syntax/code.ts";
import { escapeText } from "../syntax/literals.ts";
import { construct, printCall, rawOf } from "./calls.ts";
import { type Declaration, declare } from "./declaration.ts";
import { interpolate, printFailure } from "./messages.ts";

const { int64, float64 } = scalarTypes;

export function hasReceiver({ form }: Operation): boolean {
  return form === "operator" || form === "method" || form === "toUnit";
}

function operandsOf(operation: Operation): Code[] {
  return operation.operands.map(({ name }, index) => atom(index === 0 && hasReceiver(operation) ? "this" : name));
}

export function parameterList(file: FileScope, operation: Operation): string {
  const parameters = operation.operands.slice(hasReceiver(operation) ? 1 : 0);
  return parameters.map(({ name, type }) => `${name}: ${file.typeName(type)}`).join(", ");
}

/** A member, or an extension if its receiver is not the class. */
export function declareOperation(file: FileScope, operation: Operation): Declaration {
  const { owner, form, name, operands, result, shortcut } = operation;
  const receiver = operands[0]?.type;
  const extended =
    hasReceiver(operation) && receiver !== undefined && receiver !== owner ? `${file.typeName(receiver)}.` : "";
  const overrides = name === "compareTo" && operands.every(({ type }) => type === owner);
  const modifiers = overrides ? "override" : form === "operator" ? "public operator" : "public";
  const signature = `${modifiers} fun ${extended}${name}(${parameterList(file, operation)}): ${file.typeName(result)}`;
  // One overload's comment serves those that only pass their operands on to it.
  const description = shortcut === undefined || shortcut.via === "value" ? operation.description : undefined;
  return declare(
    signature,
    shortcut === undefined ? printOperation(file, operation) : printShortcut(file, operation, shortcut),
    description,
  );
}

/** The operands, converted to the types that the shortcut takes. */
export function widenedOperands(
  file: FileScope,
  operation: Operation,
  { operation: target }: Shortcut,
  operands: readonly Code[],
): Code[] {
  return operands.map((code, index) => {
    const [from, to] = [operation.operands[index]?.type, target.operands[index]?.type];
    const isScalar = (type: typeof from): type is ScalarCode["type"] =>
      type?.category === "integer" || type?.category === "float";
    return isScalar(from) && isScalar(to) ? file.convert(typed(from, code), to) : code;
  });
}

function printShortcut(file: FileScope, operation: Operation, shortcut: Shortcut): Code {
  const { owner, name, result } = operation;
  const operands = operandsOf(operation);
  switch (shortcut.via) {
    case "widening": {
      const widened = widenedOperands(file, operation, shortcut, operands);
      return operation.form === "factory" ? call(name, ...widened) : printCall(shortcut.operation, widened);
    }
    case "swapping": {
      const swapped = printCall(shortcut.operation, operands.toReversed());
      return name === "compareTo" ? prefix("-", swapped) : swapped;
    }
    case "value": {
      const values = operands.map((code, index) =>
        operation.operands[index]?.type === owner ? property(code, "value") : code,
      );
      const onValues = printCall(shortcut.operation, values);
      return result === owner ? call(owner.name, onValues) : onValues;
    }
  }
}

/** A value as a plan reads it. */
export function readValue(file: FileScope, code: Code, type: ValueType, view: "integer" | "float"): ScalarCode {
  if (type.category === "float" && file.module.platform.isCommon) return file.convert(typed(type, code), float64);
  if (type.category !== "duration") return isClass(type) ? rawOf(type, code) : typed(type, code);
  return view === "integer"
    ? typed(int64, property(code, "inWholeNanoseconds"))
    : typed(float64, file.helper("nanosecondsOf", code));
}

export function printOperation(file: FileScope, operation: Operation): Body {
  const operands = operandsOf(operation);
  return printPlan(operation.plan, {
    file,
    readOperand: (index, view) =>
      readValue(file, itemAt(operands, index), itemAt(operation.operands, index).type, view),
    wrap: (raw) => construct(file, operation.result, raw),
    exception: (suspect) => printException(file, operation, operands, suspect),
  });
}

function printException(
  file: FileScope,
  operation: Operation,
  operands: readonly Code[],
  suspect: Code | undefined,
): Code {
  const { owner, result } = operation;
  const texts = operation.operands.map(({ type }, index) => interpolate(file, itemAt(operands, index), type));
  const isInsideResult =
    result === owner &&
    operation.form !== "function" &&
    (!hasReceiver(operation) || operation.operands[0]?.type === owner);
  return printFailure(file, result, atom(`"${describeCall(operation, texts, escapeText)}"`), {
    suspect,
    isInsideResult,
  });
}
