import type { Kind } from "../catalog/kind.ts";
import type { Unit } from "../catalog/unit.ts";
import type { ValueClass, ValueType } from "../model/model.ts";
import { itemAt } from "../numeric/lists.ts";
import { type IntegerType, type Scalar, type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import type { Comparison, Routine } from "../plan/plan.ts";
import type { Callee } from "./program.ts";
import {
  type CompositeType,
  isValueClass,
  type Parameter,
  plainTypes,
  rawOwnerOf,
  type Type,
  unitTypeOf,
} from "./types.ts";

export type Operator =
  Comparison | "add" | "subtract" | "multiply" | "divide" | "remainder" | "and" | "or" | "xor" | "shiftRight";

interface NumberTerm {
  readonly term: "number";
  readonly value: Scalar;
  /** Set if it is an end of this type's range, and may be written by that name, as `Int.MAX_VALUE`. */
  readonly limitOf?: IntegerType;
}

/** An expression in no language. docs/writing-an-emitter.md says how to spell each. */
export type Term = { readonly type: Type } & (
  | NumberTerm
  /** A text, a character, a flag, or the absence of an optional value. */
  | { readonly term: "literal"; readonly value: string | boolean | null }
  | { readonly term: "unit"; readonly kind: Kind; readonly unit: Unit }
  /** By its place among the member's parameters. */
  | { readonly term: "parameter"; readonly index: number }
  | { readonly term: "local"; readonly name: string }
  | { readonly term: "field"; readonly of: Term; readonly name: string }
  /** The raw value of an instance, and the instance of a raw value that is known to be in range. */
  | { readonly term: "raw"; readonly of: Term; readonly owner: ValueClass }
  | { readonly term: "wrap"; readonly raw: Term; readonly owner: ValueClass }
  | { readonly term: "construct"; readonly fields: readonly Term[]; readonly owner: ValueClass | CompositeType }
  /** One raw value of an array. A tuple's components follow each other there. */
  | { readonly term: "element"; readonly array: Term; readonly index: Term }
  /** To another type of number. An integer type keeps the low bits. */
  | { readonly term: "convert"; readonly operand: Term }
  | { readonly term: "negate" | "not"; readonly operand: Term }
  /** Both sides have one type, apart from the count of a shift. */
  | { readonly term: "binary"; readonly left: Term; readonly operator: Operator; readonly right: Term }
  | { readonly term: "select"; readonly condition: Term; readonly whenTrue: Term; readonly whenFalse: Term }
  | { readonly term: "call"; readonly callee: Callee; readonly operands: readonly Term[] }
  /**
   * A function of the language, or else of the target's run-time library. `labels` name the last operands, where they
   * follow some that are left out. Without `operands`, it is the function itself.
   */
  | {
      readonly term: "helper";
      readonly name: string;
      readonly operands: readonly Term[] | undefined;
      readonly labels?: readonly string[];
    }
  | { readonly term: "routine"; readonly routine: Routine; readonly operands: readonly Term[] }
  /** A method of the run-time object that reads and writes the `owner`. */
  | {
      readonly term: "notation";
      readonly owner: ValueClass | CompositeType;
      readonly method: string;
      /** Set if it is no method, but a function of the run-time library that takes the object first. */
      readonly isHelper?: boolean;
      readonly operands: readonly Term[];
    }
  /** What `attempt` gives, or nothing if it meets a text that cannot be read. */
  | { readonly term: "orNull"; readonly attempt: Term }
  /** A text, in which each term stands as the language prints it. */
  | { readonly term: "message"; readonly parts: readonly (string | Term)[] }
);

/** One addend of each element, which `addUp` sums in a variable of that name. */
export interface Counter {
  readonly name: string;
  readonly addend: Term;
}

export type Statement =
  | { readonly statement: "define"; readonly name: string; readonly value: Term }
  | { readonly statement: "if"; readonly condition: Term; readonly statements: readonly Statement[] }
  /** `run` is for a term that gives nothing. */
  | { readonly statement: "return" | "throw" | "run"; readonly value: Term }
  | { readonly statement: "store"; readonly element: Term; readonly value: Term }
  /** Runs the statements with a local of that name at 0, `stride`, twice that and so on, while it is below `end`. */
  | {
      readonly statement: "loop";
      readonly name: string;
      readonly end: Term;
      readonly stride: number;
      readonly statements: readonly Statement[];
    }
  /** Returns the value of the case that has this `unit`. */
  | {
      readonly statement: "byUnit";
      readonly unit: Term;
      readonly cases: readonly (readonly [unit: Term, value: Term])[];
    }
  /** A loop over the elements of a sum. Each addend reads the element's raw value as the first parameter. */
  | { readonly statement: "addUp"; readonly counters: readonly Counter[] };

const { flag } = plainTypes;

const conditionOperators: ReadonlySet<Operator> = new Set([
  "less",
  "lessOrEqual",
  "greater",
  "greaterOrEqual",
  "equal",
  "notEqual",
]);

export const number = (value: Scalar, type: Type): Term => ({ term: "number", type, value });

export const double = (value: number): Term => number(value, scalarTypes.float64);

export const text = (value: string): Term => ({ term: "literal", type: plainTypes.text, value });

export const entry = (kind: Kind, unit: Unit): Term => ({ term: "unit", type: unitTypeOf(kind), kind, unit });

export const parameter = (index: number, type: Type): Term => ({ term: "parameter", type, index });

export const parametersOf = (parameters: readonly Pick<Parameter, "type">[]): Term[] =>
  parameters.map(({ type }, index) => parameter(index, type));

export const local = (name: string, type: Type): Term => ({ term: "local", type, name });

export function field(of: Term, index: number): Term {
  if (of.type.category !== "composite") throw new Error("Only a composite value has numbered fields");
  const { name, type } = itemAt(of.type.fields, index);
  return { term: "field", type, of, name };
}

/** A plain number is its own raw value. */
export function rawOf(of: Term): Term {
  return isValueClass(of.type) ? { term: "raw", type: of.type.storage.type, of, owner: of.type } : of;
}

/** Turns what a plan gives into the type. */
export function wrap(type: ValueType, raw: Term): Term {
  if (type.category === "duration") return helper("durationOf", type, raw);
  return isValueClass(type) ? { term: "wrap", type, raw, owner: type } : raw;
}

export function construct(owner: ValueClass | CompositeType, ...fields: readonly Term[]): Term {
  return { term: "construct", type: owner, fields, owner };
}

export function convert(operand: Term, type: Type): Term {
  if (operand.type === type) return operand;
  // A float that was only widened comes back whole.
  const isRoundTrip = operand.term === "convert" && type === scalarTypes.float32 && operand.operand.type === type;
  return isRoundTrip ? operand.operand : { term: "convert", type, operand };
}

/** Converts a plain number to a wider type, and leaves all else. */
export function widen(operand: Term, type: Type): Term {
  return isScalarType(operand.type) && isScalarType(type) ? convert(operand, type) : operand;
}

export const isScalarType = (type: Type): type is ScalarType =>
  type.category === "integer" || type.category === "float";

export const negate = (operand: Term): Term => ({ term: "negate", type: operand.type, operand });

export const not = (operand: Term): Term => ({ term: "not", type: flag, operand });

export function binary(left: Term, operator: Operator, right: Term): Term {
  return { term: "binary", type: conditionOperators.has(operator) ? flag : left.type, left, operator, right };
}

export function select(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  return { term: "select", type: whenTrue.type, condition, whenTrue, whenFalse };
}

export function call(callee: Callee, ...operands: readonly Term[]): Term {
  return { term: "call", type: callee.result, callee, operands };
}

export function helper(name: string, type: Type, ...operands: readonly Term[]): Term {
  return { term: "helper", type, name, operands };
}

export function routineCall(routine: Routine, operands: readonly Term[]): Term {
  return { term: "routine", type: scalarTypes.float64, routine, operands };
}

export const message = (parts: readonly (string | Term)[]): Term => ({ term: "message", type: plainTypes.text, parts });

export const count = (value: number): Term => number(value, plainTypes.count);

export function element(array: Term, index: Term): Term {
  if (array.type.category !== "array") throw new Error("Only an array has elements");
  return { term: "element", type: rawOwnerOf(array.type).storage.type, array, index };
}

export const running = (name: string, ...operands: readonly Term[]): Statement => ({
  statement: "run",
  value: helper(name, plainTypes.nothing, ...operands),
});

export const throwingIf = (condition: Term, value: Term): Statement => ({
  statement: "if",
  condition,
  statements: [{ statement: "throw", value }],
});

export const returning = (value: Term): Statement => ({ statement: "return", value });
