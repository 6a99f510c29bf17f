import {
  atom,
  block,
  call,
  code,
  docComment,
  guarded,
  isFloatBacked,
  isValueClass,
  type Lines,
  spaced,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { method } from "../syntax/expressions.ts";
import { isBig, primitiveName, typeName } from "../syntax/types.ts";
import { returning } from "../terms/statements.ts";
import { declareArray, declareSum, namingOfArray } from "./arrays.ts";
import { arrange, brand, declareRawJson, declareValueOf, printsAsText } from "./class-members.ts";
import { docOfCompare, docOfRaw, isOrdered } from "./members.ts";
import { declareNotation } from "./notations.ts";
import { checkOfRaw } from "./operand-checks.ts";

function declareRaw(scope: Scope, type: ValueDeclaration["type"], doc: string | undefined): Lines {
  const { guard, valid } = checkOfRaw(scope, type);
  const signature = `static raw(raw: ${primitiveName(type.storage.type)}): ${type.name}`;
  return [docComment(doc), block(signature, [guard, returning(call(`new ${type.name}`, valid))])];
}

function declareCompare(scope: Scope, name: string): Lines {
  const refusal = code`throw ${scope.helper("wrongOperand")}("${name}.compare", a, b);`;
  const guard = guarded(atom(`a?.constructor !== ${name} || b?.constructor !== ${name}`), [refusal]);
  return [docOfCompare, block(`static compare(a: ${name}, b: ${name}): number`, [guard, "return a.compareTo(b);"])];
}

export function declareValueClass(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type, doc, field } = declaration;
  const { name, storage } = type;
  const [rawType, array] = [primitiveName(storage.type), namingOfArray(type)];
  const sumMember = declaration.members.find(({ role }) => role === "sum");
  const sum = sumMember && declareSum(scope, type, sumMember);
  const { members, internals, functions } = arrange(scope, declaration, (member) => {
    if (member === sumMember) return sum?.member;
    return member.role === "factory" && member.name === "raw" ? declareRaw(scope, type, member.doc) : undefined;
  });
  const value = isValueClass(field.type)
    ? method(scope.value(field.type.name), "ofValidRaw", "this.raw")
    : atom("this.raw");
  const isSame = isFloatBacked(storage)
    ? `${scope.global("Object")}.is(this.raw, other.raw)`
    : "this.raw === other.raw";
  const body = spaced(
    field.name === "raw"
      ? undefined
      : [docComment(field.doc), block(code`get ${field.name}(): ${typeName(scope, field.type)}`, returning(value))],
    ...members,
    block(`equals(other: ${name}): boolean`, `return other instanceof ${name} && ${isSame};`),
    isOrdered(declaration) ? declareCompare(scope, name) : undefined,
    declareRawJson(scope, isBig(storage.type) ? ["raw"] : []),
    declareValueOf(scope, type),
    array.member,
    block(`private constructor(raw: ${rawType})`, `(this as { raw: ${rawType} }).raw = raw;`),
    [
      docComment("@internal As `raw`, without its check."),
      block(`static ofValidRaw(raw: ${rawType}): ${name}`, `return new ${name}(raw);`),
    ],
    ...internals,
    declareNotation(scope, declaration, "static readonly"),
    printsAsText(scope, name),
    brand,
  );
  return spaced(
    [docComment(...doc), block(`export class ${name}`, body)],
    [
      "// As a field of the class, it would first be set to `undefined`, which slows every operation.",
      block(`export interface ${name}`, [docOfRaw(type), `readonly raw: ${rawType};`]),
    ],
    ...functions,
    array.namespace,
    declareArray(scope, declaration, sumMember),
    sum?.helper,
  );
}
