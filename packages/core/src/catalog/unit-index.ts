import { type Factor, isSameFactor } from "../numeric/factor.ts";
import { kinds } from "./catalog.ts";
import { type Dimension, isSameDimension } from "./dimension.ts";
import type { Kind } from "./kind.ts";
import { nameKey, symbolKey } from "./names.ts";
import { prefixReadings, takes, withPrefix } from "./prefixes.ts";
import { namesOf, symbolsOf, type Unit } from "./unit.ts";

/** An exact size in coherent SI units, and what it is a size of. */
export interface Measure {
  readonly size: Factor;
  readonly dimension: Dimension;
}

export interface IndexedUnit {
  readonly unit: Unit;
  readonly kind: Kind;
}

export const measureOfUnit = ({ unit, kind }: IndexedUnit): Measure => ({ size: unit.size, dimension: kind.dimension });

export function isSameMeasure(a: IndexedUnit, b: IndexedUnit): boolean {
  return isSameFactor(a.unit.size, b.unit.size) && isSameDimension(a.kind.dimension, b.kind.dimension);
}

/** What each symbol and name means where no kind is given, as in a unit expression. */
export interface UnitIndex {
  readonly symbol: ReadonlyMap<string, IndexedUnit>;
  readonly name: ReadonlyMap<string, IndexedUnit>;
}

/** Of several units with one spelling, the first has it, unless that cedes it. */
export function indexUnits(units: readonly IndexedUnit[]): UnitIndex {
  const indexBy = (
    spellingsOf: (unit: Unit) => readonly string[],
    keyOf: (text: string) => string,
  ): UnitIndex["name"] => {
    const index = new Map<string, IndexedUnit>();
    for (const entry of units) {
      const ceded = (entry.unit.cedes ?? []).map(keyOf);
      for (const spelling of spellingsOf(entry.unit)) {
        if (!index.has(spelling) && !ceded.includes(spelling)) index.set(spelling, entry);
      }
    }
    return index;
  };
  return { symbol: indexBy(symbolsOf, symbolKey), name: indexBy(namesOf, nameKey) };
}

/** Those that take prefixes come first, so that a kind which only borrows the joule does not hide the kilojoule. */
export function catalogUnits(): IndexedUnit[] {
  const units = kinds.flatMap((kind) => kind.knownUnits.map((unit) => ({ unit, kind })));
  return [...units.filter(({ unit }) => unit.prefixes), ...units.filter(({ unit }) => !unit.prefixes)];
}

let index: UnitIndex | undefined;

export function catalogIndex(): UnitIndex {
  index ??= indexUnits(catalogUnits());
  return index;
}

/** Tries an exact symbol, a prefix on a symbol, a name, and a prefix on a name, in that order. */
export function findIndexed(spellings: UnitIndex, text: string): IndexedUnit | undefined {
  const prefixed = (wanted: keyof UnitIndex): IndexedUnit | undefined => {
    for (const { prefix, rest, by } of prefixReadings(text)) {
      const found = by === wanted ? spellings[by].get(rest) : undefined;
      if (found !== undefined && takes(found.unit, prefix)) return { ...found, unit: withPrefix(prefix, found.unit) };
    }
    return undefined;
  };
  const symbol = symbolKey(text);
  return spellings.symbol.get(symbol) ?? prefixed("symbol") ?? spellings.name.get(nameKey(symbol)) ?? prefixed("name");
}

export function measureIn(spellings: UnitIndex, text: string): Measure | undefined {
  const found = findIndexed(spellings, text);
  return found && measureOfUnit(found);
}

export const findInCatalog = (text: string): IndexedUnit | undefined => findIndexed(catalogIndex(), text);
