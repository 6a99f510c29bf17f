import { roundedResult } from "./builder.ts";
import { hypotenuse } from "./elementary.ts";
import * as float from "./float.ts";
import * as integer from "./integer.ts";
import type { Expression, IntegerExpression, Plan } from "./plan.ts";
import { isFloatBacked, type Storage } from "./storage.ts";

// Up to here, a double's square root is never rounded across the middle between two integers.
const largestEasySquare = 2n ** 48n;

/** The square root of a value that is not negative, for a result that is rounded to nearest. */
export function rootOf(square: IntegerExpression): Expression {
  return square.bounds.max <= largestEasySquare ? float.sqrt(float.fromInteger(square)) : integer.squareRoot(square);
}

export function planHypot(storage: Storage): Plan {
  const plan = roundedResult(storage);
  if (isFloatBacked(storage)) return plan.finish(float.call(hypotenuse, float.operand(0), float.operand(1)));
  const squares = [0, 1].map((index) => integer.square(integer.operand(index, storage.type)));
  return plan.finish(rootOf(squares.reduce(integer.add)));
}
