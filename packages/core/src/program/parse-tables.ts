import { baseDimensions, type Dimension } from "../catalog/dimension.ts";
import { namesOfPrefix, prefixes, symbolsOfPrefix, takes } from "../catalog/prefixes.ts";
import { type DynamicConstant, dynamicConstantsOf } from "../model/dynamic-constants.ts";
import type { MeasureClass, Module } from "../model/model.ts";
import { commonFactorSpellings, type KnownSpellings, vocabularyOf } from "../model/vocabulary.ts";
import { Factor } from "../numeric/factor.ts";
import { exactText } from "../numeric/number-text.ts";
import { finiteFractionOf } from "../plan/text.ts";
import { type DataRecord, record } from "./data.ts";
import type { NotationTable, Program } from "./program.ts";

// The tables from which `parse` knows more than a class's enum.

const productClass = "ProductNotation";

const powersOf = (dimension: Dimension): number[] => baseDimensions.map((base) => dimension[base] ?? 0);

/** Sizes count `step`s. */
function rowOf(row: KnownSpellings, step: Factor, powers?: readonly number[]): DataRecord {
  const { names } = row;
  // A name is found in any case, so the same symbol adds nothing.
  const symbols = row.symbols.filter((symbol) => !names.includes(symbol) || ("unit" in row && row.takesPrefixes));
  if ("meanings" in row) return record("KnownUnit", { symbols, names, meanings: row.meanings, powers }, 2);
  const { size, zero, prefixes: taken } = row.unit;
  const fields = {
    symbols,
    names,
    size: `${finiteFractionOf(size.over(step))}`,
    zero: zero?.numerator ? `${zero.over(step.toRational())}` : undefined,
    prefixes: row.takesPrefixes && taken ? { enumName: "TakenPrefixes", choice: taken } : undefined,
    powers,
  };
  return record("KnownUnit", fields, 3);
}

function factorRowOf(row: KnownSpellings): DataRecord {
  const powers = powersOf(row.dimension);
  return rowOf(row, Factor.one, powers.slice(0, powers.findLastIndex(Boolean) + 1));
}

/** What a class's table gains to read the units that its enum lacks. */
export function withVocabulary(table: NotationTable, owner: MeasureClass): NotationTable {
  const { step } = owner.storage;
  const { known, factors } = vocabularyOf(owner);
  const lists = {
    ...(known.length > 0 && { known: known.map((row) => rowOf(row, step)) }),
    ...(factors?.length && { factors: factors.map(factorRowOf) }),
  };
  if (factors === undefined) return { ...table, lists };
  const settings = { ...table.settings, powers: powersOf(owner.kind.dimension), step: `${finiteFractionOf(step)}` };
  return { ...table, runtimeClass: productClass, settings, lists };
}

/** A prefix has a row for each of its spellings, and its own comes first. */
function prefixRowsOf(taken: "si" | "binary"): DataRecord[] {
  return prefixes
    .filter((prefix) => takes({ prefixes: taken }, prefix))
    .flatMap((prefix) =>
      symbolsOfPrefix(prefix).flatMap((symbol) =>
        namesOfPrefix(prefix).map((name) =>
          record(
            "UnitPrefix",
            { symbol, name, exponent: prefix.exponent, radix: prefix.radix === 10 ? undefined : prefix.radix },
            3,
          ),
        ),
      ),
    );
}

function constantRowOf({ names, value, uncertainty, unit }: DynamicConstant): DataRecord {
  const fields = { names, size: exactText(new Factor(value.rational)), unit, piPower: value.piPower || undefined };
  return record("NamedConstant", { ...fields, uncertainty: uncertainty && `${uncertainty.toNumber()}` }, 3);
}

export function sharedTablesOf(module: Module, tables: readonly NotationTable[]): Program["sharedTables"] {
  return {
    constants: (module.dynamic ?? module.precise) ? dynamicConstantsOf(module).map(constantRowOf) : [],
    siPrefixes: prefixRowsOf("si"),
    binaryPrefixes: prefixRowsOf("binary"),
    factors: tables.some(({ runtimeClass }) => runtimeClass === productClass)
      ? commonFactorSpellings().map(factorRowOf)
      : [],
  };
}
