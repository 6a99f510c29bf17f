import {
  atom,
  type Code,
  call,
  camelCase,
  code,
  type Data,
  type DataRecord,
  type DynamicDeclaration,
  docComment,
  type EnumDeclaration,
  indented,
  type Lines,
  type NotationTable,
  type Piece,
  scalarTypes,
  type UnitProperty,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { named } from "../syntax/expressions.ts";
import { bareLiteral, stringLiteral } from "../syntax/literals.ts";

const listOf = (items: readonly Piece[]): Code => call(items.length === 0 ? "emptyList" : "listOf", ...items);

/** `open`, an item a line, and `close`. */
const itemLines = (open: Piece, items: readonly Piece[], close = "),"): Lines => [
  open,
  indented(items.map((item) => code`${item},`)),
  close,
];

function spellData(scope: Scope, data: Data): Code {
  if (typeof data === "string") return stringLiteral(data);
  if (typeof data !== "object") return atom(`${data}`);
  return "choice" in data
    ? code`${scope.helper(data.enumName)}.${data.choice.toUpperCase()}`
    : listOf(data.map((item) => spellData(scope, item)));
}

function spellFields(scope: Scope, fields: DataRecord["fields"], unlabelled = 0): Code[] {
  return Object.entries(fields).flatMap(([name, data], index) => {
    if (data === undefined) return [];
    return index < unlabelled ? spellData(scope, data) : named(name, spellData(scope, data));
  });
}

function spellRecord(scope: Scope, { runtimeClass, fields, unlabelled }: DataRecord, ...more: Code[]): Code {
  return call(scope.helper(runtimeClass), ...spellFields(scope, fields, unlabelled), ...more);
}

/** The object through which a `type` is read and written. Its codec gets the `conversions` to and from raw values. */
export function declareNotation(
  scope: Scope,
  head: string,
  type: string,
  table: NotationTable,
  conversions: Code[],
): Lines {
  const settings = [
    ...spellFields(scope, table.settings),
    named("codec", spellRecord(scope, table.codec, ...conversions)),
  ];
  const rows = table.rows.map(({ record }) => spellRecord(scope, record));
  return [
    code`${head} : ${scope.helper(table.runtimeClass)}<${type}>(`,
    indented(
      settings.map((setting) => code`${setting},`),
      itemLines("units = listOf(", rows),
      Object.entries(table.lists ?? {}).map(([name, records]) =>
        itemLines(
          `${name} = listOf(`,
          records.map((record) => spellRecord(scope, record)),
        ),
      ),
    ),
    ")",
  ];
}

export function slotsOfSharedTables(scope: Scope): Record<string, Lines> {
  return Object.fromEntries(
    Object.entries(scope.program.sharedTables).map(([name, records]) => [
      name,
      records.map((record) => code`${spellRecord(scope, record)},`),
    ]),
  );
}

/** What fills the slots of the dynamic class's table of units. */
export function slotsOfUnitTable(scope: Scope, dynamic: DynamicDeclaration): Record<string, Lines> {
  const { bases, derivedUnits, everydayUnits, phrases, groupedUnits, kinds } = dynamic;
  const records = (each: readonly DataRecord[]): Code[] => each.map((record) => spellRecord(scope, record));
  const functionOf = (key: string): string => `${camelCase(`${key} units`)}()`;
  return {
    tables: [
      code`${listOf(bases.map(({ unit }) => stringLiteral(unit)))},`,
      code`${listOf(bases.map(({ cgsUnit }) => stringLiteral(cgsUnit)))},`,
      code`${spellData(scope, derivedUnits)},`,
      itemLines("listOf(", records(everydayUnits)),
      itemLines("listOf(", records(phrases)),
      itemLines(
        "listOf(",
        groupedUnits.map((factors) => spellData(scope, factors)),
      ),
      kinds.map(({ key }) => `${functionOf(key)},`),
    ],
    // A function for each kind keeps every method within the JVM's limit on size.
    kinds: kinds.map(({ key, powers, units }) => {
      const dimension = call(
        scope.helper("Dimension"),
        ...powers.map(([base, power]) => code`${stringLiteral(base)} to ${`${power}`}`),
      );
      return ["", itemLines(code`private fun ${functionOf(key)} = ${dimension} to listOf(`, records(units), ")")];
    }),
  };
}

function spellProperty(value: ReturnType<UnitProperty["valueFor"]>): { type: string; value: Code } {
  if (typeof value === "string") return { type: "String", value: stringLiteral(value) };
  if (typeof value === "boolean") return { type: "Boolean", value: atom(`${value}`) };
  if (typeof value === "bigint") return { type: "Long", value: bareLiteral(value, scalarTypes.int64) };
  return { type: "Double", value: bareLiteral(value, scalarTypes.float64) };
}

export function declareEnum({ kind: { enumName, units, baseUnit, unitProperties }, doc }: EnumDeclaration): Lines {
  const properties = unitProperties.map(({ name, description, valueFor }) => [
    docComment(description),
    `public val ${name}: ${spellProperty(valueFor(baseUnit)).type},`,
  ]);
  const entries = units.map((unit) =>
    call(unit.constant, ...unitProperties.map(({ valueFor }) => spellProperty(valueFor(unit)).value)),
  );
  return [docComment(doc), `public enum class ${enumName}(`, indented(properties), itemLines(") {", entries, "}")];
}
