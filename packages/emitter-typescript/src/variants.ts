import { type Callee, isValueClass, type Machine, type Parameter, type Type } from "@fixity/core/emit";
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

export function machineFor(takesWholeDoubles: boolean): Machine {
  const integers = { kind: "big", prefersDoubles: true, takesWholeDoubles, trapsBigDivision: true } as const;
  return { integers, hasSingleFloats: false, trapsDivisionByZero: false };
}

/** An instance method has the first operand as `this`. */
export function placementOf({ role, owner, parameters }: Callee): "instance" | "static" | "function" {
  if (role === "extension") return "function";
  const isOwn = parameters[0]?.type === owner && role !== "factory";
  return isOwn && (role !== "function" || parameters.length === 1) ? "instance" : "static";
}

/** Those that are not `this`. */
export const ownParametersOf = (callee: Callee): readonly Parameter[] =>
  placementOf(callee) === "instance" ? callee.parameters.slice(1) : callee.parameters;

/** Whether each form of a member takes a whole `number` for its integer operand. */
export function formsOf({ name, role, owner, parameters, hasWiderTwin }: Callee, style: Style): boolean[] {
  if (hasWiderTwin) return [];
  const integer = parameters.map(({ type }) => type).find((type) => type.category === "integer");
  if (integer === undefined) return [false];
  const isFunction = style === "primitives" && isValueClass(owner);
  if (integer.bits < 64) return isFunction ? [true] : [true, false];
  const scales = (name === "times" || name === "div") && parameters[0]?.type === owner && isValueClass(owner);
  return role === "operator" && integer.signed && (isFunction || scales) ? [false, true] : [false];
}

/** The primitive that a variant takes for a plain number. */
export function primitiveOf(type: Type, { takesWholeNumber }: Form): "bigint" | "number" | undefined {
  if (type.category === "integer") return takesWholeNumber ? "number" : "bigint";
  return type.category === "float" ? "number" : undefined;
}
