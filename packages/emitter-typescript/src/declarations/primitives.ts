import type { ValueClass } from "@fixity/core";
import {
  atom,
  block,
  type Code,
  call,
  code,
  docComment,
  itemAt,
  type Lines,
  type Member,
  type Piece,
  spaced,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { isBig, primitiveName, typedArrayName, typeName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { returning } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { placementOf, primitiveOf, type Variant } from "../variants.ts";
import { declareNotation } from "./data.ts";
import { docOf } from "./docs.ts";
import { bodyOf, declareParameter, docOfCompare, isOrdered } from "./members.ts";
import { checkOfRaw } from "./operand-checks.ts";

// A class in the primitives style: an opaque type, and a file of functions.

function exported(name: string, parameters: readonly Piece[], result: Piece, body: Lines): Lines {
  return block(code`${call(`export function ${name}`, ...parameters)}: ${result}`, body);
}

function declareType(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type, doc } = declaration;
  const opaque = code`${scope.helper(isOrdered(declaration) ? "Opaque" : "Unordered")}<"${type.name}">`;
  const held = `At run time it is its raw \`${primitiveName(type.storage.type)}\`.`;
  return [
    docComment(...doc, held),
    // Unlike an alias, an interface keeps its name in every message of the compiler. It cannot be a union.
    isOrdered(declaration)
      ? code`export interface ${type.name} extends ${opaque} {}`
      : code`export type ${type.name} = ${opaque};`,
  ];
}

function declareConstant(speller: Speller, owner: ValueClass, { name, member }: Variant<Member>): Lines {
  const body = member.body();
  const [only] = body.body === "statements" ? body.statements : [];
  if (only?.statement !== "return") throw new Error(`The constant ${name} must be one expression`);
  return code`export const ${name}: ${owner.name} = ${speller.spell(only.value)};`;
}

function declareMember(scope: Scope, owner: ValueClass, variant: Variant<Member>): Lines {
  const { name, member } = variant;
  // A doc comment says "this" for the operand that is a method's own.
  const hasSelf = placementOf(member) === "instance" && member.role !== "function";
  const names = member.parameters.map((each, index) => (index === 0 && hasSelf ? "self" : each.name));
  const operands = names.map((each) => atom(each));
  const rawType = scope.helper(isBig(owner.storage.type) ? "BigRaw" : "Raw");
  const speller = spellerFor(scope, {
    isHot: member.role === "operator",
    parameterOf: ({ index, type }) =>
      type.category === "elements" ? code`${itemAt(names, index)} as Iterable<${rawType}>` : itemAt(operands, index),
  });
  if (member.role === "constant") return declareConstant(speller, owner, variant);
  if (name === "raw") {
    const { guard, valid } = checkOfRaw(scope, owner);
    const parameter = `raw: ${primitiveName(owner.storage.type)}`;
    return exported(name, [parameter], owner.name, [guard, returning(speller.wrap(owner, valid))]);
  }
  const parameters = member.parameters.map((each, index) => {
    const type = primitiveOf(each.type, variant) ?? typeName(scope, each.type);
    return declareParameter(speller, itemAt(names, index), type, each);
  });
  const body = bodyOf(speller, variant, operands, `${owner.name}.${name}`);
  return exported(name, parameters, typeName(scope, member.result), body);
}

/** What a class has as an object: its fields, equality and order. */
function declareBasics(scope: Scope, declaration: ValueDeclaration): Lines[] {
  const { type, field } = declaration;
  const { name, storage } = type;
  const raw = spellerFor(scope, { parameterOf: () => atom("self") }).rawOf(type, atom("self"));
  const [self, pair] = [[`self: ${name}`], [`a: ${name}`, `b: ${name}`]];
  const isFixed = storage.kind === "fixed";
  return [
    [
      docComment(isFixed ? "The number of steps." : "The same as `value`."),
      exported("toRaw", self, primitiveName(storage.type), returning(raw)),
    ],
    field.name === "raw"
      ? undefined
      : [docComment(field.doc), exported(field.name, self, typeName(scope, field.type), returning(raw))],
    [
      docComment(isFixed ? "The same as `===`." : "Unlike `===`, this finds NaN equal to itself, and 0 not to -0."),
      exported("equals", pair, "boolean", `return ${isFixed ? "a === b" : `${scope.global("Object")}.is(a, b)`};`),
    ],
    isOrdered(declaration) ? [docOfCompare, exported("compare", pair, "number", "return compareTo(a, b);")] : undefined,
  ];
}

function declareArray(scope: Scope, { name, storage }: ValueClass): Lines[] {
  const typedArray = typedArrayName(storage.type);
  const raws: Code = code`size instanceof ${typedArray} ? size : new ${typedArray}(${scope.helper("requireSize")}(size))`;
  return [
    [
      docComment(`The \`${typedArray}\` itself, with elements of this type.`),
      code`export type Array = ${scope.helper("ValueArray")}<${name}>;`,
    ],
    [
      docComment("Starts as zeros unless `init` gives each element. A typed array is given back, and not copied."),
      exported("array", [`size: number | ${typedArray}`, `init?: (index: number) => ${name}`], "Array", [
        code`const raws = ${raws};`,
        "const elements = raws as unknown as Array;",
        "for (let index = 0; init !== undefined && index < raws.length; index++) elements[index] = init(index);",
        "return elements;",
      ]),
    ],
    [
      docComment("The same array, with its elements as raw values."),
      exported("toRawArray", ["elements: Array"], typedArray, `return elements as unknown as ${typedArray};`),
    ],
  ];
}

export function declarePrimitive(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type } = declaration;
  const { functions } = scope.names.functionsOf(type);
  const membersThat = (areInternal: boolean): Lines[] =>
    functions
      .filter(({ member }) => (member.isInternal === true) === areInternal)
      .map((variant) => [docOf([variant]), declareMember(scope, type, variant)]);
  // A number class without text needs no table, since its digits come from a helper.
  const needsNotation = scope.program.hasText || type.category !== "number";
  return spaced(
    declareType(scope, declaration),
    ...membersThat(false),
    ...declareBasics(scope, declaration),
    ...declareArray(scope, type),
    ...membersThat(true),
    needsNotation ? declareNotation(scope, declaration, "export const") : undefined,
  );
}
