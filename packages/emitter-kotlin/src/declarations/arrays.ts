import {
  arrayTypeOf,
  atom,
  block,
  code,
  docComment,
  indented,
  isTuple,
  type Lines,
  type Member,
  paragraphs,
  rawOwnerOf,
  statementsOf,
  type Term,
  type TupleDeclaration,
  type ValueDeclaration,
} from "@fixity/core/emit";
import { adapterOf } from "../java/adapters.ts";
import { exposeToJava, hideFromJava } from "../java/annotations.ts";
import type { Scope } from "../scope.ts";
import { scalarName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { define, defineAs } from "./functions.ts";
import { declareMember } from "./members.ts";

type Owner = ValueDeclaration["type"];

const local = (name: string, type: Term["type"]): Term => ({ term: "local", type, name });

const plainSpeller = (scope: Scope): Speller => new Speller(scope, () => atom("it"));

/** The raw value of what some code gives, and the instance of a raw value. */
export const rawOf = (scope: Scope, owner: Owner, instance: string): string =>
  plainSpeller(scope).spell({ term: "raw", type: owner.storage.type, of: local(instance, owner), owner }).text;

export const instanceOf = (scope: Scope, owner: Owner, raw: string): string =>
  plainSpeller(scope).spell({ term: "wrap", type: owner, raw: local(raw, owner.storage.type), owner }).text;

function declareSum(
  scope: Scope,
  sum: Member,
  signature: string,
  loop: string,
  element: string,
  annotations?: Lines,
): Lines {
  const speller = new Speller(scope, () => atom(element));
  return [
    docComment(sum.doc),
    annotations,
    define(speller, signature, statementsOf(sum.body(), scope.platform.machine), loop),
  ];
}

export function declareCollectionSums(scope: Scope, owner: Owner, sum: Member): Lines[] {
  const { name } = owner;
  return [
    declareSum(
      scope,
      sum,
      `public fun Iterable<${name}>.sum(): ${name}`,
      "element in this",
      rawOf(scope, owner, "element"),
      hideFromJava(scope),
    ),
    adapterOf(scope, sum, "file"),
    [hideFromJava(scope), defineAs(`public fun Array<out ${name}>.sum(): ${name}`, atom("asList().sum()"))],
  ];
}

/** The class around the array of primitives, with the members that core lists for it last. */
function declareArrayClass(
  scope: Scope,
  { type: element, arrayMembers }: ValueDeclaration | TupleDeclaration,
  own: readonly Lines[][],
): Lines {
  const { type } = rawOwnerOf(arrayTypeOf(element)).storage;
  const iterator = code`override fun iterator(): ${scope.use("kotlin.collections.Iterator")}<${element.name}>`;
  const members = paragraphs([
    ...own,
    [defineAs(iterator, code`${scope.helper("ElementIterator")}(size) { get(it) }`)],
    ...arrayMembers.map((member) => declareMember(scope, member, "class")),
  ]);
  const layout = isTuple(element) ? ", with the components of each in a row" : "";
  return [
    docComment(`An array that holds its elements as primitives${layout}.`),
    type.category === "integer" && !type.signed ? "@OptIn(ExperimentalUnsignedTypes::class)" : undefined,
    exposeToJava(scope),
    code`@${scope.jvmAnnotation("JvmInline")}`,
    block(`public value class Array(public val raw: ${scalarName(type)}Array) : Iterable<${element.name}>`, members),
  ];
}

export function declareArray(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type: owner, members } = declaration;
  const { name, storage } = owner;
  const primitives = `${scalarName(storage.type)}Array`;
  const value = rawOf(scope, owner, "value");
  const sum = members.find(({ role }) => role === "sum");
  return declareArrayClass(scope, declaration, [
    [
      code`public constructor(size: Int) : this(${primitives}(size))`,
      code`public constructor(size: Int, init: (index: Int) -> ${name}) : this(${primitives}(size) { ${rawOf(scope, owner, "init(it)")} })`,
    ],
    ["public val size: Int get() = raw.size"],
    [defineAs(`public operator fun get(index: Int): ${name}`, atom(instanceOf(scope, owner, "raw[index]")))],
    [block(`public operator fun set(index: Int, value: ${name})`, `raw[index] = ${value}`)],
    [
      defineAs(
        `public fun fill(value: ${name}): ${scope.classNames.has("Unit") ? "kotlin.Unit" : "Unit"}`,
        atom(`raw.fill(${value})`),
      ),
    ],
    [sum && declareSum(scope, sum, `public fun sum(): ${name}`, "index in raw.indices", "raw[index]")],
  ]);
}

export function declareTupleArray(scope: Scope, declaration: TupleDeclaration): Lines {
  const { name, component, fields } = declaration.type;
  const each = `${fields.length}`;
  return declareArrayClass(scope, declaration, [
    [block("init", code`${scope.helper("requireWholeElements")}(raw.size, ${each})`)],
    [
      code`public constructor(size: Int) : this(${scalarName(component.storage.type)}Array(${scope.helper("rawCountFor")}(size, ${each})))`,
    ],
    [
      [
        `public constructor(size: Int, init: (index: Int) -> ${name}) :`,
        indented("this(Array(size).also { for (index in 0 until size) it[index] = init(index) }.raw)"),
      ],
    ],
    [`public val size: Int get() = raw.size / ${each}`],
  ]);
}
