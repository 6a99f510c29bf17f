import type { Module, NamedType, Operation, QuantityClass } from "../model/model.ts";
import { type Lift, liftsOf, uncertainMeasuresOf } from "../model/uncertain-operations.ts";

// The first release had uncertain quantities alone, and its emitters meet no other operations here.

export interface UncertainOperation extends Omit<Lift, "base" | "owner"> {
  readonly base: Operation;
  readonly owner: QuantityClass;
}

export type UncertainQuantity = QuantityClass & { readonly uncertain: NamedType };

export interface UncertainClass {
  readonly name: string;
  /** The class of its value. */
  readonly owner: UncertainQuantity;
  readonly operations: readonly UncertainOperation[];
}

export function uncertainClassesOf(module: Module): UncertainQuantity[] {
  return uncertainMeasuresOf(module).filter((each) => each.category === "quantity");
}

function isReleased(lift: Lift): lift is Lift & UncertainOperation {
  const { base, operands } = lift;
  const isQuantity = operands.every(({ type, uncertainName }) =>
    uncertainName === undefined ? type.category !== "point" : type.category === "quantity",
  );
  return isQuantity && !["sin", "cos", "tan"].includes(base.name);
}

export function uncertainOperationsOf(module: Module): UncertainOperation[] {
  return liftsOf(module).filter(isReleased);
}

export function uncertainClassesWithOperations(module: Module): UncertainClass[] {
  const all = uncertainOperationsOf(module);
  return uncertainClassesOf(module).map((owner) => {
    return { name: owner.uncertain.name, owner, operations: all.filter((each) => each.owner === owner) };
  });
}
