// Reads the table of `dynamicUnitsOf` as the generated dynamic class is documented to.

import { nameKey, symbolKey } from "../../src/catalog/names.ts";
import { ExpressionProblem, readMeasure } from "../../src/catalog/unit-expression.ts";
import { Factor, Rational } from "../../src/index.ts";
import { dynamicUnitsOf, namesOfPrefix, prefixes, symbolsOfPrefix } from "../../src/internal.ts";

const meaning = (size, dimension) =>
  `${size} ${Object.entries(dimension)
    .map(([base, power]) => `${base}^${power}`)
    .sort()}`.trim();

/** Finds the row that a spelling means. */
export function lookUpOf(module) {
  const rows = { symbols: new Map(), names: new Map() };
  for (const { dimension, units } of dynamicUnitsOf(module).kinds) {
    for (const { unit, symbols = [symbolKey(unit.symbol)], names = [unit.name, unit.plural].map(nameKey) } of units) {
      for (const [by, keys] of Object.entries({ symbols, names })) {
        for (const key of new Set(keys)) {
          if (rows[by].has(key)) throw new Error(`Two units of the table are spelled ${key}`);
          rows[by].set(key, { ...unit, dimension });
        }
      }
    }
  }
  function find(by, key) {
    if (rows[by].has(key)) return rows[by].get(key);
    for (const prefix of prefixes) {
      const start = (by === "symbols" ? symbolsOfPrefix : namesOfPrefix)(prefix).find((each) => key.startsWith(each));
      const row = start && rows[by].get(key.slice(start.length));
      if (!{ binary: prefix.exponent >= 3, si: prefix.radix === 10 }[row?.prefixes]) continue;
      return { ...row, size: row.size.times(new Factor(new Rational(BigInt(prefix.radix)).pow(prefix.exponent))) };
    }
    return undefined;
  }
  return (text) => {
    const key = symbolKey(text);
    const difference = key.startsWith("Δ") ? find("symbols", key.slice(1)) : undefined;
    return find("symbols", key) ?? (difference && { ...difference, zero: undefined }) ?? find("names", nameKey(key));
  };
}

/** What a text means as a unit expression, if it is one. */
export function measureOrNothing(text, lookUp) {
  try {
    return readMeasure(text, lookUp);
  } catch (problem) {
    if (problem instanceof ExpressionProblem) return undefined;
    throw problem;
  }
}

/** Gives what a spelling means, as its size and its dimension, with `from` and its zero for an offset scale. */
export function readerOf(module) {
  const lookUp = lookUpOf(module);
  return (text) => {
    const row = lookUp(text) ?? (/[·/^]/.test(text) ? measureOrNothing(text, lookUp) : undefined);
    return row && meaning(row.size, row.dimension) + (row.zero?.numerator ? ` from ${row.zero}` : "");
  };
}

/** The crossings and the base units whose spelling means something else. */
export function misreadingsIn(module) {
  const [read, { crossingOf, bases }] = [readerOf(module), dynamicUnitsOf(module)];
  const crossings = module.classes
    .filter(({ category }) => category !== "number")
    .map((owner) => [crossingOf(owner).spelling, meaning(crossingOf(owner).unit.size, owner.kind.dimension)]);
  return [...crossings, ...bases.map(({ name, unit }) => [unit, meaning(1, { [name]: 1 })])]
    .filter(([spelling, wanted]) => read(spelling) !== wanted)
    .map(([spelling, wanted]) => `${spelling} is ${read(spelling)}, not ${wanted}`);
}
