import type { KindFacts, UnitFacts } from "@fixity/core/internal";

// What the terminal and docs/units.md both say of a kind. Code is in backticks.

export function describePrefixes({ prefixes }: UnitFacts): string {
  return prefixes === undefined ? "" : { si: "SI", binary: "SI from kilo, binary" }[prefixes];
}

export function introduce({ id, name, otherNames, dimension, section, enumName }: KindFacts): string {
  const names = [name, ...otherNames].filter((each) => each.replaceAll(" ", "") !== id.toLowerCase());
  const listed = `\`quantities\` with \`"kind": "${id}"\``;
  return [
    ...(names.length > 0 ? [`Also called ${names.join(", ")}.`] : []),
    `Dimension: ${dimension}.`,
    `Its classes go in ${section === undefined ? listed : `\`${section}\`, or in ${listed}`}.`,
    `Its enum is \`${enumName}\`.`,
  ].join(" ");
}

/** A fraction says little at a glance, so its decimal follows. */
export function describeSize({ exactFactor, factor }: UnitFacts): string {
  return /[/π]/.test(exactFactor) ? `${exactFactor} ≈ ${Number(factor.toPrecision(6))}` : exactFactor;
}

export function otherSpellings({ otherSymbols, otherNames }: UnitFacts): string[] {
  return [...otherSymbols, ...otherNames];
}

export function describeLinks({ links }: KindFacts): string {
  return links.map(({ key, kind }) => (key === kind ? `\`${key}\`` : `\`${key}\` (to ${kind})`)).join(", ");
}
