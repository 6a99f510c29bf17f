import { signedTypeOf } from "../numeric/scalar-types.ts";
import { asFloat, exactResult } from "./builder.ts";
import { isNotFinite } from "./condition.ts";
import { settleZeroDivisor } from "./division.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { IntegerExpression, Plan } from "./plan.ts";
import { type FixedStorage, type NumberStorage, outgrowsDoubles } from "./storage.ts";

// An angle with a fixed-point number, or a fraction of the way to another. Each result is the nearest step.

function scaled(steps: IntegerExpression, { type, oneValue }: NumberStorage, index: number): IntegerExpression {
  return integer.divide(integer.multiply(steps, integer.operand(index, type)), integer.constant(oneValue), "nearest");
}

export function planAngleProduct(angle: FixedStorage, number: NumberStorage, numberIndex: 0 | 1): Plan {
  return exactResult(angle).finish(scaled(integer.operand(1 - numberIndex, angle.type), number, numberIndex));
}

export function planAngleQuotient(angle: FixedStorage, { type, oneValue }: NumberStorage): Plan {
  const plan = exactResult(angle);
  const divisor = integer.operand(1, type);
  settleZeroDivisor(plan, angle, divisor, integer.constant(0n));
  const dividend = integer.multiply(integer.operand(0, angle.type), integer.constant(oneValue));
  return plan.finish(integer.divide(dividend, divisor, "nearest"));
}

/** The fraction is a `number`, or without that, a float. */
export function planAngleLerp(angle: FixedStorage, number: NumberStorage | undefined): Plan {
  const plan = exactResult(angle);
  const [start, end] = [integer.operand(0, angle.type), integer.operand(1, angle.type)];
  const shortArc = plan.define("shortArc", integer.wrap(integer.subtract(end, start), signedTypeOf(angle.type)));
  if (number !== undefined) return plan.finish(integer.add(start, scaled(shortArc, number, 2)));
  const t = float.operand(2);
  plan.rejectIf(isNotFinite(t), float.multiply(asFloat(shortArc), t));
  if (outgrowsDoubles(angle))
    return plan.finish(integer.add(start, integer.scaleByFloat("multiplyByFloat", shortArc, t)));
  return plan.finish(float.add(asFloat(start), float.round(float.multiply(asFloat(shortArc), t))));
}
