import { isSameFactor } from "../numeric/factor.ts";
import { isSameDimension } from "./dimension.ts";
import type { Kind } from "./kind.ts";
import { nameKey, symbolKey } from "./names.ts";
import { prefixes, symbolsOfPrefix, takes } from "./prefixes.ts";
import { namesOf, symbolsOf, type Unit } from "./unit.ts";
import { ExpressionProblem, readMeasure } from "./unit-expression.ts";
import { catalogUnits, findIndexed, type IndexedUnit, indexUnits, measureIn, type UnitIndex } from "./unit-index.ts";

// A gained spelling counts in an expression only where the text means nothing without it. Otherwise the name
// `volt per second` would regroup `kg per volt per second`, and the symbol `km/l` would hide a config's own `l`.

type IsUnit = (spelling: string) => boolean;

const lists = ({ symbol, name }: UnitIndex, text: string): boolean => symbol.has(text) || name.has(nameKey(text));

let released: UnitIndex | undefined;
const releasedWords = new Map<string, boolean>();

function isReleased(text: string): boolean {
  released ??= indexUnits(catalogUnits().filter(({ unit }) => !unit.isGained));
  // Trying the prefixes is slow, and several words under a prefix also read one by one, as `kilowatt hour` does.
  if (text.includes(" ")) return lists(released, text);
  const isKnown = releasedWords.get(text) ?? findIndexed(released, text) !== undefined;
  releasedWords.set(text, isKnown);
  return isKnown;
}

/** The own and released units that a spelling consists of, the longest name first. Nothing if it has another word. */
function olderPartsOf(key: string, isOwn: IsUnit): string[] | undefined {
  if (isOwn(key)) return [key];
  const parts: string[] = [];
  for (const run of key.split(/[·/()]|\^-?\d+/)) {
    const words = run.match(/\d+|[^ ]+/g) ?? [];
    while (words.length > 0) {
      const candidates = words.map((_, index) => words.slice(0, words.length - index).join(" "));
      const part = candidates.find((each) => isOwn(each) || isReleased(each) || /^(per|\d+)$/.test(each));
      if (part === undefined) return undefined;
      parts.push(part);
      words.splice(0, part.split(" ").length);
    }
  }
  return parts;
}

/** Whether a spelling of a gained unit reads without that, among the released units and a config's own. */
export function readsWithout(spelling: string, isOwn: IsUnit): boolean {
  return olderPartsOf(symbolKey(spelling), isOwn) !== undefined;
}

/** Whether a unit's symbol gives it as a product of what `index` has. */
export function readsByParts(
  { unit, kind }: { readonly unit: Pick<Unit, "symbol" | "size">; readonly kind: Pick<Kind, "dimension"> },
  index: UnitIndex,
): boolean {
  try {
    const { size, dimension } = readMeasure(unit.symbol, (spelling) => measureIn(index, spelling));
    return isSameFactor(size, unit.size) && isSameDimension(dimension, kind.dimension);
  } catch (problem) {
    if (problem instanceof ExpressionProblem) return false;
    throw problem;
  }
}

/** The catalog's units beside a module's `own`. A gained one cedes each spelling that reads without it. */
export function catalogUnitsBeside(own: readonly IndexedUnit[]): IndexedUnit[] {
  const ownIndex = indexUnits(own);
  const isOwn: IsUnit = (text) => own.length > 0 && lists(ownIndex, text);
  return catalogUnits().map((entry) => {
    const { unit } = entry;
    if (!unit.isGained) return entry;
    const names = namesOf(unit).filter((name) => olderPartsOf(name, isOwn) !== undefined);
    const hides = (symbol: string): boolean => {
      const parts = olderPartsOf(symbol, isOwn);
      if (parts === undefined) {
        const starts = prefixes.filter((prefix) => takes(unit, prefix)).flatMap(symbolsOfPrefix);
        return starts.some((start) => isOwn(start + symbol));
      }
      // The factors of `square decimeter` are found through its symbol, so that stays while its name does.
      const isNeeded = /[·/^]/.test(symbol) && !names.includes(nameKey(unit.name)) && unit.prefixes === undefined;
      return !isNeeded || parts.some(isOwn);
    };
    return { ...entry, unit: { ...unit, cedes: [...(unit.cedes ?? []), ...symbolsOf(unit).filter(hides), ...names] } };
  });
}
