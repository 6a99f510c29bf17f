import {
  atom,
  block,
  type Code,
  type CompositeDeclaration,
  type CompositeType,
  call,
  code,
  docComment,
  guarded,
  indented,
  isValueClass,
  itemAt,
  type Lines,
  spaced,
  type TupleClass,
  type TupleDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, stringLiteral } from "../syntax/expressions.ts";
import { isBig, primitiveName, typeName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { returning, throwing } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { brand, declareTupleArray, namingOfArray, printsAsText } from "./arrays.ts";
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

/** The function that builds a tuple's notation on first use, after the words that declare it. */
export function declareTupleNotation(speller: Speller, type: TupleClass, keywords: string): Lines {
  const { scope } = speller;
  if (!scope.program.hasText) return undefined;
  const { name, component, fields } = type;
  const [runtimeClass, raw] = [scope.helper("TupleNotation"), primitiveName(component.storage.type)];
  const value = speller.construct(
    type,
    fields.map((field) => speller.wrap(component, atom(field.name))),
  );
  const axes = fields.map((field) => field.name).join(", ");
  return [
    code`${keywords} notation: () => ${runtimeClass}<${raw}, ${name}> = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${runtimeClass}(`,
    indented(
      `"${name}",`,
      `${fields.length},`,
      code`${speller.notationOf(component)},`,
      code`(${axes}): ${name} => (${value}),`,
    ),
    "));",
  ];
}

/** The test that the fields of two instances hold the same bits. */
export function areSameFields(speller: Speller, { fields }: CompositeType, left: string, right: string): Code {
  return fields
    .map((field) => {
      const [own, other] = [atom(`${left}.${field.name}`), atom(`${right}.${field.name}`)];
      return isValueClass(field.type)
        ? speller.areEqual(field.type, own, other)
        : call(`${speller.scope.global("Object")}.is`, own, other);
    })
    .reduce((all, test) => binary(all, "&&", test));
}

/** An uncertain class in either style, or a tuple in the class style. */
export function declareCompositeClass(scope: Scope, declaration: CompositeDeclaration | TupleDeclaration): Lines {
  const { type, doc } = declaration;
  const refusal = declaration.declares === "composite" ? declaration.refusal : undefined;
  const { name, fields } = type;
  const { members, internals } = arrange(scope, declaration);
  const speller = spellerFor(scope, { parameterOf: ({ index }) => atom(itemAt(fields, index).name), inside: type });
  const isWrong = fields
    .flatMap((field) => testsOfType(scope, atom(field.name), field.type, { takesWholeNumber: false }, false))
    .reduce((all, test) => binary(all, "||", test));
  const areSame = areSameFields(speller, type, "this", "other");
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
    declaration.declares === "tuple" ? namingOfArray(type).member : undefined,
    ...internals,
    declaration.declares === "tuple"
      ? declareTupleNotation(speller, declaration.type, "private static readonly")
      : declareCompositeNotation(speller, declaration),
    printsAsText(scope, name),
    declaration.declares === "tuple" ? brand : undefined,
  );
  const array =
    declaration.declares === "tuple" ? [namingOfArray(type).namespace, declareTupleArray(scope, declaration)] : [];
  return spaced([docComment(...doc), block(`export class ${name}`, body)], ...array);
}
