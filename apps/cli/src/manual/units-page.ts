import { kinds } from "@fixity/core";
import { groupBy } from "@fixity/core/emit";
import {
  type Ambiguity,
  ambiguities,
  type Equation,
  factsOf,
  type KindFacts,
  prefixes,
  type UnitFacts,
} from "@fixity/core/internal";
import { markdownTable } from "markdown-table";
import { describeLinks, describePrefixes, describeSize, introduce, otherSpellings } from "./kind-wording.ts";

const code = (text: string | undefined): string => (text ? `\`${text}\`` : "");

/** The text of docs/units.md. */
export function unitsPage(): string {
  const facts = kinds.map(factsOf);
  const domains = [...groupBy(facts, ({ domain }) => domain)];
  const contents = domains.map(([domain, members]) => [
    domain,
    members.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(", "),
  ]);
  const blocks = [
    introduction(),
    markdownTable([["Field", "Kinds"], ...contents]),
    sources,
    ...prefixSection(),
    ...ambiguitySection(),
    "## Kinds",
    legend,
    ...facts.flatMap(kindSection),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function introduction(): string {
  const unitCount = kinds.reduce((count, { knownUnits }) => count + knownUnits.length, 0);
  return `<!-- Generated from the catalog by \`npm run docs\`. Do not edit. -->

# Units

The catalog has ${kinds.length} kinds with ${unitCount} units, not counting the forms that a prefix gives. A unit that two kinds
share counts in both. \`fixity units [kind]\` shows the same in a terminal, and [Config](config.md) says how to use them.`;
}

const sources = `## Sources

Definitions follow the SI Brochure and NIST SP 811, and for trade units the data of GNU units and of UnitsNet. Measured
values are those of CODATA 2022 unless their notes name another source.
\`npm run test:full\` compares the units with GNU units, to 1 part in 10¹². That
[test](../test-fixtures/full/gnu-units.test.ts) lists the units that GNU units lacks, and those that differ, with the
reason.`;

const legend = `A unit in bold is a default one, which every class of its kind has; \`units\` in a config adds the others. Sizes are exact
as the catalog holds them, and are in the kind's base unit. A unit is also known by its plural. A relation gives its
divisions too, once links, \`autoLink\` or \`relations\` ask for it.`;

function prefixSection(): string[] {
  const list = (radix: number): string =>
    prefixes
      .filter((prefix) => prefix.radix === radix)
      .map(({ name, symbol, exponent }) => `${name} (${code(symbol)}, ${radix}^${exponent})`)
      .join(", ");
  return [
    "## Prefixes",
    "A prefix's symbol goes on a unit's symbol (`kN`), and its name on a name (`kilonewton`). `u` may stand for `µ`.",
    markdownTable([
      ["Set", "Prefixes"],
      ["SI", list(10)],
      ["binary", list(2)],
    ]),
  ];
}

function ambiguitySection(): string[] {
  const describe = ({ unit, kind }: Ambiguity["meant"]): string => `${unit.name} (${kind.id})`;
  const rows = ambiguities()
    .sort((a, b) => (a.spelling < b.spelling ? -1 : 1))
    .map(({ spelling, meant, others }) => [code(spelling), describe(meant), others.map(describe).join(", ")]);
  return [
    "## Ambiguous symbols",
    `In \`oneUnit\`, \`displayUnit\` and \`units\`, a spelling means a unit of the class's own kind. A unit expression, such as
\`"equals": "1 km/l"\`, has no kind to go by. It takes the config's own units first, and then a whole symbol, a prefix on a
symbol, a name, and a prefix on a name. In \`equals\`, \`°C\` and \`°F\` are differences. For a unit of the last column,
write one of its other spellings. \`mil\` means nothing in an expression: write \`thou\` or \`NATO mil\`.`,
    markdownTable([["Spelling", "In an expression", "Not"], ...rows]),
  ];
}

function kindSection(kind: KindFacts): string[] {
  const { id, units, scales, links, relations, conversions } = kind;
  const item = ({ equation, note }: Equation): string => `- ${code(equation)}${note === undefined ? "" : `: ${note}`}`;
  return [
    `### ${id}`,
    `${introduce(kind)}${links.length > 0 ? ` Link keys: ${describeLinks(kind)}.` : ""}`,
    unitTable("Unit", units, kind),
    scales.length > 0 ? unitTable("Scale of points", scales, kind) : "",
    [...relations, ...conversions].map(item).join("\n"),
  ].filter((block) => block !== "");
}

function unitTable(heading: string, units: readonly UnitFacts[], { baseUnit }: KindFacts): string {
  const columns: [string, (unit: UnitFacts) => string][] = [
    [heading, ({ name, isDefault }) => (isDefault ? `**${name}**` : name)],
    ["Symbol", ({ symbol }) => code(symbol)],
    [`Size in ${code(baseUnit)}`, describeSize],
    [`Zero in ${code(baseUnit)}`, ({ zero }) => zero ?? ""],
    ["Constant", ({ constant }) => code(constant)],
    ["Extension", ({ extension }) => code(extension)],
    ["Prefixes", describePrefixes],
    ["Other spellings", (unit) => otherSpellings(unit).map(code).join(", ")],
    ["Note", ({ note }) => note ?? ""],
  ];
  const used = columns.filter(([, cellOf]) => units.some(cellOf));
  return markdownTable([used.map(([title]) => title), ...units.map((unit) => used.map(([, cellOf]) => cellOf(unit)))]);
}
