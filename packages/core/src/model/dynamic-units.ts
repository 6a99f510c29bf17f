import { findKind, kinds } from "../catalog/catalog.ts";
import { baseDimensions, type Dimension, describeDimension } from "../catalog/dimension.ts";
import { type EverydayRow, everydayRowsOf } from "../catalog/everyday-rows.ts";
import { derivedUnits } from "../catalog/factors.ts";
import { catalogUnitsBeside, readsByParts } from "../catalog/gained-spellings.ts";
import { groupedUnits } from "../catalog/grouped-units.ts";
import { findUnit } from "../catalog/kind.ts";
import { type Phrase, phrases } from "../catalog/phrases.ts";
import { hasOffset, namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import { findInCatalog, findIndexed, type IndexedUnit, indexUnits, isSameMeasure } from "../catalog/unit-index.ts";
import { Factor, isSameFactor } from "../numeric/factor.ts";
import type { MeasureClass, Module, ValueClass } from "./model.ts";
import { spellingOf, type UnitSpelling } from "./notation.ts";

export interface DynamicKind {
  /** Words that tell it from the other kinds of the table. */
  readonly key: string;
  readonly dimension: Dimension;
  /** Each lists only the spellings that mean it, so no two units of the table share one. */
  readonly units: readonly UnitSpelling[];
}

/** All the units that a module's dynamic class knows. */
export interface DynamicUnits {
  /** Each base dimension, with a spelling of its coherent unit, and one of its unit among the centimeter and the gram. */
  readonly bases: readonly { readonly name: string; readonly unit: string; readonly cgsUnit: string }[];
  readonly kinds: readonly DynamicKind[];
  /** The pairs of words that are no products, such as `deg C`. */
  readonly phrases: readonly Phrase[];
  /** The factors by which `J/kg·K` is known for `J/(kg·K)`: a dimension each, and unless any will do, a size's digits. */
  readonly groupedUnits: readonly (readonly string[])[];
  readonly everyday: readonly EverydayRow[];
  /** The names of the units that `simplify` may turn a product into. */
  readonly derivedUnits: readonly string[];
  /** The `usual` spelling of a dimension's coherent unit, or a product of the bases where that means another. */
  coherentSpellingOf(dimension: Dimension, usual: string): string;
  /** The unit in which a class crosses over, and a spelling that means it. A leading `Δ` marks a difference. */
  crossingOf(owner: MeasureClass): { readonly unit: Unit; readonly spelling: string };
}

/** Whether a class converts to and from the dynamic one, which has no logarithms. */
export const crossesOver = (type: ValueClass): type is MeasureClass =>
  type.category !== "number" && !type.kind.isLogarithmic;

const cgsUnits: Readonly<Record<string, string>> = { length: "centimeter", mass: "gram" };

/** The units and scales that the config asks for. One from the catalog claims only the spellings that it gains. */
function ownUnits({ kinds: moduleKinds, locations }: Module): IndexedUnit[] {
  return moduleKinds.flatMap((kind) => {
    if (kind.isLogarithmic) return [];
    const catalogKind = kind.knownUnits.length > 0 ? findKind(kind.id) : undefined;
    return kind.units
      .filter((unit) => locations.units.has(unit))
      .map((unit) => {
        const listed = catalogKind && findUnit(catalogKind, unit.name);
        const original = listed ? { unit: listed, kind } : findInCatalog(unit.name);
        // A unit that the config defines keeps its spellings when the catalog gains its twin.
        const isOlder = original?.unit.isGained && !unit.isGained;
        if (original === undefined || isOlder || hasOffset(unit) || !isSameMeasure({ unit, kind }, original))
          return { unit, kind };
        return { unit: { ...unit, cedes: [...symbolsOf(original.unit), ...namesOf(original.unit)] }, kind };
      });
  });
}

function build(module: Module): DynamicUnits {
  const scales = kinds.flatMap((kind) =>
    [...kind.scales, ...(kind.otherScales ?? [])]
      .filter((unit) => hasOffset(unit) && !unit.needsKind)
      .map((unit) => ({ unit, kind })),
  );
  const own = ownUnits(module);
  const catalog = catalogUnitsBeside(own);
  const all = [...own, ...scales, ...catalog];
  const claimed = indexUnits(all);
  const index = { symbol: new Map(claimed.symbol), name: claimed.name };
  const symbolsAlone = { symbol: index.symbol, name: new Map() };

  /** Where other units have taken all of its spellings, it gets one with its kind in it. */
  const spell = (wanted: IndexedUnit, isDifference = false): string => {
    const { unit, kind } = wanted;
    const isIt = (found: IndexedUnit | undefined): boolean =>
      found !== undefined && isSameMeasure(wanted, found) && !hasOffset(found.unit);
    const mark = (text: string): string => (isDifference && !text.startsWith("Δ") ? `Δ${text}` : text);
    // Only a symbol can take the mark.
    const means = (text: string): boolean =>
      mark(text) === text
        ? isIt(findIndexed(index, text))
        : isIt(findIndexed(symbolsAlone, mark(text)) ?? findIndexed(symbolsAlone, text));
    const spelling = [unit.symbol, unit.name, ...unit.otherSymbols, ...unit.otherNames].find(means);
    if (spelling !== undefined) return mark(spelling);
    if (unit.isGained && !isDifference && readsByParts(wanted, index)) return unit.symbol;
    let symbol = `${unit.name} ${kind.name}`.replaceAll(" ", "_");
    while (!means(symbol) && (index.symbol.has(symbol) || index.symbol.has(mark(symbol)))) symbol += "_";
    if (!index.symbol.has(symbol)) {
      const { prefixes: _, ...plain } = unit;
      const alias = { unit: { ...plain, symbol, otherSymbols: [] }, kind };
      index.symbol.set(symbol, alias);
      all.push(alias);
    }
    return mark(symbol);
  };

  const coherentUnits = new Map(
    [...catalog, ...own]
      .filter(({ unit }) => isSameFactor(unit.size, Factor.one) && !hasOffset(unit))
      .toReversed()
      .map((entry) => [describeDimension(entry.kind.dimension), entry]),
  );
  const ownBases = module.kinds.flatMap(({ dimension }) => Object.keys(dimension));
  const bases = [...new Set([...baseDimensions, ...ownBases])].map((name) => {
    const coherent = coherentUnits.get(name);
    if (coherent === undefined) throw new Error(`The base dimension ${name} has no unit`);
    const cgs = Object.hasOwn(cgsUnits, name) ? cgsUnits[name] : undefined;
    return { name, unit: spell(coherent), cgsUnit: spell((cgs && findInCatalog(cgs)) || coherent) };
  });

  const coherentSpellingOf: DynamicUnits["coherentSpellingOf"] = (dimension, symbol) => {
    if (symbol !== "" && readsByParts({ unit: { symbol, size: Factor.one }, kind: { dimension } }, index))
      return symbol;
    const powers = bases.flatMap(({ name, unit }) =>
      dimension[name] ? `${unit}^${dimension[name]}`.replace(/\^1$/, "") : [],
    );
    return powers.join("·");
  };

  const crossingOf: DynamicUnits["crossingOf"] = (owner) => {
    const { category, kind } = owner;
    const unit = category === "quantity" ? owner.oneUnit : kind.baseUnit;
    return { unit, spelling: spell({ unit, kind }, category === "quantity" && kind.scales.length > 0) };
  };
  // The table must have every spelling that this adds.
  for (const owner of module.classes) if (crossesOver(owner)) crossingOf(owner);

  const byKind = new Map<string, DynamicKind & { units: UnitSpelling[] }>();
  for (const entry of all) {
    const { unit, kind } = entry;
    const symbols = symbolsOf(unit).filter((symbol) => index.symbol.get(symbol) === entry);
    const names = namesOf(unit).filter((name) => index.name.get(name) === entry);
    if (symbols.length + names.length === 0) continue;
    const group = byKind.get(kind.id) ?? { key: kind.id.replace(":", " "), dimension: kind.dimension, units: [] };
    byKind.set(kind.id, group);
    group.units.push(spellingOf(unit, symbols, names));
  }

  return {
    bases,
    kinds: [...byKind.values()],
    phrases,
    groupedUnits: groupedUnits(),
    everyday: everydayRowsOf(module.customary, index),
    derivedUnits,
    coherentSpellingOf,
    crossingOf,
  };
}

const known = new WeakMap<Module, DynamicUnits>();

export function dynamicUnitsOf(module: Module): DynamicUnits {
  const units = known.get(module) ?? build(module);
  known.set(module, units);
  return units;
}
