import {
  atom,
  block,
  type Code,
  type CompositeDeclaration,
  call,
  code,
  type Declaration,
  docComment,
  isFixedPoint,
  isFloatBacked,
  isValueClass,
  itemAt,
  joined,
  type Lines,
  list,
  rawOf as rawOfTerm,
  scalarTypes,
  spaced,
  type ValueDeclaration,
} from "@fixity/core/emit";
import { rawBitsForJava } from "../java/adapters.ts";
import { exposeToJava } from "../java/annotations.ts";
import type { Scope } from "../scope.ts";
import { lambda, named } from "../syntax/expressions.ts";
import { bareLiteral } from "../syntax/literals.ts";
import { scalarName, typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { arrange } from "./arrangement.ts";
import { declareArray, instanceOf, rawOf } from "./arrays.ts";
import { declareNotation } from "./data.ts";
import { declareSerializer, serializerAnnotation } from "./serializers.ts";
import { declareTuple } from "./tuples.ts";

const conversions = (rawOf: string, wrap: string): Code[] => [
  named("rawOf", lambda(rawOf)),
  named("wrap", lambda(wrap)),
];

/** A codec takes every raw value as a Long or a Double. */
function conversionsOf(scope: Scope, owner: ValueDeclaration["type"]): Code[] {
  const [own, carrier] = [scalarName(owner.storage.type), isFloatBacked(owner.storage) ? "Double" : "Long"];
  const [toCarrier, toOwn] = own === carrier ? ["", ""] : [`.to${carrier}()`, `.to${own}()`];
  return conversions(rawOf(scope, owner, "it") + toCarrier, instanceOf(scope, owner, `it${toOwn}`));
}

function declareRaw({ storage }: ValueDeclaration["type"]): Lines {
  const [doc, raw] = isFixedPoint(storage) ? ["The number of steps.", "value.raw"] : ["The same as `value`.", "value"];
  return [docComment(doc), `public val raw: ${scalarName(storage.type)} get() = ${raw}`];
}

function declareValueClass(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type, doc, field, members, notation } = declaration;
  const { name } = type;
  const placed = arrange(scope, declaration);
  const visibility = type.category === "number" ? "" : " internal constructor";
  const supertype = members.some((member) => member.name === "compareTo") ? ` : Comparable<${name}>` : "";
  const body = spaced(
    field.name === "raw" ? undefined : declareRaw(type),
    rawBitsForJava(scope, type),
    placed.class,
    placed.companion,
    declareArray(scope, declaration),
    declareNotation(scope, "internal object Notation", name, notation, conversionsOf(scope, type)),
  );
  const property = code`public val ${field.name}: ${typeName(scope, field.type)}`;
  return spaced(
    [
      docComment(...doc),
      serializerAnnotation(scope, name),
      exposeToJava(scope),
      code`@${scope.jvmAnnotation("JvmInline")}`,
      block(code`public value class ${name}${visibility}${list("(", [property], ")")}${supertype}`, body),
    ],
    placed.file,
    declareSerializer(scope, name, `${name}.Notation.jsonKeys`, `${name}.Notation.toFields(it)`),
  );
}

function declareCompositeNotation(
  scope: Scope,
  { type, notation: { runtimeClass, through } }: CompositeDeclaration,
): Lines {
  const parts = type.fields.map((field) => typeName(scope, field.type));
  const notations = parts.map((part) => ("rows" in through ? "ValueNotation" : code`${part}.Notation`));
  const own = scope.program.hasText
    ? call(code`<${joined([...parts, type.name], ", ")}>`, ...notations, `::${type.name}`)
    : call(code`<${joined(parts, ", ")}>`, ...notations);
  return spaced(
    code`internal object Notation : ${scope.helper(runtimeClass)}${own}`,
    "rows" in through
      ? declareNotation(scope, "private object ValueNotation", "Double", through, conversions("it", "it"))
      : undefined,
  );
}

/** One makes an input from an uncertainty, and the other a result from a spread. */
function declareTrackingConstructors(
  speller: Speller,
  { fields }: CompositeDeclaration["type"],
  step: number,
  check: Lines,
): Lines {
  const { scope } = speller;
  const [first = "", second = ""] = fields.map((field) => code`${field.name}: ${typeName(scope, field.type)}`);
  const given = itemAt(fields, 1);
  const raw = speller.spell(rawOfTerm({ term: "parameter", type: given.type, index: 1 }));
  const isDouble = (isValueClass(given.type) ? given.type.storage.type : given.type) === scalarTypes.float64;
  const size = bareLiteral(step, scalarTypes.float64);
  const head = code`${call("public constructor", first, second)} : ${call("super", "value", given.name, isDouble ? raw : code`${raw}.toDouble()`, size)}`;
  return spaced(
    [
      docComment("A new input, which is independent of all others until `correlateWith` says otherwise."),
      check ? block(head, check) : head,
    ],
    code`${call("internal constructor", first, code`spread: ${scope.helper("Spread")}`)} : ${call("super", "value", "spread", size)}`,
  );
}

function declareUncertainClass(scope: Scope, declaration: CompositeDeclaration): Lines {
  const { type, doc, refusal, correlation } = declaration;
  const { name, fields } = type;
  const placed = arrange(scope, declaration);
  const speller = new Speller(scope, ({ index }) => atom(itemAt(fields, index).name), type);
  const check = refusal && block(code`require(!(${speller.spell(refusal.when)}))`, speller.spell(refusal.message));
  const properties = fields.map((field) => code`public val ${field.name}: ${typeName(scope, field.type)}`);
  const start = correlation
    ? declareTrackingConstructors(speller, type, correlation.step, check)
    : check && block("init", check);
  const types = fields.map((field) => typeName(scope, field.type));
  const head = correlation
    ? code`public class ${name} : ${scope.helper("CorrelatedValue")}<${joined(types, ", ")}>`
    : list(`public data class ${name}(`, properties, ")");
  const body = spaced(start, placed.class, placed.companion, declareCompositeNotation(scope, declaration));
  const parts = fields.map((field) => `it.${field.name}`).join(", ");
  return spaced(
    [docComment(...doc), serializerAnnotation(scope, name), exposeToJava(scope), block(head, body)],
    placed.file,
    declareSerializer(scope, name, `${name}.Notation.jsonKeys`, `${name}.Notation.toFields(${parts})`),
  );
}

export function declareClass(scope: Scope, declaration: Declaration): Lines {
  if (declaration.declares === "tuple") return declareTuple(scope, declaration);
  return declaration.declares === "value"
    ? declareValueClass(scope, declaration)
    : declareUncertainClass(scope, declaration);
}
