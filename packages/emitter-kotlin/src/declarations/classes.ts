import {
  atom,
  block,
  type Code,
  type CompositeDeclaration,
  code,
  type Declaration,
  docComment,
  groupBy,
  itemAt,
  type Lines,
  list,
  type Member,
  paragraphs,
  spaced,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { lambda, named } from "../syntax/expressions.ts";
import { scalarName, typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { declareArray, declareCollectionSums, instanceOf, rawOf } from "./arrays.ts";
import { declareNotation } from "./data.ts";
import { declareMember, type Placement, placementOf } from "./members.ts";
import { declareSerializer, serializerAnnotation } from "./serializers.ts";

/** The members in each place, in groups: the constants, and the overloads of each name. */
function arrange(scope: Scope, { type, members }: Declaration): Record<Placement, Lines> {
  const byPlacement = groupBy(members, placementOf);
  const declare = (member: Member, placement: Placement): Lines[] =>
    member.role === "sum" && "storage" in type
      ? declareCollectionSums(scope, type, member)
      : [declareMember(scope, member, placement)];
  const linesIn = (placement: Placement): Lines => {
    const groups = groupBy(byPlacement.get(placement) ?? [], ({ role, name }) => (role === "constant" ? role : name));
    if (groups.size === 0) return undefined;
    return paragraphs(Array.from(groups.values(), (group) => group.flatMap((member) => declare(member, placement))));
  };
  const companion = linesIn("companion");
  return {
    class: linesIn("class"),
    companion: companion && block("public companion object", companion),
    file: linesIn("file"),
  };
}

const conversions = (rawOf: string, wrap: string): Code[] => [
  named("rawOf", lambda(rawOf)),
  named("wrap", lambda(wrap)),
];

/** A codec takes every raw value as a Long or a Double. */
function conversionsOf(scope: Scope, owner: ValueDeclaration["type"]): Code[] {
  const [own, carrier] = [scalarName(owner.storage.type), owner.storage.kind === "float" ? "Double" : "Long"];
  const [toCarrier, toOwn] = own === carrier ? ["", ""] : [`.to${carrier}()`, `.to${own}()`];
  return conversions(rawOf(scope, owner, "it") + toCarrier, instanceOf(scope, owner, `it${toOwn}`));
}

function declareValueClass(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type, doc, field, members, notation } = declaration;
  const { name } = type;
  const placed = arrange(scope, declaration);
  const visibility = type.category === "number" ? "" : " internal constructor";
  const supertype = members.some((member) => member.name === "compareTo") ? ` : Comparable<${name}>` : "";
  const body = spaced(
    placed.class,
    placed.companion,
    declareArray(
      scope,
      type,
      members.find(({ role }) => role === "sum"),
    ),
    declareNotation(scope, "internal object Notation", name, notation, conversionsOf(scope, type)),
  );
  const property = code`public val ${field.name}: ${typeName(scope, field.type)}`;
  return spaced(
    [
      docComment(...doc),
      serializerAnnotation(scope, name),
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
  const [part, inner] = "rows" in through ? ["Double", "ValueNotation"] : [through.name, `${through.name}.Notation`];
  const own = scope.program.hasText ? `<${part}, ${type.name}>(${inner}, ::${type.name})` : `<${part}>(${inner})`;
  return spaced(
    code`internal object Notation : ${scope.helper(runtimeClass)}${own}`,
    "rows" in through
      ? declareNotation(scope, `private object ${inner}`, part, through, conversions("it", "it"))
      : undefined,
  );
}

function declareDataClass(scope: Scope, declaration: CompositeDeclaration): Lines {
  const { type, doc, refusal } = declaration;
  const { name, fields } = type;
  const placed = arrange(scope, declaration);
  const speller = new Speller(scope, ({ index }) => atom(itemAt(fields, index).name), type);
  const check =
    refusal && block("init", block(code`require(!(${speller.spell(refusal.when)}))`, speller.spell(refusal.message)));
  const properties = fields.map((field) => code`public val ${field.name}: ${typeName(scope, field.type)}`);
  const body = spaced(check, placed.class, placed.companion, declareCompositeNotation(scope, declaration));
  const parts = fields.map((field) => `it.${field.name}`).join(", ");
  return spaced(
    [
      docComment(...doc),
      serializerAnnotation(scope, name),
      block(list(`public data class ${name}(`, properties, ")"), body),
    ],
    placed.file,
    declareSerializer(scope, name, `${name}.Notation.jsonKeys`, `${name}.Notation.toFields(${parts})`),
  );
}

export function declareClass(scope: Scope, declaration: Declaration): Lines {
  return declaration.declares === "value"
    ? declareValueClass(scope, declaration)
    : declareDataClass(scope, declaration);
}
