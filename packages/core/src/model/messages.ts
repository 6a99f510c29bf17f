import { configNameOf } from "../config/schema.ts";
import { itemAt } from "../numeric/lists.ts";
import { describeRange } from "./descriptions.ts";
import { isClass, numberClassOf, type Operation, type ValueType } from "./model.ts";
import { symbolOfOperator } from "./signatures.ts";

// The message of a `FixedPointException` is `<type> cannot hold <what was computed>: <reason>`, in every target.

export interface FailureWords {
  readonly type: string;
  /** The reason, unless a NaN is the cause. */
  readonly outOfRange: string;
  readonly notANumber: string;
}

export function failureWordsOf(result: ValueType): FailureWords {
  const type = isClass(result) ? result.name : result.category === "duration" ? "Duration" : configNameOf(result);
  const keyOwner = result.category === "angle" ? result : numberClassOf(result);
  const remedy = keyOwner === undefined ? "" : `. Give ${keyOwner.name} "nan": "zero" in the config to get 0 instead`;
  return { type, outOfRange: `its range is ${describeRange(result)}`, notANumber: `it is NaN (not a number)${remedy}` };
}

/**
 * What was computed, from the text of each operand: `2 m * 3`. An emitter passes its interpolations as those, and the
 * way to `escapeText` in its strings.
 */
export function describeCall(
  { owner, form, name, unit, shortcut }: Operation,
  operands: readonly string[],
  escapeText: (text: string) => string = (text) => text,
): string {
  // The operation that it may be forwarded to must give the same message.
  if (shortcut?.via === "swapping") return describeCall(shortcut.operation, operands.toReversed(), escapeText);
  const [first, rest] = [itemAt(operands, 0), operands.slice(1).join(", ")];
  if (unit !== undefined) return `${first} ${escapeText(unit.symbol)}`;
  if (form === "operator") return rest === "" ? `-(${first})` : `${first} ${symbolOfOperator(name)} ${rest}`;
  if (form === "method") return `(${first}).${name}(${rest})`;
  return `${form === "factory" ? `${owner.name}.` : ""}${name}(${operands.join(", ")})`;
}

/** The same where the uncertainty of a result fails. */
export function describeUncertainCall(base: Operation, operands: readonly string[]): string {
  const grouped = base.form === "operator" ? operands.map((operand) => `(${operand})`) : operands;
  return `the uncertainty of ${describeCall(base, grouped)}`;
}
