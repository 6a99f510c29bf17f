import {
  atom,
  block,
  code,
  docComment,
  type Lines,
  spaced,
  type TupleClass,
  type TupleDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { typedArrayName, typeName } from "../syntax/types.ts";
import { returning } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { rawsOfTuples } from "./arrays.ts";
import { areSameFields } from "./composites.ts";
import { declareFunctions, exported } from "./functions.ts";
import { declareTupleNotation } from "./notations.ts";

// A vector or a rotation in the primitives style: a plain object, and a file of functions.

function declareArray(scope: Scope, type: TupleClass): Lines[] {
  const { name, component, fields } = type;
  const typedArray = typedArrayName(component.storage.type);
  return [
    [
      docComment("An array that holds its elements in a typed array. Only `get` and `toList` make objects of them."),
      block(code`export interface Array extends ${scope.helper("Branded")}<"${name}.Array">`, [
        docComment("The components of each element, in a row."),
        `readonly raw: ${typedArray};`,
        "readonly size: number;",
      ]),
    ],
    [
      docComment("Starts as zeros unless `init` gives each element. A typed array is wrapped, and not copied."),
      exported("array", [`size: number | ${typedArray}`, `init?: (index: number) => ${name}`], "Array", [
        code`const raw = ${rawsOfTuples(scope, type)};`,
        `const elements = { raw, size: raw.length / ${fields.length} };`,
        "for (let index = 0; init !== undefined && index < elements.size; index++) set(elements, index, init(index));",
        "return elements;",
      ]),
    ],
    exported(
      "toList",
      ["self: Array"],
      `${name}[]`,
      "return Array.from({ length: self.size }, (_, index) => get(self, index));",
    ),
  ];
}

export function declarePrimitiveTuple(scope: Scope, declaration: TupleDeclaration): Lines {
  const { type, doc } = declaration;
  const { name, component, fields } = type;
  const speller = spellerFor(scope, { parameterOf: () => atom("self") });
  const declared = fields.map((field) => code`${field.name}: ${typeName(scope, component)}`);
  const notation = declareTupleNotation(scope, declaration, "const");
  return spaced(
    [
      docComment(...doc, "At run time it is a plain object of raw values."),
      block(
        code`export interface ${name} extends ${scope.helper("Branded")}<"${name}">`,
        declared.map((field) => code`readonly ${field};`),
      ),
    ],
    exported("of", declared, name, `return { ${fields.map((field) => field.name).join(", ")} };`),
    ...declareFunctions(scope, type, "public"),
    exported("equals", [`a: ${name}`, `b: ${name}`], "boolean", returning(areSameFields(speller, type, "a", "b"))),
    ...declareArray(scope, type),
    ...declareFunctions(scope, type, "ofArray"),
    ...declareFunctions(scope, type, "internal"),
    notation,
  );
}
