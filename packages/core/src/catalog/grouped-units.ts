import { roundTo } from "../numeric/number-text.ts";
import { kinds } from "./catalog.ts";
import { describeDimension, isSameDimension, multiplyDimensions } from "./dimension.ts";
import { catalogUnits, findInCatalog, type Measure, measureOfUnit } from "./unit-index.ts";

// Data sheets write `kJ/kg·K` for `kJ/(kg·K)`. Such a unit is known by its factors, whatever their prefixes.
// What the catalog has gained does not count, since it would change the meaning of a text that reads from left to right.

/** A factor's dimension, and the leading digits of its size, which no decimal prefix changes. */
function keyOf({ dimension, size }: Measure): string {
  return `${describeDimension(dimension)} ${roundTo(size.toRational(), 15).decimal.digits}`;
}

function ordersOf(factors: readonly Measure[]): Measure[][] {
  if (factors.length === 0) return [[]];
  return factors.flatMap((first, index) => ordersOf(factors.toSpliced(index, 1)).map((rest) => [first, ...rest]));
}

/** Whether `a/b·c` is of a catalog kind when it is read from left to right, as `kg/s·m` is a momentum. */
function makesSenseUngrouped(factors: readonly Measure[]): boolean {
  const dimension = factors.reduce(
    (product, factor, index) => multiplyDimensions(product, factor.dimension, index === 1 ? -1 : 1),
    {},
  );
  return kinds.some((kind) => !kind.isGained && isSameDimension(kind.dimension, dimension));
}

function factorNamed(symbol: string): Measure {
  const found = findInCatalog(symbol);
  if (found === undefined) throw new Error(`The catalog divides by ${symbol}, which it does not define`);
  return measureOfUnit(found);
}

/** The factors of a symbol such as `J/(mol·K)`, as it has them and then in each other order that is safe. */
function factorsOf(symbol: string): Measure[][] {
  const [dividend = "", divisors = ""] = symbol.slice(0, -1).split("/(");
  return ordersOf(divisors.split("·").map(factorNamed))
    .map((order) => [factorNamed(dividend), ...order])
    .filter((factors, index) => index === 0 || !makesSenseUngrouped(factors));
}

function listGroupedUnits(): string[][] {
  const symbols = catalogUnits().flatMap(({ unit }) =>
    !unit.isGained && unit.symbol.includes("/(") ? unit.symbol : [],
  );
  const rows = symbols.flatMap(factorsOf).map((factors) =>
    factors.map((factor) =>
      // Any degree may stand for the kelvin.
      isSameDimension(factor.dimension, { temperature: 1 }) ? describeDimension(factor.dimension) : keyOf(factor),
    ),
  );
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}

let known: readonly (readonly string[])[] | undefined;

/**
 * The factors of each catalog unit that divides by a product, such as `J/(kg·K)`, as `keyOf` writes them. A temperature
 * is only its dimension, since it may have any size.
 */
export function groupedUnits(): readonly (readonly string[])[] {
  known ??= listGroupedUnits();
  return known;
}

/** Whether the first factor over the product of the others is a unit of the catalog. */
export function isGroupedUnit(factors: readonly Measure[]): boolean {
  const keys = factors.map((factor) => [keyOf(factor), describeDimension(factor.dimension)]);
  return groupedUnits().some(
    (row) => row.length === keys.length && row.every((key, index) => keys[index]?.includes(key)),
  );
}
