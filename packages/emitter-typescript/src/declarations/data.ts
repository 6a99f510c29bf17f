import {
  atom,
  type Code,
  code,
  type Data,
  type DataRecord,
  type DynamicDeclaration,
  docComment,
  type EnumDeclaration,
  indented,
  type Lines,
  type Piece,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { arrayOf, literal, objectOf, stringLiteral } from "../syntax/expressions.ts";

export const itemLines = (items: readonly Piece[]): Lines => items.map((item) => code`${item},`);

function spellData(scope: Scope, data: Data): Code {
  if (typeof data !== "object") return atom(JSON.stringify(data));
  // The only choice is one of prefixes. As a list of its own, each is in a bundle only if a unit takes it.
  return "choice" in data
    ? scope.helper(`${data.choice}Prefixes`)
    : arrayOf(data.map((item) => spellData(scope, item)));
}

export function spellFields(scope: Scope, fields: DataRecord["fields"]): Code[] {
  return Object.entries(fields).flatMap(([name, data]) =>
    data === undefined ? [] : code`${name}: ${spellData(scope, data)}`,
  );
}

export const spellRecord = (scope: Scope, { fields }: DataRecord): Code => objectOf(spellFields(scope, fields));

export const recordLines = (scope: Scope, records: readonly DataRecord[]): Lines =>
  itemLines(records.map((record) => spellRecord(scope, record)));

export function slotsOfSharedTables(scope: Scope): Record<string, Lines> {
  return Object.fromEntries(
    Object.entries(scope.program.sharedTables).map(([name, records]) => [name, recordLines(scope, records)]),
  );
}

/** What fills the slots of the dynamic class's table of units. */
export function slotsOfUnitTable(
  scope: Scope,
  { bases, everydayUnits, derivedUnits, phrases, groupedUnits, kinds }: DynamicDeclaration,
): Record<string, Lines> {
  return {
    baseNames: itemLines(bases.map(({ name }) => stringLiteral(name))),
    bases: itemLines(bases.map(({ name, unit, cgsUnit }) => spellData(scope, [name, unit, cgsUnit]))),
    everydayUnits: recordLines(scope, everydayUnits),
    derivedUnits: itemLines(derivedUnits.map((each) => spellData(scope, each))),
    phrases: recordLines(scope, phrases),
    groupedUnits: itemLines(groupedUnits.map((each) => spellData(scope, each))),
    kinds: kinds.map(({ powers, units }) => [
      "{",
      indented(code`powers: ${arrayOf(powers.map((power) => arrayOf(power.map((each) => spellData(scope, each)))))},`, [
        "units: [",
        indented(recordLines(scope, units)),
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
      return code`${name}: ${typeof value === "bigint" || typeof value === "number" ? literal(value) : spellData(scope, value)}`;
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
