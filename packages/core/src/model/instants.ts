import { farthestSeconds, writeInstant } from "../numeric/calendar.ts";
import { exactValueOf } from "../numeric/doubles.ts";
import { Factor } from "../numeric/factor.ts";
import { magnitude } from "../numeric/integers.ts";
import { Rational } from "../numeric/rational.ts";
import { type Scalar, scalarTypes } from "../numeric/scalar-types.ts";
import { planFromMilliseconds, planToMilliseconds } from "../plan/instants.ts";
import { roundedToNearest } from "./descriptions.ts";
import type { PointClass, ValueClass } from "./model.ts";
import type { OperationSpec } from "./operation-list.ts";

const { int64, float64 } = scalarTypes;

export type InstantClass = PointClass & { readonly epoch: Rational };

export const isInstant = (type: ValueClass): type is InstantClass =>
  type.category === "point" && type.epoch !== undefined;

export function* instantOperations(self: InstantClass): Iterable<OperationSpec> {
  const { storage, epoch } = self;
  const variant = `from ${epoch}`;
  for (const type of [int64, float64]) {
    yield {
      form: "factory",
      name: "fromEpochMilliseconds",
      operands: [type],
      operandNames: ["count"],
      variant,
      description: `The instant that many milliseconds after 1970-01-01T00:00:00Z${roundedToNearest(storage)}`,
      plan: () => planFromMilliseconds(storage, type, epoch),
    };
  }
  yield {
    form: "method",
    name: "toEpochMilliseconds",
    operands: [self],
    result: int64,
    variant,
    description: "The milliseconds since 1970-01-01T00:00:00Z, to the nearest whole one.",
    plan: () => planToMilliseconds(storage, epoch),
  };
}

/** The raw value of an instant is its seconds since 1970 times `size`, plus `zero`. */
export function calendarScaleOf({ storage, epoch }: InstantClass): { size: Rational; zero: Rational } {
  const size = Factor.one.over(storage.step).toRational();
  return { size, zero: epoch.times(size).negated() };
}

/** ISO 8601, with as few groups of three decimals as read back. Nothing if it is too far off, or not finite. */
export function instantTextOf(owner: InstantClass, raw: Scalar): string | undefined {
  if (!Number.isFinite(Number(raw))) return undefined;
  const { size, zero } = calendarScaleOf(owner);
  const seconds = (typeof raw === "bigint" ? new Rational(raw) : exactValueOf(raw)).plus(zero.negated()).over(size);
  if (magnitude(seconds.numerator) >= farthestSeconds * seconds.denominator) return undefined;
  const narrowed = owner.storage.type.bits === 32 ? Math.fround : Number;
  for (let decimals = 0; ; decimals += 3) {
    const scale = new Rational(10n ** BigInt(decimals));
    const digits = seconds.times(scale).round();
    const read = new Rational(digits).over(scale).times(size).plus(zero);
    if ((typeof raw === "bigint" ? read.round() : narrowed(read.toNumber())) === raw)
      return writeInstant(digits, decimals);
  }
}
