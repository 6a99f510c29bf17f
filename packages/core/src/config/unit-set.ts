import { pascalCase } from "../catalog/names.ts";
import { findAmong, namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { limits } from "../syntax/limits.ts";
import { classConstants } from "./generated-names.ts";
import type { Place } from "./place.ts";

/** All that must tell a unit from the others of its enum. */
function claimsOf(unit: Unit): string[] {
  return [
    `the constant ${quote(unit.constant)}`,
    ...symbolsOf(unit).map((symbol) => `the symbol ${quote(symbol)}`),
    ...namesOf(unit).map((name) => `the name ${quote(name)}`),
    `the generated name ${quote(pascalCase(unit.plural))}`,
    ...(unit.extension === undefined ? [] : [`the extension ${quote(unit.extension)}`]),
  ];
}

/** Collects the entries of one enum, and refuses those whose names collide. */
export class UnitSet {
  readonly units: Unit[];
  /** Where the config asks for each unit that is not there by default. */
  readonly places = new Map<Unit, Place>();
  readonly #diagnostics: Diagnostic[];
  #owners: Map<string, Unit> | undefined;
  #isOverfull = false;

  constructor(defaults: readonly Unit[], diagnostics: Diagnostic[]) {
    this.units = [...defaults];
    this.#diagnostics = diagnostics;
  }

  find(spelling: string): Unit | undefined {
    return findAmong(this.units, spelling);
  }

  /** Adds a unit at the end, or in the place of the one that it `replaces`, and tells whether it could. */
  add(unit: Unit, place: Place, replaces?: Unit): boolean {
    this.#owners ??= new Map(this.units.flatMap((each) => claimsOf(each).map((claim) => [claim, each] as const)));
    const owners = this.#owners;
    const claims = claimsOf(unit);
    const taken = claims.find((claim) => (owners.get(claim) ?? replaces) !== replaces);
    if (taken !== undefined) {
      const message = `The units ${quote(unit.name)} and ${quote(owners.get(taken)?.name ?? "")} would both have ${taken}.`;
      this.#diagnostics.push(errorAt(place.location, "unit-conflict", message));
    } else if (classConstants.includes(unit.constant)) {
      const message = `The unit ${quote(unit.name)} would have the constant ${quote(unit.constant)}, which classes have already.`;
      this.#diagnostics.push(errorAt(place.location, "unit-conflict", message));
    } else if (replaces === undefined && this.units.length >= limits.unitsPerKind) {
      const message = `A kind may have ${limits.unitsPerKind} units at most.`;
      if (!this.#isOverfull) this.#diagnostics.push(errorAt(place.location, "limit-exceeded", message));
      this.#isOverfull = true;
    } else {
      for (const claim of claims) owners.set(claim, unit);
      this.units[replaces === undefined ? this.units.length : this.units.indexOf(replaces)] = unit;
      this.places.set(unit, place);
      return true;
    }
    return false;
  }
}
