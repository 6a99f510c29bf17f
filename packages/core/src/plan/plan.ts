import type { Bounds } from "../numeric/bounds.ts";
import type { Rounding } from "../numeric/integers.ts";
import type { IntegerType, ScalarType } from "../numeric/scalar-types.ts";

/**
 * An operand of the operation by position, or a value that an earlier step defined. An operand of a class reads as
 * its raw value. A duration reads as nanoseconds. As an integer they are clamped to int64; as a float they are the
 * nearest double, or beyond int64, the milliseconds as a double times 10⁶.
 */
export type Variable =
  { readonly op: "operand"; readonly index: number } | { readonly op: "local"; readonly name: string };

interface Unary<Op, Operand> {
  readonly op: Op;
  readonly operand: Operand;
}

interface Binary<Op, Left, Right = Left> {
  readonly op: Op;
  readonly left: Left;
  readonly right: Right;
}

interface Select<Value> {
  readonly op: "select";
  readonly condition: Condition;
  readonly whenTrue: Value;
  readonly whenFalse: Value;
}

/**
 * An exact integer, which never overflows. Its bounds tell an emitter how wide a type it needs.
 *
 * So that a target can do without big integers, a dividend is a product of at most three factors, and each of those
 * factors, every divisor and every integer that a float scales fits int64 or uint64. A divisor is never zero: an
 * earlier step rules that out. Only in the plans of vectors, a result may also be a sum of up to three products of
 * int64 values, times and over a constant, and a square root may take three products.
 */
export type IntegerExpression = { readonly type: "integer"; readonly bounds: Bounds } & (
  | { readonly op: "constant"; readonly value: bigint }
  | Variable
  | Unary<"negate" | "abs", IntegerExpression>
  /** Rounded to nearest. The operand is a product of two factors, or a sum of two such, and neither is negative. */
  | Unary<"squareRoot", IntegerExpression>
  /** `clamp` limits its operand to the expression's own bounds. */
  | Unary<"clamp", IntegerExpression>
  | (Unary<"wrap", IntegerExpression> & { readonly to: IntegerType })
  /** `remainder` has the sign of its dividend. */
  | Binary<"add" | "subtract" | "multiply" | "remainder" | "min" | "max", IntegerExpression>
  | (Binary<"divide", IntegerExpression> & { readonly rounding: Rounding })
  /** The exact product or quotient with a finite double, rounded to nearest with ties away from zero. */
  | Binary<"multiplyByFloat" | "divideByFloat", IntegerExpression, FloatExpression>
  /** -1, 0 or 1. */
  | Binary<"compare", IntegerExpression>
  /** -1, 0 or 1, where the two zeros are equal, and NaN is equal to itself and above all else. */
  | Binary<"compareFloats", FloatExpression>
  | Select<IntegerExpression>
);

/** An IEEE 754 double. Each operation rounds once, in the order written; an emitter must not fuse or reorder them. */
export type FloatExpression = { readonly type: "float" } & (
  | { readonly op: "constant"; readonly value: number }
  | Variable
  /** The nearest double to an integer that fits int64 or uint64. */
  | Unary<"fromInteger", IntegerExpression>
  /** `round` takes ties away from zero. */
  | Unary<"negate" | "abs" | "sqrt" | "round" | "floor" | "ceil", FloatExpression>
  /** `exponent` is ⌊log₂ x⌋ of a positive normal double. `powerOfTwo` is 2ˣ for a whole x from −1022 to 1023. */
  | Unary<"exponent" | "powerOfTwo", FloatExpression>
  /** `remainder` is exact and has the sign of its dividend. `min` and `max` pass NaN on, and put −0 below 0. */
  | Binary<"add" | "subtract" | "multiply" | "divide" | "remainder" | "min" | "max", FloatExpression>
  | Select<FloatExpression>
  | { readonly op: "call"; readonly routine: Routine; readonly arguments: readonly FloatExpression[] }
);

export type Expression = IntegerExpression | FloatExpression;

export type Comparison = "less" | "lessOrEqual" | "greater" | "greaterOrEqual" | "equal" | "notEqual";

/** In a comparison, both sides are integers, or both are floats that compare as IEEE 754 says. */
export type Condition = { readonly type: "condition" } & (
  | Binary<Comparison, Expression>
  | Unary<"isNaN" | "isNotFinite", FloatExpression>
  | (Unary<"isOutside", IntegerExpression> & { readonly bounds: Bounds })
  | Binary<"and" | "or", Condition>
);

/**
 * What happens to a value that the output type cannot hold: `throw` raises `FixedPointException`, `wrap` keeps the
 * low bits, and `clamp` takes the nearest end of the range. With `none`, no such value can occur.
 */
export type Fit = "none" | "throw" | "wrap" | "clamp";

/**
 * A value on its way out. A float becomes an integer output by rounding to nearest, ties away from zero; NaN then
 * throws or gives 0, and so does an infinity under `wrap`. It becomes a float32 output by IEEE rounding.
 */
export interface Result {
  readonly value: Expression;
  readonly fit: Fit;
  /** Set where `throw` may meet a NaN, which the exception's message then names. */
  readonly mayBeNaN?: boolean;
}

/** `fixedPoint` is `FixedPointException`, and `arithmetic` is what the platform raises for an integer `1 / 0`. */
export type Failure = "fixedPoint" | "arithmetic";

export type Step =
  | { readonly step: "define"; readonly name: string; readonly value: Expression }
  /** Where the `suspect` is NaN, the exception's message names that as the cause. */
  | { readonly step: "fail"; readonly when: Condition; readonly failure: Failure; readonly suspect?: FloatExpression }
  | { readonly step: "return"; readonly when: Condition; readonly result: Result };

/** How one operation is computed. Nothing is squeezed into the output type before a result. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly result: Result;
  readonly output: ScalarType;
}

/** A function from doubles to a double that plans share. It never fails, and may call itself. */
export interface Routine {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly string[];
  readonly plan: Plan;
}
