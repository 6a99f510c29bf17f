import { stemOf } from "../catalog/names.ts";
import { describeRange } from "../model/descriptions.ts";
import type { ValueClass } from "../model/model.ts";
import { type NotationUnit, notationOf, type UnitSpelling } from "../model/notation.ts";
import { gapOf, suffixOf } from "../model/text-forms.ts";
import { itemAt } from "../numeric/lists.ts";
import { Rational } from "../numeric/rational.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { isFloatBacked, zeroesNaN } from "../plan/storage.ts";
import { type DataRecord, record } from "./data.ts";
import { withVocabulary } from "./parse-tables.ts";
import type { NotationTable } from "./program.ts";

const notationClassOf = (hasText: boolean): string => (hasText ? "UnitNotation" : "UnitWriter");

export const offsetOf = (zero: Rational | undefined): string | undefined =>
  zero === undefined || zero.numerator === 0n ? undefined : `${zero}`;

/** A row of a table of units: how the unit is written, around the `details`. */
export function spelledRow(runtimeClass: string, spelling: UnitSpelling, details: DataRecord["fields"]): DataRecord {
  const { symbol, name, plural } = spelling.unit;
  return record(
    runtimeClass,
    { symbol, name, plural, ...details, symbols: spelling.symbols, names: spelling.names },
    3,
  );
}

/** The spellings beyond the plain ones, which a class's own table always has. */
const beyond = (all: readonly string[] | undefined, plain: readonly string[]): string[] | undefined => {
  const others = all?.filter((each) => !plain.includes(each));
  return others?.length ? others : undefined;
};

function rowOf({ unit, size, zero, decimals, symbols, names }: NotationUnit, hasText: boolean): DataRecord {
  const { symbol, name, plural } = unit;
  const details = { size: `${size}`, zero: offsetOf(zero), decimals, gap: gapOf(unit) || undefined };
  if (!hasText) return record("UnitEntry", { symbol, ...details }, 1);
  const formalSymbol = unit.formalSymbol === symbol ? undefined : unit.formalSymbol;
  const stems = [name, plural].map(stemOf);
  const others = {
    formalSymbol,
    otherSymbols: beyond(symbols, [symbol]),
    otherNames: beyond(
      names?.filter((each) => !stems.includes(stemOf(each))),
      [],
    ),
  };
  return record(
    "UnitEntry",
    { symbol, name, plural: plural === `${name}s` ? undefined : plural, ...details, ...others },
    2,
  );
}

function codecOf({ category, storage }: ValueClass): DataRecord {
  if (isFloatBacked(storage)) return record("FloatCodec", { isSingle: storage.type.bits === 32 });
  return record("FixedCodec", {
    bits: storage.type.bits,
    isSigned: storage.type.signed,
    wraps: category === "angle" || undefined,
    zeroesNaN: zeroesNaN(storage) || undefined,
  });
}

export function notationTableOf(owner: ValueClass, hasText: boolean): NotationTable {
  const common = { runtimeClass: notationClassOf(hasText), codec: codecOf(owner) };
  const named = { type: owner.name, ...(hasText && { range: describeRange(owner) }) };
  if (owner.category === "number") {
    const rows = [{ unit: undefined, record: record("UnitEntry", { size: `${owner.storage.oneValue}` }) }];
    return { ...common, rows, settings: named, shown: { suffix: "", size: new Rational(owner.storage.oneValue) } };
  }
  const { units, storedUnit, ladder } = notationOf(owner);
  const settings = {
    ...named,
    displayed: owner.displayUnit.symbol,
    ...(hasText && { stored: storedUnit.symbol }),
    ...(hasText && ladder.length > 1 && { ladder: ladder.map(({ symbol }) => symbol) }),
    ...(owner.kind.roundsToZero && { roundsToZero: true }),
  };
  const rows = units.map((each) => ({ unit: each.unit, record: rowOf(each, hasText) }));
  const { size, zero } = itemAt(units, owner.kind.units.indexOf(owner.displayUnit));
  const table = { ...common, rows, settings, shown: { suffix: suffixOf(owner.displayUnit), size, zero } };
  return hasText ? withVocabulary(table, owner) : table;
}

/** For plain numbers, which have no class to hold a notation. */
export function plainNotationTable(hasText: boolean): NotationTable {
  return {
    runtimeClass: notationClassOf(hasText),
    codec: record("FloatCodec", { isSingle: false }),
    rows: [{ unit: undefined, record: record("UnitEntry", { size: "1" }) }],
    settings: { type: "Double", ...(hasText && { range: describeRange(scalarTypes.float64) }) },
    shown: { suffix: "", size: new Rational(1n) },
  };
}
