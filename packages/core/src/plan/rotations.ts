import { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { signedTypeOf } from "../numeric/scalar-types.ts";
import { asFloat, exactResult, negated, type PlanBuilder } from "./builder.ts";
import {
  type Components,
  changedBy,
  crossTerms,
  defineEach,
  dotTerms,
  hasVastRange,
  inDoubles,
  minus,
  normOf,
  oneOf,
  type Product,
  plus,
  resultOf,
  toUnitLength,
  unitResultOf,
  unlessZero,
} from "./components.ts";
import { holds, isZero } from "./condition.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import { directionInTurns } from "./inverse-trigonometry.ts";
import type { JointPlan } from "./joint-plan.ts";
import type { FloatExpression } from "./plan.ts";
import { scaleInDoubles } from "./scaling.ts";
import type { FixedStorage, Storage } from "./storage.ts";
import { quarterTurnSine, sineOfTurns } from "./trigonometry.ts";

// Quaternions, whose components are `x`, `y`, `z` and `w` in that order.

type Doubles = readonly FloatExpression[];

const [zero, one] = [float.constant(0), float.constant(1)];

const timesEach = (values: Doubles, factor: FloatExpression): FloatExpression[] =>
  values.map((value) => float.multiply(value, factor));

/** Hamilton's product. */
function productOf(a: Doubles, b: Doubles): FloatExpression[] {
  const [aw, bw] = [itemAt(a, 3), itemAt(b, 3)];
  const across = crossTerms(a.slice(0, 3), b.slice(0, 3));
  const along: Product[] = dotTerms(a.slice(0, 3), b.slice(0, 3)).map(({ factors }) => minus(...factors));
  const sums = across.map((terms, axis) => [plus(aw, itemAt(b, axis)), plus(itemAt(a, axis), bw), ...terms]);
  return [...sums, [plus(aw, bw), ...along]].map(inDoubles);
}

/** Zero, which has no direction, gives the identity. */
function finishAtUnitLength(plan: PlanBuilder, values: Doubles, target: Storage): JointPlan {
  const isVast = hasVastRange(target);
  const norm = plan.define("norm", normOf(values, isVast));
  const raws = toUnitLength(plan, values, norm, target, isVast);
  return plan.finishAll(raws.with(3, float.select(isZero(norm), oneOf(target), itemAt(raws, 3))));
}

export function planComposition(a: Components, b: Components): JointPlan {
  const plan = resultOf(a.storage, a);
  const product = productOf(defineEach(plan, "second", a.raws), defineEach(plan, "first", b.raws));
  return plan.finishAll(product.map((each) => scaleInDoubles(each, a.storage.step)));
}

export function planConjugate({ storage, raws }: Components): JointPlan {
  return exactResult(storage).finishAll(raws.map((raw, axis) => (axis < 3 ? negated(raw) : raw)));
}

export function planNormalizedRotation(rotation: Components): JointPlan {
  const plan = unitResultOf(rotation.storage, rotation);
  return finishAtUnitLength(plan, defineEach(plan, "part", rotation.raws), rotation.storage);
}

export function planFromAxisAngle(axis: Components, { type }: FixedStorage, target: Storage): JointPlan {
  const plan = unitResultOf(target, axis);
  const sides = defineEach(plan, "side", axis.raws);
  const norm = plan.define("norm", normOf(sides, hasVastRange(axis.storage)));
  // Half of the angle, in quarter turns from -1 up to 1.
  const steps = asFloat(integer.wrap(integer.operand(axis.raws.length, type), signedTypeOf(type)));
  const half = plan.define("half", float.divide(steps, float.constant(2 ** (type.bits - 1))));
  const sine = plan.define("sine", float.multiply(float.call(quarterTurnSine, half), oneOf(target)));
  const cosine = float.select(isZero(norm), one, float.call(quarterTurnSine, float.subtract(one, float.abs(half))));
  const divisor = plan.define("divisor", unlessZero(norm));
  const units = sides.map((side) => float.divide(side, divisor));
  return plan.finishAll([...timesEach(units, sine), float.multiply(cosine, oneOf(target))]);
}

function unitOf(plan: PlanBuilder, stem: string, { storage, raws }: Components): FloatExpression[] {
  const parts = raws.map(asFloat);
  const norm = plan.define(`${stem}Norm`, normOf(parts, hasVastRange(storage)));
  const divisor = plan.define(`${stem}Divisor`, unlessZero(norm));
  const units = parts.map((part) => float.divide(part, divisor));
  return defineEach(plan, stem, units.with(3, float.select(isZero(norm), one, itemAt(units, 3))));
}

export function planSlerp(a: Components, b: Components, fraction: Components): JointPlan {
  const plan = unitResultOf(a.storage, a, fraction);
  const [start, given] = [unitOf(plan, "start", a), unitOf(plan, "given", b)];
  // A quaternion and its negation are one rotation, and the nearer of them is the short way.
  const isFar = holds(inDoubles(dotTerms(start, given)), "less", zero);
  const end = defineEach(
    plan,
    "end",
    timesEach(given, plan.define("side", float.select(isFar, float.constant(-1), one))),
  );
  // Unlike the cosine, the two diagonals give a small angle with all its digits.
  const diagonal = (stem: string, combine: typeof float.add): FloatExpression =>
    normOf(
      defineEach(
        plan,
        stem,
        start.map((each, axis) => combine(each, itemAt(end, axis))),
      ),
      false,
    );
  const halfArc = float.call(directionInTurns, diagonal("chord", float.subtract), diagonal("middle", float.add));
  const arc = plan.define("arc", float.multiply(halfArc, float.constant(2)));
  const share = plan.define("share", scaleInDoubles(itemAt(fraction.raws, 0), fraction.storage.step));
  const weightOf = (part: FloatExpression): FloatExpression => float.call(sineOfTurns, float.multiply(part, arc));
  const ofStart = plan.define("ofStart", float.select(isZero(arc), one, weightOf(float.subtract(one, share))));
  const ofEnd = plan.define("ofEnd", weightOf(share));
  const blend = start.map((each, axis) => inDoubles([plus(each, ofStart), plus(itemAt(end, axis), ofEnd)]));
  return finishAtUnitLength(plan, defineEach(plan, "blend", blend), a.storage);
}

/** The quaternion's length plays no part, so its rounding does not stretch the vector. */
export function planRotated(rotation: Components, vector: Components): JointPlan {
  const plan = resultOf(vector.storage, rotation, vector);
  const parts = hasVastRange(rotation.storage)
    ? unitOf(plan, "part", rotation)
    : defineEach(plan, "part", rotation.raws);
  const [axis, w] = [parts.slice(0, 3), itemAt(parts, 3)];
  const square = plan.define("square", inDoubles(dotTerms(parts, parts)));
  const scale = plan.define("scale", float.divide(float.constant(2), unlessZero(square)));
  const across = defineEach(plan, "across", crossTerms(axis, defineEach(plan, "side", vector.raws)).map(inDoubles));
  const changes = crossTerms(axis, across).map((terms, index) => inDoubles([plus(w, itemAt(across, index)), ...terms]));
  return plan.finishAll(changedBy(vector, timesEach(changes, scale), rotation));
}

export function planAdvance(rotation: Components, spin: Components, time: Components): JointPlan {
  const plan = unitResultOf(rotation.storage, rotation, spin, time);
  const sides = defineEach(plan, "side", spin.raws);
  const rate = plan.define("rate", normOf(sides, hasVastRange(spin.storage)));
  const toHalfTurns = spin.storage.step.times(time.storage.step).over(Factor.parse("4 * pi"));
  const half = plan.define("half", scaleInDoubles(float.multiply(rate, asFloat(itemAt(time.raws, 0))), toHalfTurns));
  const sine = plan.define("sine", float.divide(float.call(sineOfTurns, half), unlessZero(rate)));
  const cosine = float.call(sineOfTurns, float.add(half, float.constant(0.25)));
  const step = defineEach(plan, "turn", [...timesEach(sides, sine), cosine]);
  const product = productOf(step, defineEach(plan, "part", rotation.raws));
  return finishAtUnitLength(plan, defineEach(plan, "product", product), rotation.storage);
}
