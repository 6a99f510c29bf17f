import { findKind } from "../catalog/catalog.ts";
import { baseDimensions, type Dimension } from "../catalog/dimension.ts";
import { type Customary, describeMeanings, everydayUnits, settledUnitOf } from "../catalog/everyday.ts";
import { commonFactors, factorsIn, hasProducts } from "../catalog/factors.ts";
import { findUnit, type Kind } from "../catalog/kind.ts";
import { stemOf } from "../catalog/names.ts";
import { findPrefixed, withPrefix } from "../catalog/prefixes.ts";
import { namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import type { IndexedUnit } from "../catalog/unit-index.ts";
import { isSameFactor } from "../numeric/factor.ts";
import type { MeasureClass } from "./model.ts";

/** Spellings that a class reads beyond those of its enum. The `names` are stems. */
export type KnownSpellings = {
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  readonly dimension: Dimension;
} & ({ readonly unit: Unit; readonly takesPrefixes: boolean } | { readonly meanings: string });

/** All that a class's `parse` knows beyond its enum. */
export interface Vocabulary {
  readonly known: readonly KnownSpellings[];
  /** What its products may hold beyond the common factors. Absent if it reads no products. */
  readonly factors: readonly KnownSpellings[] | undefined;
}

interface Choices {
  readonly customary: Customary | undefined;
  /** The units that settle a name with several meanings. */
  readonly listed: readonly Unit[];
  readonly isProduct: boolean;
}

const isSameUnit = (a: Unit, b: Unit): boolean => a.name === b.name && isSameFactor(a.size, b.size);

const stemsOf = (names: readonly string[]): string[] => [...new Set(names.map(stemOf))];

const unitsByName = new Map<string, Unit>();

function unitNamed(kind: Kind, name: string): Unit {
  const unit = unitsByName.get(`${kind.id} ${name}`) ?? findUnit(kind, name);
  if (unit === undefined) throw new Error(`An everyday spelling means ${name}, which is no unit of ${kind.id}`);
  unitsByName.set(`${kind.id} ${name}`, unit);
  return unit;
}

/** A row for each of the `units` of a kind, and for each everyday spelling that could mean one that `isWanted`. */
function spellingsOf(
  kind: Kind,
  units: readonly Unit[],
  isWanted: (unit: Unit) => boolean,
  { customary, listed, isProduct }: Choices,
): KnownSpellings[] {
  const { dimension } = kind;
  const rows: KnownSpellings[] = units.map((unit) => {
    const takesPrefixes = unit.prefixes !== undefined;
    return { symbols: symbolsOf(unit), names: stemsOf(namesOf(unit)), dimension, unit, takesPrefixes };
  });
  for (const everyday of everydayUnits[kind.id] ?? []) {
    if (everyday.needs === "product" && !isProduct) continue;
    if (!everyday.units.some((name) => isWanted(unitNamed(kind, name)))) continue;
    const spellings = { symbols: everyday.symbols, names: stemsOf(everyday.names), dimension };
    const isListed = (name: string): boolean => listed.some((each) => isSameUnit(each, unitNamed(kind, name)));
    const name = settledUnitOf(everyday, customary, isListed);
    if (name === undefined) {
      rows.push({ ...spellings, meanings: describeMeanings(everyday) });
      continue;
    }
    const unit = unitNamed(kind, name);
    const at = rows.findIndex((row) => "unit" in row && !row.takesPrefixes && isSameUnit(row.unit, unit));
    const { symbols = [], names = [] } = rows[at] ?? {};
    const all = { symbols: [...symbols, ...spellings.symbols], names: [...names, ...spellings.names] };
    rows[at < 0 ? rows.length : at] = { ...spellings, ...all, unit, takesPrefixes: false };
  }
  return rows;
}

function spellingsOfFactors(factors: readonly IndexedUnit[], choices: Omit<Choices, "isProduct">): KnownSpellings[] {
  return [...new Set(factors.map(({ kind }) => kind))].flatMap((kind) => {
    const units = factors.filter((each) => each.kind === kind).map(({ unit }) => unit);
    // `mcg` and `kgs` are spellings of the gram too, with a prefix.
    const isWanted = (unit: Unit): boolean =>
      units.some((each) => isSameUnit(each, unit) || (each.prefixes !== undefined && unit.name.endsWith(each.name)));
    return spellingsOf(kind, units, isWanted, { ...choices, isProduct: true });
  });
}

let common: readonly KnownSpellings[] | undefined;

export function commonFactorSpellings(): readonly KnownSpellings[] {
  common ??= spellingsOfFactors(commonFactors(), { customary: undefined, listed: [] });
  return common;
}

const ownFactors = new WeakMap<Kind, readonly IndexedUnit[]>();

function factorsOfKind(kind: Kind): readonly IndexedUnit[] {
  const isOwn = ({ unit }: IndexedUnit): boolean => !commonFactors().some((each) => each.unit === unit);
  const factors = ownFactors.get(kind) ?? factorsIn(kind.knownUnits).filter(isOwn);
  ownFactors.set(kind, factors);
  return factors;
}

/** Whether a prefix on another unit of the kind gives all of its spellings, as for the centimeter. */
function followsFromPrefix(unit: Unit, kind: Kind | undefined): boolean {
  const reading = findPrefixed(kind?.knownUnits ?? [], unit.symbol);
  const derived = reading && withPrefix(reading.prefix, reading.unit);
  return (
    derived !== undefined &&
    isSameUnit(derived, unit) &&
    [symbolsOf, namesOf].every((spellingsIn) => spellingsIn(unit).every((each) => spellingsIn(derived).includes(each)))
  );
}

/** For a class of points, a degree is the scale that has its symbol, and nothing is a difference. */
function onScales(row: KnownSpellings, scales: readonly Unit[]): KnownSpellings {
  const scale =
    "unit" in row && scales.find(({ zero, symbol }) => zero?.numerator && symbolsOf(row.unit).includes(symbol));
  const symbols = row.symbols.filter((symbol) => !/^[Δ∆]/.test(symbol));
  return scale ? { ...row, symbols, unit: scale } : { ...row, symbols };
}

export function vocabularyOf(owner: MeasureClass): Vocabulary {
  const { kind, surroundings } = owner;
  const measured = owner.category === "point" ? owner.difference.kind : kind;
  const catalogKind = measured.knownUnits.length > 0 ? findKind(measured.id) : undefined;
  const { customary } = surroundings;
  const isUnlisted = (unit: Unit): boolean =>
    unit.prefixes !== undefined ||
    !(kind.units.some((each) => isSameUnit(each, unit)) || followsFromPrefix(unit, catalogKind));
  const units = catalogKind?.knownUnits.filter(
    (unit) => isUnlisted(unit) && !(owner.category === "point" && unit.symbol.startsWith("Δ")),
  );
  const scales = (owner.category === "point" && catalogKind?.otherScales) || [];
  const known =
    catalogKind && units
      ? spellingsOf(catalogKind, [...units, ...scales], () => true, {
          customary,
          listed: measured.units,
          isProduct: false,
        })
      : [];
  const hasOwnBase = Object.keys(kind.dimension).some((base) => !baseDimensions.some((each) => each === base));
  const factorsOf = (): KnownSpellings[] => {
    const listed = factorsIn(measured.units).map(({ unit }) => unit);
    return catalogKind ? spellingsOfFactors(factorsOfKind(catalogKind), { customary, listed }) : [];
  };
  return {
    known: owner.category === "point" ? known.map((row) => onScales(row, kind.units)) : known,
    factors: hasProducts(kind) && !hasOwnBase && !kind.isLogarithmic ? factorsOf() : undefined,
  };
}
