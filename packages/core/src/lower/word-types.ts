import { bitLength } from "../numeric/integers.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { number, type Term } from "../program/terms.ts";

/** The type in which a machine does arithmetic on a value of this type. */
export function promoted(type: IntegerType): IntegerType {
  return type.bits >= 32 ? type : type.signed ? scalarTypes.int32 : scalarTypes.uint32;
}

export function integerTypeOf({ type }: Term): IntegerType {
  if (type.category !== "integer") throw new Error(`A plan reads a ${type.category} as an integer`);
  return type;
}

/** The count of the shift that divides by a power of two. */
export const exponentOf = (power: bigint): Term => number(BigInt(bitLength(power) - 1), scalarTypes.int32);
