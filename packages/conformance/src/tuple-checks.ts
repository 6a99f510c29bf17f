import type { Module, Scalar, ValueType } from "@fixity/core";
import { isTuple, itemAt, type TupleClass } from "@fixity/core/emit";
import {
  type ArrayStep,
  describeCallParts,
  describeRefusalParts,
  edgeValues,
  evaluateJoint,
  evaluateStep,
  isRefused,
  type JointOperation,
  operandsOfStep,
  partsOf,
  type Random,
  randomValue,
  splitByOperand,
  type TupleOutcome,
  tupleOperationsOf,
} from "@fixity/core/internal";
import type { Answer } from "./answers.ts";
import { checksOf } from "./checks.ts";
import { complexText } from "./reference/complex-notation.ts";
import { cannotHold, failureMessageOf, operandText } from "./reference/messages.ts";
import { referenceOf } from "./reference/notation.ts";
import { pick } from "./sampling.ts";

/** An operation on vectors, rotations or complex values, or a step on an array of one element, whose result is that element. */
export type TupleCheck = {
  /** These follow those of `checksOf`. */
  readonly index: number;
  readonly id: string;
  /** The types of the operands as a caller sees them. A step has its element, and then its source and its factor. */
  readonly operands: JointOperation["operands"];
  /** The type of each raw value in those. */
  readonly operandTypes: readonly ValueType[];
  readonly result: JointOperation["result"];
} & (
  | { readonly subject: "joint"; readonly operation: JointOperation }
  | { readonly subject: "step"; readonly step: ArrayStep }
);

export function tupleChecksOf(module: Module): TupleCheck[] {
  const { operations, steps } = tupleOperationsOf(module);
  const all = [
    ...operations.map((operation) => {
      const { id, operands, result } = operation;
      return { subject: "joint", operation, id, operands, result } as const;
    }),
    ...steps.map(
      (step) => ({ subject: "step", step, id: step.id, operands: operandsOfStep(step), result: step.owner }) as const,
    ),
  ];
  const first = all.length === 0 ? 0 : checksOf(module).length;
  return all.map((check, index) => ({
    ...check,
    index: first + index,
    operandTypes: check.operands.flatMap(({ type }) => partsOf(type)),
  }));
}

/** A tuple as a message gives it. */
export const tupleText = ({ component, nature }: TupleClass, raws: readonly Scalar[]): string =>
  nature === "complex"
    ? complexText(referenceOf(component), raws)
    : `(${raws.map((raw) => operandText(component, raw)).join(", ")})`;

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
    const message = describeRefusalParts(computedText(check.operation, raws), check.operation.precondition.reason).join(
      "",
    );
    return forAll({ failure: "argument", message });
  }
  const outcome = check.subject === "joint" ? evaluateJoint(check.operation, raws) : evaluateStep(check.step, raws);
  if ("value" in outcome) return outcome.value.map((value) => ({ value }));
  const { failure } = outcome;
  return forAll(failure === "fixedPoint" ? { failure, message: messageOf(check, raws, outcome) } : { failure });
}

/**
 * Pairs of vectors whose dot or cross product has vast terms. Some give the largest sums of all. The others are nearly
 * parallel or at right angles, so that the terms leave little.
 */
export function vastOperands(
  { operands: [first, second], operandTypes }: TupleCheck,
  count: number,
  random: Random,
): Scalar[][] {
  if (first === undefined || second === undefined || !isTuple(first.type) || !isTuple(second.type)) return [];
  const [{ type }, other] = [first.type.component.storage, second.type.component.storage.type];
  const size = first.type.fields.length;
  if (type.category === "float" || type !== other || operandTypes.length !== 2 * size) return [];
  const near = (raw: bigint): bigint => BigInt.asIntN(type.bits, raw + BigInt(Math.floor(random() * 3) - 1));
  const ends = (first: bigint, others: bigint): bigint[] => [first, ...Array<bigint>(size - 1).fill(others)];
  const largest = [ends(type.min, type.min), ends(type.min, type.max), ends(type.max, type.min)];
  const cancelling = Array.from({ length: count }, (_, turn) => {
    const a = operandTypes
      .slice(0, size)
      .map((each) => BigInt(random() < 0.3 ? pick(edgeValues(each), random) : randomValue(each, random)));
    const b = turn % 2 === 0 ? a : [-itemAt(a, 1), itemAt(a, 0), 0n, 0n].slice(0, size);
    return [...a, ...b.map(near)];
  });
  return [...largest.map((b) => [...ends(type.min, type.min), ...b]), ...cancelling];
}
