import { roundTo } from "../numeric/number-text.ts";
import { describeDimension, isSameDimension } from "./dimension.ts";
import { catalogUnits, findInCatalog, type Measure } from "./unit-index.ts";

// Data sheets write `kJ/kg·K` for `kJ/(kg·K)`. Such a unit is known by its factors, whatever their prefixes.

/** A factor's dimension, and the leading digits of its size, which no decimal prefix changes. */
function keyOf({ dimension, size }: Measure): string {
  return `${describeDimension(dimension)} ${roundTo(size.toRational(), 15).decimal.digits}`;
}

/** The dividend, and then the divisors by dimension. Those of one dimension keep their order: `km/s·h` is a length. */
function inOrder([dividend, ...divisors]: readonly Measure[]): Measure[] {
  const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  divisors.sort((a, b) => order(describeDimension(a.dimension), describeDimension(b.dimension)));
  return dividend === undefined ? [] : [dividend, ...divisors];
}

function factorNamed(symbol: string): Measure {
  const found = findInCatalog(symbol);
  if (found === undefined) throw new Error(`The catalog divides by ${symbol}, which it does not define`);
  return { size: found.unit.size, dimension: found.kind.dimension };
}

function listGroupedUnits(): string[][] {
  const symbols = catalogUnits().flatMap(({ unit }) => (unit.symbol.includes("/(") ? unit.symbol : []));
  const rows = symbols.map((symbol) =>
    inOrder(
      symbol
        .slice(0, -1)
        .split(/\/\(|·/)
        .map(factorNamed),
    ).map((factor) =>
      // Any degree may stand for the kelvin.
      isSameDimension(factor.dimension, { temperature: 1 }) ? describeDimension(factor.dimension) : keyOf(factor),
    ),
  );
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}

let known: readonly (readonly string[])[] | undefined;

/** The factors of each catalog unit that divides by a product. One that is a dimension alone may have any size. */
export function groupedUnits(): readonly (readonly string[])[] {
  known ??= listGroupedUnits();
  return known;
}

/** Whether the first factor over the product of the others is a unit of the catalog. */
export function isGroupedUnit(factors: readonly Measure[]): boolean {
  const keys = inOrder(factors).map((factor) => [keyOf(factor), describeDimension(factor.dimension)]);
  return groupedUnits().some(
    (row) => row.length === keys.length && row.every((key, index) => keys[index]?.includes(key)),
  );
}
