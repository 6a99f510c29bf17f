import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, exactResult, type PlanBuilder, roundedResult } from "./builder.ts";
import { both, either, holds, isNotFinite } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Condition, IntegerExpression, Plan } from "./plan.ts";
import { multiplyAdd } from "./routines.ts";
import { settleNonFinite } from "./scaling.ts";
import { type FixedStorage, isFloatBacked, type NumberStorage, outgrowsDoubles, type Storage } from "./storage.ts";

// `a + (b - a) × t`, from the operands `a`, `b` and `t`.

const zero = integer.constant(0n);

/** `b - a` as a product. Between 64-bit values it takes 65 bits, so there it is a size and a sign. */
function differenceOf(
  plan: PlanBuilder,
  storage: FixedStorage,
): [distance: IntegerExpression, direction: IntegerExpression] {
  const [a, b] = [integer.operand(0, storage.type), integer.operand(1, storage.type)];
  if (!outgrowsDoubles(storage)) return [integer.subtract(b, a), integer.constant(1n)];
  const distance = integer.assume(
    integer.subtract(integer.extreme("max", a, b), integer.extreme("min", a, b)),
    scalarTypes.uint64,
  );
  return [plan.define("distance", distance), plan.define("direction", integer.compare(b, a))];
}

/** With a fixed-point `t`: exact, and rounded once. */
export function planLerp(storage: NumberStorage): Plan {
  const plan = exactResult(storage);
  const [a, t] = [integer.operand(0, storage.type), integer.operand(2, storage.type)];
  const one = integer.constant(storage.oneValue);
  const [distance, direction] = differenceOf(plan, storage);
  const product = integer.multiply(integer.multiply(distance, t), direction);
  const offset = plan.define("offset", integer.divide(product, one, "floor"));
  if (storage.rounding === "floor") return plan.finish(integer.add(a, offset));

  const below = plan.define("below", integer.add(a, offset));
  const fractions = { min: 0n, max: storage.oneValue - 1n };
  const fraction = plan.define(
    "fraction",
    integer.assume(integer.subtract(product, integer.multiply(offset, one)), fractions),
  );
  const carry = plan.define("carry", integer.select(roundsUp(storage, below, fraction), integer.constant(1n), zero));
  return plan.finish(integer.add(below, carry));
}

/** Whether `below + fraction / oneValue` rounds to the integer above it. */
function roundsUp(
  { rounding, oneValue }: NumberStorage,
  below: IntegerExpression,
  fraction: IntegerExpression,
): Condition {
  if (rounding === "towardZero") return both(holds(fraction, "greater", zero), holds(below, "less", zero));
  const half = integer.constant(oneValue / 2n);
  const isPastHalf = holds(fraction, "greater", half);
  if (oneValue % 2n === 1n) return isPastHalf;
  const isOdd = holds(
    integer.remainder(integer.wrap(below, scalarTypes.int32), integer.constant(2n)),
    "notEqual",
    zero,
  );
  return either(
    isPastHalf,
    both(holds(fraction, "equal", half), rounding === "nearest" ? holds(below, "greaterOrEqual", zero) : isOdd),
  );
}

export function planFloatLerp(storage: Storage): Plan {
  const plan = roundedResult(storage);
  const t = float.operand(2);
  if (isFloatBacked(storage)) {
    const [a, b] = [float.operand(0), float.operand(1)];
    const distance = plan.define("distance", float.subtract(b, a));
    const remaining = plan.define("remaining", float.subtract(float.constant(1), t));
    if (storage.type.bits === 64)
      plan.returnIf(isNotFinite(distance), float.add(float.multiply(a, remaining), float.multiply(b, t)));
    // Measuring from the nearer end makes both ends exact.
    const fromEnd = float.subtract(b, float.multiply(distance, remaining));
    return plan.finish(
      float.select(holds(t, "less", float.constant(0.5)), float.add(a, float.multiply(distance, t)), fromEnd),
    );
  }
  const a = integer.operand(0, storage.type);
  const [distance, direction] = differenceOf(plan, storage);
  if (!outgrowsDoubles(storage)) return plan.finish(float.call(multiplyAdd, t, asFloat(distance), asFloat(a)));
  const toward = plan.define("toward", float.multiply(t, asFloat(direction)));
  settleNonFinite(plan, storage, toward, toward);
  return plan.finish(integer.add(a, integer.scaleByFloat("multiplyByFloat", distance, toward)));
}
