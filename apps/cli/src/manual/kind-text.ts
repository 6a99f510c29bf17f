import { groupBy } from "@fixity/core/emit";
import type { Equation, KindFacts, KindSummary, UnitFacts } from "@fixity/core/internal";
import { describeLinks, describePrefixes, describeSize, introduce, otherSpellings } from "./kind-wording.ts";
import { indented, section, table, wrapped } from "./layout.ts";

export function formatKinds(kinds: readonly KindSummary[]): string[] {
  const [headings = "", ...lines] = table(
    kinds.map(({ id, baseUnit, dimension, section = "" }) => [id, baseUnit, dimension, section]),
    ["Kind", "Base unit", "Dimension", "Own section"],
  );
  const domains = groupBy(
    kinds.map(({ domain }, index) => ({ domain, line: lines[index] ?? "" })),
    ({ domain }) => domain,
  );
  return [
    ...indented([headings]),
    ...[...domains].flatMap(([domain, members]) =>
      section(
        domain,
        members.map(({ line }) => line),
      ),
    ),
    "",
    `${kinds.length} kinds. \`fixity units <kind>\` shows a kind's units and relations.`,
  ];
}

/** A unit that the user named in place of a kind. */
interface Match {
  readonly unit: string;
  readonly kind: string;
}

function describeMatches([first, ...others]: readonly Match[]): string[] {
  if (first === undefined) return [];
  const rivals = others.map(({ unit, kind }) => (unit === first.unit ? kind : `${kind} (${unit})`));
  const also = rivals.length > 0 ? ` That spelling is also in ${rivals.join(", ")}.` : "";
  return [...wrapped(`The ${first.unit} is a unit of ${first.kind}.${also}`), ""];
}

export function formatKind(kind: KindFacts, matches: readonly Match[]): string[] {
  const { units, scales, baseUnit } = kind;
  const details = (all: readonly UnitFacts[], textOf: (unit: UnitFacts) => string | undefined): string[] =>
    table(all.map((unit) => [unit.name, textOf(unit) ?? ""]).filter(([, text]) => text !== ""));
  const equations = (all: readonly Equation[]): string[] =>
    table(all.map(({ equation, note = "" }) => [equation, note]));
  return [
    ...describeMatches(matches),
    kind.id,
    ...indented(wrapped(introduce(kind))),
    ...section("Default units, which every class has", unitTable(units, true, baseUnit)),
    ...section("More units, which `units` adds", unitTable(units, false, baseUnit)),
    ...section("Scales of its points", unitTable(scales, true, baseUnit)),
    ...section("More scales, which its points read", unitTable(scales, false, baseUnit)),
    ...section(
      "Other spellings",
      details([...units, ...scales], (unit) => otherSpellings(unit).join(", ")),
    ),
    ...section(
      "Notes",
      details(units, ({ note }) => note),
    ),
    ...section("Link keys", wrapped(describeLinks(kind).replaceAll("`", ""))),
    ...section("Relations", equations(kind.relations)),
    ...section("Conversions", equations(kind.conversions)),
  ];
}

function unitTable(units: readonly UnitFacts[], isDefault: boolean, baseUnit: string): string[] {
  const rows = units
    .filter((unit) => unit.isDefault === isDefault)
    .map((unit) => [
      unit.name,
      unit.symbol,
      describeSize(unit),
      unit.zero ?? "",
      unit.extension ?? "",
      describePrefixes(unit),
    ]);
  const headings = ["Name", "Symbol", `Size in ${baseUnit}`, `Zero in ${baseUnit}`, "Extension", "Prefixes"];
  return rows.length === 0 ? [] : table(rows, headings);
}
