import type { Bounds } from "../numeric/bounds.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import type { Comparison, Expression, Fit, IntegerExpression, Result } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import type { BigLowering } from "./big.ts";
import { nearlySmall, quotientToRound } from "./double-products.ts";
import { type Delivery, type Keep, onOpenSides } from "./lowering.ts";

const { int32, uint32, float64 } = scalarTypes;
const { big, count } = plainTypes;

export const bigNumber = (value: bigint): Term => terms.number(value, big);

/** A big integer with only the bits that the type has. */
export function lowBits(value: Term, { bits, signed }: IntegerType): Term {
  return terms.helper(signed ? "wrapSigned" : "wrapUnsigned", big, terms.number(bits, count), value);
}

export function outsideTest(value: Term, bounds: Bounds, limits: Bounds): Term {
  const limit = (end: bigint): Term => (value.type === big ? bigNumber(end) : terms.double(Number(end)));
  const low = terms.binary(value, "less", limit(limits.min));
  return onOpenSides(bounds, limits, low, terms.binary(value, "greater", limit(limits.max)));
}

/** Makes a double that is in range a proper raw value: never -0, and for the engine, a 32-bit integer. */
const asRaw = (double: Term, output: IntegerType): Term => terms.convert(double, output === uint32 ? uint32 : int32);

const limitsOf = ({ min, max }: IntegerType): Term[] => [min, max].map((end) => terms.double(Number(end)));

export function fitBigOrDouble(
  lowering: BigLowering,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Delivery {
  if (lowering.isBig(output)) return fitBig(lowering.big(value), fit, output, keep);
  const quotient = quotientToRound(lowering, value, fit, output);
  if (quotient !== undefined) return fitFloatInDouble(quotient, fit, output, keep);
  const small = lowering.isSmall(value) ? lowering.double(value) : nearlySmall(lowering, value, fit, output, keep);
  if (small !== undefined) return fitSmall(lowering, small, value, fit, output, keep);
  const delivery = fitBig(lowering.big(value), fit, output, keep);
  return { ...delivery, value: terms.convert(delivery.value, float64) };
}

/**
 * Whether the test of a result's range also fails where this `divisor` is zero. It does where `fitSmall` tests a
 * quotient before truncating it, which is then an infinity or a NaN.
 */
export function catchesZero(lowering: BigLowering, { value, fit }: Result, divisor: Expression): boolean {
  if (fit !== "throw" || value.type !== "integer" || value.op !== "divide") return false;
  return value.right === divisor && value.rounding === "towardZero" && lowering.isSmall(value);
}

function fitSmall(
  lowering: BigLowering,
  double: Term,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Delivery {
  // The conversion to a raw value truncates, so a division need not.
  const quotient = double.term === "helper" && double.name === "truncate" ? double.operands?.[0] : undefined;
  if (fit === "throw") {
    const result = keep(quotient ?? double);
    const compared = (operator: Comparison, end: bigint): Term =>
      terms.binary(result, operator, terms.double(Number(end)));
    // Engines make one comparison of this, where they would make two of the limits.
    if (quotient === undefined && output === int32 && value.bounds.min < int32.min && value.bounds.max > int32.max)
      return { overflows: terms.binary(asRaw(result, output), "notEqual", result), value: asRaw(result, output) };
    // In this form, the test also holds for the NaN of `0 / 0`.
    const overflows = quotient
      ? terms.not(terms.binary(compared("greater", output.min - 1n), "and", compared("less", output.max + 1n)))
      : outsideTest(result, value.bounds, output);
    return { overflows, value: asRaw(result, output) };
  }
  const unrounded = quotient ?? double;
  if (fit === "clamp") return { value: asRaw(terms.helper("clamp", float64, unrounded, ...limitsOf(output)), output) };
  if (fit === "none" && lowering.isSmall(value) && !lowering.mayBeNegativeZero(value)) return { value: double };
  return { value: fit === "wrap" ? terms.convert(unrounded, output) : asRaw(unrounded, output) };
}

function fitBig(value: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
  switch (fit) {
    case "none":
      return { value };
    case "wrap":
      return { value: lowBits(value, output) };
    case "clamp":
      return { value: terms.helper("clampBig", big, value, bigNumber(output.min), bigNumber(output.max)) };
    case "throw": {
      const result = keep(value);
      return { overflows: terms.binary(lowBits(result, output), "notEqual", result), value: result };
    }
  }
}

/** The range is tested before rounding, so that rounding needs only the low bits, which take no branch on the sign. */
export function fitFloatInDouble(double: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
  const rounded = (value: Term): Term => terms.helper("nearestLowBits", float64, value);
  if (fit === "wrap") return { value: terms.convert(rounded(double), output) };
  const result = keep(double);
  if (fit === "none") return { value: asRaw(rounded(result), output) };
  if (fit !== "throw") {
    const belowEnd = (value: Term): Term => terms.binary(value, "less", terms.double(Number(output.max)));
    const isUsual = output.signed
      ? belowEnd(terms.helper("abs", float64, result))
      : terms.binary(terms.binary(result, "greater", terms.double(0)), "and", belowEnd(result));
    const limited = terms.helper("clamp", float64, terms.helper("nearest", float64, result), ...limitsOf(output));
    return { value: terms.select(isUsual, asRaw(rounded(result), output), asRaw(limited, output)) };
  }
  const fromStart = terms.binary(result, "greater", terms.double(Number(output.min) - 0.5));
  const belowEnd = terms.binary(result, "less", terms.double(Number(output.max) + 0.5));
  const overflows = terms.not(terms.binary(fromStart, "and", belowEnd));
  return { overflows, suspect: result, value: asRaw(rounded(result), output) };
}

export function fitFloatInBig(double: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
  const rounded = terms.helper("nearest", float64, double);
  if (fit === "throw") {
    const result = keep(rounded);
    // A double holds the power of two above a 64-bit range, but not the range's last value.
    const belowEnd = terms.binary(
      result,
      output.bits === 64 ? "less" : "lessOrEqual",
      terms.double(Number(output.max)),
    );
    const fromStart = terms.binary(result, "greaterOrEqual", terms.double(Number(output.min)));
    const overflows = terms.not(terms.binary(fromStart, "and", belowEnd));
    return { overflows, suspect: result, value: terms.convert(result, big) };
  }
  if (fit === "wrap") return { value: lowBits(terms.helper("finiteToBig", big, rounded), output) };
  return { value: terms.helper("clampToBig", big, rounded, bigNumber(output.min), bigNumber(output.max)) };
}
