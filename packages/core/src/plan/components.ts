import { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, operandOf, PlanBuilder, roundedResult } from "./builder.ts";
import { isZero } from "./condition.ts";
import { hypotenuse, normOfFour } from "./elementary.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, FloatExpression, IntegerExpression } from "./plan.ts";
import { isCompact, isNarrowProduct, scaleExactly, scaleInDoubles } from "./scaling.ts";
import { isFixedPoint, isFloatBacked, outgrowsDoubles, type Storage } from "./storage.ts";

// What the plans of vectors and of rotations are built from.

/** An operand of a joint plan. A scalar has one component. */
export interface Components {
  readonly storage: Storage;
  /** Where its first component stands among the plan's operands. */
  readonly index: number;
  readonly raws: readonly Expression[];
}

export function componentsAt(index: number, storage: Storage, count: number): Components {
  return { storage, index, raws: Array.from({ length: count }, (_, at) => operandOf(index + at, storage.type)) };
}

/** Only a float can bring a NaN in, since these plans never divide by zero. */
export function resultOf(target: Storage, ...operands: readonly Components[]): PlanBuilder {
  const plan = roundedResult(target);
  if (operands.every(({ storage }) => isFixedPoint(storage))) plan.ruleOutNaN();
  return plan;
}

/** For results that cannot be out of range, where that is so for fixed-point operands. */
export function resultThatFits(target: Storage, ...operands: readonly Components[]): PlanBuilder {
  const mayBeNaN = operands.some(({ storage }) => isFloatBacked(storage));
  return mayBeNaN ? resultOf(target, ...operands) : new PlanBuilder(target.type);
}

/** Whether the plain numbers -1 and 1 are in range, with so few steps that the errors of doubles are far below one. */
export function holdsUnitVectors({ type, step }: Storage): boolean {
  return (
    type.category === "integer" &&
    type.signed &&
    Factor.one.over(step).toNumber() <= Math.min(2 ** 46, Number(type.max))
  );
}

/** For results from -1 to 1. */
export const unitResultOf = (target: Storage, ...operands: readonly Components[]): PlanBuilder =>
  (holdsUnitVectors(target) ? resultThatFits : resultOf)(target, ...operands);

export function asInteger(raw: Expression): IntegerExpression {
  if (raw.type === "float") throw new Error("A float has no exact integer");
  return raw;
}

/** Locals named for their axes, such as `unitX` and `unitY`. */
export function defineEach(plan: PlanBuilder, stem: string, values: readonly Expression[]): FloatExpression[] {
  return values.map((value, index) => plan.define(`${stem}${"XYZW"[index]}`, asFloat(value)));
}

export interface Product<Value extends Expression = Expression> {
  readonly factors: readonly [Value, Value];
  /** Never set on the first of a sum. */
  readonly isSubtracted?: boolean;
}

export const plus = <Value extends Expression>(a: Value, b: Value): Product<Value> => ({ factors: [a, b] });
export const minus = <Value extends Expression>(a: Value, b: Value): Product<Value> => ({
  factors: [a, b],
  isSubtracted: true,
});

export const dotTerms = <Value extends Expression>(a: readonly Value[], b: readonly Value[]): Product<Value>[] =>
  a.map((each, index) => plus(each, itemAt(b, index)));

/** For each component of the result. In 2D that is the one along the third axis. */
export function crossTerms<Value extends Expression>(a: readonly Value[], b: readonly Value[]): Product<Value>[][] {
  return (a.length === 2 ? [2] : [0, 1, 2]).map((axis) => {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    return [plus(itemAt(a, next), itemAt(b, last)), minus(itemAt(a, last), itemAt(b, next))];
  });
}

function addUp<Value>(
  products: readonly Product[],
  termOf: (product: Product) => Value,
  combine: Record<"add" | "subtract", (a: Value, b: Value) => Value>,
): Value {
  return products
    .slice(1)
    .reduce(
      (total, each) => combine[each.isSubtracted ? "subtract" : "add"](total, termOf(each)),
      termOf(itemAt(products, 0)),
    );
}

export const inDoubles = (products: readonly Product[]): FloatExpression =>
  addUp(products, ({ factors: [a, b] }) => float.multiply(asFloat(a), asFloat(b)), float);

/** The sum times `factor`, as a raw value of `target`. It is exact where a single product is, or where that costs nothing. */
export function scaledSum(products: readonly Product[], factor: Factor, target: Storage): Expression {
  const factors = products.flatMap((each) => each.factors);
  const integers = factors.filter((each) => each.type === "integer");
  const isExact = outgrowsDoubles(target) ? isCompact(factor) : isNarrowProduct(integers, factor, target);
  if (!isExact || integers.length < factors.length) return scaleInDoubles(inDoubles(products), factor);
  return scaleExactly(
    addUp(products, ({ factors: [a, b] }) => integer.multiply(asInteger(a), asInteger(b)), integer),
    factor,
  );
}

/** Only the squares of a 64-bit float can leave the range of doubles. */
export const hasVastRange = ({ type }: Storage): boolean => type === scalarTypes.float64;

/** `isVast` takes care that the squares neither overflow nor vanish. */
export function normOf(values: readonly FloatExpression[], isVast: boolean): FloatExpression {
  if (!isVast) return float.sqrt(inDoubles(dotTerms(values, values)));
  if (values.length === 2) return float.call(hypotenuse, ...values);
  return float.call(normOfFour, ...values, ...(values.length === 3 ? [float.constant(0)] : []));
}

/** A divisor that is 1 in place of 0, for a dividend that is then 0 too. */
export const unlessZero = (divisor: FloatExpression): FloatExpression =>
  float.select(isZero(divisor), float.constant(1), divisor);

/** The raw value of the plain number 1. */
export const oneOf = ({ step }: Storage): FloatExpression => float.constant(Factor.one.over(step).toNumber());

/** Values whose length is `norm`, as raw values of `target` whose length is 1. Zero stays zero. */
export function toUnitLength(
  plan: PlanBuilder,
  values: readonly FloatExpression[],
  norm: FloatExpression,
  target: Storage,
  isVast: boolean,
): FloatExpression[] {
  // One division serves all components, where its rounding error is far below a step.
  if (!isVast && holdsUnitVectors(target)) {
    const scale = plan.define("scale", float.divide(oneOf(target), unlessZero(norm)));
    return values.map((value) => float.multiply(value, scale));
  }
  const divisor = plan.define("divisor", unlessZero(norm));
  return values.map((value) => float.multiply(float.divide(value, divisor), oneOf(target)));
}

/**
 * Each component plus its change. A double would lose the last bits of a 64-bit value, even where nothing changes. But
 * only a double can take the NaN that a float as the `cause` may bring.
 */
export function changedBy(
  { storage, raws }: Components,
  changes: readonly FloatExpression[],
  cause: Components,
): Expression[] {
  return raws.map((raw, axis) => {
    const change = itemAt(changes, axis);
    if (!outgrowsDoubles(storage) || isFloatBacked(cause.storage)) return float.add(asFloat(raw), change);
    return integer.add(asInteger(raw), integer.scaleByFloat("multiplyByFloat", integer.constant(1n), change));
  });
}
