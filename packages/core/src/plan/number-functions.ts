import { doubleHolds } from "../numeric/doubles.ts";
import { Factor } from "../numeric/factor.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, type PlanBuilder, roundedResult } from "./builder.ts";
import { both, either, holds, isNotFinite, isZero } from "./condition.ts";
import { exponential, logarithm, quotientError, scaledPower } from "./elementary.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { FloatExpression, IntegerExpression, Plan } from "./plan.ts";
import { rootOf } from "./roots.ts";
import { scaleCount, scaleInto } from "./scaling.ts";
import { type NumberStorage, outgrowsDoubles } from "./storage.ts";

/** An integer as the sum of two doubles, which is exact. */
type Split = [high: FloatExpression, low: FloatExpression];

function splitRaw(plan: PlanBuilder, storage: NumberStorage): Split {
  const raw = integer.operand(0, storage.type);
  const high = plan.define("rawHigh", asFloat(raw));
  if (!outgrowsDoubles(storage)) return [high, float.constant(0)];
  // Without its last 11 bits, a 64-bit integer is a double.
  const lastBits = plan.define("lastBits", integer.remainder(raw, integer.constant(2048n)));
  const rest = integer.assume(integer.subtract(raw, lastBits), storage.type);
  return [high, plan.define("rawLow", float.add(float.subtract(asFloat(rest), high), asFloat(lastBits)))];
}

function splitOne({ oneValue }: NumberStorage): Split {
  const high = Number(oneValue);
  return [float.constant(high), float.constant(Number(oneValue - BigInt(high)))];
}

function quotientOf(dividend: Split, divisor: Split): Split {
  return [float.divide(dividend[0], divisor[0]), float.call(quotientError, ...dividend, ...divisor)];
}

function planOfValue(storage: NumberStorage, compute: (value: Split) => FloatExpression): Plan {
  const plan = roundedResult(storage);
  const [high, low] = quotientOf(splitRaw(plan, storage), splitOne(storage));
  const amount = plan.define("amount", compute([high, plan.define("low", low)]));
  return plan.finish(scaleInto(plan, storage, amount, Factor.ratio(storage.oneValue)));
}

export function planExp(storage: NumberStorage): Plan {
  return planOfValue(storage, (value) => float.call(exponential, ...value));
}

export function planLogarithm(storage: NumberStorage, base: "e" | 2): Plan {
  const logarithms = base === "e" ? [Math.LN2, 1] : [1, Math.LOG2E];
  return planOfValue(storage, (value) => float.call(logarithm, ...value, ...logarithms.map(float.constant)));
}

/** `scale` steps, times the first operand to a whole power. */
function finishPower(
  plan: PlanBuilder,
  storage: NumberStorage,
  raw: Split,
  exponent: IntegerExpression,
  scale: Split,
): Plan {
  const one = splitOne(storage);
  const [direct, inverse] = [quotientOf(raw, one), quotientOf(one, raw)];
  const isNegative = holds(exponent, "less", integer.constant(0n));
  const base = plan.define("base", float.select(isNegative, inverse[0], direct[0]));
  const baseLow = plan.define("baseLow", float.select(isNegative, inverse[1], direct[1]));
  const count = plan.define("count", float.abs(asFloat(exponent)));
  const stepsPast = (offset: FloatExpression): FloatExpression =>
    float.call(scaledPower, base, baseLow, count, ...scale, offset);
  if (!outgrowsDoubles(storage)) return plan.finish(stepsPast(float.constant(0)));

  const steps = plan.define("steps", stepsPast(float.constant(0)));
  plan.returnIf(either(holds(float.abs(steps), "less", float.constant(2 ** 52)), isNotFinite(steps)), steps);
  // So large a double has no room for the last bits, which a second pass gives.
  const parts = [steps, plan.define("rest", stepsPast(steps))];
  return plan.finish(
    parts.map((part) => integer.scaleByFloat("multiplyByFloat", integer.constant(1n), part)).reduce(integer.add),
  );
}

export function planPower(storage: NumberStorage): Plan {
  const plan = roundedResult(storage);
  return finishPower(plan, storage, splitRaw(plan, storage), integer.operand(1, scalarTypes.int32), splitOne(storage));
}

/** Beyond this, a power of anything but 1 and -1 is zero or out of range, and a double would lose whether it is odd. */
const largestCount = 2n ** 52n;

/** With an exponent of the class: the power to its whole part, which a whole exponent ends with, times that to its fraction. */
export function planFractionalPower(storage: NumberStorage): Plan {
  const plan = roundedResult(storage);
  const [zero, oneValue] = [integer.constant(0n), integer.constant(storage.oneValue)];
  const [base, exponent] = [integer.operand(0, storage.type), integer.operand(1, storage.type)];
  const fraction = plan.define("exponentFraction", integer.remainder(exponent, oneValue));
  const hasFraction = holds(fraction, "notEqual", zero);
  const isOutsideDomain = both(holds(base, "less", zero), hasFraction);
  if (storage.type.signed && storage.overflow === "checked") plan.rejectOutsideDomain(isOutsideDomain);
  else if (storage.type.signed) plan.returnIf(isOutsideDomain, zero);
  const ofZero = float.select(
    holds(exponent, "less", zero),
    float.constant(Number.POSITIVE_INFINITY),
    float.constant(0),
  );
  plan.returnIf(both(isZero(base), hasFraction), ofZero);

  const [raw, one] = [splitRaw(plan, storage), splitOne(storage)];
  const ln = float.call(logarithm, ...quotientOf(raw, one), float.constant(Math.LN2), float.constant(1));
  const root = float.call(exponential, float.multiply(float.divide(asFloat(fraction), one[0]), ln), float.constant(0));
  const factor = plan.define("fractionalPower", float.select(hasFraction, root, float.constant(1)));
  let whole = plan.define("whole", integer.divide(exponent, oneValue, "towardZero"));
  if (whole.bounds.max > largestCount) {
    const odd = integer.remainder(whole, integer.constant(2n));
    const even = integer.assume(integer.subtract(whole, odd), whole.bounds);
    whole = plan.define(
      "limitedWhole",
      integer.add(integer.clamp(even, { min: -largestCount, max: largestCount }), odd),
    );
  }
  // The factor is finite and positive, so a low part of zero stays as it is.
  const low = doubleHolds(storage.oneValue) ? one[1] : float.multiply(factor, one[1]);
  return finishPower(plan, storage, raw, whole, [float.multiply(factor, one[0]), low]);
}

export function planSquareRoot(storage: NumberStorage): Plan {
  const plan = roundedResult(storage);
  const raw = integer.operand(0, storage.type);
  if (storage.type.signed) {
    const isNegative = holds(raw, "less", integer.constant(0n));
    if (storage.overflow === "checked") plan.rejectOutsideDomain(isNegative);
    else plan.returnIf(isNegative, integer.constant(0n));
  }
  const square = integer.multiply(
    integer.assume(raw, { min: 0n, max: storage.type.max }),
    integer.constant(storage.oneValue),
  );
  return plan.finish(rootOf(square));
}

export function planConversion(source: NumberStorage, target: NumberStorage): Plan {
  const plan = roundedResult(target);
  return plan.finish(scaleCount(plan, integer.operand(0, source.type), Factor.ratio(target.oneValue, source.oneValue)));
}
