import { Factor } from "../numeric/factor.ts";
import type { BaseDimension, Dimension } from "./dimension.ts";
import { lowerCaseWords, pascalCase } from "./names.ts";
import { findPrefixed, withPrefix } from "./prefixes.ts";
import type { Conversion, Relation } from "./relation.ts";
import { defineUnit, findAmong, type Unit, type UnitDefinition } from "./unit.ts";

/** A fact that each entry of a kind's unit enum carries. An integer is a `bigint`. */
export interface UnitProperty {
  readonly name: string;
  readonly description: string;
  readonly valueFor: (unit: Unit) => string | boolean | bigint | number;
}

export interface Kind {
  /** In camel case, as `kind` and links spell it: `squareSpeed`. */
  readonly id: string;
  /** As prose spells it: `square speed`. */
  readonly name: string;
  /** Other words for it, which `kind` accepts too: `length`. */
  readonly otherNames: readonly string[];
  /** The config key that lists its classes, for the kinds that have one beside `quantities`. */
  readonly section: string | undefined;
  readonly dimension: Dimension;
  readonly enumName: string;
  /** The entries of its enum, in order. In the catalog these are the default set; a module's config adds to them. */
  readonly units: readonly Unit[];
  /** All that the catalog defines for it, without the forms that a prefix gives. */
  readonly knownUnits: readonly Unit[];
  /** The unit that a class holds if its config names no other. */
  readonly baseUnit: Unit;
  /** The scales of its points, where those are not its units with their zero at the origin. */
  readonly scales: readonly Unit[];
  /** Scales that its points read, though no enum lists them. A negative size counts downward. */
  readonly otherScales?: readonly Unit[];
  readonly unitProperties: readonly UnitProperty[];
  /** Digits after the point in text. */
  readonly decimals: number;
  /** Whether fixed-point text instead shows as many digits as the step supports. */
  readonly decimalsFollowStep: boolean;
  /** Whether `toString` shows a tiny amount as zero, as it did in fixie. Other kinds give it more digits. */
  readonly roundsToZero?: boolean;
  /** Whether `toDouble` may leave out the unit, and then means the base unit. */
  readonly hasImplicitUnit: boolean;
  /** The config key for a link to another kind, where that is not the other kind's id. */
  readonly linkKeys: Readonly<Record<string, string>>;
  /** For a kind whose section holds values that wrap around, the size of one cycle. */
  readonly period?: Factor;
  /** Set for gains, whose units are no part of any product. */
  readonly isLogarithmic?: boolean;
  /** Set if the first release lacked it. A config's own kind of the same name then comes first. */
  readonly isGained?: boolean;
  /** Those of its `otherNames` that the first release lacked, for which the same holds. */
  readonly gainedNames?: readonly string[];
}

type Optional =
  | "name"
  | "otherNames"
  | "section"
  | "enumName"
  | "unitProperties"
  | "decimals"
  | "decimalsFollowStep"
  | "roundsToZero"
  | "hasImplicitUnit"
  | "linkKeys"
  | "period"
  | "isLogarithmic"
  | "isGained"
  | "gainedNames";

type ScaleDefinition = UnitDefinition & { readonly zero: string; readonly countsDownward?: true };

function defineScale({ zero, countsDownward, ...definition }: ScaleDefinition): Unit {
  const scale = defineUnit(definition);
  const size = countsDownward ? new Factor(scale.size.rational.negated()) : scale.size;
  return { ...scale, size, zero: Factor.parse(zero).rational };
}

export interface KindDefinition extends Pick<Kind, "id">, Partial<Pick<Kind, Optional>> {
  readonly dimension: Readonly<Partial<Record<BaseDimension, number>>>;
  /** The first is the base unit. */
  readonly units: readonly [UnitDefinition, ...UnitDefinition[]];
  /**
   * The names of the units that every class has, with prefixes where wanted. Defaults to the base unit alone.
   * Programs switch over these, so a released list never changes.
   */
  readonly defaults?: readonly string[];
  readonly scales?: readonly ScaleDefinition[];
  readonly otherScales?: readonly ScaleDefinition[];
}

/** One file of the catalog. */
export interface Domain {
  readonly name: string;
  readonly kinds: readonly KindDefinition[];
  readonly relations: readonly Relation[];
  readonly conversions?: readonly Conversion[];
}

export const abbreviation: UnitProperty = {
  name: "abbreviation",
  description: "The symbol that follows an amount in text.",
  valueFor: (unit) => unit.symbol,
};

export function sizeIn(baseUnit: string): UnitProperty {
  return { name: "factor", description: `The size in ${baseUnit}.`, valueFor: (unit) => unit.size.toNumber() };
}

/** What holds for a kind that says nothing else. */
export function kindDefaults(id: string): Omit<Kind, "dimension" | "units" | "knownUnits" | "baseUnit"> {
  return {
    id,
    name: lowerCaseWords(id),
    otherNames: [],
    section: undefined,
    enumName: `${pascalCase(id)}Unit`,
    scales: [],
    unitProperties: [abbreviation],
    decimals: 3,
    decimalsFollowStep: false,
    hasImplicitUnit: false,
    linkKeys: {},
  };
}

function findOrPrefix(units: readonly Unit[], text: string): Unit | undefined {
  const listed = findAmong(units, text);
  const reading = listed === undefined ? findPrefixed(units, text) : undefined;
  if (reading === undefined) return listed;
  const prefixed = withPrefix(reading.prefix, reading.unit);
  return units.find(({ name }) => name === prefixed.name) ?? prefixed;
}

/** Finds a unit by a symbol in its exact case, or by a name in any case, with or without a prefix. */
export function findUnit(kind: Kind, text: string): Unit | undefined {
  return findAmong(kind.units, text) ?? findOrPrefix(kind.knownUnits, text);
}

function once<Value>(compute: () => Value): () => Value {
  let known: Value | undefined;
  return () => {
    known ??= compute();
    return known;
  };
}

/** Units are worked out on first use, since a config needs few of the catalog's kinds. */
export function defineKind({ units, defaults, scales = [], otherScales = [], ...definition }: KindDefinition): Kind {
  const { isGained, otherNames = [], gainedNames = [] } = definition;
  const define = (unit: UnitDefinition): Unit => defineUnit(isGained ? { ...unit, isGained } : unit);
  const baseUnit = once(() => define(units[0]));
  const knownUnits = once(() => [baseUnit(), ...units.slice(1).map(define)]);
  const defaultUnits = once(() =>
    (defaults ?? [units[0].name]).map((name) => {
      const unit = knownUnits().find((known) => known.name === name) ?? findOrPrefix(knownUnits(), name);
      if (unit === undefined) throw new Error(`The kind ${definition.id} has no unit named ${name}`);
      return unit;
    }),
  );
  return {
    ...kindDefaults(definition.id),
    ...definition,
    otherNames: [...otherNames, ...gainedNames],
    scales: scales.map(defineScale),
    otherScales: otherScales.map(defineScale),
    get baseUnit(): Unit {
      return baseUnit();
    },
    get knownUnits(): readonly Unit[] {
      return knownUnits();
    },
    get units(): readonly Unit[] {
      return defaultUnits();
    },
  };
}
