import { Factor } from "../numeric/factor.ts";
import { exactText } from "../numeric/number-text.ts";
import { conversions, findKind, linksOf, relations } from "./catalog.ts";
import { describeDimension } from "./dimension.ts";
import { domains } from "./domains/all.ts";
import type { Kind } from "./kind.ts";
import { internationalSpelling } from "./names.ts";
import { type Conversion, numberId, type Relation, rearrangementsOf } from "./relation.ts";
import type { Unit } from "./unit.ts";

// What the catalog says of a kind, as plain data for a reference. docs/cli.md promises these fields as JSON.

export interface KindSummary {
  readonly id: string;
  readonly name: string;
  readonly otherNames: readonly string[];
  readonly domain: string;
  readonly section: string | undefined;
  readonly dimension: string;
  /** Its symbol. */
  readonly baseUnit: string;
}

export interface UnitFacts extends Pick<Unit, "name" | "plural" | "symbol" | "constant" | "extension" | "prefixes"> {
  readonly isDefault: boolean;
  readonly otherSymbols: readonly string[];
  readonly otherNames: readonly string[];
  /** Its size in the kind's base unit, exactly and as the nearest double. */
  readonly exactFactor: string;
  readonly factor: number;
  /** For a scale, where its zero lies, exactly and in the base unit. */
  readonly zero: string | undefined;
  readonly note: string | undefined;
}

export interface Equation {
  readonly equation: string;
  readonly note: string | undefined;
}

export interface KindFacts extends KindSummary {
  readonly enumName: string;
  /** The default set in the order of its enum, and then the others. */
  readonly units: readonly UnitFacts[];
  readonly scales: readonly UnitFacts[];
  readonly links: readonly { readonly key: string; readonly kind: string }[];
  readonly relations: readonly Equation[];
  readonly conversions: readonly Equation[];
}

export function summaryOf({ id, name, otherNames, section, dimension, baseUnit }: Kind): KindSummary {
  const domain = domains.find(({ kinds }) => kinds.some((kind) => kind.id === id))?.name ?? "";
  return { id, name, otherNames, domain, section, dimension: describeDimension(dimension), baseUnit: baseUnit.symbol };
}

export function factsOf(kind: Kind): KindFacts {
  return {
    ...summaryOf(kind),
    enumName: kind.enumName,
    units: [...new Set([...kind.units, ...kind.knownUnits])].map((unit) => unitFacts(unit, kind)),
    scales: [...kind.scales, ...(kind.otherScales ?? [])].map((scale) => unitFacts(scale, kind)),
    links: Array.from(linksOf(kind), ([key, { id }]) => ({ key, kind: id })),
    relations: relations.filter(({ factors, product }) => [...factors, product].includes(kind.id)).map(relationFacts),
    conversions: conversions.filter(({ kinds }) => kinds.includes(kind.id)).map(conversionFacts),
  };
}

function unitFacts(unit: Unit, { units, scales, baseUnit }: Kind): UnitFacts {
  const { name, plural, symbol, otherSymbols, constant, extension, prefixes, note } = unit;
  const factor = unit.size.over(baseUnit.size);
  return {
    name,
    plural,
    symbol,
    isDefault: units.includes(unit) || scales.includes(unit),
    otherSymbols: otherSymbols.filter((other) => other !== symbol),
    otherNames: [...new Set([internationalSpelling(name), ...unit.otherNames])].filter((other) => other !== name),
    exactFactor: exactText(factor),
    factor: factor.toNumber(),
    zero: unit.zero && exactText(new Factor(unit.zero).over(baseUnit.size)),
    prefixes,
    constant,
    extension,
    note,
  };
}

function relationFacts(relation: Relation): Equation {
  const { factors, product, dropsRadians, noQuotient, noProduct } = relation;
  const methods = rearrangementsOf(relation).flatMap(({ left, method }) =>
    method === undefined ? [] : `\`${left}.${method.name}(${method.parameter})\``,
  );
  const notes = [
    methods.length > 0 && `Only as ${methods.join(" and ")}.`,
    dropsRadians && "The angle counts in radians.",
    noQuotient !== undefined && `A division gives ${noQuotient} only where it has no other result.`,
    noProduct && `The product gives ${product} only where it has no other result.`,
  ].filter(Boolean);
  return {
    equation: `${product === numberId ? 1 : product} = ${factors.join(" * ")}`,
    note: notes.join(" ") || undefined,
  };
}

function conversionFacts({ kinds, ratio, remark }: Conversion): Equation {
  const [first, second] = kinds.map((id) => findKind(id)?.baseUnit);
  const equation = kinds.join(" ↔ ");
  if (first === undefined || second === undefined) return { equation, note: remark };
  const amount = exactText(Factor.parse(ratio).times(second.size).over(first.size));
  return { equation, note: `1 ${second.symbol} is ${amount} ${first.symbol}${remark ? `, ${remark}` : ""}.` };
}
