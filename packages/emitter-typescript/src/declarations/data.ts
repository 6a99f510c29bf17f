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
import { isBig } from "../syntax/types.ts";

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
  const rows = table.rows.map(({ unit, record }) => {
    const entry =
      unit && owner && "kind" in owner ? [code`unit: ${scope.value(owner.kind.enumName)}.${unit.constant}`] : [];
    return objectOf([...entry, ...spellFields(record.fields)]);
  });
  return indented(
    itemLines([...spellFields(table.settings), code`codec: ${codec}`]),
    "units: [",
    indented(itemLines(rows)),
    "],",
  );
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

export function declareEnum({ kind: { enumName, units, unitProperties }, doc }: EnumDeclaration): Lines {
  const entries = units.map((unit) => {
    const fields = unitProperties.map(({ name, valueFor }) => {
      const value = valueFor(unit);
      return code`${name}: ${typeof value === "bigint" || typeof value === "number" ? literal(value) : spellData(value)}`;
    });
    const name = stringLiteral(unit.constant);
    return code`${unit.constant}: ${objectOf([code`name: ${name}`, ...fields, code`toString: (): string => ${name}`])}`;
  });
  return [
    docComment(doc, ...unitProperties.map(({ name, description }) => `\`${name}\`: ${description}`)),
    `export const ${enumName} = {`,
    indented(itemLines(entries)),
    "} as const;",
    "",
    `export type ${enumName} = (typeof ${enumName})[keyof typeof ${enumName}];`,
  ];
}
