import {
  atom,
  block,
  type ChangeTrial,
  type Code,
  call,
  code,
  type ElementsTrial,
  indented,
  isClassType,
  isFloatBacked,
  isTuple,
  itemAt,
  type Lines,
  list,
  type Piece,
  spaced,
  stepsPerAmountOf,
  type Table,
  type Term,
  type TestSuite,
  type Type,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { literal, stringLiteral } from "../syntax/expressions.ts";
import { isBig } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { spellerFor } from "../terms/styles.ts";
import { formsOf } from "../variants.ts";

export const readersFile = "test/fixity-readers";

const readerOfClass = (scope: Scope, name: string): Code => code`${scope.use("read", readersFile)}.${name}`;

/** `takesBig` tells how to read an integer. */
function read(scope: Scope, type: Type, cell: string, takesBig = isBig(type)): Code {
  if (isClassType(type)) return call(readerOfClass(scope, type.name), cell);
  if (type.category === "duration") return call(scope.value("nanoseconds"), `${cell}.nanoseconds`);
  if (type.category === "unit") return code`${cell}.unit(${scope.value(type.kind.enumName)})`;
  if (type.category === "optional") return code`${cell}.orNull(${readerOf(scope, type.present)})`;
  if (type.category === "plain" && type.name === "flag") return atom(`${cell}.flag`);
  if (type.category === "integer") return atom(`${cell}.${takesBig ? "big" : "whole"}`);
  return atom(`${cell}.${type.category === "plain" && type.name === "text" ? "string" : "double"}`);
}

function readerOf(scope: Scope, type: Type): Code {
  const cell = scope.freeName("cell");
  return isClassType(type) ? readerOfClass(scope, type.name) : code`(${cell}) => ${read(scope, type, cell)}`;
}

function spellTrial(scope: Scope, { trial, owner, count }: ElementsTrial): Code {
  const [cells, index, array] = [scope.freeName("cells"), scope.freeName("index"), scope.freeName("array")];
  const [type, reader] = [scope.value(owner.name), readerOfClass(scope, owner.name)];
  const [size, last] = [`${count}`, `${count - 1}`];
  const isPrimitive = scope.options.style === "primitives";
  const create = isPrimitive ? code`${type}.array` : code`new ${type}.Array`;
  const empty = code`${create}(${size})`;
  const filled = code`${create}(${size}, (${index}) => ${reader}(${cells}[${index}] ?? ${cells}[0]))`;
  // In the primitives style, a tuple's array has functions where a scalar's is indexed.
  const hasFunctions = isPrimitive && isTuple(owner);
  const member = (name: string, all: Piece, ...rest: Piece[]): Code =>
    hasFunctions ? call(code`${type}.${name}`, all, ...rest) : call(code`${all}.${name}`, ...rest);
  const isIndexed = isPrimitive && !hasFunctions;
  const lastOf = (all: Code): Code => (isIndexed ? code`${all}[${last}]` : member("get", all, last));
  const first = isPrimitive ? code`${reader}(${cells}[0])` : `${array}.get(0)`;
  const changed = (change: Code): Code => lastOf(call(scope.helper("after"), filled, code`(${array}) => ${change}`));
  const spellings = {
    get: () => lastOf(filled),
    iterate: () => code`${hasFunctions ? member("toList", filled) : code`[...${filled}]`}.at(-1)`,
    set: () => changed(isIndexed ? code`(${array}[${last}] = ${first})` : member("set", array, last, first)),
    fill: () => changed(member("fill", array, first)),
    size: () => code`${empty}.${isIndexed ? "length" : "size"}`,
    zeros: () => lastOf(empty),
    arraySum: () => (isPrimitive ? call(code`${type}.sum`, filled) : code`${filled}.sum()`),
    listSum: () => code`${type}.sum(${cells}.slice(0, ${size}).map(${reader}))`,
  };
  return code`(${trial === "size" || trial === "zeros" ? "" : `...${cells}`}) => ${spellings[trial]()}`;
}

function spellChange(speller: Speller, { subject, change, outcome }: ChangeTrial): Code {
  const steps = [change, outcome].map((each) => code`(subject) => ${speller.spell(each)}`);
  return call(speller.scope.helper("outcomeOf"), speller.spell(subject), ...steps);
}

/** The call of a member in a term, which may stand under one other term. */
function callIn(term: Term): (Term & { readonly term: "call" }) | undefined {
  if (term.term === "helper" && term.operands?.[0] !== undefined) return callIn(term.operands[0]);
  return term.term === "call" ? term : undefined;
}

function spellCall(scope: Scope, term: Term | ChangeTrial, takesWholeNumber: boolean): Code {
  const names = ["a", "b", "c"].map((name) => scope.freeName(name));
  let count = 0;
  const speller = spellerFor(scope, {
    takesWholeNumber,
    parameterOf({ index, type }) {
      count = Math.max(count, index + 1);
      return read(scope, type, itemAt(names, index), !takesWholeNumber);
    },
  });
  const body = term.term === "change" ? spellChange(speller, term) : speller.spell(term);
  return code`(${names.slice(0, count).join(", ")}) => ${body}`;
}

function spellTable(scope: Scope, { calls, result, rows }: Table): Lines {
  const all = calls.flatMap((each) => {
    if (each.term === "trial") return [spellTrial(scope, each)];
    const callee = each.term === "change" ? undefined : callIn(each)?.callee;
    return (callee ? formsOf(callee, scope.options.style) : [false]).map((whole) => spellCall(scope, each, whole));
  });
  // A call that only stands in for another comes out the same.
  const functions = [...new Map(all.map((each) => [each.text, each])).values()];
  if (functions.length === 0) return undefined;
  const table = call(scope.helper("table"), readerOf(scope, result), ...functions);
  // Such values are equal across units, or whatever their inputs.
  const usesEquals = result.category === "dynamic" || scope.tracksCorrelations(result);
  const ending = usesEquals ? ", (actual, expected) => actual.equals(expected));" : ");";
  if (rows.length === 1) return code`${table}.check(\`${itemAt(rows, 0)}\`${ending}`;
  return [code`${table}.check(\``, indented(rows), `\`${ending}`];
}

export function declareTests(scope: Scope, { type, tests }: TestSuite): Lines {
  const within = (keyword: string, name: string, lines: Lines): Lines =>
    block(code`${scope.use(keyword, "node:test")}(${stringLiteral(name)}, () =>`, lines, "});");
  const functions = tests.map(({ name, tables }) =>
    within(
      "test",
      name,
      tables.map((table) => spellTable(scope, table)),
    ),
  );
  return within("describe", type.name, spaced(...functions));
}

/** How the tables' runner reads each of the module's classes. */
export function declareReaders(scope: Scope): Lines {
  const { declarations, dynamic, precise, generator } = scope.program;
  const cell = scope.freeName("cell");
  const reader = (name: string, value: Code): Code =>
    code`${name}: (${cell}: ${scope.helper("Cell", true)}): ${scope.type(name)} => ${value},`;
  const readers = declarations.map(({ type }) => {
    const own = scope.value(type.name);
    if (type.category === "composite") {
      const fields = type.fields.map((field, index) => read(scope, field.type, `${cell}.part(${index})`));
      return reader(type.name, call(scope.asFunctions(type) ? code`${own}.of` : code`new ${own}`, ...fields));
    }
    const steps = (): Code =>
      call(`${cell}.${isBig(type.storage.type) ? "bigSteps" : "steps"}`, literal(stepsPerAmountOf(type)));
    const raw = isFloatBacked(type.storage) ? `${cell}.double` : steps();
    return reader(
      type.name,
      code`${list(`${cell}.end(`, [code`${own}.MIN_VALUE`, code`${own}.MAX_VALUE`], ")")} ?? ${own}.raw(${raw})`,
    );
  });
  const parsed = [dynamic, precise].map(
    (each) => each && reader(each.type.name, code`${scope.value(each.type.name)}.parse(${cell}.string)`),
  );
  const seeded = generator && reader(generator.type.name, code`new ${scope.value(generator.type.name)}(${cell}.big)`);
  const name = scope.freeName("read");
  return name === "read"
    ? block("export const read =", [readers, seeded, parsed], "};")
    : [block(`const ${name} =`, [readers, seeded, parsed], "};"), "", `export { ${name} as read };`];
}
