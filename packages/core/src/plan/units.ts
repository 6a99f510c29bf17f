import { predecessor } from "../numeric/doubles.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rational } from "../numeric/rational.ts";
import type { ScalarType } from "../numeric/scalar-types.ts";
import { doubleResult, operandOf, roundedResult } from "./builder.ts";
import { isNotFinite } from "./condition.ts";
import * as float from "./float.ts";
import { planFromScale, planToScale } from "./offset-scales.ts";
import type { Plan } from "./plan.ts";
import { scaleInDoubles, scaleInto } from "./scaling.ts";
import { isFloatBacked, outgrowsDoubles, type Storage } from "./storage.ts";

/** From an amount, of which 1 stands for `size`, to a raw value. */
export function planFromUnit(target: Storage, amountType: ScalarType, size: Factor, zero?: Rational): Plan {
  if (zero !== undefined && zero.numerator !== 0n) return planFromScale(target, amountType, size, zero);
  const plan = roundedResult(target);
  const amount = operandOf(0, amountType);
  const factor = size.over(target.step);
  if (isFloatBacked(target) || target.overflow !== "cyclic" || amount.type === "integer") {
    return plan.finish(scaleInto(plan, target, amount, factor));
  }
  plan.rejectIf(isNotFinite(amount), amount);
  // Whole cycles can be dropped exactly only where a cycle is a whole number of units.
  const cycle = Factor.ratio(1n << BigInt(target.type.bits)).over(factor);
  const reduced = cycle.isWhole ? float.remainder(amount, float.constant(cycle.toNumber())) : amount;
  return plan.finish(scaleInDoubles(reduced, factor));
}

/** From a raw value to a double, of which 1 stands for `size`. */
export function planToUnit(source: Storage, size: Factor, zero?: Rational): Plan {
  if (zero !== undefined && zero.numerator !== 0n) return planToScale(source, size, zero);
  const factor = source.step.over(size);
  const amount = scaleInDoubles(operandOf(0, source.type), factor);
  if (!outgrowsDoubles(source) || source.overflow !== "cyclic") return doubleResult().finish(amount);
  // The last raw values would round up to the end of the cycle, which the range leaves out.
  const end = Factor.ratio(source.type.max + 1n).times(factor);
  return doubleResult().finish(float.extreme("min", amount, float.constant(predecessor(end.toNumber()))));
}
