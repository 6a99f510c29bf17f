import { exactDecimal } from "./decimal.ts";
import { divideRounded } from "./integers.ts";
import { Rational } from "./rational.ts";

// ISO 8601 in UTC, on the proleptic Gregorian calendar and without leap seconds. Times are seconds since 1970.

/** Further from 1970 than this, about 190,000 years, an instant is written as an amount. */
export const farthestSeconds = 6_000_000_000_000n;

const isoPattern =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?)? ?(?:([Zz]|UTC)|([+-])(\d\d)(?::?(\d\d))?)?$/;

/** Gives the seconds, or else the reason why the text names no instant. */
export function readInstant(text: string): Rational | string {
  const [, year, month, day, hour, minute, second = "0", decimals = ".0", utc, sign, ...offset] =
    isoPattern.exec(text) ?? [];
  if (year === undefined) return "it is not of the form 1970-01-01T00:00:00Z";
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const [offsetHours = 0, offsetMinutes = 0] = offset.map((part) => Number(part ?? 0));
  if (Math.abs(Number(year)) > 200_000) return "its year is beyond 200000";
  if (date.getUTCMonth() !== Number(month) - 1) return "there is no such date";
  if (hour === undefined || (utc ?? sign) === undefined)
    return "it could be UTC or a local time: give a time of day, and then Z or an offset";
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 60) return "there is no such time of day";
  if (second === "60") return "there are no leap seconds";
  if (offsetHours > 23 || offsetMinutes > 59) return "there is no such offset";
  const minutes = Number(hour) * 60 + Number(minute) - Number(`${sign ?? ""}1`) * (offsetHours * 60 + offsetMinutes);
  const whole = BigInt(date.getTime() / 1000 + minutes * 60 + Number(second));
  return new Rational(whole).plus(exactDecimal(`0.${decimals.slice(1)}`));
}

/** For the time `digits` over 10 to the `decimals`. */
export function writeInstant(digits: bigint, decimals: number): string {
  const scale = 10n ** BigInt(decimals);
  const whole = divideRounded(digits, scale, "floor");
  const fraction = decimals === 0 ? "" : `.${`${digits - whole * scale}`.padStart(decimals, "0")}`;
  return `${new Date(Number(whole) * 1000).toISOString().slice(0, -5)}${fraction}Z`;
}
