import {
  atom,
  block,
  type Code,
  call,
  code,
  docComment,
  guarded,
  type Lines,
  type Member,
  spaced,
  statementsOf,
  type TupleClass,
  type TupleDeclaration,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { primitiveName, typedArrayName } from "../syntax/types.ts";
import { spellStatements } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { machineFor } from "../variants.ts";
import { arrangeMembers, brand, printsAsText } from "./class-members.ts";
import { KernelList } from "./kernels.ts";

type Owner = ValueDeclaration["type"];

export const arrayClassName = ({ name }: { readonly name: string }): string => `ArrayOf${name}`;

function requireElement(scope: Scope, { name }: Owner, member: string, value: string): Lines {
  return guarded(atom(`${value}?.constructor !== ${name}`), [
    code`throw ${scope.helper("wrongOperand")}("${name}.${member}", ${value});`,
  ]);
}

/** The class's own `sum`, and the function that both it and the array's call. */
export function declareSum(scope: Scope, owner: Owner, sum: Member): { member: Lines; helper: Lines } {
  const { name, storage } = owner;
  const raws = block(
    "const raws = Array.from(elements, (element) =>",
    [requireElement(scope, owner, "sum", "element"), "return element.raw;"],
    "});",
  );
  const statements = statementsOf(sum.body(), machineFor(false));
  return {
    member: [
      docComment(sum.doc),
      block(`static sum(elements: Iterable<${name}>): ${name}`, [raws, "return sumOfRaws(raws);"]),
    ],
    helper: block(
      `function sumOfRaws(raws: Iterable<${primitiveName(storage.type)}>): ${name}`,
      spellStatements(spellerFor(scope, { parameterOf: () => atom("raws") }), statements),
    ),
  };
}

/** What arrays of scalars and of tuples have in common, around their `own` members. */
function declareArrayClass(
  scope: Scope,
  declaration: ValueDeclaration | TupleDeclaration,
  own: readonly Lines[],
  iteration: string,
): Lines {
  const { type: owner, exactText, arrayMembers } = declaration;
  const { name } = owner;
  const kernels = new KernelList(scope);
  const { members, internals } = arrangeMembers(scope, arrayMembers, { kernels });
  const body = spaced(
    ...own,
    ...members,
    block(`toJSON(): ${name}[]`, "return [...this];"),
    block("toString(): string", 'return [...this].join(", ");'),
    block(`*[Symbol.iterator](): IterableIterator<${name}>`, iteration),
    ...internals,
    exactText && [
      docComment("@internal"),
      block(
        `${exactText.name}(): string`,
        `return Array.from(this, (element) => element.${exactText.name}()).join(", ");`,
      ),
    ],
    printsAsText(scope, `${name}.Array`),
    brand,
  );
  return spaced(block(`class ${arrayClassName(owner)}`, body), ...kernels.declare());
}

/** Where the `size` takes a division, it is kept in a field. */
function declareConstructor(name: string, typedArray: string, raws: Code, size?: string): Lines {
  return [
    docComment("Starts as zeros unless `init` gives each element. A typed array is wrapped, and not copied."),
    block(`constructor(size: number | ${typedArray}, init?: (index: number) => ${name})`, [
      code`this.raw = ${raws};`,
      size && `this.size = ${size};`,
      "for (let index = 0; init !== undefined && index < this.size; index++) this.set(index, init(index));",
    ]),
  ];
}

/** The typed array for `size`, which is a count of elements or that array itself. */
export const rawsOfScalars = (scope: Scope, typedArray: string): Code =>
  code`size instanceof ${typedArray} ? size : new ${typedArray}(${scope.helper("requireSize")}(size))`;

export function declareArray(scope: Scope, declaration: ValueDeclaration, sum: Member | undefined): Lines {
  const owner = declaration.type;
  const { name, storage } = owner;
  const typedArray = typedArrayName(storage.type);
  const requireIndex = (element: string): Code =>
    code`if (${element} === undefined) throw ${scope.helper("notIndex")}(index, this.size);`;
  const own = [
    `readonly raw: ${typedArray};`,
    declareConstructor(name, typedArray, rawsOfScalars(scope, typedArray)),
    block("get size(): number", "return this.raw.length;"),
    block(`get(index: number): ${name}`, [
      "const raw = this.raw[index];",
      requireIndex("raw"),
      `return ${name}.ofValidRaw(raw);`,
    ]),
    block(`set(index: number, value: ${name}): void`, [
      requireElement(scope, owner, "Array.set", "value"),
      requireIndex("this.raw[index]"),
      "this.raw[index] = value.raw;",
    ]),
    block(`fill(value: ${name}): void`, [
      requireElement(scope, owner, "Array.fill", "value"),
      "this.raw.fill(value.raw);",
    ]),
    sum && [docComment(sum.doc), block(`sum(): ${name}`, "return sumOfRaws(this.raw);")],
  ];
  return declareArrayClass(scope, declaration, own, `for (const raw of this.raw) yield ${name}.ofValidRaw(raw);`);
}

/** As `rawsOfScalars`, with room for each component. */
export const rawsOfTuples = (scope: Scope, { component, fields }: TupleClass): Code =>
  call(scope.helper("rawsOfTuples"), typedArrayName(component.storage.type), "size", `${fields.length}`);

export function declareTupleArray(scope: Scope, declaration: TupleDeclaration): Lines {
  const { name, component, fields } = declaration.type;
  const typedArray = typedArrayName(component.storage.type);
  const own = [
    [docComment("The components of each element, in a row."), `readonly raw: ${typedArray};`],
    "readonly size: number;",
    declareConstructor(name, typedArray, rawsOfTuples(scope, declaration.type), `this.raw.length / ${fields.length}`),
  ];
  return declareArrayClass(
    scope,
    declaration,
    own,
    "for (let index = 0; index < this.size; index++) yield this.get(index);",
  );
}

/** Makes `Fixed.Array` both a value, by a member of the class, and a type, by a namespace beside it. */
export function namingOfArray(owner: { readonly name: string }): { member: Lines; namespace: Lines } {
  const arrayName = arrayClassName(owner);
  return {
    member: [
      docComment("An array that holds its elements in a typed array."),
      block(`static get Array(): typeof ${arrayName}`, `return ${arrayName};`),
    ],
    namespace: block(`export declare namespace ${owner.name}`, `type Array = ${arrayName};`),
  };
}
