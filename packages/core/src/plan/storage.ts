import { includes } from "../numeric/bounds.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rounding } from "../numeric/integers.ts";
import type { Rational } from "../numeric/rational.ts";
import {
  type FloatType,
  type IntegerType,
  type Scalar,
  type ScalarType,
  scalarTypes,
} from "../numeric/scalar-types.ts";

/** `cyclic` is the policy of angles: they wrap, and only a value that is not finite fails. */
export type OverflowPolicy = "checked" | "unchecked" | "saturate" | "cyclic";

/** What a NaN gives where the overflow policy would throw for it. */
export type NanPolicy = "throw" | "zero";

export interface FixedStorage {
  /** A released name, which has nothing to do with a kind of quantity. Ask `isFixedPoint` instead. */
  readonly kind: "fixed";
  readonly type: IntegerType;
  /** What a raw value of 1 stands for, in coherent SI units. */
  readonly step: Factor;
  readonly rounding: Rounding;
  readonly overflow: OverflowPolicy;
  /** Absent unless the config gives it. */
  readonly nan?: NanPolicy;
}

export interface NumberStorage extends FixedStorage {
  readonly oneValue: bigint;
}

export interface FloatStorage {
  /** A released name, which has nothing to do with a kind of quantity. Ask `isFloatBacked` instead. */
  readonly kind: "float";
  readonly type: FloatType;
  /** What a raw value of 1 stands for, in coherent SI units. */
  readonly step: Factor;
}

/** All that arithmetic needs to know about a class. */
export type Storage = FixedStorage | FloatStorage;

export const isFixedPoint = (storage: Storage): storage is FixedStorage => storage.kind === "fixed";

export const isFloatBacked = (storage: Storage): storage is FloatStorage => storage.kind === "float";

/** How a plan gives a duration: as a double that counts nanoseconds. */
export const durationStorage: FloatStorage = {
  kind: "float",
  type: scalarTypes.float64,
  step: Factor.ratio(1n, 10n ** 9n),
};

/** The raw value that is nearest to a number of steps. It may be out of the type's range. */
export function nearestRaw(type: ScalarType, steps: Rational): Scalar {
  if (type.category === "integer") return steps.round();
  return type.bits === 32 ? Math.fround(steps.toNumber()) : steps.toNumber();
}

/** Whether the type holds it as a finite value. */
export function isInRange(type: ScalarType, raw: Scalar): boolean {
  return type.category === "integer" ? includes(type, BigInt(raw)) : Number.isFinite(raw);
}

/** Whether a double cannot hold every raw value. */
export function outgrowsDoubles(storage: Storage): storage is FixedStorage & { readonly type: { readonly bits: 64 } } {
  return isFixedPoint(storage) && storage.type.bits === 64;
}

/** Whether an infinity or a division by zero raises `FixedPointException`, and so does a NaN unless `zeroesNaN`. */
export function rejectsNonFinite(storage: Storage): boolean {
  return isFixedPoint(storage) && (storage.overflow === "checked" || storage.overflow === "cyclic");
}

export function zeroesNaN(storage: Storage): boolean {
  return isFixedPoint(storage) && storage.nan === "zero";
}
