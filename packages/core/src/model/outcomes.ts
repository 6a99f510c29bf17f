import { itemAt } from "../numeric/lists.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { evaluateCondition, evaluateJointPlan, evaluatePlan, failsForNaN, type Outcome } from "../plan/evaluate.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import { planRoundedUncertainty } from "../plan/propagation.ts";
import { type Operation, storageOf } from "./model.ts";
import type { Lift } from "./uncertain-operations.ts";

/** What an operation gives for raw values. */
export function evaluate(operation: Operation, operands: readonly Scalar[]): Outcome {
  return evaluatePlan(operation.plan, operands);
}

/** The raw value of each operand, and for an uncertain one, that of its uncertainty. */
export type UncertainOperands = readonly (readonly Scalar[])[];

/** The operands of the operation's plan. */
export function inputsOf({ inputs }: Lift, operands: UncertainOperands): Scalar[] {
  return inputs.map(({ operand, part }) => itemAt(itemAt(operands, operand), part === "value" ? 0 : 1));
}

const valuesOf = (operands: UncertainOperands): Scalar[] => operands.map((parts) => itemAt(parts, 0));

/** What a class that tracks correlations gives for operands that are inputs, and independent. */
function trackedUncertaintyOf(slopes: JointPlan, operands: UncertainOperands): number {
  const outcome = evaluateJointPlan(slopes, valuesOf(operands));
  if ("failure" in outcome) throw new Error("A slope must not fail");
  const uncertainties = operands.flatMap(([, uncertainty]) => (uncertainty === undefined ? [] : Number(uncertainty)));
  const weights = uncertainties.map((each, index) => (each === 0 ? 0 : Number(outcome.value[index]) * each));
  const scale = Math.max(...weights.map(Math.abs));
  if (scale === 0 || !Number.isFinite(scale)) return scale;
  return scale * Math.sqrt(weights.reduce((sum, weight) => sum + (weight / scale) * (weight / scale), 0));
}

/** The raw value of the result's standard uncertainty, and whether a NaN is the cause of a failure. */
export function evaluateUncertainty(
  lift: Lift,
  operands: UncertainOperands,
): Outcome & { readonly isForNaN?: boolean } {
  const plan = lift.slopes ? planRoundedUncertainty(storageOf(lift.base.result)) : lift.plan;
  const given = lift.slopes ? [trackedUncertaintyOf(lift.slopes, operands)] : inputsOf(lift, operands);
  if (plan === undefined) return { value: itemAt(given, 0) };
  const outcome = evaluatePlan(plan, given);
  return "failure" in outcome ? { ...outcome, isForNaN: failsForNaN(plan, given) } : outcome;
}

export function evaluateUncertain(
  lift: Lift,
  operands: UncertainOperands,
): Outcome<readonly [value: Scalar, uncertainty: Scalar]> {
  const uncertainty = evaluateUncertainty(lift, operands);
  if ("failure" in uncertainty) return { failure: uncertainty.failure };
  const value = evaluatePlan(lift.base.plan, valuesOf(operands));
  return "failure" in value ? value : { value: [value.value, uncertainty.value] };
}

/** Whether the operands break the operation's precondition, so that its plan says nothing about them. */
export function isRefused({ precondition }: Pick<Operation, "precondition">, operands: readonly Scalar[]): boolean {
  return precondition !== undefined && evaluateCondition(precondition.isBroken, operands);
}
