import { scalarTypes } from "../numeric/scalar-types.ts";
import { operandOf } from "../plan/builder.ts";
import { holds } from "../plan/condition.ts";
import {
  planClamp,
  planDividing,
  planExtreme,
  planOrdering,
  planScaling,
  planSignChange,
  planSum,
} from "../plan/raw-arithmetic.ts";
import { isFixedPoint } from "../plan/storage.ts";
import { roundedExactly, roundedToNearest } from "./descriptions.ts";
import { reversedRangeReason } from "./messages.ts";
import type { ValueClass } from "./model.ts";
import { type OperationSpec, plainNumberTypes } from "./operation-list.ts";

/** Angles leave out what is not well defined on a circle, unless their config allows it. */
export function allowsDivision(type: ValueClass): boolean {
  return type.category !== "angle" || type.allowsDivision;
}

function isComparable(type: ValueClass): boolean {
  return type.category !== "angle" || type.allowsComparisons;
}

function isSigned({ storage: { type } }: ValueClass): boolean {
  return type.category === "float" || type.signed;
}

/** What numbers, quantities and angles all have. */
export function* sharedOperations(self: ValueClass): Iterable<OperationSpec> {
  const { storage } = self;
  const pair = [self, self];
  yield { form: "operator", name: "plus", operands: pair, plan: () => planSum(storage, "add") };
  yield { form: "operator", name: "minus", operands: pair, plan: () => planSum(storage, "subtract") };
  if (isSigned(self) || self.category === "angle") {
    yield { form: "operator", name: "unaryMinus", operands: [self], plan: () => planSignChange(storage, "negate") };
  }
  if (isSigned(self))
    yield { form: "function", name: "abs", operands: [self], plan: () => planSignChange(storage, "abs") };

  for (const plain of plainNumberTypes) {
    const isFloat = plain.category === "float";
    if (!isFloat || allowsDivision(self)) {
      const description = isFloat && isFixedPoint(storage) ? `The product${roundedToNearest(storage)}` : undefined;
      const times = { form: "operator", name: "times", commutes: true, description } as const;
      yield { ...times, operands: [self, plain], plan: () => planScaling(storage, plain, 1) };
      yield { ...times, operands: [plain, self], plan: () => planScaling(storage, plain, 0) };
    }
    if (allowsDivision(self)) {
      const rounded = isFloat ? roundedToNearest(storage) : roundedExactly(storage);
      const description = isFixedPoint(storage) ? `The quotient${rounded}` : undefined;
      yield {
        form: "operator",
        name: "div",
        operands: [self, plain],
        description,
        plan: () => planDividing(storage, plain),
      };
    }
  }

  if (isComparable(self)) yield* orderingOperations(self);
}

export function* orderingOperations(self: ValueClass): Iterable<OperationSpec> {
  const { storage } = self;
  const pair = [self, self];
  yield {
    form: "operator",
    name: "compareTo",
    operands: pair,
    result: scalarTypes.int32,
    plan: () => planOrdering(storage),
  };
  for (const name of ["min", "max"] as const) {
    yield { form: "function", name, operands: pair, plan: () => planExtreme(storage, name) };
  }
  const [low, high] = [operandOf(1, storage.type), operandOf(2, storage.type)];
  yield {
    form: "method",
    name: "clamp",
    operands: [self, self, self],
    operandNames: ["left", "low", "high"],
    description: "This, or the nearer of `low` and `high` if it is not between them. A `low` above `high` throws.",
    isGained: true,
    precondition: { isBroken: holds(low, "greater", high), reason: reversedRangeReason },
    plan: () => planClamp(storage),
  };
}
