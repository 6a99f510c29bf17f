import { findKind } from "./catalog.ts";
import { type Customary, describeMeanings, doubtfulWords, everydayUnits, settledUnitOf } from "./everyday.ts";
import { readsByParts } from "./gained-spellings.ts";
import { findUnit } from "./kind.ts";
import { levelWords } from "./levels.ts";
import { stemOf } from "./names.ts";
import { catalogIndex, findIndexed, isSameMeasure, type UnitIndex } from "./unit-index.ts";

/** Everyday spellings where no class says what kind is meant. The `names` are stems. */
export interface EverydayRow {
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  /** A spelling of each unit that they may mean. */
  readonly units: readonly string[];
  /** Set where they are refused. It completes "… could mean". */
  readonly meanings?: string | undefined;
  /** Set if only an earlier unit can settle them, as in `1h30m`. */
  readonly needsKind?: true;
}

/** The kinds that people write in several units with a sign of their own. */
const kindsInParts = ["displacement", "angle", "time"];

/** The `index` has what a spelling means without these rows, which may be a unit of the config's own. */
export function everydayRowsOf(customary: Customary | undefined, index: UnitIndex = catalogIndex()): EverydayRow[] {
  const spelled = (id: string, name: string): string[] => {
    const kind = findKind(id);
    const unit = kind && findUnit(kind, name);
    if (kind === undefined || unit === undefined) throw new Error(`The kind ${id} has no unit ${name}`);
    const means = (spelling: string): boolean => {
      const found = findIndexed(index, spelling);
      return found === undefined
        ? spelling === unit.symbol && readsByParts({ unit, kind }, index)
        : isSameMeasure(found, { unit, kind });
    };
    return [unit.symbol, unit.name].filter(means).slice(0, 1);
  };
  const entries = Object.entries(everydayUnits).flatMap(([id, all]) => all.map((everyday) => ({ id, everyday })));
  const plain = entries.flatMap(({ id, everyday }): EverydayRow[] => {
    if (everyday.needs !== undefined) return [];
    const name = settledUnitOf(everyday, customary);
    const spellings = { symbols: everyday.symbols, names: everyday.names.map(stemOf) };
    if (name === undefined) return [{ ...spellings, units: [], meanings: describeMeanings(everyday) }];
    return spelled(id, name).map((unit) => ({ ...spellings, units: [unit] }));
  });
  const signs = entries.filter(
    ({ id, everyday }) => everyday.needs && everyday.units.length === 1 && kindsInParts.includes(id),
  );
  const inParts = [...new Set(signs.flatMap(({ everyday }) => everyday.symbols))].map((symbol): EverydayRow => {
    const meant = signs.filter(({ everyday }) => everyday.symbols.includes(symbol));
    const names = meant.flatMap(({ everyday }) => everyday.units);
    const units = meant.flatMap(({ id, everyday }) => everyday.units.flatMap((name) => spelled(id, name)));
    const meanings = names.length > 1 ? describeMeanings({ symbols: [], names: [], units: names }) : undefined;
    return { symbols: [symbol], names: [], units, meanings, needsKind: true };
  });
  return [
    ...plain,
    ...inParts,
    ...doubtfulWords.map((row) => ({ ...row, names: [], units: [] })),
    { ...levelWords, units: [] },
  ];
}
