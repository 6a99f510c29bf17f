import { code, docComment, indented, type Lines } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { stringLiteral } from "../syntax/literals.ts";

// Both are nothing unless the target's `serialization` option is on.

export const serializerNameOf = (className: string): string => `${className}Serializer`;

export function serializerAnnotation(scope: Scope, className: string): Lines {
  if (!scope.options.serialization) return undefined;
  return code`@${scope.use("kotlinx.serialization.Serializable")}(with = ${serializerNameOf(className)}::class)`;
}

/** `fields` gives the strings of `it`, under the `keys`. */
export function declareSerializer(
  scope: Scope,
  className: string,
  keys: string,
  fields: string,
  optionalKeys?: string,
): Lines {
  if (!scope.options.serialization) return undefined;
  const type = code`${scope.use("kotlinx.serialization.KSerializer")}<${className}>`;
  return [
    docComment(`Writes and reads what [${className}.toJSON] gives, with kotlinx.serialization.`),
    code`public object ${serializerNameOf(className)} : ${type} by ${scope.helper("FieldSerializer")}(`,
    indented(
      code`serialName = ${stringLiteral(`${scope.program.module.packageName}.${className}`)},`,
      `keys = ${keys},`,
      `toFields = { ${fields} },`,
      `fromJson = { ${className}.fromJSON(it) },`,
      optionalKeys && `optionalKeys = ${optionalKeys},`,
    ),
    ")",
  ];
}
