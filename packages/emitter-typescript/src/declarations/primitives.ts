import type { ValueClass } from "@fixity/core";
import { atom, code, docComment, isFixedPoint, type Lines, spaced, type ValueDeclaration } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { primitiveName, typedArrayName, typeName } from "../syntax/types.ts";
import { returning } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { rawsOfScalars } from "./arrays.ts";
import { declareFunctions, exported } from "./functions.ts";
import { docOfCompare, docOfRaw, isOrdered } from "./members.ts";
import { declareNotation } from "./notations.ts";

// A class in the primitives style: an opaque type, and a file of functions.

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

/** What a class has as an object: its fields, equality and order. */
function declareBasics(scope: Scope, declaration: ValueDeclaration): Lines[] {
  const { type, field } = declaration;
  const { name, storage } = type;
  const raw = spellerFor(scope, { parameterOf: () => atom("self") }).rawOf(type, atom("self"));
  const [self, pair] = [[`self: ${name}`], [`a: ${name}`, `b: ${name}`]];
  const isFixed = isFixedPoint(storage);
  return [
    [docOfRaw(type), exported("toRaw", self, primitiveName(storage.type), returning(raw))],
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
  return [
    [
      docComment(`The \`${typedArray}\` itself, with elements of this type.`),
      code`export type Array = ${scope.helper("ValueArray")}<${name}>;`,
    ],
    [
      docComment("Starts as zeros unless `init` gives each element. A typed array is given back, and not copied."),
      exported("array", [`size: number | ${typedArray}`, `init?: (index: number) => ${name}`], "Array", [
        code`const raws = ${rawsOfScalars(scope, typedArray)};`,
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
  // A number class without text needs no table, since its digits come from a helper.
  const needsNotation = scope.program.hasText || type.category !== "number";
  return spaced(
    declareType(scope, declaration),
    ...declareFunctions(scope, type, "public"),
    ...declareBasics(scope, declaration),
    ...declareArray(scope, type),
    ...declareFunctions(scope, type, "ofArray"),
    ...declareFunctions(scope, type, "internal"),
    needsNotation ? declareNotation(scope, declaration, "export const") : undefined,
  );
}
