import type { Kind } from "../catalog/kind.ts";
import type { TupleClass, ValueClass, ValueType } from "../model/model.ts";
import type { Term } from "./terms.ts";

/** A value of several fields, such as a value with its uncertainty. */
export interface CompositeType {
  readonly category: "composite";
  readonly name: string;
  readonly fields: readonly Parameter[];
}

/** The class whose dimension is checked at run time. */
export interface DynamicType {
  readonly category: "dynamic";
  readonly name: string;
}

/** The class for random numbers. */
export interface GeneratorType {
  readonly category: "generator";
  readonly name: string;
}

/** A class's array, which holds the raw values of all its elements in one array of primitives. */
export interface ArrayType {
  readonly category: "array";
  /** `Offset.Array`. */
  readonly name: string;
  readonly element: ValueClass | TupleClass;
}

/** A type that has members. */
export type ClassType = ValueClass | CompositeType | DynamicType | GeneratorType | ArrayType;

/**
 * What every language has in some form. A `count` is a small whole number, such as a number of decimals, and `big` is
 * an integer of any size. `random` gives doubles from 0 up to 1. `storedJson` is what `fromJSON` takes.
 * A `spread` is how a value depends on its inputs.
 * A `notation` is plain, scientific or engineering. `nothing` is the result of a member that only changes something.
 */
export type PlainName =
  | "text"
  | "character"
  | "notation"
  | "flag"
  | "count"
  | "big"
  | "random"
  | "storedJson"
  | "exception"
  | "bytes"
  | "spread"
  | "nothing";

export interface PlainType {
  readonly category: "plain";
  readonly name: PlainName;
}

/** Named choices that a caller may each leave out. A language takes them as one object, or as named arguments. */
export interface OptionsType {
  readonly category: "options";
  readonly choices: readonly Parameter[];
}

export type Type =
  | ValueType
  | CompositeType
  | DynamicType
  | GeneratorType
  | ArrayType
  | PlainType
  | OptionsType
  /** An entry of a kind's enum. */
  | { readonly category: "unit"; readonly kind: Kind }
  /** A list of the language, in its order. */
  | { readonly category: "list"; readonly item: Type }
  /** A JSON object with a string under each key. */
  | { readonly category: "json"; readonly keys: readonly string[] }
  /** Any number of values, in the class's array or in one of the language's collections. */
  | { readonly category: "elements"; readonly element: ValueClass }
  | { readonly category: "optional"; readonly present: Type };

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** What a caller gets who leaves it out. */
  readonly fallback?: Term;
  /** Set where another overload lacks this parameter, and stands for this value of it. */
  readonly implied?: Term;
}

const plain = (name: PlainName): PlainType => ({ category: "plain", name });

export const plainTypes: Readonly<Record<PlainName, PlainType>> = {
  text: plain("text"),
  character: plain("character"),
  notation: plain("notation"),
  flag: plain("flag"),
  count: plain("count"),
  big: plain("big"),
  random: plain("random"),
  storedJson: plain("storedJson"),
  exception: plain("exception"),
  bytes: plain("bytes"),
  spread: plain("spread"),
  nothing: plain("nothing"),
};

export const unitTypeOf = (kind: Kind): Type => ({ category: "unit", kind });

export const optional = (present: Type): Type => ({ category: "optional", present });

export const isValueClass = (type: Type): type is ValueClass => "storage" in type;

export const isClassType = (type: Type): type is ClassType =>
  "storage" in type || ["composite", "dynamic", "generator", "array"].includes(type.category);

const arrayTypes = new WeakMap<ArrayType["element"], ArrayType>();

export function arrayTypeOf(element: ArrayType["element"]): ArrayType {
  const type = arrayTypes.get(element) ?? { category: "array", name: `${element.name}.Array`, element };
  arrayTypes.set(element, type);
  return type;
}

/** The class of each raw value in the array. */
export const rawOwnerOf = ({ element }: ArrayType): ValueClass =>
  "component" in element ? element.component : element;
