import { isClass, type Operation, type ValueType } from "./model.ts";

/** An operation as people write it, in no target's syntax. */
export interface Signature {
  /** `+`, `-`, `*`, `/`, `%`, `<` for all comparisons, or the name of a method or a function. */
  readonly name: string;
  /** Class names, `Duration`, `number` for any plain number, or `integer` for a whole one. */
  readonly operands: readonly string[];
  readonly result: string;
}

export interface Signatures {
  /** Between kinds. */
  readonly relations: readonly Signature[];
  readonly operators: readonly Signature[];
  /** The names of the other operations. */
  readonly functions: readonly string[];
}

const symbols: Readonly<Record<string, string>> = {
  plus: "+",
  minus: "-",
  unaryMinus: "-",
  times: "*",
  div: "/",
  rem: "%",
  compareTo: "<",
};

export const symbolOfOperator = (name: string): string => symbols[name] ?? name;

export function plainNameOf(type: ValueType): string {
  return isClass(type) ? type.name : { duration: "Duration", float: "number", integer: "integer" }[type.category];
}

/** An operation, with the names to show for its types. */
export interface NamedOperation extends Omit<Signature, "name"> {
  readonly base: Operation;
}

/** Overloads that differ only in the type of a plain number count as one. */
export function signaturesOf(operations: readonly NamedOperation[]): Signatures {
  const relations = new Map<string, Signature>();
  const operators = new Map<string, Signature>();
  const functions = new Set<string>();
  for (const { base, operands, result } of operations) {
    const name = base.form === "operator" ? symbolOfOperator(base.name) : base.name;
    const list = base.relation !== undefined ? relations : base.form === "operator" ? operators : undefined;
    const key = `${name} ${operands.map((operand) => (operand === "integer" ? "number" : operand))}`;
    if (list === undefined) functions.add(name);
    else if (!list.get(key)?.operands.includes("number")) {
      list.set(key, { name, operands, result: name === "<" ? "boolean" : result });
    }
  }
  return { relations: [...relations.values()], operators: [...operators.values()], functions: [...functions] };
}
