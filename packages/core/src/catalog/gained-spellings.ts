import { isSameFactor } from "../numeric/factor.ts";
import { isSameDimension } from "./dimension.ts";
import { prefixes, symbolsOfPrefix, takes } from "./prefixes.ts";
import { namesOf, symbolsOf } from "./unit.ts";
import { ExpressionProblem, readMeasure, type UnitLookup } from "./unit-expression.ts";
import { catalogUnits, findIndexed, type IndexedUnit, indexUnits, type Measure, type UnitIndex } from "./unit-index.ts";

// A gained spelling counts in an expression only where the text means nothing without it. Otherwise the name
// `volt per second` would regroup `kg per volt per second`, and the symbol `km/l` would hide a config's own `l`.

const measureOf = ({ unit, kind }: IndexedUnit): Measure => ({ size: unit.size, dimension: kind.dimension });

function lookUpIn(index: UnitIndex): UnitLookup {
  return (spelling) => {
    const found = findIndexed(index, spelling);
    return found && measureOf(found);
  };
}

const releasedUnits = (): IndexedUnit[] => catalogUnits().filter(({ unit }) => !unit.isGained);

let released: UnitLookup | undefined;

/** Finds only the units that the first release had. */
export const findReleased: UnitLookup = (spelling) => {
  released ??= lookUpIn(indexUnits(releasedUnits()));
  return released(spelling);
};

/** What a spelling of a unit means to a reader that has only `lookUp`, if it means anything. */
export function readingOf(spelling: string, { kind }: IndexedUnit, lookUp: UnitLookup): Measure | undefined {
  try {
    return readMeasure(spelling, lookUp, kind.dimension);
  } catch (problem) {
    if (problem instanceof ExpressionProblem) return undefined;
    throw problem;
  }
}

const isMeasureOf = ({ unit, kind }: IndexedUnit, { size, dimension }: Measure): boolean =>
  isSameFactor(size, unit.size) && isSameDimension(dimension, kind.dimension);

/** Whether a spelling gives the unit as a product of what `index` has. */
export function readsByParts(spelling: string, wanted: IndexedUnit, index: UnitIndex): boolean {
  const reading = /[·/^]/.test(spelling) ? readingOf(spelling, wanted, lookUpIn(index)) : undefined;
  return reading !== undefined && isMeasureOf(wanted, reading);
}

/** The catalog's units beside a module's `own`. A gained one cedes each spelling that reads without it. */
export function catalogUnitsBeside(own: readonly IndexedUnit[]): IndexedUnit[] {
  const lookUp = lookUpIn(indexUnits([...own, ...releasedUnits()]));
  return catalogUnits().map((entry) => {
    const { unit } = entry;
    if (!unit.isGained) return entry;
    const isProduct = readingOf(unit.name, entry, lookUp) !== undefined;
    const starts = prefixes.filter((prefix) => takes(unit, prefix)).flatMap(symbolsOfPrefix);
    const hides = (symbol: string): boolean => {
      const reading = readingOf(symbol, entry, lookUp);
      // The table finds the factors of `square decimeter` through its symbol, so that stays while its name does.
      if (reading !== undefined) return isProduct || !/[·/^]/.test(symbol) || !isMeasureOf(entry, reading);
      return own.length > 0 && starts.some((start) => readingOf(start + symbol, entry, lookUp) !== undefined);
    };
    const names = namesOf(unit).filter((name) => readingOf(name, entry, lookUp) !== undefined);
    return { ...entry, unit: { ...unit, cedes: [...(unit.cedes ?? []), ...symbolsOf(unit).filter(hides), ...names] } };
  });
}
