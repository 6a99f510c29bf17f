import { type Decimal, wholeDigitCount } from "./decimal.ts";
import type { Factor } from "./factor.ts";
import { magnitude } from "./integers.ts";
import { Rational } from "./rational.ts";

// Numbers as people read them. No double is involved, since a Double's range in a small unit would overflow one.

const ten = new Rational(10n);

export function roundTo(value: Rational, significantDigits: number): { decimal: Decimal; isExact: boolean } {
  const size = new Rational(magnitude(value.numerator), value.denominator);
  const estimate = `${size.numerator}`.length - `${size.denominator}`.length;
  const leading = size.over(ten.pow(estimate));
  const exponent = estimate + (leading.numerator >= leading.denominator ? 1 : 0) - significantDigits;
  const scaled = size.over(ten.pow(exponent));
  const padded = `${scaled.round()}`;
  const digits = padded.replace(/0+$/, "");
  return {
    decimal: { negative: value.numerator < 0n, digits, exponent: exponent + padded.length - digits.length },
    isExact: scaled.denominator === 1n,
  };
}

function decimalText(decimal: Decimal, mostTrailingZeros = 5, mostLeadingZeros = 5): string {
  const { negative, digits, exponent } = decimal;
  if (digits === "") return "0";
  const sign = negative ? "-" : "";
  const point = wholeDigitCount(decimal);
  if (exponent > mostTrailingZeros || point < -mostLeadingZeros)
    return `${sign}${digits.replace(/^.(?=.)/, "$&.")}e${point - 1}`;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return sign + (exponent >= 0 ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`);
}

/** An amount that is below 1, to three digits. Like a float in generated text, it has an exponent below 1e-7. */
export function smallAmountText(value: Rational): string {
  return decimalText(roundTo(value, 3).decimal, 0, 6);
}

const mostExactDigits = 12;
const roundedDigits = 6;

/** A decimal: `0.3048` if that is exact and short, and otherwise `≈3.28084`. */
export function readableText(value: Rational): string {
  const { decimal, isExact } = roundTo(value, mostExactDigits);
  return isExact ? decimalText(decimal) : `≈${decimalText(roundTo(value, roundedDigits).decimal, 0)}`;
}

/** The same with one count of digits for both. */
export function significantText(value: Rational, significantDigits: number): string {
  const { decimal, isExact } = roundTo(value, significantDigits);
  return (isExact ? "" : "≈") + decimalText(decimal);
}

function terminatingText(value: Rational): string | undefined {
  const { decimal, isExact } = roundTo(value, `${value.numerator}`.length + 4 * `${value.denominator}`.length);
  return isExact ? decimalText(decimal) : undefined;
}

/** With nothing lost: `0.3048`, `5/9`, `π/180`, `180/π`. */
export function exactText({ rational, piPower }: Factor): string {
  const pi = Math.abs(piPower) === 1 ? "π" : `π^${Math.abs(piPower)}`;
  const withPi = (amount: string): string => (amount === "1" ? pi : `${amount}·${pi}`);
  const whole = (value: bigint): string => terminatingText(new Rational(value)) ?? `${value}`;
  const terminating = terminatingText(rational);
  const above = terminating ?? whole(rational.numerator);
  const top = piPower > 0 ? withPi(above) : above;
  const below = terminating === undefined ? whole(rational.denominator) : "1";
  if (piPower < 0) return `${top}/${below === "1" ? pi : `(${withPi(below)})`}`;
  return below === "1" ? top : `${top}/${below}`;
}
