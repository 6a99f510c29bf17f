import type { Module, ValueType } from "@fixity/core";
import { type ArrayStep, type JointOperation, operandsOfStep, partsOf, tupleOperationsOf } from "@fixity/core/internal";
import { checksOf } from "./checks.ts";

/** An operation on vectors, rotations or complex values, or a step on an array of one element, whose result is that element. */
export type TupleCheck = {
  /** Counts on from the last index of `checksOf(module)`. */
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
