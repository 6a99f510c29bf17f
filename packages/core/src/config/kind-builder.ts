import { kinds } from "../catalog/catalog.ts";
import { type Dimension, isSameDimension } from "../catalog/dimension.ts";
import { everydayIn, settledUnitOf } from "../catalog/everyday.ts";
import { findUnit, type Kind, kindDefaults } from "../catalog/kind.ts";
import { lowerCaseWords } from "../catalog/names.ts";
import type { Unit } from "../catalog/unit.ts";
import { findInCatalog } from "../catalog/unit-index.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { nearestOf, quote, suggest } from "../diagnostics/wording.ts";
import { isSameFactor } from "../numeric/factor.ts";
import { type MeasureDraft, quotedName, writtenName } from "./entries.ts";
import { deservesHint } from "./hint-budget.ts";
import type { OwnUnit, OwnUnits } from "./own-units.ts";
import type { Place } from "./place.ts";
import { shownName, suggestUnit } from "./unit-hints.ts";
import { type UnitRequest, withNaming } from "./unit-requests.ts";
import { UnitSet } from "./unit-set.ts";
import { describeMismatch } from "./wrong-dimension.ts";

/** A kind of the catalog, or the class that starts one of the config's own. */
export type KindSource = Kind | MeasureDraft;

/** Builds one kind of a module from the units that its classes ask for. */
export class KindBuilder {
  readonly set: UnitSet;
  /** False once a unit that a class asks for is absent, which has been reported. */
  isSound = true;
  /** Constants, and not units, since a later request may replace a unit with one that has other names. */
  readonly #constantsBySpelling = new Map<string, string>();
  readonly #source: KindSource;
  readonly #catalogKind: Kind | undefined;
  readonly #ownUnits: OwnUnits;
  readonly #diagnostics: Diagnostic[];
  #dimension: Dimension | undefined;

  constructor(source: KindSource, ownUnits: OwnUnits, diagnostics: Diagnostic[]) {
    this.#source = source;
    this.#catalogKind = "id" in source ? source : undefined;
    this.#ownUnits = ownUnits;
    this.#diagnostics = diagnostics;
    this.#dimension = this.#catalogKind?.dimension;
    this.set = new UnitSet(this.#catalogKind?.units ?? [], diagnostics);
  }

  add(request: UnitRequest): void {
    if (request.request === "known") this.#addKnown(request);
    else if (request.request === "broken" || !this.#addOwn(request)) this.isSound = false;
  }

  /** The unit that was asked for by this spelling. */
  unitFor(spelling: string | undefined): Unit | undefined {
    if (spelling === undefined) return undefined;
    const constant = this.#constantsBySpelling.get(spelling);
    return this.set.units.find((unit) => unit.constant === constant);
  }

  finish(listsUnits: boolean): Kind | undefined {
    const { units, places } = this.set;
    const source = this.#source;
    if ("id" in source) {
      if (places.size === 0) return source;
      return { ...source, units, baseUnit: units[source.units.indexOf(source.baseUnit)] ?? source.baseUnit };
    }
    const name = writtenName(source) ?? "?";
    const [baseUnit] = units;
    const isMistyped = !["list", "null", undefined].includes(source.place.child("units")?.node.type);
    if (!listsUnits && !isMistyped && source.place.node.type === "map") {
      const ids = kinds.map(({ id }) => id);
      const nearest = nearestOf(name, ids);
      const hint = nearest && `Did you mean the kind ${quote(nearest)}?`;
      const message = "`kind` is missing. It names a kind of the catalog; a new kind has `units` in its place.";
      this.#diagnostics.push(errorAt(source.place.location, "missing-key", message, hint));
    }
    if (baseUnit === undefined || this.#dimension === undefined) return undefined;
    const names = { id: `own:${name}`, name: lowerCaseWords(name), enumName: `${name}Unit` };
    return { ...kindDefaults(name), ...names, dimension: this.#dimension, units, knownUnits: [], baseUnit };
  }

  #addOwn(own: OwnUnit): boolean {
    if (this.#dimension !== undefined) this.#ownUnits.expect(own, this.#dimension);
    const measure = this.#ownUnits.measureOf(own);
    if (measure === undefined || !this.#hasDimension(own.unit, measure.dimension, own.place)) return false;
    return this.set.add({ ...own.unit, size: measure.size }, own.place);
  }

  #addKnown({ spelling, place, naming }: UnitRequest & { readonly request: "known" }): void {
    if (naming === undefined && this.#constantsBySpelling.has(spelling)) return;
    const catalogKind = this.#catalogKind;
    const everyday = catalogKind && everydayIn(catalogKind.id, spelling);
    const meant = everyday && settledUnitOf(everyday, this.#ownUnits.customary);
    const spelled =
      this.set.find(spelling) ??
      (catalogKind &&
        (findUnit(catalogKind, spelling) ?? (meant === undefined ? undefined : findUnit(catalogKind, meant))));
    const foreign = spelled === undefined ? findInCatalog(spelling) : undefined;
    // Its extension stays with the kind that the catalog gives it to.
    const found =
      spelled ?? (catalogKind === undefined && foreign ? { ...foreign.unit, extension: undefined } : undefined);
    if (found !== undefined) {
      const present = this.set.units.find(({ name, size }) => name === found.name && isSameFactor(size, found.size));
      const unit = withNaming(present ?? found, naming);
      this.#constantsBySpelling.set(spelling, unit.constant);
      if (foreign !== undefined && !this.#hasDimension(unit, foreign.kind.dimension, place)) return;
      if (unit !== present && !this.set.add(unit, place, present)) this.isSound = false;
      return;
    }
    this.isSound = false;
    const hint = deservesHint(this.#diagnostics) ? this.#suggest(spelling) : undefined;
    const owner = foreign === undefined ? "" : `, but of ${foreign.kind.name}`;
    const message = `${quote(spelling)} is not a unit of ${this.#name}${owner}.`;
    this.#diagnostics.push(errorAt(place.location, "unknown-unit", message, hint));
  }

  #suggest(spelling: string): string | undefined {
    const units = [...this.set.units, ...(this.#catalogKind?.knownUnits ?? [])];
    const nearest = suggestUnit(spelling, units);
    if (nearest !== undefined) return nearest;
    return this.#catalogKind ? suggest(spelling, [...new Set(units.map(shownName))]) : this.#ownUnits.suggest(spelling);
  }

  /** The first unit of a new kind settles its dimension. */
  #hasDimension(unit: Unit, dimension: Dimension, place: Place): boolean {
    this.#dimension ??= dimension;
    if (isSameDimension(dimension, this.#dimension)) return true;
    this.isSound = false;
    const message = describeMismatch(`The unit ${quote(unit.name)}`, dimension, this.#name, this.#dimension);
    this.#diagnostics.push(errorAt(place.locationOf("equals"), "wrong-dimension", message));
    return false;
  }

  get #name(): string {
    return "id" in this.#source ? this.#source.name : quotedName(this.#source);
  }
}
