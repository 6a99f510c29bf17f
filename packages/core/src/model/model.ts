import type { Customary } from "../catalog/everyday.ts";
import type { Kind } from "../catalog/kind.ts";
import type { DecibelsPerDecade } from "../catalog/levels.ts";
import type { Rearrangement } from "../catalog/relation.ts";
import type { Unit } from "../catalog/unit.ts";
import type { ListedConstant } from "../config/constants.ts";
import type { TargetConfig } from "../config/targets.ts";
import type { Location } from "../diagnostics/diagnostic.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rational } from "../numeric/rational.ts";
import type { FloatType, Scalar, ScalarType } from "../numeric/scalar-types.ts";
import type { Condition, Plan } from "../plan/plan.ts";
import { durationStorage, type FixedStorage, type NumberStorage, type Storage } from "../plan/storage.ts";

/** All that one config, or one variation of it, asks for. */
export interface Module {
  readonly name: string;
  readonly packageName: string;
  /** Numbers first, then the sections in the catalog's order, then `quantities`, gains, `points`, and last levels. */
  readonly classes: readonly ValueClass[];
  /** The kinds of its classes, with the units that this module gives them. Each has one enum. */
  readonly kinds: readonly Kind[];
  /** The class whose dimension is checked at run time, if the config asks for one. */
  readonly dynamic: NamedType | undefined;
  /** Its twin whose amount is an exact fraction. */
  readonly precise?: NamedType | undefined;
  /** Whether its uncertain classes track where each uncertainty came from. */
  readonly isCorrelated?: boolean;
  /** Its vectors, its rotations, and then its complex classes. */
  readonly tuples?: readonly TupleClass[];
  /** The class for random numbers, if the config asks for one. */
  readonly random?: NamedType | undefined;
  /** The class that stands for time in the catalog's relations, where that is not the target's duration. */
  readonly time?: QuantityClass | undefined;
  /** Whether only conversions take or give a float. */
  readonly lockstep?: boolean;
  /** Whether classes are written to bytes, and read from them. */
  readonly binary?: boolean;
  /** The system that settles a name such as `gal`. */
  readonly customary?: Customary | undefined;
  /** False if the config leaves out `parse`, `format` and JSON. */
  readonly text?: boolean;
  /** The config's `targets`, by name. */
  readonly targets: ReadonlyMap<string, TargetConfig>;
  /** Where the config gives the two names, and where it asks for each unit that is not there by default. */
  readonly locations: {
    readonly name: Location;
    readonly packageName: Location;
    readonly units: ReadonlyMap<Unit, Location>;
  };
}

export interface NamedType {
  readonly name: string;
  /** Where the config names it. */
  readonly location: Location;
}

/** What the operations of a class depend on, beyond the class itself. All classes of a module share it. */
export interface Surroundings {
  readonly isLockstep: boolean;
  readonly customary?: Customary | undefined;
  /** The classes that have operations on each other. */
  readonly numbers: readonly NumberClass[];
  readonly angles: readonly AngleClass[];
  readonly gains?: readonly QuantityClass[];
  readonly classNames: ReadonlySet<string>;
}

interface ClassBase extends NamedType {
  readonly surroundings: Surroundings;
}

export interface NumberClass extends ClassBase {
  readonly category: "number";
  readonly storage: NumberStorage;
  /** The number classes that convert into each other. Empty unless this is one of them. */
  readonly peers: readonly NumberClass[];
}

interface MeasureBase extends ClassBase {
  readonly kind: Kind;
  readonly displayUnit: Unit;
  readonly hasExtensions: boolean;
}

interface ValueBase extends MeasureBase {
  readonly storage: Storage;
  /** The class of its `value`. Absent if that is a float. */
  readonly number: NumberClass | undefined;
  /** The unit of its `value`. */
  readonly oneUnit: Unit;
  /** Those from `constants` that are of its kind. It may not be able to hold them all. */
  readonly constants?: readonly ListedConstant[];
}

export interface QuantityClass extends ValueBase {
  readonly category: "quantity";
  readonly relations: readonly ClassRelation[];
  /** The class that pairs it with a standard uncertainty, if the config asks for one. */
  readonly uncertain: NamedType | undefined;
  /** Set if a gain scales it. */
  readonly decibelsPerDecade?: DecibelsPerDecade | undefined;
}

/** What the decibels of a level stand for. */
export interface Level {
  readonly of: QuantityClass;
  /** The amount at 0 dB, in coherent SI units. */
  readonly reference: Factor;
  readonly perDecade: DecibelsPerDecade;
}

/** A place on a scale. Its kind's units are its scales, and its `value` counts from the origin. */
export interface PointClass extends ValueBase {
  readonly category: "point";
  readonly difference: QuantityClass;
  readonly uncertain?: NamedType | undefined;
  readonly level?: Level | undefined;
  /** For an instant, its origin in seconds since 1970. */
  readonly epoch?: Rational | undefined;
}

