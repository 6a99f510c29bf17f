import type { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { roundedResult } from "./builder.ts";
import { isZero } from "./condition.ts";
import { hypotenuse, logarithm } from "./elementary.ts";
import * as float from "./float.ts";
import type { FloatExpression, Plan, Routine } from "./plan.ts";
import { defineRoutine } from "./routines.ts";
import { scaleInDoubles } from "./scaling.ts";
import { rejectsNonFinite, type Storage } from "./storage.ts";
import { quarterTurnSine } from "./trigonometry.ts";

// The standard uncertainty of a result, to first order and for independent operands, as in JCGM 100:2008, 5.1.2.

/** An operand's raw value, and unless it is exact, that of its standard uncertainty. */
export interface Estimate {
  readonly value: FloatExpression;
  readonly uncertainty: FloatExpression | undefined;
}

function inQuadrature(first: FloatExpression | undefined, second: FloatExpression | undefined): FloatExpression {
  if (first !== undefined && second !== undefined) return float.call(hypotenuse, first, second);
  return float.abs(first ?? second ?? float.constant(0));
}

/** `factor` turns a product of raw values into a raw value of `target`. */
export function planProductUncertainty(a: Estimate, b: Estimate, factor: Factor, target: Storage): Plan {
  const terms = inQuadrature(
    a.uncertainty && float.multiply(a.uncertainty, b.value),
    b.uncertainty && float.multiply(b.uncertainty, a.value),
  );
  return roundedResult(target).finish(scaleInDoubles(terms, factor));
}

/** `factor` turns a quotient of raw values into a raw value of `target`. */
export function planQuotientUncertainty(a: Estimate, b: Estimate, factor: Factor, target: Storage): Plan {
  const fromDivisor = b.uncertainty && float.multiply(float.divide(a.value, b.value), b.uncertainty);
  const terms =
    fromDivisor === undefined ? (a.uncertainty ?? float.constant(0)) : inQuadrature(a.uncertainty, fromDivisor);
  const plan = roundedResult(target);
  // The value fails here too, and its `0 / 0` must not be reported as a NaN.
  if (rejectsNonFinite(target) && a.value.op === "fromInteger") plan.failIf(isZero(b.value));
  return plan.finish(scaleInDoubles(float.divide(terms, float.abs(b.value)), factor));
}

/** `factor` turns a raw value into the square of a raw value of `target`. */
export function planRootUncertainty(
  { value, uncertainty = float.constant(0) }: Estimate,
  factor: Factor,
  target: Storage,
): Plan {
  const plan = roundedResult(target);
  // The slope is infinite at zero, but an exact zero still has an exact root.
  plan.returnIf(isZero(uncertainty), float.constant(0));
  const root = float.sqrt(scaleInDoubles(float.abs(value), factor));
  return plan.finish(float.divide(scaleInDoubles(uncertainty, factor), float.multiply(float.constant(2), root)));
}

/** For any other function, from each uncertain operand's slope and uncertainty. An exact one counts for nothing, however steep. */
export function planSlopedUncertainty(
  slopes: readonly FloatExpression[],
  uncertainties: readonly FloatExpression[],
  target: Storage,
): Plan {
  const plan = roundedResult(target);
  const [first, second] = uncertainties.map((uncertainty, index) => {
    const slope = plan.define(index === 0 ? "slope" : "otherSlope", itemAt(slopes, index));
    return float.select(isZero(uncertainty), float.constant(0), float.multiply(slope, uncertainty));
  });
  return plan.finish(inQuadrature(first, second));
}

/** From a double, in which a tracked uncertainty is held, to a raw value. */
export const planRoundedUncertainty = (target: Storage): Plan => roundedResult(target).finish(float.operand(0));

export const standardNormal: Routine = defineRoutine(
  "standardNormal",
  ["first", "second"],
  "A normal deviate from two uniform numbers from 0 up to 1, by the method of Box and Muller.",
  (plan, [first, second]) => {
    const one = float.constant(1);
    const ln = float.call(logarithm, float.subtract(one, first), ...[0, Math.LN2, 1].map(float.constant));
    const radius = plan.define("radius", float.sqrt(float.multiply(float.constant(-2), ln)));
    return float.multiply(
      radius,
      float.call(quarterTurnSine, float.subtract(float.multiply(float.constant(2), second), one)),
    );
  },
);
