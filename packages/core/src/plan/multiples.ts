import { largestMagnitude } from "../numeric/bounds.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rounding } from "../numeric/integers.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { exactResult, orderingResult, type PlanBuilder } from "./builder.ts";
import { holds, isOutside } from "./condition.ts";
import { settleZeroDivisor } from "./division.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { FloatExpression, IntegerExpression, Plan } from "./plan.ts";
import { scaleCount } from "./scaling.ts";
import { type FloatStorage, isFloatBacked, type NumberStorage, outgrowsDoubles, type Storage } from "./storage.ts";

// Remainders, and rounding to a multiple of something.

const zero = integer.constant(0n);

export function planSign({ type }: Storage): Plan {
  const order =
    type.category === "integer"
      ? integer.compare(integer.operand(0, type), zero)
      : integer.compareFloats(float.operand(0), float.constant(0));
  return orderingResult().finish(order);
}

export function planRemainder(storage: Storage): Plan {
  const plan = exactResult(storage);
  if (isFloatBacked(storage)) return plan.finish(float.remainder(float.operand(0), float.operand(1)));
  const divisor = integer.operand(1, storage.type);
  settleZeroDivisor(plan, storage, divisor, zero);
  return plan.finish(integer.remainder(integer.operand(0, storage.type), divisor));
}

/** A number modulo an integer. */
export function planRemainderByInteger(storage: NumberStorage, divisorType: IntegerType): Plan {
  const plan = exactResult(storage);
  const [raw, divisor] = [integer.operand(0, storage.type), integer.operand(1, divisorType)];
  settleZeroDivisor(plan, storage, divisor, zero);
  const reach = largestMagnitude(storage.type) / storage.oneValue;
  const inReach = { min: -reach, max: reach };
  if (largestMagnitude(divisorType) > reach) plan.returnIf(isOutside(divisor, inReach), raw);
  const whole = integer.assume(divisor, inReach);
  const needsUnsigned = reach * storage.oneValue > scalarTypes.int64.max;
  return plan.finish(
    integer.remainder(
      raw,
      integer.multiply(needsUnsigned ? integer.abs(whole) : whole, integer.constant(storage.oneValue)),
    ),
  );
}

/** An integer modulo a number. */
export function planRemainderOfInteger(storage: NumberStorage, dividendType: IntegerType): Plan {
  const plan = exactResult(storage);
  const [dividend, raw] = [integer.operand(0, dividendType), integer.operand(1, storage.type)];
  settleZeroDivisor(plan, storage, raw, zero);
  const remainderOf = (whole: IntegerExpression): IntegerExpression =>
    integer.remainder(integer.multiply(whole, integer.constant(storage.oneValue)), raw);
  if (storage.type.signed || !outgrowsDoubles(storage)) return plan.finish(remainderOf(dividend));
  // With its sign, this remainder would need 65 bits.
  const magnitude = plan.define("magnitude", remainderOf(integer.abs(dividend)));
  return plan.finish(integer.select(holds(dividend, "less", zero), integer.negate(magnitude), magnitude));
}

export type WholeRounding = "floor" | "ceil" | "round" | "truncate";

export function planWhole(storage: NumberStorage | FloatStorage, rounding: WholeRounding): Plan {
  const plan = exactResult(storage);
  if (isFloatBacked(storage)) {
    const x = float.operand(0);
    if (rounding !== "truncate") return plan.finish(float[rounding](x));
    return plan.finish(float.select(holds(x, "less", float.constant(0)), float.ceil(x), float.floor(x)));
  }
  const [raw, one] = [integer.operand(0, storage.type), integer.constant(storage.oneValue)];
  const divided = (direction: Rounding): IntegerExpression => integer.divide(raw, one, direction);
  const carry = integer.select(holds(integer.remainder(raw, one), "greater", zero), integer.constant(1n), zero);
  const wholes = {
    floor: divided("floor"),
    ceil: integer.add(divided("towardZero"), carry),
    round: divided("nearest"),
    truncate: divided("towardZero"),
  };
  return plan.finish(scaleCount(plan, plan.define("whole", wholes[rounding]), Factor.ratio(storage.oneValue)));
}

/** Through the remainder, which is exact, where a quotient could overflow or round to a false tie. */
function floatMultiple(plan: PlanBuilder): FloatExpression {
  const [x, step] = [float.operand(0), float.operand(1)];
  const rest = plan.define("rest", float.remainder(x, step));
  const gap = plan.define("gap", float.subtract(float.abs(step), float.abs(rest)));
  plan.returnIf(holds(float.abs(rest), "less", gap), float.subtract(x, rest));
  return float.select(holds(x, "less", float.constant(0)), float.subtract(x, gap), float.add(x, gap));
}

export function planRoundTo(storage: Storage): Plan {
  const plan = exactResult(storage);
  if (isFloatBacked(storage)) return plan.finish(floatMultiple(plan));
  const [raw, step] = [integer.operand(0, storage.type), integer.operand(1, storage.type)];
  settleZeroDivisor(plan, storage, step, raw);
  const reach = 2n * largestMagnitude(storage.type);
  return plan.finish(
    integer.assume(integer.multiply(integer.divide(raw, step, "nearest"), step), { min: -reach, max: reach }),
  );
}
