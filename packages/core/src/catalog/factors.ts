import type { Kind } from "./kind.ts";
import { findPrefixed } from "./prefixes.ts";
import type { Unit } from "./unit.ts";
import { findInCatalog, type IndexedUnit } from "./unit-index.ts";

/** What a product may hold in a class of any kind. The kind's own symbols bring further factors. */
const commonNames =
  "m, in, ft, yd, mi, g, lb, oz, t, s, min, h, d, wk, Julian year, l, cc, K, Δ°C, Δ°F, A, mol, rad, °, rev, N, lbf, ozf, Pa, J, cal, kcal, Btu_IT, W, Wb, lm";

/** What `simplify` may turn a product into. The gray and the katal are left out, since J/kg need be no dose. */
export const derivedUnits: readonly string[] =
  "meter second ampere newton pascal joule watt coulomb volt ohm siemens farad weber tesla henry lumen lux".split(" ");

/** The unit of a symbol, without its prefix. */
function rootOf(symbol: string): IndexedUnit | undefined {
  const found = findInCatalog(symbol);
  if (found === undefined || found.unit.prefixes !== undefined) return found;
  const root = findPrefixed(found.kind.knownUnits, found.unit.name)?.unit;
  return root === undefined ? found : { unit: root, kind: found.kind };
}

let common: readonly IndexedUnit[] | undefined;

export function commonFactors(): readonly IndexedUnit[] {
  common ??= commonNames.split(", ").flatMap((name) => rootOf(name) ?? []);
  return common;
}

/** The units that the symbols of these are products of. */
export function factorsIn(units: readonly Unit[]): IndexedUnit[] {
  const products = units
    .flatMap(({ symbol, otherSymbols }) => [symbol, ...otherSymbols])
    .filter((each) => /[·/^]/.test(each));
  const symbols = new Set(products.flatMap((symbol) => symbol.split(/[·/()]|\^-?\d+/)));
  const factors = [...symbols].flatMap((symbol) => (symbol === "" ? [] : (rootOf(symbol) ?? [])));
  return factors.filter(({ unit }, index) => factors.findIndex((each) => each.unit === unit) === index);
}

/** Whether a product of other units can be one of this kind. For a base dimension, people write none. */
export function hasProducts({ dimension }: Pick<Kind, "dimension">): boolean {
  const exponents = Object.values(dimension).filter(Boolean);
  return exponents.length !== 1 || exponents[0] !== 1;
}
