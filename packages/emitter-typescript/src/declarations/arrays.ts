import {
  atom,
  block,
  type Code,
  code,
  docComment,
  guarded,
  type Lines,
  type Member,
  spaced,
  statementsOf,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { primitiveName, typedArrayName } from "../syntax/types.ts";
import { spellStatements } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { machineFor } from "../variants.ts";

type Owner = ValueDeclaration["type"];

export const arrayClassName = ({ name }: { readonly name: string }): string => `ArrayOf${name}`;

/** Keeps other classes of the same shape from passing for this one. */
export const brand = "protected brand(): void {}";

export function printsAsText(scope: Scope, name: string): Lines {
  const hook = code`/* @__PURE__ */ ${scope.helper("printAsText")}(this, "${name}")`;
  return [docComment("@internal"), code`static readonly printsAsText: true = ${hook};`];
}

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

export function declareArray(
  scope: Scope,
  { type: owner, exactText }: ValueDeclaration,
  sum: Member | undefined,
): Lines {
  const { name, storage } = owner;
  const typedArray = typedArrayName(storage.type);
  const requireIndex = (element: string): Code =>
    code`if (${element} === undefined) throw ${scope.helper("notIndex")}(index, this.size);`;
  const members = spaced(
    `readonly raw: ${typedArray};`,
    [
      docComment("Starts as zeros unless `init` gives each element. A typed array is wrapped, and not copied."),
      block(`constructor(size: number | ${typedArray}, init?: (index: number) => ${name})`, [
        code`this.raw = size instanceof ${typedArray} ? size : new ${typedArray}(${scope.helper("requireSize")}(size));`,
        "for (let index = 0; init !== undefined && index < this.raw.length; index++) this.set(index, init(index));",
      ]),
    ],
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
    block(`toJSON(): ${name}[]`, "return [...this];"),
    block("toString(): string", 'return [...this].join(", ");'),
    block(
      `*[Symbol.iterator](): IterableIterator<${name}>`,
      `for (const raw of this.raw) yield ${name}.ofValidRaw(raw);`,
    ),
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
  return block(`class ${arrayClassName(owner)}`, members);
}
