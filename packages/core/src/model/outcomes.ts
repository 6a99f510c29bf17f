import { itemAt } from "../numeric/lists.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { evaluateCondition, evaluatePlan, type Outcome } from "../plan/evaluate.ts";
import type { Operation } from "./model.ts";
import type { UncertainOperation } from "./uncertain-operations.ts";

/** What an operation gives for raw values. */
export function evaluate(operation: Operation, operands: readonly Scalar[]): Outcome {
  return evaluatePlan(operation.plan, operands);
}

/** The raw value of each operand, and for an uncertain one, that of its uncertainty. */
export type UncertainOperands = readonly (readonly Scalar[])[];

/** The operands of the operation's plan. */
export function inputsOf({ inputs }: UncertainOperation, operands: UncertainOperands): Scalar[] {
  return inputs.map(({ operand, part }) => itemAt(itemAt(operands, operand), part === "value" ? 0 : 1));
}

export function evaluateUncertain(
  operation: UncertainOperation,
  operands: UncertainOperands,
): Outcome<readonly [value: Scalar, uncertainty: Scalar]> {
  const given = inputsOf(operation, operands);
  const uncertainty = operation.plan === undefined ? { value: itemAt(given, 0) } : evaluatePlan(operation.plan, given);
  if ("failure" in uncertainty) return uncertainty;
  const value = evaluate(
    operation.base,
    operands.map((parts) => itemAt(parts, 0)),
  );
  return "failure" in value ? value : { value: [value.value, uncertainty.value] };
}

/** Whether the operands break the operation's precondition, so that its plan says nothing about them. */
export function isRefused({ precondition }: Pick<Operation, "precondition">, operands: readonly Scalar[]): boolean {
  return precondition !== undefined && evaluateCondition(precondition.isBroken, operands);
}
