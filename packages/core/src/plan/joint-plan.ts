import type { ScalarType } from "../numeric/scalar-types.ts";
import type { Condition, Plan, Result, Step } from "./plan.ts";

export type JointStep =
  | Exclude<Step, { readonly step: "return" }>
  | { readonly step: "return"; readonly when: Condition; readonly results: readonly Result[] };

/**
 * A plan with a result for each field of a value. The results share the steps, and each meets its own output type. If
 * any of them fails, so does the whole.
 */
export interface JointPlan {
  readonly steps: readonly JointStep[];
  readonly results: readonly Result[];
  readonly outputs: readonly ScalarType[];
}

export function asJointPlan({ steps, result, output }: Plan): JointPlan {
  return {
    steps: steps.map((step) =>
      step.step === "return" ? { step: "return", when: step.when, results: [step.result] } : step,
    ),
    results: [result],
    outputs: [output],
  };
}
