import { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { asFloat, doubleResult, exactResult, negated } from "./builder.ts";
import { type Components, minus, plus, resultOf, scaledSum } from "./components.ts";
import { both, holds, isZero } from "./condition.ts";
import * as float from "./float.ts";
import { directionInTurns } from "./inverse-trigonometry.ts";
import type { JointPlan } from "./joint-plan.ts";
import type { Expression, FloatExpression, Routine } from "./plan.ts";
import { defineRoutine } from "./routines.ts";
import { rejectsNonFinite, type Storage } from "./storage.ts";
import { cosineOfTurns, sineOfTurns, turnsIn } from "./trigonometry.ts";

const { abs, add, constant, divide, extreme, multiply, select } = float;

const partsOf = ({ raws }: Components): [Expression, Expression] => [itemAt(raws, 0), raws[1] ?? constant(0)];

export function planConjugate(z: Components): JointPlan {
  const [real, imaginary] = partsOf(z);
  return exactResult(z.storage).finishAll([real, negated(imaginary)]);
}

export function planPhase(z: Components): JointPlan {
  const turns = float.call(directionInTurns, ...partsOf(z).map(asFloat).toReversed());
  return doubleResult().finishAll([multiply(turns, constant(2 * Math.PI))]);
}

export function planOfPolar(magnitude: Components, phase: Components): JointPlan {
  const plan = resultOf(magnitude.storage, phase);
  const turns = plan.define("turns", turnsIn(partsOf(phase)[0], Factor.parse("1 / 2 / pi")));
  const size = asFloat(partsOf(magnitude)[0]);
  return plan.finishAll([cosineOfTurns, sineOfTurns].map((wave) => multiply(size, float.call(wave, turns))));
}

export function planComplexProduct(left: Components, right: Components, target: Storage): JointPlan {
  const [[a, b], [c, d]] = [partsOf(left), partsOf(right)];
  const factor = left.storage.step.times(right.storage.step).over(target.step);
  const sums = [
    [plus(a, c), minus(b, d)],
    [plus(a, d), plus(b, c)],
  ];
  return resultOf(target, left, right).finishAll(sums.map((products) => scaledSum(products, factor, target)));
}

const scaleOfParts: Routine = defineRoutine(
  "scaleOfParts",
  ["real", "imaginary"],
  "A power of two that brings the larger part so near to 1 that products neither overflow nor vanish.",
  (plan, parts) => {
    const larger = plan.define("larger", extreme("max", abs(parts[0]), abs(parts[1])));
    plan.returnIf(holds(larger, "greater", constant(1e100)), constant(2 ** -680));
    return select(holds(larger, "less", constant(1e-100)), constant(2 ** 700), constant(1));
  },
);

const realPartOfQuotient: Routine = defineRoutine(
  "realPartOfQuotient",
  ["a", "b", "c", "d", "factor"],
  "The real part of `(a + bj) / (c + dj)`, times `factor`. It overflows only if the result does.",
  (plan, [a, b, c, d, factor]) => {
    const infinity = constant(Number.POSITIVE_INFINITY);
    plan.returnIf(
      holds(extreme("max", abs(c), abs(d)), "equal", infinity),
      add(multiply(a, constant(0)), multiply(b, constant(0))),
    );
    const above = plan.define("above", float.call(scaleOfParts, a, b));
    const below = plan.define("below", float.call(scaleOfParts, c, d));
    const [x, y] = [plan.define("x", multiply(c, below)), plan.define("y", multiply(d, below))];
    const dividend = plan.define("dividend", add(multiply(multiply(a, above), x), multiply(multiply(b, above), y)));
    const quotient = plan.define("quotient", multiply(divide(dividend, add(multiply(x, x), multiply(y, y))), factor));
    return select(holds(above, "equal", below), quotient, divide(multiply(quotient, below), above));
  },
);

/** The `left` operand may be a real one. */
export function planComplexQuotient(left: Components, right: Components, target: Storage): JointPlan {
  const plan = resultOf(target, left, right);
  const [[a, b], divisor] = [partsOf(left).map(asFloat) as [FloatExpression, FloatExpression], partsOf(right)];
  if (rejectsNonFinite(target)) plan.failIf(both(isZero(divisor[0]), isZero(divisor[1])));
  const factor = constant(left.storage.step.over(right.storage.step).over(target.step).toNumber());
  const part = (...dividend: FloatExpression[]): FloatExpression =>
    float.call(realPartOfQuotient, ...dividend, ...divisor.map(asFloat), factor);
  return plan.finishAll([part(a, b), part(b, float.negate(a))]);
}
