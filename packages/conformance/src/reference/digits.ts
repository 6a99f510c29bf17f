import { Rational, type Scalar } from "@fixity/core";
import type { FloatType } from "@fixity/core/emit";

// Exact arithmetic between fractions, decimals and floats.

/** The number `digits × 10^exponent`. */
export interface Digits {
  readonly digits: bigint;
  readonly exponent: number;
}

const sizeOf = (whole: bigint): bigint => (whole < 0n ? -whole : whole);

export const abs = (x: Rational): Rational => (x.numerator < 0n ? x.negated() : x);

export const minus = (a: Rational, b: Rational): Rational => a.plus(b.negated());

export const isBelow = (a: Rational, b: Rational): boolean => a.numerator * b.denominator < b.numerator * a.denominator;

const powerOf = (radix: number, exponent: number): Rational => new Rational(BigInt(radix)).pow(exponent);

export const fractionOf = ({ digits, exponent }: Digits): Rational => new Rational(digits).times(powerOf(10, exponent));

/** The exponent of the leading digit, or 0 for zero. */
export function magnitudeOf(x: Rational, radix = 10): number {
  if (x.numerator === 0n) return 0;
  const estimate = sizeOf(x.numerator).toString(radix).length - x.denominator.toString(radix).length;
  return isBelow(abs(x), powerOf(radix, estimate)) ? estimate - 1 : estimate;
}

function rounded(x: Rational, tiesToEven: boolean): bigint {
  const away = x.round();
  const isOddTie = x.denominator === 2n && away % 2n !== 0n;
  return tiesToEven && isOddTie ? away - (away < 0n ? -1n : 1n) : away;
}

export function toDigits(x: Rational, exponent: number, tiesToEven = false): Digits {
  return { digits: rounded(x.over(powerOf(10, exponent)), tiesToEven), exponent };
}

export function toSignificant(x: Rational, count: number): Digits {
  const near = toDigits(x, magnitudeOf(x) - count + 1);
  return `${sizeOf(near.digits)}`.length > count ? toDigits(x, near.exponent + 1) : near;
}

export function trimmed({ digits, exponent }: Digits): Digits {
  if (digits === 0n) return { digits, exponent: 0 };
  return digits % 10n === 0n ? trimmed({ digits: digits / 10n, exponent: exponent + 1 }) : { digits, exponent };
}

export const leadingExponentOf = ({ digits, exponent }: Digits): number => `${sizeOf(digits)}`.length - 1 + exponent;

/** Whether a float of this size is written with an exponent. */
export function isExtreme(decimal: Digits): boolean {
  return decimal.digits !== 0n && (leadingExponentOf(decimal) < -7 || leadingExponentOf(decimal) > 20);
}

export function writeDigits(decimal: Digits, separator = ".", mayUseExponent = false): string {
  const { digits, exponent } = decimal;
  if (mayUseExponent && isExtreme(decimal)) {
    const power = leadingExponentOf(decimal);
    return `${writeDigits({ digits, exponent: exponent - power }, separator)}e${power}`;
  }
  if (exponent >= 0) return `${digits * 10n ** BigInt(exponent)}`;
  const padded = `${sizeOf(digits)}`.padStart(1 - exponent, "0");
  return `${digits < 0n ? "-" : ""}${padded.slice(0, exponent)}${separator}${padded.slice(exponent)}`;
}

/** Nothing for a NaN and an infinity. */
export function exactOf(raw: Scalar): Rational | undefined {
  if (typeof raw === "bigint") return new Rational(raw);
  if (!Number.isFinite(raw)) return undefined;
  let [scaled, shift] = [raw, 0n];
  for (; !Number.isInteger(scaled); shift += 16n) scaled *= 65536;
  return new Rational(BigInt(scaled), 1n << shift);
}

/** With ties to even. Beyond the type's range it is an infinity. */
export function nearestFloat(x: Rational, { bits, max }: FloatType): number {
  const last = Math.max(magnitudeOf(x, 2) - (bits === 32 ? 23 : 52), bits === 32 ? -149 : -1074);
  const significand = Number(rounded(abs(x).over(powerOf(2, last)), true));
  // No double holds the smallest of these powers of two.
  const size = significand * 2 ** Math.floor(last / 2) * 2 ** Math.ceil(last / 2);
  return (x.numerator < 0n ? -1 : 1) * (size > max ? Number.POSITIVE_INFINITY : size);
}
