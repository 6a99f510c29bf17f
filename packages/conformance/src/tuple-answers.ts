import type { Scalar } from "@fixity/core";
import { isTuple, itemAt } from "@fixity/core/emit";
import {
  describeCallParts,
  describeRefusalParts,
  evaluateJoint,
  evaluateStep,
  isRefused,
  type JointOperation,
  partsOf,
  splitByOperand,
  type TupleOutcome,
} from "@fixity/core/internal";
import type { Answer } from "./answers.ts";
import { cannotHold, failureMessageOf, operandText, tupleText } from "./reference/messages.ts";
import type { TupleCheck } from "./tuple-checks.ts";

function computedText(operation: JointOperation, raws: readonly Scalar[]): string[] {
  const operands = splitByOperand(operation, raws);
  if (operation.swapped !== undefined) return computedText(operation.swapped, operands.toReversed().flat());
  const texts = operation.operands.map(({ type }, index) => {
    const parts = itemAt(operands, index);
    return isTuple(type) ? tupleText(type, parts) : operandText(type, itemAt(parts, 0));
  });
  return describeCallParts(operation, texts);
}

function messageOf(
  check: TupleCheck,
  raws: readonly Scalar[],
  { cause, isForNaN }: TupleOutcome & { readonly isForNaN: boolean },
): string {
  if (cause !== undefined) return failureMessageOf(cause.operation, cause.operands);
  if (check.subject === "step") throw new Error("Only a scalar operation can fail in a step");
  return cannotHold(itemAt(partsOf(check.result), 0), computedText(check.operation, raws).join(""), isForNaN);
}

/** One answer for each part of the result. A failure of the class's own has its message. */
export function expectedAnswers(check: TupleCheck, raws: readonly Scalar[]): Answer[] {
  const forAll = (answer: Answer): Answer[] => partsOf(check.result).map(() => answer);
  if (check.subject === "joint" && check.operation.precondition && isRefused(check.operation, raws)) {
    const parts = describeRefusalParts(computedText(check.operation, raws), check.operation.precondition.reason);
    return forAll({ failure: "argument", message: parts.join("") });
  }
  const outcome = check.subject === "joint" ? evaluateJoint(check.operation, raws) : evaluateStep(check.step, raws);
  if ("value" in outcome) return outcome.value.map((value) => ({ value }));
  const { failure } = outcome;
  return forAll(failure === "fixedPoint" ? { failure, message: messageOf(check, raws, outcome) } : { failure });
}
