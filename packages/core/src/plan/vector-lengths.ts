import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asFloat, orderingResult, type PlanBuilder } from "./builder.ts";
import {
  asInteger,
  type Components,
  defineEach,
  dotTerms,
  hasVastRange,
  inDoubles,
  normOf,
  resultOf,
  resultThatFits,
  toUnitLength,
  unitResultOf,
} from "./components.ts";
import { either, holds, truthOf } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import { asJointPlan, type JointPlan } from "./joint-plan.ts";
import type { Expression, IntegerExpression } from "./plan.ts";
import { outgrowsDoubles, type Storage } from "./storage.ts";

const { int64, uint64 } = scalarTypes;

const sumOfSquares = (sides: readonly IntegerExpression[]): IntegerExpression =>
  sides.map(integer.square).reduce(integer.add);

function lengthOf(plan: PlanBuilder, storage: Storage, sides: readonly Expression[]): Expression {
  if (outgrowsDoubles(storage)) return integer.squareRoot(sumOfSquares(sides.map(asInteger)));
  return normOf(defineEach(plan, "side", sides), hasVastRange(storage));
}

export function planLength(vector: Components): JointPlan {
  const plan = resultOf(vector.storage, vector);
  return plan.finishAll([lengthOf(plan, vector.storage, vector.raws)]);
}

export function planDistance(a: Components, b: Components): JointPlan {
  const plan = resultOf(a.storage, a);
  const sides = a.raws.map((raw, axis): Expression => {
    const other = itemAt(b.raws, axis);
    if (!outgrowsDoubles(a.storage)) return float.subtract(asFloat(raw), asFloat(other));
    // With its sign, the difference would need 65 bits.
    const ends = [asInteger(raw), asInteger(other)] as const;
    const gap = integer.subtract(integer.extreme("max", ...ends), integer.extreme("min", ...ends));
    return plan.define(`side${"XYZ"[axis]}`, integer.assume(gap, uint64));
  });
  return plan.finishAll([lengthOf(plan, a.storage, sides)]);
}

/** Whether the exact length is at most the second operand. */
export function planIsWithin({ storage, raws }: Components, limit: Components): JointPlan {
  const plan = orderingResult();
  const reach = itemAt(limit.raws, 0);
  if (reach.type === "float")
    return plan.finishAll([truthOf(holds(lengthOf(plan, storage, raws), "lessOrEqual", reach))]);
  const squares = sumOfSquares(raws.map(asInteger));
  plan.returnIf(holds(reach, "less", integer.constant(0n)), integer.constant(0n));
  if (storage.type.bits < 32)
    return asJointPlan(plan.finish(truthOf(holds(squares, "lessOrEqual", integer.square(reach)))));

  // Doubles decide all but a near tie.
  const sides = defineEach(plan, "side", raws);
  const bound = plan.define("bound", float.multiply(asFloat(reach), asFloat(reach)));
  const gap = plan.define("gap", float.subtract(inDoubles(dotTerms(sides, sides)), bound));
  const isPlain = holds(float.abs(gap), "greater", float.multiply(bound, float.constant(2 ** -40)));
  plan.returnIf(isPlain, truthOf(holds(gap, "less", float.constant(0))));

  const radius = plan.define("radius", integer.assume(reach, { min: 0n, max: reach.bounds.max }));
  if (outgrowsDoubles(storage)) {
    const norm = plan.define("norm", integer.squareRoot(squares));
    plan.returnIf(holds(norm, "notEqual", radius), truthOf(holds(norm, "less", radius)));
  }
  // The two squares are now so close that their low bits tell them apart.
  const excess = integer.assume(integer.subtract(squares, integer.square(radius)), int64);
  return asJointPlan(plan.finish(truthOf(holds(excess, "lessOrEqual", integer.constant(0n)))));
}

export function planClampLength(vector: Components, limit: Components): JointPlan {
  const { storage, raws } = vector;
  const plan = resultThatFits(storage, vector);
  const sides = defineEach(plan, "side", raws);
  const [norm, reach] = [plan.define("norm", normOf(sides, hasVastRange(storage))), asFloat(itemAt(limit.raws, 0))];
  let isShortEnough = holds(norm, "lessOrEqual", reach);
  // Doubles may take a 64-bit length for longer than it is.
  if (outgrowsDoubles(storage)) {
    const radius = integer.assume(asInteger(itemAt(limit.raws, 0)), { min: 0n, max: int64.max });
    const length = plan.define("exactNorm", asInteger(lengthOf(plan, storage, raws)));
    isShortEnough = either(isShortEnough, holds(length, "lessOrEqual", radius));
  }
  const scale = plan.define("scale", float.select(isShortEnough, float.constant(1), float.divide(reach, norm)));
  if (!outgrowsDoubles(storage)) return plan.finishAll(sides.map((side) => float.multiply(side, scale)));
  return plan.finishAll(
    raws.map((raw) => integer.assume(integer.scaleByFloat("multiplyByFloat", asInteger(raw), scale), storage.type)),
  );
}

export function planNormalized(vector: Components, target: Storage): JointPlan {
  const plan = unitResultOf(target, vector);
  const [sides, isVast] = [defineEach(plan, "side", vector.raws), hasVastRange(vector.storage)];
  return plan.finishAll(toUnitLength(plan, sides, plan.define("norm", normOf(sides, isVast)), target, isVast));
}
