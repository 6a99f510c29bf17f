import {
  atom,
  block,
  type ChangeTrial,
  type Code,
  call,
  camelCase,
  code,
  docComment,
  type ElementsTrial,
  indented,
  isClassType,
  isTuple,
  itemAt,
  type Lines,
  scalarTypes,
  spaced,
  stepsPerAmountOf,
  type Table,
  type TestSuite,
  type Type,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { lambda } from "../syntax/expressions.ts";
import { literal } from "../syntax/literals.ts";
import { scalarName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { rawOf } from "./arrays.ts";
import { defineAs } from "./functions.ts";

/** The member of `Cell` that reads a type which is no class. */
function accessorOf(type: Type): string {
  if (type.category === "integer" || type.category === "float") return scalarName(type).toLowerCase();
  if (type.category === "unit") return "unit()";
  if (type.category === "duration") return "duration";
  if (type.category === "plain" && type.name === "flag") return "flag";
  return type.category === "plain" && type.name === "count" ? "int" : "string";
}

const read = (type: Type, cell: string): string =>
  isClassType(type) ? `${type.name}(${cell})` : `${cell}.${accessorOf(type)}`;

function readerOf(type: Type): string {
  if (type.category === "optional") return `{ it.orNull(${readerOf(type.present)}) }`;
  return isClassType(type) ? `::${type.name}` : `{ ${read(type, "it")} }`;
}

function spellTrial({ trial, owner: { name }, count }: ElementsTrial): string {
  const [elements, last] = [`(${count}) { ${name}(this[it]) }`, count - 1];
  const array = `${name}.Array${elements}`;
  return {
    get: `${array}[${last}]`,
    iterate: `${array}.last()`,
    set: `${array}.also { it[${last}] = it[0] }[${last}]`,
    fill: `${array}.also { it.fill(it[0]) }[${last}]`,
    size: `${name}.Array(${count}).size`,
    zeros: `${name}.Array(${count})[${last}]`,
    arraySum: `${array}.sum()`,
    listSum: `List${elements}.sum()`,
  }[trial];
}

function spellChange(speller: Speller, { subject, change, outcome }: ChangeTrial): Code {
  const steps = code`${speller.spell(change)}; ${speller.spell(outcome)}`;
  return code`${speller.spell(subject)}.let { subject -> ${steps} }`;
}

function spellCall(speller: Speller, each: Table["calls"][number]): Code | string {
  if (each.term === "trial") return spellTrial(each);
  return each.term === "change" ? spellChange(speller, each) : speller.spell(each);
}

const cellNames = ["a", "b", "c"];

/** `head` stands before it on its first line. */
function spellTable(speller: Speller, head: string, { calls, result, rows }: Table): Lines {
  const lambdas = calls.map((each) => lambda(spellCall(speller, each)));
  const table = call(`${head}${speller.scope.freeName("table")}`, readerOf(result), ...lambdas);
  const only = rows.length === 1 ? itemAt(rows, 0) : undefined;
  if (only !== undefined && !only.includes('"')) return code`${table}.check("${only}")`;
  return [code`${table}.check("""`, indented(rows), '""")'];
}

export function declareTests(scope: Scope, { type, tests }: TestSuite): Lines {
  const speller = new Speller(scope, ({ index, type }) => atom(read(type, itemAt(cellNames, index))));
  const annotation = code`@${scope.use(scope.platform.testAnnotation)}`;
  const functions = tests.map(({ name, tables }) => {
    // Android and older compilers for JavaScript take no spaces in a name, even between backticks.
    const signature = `fun ${scope.platform.isCommon || !name.includes(" ") ? camelCase(name) : `\`${name}\``}()`;
    if (tables.length === 1) return [annotation, spellTable(speller, `${signature} = `, itemAt(tables, 0))];
    return [
      annotation,
      block(
        signature,
        tables.map((table) => spellTable(speller, "", table)),
      ),
    ];
  });
  return block(`internal class Test${type.name}`, spaced(...functions));
}

function readValue(owner: ValueDeclaration["type"], cell: string): Code {
  const { name, storage } = owner;
  const { type } = storage;
  const raw =
    type.category === "float"
      ? atom(`${cell}.${type.bits === 32 ? "nearestFloat" : "double"}`)
      : code`${cell}.steps(${literal(stepsPerAmountOf(owner), scalarTypes.float64)})${type === scalarTypes.int64 ? "" : `.to${scalarName(type)}()`}`;
  return code`${cell}.end(${name}.MIN_VALUE, ${name}.MAX_VALUE) ?: ${name}.raw(${raw})`;
}

/** What ties the tables' runner to the module's classes. */
export function declareReaders(scope: Scope): Lines {
  const { declarations, dynamic, precise, generator } = scope.program;
  const [cell, describe] = [scope.freeName("cell"), scope.freeName("describe")];
  const [cellType, row, table] = [scope.helper("Cell"), scope.helper("Row"), scope.helper("Table")];
  const reader = (name: string, value: Code): Code =>
    defineAs(code`internal fun ${name}(${cell}: ${cellType}): ${name}`, value);
  const readers = declarations.map(({ type }) =>
    type.category === "composite"
      ? reader(
          type.name,
          call(type.name, ...type.fields.map((field, index) => read(field.type, `${cell}.part(${index})`))),
        )
      : reader(type.name, readValue(type, cell)),
  );
  const descriptions = declarations.map(({ type }) => {
    if (type.category !== "composite") return `is ${type.name} -> "$value (#\${${rawOf(scope, type, "value")}})"`;
    const parts = type.fields.map(({ name }) => `\${${describe}(value.${name})}`);
    return `is ${type.name} -> "${parts.join(isTuple(type) ? "; " : " ± ")}"`;
  });
  return spaced(
    defineAs(
      code`internal fun <T> ${scope.freeName("table")}(result: (${cellType}) -> T, vararg calls: ${row}.() -> T): ${table}<T>`,
      code`${table}(result, calls.asList(), ::${describe})`,
    ),
    ...readers,
    generator && reader(generator.type.name, atom(`${generator.type.name}(${cell}.long)`)),
    ...[dynamic, precise].map(
      (each) => each && reader(each.type.name, atom(`${each.type.name}.parse(${cell}.string)`)),
    ),
    [
      docComment("`toString` rounds, so a failure also shows the raw value."),
      block(`private fun ${describe}(value: Any?): String = when (value)`, [descriptions, 'else -> "$value"']),
    ],
  );
}
