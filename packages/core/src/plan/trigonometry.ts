import { Factor } from "../numeric/factor.ts";
import { type IntegerType, type ScalarType, signedTypeOf } from "../numeric/scalar-types.ts";
import { asFloat, doubleResult, operandOf, type PlanBuilder } from "./builder.ts";
import { resultOf, unitResultOf } from "./components.ts";
import { holds } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, FloatExpression, Plan, Routine } from "./plan.ts";
import { defineRoutine, polynomial } from "./routines.ts";
import { scaleInDoubles } from "./scaling.ts";
import type { NumberStorage } from "./storage.ts";

// A Chebyshev fit of (sin(πx/2) − x) / (x (1 − x²)) in x² on [0, 1]. It adds less than 2⁻⁵⁵ to the sine's error.
const sineCoefficients = [
  0.5707963267948967, -0.07516777071134947, 0.0045248555348139236, -0.00015689860047336424, 3.5425841763396864e-6,
  -5.6258714715604234e-8, 6.625024373870801e-10, -5.851771202055577e-12,
];

export const quarterTurnSine: Routine = defineRoutine(
  "quarterTurnSine",
  ["x"],
  "The sine of `x` quarter turns, from -1 to 1. The form makes it odd, and exact at 0 and at both ends.",
  (plan, [x]) => {
    const one = float.constant(1);
    const series = polynomial(plan, plan.define("square", float.multiply(x, x)), sineCoefficients);
    // These two factors swap places when x changes sign, so their product must come first.
    const toEnds = float.multiply(float.subtract(one, x), float.add(one, x));
    return float.add(x, float.multiply(float.multiply(toEnds, x), series));
  },
);

/**
 * A sine is a cosine that peaks a quarter turn later. Either depends only on the distance from its peak,
 * which integers give exactly; so every symmetry holds to the bit.
 */
export function wave(plan: PlanBuilder, type: IntegerType, name: "sine" | "cosine", index = 0): FloatExpression {
  const quarter = 1n << BigInt(type.bits - 2);
  const raw = integer.operand(index, type);
  const fromPeak = name === "sine" ? integer.subtract(raw, integer.constant(quarter)) : raw;
  const distance = integer.abs(integer.wrap(fromPeak, signedTypeOf(type)));
  const folded = plan.define(`${name}Phase`, integer.subtract(integer.constant(quarter), distance));
  return float.call(quarterTurnSine, float.divide(float.fromInteger(folded), float.constant(Number(quarter))));
}

export const sineOfTurns: Routine = defineRoutine(
  "sineOfTurns",
  ["turns"],
  "The sine of any number of `turns`.",
  (plan, [turns]) => {
    const [one, two] = [float.constant(1), float.constant(2)];
    const quarters = plan.define(
      "quarters",
      float.multiply(float.subtract(turns, float.round(turns)), float.constant(4)),
    );
    const half = float.select(holds(quarters, "less", float.constant(0)), float.constant(-2), two);
    const isPastPeak = holds(float.abs(quarters), "greater", one);
    return float.call(quarterTurnSine, float.select(isPastPeak, float.subtract(half, quarters), quarters));
  },
);

export const cosineOfTurns: Routine = defineRoutine(
  "cosineOfTurns",
  ["turns"],
  "The cosine of any number of `turns`.",
  (_, [turns]) => {
    const fromPeak = float.abs(float.subtract(turns, float.round(turns)));
    return float.call(quarterTurnSine, float.subtract(float.constant(1), float.multiply(fromPeak, float.constant(4))));
  },
);

/** For an amount of which 1 is `step` turns. Dividing by the amount of a turn makes π/2 exactly a quarter. */
export const turnsIn = (amount: Expression, step: Factor): FloatExpression =>
  step.isRational
    ? scaleInDoubles(amount, step)
    : float.divide(asFloat(amount), float.constant(Factor.one.over(step).toNumber()));

export function planWaveOfAmount(type: ScalarType, step: Factor, name: "sine" | "cosine" | "tangent"): Plan {
  const plan = doubleResult();
  const turns = plan.define("turns", turnsIn(operandOf(0, type), step));
  const [sine, cosine] = [float.call(sineOfTurns, turns), float.call(cosineOfTurns, turns)];
  return plan.finish({ sine, cosine, tangent: float.divide(sine, cosine) }[name]);
}

const tangent = (plan: PlanBuilder, type: IntegerType): FloatExpression =>
  float.divide(wave(plan, type, "sine"), wave(plan, type, "cosine"));

/** As a fixed-point number. */
export function planFixedWave(target: NumberStorage, type: IntegerType, name: "sine" | "cosine" | "tangent"): Plan {
  const plan = name === "tangent" ? resultOf(target) : unitResultOf(target);
  const value = name === "tangent" ? tangent(plan, type) : wave(plan, type, name);
  return plan.finish(float.multiply(value, float.constant(Number(target.oneValue))));
}

export function planWave(type: IntegerType, name: "sine" | "cosine"): Plan {
  const plan = doubleResult();
  return plan.finish(wave(plan, type, name));
}

export function planTangent(type: IntegerType): Plan {
  const plan = doubleResult();
  return plan.finish(float.withoutNegativeZero(tangent(plan, type)));
}
