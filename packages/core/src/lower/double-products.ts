import { type Bounds, fitsIn, largestMagnitude } from "../numeric/bounds.ts";
import type { Rounding } from "../numeric/integers.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import type { Fit, IntegerExpression } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import type { BigLowering } from "./big.ts";
import type { Keep } from "./lowering.ts";

// Products of 32-bit values in doubles, though they can pass 2⁵³.

const { int32, float64 } = scalarTypes;

export const thirtyThreeBits: Bounds = { min: -(2n ** 33n), max: 2n ** 33n };

export const roundingSuffixes: Readonly<Record<Rounding, string>> = {
  towardZero: "TowardZero",
  floor: "Floor",
  nearest: "Nearest",
  nearestEven: "NearestEven",
};

export function divideDoubles(dividend: Term, divisor: Term, rounding: Rounding): Term {
  if (rounding === "nearest" || rounding === "nearestEven") {
    return terms.helper(`divide${roundingSuffixes[rounding]}`, float64, dividend, divisor);
  }
  // The quotient of safe integers is never rounded across a whole number.
  return terms.helper(rounding === "floor" ? "floor" : "truncate", float64, terms.binary(dividend, "divide", divisor));
}

/**
 * The low bits of `a * b / divisor`, as `a * whole + a * rest / divisor`. Both parts have one sign, so rounding the
 * second rounds their sum. Ties to even would also depend on the first.
 */
function splitProduct(a: Term, b: Term, divisor: bigint, rounding: Rounding, keep: Keep): Term {
  const scale = terms.double(Number(divisor));
  const quotient = terms.binary(b, "divide", scale);
  const partsInDoubles = (): [Term, Term] => {
    const whole = keep(terms.helper("truncate", float64, quotient), "whole");
    return [whole, terms.binary(b, "subtract", terms.binary(whole, "multiply", scale))];
  };
  // Engines divide by a power of two fastest as a double, and by any other constant as an integer.
  const [whole, rest] =
    (divisor & (divisor - 1n)) === 0n
      ? partsInDoubles()
      : [terms.convert(quotient, int32), terms.convert(terms.binary(b, "remainder", scale), int32)];
  const fraction = terms.binary(a, "multiply", rest);
  const lower =
    rounding === "towardZero" ? terms.binary(fraction, "divide", scale) : divideDoubles(fraction, scale, rounding);
  const upper = terms.helper("multiplyLow", int32, a, whole);
  return terms.convert(terms.binary(upper, "add", terms.convert(lower, int32)), float64);
}

/** Below this, a dividend's quotient in doubles lies on the same side of every tie as the true one. */
const clearOfTies = 2n ** 52n;

/** For a division that rounds to nearest: its quotient in doubles, where rounding that gives all that `fit` needs. */
export function quotientToRound(
  lowering: BigLowering,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
): Term | undefined {
  if (value.op !== "divide" || value.rounding !== "nearest" || !lowering.isSmall(value.right)) return undefined;
  const { left, right } = value;
  // Then a larger dividend gives a quotient out of range, however it is rounded.
  const onlyRangeCounts =
    (fit === "throw" || fit === "clamp") &&
    (largestMagnitude(output) + 2n) * largestMagnitude(right.bounds) < clearOfTies;
  if (!onlyRangeCounts && largestMagnitude(left.bounds) >= clearOfTies) return undefined;
  const over = (dividend: Term): Term => terms.binary(dividend, "divide", lowering.double(right));
  if (lowering.isSmall(left)) return over(lowering.double(left));
  if (left.op !== "multiply" || !lowering.isSmall(left.left) || !lowering.isSmall(left.right)) return undefined;
  return over(terms.binary(lowering.double(left.left), "multiply", lowering.double(left.right)));
}

/** A double that is exact if it is in range, and otherwise has what `fit` needs of it: its sign, or its low bits. */
export function nearlySmall(
  lowering: BigLowering,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Term | undefined {
  if (value.op === "multiply" && lowering.isSmall(value.left) && lowering.isSmall(value.right)) {
    const [left, right] = [lowering.double(value.left), lowering.double(value.right)];
    return fit === "wrap" ? terms.helper("multiplyLow", int32, left, right) : terms.binary(left, "multiply", right);
  }
  if (value.op !== "divide" || value.left.op !== "multiply") return undefined;
  const { left: product, right, rounding } = value;
  const parts = [product.left, product.right, right];
  if (!parts.every((part) => lowering.isSmall(part) && fitsIn(part.bounds, thirtyThreeBits))) return undefined;
  const [a, b, divisor] = [lowering.double(product.left), lowering.double(product.right), lowering.double(right)];
  const staysExact = (factor: bigint): boolean => factor * largestMagnitude(right.bounds) < 2n ** 53n;

  if (fit !== "wrap" && staysExact(largestMagnitude(output) + 2n)) {
    // A product that a double has to round gives a quotient out of range.
    return divideDoubles(terms.binary(a, "multiply", b), divisor, rounding);
  }
  // A split declares the local `whole`, and takes its remainder as a 32-bit integer.
  const splits = fit === "wrap" && rounding !== "nearestEven" && !lowering.hasLocal("whole");
  const isScale = right.op === "constant" && right.value > 0n && right.value <= 2n ** 31n;
  if (splits && isScale && staysExact(largestMagnitude(product.left.bounds))) {
    return splitProduct(a, b, right.value, rounding, keep);
  }
  const divide: Term = {
    term: "helper",
    type: float64,
    name: `divide${roundingSuffixes[rounding]}`,
    operands: undefined,
  };
  return terms.helper("multiplyDivide", float64, a, b, divisor, divide);
}
