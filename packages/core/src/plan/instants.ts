import { Factor } from "../numeric/factor.ts";
import { magnitude } from "../numeric/integers.ts";
import type { Rational } from "../numeric/rational.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { operandOf, PlanBuilder, roundedResult } from "./builder.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { FloatExpression, Plan } from "./plan.ts";
import { scaleCount, scaleInDoubles, scaleInto } from "./scaling.ts";
import type { Storage } from "./storage.ts";
import { planFromUnit } from "./units.ts";

// An epoch counts seconds since 1970, and is a whole number of milliseconds.

const millisecond = Factor.ratio(1n, 1000n);

function shifted(milliseconds: FloatExpression, by: Rational): FloatExpression {
  const shift = new Factor(by).over(millisecond).toNumber();
  if (shift === 0) return milliseconds;
  return (shift < 0 ? float.subtract : float.add)(milliseconds, float.constant(Math.abs(shift)));
}

export function planFromMilliseconds(target: Storage, type: ScalarType, epoch: Rational): Plan {
  if (type.category === "integer") return planFromUnit(target, type, millisecond, epoch.negated());
  // Shifting first keeps a whole count exact, even in nanoseconds.
  const plan = roundedResult(target);
  const sinceEpoch = plan.define("sinceEpoch", shifted(float.operand(0), epoch.negated()));
  return plan.finish(scaleInto(plan, target, sinceEpoch, millisecond.over(target.step)));
}

export function planToMilliseconds({ type, step }: Storage, epoch: Rational): Plan {
  const [plan, raw] = [new PlanBuilder(scalarTypes.int64, "throw"), operandOf(0, type)];
  if (raw.type === "float") return plan.finish(shifted(scaleInDoubles(raw, step.over(millisecond)), epoch));
  // A double would not hold a count of nanoseconds.
  const sinceEpoch = scaleCount(plan, raw, step.over(millisecond));
  const shift = new Factor(epoch).over(millisecond).toRational().round();
  if (shift === 0n) return plan.finish(sinceEpoch);
  return plan.finish((shift < 0n ? integer.subtract : integer.add)(sinceEpoch, integer.constant(magnitude(shift))));
}
