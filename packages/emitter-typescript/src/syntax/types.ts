import type { ScalarType } from "@fixity/core";
import { atom, type Code, code, joined, pascalCase, type Type } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";

/** Whether values of the type are `bigint`s. */
export function isBig(type: Type): boolean {
  return type.category === "integer" ? type.bits === 64 : type.category === "plain" && type.name === "big";
}

export const primitiveName = (type: Type): string => (isBig(type) ? "bigint" : "number");

/** In the primitives style, the type that a cast between a raw value and its opaque type goes through. */
export const rawTypeName = (scope: Scope, type: Type): Code => scope.helper(isBig(type) ? "BigRaw" : "Raw");

export const typedArrayName = (type: ScalarType): string => `${isBig(type) ? "Big" : ""}${pascalCase(type.name)}Array`;

const plainNames = {
  text: "string",
  character: "string",
  notation: '"plain" | "scientific" | "engineering"',
  flag: "boolean",
  count: "number",
  big: "bigint",
  random: "() => number",
  storedJson: "unknown",
  bytes: "Uint8Array",
  nothing: "void",
} as const;

export function typeName(scope: Scope, type: Type): Code {
  switch (type.category) {
    case "integer":
    case "float":
      return atom(primitiveName(type));
    case "number":
    case "quantity":
    case "angle":
    case "point":
    case "composite":
    case "generator":
    case "dynamic": {
      const owner = scope.asFunctions(type);
      return owner === undefined ? scope.type(type.name) : scope.memberOf(owner, type.name, true);
    }
    case "array": {
      const owner = scope.asFunctions(type.element);
      if (owner === undefined) return code`${scope.type(type.element.name)}.Array`;
      return scope.place === "tests" ? code`${scope.value(owner.name)}.Array` : scope.memberOf(owner, "Array", true);
    }
    case "duration":
      return scope.type("Duration");
    case "unit":
      return scope.type(type.kind.enumName);
    case "json":
      return atom(`{ ${type.keys.map((key) => `${key}: string`).join("; ")} }`);
    case "optional":
      return code`${typeName(scope, type.present)} | null`;
    case "plain":
      if (type.name === "spread") return scope.helper("Spread");
      return type.name === "exception" ? scope.type("FixedPointException") : atom(plainNames[type.name]);
    case "list":
      return code`readonly ${typeName(scope, type.item)}[]`;
    case "elements":
      return code`Iterable<${typeName(scope, type.element)}>`;
    case "options": {
      const unit = type.choices.find(({ name }) => name === "unit")?.type;
      if (unit?.category !== "optional") return scope.helper("NumberFormatOptions");
      return code`${scope.helper("FormatOptions")}<${typeName(scope, unit.present)}>`;
    }
  }
}

export function union(types: readonly Code[]): Code {
  return joined([...new Map(types.map((type) => [type.text, type])).values()], " | ");
}
