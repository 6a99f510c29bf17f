import type { ClassFacts } from "../generation/protocol.ts";

export type Range = ClassFacts["ranges"][number];

/** In powers of ten. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export interface Axis extends Span {
  readonly ticks: readonly number[];
}

/** Core writes `≈` before a rounded number. A float's range may pass what a double holds, so the exponent stays apart. */
function partsOf(text: string): { readonly mantissa: number; readonly exponent: number } {
  const [digits = "", power = "0"] = text.replace("≈", "").split("e");
  const [mantissa = "", exponent = ""] = Number(digits).toExponential().split("e");
  return { mantissa: Number(mantissa), exponent: Number(exponent) + Number(power) };
}

function powerOf(text: string): number {
  const { mantissa, exponent } = partsOf(text);
  return Math.log10(Math.abs(mantissa)) + exponent;
}

/** From the step to the largest size. A float has no one step, so its span has no low end. */
export const spanOf = ({ step, lowest, highest }: Range): Span => ({
  low: step === undefined ? Number.NEGATIVE_INFINITY : powerOf(step),
  high: Math.max(powerOf(lowest), powerOf(highest)),
});

/** Fits the fixed-point spans. A float's 600 powers of ten would squeeze those flat, so it runs off the ends. */
export function axisOf(spans: readonly Span[]): Axis {
  const fixed = spans.filter(({ low }) => Number.isFinite(low));
  const least = Math.min(-12, ...fixed.map(({ low }) => low - 0.5));
  const most = Math.max(12, ...fixed.map(({ high }) => high + 0.5));
  const interval = 3 * Math.ceil((most - least) / 24);
  const [low, high] = [Math.floor(least / interval) * interval, Math.ceil(most / interval) * interval];
  return {
    low,
    high,
    ticks: Array.from({ length: (high - low) / interval + 1 }, (_, index) => low + index * interval),
  };
}

export const percentOf = (power: number, { low, high }: Axis): number =>
  100 * Math.min(Math.max((power - low) / (high - low), 0), 1);

export const tenToThe = (exponent: number): string =>
  `10${`${exponent}`.replace(/./g, (character) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(character)))}`;

/** Three digits, or all those before the point: `0.001`, `32,768`, `9.22×10¹²`. */
export function shortText(text: string): string {
  const { mantissa, exponent } = partsOf(text);
  if (exponent >= -3 && exponent < 6) {
    return (mantissa * 10 ** exponent).toLocaleString("en", { maximumSignificantDigits: Math.max(3, exponent + 1) });
  }
  // Rounding 9.999 carries into the exponent.
  const rounded = partsOf(`${mantissa.toFixed(2)}e${exponent}`);
  return rounded.mantissa === 1 ? tenToThe(rounded.exponent) : `${rounded.mantissa}×${tenToThe(rounded.exponent)}`;
}

export function extentText({ lowest, highest }: Range): string {
  const [low, high] = [shortText(lowest), shortText(highest)];
  return low === `-${high}` ? `±${high}` : `${low} to ${high}`;
}
