import {
  atom,
  block,
  type CompositeDeclaration,
  call,
  code,
  type Declaration,
  docComment,
  groupBy,
  guarded,
  indented,
  isValueClass,
  itemAt,
  type Lines,
  type Member,
  spaced,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, lowBits, method, stringLiteral } from "../syntax/expressions.ts";
import { isBig, primitiveName, typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { returning, throwing } from "../terms/statements.ts";
import { placementOf, variantsOf } from "../variants.ts";
import { arrayClassName, brand, declareArray, declareSum, printsAsText } from "./arrays.ts";
import { settingsOfNotation } from "./data.ts";
import { Overloads } from "./overloads.ts";

interface Arranged {
  readonly members: Lines[];
  /** What no caller needs to read. */
  readonly internals: Lines[];
  readonly functions: Lines[];
}

/** `special` declares a member that is not like the others, and else gives nothing. */
function arrange(scope: Scope, declaration: Declaration, special?: (member: Member) => Lines): Arranged {
  const { members, exactText } = declaration;
  // `console.log` shows the exact text, so it is there even where no message needs it.
  const all = exactText === undefined || members.includes(exactText) ? members : [...members, exactText];
  const arranged: Arranged = { members: [], internals: [], functions: [] };
  for (const variants of groupBy(
    all.flatMap(variantsOf),
    ({ member, name }) => `${placementOf(member)} ${name}`,
  ).values()) {
    const first = itemAt(variants, 0).member;
    const own = special?.(first);
    if (own !== undefined) {
      arranged.members.push(own);
      continue;
    }
    const overloads = new Overloads(scope, variants);
    const { member, implementations } = overloads.declare();
    const place = first.isInternal ? "internals" : placementOf(first) === "function" ? "functions" : "members";
    arranged[place].push(member, overloads.declareMethodForm());
    arranged.internals.push(...implementations);
  }
  return arranged;
}

function declareValueOf(scope: Scope, name: string): Lines {
  return [
    docComment("Makes `a + b` and `a < b` fail, where they would give nonsense."),
    block("valueOf(): never", code`throw ${scope.helper("notPrimitive")}("${name}");`),
  ];
}

/** No type says which numbers are raw values, so `raw` has to check. */
function declareRaw(
  scope: Scope,
  { name, storage: { type } }: ValueDeclaration["type"],
  doc: string | undefined,
): Lines {
  const [raw, primitive] = [atom("raw"), primitiveName(type)];
  let isWrong = binary(atom("typeof raw"), "!==", stringLiteral(primitive));
  let [held, expected] = [type.bits === 32 ? call(`${scope.global("Math")}.fround`, raw) : raw, "a number"];
  if (type.category === "integer") {
    const wrapBig = `${scope.global("BigInt")}.as${type.signed ? "Int" : "Uint"}N`;
    const wrapped = isBig(type) ? call(wrapBig, "64", raw) : lowBits(raw, type);
    isWrong = binary(isWrong, "||", binary(wrapped, "!==", raw));
    // Turns -0 into 0.
    held = isBig(type) ? raw : wrapped;
    expected = `a ${isBig(type) ? "bigint" : "whole number"} from ${type.min} to ${type.max}`;
  }
  const refusal = call(scope.helper("notRaw"), stringLiteral(name), raw, stringLiteral(expected));
  const body = [guarded(isWrong, [throwing(refusal)]), returning(call(`new ${name}`, held))];
  return [docComment(doc), block(`static raw(raw: ${primitive}): ${name}`, body)];
}

function declareValueClass(scope: Scope, declaration: ValueDeclaration): Lines {
  const { type, doc, field, notation } = declaration;
  const { name, storage } = type;
  const [rawType, arrayName] = [primitiveName(storage.type), arrayClassName(type)];
  const sumMember = declaration.members.find(({ role }) => role === "sum");
  const sum = sumMember && declareSum(scope, type, sumMember);
  const { members, internals, functions } = arrange(scope, declaration, (member) => {
    if (member === sumMember) return sum?.member;
    return member.role === "factory" && member.name === "raw" ? declareRaw(scope, type, member.doc) : undefined;
  });
  const value = isValueClass(field.type)
    ? method(scope.value(field.type.name), "ofValidRaw", "this.raw")
    : atom("this.raw");
  const isSame =
    storage.kind === "float" ? `${scope.global("Object")}.is(this.raw, other.raw)` : "this.raw === other.raw";
  const runtimeClass = scope.helper(notation.runtimeClass);
  const body = spaced(
    [
      docComment(storage.kind === "fixed" ? "The number of steps." : "The same as `value`."),
      `declare readonly raw: ${rawType};`,
    ],
    field.name === "raw"
      ? undefined
      : [docComment(field.doc), block(code`get ${field.name}(): ${typeName(scope, field.type)}`, returning(value))],
    ...members,
    block(`equals(other: ${name}): boolean`, `return other instanceof ${name} && ${isSame};`),
    declareValueOf(scope, name),
    [
      docComment("An array that holds its elements in a typed array."),
      block(`static get Array(): typeof ${arrayName}`, `return ${arrayName};`),
    ],
    block(`private constructor(raw: ${rawType})`, "this.raw = raw;"),
    [
      docComment("@internal As `raw`, without its check."),
      block(`static ofValidRaw(raw: ${rawType}): ${name}`, `return new ${name}(raw);`),
    ],
    ...internals,
    [
      docComment("@internal"),
      code`static readonly notation: () => ${runtimeClass}<${rawType}> = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${runtimeClass}({`,
      settingsOfNotation(scope, notation, type),
      "}));",
    ],
    printsAsText(scope, name),
    [docComment("Keeps other classes of the same shape from passing for this one."), brand],
  );
  return spaced(
    [docComment(...doc), block(`export class ${name}`, body)],
    ...functions,
    block(`export declare namespace ${name}`, `type Array = ${arrayName};`),
    declareArray(scope, declaration, sumMember),
    sum?.helper,
  );
}

function declareCompositeNotation(
  scope: Scope,
  { type, notation: { runtimeClass, through } }: CompositeDeclaration,
): Lines {
  const inner: Lines =
    "rows" in through
      ? [code`new ${scope.helper(through.runtimeClass)}({`, settingsOfNotation(scope, through), "}),"]
      : code`${scope.value(through.name)}.notation(),`;
  const raws = ["value", "uncertainty"];
  const fields = raws.map((raw) => ("rows" in through ? raw : method(scope.value(through.name), "ofValidRaw", raw)));
  return [
    code`private static readonly notation = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${scope.helper(runtimeClass)}(`,
    indented(
      inner,
      scope.program.hasText ? code`(${raws.join(", ")}) => ${call(`new ${type.name}`, ...fields)},` : undefined,
    ),
    "));",
  ];
}

function declareCompositeClass(scope: Scope, declaration: CompositeDeclaration): Lines {
  const { type, doc, refusal } = declaration;
  const { name, fields } = type;
  const { members, internals } = arrange(scope, declaration);
  const speller = new Speller(scope, ({ index }) => atom(itemAt(fields, index).name), type);
  const isWrong = fields
    .map((field) =>
      isValueClass(field.type)
        ? code`${field.name}?.constructor !== ${scope.value(field.type.name)}`
        : atom(`typeof ${field.name} !== "number"`),
    )
    .reduce((all, test) => binary(all, "||", test));
  const areSame = fields
    .map((field) =>
      atom(
        isValueClass(field.type)
          ? `this.${field.name}.equals(other.${field.name})`
          : `${scope.global("Object")}.is(this.${field.name}, other.${field.name})`,
      ),
    )
    .reduce((all, test) => binary(all, "&&", test));
  const declared = fields.map((field) => code`${field.name}: ${typeName(scope, field.type)}`);
  const body = spaced(
    declared.map((field) => code`declare readonly ${field};`),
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
    declareValueOf(scope, name),
    ...internals,
    declareCompositeNotation(scope, declaration),
    printsAsText(scope, name),
  );
  return [docComment(...doc), block(`export class ${name}`, body)];
}

export function declareClass(scope: Scope, declaration: Declaration): Lines {
  return declaration.declares === "value"
    ? declareValueClass(scope, declaration)
    : declareCompositeClass(scope, declaration);
}
