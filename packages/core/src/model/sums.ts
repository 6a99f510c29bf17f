import type { Scalar } from "../numeric/scalar-types.ts";
import { exactResult } from "../plan/builder.ts";
import { evaluatePlan, type Outcome } from "../plan/evaluate.ts";
import * as float from "../plan/float.ts";
import * as integer from "../plan/integer.ts";
import type { Plan } from "../plan/plan.ts";
import { isFloatBacked } from "../plan/storage.ts";
import type { ValueClass } from "./model.ts";

const mostElements = 2n ** 31n - 1n;

/** Points have no sum, since it would depend on where the origin lies. */
export const hasSum = ({ category }: ValueClass): boolean => category !== "point";

/**
 * The end of `sum`. Its one operand is the total of the raw values: exact for integers, so that only the result has to
 * fit, and for floats, added in order in doubles, starting from 0.
 */
export function sumPlanOf({ storage }: ValueClass): Plan {
  const { type } = storage;
  const total =
    type.category === "float"
      ? float.operand(0)
      : integer.operand(0, { min: type.min * mostElements, max: type.max * mostElements });
  return exactResult(storage).finish(total);
}

export function evaluateSum(owner: ValueClass, raws: readonly Scalar[]): Outcome {
  const total = isFloatBacked(owner.storage)
    ? raws.map(Number).reduce((a, b) => a + b, 0)
    : raws.map(BigInt).reduce((a, b) => a + b, 0n);
  return evaluatePlan(sumPlanOf(owner), [total]);
}
