import {
  atom,
  type Code,
  code,
  isTuple,
  isValueClass,
  type Piece,
  type PlainName,
  type ScalarType,
  type TupleClass,
  type Type,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";

const scalarNames: Readonly<Record<ScalarType["name"], string>> = {
  int8: "Byte",
  uint8: "UByte",
  int16: "Short",
  uint16: "UShort",
  int32: "Int",
  uint32: "UInt",
  int64: "Long",
  uint64: "ULong",
  float32: "Float",
  float64: "Double",
};

export const scalarName = (type: ScalarType): string => scalarNames[type.name];

/** Two components of up to 32 bits share one Long, so that the class is a value class, and never allocates. */
export const isPacked = ({ fields, component }: TupleClass): boolean =>
  fields.length === 2 && component.storage.type.bits <= 32;

/** Whether the type is a value class in Kotlin, which the JVM knows by its raw value alone. */
export function isInline(type: Type): boolean {
  if (type.category === "optional") return isInline(type.present);
  if (type.category === "integer") return !type.signed;
  if (type.category === "composite") return isTuple(type) && isPacked(type);
  return isValueClass(type) || type.category === "array" || type.category === "duration";
}

const plainNames: Readonly<Partial<Record<PlainName, string>>> = {
  text: "String",
  character: "Char",
  flag: "Boolean",
  count: "Int",
  storedJson: "String",
  exception: "FixedPointException",
  bytes: "ByteArray",
};

export function typeName(scope: Scope, type: Type): Piece {
  switch (type.category) {
    case "integer":
    case "float":
      return scalarName(type);
    case "number":
    case "quantity":
    case "angle":
    case "point":
    case "composite":
    case "dynamic":
    case "generator":
    case "array":
      return type.name;
    case "duration":
      return scope.use("kotlin.time.Duration");
    case "unit":
      return type.kind.enumName;
    case "json":
      return "String";
    case "optional":
      return code`${typeName(scope, type.present)}?`;
    case "plain": {
      if (type.name === "nothing") return scope.classNames.has("Unit") ? "kotlin.Unit" : "Unit";
      if (type.name === "spread") return scope.helper("Spread");
      if (type.name === "notation") return scope.helper("NumberNotation");
      const name: Code | string | undefined =
        type.name === "random" ? scope.use("kotlin.random.Random") : plainNames[type.name];
      if (name === undefined) throw new Error(`Kotlin's output has no type for ${type.name}`);
      return name;
    }
    case "list":
      return code`List<${typeName(scope, type.item)}>`;
    case "elements":
      return atom(`Iterable<${type.element.name}>`);
    case "options":
      throw new Error("Options are parameters of their own");
  }
}
