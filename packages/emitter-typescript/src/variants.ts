import { type Callee, isValueClass, type Machine, type Parameter, type Type } from "@fixity/core/emit";

/** A member as TypeScript offers it, where a `number` is a double and a `bigint` a 64-bit integer. */
export interface Variant<Offered extends Callee = Callee> {
  readonly member: Offered;
  readonly name: string;
  /** Whether its integer operand is a whole `number`, and not a `bigint`. */
  readonly takesWholeNumber: boolean;
}

export function machineFor(takesWholeDoubles: boolean): Machine {
  const integers = { kind: "big", prefersDoubles: true, takesWholeDoubles } as const;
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

export function variantsOf<Offered extends Callee>(member: Offered): Variant<Offered>[] {
  const { name, role, owner, parameters } = member;
  if (member.hasWiderTwin) return [];
  const variant = { member, name, takesWholeNumber: false };
  const integer = parameters.map(({ type }) => type).find((type) => type.category === "integer");
  if (integer === undefined) return [variant];
  if (integer.bits < 64) return [{ ...variant, takesWholeNumber: true }, variant];
  const scales = role === "operator" && (name === "times" || name === "div") && parameters[0]?.type === owner;
  return scales && isValueClass(owner) ? [variant, { member, name: `${name}Int`, takesWholeNumber: true }] : [variant];
}

/** The primitive that a variant takes for a plain number. */
export function primitiveOf(type: Type, { takesWholeNumber }: Variant): "bigint" | "number" | undefined {
  if (type.category === "integer") return takesWholeNumber ? "number" : "bigint";
  return type.category === "float" ? "number" : undefined;
}
