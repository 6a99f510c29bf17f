import { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, exactResult, negated, type PlanBuilder } from "./builder.ts";
import {
  type Components,
  changedBy,
  defineEach,
  dotTerms,
  hasVastRange,
  inDoubles,
  minus,
  normOf,
  oneOf,
  plus,
  resultOf,
  scaledSum,
  unitResultOf,
  unlessZero,
} from "./components.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import { planAtan2 } from "./inverse-trigonometry.ts";
import { asJointPlan, type JointPlan } from "./joint-plan.ts";
import type { Expression, FloatExpression } from "./plan.ts";
import { type FixedStorage, outgrowsDoubles, type Storage } from "./storage.ts";
import { wave } from "./trigonometry.ts";

// Turning a vector, and taking it apart along a direction.

const { int32 } = scalarTypes;

/** The components of `vector` along `direction`, whose length plays no part. Each is `multiple` times as large. */
function projection(plan: PlanBuilder, vector: Components, direction: Components, multiple: number): FloatExpression[] {
  let along = defineEach(plan, "along", direction.raws);
  if (hasVastRange(direction.storage)) {
    const norm = plan.define("norm", normOf(along, true));
    along = defineEach(
      plan,
      "unit",
      along.map((each) => float.divide(each, unlessZero(norm))),
    );
  }
  const square = plan.define("square", inDoubles(dotTerms(along, along)));
  const ratio = float.divide(inDoubles(dotTerms<Expression>(vector.raws, along)), unlessZero(square));
  const scale = plan.define("scale", float.multiply(ratio, float.constant(multiple)));
  return along.map((each) => float.multiply(each, scale));
}

export function planProjection(vector: Components, direction: Components): JointPlan {
  const plan = resultOf(vector.storage, vector, direction);
  return plan.finishAll(projection(plan, vector, direction, 1));
}

export function planReflection(vector: Components, normal: Components): JointPlan {
  const plan = resultOf(vector.storage, vector, normal);
  return plan.finishAll(changedBy(vector, projection(plan, vector, normal, -2), normal));
}

export function planPerpendicular({ storage, raws }: Components): JointPlan {
  return exactResult(storage).finishAll([negated(itemAt(raws, 1)), itemAt(raws, 0)]);
}

/** Fine enough to hold a double near 1 whole. */
const waveScale = 2n ** 62n;

/** The cosine and the sine of an angle, and what 1 is in them. For a 64-bit class they are integers, so that a sum is exact. */
function wavesOf(
  plan: PlanBuilder,
  target: Storage,
  { type }: FixedStorage,
  index: number,
): [Expression, Expression, Factor] {
  const define = (name: "cosine" | "sine"): Expression => {
    const value = wave(plan, type, name, index);
    if (!outgrowsDoubles(target)) return plan.define(name, value);
    const scaled = integer.scaleByFloat(
      "multiplyByFloat",
      integer.constant(1n),
      float.multiply(value, float.constant(Number(waveScale))),
    );
    return plan.define(name, integer.assume(scaled, { min: -waveScale, max: waveScale }));
  };
  return [define("cosine"), define("sine"), outgrowsDoubles(target) ? Factor.ratio(1n, waveScale) : Factor.one];
}

export function planTurn(vector: Components, angle: FixedStorage): JointPlan {
  const { storage, raws } = vector;
  const plan = resultOf(storage, vector);
  const [cosine, sine, factor] = wavesOf(plan, storage, angle, raws.length);
  const [x, y] = [itemAt(raws, 0), itemAt(raws, 1)];
  const sums = [
    [plus(x, cosine), minus(y, sine)],
    [plus(x, sine), plus(y, cosine)],
  ];
  return plan.finishAll(sums.map((products) => scaledSum(products, factor, storage)));
}

export function planFromPolar(length: Components, angle: FixedStorage): JointPlan {
  const { storage, raws } = length;
  const plan = resultOf(storage, length);
  const [cosine, sine, factor] = wavesOf(plan, storage, angle, 1);
  return plan.finishAll([cosine, sine].map((each) => scaledSum([plus(itemAt(raws, 0), each)], factor, storage)));
}

export const planHeading = ({ storage }: Components, angle: FixedStorage): JointPlan =>
  asJointPlan(planAtan2(angle, storage.type, 1));

/** From `size - 1` random 32-bit integers: an angle, and in 3D a height, which is uniform on a sphere. */
export function planRandomDirection(target: Storage, size: number): JointPlan {
  const plan = unitResultOf(target);
  const inPlane = [wave(plan, int32, "cosine"), wave(plan, int32, "sine")];
  if (size === 2) return plan.finishAll(inPlane.map((each) => float.multiply(each, oneOf(target))));
  const one = float.constant(1);
  const middle = float.add(asFloat(integer.operand(1, int32)), float.constant(0.5));
  const height = plan.define("height", float.divide(middle, float.constant(2 ** 31)));
  const radius = plan.define("radius", float.sqrt(float.multiply(float.subtract(one, height), float.add(one, height))));
  const amounts = [...inPlane.map((each) => float.multiply(each, radius)), height];
  return plan.finishAll(amounts.map((each) => float.multiply(each, oneOf(target))));
}
