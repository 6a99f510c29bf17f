import {
  atom,
  block,
  type CompositeDeclaration,
  call,
  code,
  docComment,
  guarded,
  indented,
  isValueClass,
  itemAt,
  type Lines,
  spaced,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, stringLiteral } from "../syntax/expressions.ts";
import { isBig, typeName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { returning, throwing } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { printsAsText } from "./arrays.ts";
import { arrange, declareRawJson, declareValueOf } from "./class-members.ts";
import { settingsOfNotation } from "./data.ts";
import { testsOfType } from "./operand-checks.ts";

function declareCompositeNotation(
  speller: Speller,
  { type, notation: { runtimeClass, through } }: CompositeDeclaration,
): Lines {
  const { scope } = speller;
  const inner: Lines =
    "rows" in through
      ? [code`new ${scope.helper(through.runtimeClass)}({`, settingsOfNotation(scope, through), "}),"]
      : code`${speller.notationOf(through)},`;
  const raws = ["value", "uncertainty"];
  const fields = raws.map((raw) => ("rows" in through ? raw : speller.wrap(through, atom(raw))));
  return [
    code`private static readonly notation = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${scope.helper(runtimeClass)}(`,
    indented(
      inner,
      scope.program.hasText ? code`(${raws.join(", ")}) => ${call(`new ${type.name}`, ...fields)},` : undefined,
    ),
    "));",
  ];
}

export function declareCompositeClass(scope: Scope, declaration: CompositeDeclaration): Lines {
  const { type, doc, refusal } = declaration;
  const { name, fields } = type;
  const { members, internals } = arrange(scope, declaration);
  const speller = spellerFor(scope, { parameterOf: ({ index }) => atom(itemAt(fields, index).name), inside: type });
  const isWrong = fields
    .flatMap((field) => testsOfType(scope, atom(field.name), field.type, { takesWholeNumber: false }, false))
    .reduce((all, test) => binary(all, "||", test));
  const areSame = fields
    .map((field) => {
      const [own, other] = [atom(`this.${field.name}`), atom(`other.${field.name}`)];
      return isValueClass(field.type)
        ? speller.areEqual(field.type, own, other)
        : call(`${scope.global("Object")}.is`, own, other);
    })
    .reduce((all, test) => binary(all, "&&", test));
  const bigFields = fields.filter((field) => isBig(scope.asPrimitive(field.type)?.storage.type ?? field.type));
  const declared = fields.map((field) => code`${field.name}: ${typeName(scope, field.type)}`);
  const body = spaced(
    declared.map((field) => code`readonly ${field};`),
    block(call("constructor", ...declared), [
      guarded(isWrong, [
        throwing(call(scope.helper("wrongOperand"), stringLiteral(name), ...fields.map((field) => field.name))),
      ]),
      refusal &&
        guarded(speller.spell(refusal.when), [throwing(call("new RangeError", speller.spell(refusal.message)))]),
      fields.map((field) => `this.${field.name} = ${field.name};`),
    ]),
    ...members,
    block(`equals(other: ${name}): boolean`, [`if (!(other instanceof ${name})) return false;`, returning(areSame)]),
    declareRawJson(
      scope,
      bigFields.map((field) => field.name),
    ),
    declareValueOf(scope, name),
    ...internals,
    declareCompositeNotation(speller, declaration),
    printsAsText(scope, name),
  );
  return [docComment(...doc), block(`export class ${name}`, body)];
}
