import { type Bounds, fitsIn } from "../numeric/bounds.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { holds } from "../plan/condition.ts";
import * as integer from "../plan/integer.ts";
import type { Fit, IntegerExpression } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import { type Delivery, type Keep, onOpenSides } from "./lowering.ts";
import { integerTypeOf } from "./word-types.ts";
import type { WordLowering } from "./words.ts";

const { int8, int16, int32, int64, uint64, float64 } = scalarTypes;
const { flag } = plainTypes;

/** Limits an exact value, whose bounds are `bounds`. */
export function clamped(value: Term, bounds: Bounds, limits: Bounds): Term {
  const { type } = value;
  const [cutsLow, cutsHigh] = [bounds.min < limits.min, bounds.max > limits.max];
  const [low, high] = [terms.number(limits.min, type), terms.number(limits.max, type)];
  if (cutsLow && cutsHigh) return terms.helper("clamp", type, value, low, high);
  if (cutsLow) return terms.helper("atLeast", type, value, low);
  return cutsHigh ? terms.helper("atMost", type, value, high) : value;
}

/** Tests whether a value with these `bounds` is beyond `limits`; nothing if it cannot be. */
export function outsideTest(value: Term, bounds: Bounds, limits: Bounds): Term | undefined {
  if (fitsIn(bounds, limits)) return undefined;
  const type = integerTypeOf(value);
  // Compilers do not merge the two comparisons of a 64-bit integer into one.
  const isOpen = bounds.min < limits.min && bounds.max > limits.max;
  if (type === int64 && isOpen && limits.min === int32.min && limits.max === int32.max)
    return terms.helper("outgrowsInt", flag, value);
  const beyond = (operator: "less" | "greater", limit: bigint, next: bigint, end: bigint): Term => {
    if (type.bits >= 32 && next === end && end !== 0n) return terms.binary(value, "equal", terms.number(end, type));
    const limitOf = type.signed
      ? [int8, int16, int32].find(({ min, max }) => limit === min || limit === max)
      : undefined;
    return terms.binary(value, operator, { term: "number", type, value: limit, limitOf });
  };
  const low = beyond("less", limits.min, limits.min - 1n, type.min);
  return onOpenSides(bounds, limits, low, beyond("greater", limits.max, limits.max + 1n, type.max));
}

export function fitFloatInWords(double: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
  if (fit === "wrap") return { value: terms.convert(terms.helper("nearestLowBits", int64, double), output) };
  const [name, type] = fitsIn(output, int32)
    ? ["nearestInt", int32]
    : output === uint64
      ? ["nearestULong", uint64]
      : ["nearestLong", int64];
  // These helpers clamp to their own type, and give 0 for NaN.
  if (fit !== "throw") return { value: terms.convert(clamped(terms.helper(name, type, double), type, output), output) };

  const result = keep(double);
  const lowest = terms.double(Number(output.min) - 0.5);
  const aboveLowest = terms.binary(result, output === int64 ? "greaterOrEqual" : "greater", lowest);
  const belowHighest = terms.binary(result, "less", terms.double(Number(output.max) + 0.5));
  return {
    overflows: terms.not(terms.binary(aboveLowest, "and", belowHighest)),
    suspect: result,
    value: terms.convert(terms.helper(name, type, result), output),
  };
}

export function fitInWords(
  words: WordLowering,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Delivery {
  if (fit === "none" || fit === "wrap") return { value: words.as(output, value) };
  if (words.holds(value)) {
    if (fit === "clamp") return { value: terms.convert(clamped(words.exact(value), value.bounds, output), output) };
    const result = keep(words.exact(value));
    return { overflows: outsideTest(result, value.bounds, output), value: terms.convert(result, output) };
  }

  const carrier = output === uint64 ? uint64 : int64;
  // A quotient's helpers divide only where it comes near the ends of the range.
  const division =
    carrier.signed && value.op === "divide" ? [value.left, value.right].map((part) => words.estimate(part)) : undefined;
  if (fit === "clamp") {
    const name = division ? "saturateQuotient" : carrier.signed ? "saturate" : "saturateUnsigned";
    const saturated = terms.helper(name, carrier, words.as(carrier, value), ...(division ?? [words.estimate(value)]));
    return { value: terms.convert(clamped(saturated, carrier, output), output) };
  }
  const directTest = output === carrier ? overflowTest(words, value, carrier) : undefined;
  if (directTest !== undefined) return { overflows: directTest, value: words.as(output, value) };
  const result = keep(words.as(carrier, value));
  const hasWrapped = division
    ? terms.helper("quotientHasWrapped", flag, result, ...division)
    : terms.helper("hasWrapped", flag, terms.convert(result, float64), words.estimate(value));
  const isOutside = outsideTest(result, carrier, output);
  return {
    overflows: isOutside === undefined ? hasWrapped : terms.binary(hasWrapped, "or", isOutside),
    value: terms.convert(result, output),
  };
}

const testNames = { add: "sumOverflows", subtract: "differenceOverflows", multiply: "productOverflows" } as const;

/** For one operation on native operands, a test that is cheaper than an estimate. */
function overflowTest(words: WordLowering, value: IntegerExpression, type: IntegerType): Term | undefined {
  const equals = (left: IntegerExpression, right: bigint): Term =>
    words.condition(holds(left, "equal", integer.constant(right)));
  if (value.op === "negate") {
    return type.signed && fitsIn(value.operand.bounds, type) ? equals(value.operand, type.min) : undefined;
  }
  if (value.op !== "add" && value.op !== "subtract" && value.op !== "multiply" && value.op !== "divide")
    return undefined;
  if (!fitsIn(value.left.bounds, type) || !fitsIn(value.right.bounds, type)) return undefined;
  if (value.op === "divide") return terms.binary(equals(value.left, type.min), "and", equals(value.right, -1n));
  const [left, right] = [words.as(type, value.left), words.as(type, value.right)];
  if (value.op === "subtract" && !type.signed) return terms.binary(left, "less", right);
  return terms.helper(`${testNames[value.op]}${type.signed ? "" : "Unsigned"}`, flag, left, right);
}
