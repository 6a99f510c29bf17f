import type { IntegerType, ScalarType } from "../numeric/scalar-types.ts";
import { asFloat, operandOf, type PlanBuilder, roundedResult } from "./builder.ts";
import { either, holds, isNotANumber, isNotFinite, isOutside, isZero } from "./condition.ts";
import {
  abs,
  add,
  call,
  constant,
  divide,
  extreme,
  multiply,
  negate,
  operand,
  select,
  sqrt,
  subtract,
} from "./float.ts";
import * as integer from "./integer.ts";
import type { FloatExpression, Plan, Routine } from "./plan.ts";
import { defineRoutine, polynomial } from "./routines.ts";
import type { FixedStorage, NumberStorage } from "./storage.ts";

const [zero, one] = [constant(0), constant(1)];

// A Chebyshev fit of atan(x) / (2πx) in x², up to x = tan(π/8). It adds less than 2⁻⁵⁶ of a turn to the error.
const arctangentCoefficients = [
  0.15915494309189532, -0.05305164769729064, 0.03183098861655455, -0.022736420274813107, 0.017683874710632007,
  -0.014468414533727986, 0.01223893857414072, -0.010568238498098204, 0.009053173672859339, -0.006919806948245144,
  0.0033633912227912072,
];

export const directionInTurns: Routine = defineRoutine(
  "directionInTurns",
  ["y", "x"],
  "The direction of the point (`x`, `y`), from -1/2 to 1/2 of a turn. The origin gives 0.",
  (plan, [y, x]) => {
    const larger = plan.define("larger", extreme("max", abs(x), abs(y)));
    plan.returnIf(isZero(larger), zero);
    const slope = plan.define("slope", divide(extreme("min", abs(x), abs(y)), larger));
    // A steep slope is measured from the diagonal, which keeps the series short.
    const isSteep = holds(slope, "greater", constant(Math.SQRT2 - 1));
    const t = plan.define("t", select(isSteep, divide(subtract(slope, one), add(slope, one)), slope));
    const series = polynomial(plan, plan.define("square", multiply(t, t)), arctangentCoefficients);
    const inOctant = plan.define("inOctant", add(multiply(t, series), select(isSteep, constant(0.125), zero)));
    const inQuadrant = plan.define(
      "inQuadrant",
      select(holds(abs(y), "greater", abs(x)), subtract(constant(0.25), inOctant), inOctant),
    );
    const inHalf = plan.define(
      "inHalf",
      select(holds(x, "less", zero), subtract(constant(0.5), inQuadrant), inQuadrant),
    );
    return select(holds(y, "less", zero), negate(inHalf), inHalf);
  },
);

function finishDirection(plan: PlanBuilder, { bits }: IntegerType, y: FloatExpression, x: FloatExpression): Plan {
  return plan.finish(multiply(call(directionInTurns, y, x), constant(Number(1n << BigInt(bits)))));
}

/** Both operands have one scale, which cancels, so only their raw type matters. */
export function planAtan2(target: FixedStorage, operandType: ScalarType, indexOfY = 0): Plan {
  const plan = roundedResult(target);
  const [y, x] = [asFloat(operandOf(indexOfY, operandType)), asFloat(operandOf(1 - indexOfY, operandType))];
  // `min` passes a NaN on.
  if (operandType.category === "float") plan.rejectIf(either(isNotFinite(y), isNotFinite(x)), extreme("min", y, x));
  return finishDirection(plan, target.type, y, x);
}

/** The operand is a number of `source`, or without that, a float. */
export function planArc(target: FixedStorage, name: "asin" | "acos", source: NumberStorage | undefined): Plan {
  const plan = roundedResult(target);
  const [side, otherSquared] = source === undefined ? sidesOfFloat(plan) : sidesOfNumber(plan, source);
  const other = plan.define("otherSide", sqrt(otherSquared));
  return name === "asin"
    ? finishDirection(plan, target.type, side, other)
    : finishDirection(plan, target.type, other, side);
}

function sidesOfFloat(plan: PlanBuilder): [FloatExpression, FloatExpression] {
  const x = operand(0);
  plan.rejectOutsideDomain(either(isNotANumber(x), holds(abs(x), "greater", one)));
  return [x, multiply(subtract(one, x), add(one, x))];
}

/** The distances to ±1 are taken in integers, since a double would lose them where the function is steepest. */
function sidesOfNumber(plan: PlanBuilder, { type, oneValue }: NumberStorage): [FloatExpression, FloatExpression] {
  const domain = { min: -oneValue, max: oneValue };
  const raw = integer.operand(0, type);
  if (type.min < domain.min || type.max > domain.max) plan.rejectOutsideDomain(isOutside(raw, domain));
  const size = integer.abs(integer.assume(raw, domain));
  const belowOne = asFloat(integer.subtract(integer.constant(oneValue), size));
  return [asFloat(raw), multiply(belowOne, add(constant(Number(oneValue)), asFloat(size)))];
}
