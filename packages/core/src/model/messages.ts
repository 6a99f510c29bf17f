import { configNameOf } from "../config/schema.ts";
import { itemAt } from "../numeric/lists.ts";
import { describeRange } from "./descriptions.ts";
import { isClass, numberClassOf, type Operation, type ValueType } from "./model.ts";

// The message of a `FixedPointException` is `<type> cannot hold <what was computed>: <reason>`, in every target.

const operatorSymbols: Readonly<Record<string, string>> = {
  plus: "+",
  minus: "-",
  unaryMinus: "-",
  times: "*",
  div: "/",
  rem: "%",
  compareTo: "<",
};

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

/** The symbol of an operator, with `<` for all comparisons. Any other name stays. */
export const symbolOfOperator = (name: string): string => operatorSymbols[name] ?? name;

/** As much of an operation, on scalars or on tuples, as its message needs. */
interface DescribedCall extends Pick<Operation, "name">, Partial<Pick<Operation, "unit" | "shortcut">> {
  readonly form: Operation["form"] | "property";
  readonly owner: { readonly name: string };
  readonly operands: readonly { readonly type: { readonly category: string } }[];
}

/** The message for operands that break a precondition, around what was computed. */
export function describeRefusalParts<Part>(computed: readonly Part[], reason: string): (string | Part)[] {
  return ["Cannot compute ", ...computed, `: ${reason}`];
}

/** What was computed, around its operands: `2 m * 3`. */
export function describeCallParts<Operand>(
  operation: DescribedCall,
  operands: readonly Operand[],
): (string | Operand)[] {
  const { owner, form, name, unit, shortcut } = operation;
  // The operation that it may be forwarded to must give the same message.
  if (shortcut?.via === "swapping") return describeCallParts(shortcut.operation, operands.toReversed());
  const listed = (items: readonly Operand[]): (string | Operand)[] =>
    items.flatMap((item, index) => (index === 0 ? [item] : [", ", item]));
  const [first, rest] = [itemAt(operands, 0), operands.slice(1)];
  if (unit !== undefined) return [first, ` ${unit.symbol}`];
  if (form === "operator")
    return rest.length === 0 ? ["-(", first, ")"] : [first, ` ${symbolOfOperator(name)} `, ...rest];
  // The text of a tuple has parentheses of its own.
  const receiver = operation.operands[0]?.type.category === "composite" ? [first] : ["(", first, ")"];
  if (form === "property") return [...receiver, `.${name}`];
  if (form === "method") return [...receiver, `.${name}(`, ...listed(rest), ")"];
  return [`${form === "factory" ? `${owner.name}.` : ""}${name}(`, ...listed(operands), ")"];
}

/** The same where the uncertainty of a result fails. */
export function describeUncertainCallParts<Operand>(
  base: DescribedCall,
  operands: readonly Operand[],
): (string | Operand)[] {
  const grouped = operands.map((operand) => (base.form === "operator" ? ["(", operand, ")"] : [operand]));
  const parts = describeCallParts(base, grouped).flatMap((part) => (typeof part === "string" ? [part] : part));
  return ["the uncertainty of ", ...parts];
}

export const reversedRangeReason = "its low end is above its high end";
