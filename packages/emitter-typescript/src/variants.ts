import {
  type Callee,
  type ClassType,
  isTuple,
  isValueClass,
  type Machine,
  type Parameter,
  type Type,
} from "@fixity/core/emit";
import type { Style } from "./options.ts";

export interface Form {
  /** Whether its integer operand is a whole `number`, and not a `bigint`. */
  readonly takesWholeNumber: boolean;
}

/** A member as TypeScript offers it, where a `number` is a double and a `bigint` a 64-bit integer. */
export interface Variant<Offered extends Callee = Callee> extends Form {
  readonly member: Offered;
  readonly name: string;
}

/** With `takesWholeDoubles`, a 64-bit integer operand arrives as a whole `number`. */
export function machineFor(takesWholeDoubles: boolean): Machine {
  const integers = { representation: "big", prefersDoubles: true, takesWholeDoubles, trapsBigDivision: true } as const;
  return { integers, hasSingleFloats: false, trapsDivisionByZero: false };
}

/** An instance method has the first operand as `this`. */
export function placementOf({ role, owner, parameters }: Callee): "instance" | "static" | "function" {
  if (role === "extension") return "function";
  const isOwn = parameters[0]?.type === owner && role !== "factory";
  return isOwn && (role !== "function" || parameters.length === 1) ? "instance" : "static";
}

/** The parameters other than `this`. */
export const ownParametersOf = (callee: Callee): readonly Parameter[] =>
  placementOf(callee) === "instance" ? callee.parameters.slice(1) : callee.parameters;

/** The class that a member's file is named after. */
export const fileOwnerOf = ({ owner }: Pick<Callee, "owner">): ClassType =>
  owner.category === "array" ? owner.element : owner;

/** In the primitives style, the index exports an extension of a plain `number` by its own name, as in `kg(5)`. */
export const isInIndex = ({ role, parameters }: Callee): boolean =>
  role === "extension" && parameters[0]?.type.category === "float";

/** Under `lockstep`, a `number` is an integer wherever no overload takes it as a double. */
export function takesNumberAsInteger({ name, role, owner }: Callee): boolean {
  const scalar = isTuple(owner) ? owner.component : owner;
  return isValueClass(scalar) && scalar.surroundings.isLockstep && (role === "operator" || name === "atan2");
}

/** Whether a whole `number` has a name of its own in the class style, as in `timesInt`. */
export function scalesByInteger({ name, role, owner, parameters }: Callee): boolean {
  const isOwn = parameters[0]?.type === owner && (isValueClass(owner) || isTuple(owner));
  return role === "operator" && (name === "times" || name === "div") && isOwn;
}

/** The `takesWholeNumber` of each form of a member. `[false, true]` gives one for a `bigint` and one for a `number`. */
export function formsOf(callee: Callee, style: Style): boolean[] {
  const { role, owner, parameters, hasWiderTwin } = callee;
  if (hasWiderTwin) return [];
  const integer = parameters.map(({ type }) => type).find((type) => type.category === "integer");
  if (integer === undefined) return [false];
  const isFunction = style === "primitives" && (isValueClass(owner) || isTuple(owner));
  if (integer.bits < 64) return isFunction ? [true] : [true, false];
  const hasWholeForm = (role === "operator" && isFunction) || scalesByInteger(callee) || takesNumberAsInteger(callee);
  return integer.signed && hasWholeForm ? [false, true] : [false];
}

/** The primitive that a variant takes for a plain number. */
export function primitiveOf(type: Type, { takesWholeNumber }: Form): "bigint" | "number" | undefined {
  if (type.category === "integer") return takesWholeNumber ? "number" : "bigint";
  return type.category === "float" ? "number" : undefined;
}