export interface AngleClass extends MeasureBase {
  readonly category: "angle";
  readonly storage: FixedStorage;
  readonly relations: readonly ClassRelation[];
  readonly allowsDivision: boolean;
  readonly allowsComparisons: boolean;
  /** The classes that its inverse trigonometric functions take. */
  readonly peers: readonly (NumberClass | QuantityClass)[];
}

/** A class that relations can tie to others. */
export type RelatedClass = QuantityClass | AngleClass;

/** A float stands for any plain number. */
export type RelationParty = RelatedClass | DurationType | FloatType;

/** An operation between kinds, from a link, from `autoLink` or from `relations`. */
export type ClassRelation = Rearrangement<RelationParty>;

/** A class with units. */
export type MeasureClass = RelatedClass | PointClass;

export type ValueClass = NumberClass | MeasureClass;

/** What a vector or a rotation is made of. */
export type ComponentClass = NumberClass | QuantityClass;

/** A value of several components of one class. A rotation is a quaternion, and a complex value has two parts. */
export interface TupleClass extends NamedType {
  readonly category: "composite";
  readonly nature: "vector" | "rotation" | "complex";
  readonly component: ComponentClass;
  readonly fields: readonly Operand[];
}

/** The target's own type for spans of time. */
export interface DurationType {
  readonly category: "duration";
  readonly name: "duration";
}

export const durationType: DurationType = { category: "duration", name: "duration" };

export type ValueType = ValueClass | ScalarType | DurationType;

export function isClass(type: ValueType): type is ValueClass {
  return "storage" in type;
}

/** Whether the class wraps a `value`, which is a number class or a float, where others hold their raw value. */
export function hasValue(type: ValueType): type is QuantityClass | PointClass {
  return type.category === "quantity" || type.category === "point";
}

/** The number class that a type is, or that holds its `value`. */
export function numberClassOf(type: ValueType): NumberClass | undefined {
  if (type.category === "number") return type;
  return hasValue(type) ? type.number : undefined;
}

/** How arithmetic sees any type. A plain integer counts as unchecked, and a duration as its nanoseconds. */
export function storageOf(type: ValueType): Storage {
  if (isClass(type)) return type.storage;
  if (type.category === "duration") return durationStorage;
  if (type.category === "float") return { kind: "float", type, step: Factor.one };
  return { kind: "fixed", type, step: Factor.one, rounding: "towardZero", overflow: "unchecked" };
}

export interface Operand {
  readonly name: string;
  readonly type: ValueType;
}

/**
 * How an operation is offered:
 * - `operator`: `plus`, `minus`, `times`, `div`, `rem`, `unaryMinus` or `compareTo`. The class is one of the operands.
 * - `method`: belongs to its first operand, as `toInt` does.
 * - `function`: a mathematical function of its operands, as `abs` and `min` are.
 * - `factory`: belongs to the class itself, as `from` does.
 * - `fromUnit`: turns an amount of `unit` into the class.
 * - `toUnit`: turns the class into an amount of `unit`.
 */
export type OperationForm = "operator" | "method" | "function" | "factory" | "fromUnit" | "toUnit";

/**
 * Another operation that gives the same result, which an emitter may call instead of printing the plan:
 * - `widening`: with plain numbers converted to its wider types.
 * - `swapping`: with the two operands swapped, and for `compareTo` the result negated.
 * - `value`: with each quantity replaced by its `value`, and the result wrapped again.
 */
export interface Shortcut {
  readonly via: "widening" | "swapping" | "value";
  readonly operation: Operation;
}

/** Operands that a caller must not pass. The plan says nothing about them. */
export interface Precondition {
  readonly isBroken: Condition;
  /** Completes "Cannot compute…:". */
  readonly reason: string;
}

export interface Operation {
  /** Unique in its module: `Fixed.times(Fixed, int64)`. */
  readonly id: string;
  readonly owner: ValueClass;
  readonly form: OperationForm;
  readonly name: string;
  readonly operands: readonly Operand[];
  /** For a duration, the plan gives nanoseconds in a double, which the target rounds as its own type does. */
  readonly result: ValueType;
  readonly unit: Unit | undefined;
  readonly relation: ClassRelation | undefined;
  /** All else that its plan depends on, such as the reference of a level. */
  readonly variant?: string | undefined;
  /** For a doc comment, where the name does not say it all. Code is in backticks. */
  readonly description: string | undefined;
  readonly shortcut: Shortcut | undefined;
  readonly precondition?: Precondition | undefined;
  readonly plan: Plan;
}

export interface Constant {
  readonly name: string;
  readonly raw: Scalar;
  readonly description: string | undefined;
}
