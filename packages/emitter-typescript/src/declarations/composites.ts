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
  isValueClass,
  itemAt,
  joined,
  type Lines,
  spaced,
  type TupleDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, literal, stringLiteral } from "../syntax/expressions.ts";
import { isBig, typeName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { returning, throwing } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { declareTupleArray, namingOfArray } from "./arrays.ts";
import { arrange, brand, declareRawJson, declareValueOf, printsAsText } from "./class-members.ts";
import { declareCompositeNotation, declareTupleNotation } from "./notations.ts";
import { testsOfType } from "./operand-checks.ts";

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

function checksOfFields(speller: Speller, declaration: CompositeDeclaration | TupleDeclaration): Lines {
  const { scope } = speller;
  const { name, fields } = declaration.type;
  const refusal = declaration.declares === "composite" ? declaration.refusal : undefined;
  const isWrong = fields
    .flatMap((field) => testsOfType(scope, atom(field.name), field.type, { takesWholeNumber: false }, false))
    .reduce((all, test) => binary(all, "||", test));
  return [
    guarded(isWrong, [
      throwing(call(scope.helper("wrongOperand"), stringLiteral(name), ...fields.map((field) => field.name))),
    ]),
    refusal && guarded(speller.spell(refusal.when), [throwing(call("new RangeError", speller.spell(refusal.message)))]),
  ];
}

/** It makes an input from an uncertainty, and a result from a spread. */
function declareTrackingConstructor(speller: Speller, declaration: CompositeDeclaration, step: number): Lines {
  const { scope } = speller;
  const [value, uncertainty] = [itemAt(declaration.type.fields, 0), itemAt(declaration.type.fields, 1)];
  const [first, given, spread] = [
    code`value: ${typeName(scope, value.type)}`,
    typeName(scope, uncertainty.type),
    scope.helper("Spread"),
  ];
  const raw = isValueClass(uncertainty.type) ? speller.rawOf(uncertainty.type, atom("given")) : atom("given");
  const isWide = isValueClass(uncertainty.type) && isBig(uncertainty.type.storage.type);
  const rawOf = code`(given) => ${isWide ? call(scope.global("Number"), raw) : raw}`;
  return [
    docComment("A new input, which is independent of all others until `correlateWith` says otherwise."),
    code`${call("constructor", first, code`${uncertainty.name}: ${given}`)};`,
    docComment("@internal"),
    code`${call("constructor", first, code`spread: ${spread}`)};`,
    block(call("constructor", first, code`${uncertainty.name}: ${given} | ${spread}`), [
      block(code`if (!(${uncertainty.name} instanceof ${spread}))`, checksOfFields(speller, declaration)),
      code`${call("super", "value", uncertainty.name, literal(step), rawOf)};`,
    ]),
  ];
}

/** An uncertain class in either style, or a tuple in the class style. */
export function declareCompositeClass(scope: Scope, declaration: CompositeDeclaration | TupleDeclaration): Lines {
  const { type, doc } = declaration;
  const tracked = declaration.declares === "composite" &&
    declaration.correlation && { declaration, ...declaration.correlation };
  const { name, fields } = type;
  const { members, internals } = arrange(scope, declaration);
  const speller = spellerFor(scope, { parameterOf: ({ index }) => atom(itemAt(fields, index).name), inside: type });
  const areSame = areSameFields(speller, type, "this", "other");
  const bigFields = fields.filter((field) => isBig(scope.asPrimitive(field.type)?.storage.type ?? field.type));
  const types = fields.map((field) => typeName(scope, field.type));
  const declared = fields.map((field, index) => code`${field.name}: ${itemAt(types, index)}`);
  const head = tracked
    ? code`export class ${name} extends ${scope.helper("CorrelatedValue")}<${joined(types, ", ")}>`
    : `export class ${name}`;
  const body = spaced(
    tracked ? undefined : declared.map((field) => code`readonly ${field};`),
    tracked
      ? declareTrackingConstructor(speller, tracked.declaration, tracked.step)
      : block(call("constructor", ...declared), [
          checksOfFields(speller, declaration),
          fields.map((field) => `this.${field.name} = ${field.name};`),
        ]),
    ...members,
    block(`equals(other: ${name}): boolean`, [`if (!(other instanceof ${name})) return false;`, returning(areSame)]),
    declareRawJson(
      scope,
      bigFields.map((field) => field.name),
    ),
    declareValueOf(scope, type),
    declaration.declares === "tuple" ? namingOfArray(type).member : undefined,
    ...internals,
    declaration.declares === "tuple"
      ? declareTupleNotation(scope, declaration, "private static readonly")
      : declareCompositeNotation(speller, declaration),
    printsAsText(scope, name),
    declaration.declares === "tuple" ? brand : undefined,
  );
  const array =
    declaration.declares === "tuple" ? [namingOfArray(type).namespace, declareTupleArray(scope, declaration)] : [];
  return spaced([docComment(...doc), block(head, body)], ...array);
}
