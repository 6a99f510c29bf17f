import { fitsIn, largestMagnitude } from "../numeric/bounds.ts";
import { isPowerOfTwo, type Rounding } from "../numeric/integers.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { factorsOf } from "../plan/analysis.ts";
import { holds } from "../plan/condition.ts";
import * as integer from "../plan/integer.ts";
import type { IntegerExpression } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { exponentOf, integerTypeOf } from "./word-types.ts";
import type { WordLowering } from "./words.ts";

const { int64, uint64 } = scalarTypes;

type Division = IntegerExpression & { readonly op: "divide" };

const helperSuffixes: Readonly<Record<Rounding, string>> = {
  towardZero: "",
  floor: "Floor",
  nearest: "Nearest",
  nearestEven: "NearestEven",
};

export function lowerDivision(words: WordLowering, division: Division, wanted: IntegerType): Term {
  const common = words.commonType(division.left, division.right);
  // The lowest value over -1 wraps, which is right only if no more bits are wanted.
  const wraps = common !== undefined && !fitsIn(division.bounds, common);
  const type = wraps && wanted.bits > common.bits ? int64 : common;
  const quotient = (type && nativeDivision(words, division, type)) ?? wideDivision(words, division);
  return fitsIn(division.bounds, integerTypeOf(quotient)) ? quotient : terms.convert(quotient, wanted);
}

function nativeDivision(words: WordLowering, { left, right, rounding }: Division, type: IntegerType): Term | undefined {
  if (rounding === "towardZero") return words.operate(left, "divide", right, type);
  if (rounding === "floor") {
    if (right.op !== "constant" || right.value < 2n || !isPowerOfTwo(right.value)) {
      return terms.helper("floorDivide", type, words.as(type, left), words.as(type, right));
    }
    return terms.binary(words.as(type, left), "shiftRight", exponentOf(right.value));
  }
  if (!fitsIn(left.bounds, int64) || !fitsIn(right.bounds, int64)) return undefined;
  // Where there is room to add half of the divisor first, that is all it takes.
  if (rounding === "nearest" && largestMagnitude(left.bounds) + largestMagnitude(right.bounds) <= int64.max) {
    if (right.op === "constant" && right.value > 1n && isPowerOfTwo(right.value))
      return terms.helper("shiftNearest", int64, words.as(int64, left), exponentOf(right.value));
    return terms.helper("divideNearestWithRoom", int64, words.as(int64, left), words.as(int64, right));
  }
  return terms.helper(`divide${helperSuffixes[rounding]}`, int64, words.as(int64, left), words.as(int64, right));
}

function wideDivision(words: WordLowering, { left, right: divisor, rounding }: Division): Term {
  const factors = factorsOf(left, words);
  const parts = [...factors, divisor];
  const suffix = helperSuffixes[rounding];
  const type =
    factors.length === 2
      ? [int64, uint64].find((each) => parts.every(({ bounds }) => fitsIn(bounds, each)))
      : undefined;
  if (type === int64 && divisor.op === "constant" && isPowerOfTwo(divisor.value) && rounding !== "nearestEven") {
    return terms.helper(
      `multiplyShift${suffix}`,
      type,
      ...factors.map((factor) => words.as(type, factor)),
      exponentOf(divisor.value),
    );
  }
  if (type === int64 || (type === uint64 && rounding === "towardZero")) {
    const name = type.signed ? `multiplyDivide${suffix}` : "multiplyDivideUnsigned";
    return terms.helper(name, type, ...parts.map((part) => words.as(type, part)));
  }
  const signs = parts
    .filter(({ bounds }) => bounds.min < 0n)
    .map((part) => words.condition(holds(part, "less", integer.constant(0n))));
  const isNegative = signs.length === 0 ? [] : [signs.reduce((first, second) => terms.binary(first, "xor", second))];
  return {
    term: "helper",
    type: uint64,
    name: `divideProduct${suffix}`,
    operands: [...parts.map((part) => words.magnitudeOf(part)), ...isNegative],
    labels: signs.length === 0 ? ["divisor"] : ["divisor", "negative"],
  };
}
