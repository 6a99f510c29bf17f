import { type ArrayStep, arrayStepsOf } from "./array-steps.ts";
import { complexOperations } from "./complex-operations.ts";
import type { JointOperation } from "./joint-operation.ts";
import type { Module } from "./model.ts";
import { rotationOperations } from "./rotation-operations.ts";
import { TupleKin } from "./tuple-kin.ts";
import { vectorOperations } from "./vector-operations.ts";

export interface TupleOperations {
  readonly operations: readonly JointOperation[];
  readonly steps: readonly ArrayStep[];
}

const known = new WeakMap<Module, TupleOperations>();

function build(module: Module): TupleOperations {
  const { tuples = [] } = module;
  if (tuples.length === 0) return { operations: [], steps: [] };
  const kin = new TupleKin(module);
  const byNature = { vector: vectorOperations, rotation: rotationOperations, complex: complexOperations };
  const operations = tuples.flatMap((each) => byNature[each.nature](each, kin));
  return { operations, steps: kin.vectors.flatMap((vector) => arrayStepsOf(vector, operations)) };
}

/** Everything that a module's vectors, rotations and complex classes can compute. */
export function tupleOperationsOf(module: Module): TupleOperations {
  const found = known.get(module) ?? build(module);
  known.set(module, found);
  return found;
}
