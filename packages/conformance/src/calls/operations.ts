import { evaluate, type Operation, operationsOf, type Scalar, type ValueClass } from "@fixity/core";
import type { Answer } from "../answers.ts";
import { failureMessageOf } from "../reference/messages.ts";

/** By the part of its id after the class's name, such as `times(Mass, float64)`. */
export function operationOf(owner: ValueClass, signature: string): Operation {
  const found = operationsOf(owner).find(({ id }) => id === `${owner.name}.${signature}`);
  if (found === undefined) throw new Error(`${owner.name} has no operation ${signature}`);
  return found;
}

export type Computed = { readonly value: Scalar } | Extract<Answer, { readonly failure: string }>;

/** What an operation gives, with the message of its `FixedPointException`. */
export function compute(operation: Operation, operands: readonly Scalar[]): Computed {
  const outcome = evaluate(operation, operands);
  const throwsOwn = "failure" in outcome && outcome.failure === "fixedPoint";
  return throwsOwn ? { ...outcome, message: failureMessageOf(operation, operands) } : outcome;
}
