import { Factor } from "../numeric/factor.ts";
import { asFloat, operandOf, roundedResult } from "./builder.ts";
import { isNotFinite } from "./condition.ts";
import * as float from "./float.ts";
import type { FloatExpression, Plan } from "./plan.ts";
import { decibelsOfRatio, ratioOfDecibels } from "./powers.ts";
import { scaleInDoubles } from "./scaling.ts";
import { isFloatBacked, type Storage } from "./storage.ts";

// The step of a gain or a level counts decibels.

/** How decibels stand for amounts of a class. */
export interface DecibelScale {
  readonly storage: Storage;
  /** The amount at 0 dB, in coherent SI units. */
  readonly reference: Factor;
  readonly perDecade: number;
}

const decibelsAt = (index: number, { type, step }: Storage): FloatExpression =>
  scaleInDoubles(operandOf(index, type), step);

const asRawOf = ({ step }: Storage, decibels: FloatExpression): FloatExpression =>
  scaleInDoubles(decibels, Factor.one.over(step));

export function planToDecibels({ storage, reference, perDecade }: DecibelScale, level: Storage): Plan {
  const ratio = scaleInDoubles(operandOf(0, storage.type), storage.step.over(reference));
  return roundedResult(level).finish(asRawOf(level, float.call(decibelsOfRatio, ratio, float.constant(perDecade))));
}

export function planFromDecibels(level: Storage, { storage, reference, perDecade }: DecibelScale): Plan {
  const ratio = float.call(ratioOfDecibels, decibelsAt(0, level), float.constant(perDecade));
  return roundedResult(storage).finish(scaleInDoubles(ratio, reference.over(storage.step)));
}

/** `index` is that of the amount among the two operands. */
export function planAmplification(
  amount: Storage,
  gain: Storage,
  perDecade: number,
  operation: "multiply" | "divide",
  index: number,
): Plan {
  const ratio = float.call(ratioOfDecibels, decibelsAt(1 - index, gain), float.constant(perDecade));
  return roundedResult(amount).finish(float[operation](asFloat(operandOf(index, amount.type)), ratio));
}

/** The level of the sum of two powers. It starts from the higher one, so that no power has to fit a double. */
export function planCombination(level: Storage): Plan {
  const plan = roundedResult(level);
  const [a, b] = [asFloat(operandOf(0, level.type)), asFloat(operandOf(1, level.type))];
  const higher = plan.define("higher", float.extreme("max", a, b));
  if (isFloatBacked(level)) plan.returnIf(isNotFinite(higher), higher);
  const ten = float.constant(10);
  const below = scaleInDoubles(float.subtract(float.extreme("min", a, b), higher), level.step);
  const share = plan.define("share", float.call(ratioOfDecibels, below, ten));
  const rise = float.call(decibelsOfRatio, float.add(float.constant(1), share), ten);
  return plan.finish(float.add(higher, asRawOf(level, rise)));
}
