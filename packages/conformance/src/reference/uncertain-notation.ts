import { Rational, type Scalar } from "@fixity/core";
import {
  type Digits,
  fractionOf,
  isBelow,
  isExtreme,
  leadingExponentOf,
  magnitudeOf,
  toDigits,
  toSignificant,
  writeDigits,
} from "./digits.ts";
import { type ReferenceNotation, type Scale, type Style, withLabel } from "./notation.ts";

// What docs/uncertainty.md says that an uncertain class writes.

/** The raw values of a value and of its standard uncertainty. */
export type Pair = readonly [value: Scalar, uncertainty: Scalar];

/** An uncertainty counts in the steps of a scale, whatever its zero. */
export const withoutOffset = (scale: Scale): Scale => ({ ...scale, zero: new Rational(0n) });

/** A part, rounded at the place that the uncertainty sets. Nothing if that sets none. */
function digitsOf(
  notation: ReferenceNotation,
  index: number,
  [value, uncertainty]: Pair,
  scale: Scale,
  style: Style,
): Digits | undefined {
  const spread = notation.amountOf(uncertainty, withoutOffset(scale));
  const amount = index === 0 ? notation.amountOf(value, scale) : spread;
  if (amount === undefined) return undefined;
  if (style.decimals !== undefined) return toDigits(amount, -style.decimals);
  if (spread === undefined || spread.numerator === 0n) return undefined;
  if (style.significantDigits !== undefined) {
    return toDigits(amount, toSignificant(spread, style.significantDigits).exponent);
  }
  const first = magnitudeOf(spread);
  return toDigits(amount, isBelow(spread, fractionOf({ digits: 3n, exponent: first })) ? first - 1 : first);
}

function writePair(notation: ReferenceNotation, pair: Pair, scale: Scale, style: Style): string {
  const parts = pair.map(
    (part, index) =>
      digitsOf(notation, index, pair, scale, style) ??
      notation.shortest(part, index === 0 ? scale : withoutOffset(scale)),
  );
  const mayUseExponent = notation.isFloat && style.decimals === undefined;
  const sized = parts.flatMap((part) => (part === undefined || part.digits === 0n ? [] : part));
  const leads = sized.map(leadingExponentOf);
  const shares = !parts.includes(undefined) && Math.max(...leads) - Math.min(...leads) <= 50;
  const larger = sized.find((part) => leadingExponentOf(part) === Math.max(...leads));
  const power = mayUseExponent && shares && larger && isExtreme(larger) ? leadingExponentOf(larger) : 0;
  const texts = parts.map((part, index) => {
    if (part === undefined) return `${pair[index]}`;
    // Without an uncertainty, a zero has no last place to be padded to.
    if (part.digits === 0n && Number(pair[1]) === 0 && style.decimals === undefined) return "0";
    return writeDigits({ ...part, exponent: part.exponent - power }, style.decimalSeparator, mayUseExponent && !shares);
  });
  return power === 0 ? texts.join(" ± ") : `(${texts.join(" ± ")})e${power}`;
}

export function uncertainText(notation: ReferenceNotation, pair: Pair, scale = notation.displayed): string {
  return `${writePair(notation, pair, scale, {})}${scale.unit?.lacksSymbol ? " " : ""}${scale.unit?.symbol ?? ""}`;
}

export function formatUncertain(notation: ReferenceNotation, pair: Pair, style: Style): string {
  const scale = style.scale ?? notation.bestFit(pair[0], (rung) => digitsOf(notation, 0, pair, rung, style));
  return withLabel(writePair(notation, pair, scale, style), scale, style.useName);
}
