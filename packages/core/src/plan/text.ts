import { exactDecimal } from "../numeric/decimal.ts";
import { exactValueOf } from "../numeric/doubles.ts";
import type { Factor } from "../numeric/factor.ts";
import { divideRounded, magnitude } from "../numeric/integers.ts";
import { Rational } from "../numeric/rational.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { evaluatePlan } from "./evaluate.ts";
import type { Plan } from "./plan.ts";
import { isFloatBacked, nearestRaw, type Storage } from "./storage.ts";
import { planToUnit } from "./units.ts";

/**
 * How a raw value becomes digits. Rounding is to nearest with ties away from zero, the point is always `.`,
 * and a zero never has a minus sign.
 */
export type TextPlan =
  /** The fewest decimals of `raw / oneValue` that read back as `raw`. */
  { readonly style: "shortest"; readonly oneValue: bigint } | UnitTextPlan;

export type UnitTextPlan =
  /** `(raw − zero) × factor`, exactly, with that many decimals. `trimmed` drops trailing zeros. */
  | {
      readonly style: "padded" | "trimmed";
      readonly zero: Rational;
      readonly factor: Rational;
      readonly decimals: number;
      /** For an angle that counts up from 0, one whole turn. An amount that rounds to this or more is shown as 0. */
      readonly turn?: Rational;
    }
  /** The shortest decimal that reads back as the double `amount`, rounded or padded to that many decimals. */
  | { readonly style: "float"; readonly amount: Plan; readonly decimals: number };

const one = new Rational(1n);

/** A factor as it is, or if it has π in it, a fraction that is right to 55 digits. */
export function finiteFractionOf(factor: Factor): Rational {
  if (factor.isRational) return factor.rational;
  const [close, finestDenominator] = [factor.toRational(), 10n ** 28n];
  if (close.numerator >= close.denominator) return close.approachFromBelow(finestDenominator);
  return one.over(one.over(close).approachFromBelow(finestDenominator));
}

export function planUnitText(storage: Storage, size: Factor, decimals: number, zero = new Rational(0n)): UnitTextPlan {
  if (isFloatBacked(storage)) return { style: "float", amount: planToUnit(storage, size, zero), decimals };
  const { overflow, type, step } = storage;
  const factor = one.over(finiteFractionOf(size.over(step)));
  return {
    style: overflow === "cyclic" ? "trimmed" : "padded",
    zero: zero.over(step.toRational()),
    factor,
    decimals,
    ...(overflow === "cyclic" && !type.signed && { turn: factor.times(new Rational(type.max + 1n)) }),
  };
}

/** The exact amount of a unit that a finite raw value is, or nothing if no raw value is nearer to that unit's zero. */
export function amountUnlessZero(
  { type, step }: Storage,
  raw: Scalar,
  size: Factor,
  zero = new Rational(0n),
): Rational | undefined {
  const rawZero = zero.over(step.toRational());
  if (raw === nearestRaw(type, rawZero)) return undefined;
  const exact = typeof raw === "number" ? exactValueOf(raw) : new Rational(raw);
  return exact.plus(rawZero.negated()).over(finiteFractionOf(size.over(step)));
}

/** The fewest decimals whose last one is not much finer than a step, which is `step` units. */
export function decimalsForStep(step: Factor): number {
  const { numerator, denominator } = step.toRational();
  let decimals = 0;
  while (100n * numerator * 10n ** BigInt(decimals) < 88n * denominator) decimals++;
  return decimals;
}

/** Writes `digits / 10^decimals`. */
function withPoint(digits: bigint, decimals: number): string {
  const text = `${magnitude(digits)}`.padStart(decimals + 1, "0");
  const point = text.length - decimals;
  return `${digits < 0n ? "-" : ""}${text.slice(0, point)}${decimals === 0 ? "" : `.${text.slice(point)}`}`;
}

export function formatRational({ numerator, denominator }: Rational, decimals: number): string {
  return withPoint(divideRounded(numerator * 10n ** BigInt(decimals), denominator, "nearest"), decimals);
}

export function formatShortest(raw: bigint, oneValue: bigint): string {
  for (let decimals = 0, power = 1n; ; decimals++, power *= 10n) {
    const digits = divideRounded(raw * power, oneValue, "nearest");
    if (divideRounded(digits * oneValue, power, "nearest") === raw) return withPoint(digits, decimals);
  }
}

export function evaluateText(plan: TextPlan, raw: Scalar): string {
  if (plan.style === "shortest") return formatShortest(BigInt(raw), plan.oneValue);
  if (plan.style !== "float") {
    const text = formatRational(plan.factor.times(new Rational(BigInt(raw)).plus(plan.zero.negated())), plan.decimals);
    if (plan.turn !== undefined && exactDecimal(text).plus(plan.turn.negated()).numerator >= 0n) return "0";
    return plan.style === "trimmed" && plan.decimals > 0 ? text.replace(/\.?0*$/, "") : text;
  }
  const outcome = evaluatePlan(plan.amount, [raw]);
  const amount = "value" in outcome ? Number(outcome.value) : Number.NaN;
  return Number.isFinite(amount) ? formatRational(exactDecimal(`${amount}`), plan.decimals) : `${amount}`;
}
