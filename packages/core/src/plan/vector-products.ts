import { itemAt } from "../numeric/lists.ts";
import { negated, type PlanBuilder } from "./builder.ts";
import {
  asInteger,
  type Components,
  crossTerms,
  dotTerms,
  type Product,
  plus,
  resultOf,
  scaledSum,
} from "./components.ts";
import type { JointPlan } from "./joint-plan.ts";
import type { Expression } from "./plan.ts";
import { isFixedPoint, outgrowsDoubles, type Storage } from "./storage.ts";

// Products of two operands, each of whose components is a sum that is rounded once.

function planSums(
  plan: PlanBuilder,
  a: Components,
  b: Components,
  sums: readonly (readonly Product[])[],
  target: Storage,
): JointPlan {
  const factor = a.storage.step.times(b.storage.step).over(target.step);
  return plan.finishAll(sums.map((products) => scaledSum(products, factor, target)));
}

export const planDot = (a: Components, b: Components, target: Storage): JointPlan =>
  planSums(resultOf(target, a, b), a, b, [dotTerms(a.raws, b.raws)], target);

/** A 64-bit product reads each factor several times, so there they get short names. That keeps the code small enough to inline. */
export function planCross(a: Components, b: Components, target: Storage): JointPlan {
  const plan = resultOf(target, a, b);
  const named = (stem: string, { storage, raws }: Components): readonly Expression[] =>
    outgrowsDoubles(target) && isFixedPoint(storage)
      ? raws.map((raw, axis) => plan.define(`${stem}${"XYZ"[axis]}`, asInteger(raw)))
      : raws;
  return planSums(plan, a, b, crossTerms(named("own", a), named("its", b)), target);
}

/** For classes that have no such operator of their own. */
export const planScaledVector = (vector: Components, scalar: Components, target: Storage): JointPlan =>
  planSums(
    resultOf(target, vector, scalar),
    vector,
    scalar,
    vector.raws.map((raw) => [plus(raw, itemAt(scalar.raws, 0))]),
    target,
  );

/** A scalar that points along the third axis, across a vector in the plane. */
export function planAxialCross(axial: Components, vector: Components, target: Storage): JointPlan {
  const [z, x, y] = [itemAt(axial.raws, 0), itemAt(vector.raws, 0), itemAt(vector.raws, 1)];
  const factor = axial.storage.step.times(vector.storage.step).over(target.step);
  const plan = resultOf(target, axial, vector);
  const scaled = (a: Expression, b: Expression): Expression => scaledSum([plus(a, b)], factor, target);
  // Rounding last is the fastest, but a negated 64-bit factor would fit no word.
  const canNegateFirst = [axial.storage, vector.storage, target].every((each) => !outgrowsDoubles(each));
  return plan.finishAll([canNegateFirst ? scaled(negated(z), y) : negated(scaled(z, y)), scaled(z, x)]);
}
