import { nameKey, symbolKey } from "../catalog/names.ts";
import { namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import { Rational } from "../numeric/rational.ts";
import { finiteFractionOf } from "../plan/text.ts";
import { hasValue, type MeasureClass } from "./model.ts";
import { textPlanOf } from "./text-forms.ts";
import { isDefaultUnit } from "./unit-operations.ts";

/** How generated code reads and writes one unit. */
export interface UnitSpelling {
  readonly unit: Unit;
  /** All the symbols that `parse` takes for it. Absent if that is its own symbol alone. */
  readonly symbols: readonly string[] | undefined;
  /** All the names that `parse` takes for it. Absent if those are its name and its plural. */
  readonly names: readonly string[] | undefined;
}

export interface NotationUnit extends UnitSpelling {
  /** The raw value of one of it, and for a scale, that of its zero. */
  readonly size: Rational;
  readonly zero: Rational;
  /** Those of `toString`. */
  readonly decimals: number;
}

/** All that `parse`, `format` and JSON need to know of a class with units. */
export interface Notation {
  /** In the order of the enum. */
  readonly units: readonly NotationUnit[];
  /** The unit of its JSON. */
  readonly storedUnit: Unit;
  /** The units among which `format` finds the best fit, smallest first. */
  readonly ladder: readonly Unit[];
}

export function spellingOf(unit: Unit, symbols = symbolsOf(unit), names = namesOf(unit)): UnitSpelling {
  const unlessPlain = (all: readonly string[], plain: string[]): readonly string[] | undefined =>
    all.join("\n") === [...new Set(plain)].join("\n") ? undefined : all;
  return {
    unit,
    symbols: unlessPlain(symbols, [symbolKey(unit.symbol)]),
    names: unlessPlain(names, [unit.name, unit.plural].map(nameKey)),
  };
}

export function notationOf(owner: MeasureClass): Notation {
  const { step } = owner.storage;
  const units = owner.kind.units.map((unit) => ({
    ...spellingOf(unit),
    size: finiteFractionOf(unit.size.over(step)),
    zero: unit.zero?.over(step.toRational()) ?? new Rational(0n),
    decimals: textPlanOf(owner, unit).decimals,
  }));
  return { units, storedUnit: storedUnitOf(owner), ladder: ladderOf(owner) };
}

/** A unit that no change of the config takes away, so that what was stored stays readable. */
function storedUnitOf(owner: MeasureClass): Unit {
  return hasValue(owner) && isDefaultUnit(owner, owner.oneUnit) ? owner.oneUnit : owner.kind.baseUnit;
}

/** The display unit's series, or else its multiples by powers of ten: never miles where it is meters. */
function ladderOf({ category, kind, displayUnit }: Pick<MeasureClass, "category" | "kind" | "displayUnit">): Unit[] {
  if (category === "point" || kind.isLogarithmic) return [displayUnit];
  const isRung = (unit: Unit): boolean => {
    if (displayUnit.series !== undefined) return [unit.series, unit.name].includes(displayUnit.series);
    return /^(10*|1\/10+)$/.test(`${unit.size.over(displayUnit.size)}`);
  };
  const rungs = kind.units.filter(isRung);
  // With no multiple of the bit, it goes on in bytes.
  const next = kind.units.find((unit) => unit.prefixes === "binary" && unit.size.over(displayUnit.size).toNumber() > 1);
  const goesOn = rungs.length === 1 && displayUnit.prefixes === "binary" && next !== undefined;
  if (goesOn) return [displayUnit, ...ladderOf({ category, kind, displayUnit: next })];
  const bySize = new Map([...rungs.toReversed(), displayUnit].map((unit) => [`${unit.size}`, unit]));
  return [...bySize.values()].sort((a, b) => a.size.over(b.size).toNumber() - 1);
}
