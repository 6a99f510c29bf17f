import { Factor } from "../numeric/factor.ts";
import { holds, isZero } from "./condition.ts";
import * as float from "./float.ts";
import type { FloatExpression } from "./plan.ts";
import { decibelsOfRatio, powerOfDouble } from "./powers.ts";
import { scaleInDoubles } from "./scaling.ts";
import { cosineOfTurns, sineOfTurns, turnsIn } from "./trigonometry.ts";

// How far the raw value of a result moves for each raw step of an operand.

const [zero, one] = [float.constant(0), float.constant(1)];
const turn = Factor.parse("2 * pi");

/** An operand's raw value, and what 1 of that stands for. */
export interface Scaled {
  readonly value: FloatExpression;
  readonly step: Factor;
}

type Slopes = (a: Scaled, b: Scaled, resultStep: Factor) => FloatExpression[];

/** `derive` gives the slope in radians, from the sine and the cosine. */
const ofWave =
  (derive: (sine: FloatExpression, cosine: FloatExpression) => FloatExpression): Slopes =>
  ({ value, step }) => {
    const turns = turnsIn(value, step.over(turn));
    return [scaleInDoubles(derive(float.call(sineOfTurns, turns), float.call(cosineOfTurns, turns)), step)];
  };

/** The rule for each operation, which gives a slope for each operand. */
export const slopes = {
  plus: () => [one, one],
  minus: () => [one, float.constant(-1)],
  unaryMinus: () => [float.constant(-1)],
  abs: ({ value }) => [float.select(holds(value, "less", zero), float.constant(-1), one)],
  times: (a, b, step) => [b, a].map(({ value }) => scaleInDoubles(value, a.step.times(b.step).over(step))),
  // In this form the two are exact opposites for `x / x`.
  div: (a, b, step) =>
    [one, float.negate(float.divide(a.value, b.value))].map((dividend) =>
      scaleInDoubles(float.divide(dividend, b.value), a.step.over(b.step).over(step)),
    ),
  sqrt(a, _, step) {
    const factor = a.step.over(step).over(step);
    return [
      float.divide(float.constant(factor.toNumber() / 2), float.sqrt(scaleInDoubles(float.abs(a.value), factor))),
    ];
  },
  sin: ofWave((_, cosine) => cosine),
  cos: ofWave((sine) => float.negate(sine)),
  tan: ofWave((_, cosine) => float.divide(one, float.multiply(cosine, cosine))),
  pow({ value: base }, { value: power }) {
    const lower = float.multiply(power, float.call(powerOfDouble, base, float.subtract(power, one)));
    const logarithm = float.call(decibelsOfRatio, base, float.constant(Math.LN10));
    const growth = float.multiply(float.call(powerOfDouble, base, power), logarithm);
    return [float.select(isZero(power), zero, lower), float.select(isZero(base), zero, growth)];
  },
} satisfies Record<string, Slopes>;

export type SlopeRule = keyof typeof slopes;
