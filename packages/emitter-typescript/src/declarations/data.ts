import {
  atom,
  type Code,
  call,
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
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { arrayOf, literal, objectOf, stringLiteral } from "../syntax/expressions.ts";
import { isBig, primitiveName } from "../syntax/types.ts";

const itemLines = (items: readonly Piece[]): Lines => items.map((item) => code`${item},`);

function spellData(data: Data): Code {
  if (typeof data !== "object") return atom(JSON.stringify(data));
  return "choice" in data ? stringLiteral(data.choice) : arrayOf(data.map(stringLiteral));
}

function spellFields(fields: DataRecord["fields"]): Code[] {
  return Object.entries(fields).flatMap(([name, data]) =>
    data === undefined ? [] : code`${name}: ${spellData(data)}`,
  );
}

const spellRecord = ({ fields }: DataRecord): Code => objectOf(spellFields(fields));

/** The lines between the braces of a notation's settings. Without an `owner`, it is for plain numbers. */
export function settingsOfNotation(scope: Scope, table: NotationTable, owner?: ValueDeclaration["type"]): Lines {
  const shape = spellRecord(table.codec);
  const codec =
    owner === undefined || owner.storage.kind === "float"
      ? call(scope.helper("floatCodec"), shape)
      : call(scope.helper("fixedCodec"), scope.global(isBig(owner.storage.type) ? "BigInt" : "Number"), shape);
  const rows = table.rows.map(({ unit, record }) => objectOf(spellFields({ unit: unit?.constant, ...record.fields })));
  return indented(
    itemLines([...spellFields(table.settings), code`codec: ${codec}`]),
    "units: [",
    indented(itemLines(rows)),
    "],",
  );
}

/** The function that builds a class's notation on first use, after the words that declare it. */
export function declareNotation(scope: Scope, { type, notation }: ValueDeclaration, keywords: string): Lines {
  const [runtimeClass, lazily] = [scope.helper(notation.runtimeClass), scope.helper("lazily")];
  return [
    docComment("@internal"),
    code`${keywords} notation: () => ${runtimeClass}<${primitiveName(type.storage.type)}> = /* @__PURE__ */ ${lazily}(() => new ${runtimeClass}({`,
    settingsOfNotation(scope, notation, type),
    "}));",
  ];
}

/** What fills the slots of the dynamic class's table of units. */
export function slotsOfUnitTable({
  bases,
  prefixes,
  phrases,
  groupedUnits,
  kinds,
}: DynamicDeclaration): Record<string, Lines> {
  return {
    baseNames: itemLines(bases.map(({ name }) => stringLiteral(name))),
    bases: itemLines(bases.map(({ name, unit }) => spellData([name, unit]))),
    prefixes: itemLines(prefixes.map(spellRecord)),
    phrases: itemLines(phrases.map(spellRecord)),
    groupedUnits: itemLines(groupedUnits.map(spellData)),
    kinds: kinds.map(({ powers, units }) => [
      "{",
      indented(code`powers: ${arrayOf(powers.map((power) => arrayOf(power.map(spellData))))},`, [
        "units: [",
        indented(itemLines(units.map(spellRecord))),
        "],",
      ]),
      "},",
    ]),
  };
}

export function declareEnum(scope: Scope, { kind: { enumName, units, unitProperties }, doc }: EnumDeclaration): Lines {
  const entries = units.map((unit) => {
    const fields = unitProperties.map(({ name, valueFor }) => {
      const value = valueFor(unit);
      return code`${name}: ${typeof value === "bigint" || typeof value === "number" ? literal(value) : spellData(value)}`;
    });
    return code`${unit.constant}: ${objectOf([code`name: ${stringLiteral(unit.constant)}`, ...fields])}`;
  });
  const table = scope.freeName("units");
  return [
    [`const ${table} = {`, indented(itemLines(entries)), "} as const;"],
    "",
    docComment(doc, ...unitProperties.map(({ name, description }) => `\`${name}\`: ${description}`)),
    code`export const ${enumName}: typeof ${table} = /* @__PURE__ */ ${scope.helper("asUnits")}(${table});`,
    "",
    `export type ${enumName} = (typeof ${enumName})[keyof typeof ${enumName}];`,
  ];
}
