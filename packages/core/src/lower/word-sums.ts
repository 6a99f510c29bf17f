import { type Bounds, fitsIn } from "../numeric/bounds.ts";
import { isPowerOfTwo } from "../numeric/integers.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import * as integer from "../plan/integer.ts";
import type { Fit, IntegerExpression } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import type { Delivery, Keep } from "./lowering.ts";
import { fitInWords, outsideTest } from "./word-results.ts";
import { exponentOf } from "./word-types.ts";
import type { WordLowering } from "./words.ts";

// Sums of products that no word holds, as in a dot product. Their terms can cancel, so an estimate says too little.

const { int32, int64, uint64, float64 } = scalarTypes;

type Product = IntegerExpression & { readonly op: "multiply" };

/** `sum * multiplier / divisor`, rounded to nearest. */
interface ScaledSum {
  readonly sum: IntegerExpression;
  readonly products: readonly Product[];
  readonly multiplier: bigint;
  readonly divisor: bigint;
}

/** Those of `a * b + c * d + e * f`, or of `a * b - c * d`. */
function productsOf(sum: IntegerExpression): Product[] | undefined {
  if (sum.op !== "add" && sum.op !== "subtract") return undefined;
  const { left, right } = sum;
  const parts = sum.op === "add" && left.op === "add" ? [left.left, left.right, right] : [left, right];
  return parts.every((part): part is Product => part.op === "multiply") ? parts : undefined;
}

function scaledSumOf(value: IntegerExpression): ScaledSum | undefined {
  const without = (op: "divide" | "multiply", whole: IntegerExpression): [IntegerExpression, bigint] =>
    whole.op === op && whole.right.op === "constant" ? [whole.left, whole.right.value] : [whole, 1n];
  const [dividend, divisor] = without("divide", value);
  const [sum, multiplier] = without("multiply", dividend);
  const products = productsOf(sum);
  if (products === undefined || (value.op === "divide" && value.rounding !== "nearest")) return undefined;
  return { sum, products, multiplier, divisor };
}

const halfOfWord: Bounds = { min: -(2n ** 62n), max: 2n ** 62n };

/** Products of 32-bit values. A sum of those that wraps around is still 2⁶² or more from zero, and so out of range. */
function fitNarrowSum(
  words: WordLowering,
  { sum, products, divisor }: ScaledSum,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Delivery {
  // To clamp it, its side counts too.
  const limited = (): Term => terms.helper("limitedSum", int64, ...products.map((each) => words.as(int64, each)));
  const total = fit === "clamp" ? words.adopt(keep(limited(), "total"), halfOfWord) : integer.assume(sum, halfOfWord);
  return fitInWords(words, integer.divide(total, integer.constant(divisor), "nearest"), fit, output, keep);
}

function fitWideSum(words: WordLowering, scaled: ScaledSum, fit: Fit, output: IntegerType, keep: Keep): Delivery {
  const { sum, products, multiplier, divisor } = scaled;
  const factors = products.flatMap(({ left, right }) => [left, right]).map((each) => words.as(int64, each));
  const high = keep(
    terms.helper(sum.op === "add" ? "highWordOfSum" : "highWordOfDifference", int64, ...factors),
    "highWord",
  );
  const low = keep(words.as(int64, sum), "lowWord");
  // The high word of a sum itself wraps around near 2¹²⁷, where the terms cannot have cancelled.
  const total = terms.helper("estimateOfWide", float64, high, low, ...(sum.op === "add" ? [words.estimate(sum)] : []));
  const isSimple = multiplier === 1n && divisor <= halfOfWord.max;

  const quotientOf = (): Term => {
    if (!isSimple) {
      const isNegative = terms.binary(total, "less", terms.double(0));
      const scale = [multiplier, divisor].map((each) => terms.number(each, uint64));
      return terms.helper("scaleWideNearest", int64, high, low, isNegative, ...scale);
    }
    if (divisor === 1n) return low;
    if (isPowerOfTwo(divisor)) return terms.helper("shiftWideNearest", int64, high, low, exponentOf(divisor));
    return terms.helper("divideWideNearest", int64, high, low, terms.number(divisor, int64));
  };
  const result = keep(terms.convert(quotientOf(), output));
  if (fit === "none" || fit === "wrap") return { value: result };

  if (fit === "throw" && isSimple && output.signed) {
    const overflows = terms.helper(
      "wideQuotientHasWrapped",
      plainTypes.flag,
      result,
      high,
      low,
      terms.number(divisor, int64),
    );
    return { overflows, value: result };
  }
  const estimate = terms.binary(total, "multiply", terms.double(Number(multiplier) / Number(divisor)));
  const reach = divisor / (4n * multiplier) - 1n;
  const isLarge = output.signed && reach > 0n ? outsideTest(high, int64, { min: -reach, max: reach }) : undefined;
  if (fit === "clamp") {
    const saturated = terms.helper(output.signed ? "saturate" : "saturateUnsigned", output, result, estimate);
    return { value: isLarge ? terms.select(isLarge, saturated, result) : saturated };
  }
  const hasWrapped = terms.helper("hasWrapped", plainTypes.flag, terms.convert(result, float64), estimate);
  return { overflows: isLarge ? terms.binary(isLarge, "and", hasWrapped) : hasWrapped, value: result };
}

/** Nothing for a value of another form, or whose sum fits a word. */
export function fitSumOfProducts(
  words: WordLowering,
  value: IntegerExpression,
  fit: Fit,
  output: IntegerType,
  keep: Keep,
): Delivery | undefined {
  const scaled = scaledSumOf(value);
  if (scaled === undefined || words.holds(scaled.sum)) return undefined;
  const fitAll = (type: IntegerType): boolean =>
    scaled.products.every(({ left, right }) => fitsIn(left.bounds, type) && fitsIn(right.bounds, type));
  if (output.bits === 64 && fitAll(int64)) return fitWideSum(words, scaled, fit, output, keep);
  const isNarrow = fitAll(int32) && scaled.multiplier === 1n && scaled.divisor < 2n ** 29n && fit !== "wrap";
  if (isNarrow) return fitNarrowSum(words, scaled, fit, output, keep);
  throw new Error("The plan has a sum of products that no word holds, and whose factors are too wide for its result");
}
