import type { Dimension } from "../catalog/dimension.ts";
import type { Customary } from "../catalog/everyday.ts";
import { readsWithout } from "../catalog/gained-spellings.ts";
import { levelWords } from "../catalog/levels.ts";
import { nameKey, symbolKey } from "../catalog/names.ts";
import { namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import { ExpressionProblem, readMeasure, type UnitLookup } from "../catalog/unit-expression.ts";
import { catalogUnits, findInCatalog, type Measure, measureOfUnit } from "../catalog/unit-index.ts";
import { readAsWritten, SeveralMeanings } from "../catalog/written-expression.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { Factor } from "../numeric/factor.ts";
import { deservesHint } from "./hint-budget.ts";
import type { Place } from "./place.ts";
import { suggestUnit } from "./unit-hints.ts";

/** A unit that the config defines. Until `OwnUnits` has worked out its size, that is 1. */
export interface OwnUnit {
  readonly place: Place;
  readonly unit: Unit;
  /** Its expression, or the base dimension that it starts. */
  readonly definition: { readonly equals: string } | { readonly baseDimension: string };
}

interface Expectations {
  /** Settles a text with two meanings. A measure of another dimension is still given. */
  readonly dimension?: Dimension | undefined;
  /** May throw an `ExpressionProblem`. */
  readonly check?: ((measure: Measure) => void) | undefined;
  readonly defines?: OwnUnit;
  /** Turns everyday spellings off. Where a point is meant, they would read `1 000 °C` as a difference. */
  readonly isStrict?: boolean;
  /** Told each spelling that is looked up. */
  readonly onSpelling?: ((spelling: string) => void) | undefined;
}

// Keeps the factor of any product of two kinds within a double's range.
export const largestSize = 1e75;

/** Thrown where a unit rests on one whose problem has been reported. */
class AlreadyReported extends Error {}

/** Thrown where an expression has to wait for another unit. Recursion would limit the length of a chain. */
class Postponed extends Error {
  readonly needed: OwnUnit;

  constructor(needed: OwnUnit) {
    super();
    this.needed = needed;
  }
}

/** Reads unit expressions over the catalog and a module's own units, which may refer to each other in any order. */
export class OwnUnits {
  readonly customary: Customary | undefined;
  readonly #bySymbol = new Map<string, OwnUnit[]>();
  readonly #byName = new Map<string, OwnUnit[]>();
  readonly #measures = new Map<OwnUnit, Measure | undefined>();
  readonly #dimensions = new Map<OwnUnit, Dimension>();
  readonly #pending = new Set<OwnUnit>();
  readonly #units: readonly OwnUnit[];
  readonly #broken: ReadonlySet<string>;
  readonly #diagnostics: Diagnostic[];

  /** `broken` has the names and symbols of the units whose problems have been reported. */
  constructor(
    units: readonly OwnUnit[],
    broken: readonly string[],
    customary: Customary | undefined,
    diagnostics: Diagnostic[],
  ) {
    this.customary = customary;
    this.#units = units;
    this.#broken = new Set(broken.map((spelling) => nameKey(symbolKey(spelling))));
    this.#diagnostics = diagnostics;
    for (const own of units) {
      for (const [index, spellings] of [
        [this.#bySymbol, symbolsOf(own.unit)],
        [this.#byName, namesOf(own.unit)],
      ] as const) {
        // Three are enough: two show that a spelling is ambiguous, and the third may be the one being defined.
        for (const spelling of spellings) index.set(spelling, [...(index.get(spelling) ?? []), own].slice(0, 3));
      }
    }
  }

  /** Tells the dimension of a unit's kind, before the unit is measured. */
  expect(own: OwnUnit, dimension: Dimension): void {
    this.#dimensions.set(own, dimension);
  }

  /** Nothing if its definition is wrong, which has then been reported. */
  measureOf(own: OwnUnit): Measure | undefined {
    const waiting = [own];
    for (let next = waiting.at(-1); next !== undefined; next = waiting.at(-1)) {
      this.#pending.add(next);
      try {
        if (!this.#measures.has(next)) this.#measures.set(next, this.#define(next));
        this.#pending.delete(next);
        waiting.pop();
      } catch (problem) {
        if (!(problem instanceof Postponed)) throw problem;
        waiting.push(problem.needed);
      }
    }
    return this.#measures.get(own);
  }

  #define(own: OwnUnit): Measure | undefined {
    const { definition, place } = own;
    if ("baseDimension" in definition) return { size: Factor.one, dimension: { [definition.baseDimension]: 1 } };
    const expectations = { dimension: this.#dimensions.get(own), check: requireUsableSize, defines: own };
    return this.read(definition.equals, place.child("equals") ?? place, expectations);
  }

  /** Reads the expression at a place. */
  read(text: string, { location }: Place, expectations: Expectations): Measure | undefined {
    const { dimension, check, defines, isStrict, onSpelling } = expectations;
    const lookUp: UnitLookup = (spelling) => {
      onSpelling?.(spelling);
      return this.#lookUp(spelling, defines);
    };
    try {
      const measure = isStrict
        ? readMeasure(text, lookUp, dimension)
        : readAsWritten(text, lookUp, this.customary, dimension);
      check?.(measure);
      return measure;
    } catch (problem) {
      if (problem instanceof AlreadyReported) return undefined;
      if (!(problem instanceof ExpressionProblem)) throw problem;
      const { unknownUnit, message } = problem;
      this.#diagnostics.push(
        unknownUnit === undefined
          ? errorAt(location, "bad-expression", `${quote(text)} cannot be used, because ${message}.`)
          : errorAt(
              location,
              "unknown-unit",
              problem instanceof SeveralMeanings
                ? `${quote(unknownUnit)} ${message}.`
                : `There is no unit ${quote(unknownUnit)}.`,
              this.suggest(unknownUnit),
            ),
      );
      return undefined;
    }
  }

  suggest(text: string): string {
    if (levelWords.symbols.includes(text)) return "Here, give a plain amount, such as `1 mW` for 0 dBm.";
    const units = (): Unit[] => [...this.#units, ...catalogUnits()].map(({ unit }) => unit);
    const nearest = deservesHint(this.#diagnostics) ? suggestUnit(text, units()) : undefined;
    return nearest ?? "`fixity units` lists the kinds and their units.";
  }

  #spelled(spelling: string): OwnUnit[] {
    const symbol = symbolKey(spelling);
    return this.#bySymbol.get(symbol) ?? this.#byName.get(nameKey(symbol)) ?? [];
  }

  /** Whether a gained unit would hide what its spelling means without it, as `km/l` would beside a config's own `l`. */
  wouldHide(spelling: string, { isGained }: Unit, defines?: OwnUnit): boolean {
    const isOwn = (part: string): boolean => this.#spelled(part).some((each) => each !== defines);
    return isGained === true && readsWithout(spelling, isOwn);
  }

  /** The module's own units come first, so that a later catalog cannot change what a config means. */
  #lookUp(spelling: string, defines: OwnUnit | undefined): Measure | undefined {
    const symbol = symbolKey(spelling);
    const name = nameKey(symbol);
    const spelled = this.#spelled(spelling);
    const found = findInCatalog(spelling);
    const known = found && !this.wouldHide(spelling, found.unit, defines) ? found : undefined;
    const fromCatalog = known && measureOfUnit(known);
    if (spelled.length === 0) {
      if (known === undefined && this.#broken.has(name)) throw new AlreadyReported();
      return fromCatalog;
    }
    // In its own definition, a symbol such as `km/l` means the catalog's unit, or else its parts.
    const isItself = defines !== undefined && spelled.includes(defines);
    if (isItself && (known !== undefined || /[ ·/^]/.test(symbol))) return fromCatalog;
    const [own, rival] = spelled.filter((each) => each !== defines);
    if (rival !== undefined)
      throw new ExpressionProblem(`several of this config's units are called ${quote(spelling)}`);
    if (own === undefined || this.#pending.has(own))
      throw new ExpressionProblem(`it defines ${quote(spelling)} by itself`);
    if (defines !== undefined && !this.#measures.has(own)) throw new Postponed(own);
    const measure = this.measureOf(own);
    if (measure === undefined) throw new AlreadyReported();
    return measure;
  }
}

export function requireUsableSize({ size }: Measure): void {
  if (size.rational.numerator <= 0n) throw new ExpressionProblem("a unit must be larger than zero");
  const inSi = size.toNumber();
  if (!(inSi <= largestSize && inSi >= 1 / largestSize)) {
    throw new ExpressionProblem("a unit must be from 1e-75 to 1e75 times the SI unit");
  }
}
