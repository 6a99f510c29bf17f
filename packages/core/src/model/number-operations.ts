import { type IntegerType, type ScalarType, scalarTypes, signedTypeOf } from "../numeric/scalar-types.ts";
import {
  planFrom,
  planInverseQuotient,
  planMixedOrdering,
  planMixedSum,
  planProduct,
  planQuotient,
  planToFloat,
  planToInteger,
} from "../plan/number-arithmetic.ts";
import { roundedExactly, roundedToNearest } from "./descriptions.ts";
import type { NumberClass } from "./model.ts";
import { type OperationSpec, plainNumberTypes } from "./operation-list.ts";

const { int32, int64, uint32, uint64, float32, float64 } = scalarTypes;

/** The plain types that a number can be made from and compared with. */
function sourceTypesOf(type: IntegerType): ScalarType[] {
  const ownWidth = type.bits < 32 ? [signedTypeOf(type), type] : [];
  return [...new Set([...plainNumberTypes, ...(type.signed ? [] : [uint32, uint64]), ...ownWidth])];
}

export function* numberOperations(self: NumberClass): Iterable<OperationSpec> {
  yield* arithmetic(self);
  yield* conversions(self);
}

function* arithmetic(self: NumberClass): Iterable<OperationSpec> {
  const { storage } = self;
  const [exactly, toNearest] = [roundedExactly(storage), roundedToNearest(storage)];
  const form = "operator";
  yield {
    form,
    name: "times",
    operands: [self, self],
    description: `The product${exactly}`,
    plan: () => planProduct(storage),
  };
  yield {
    form,
    name: "div",
    operands: [self, self],
    description: `The quotient${exactly}`,
    plan: () => planQuotient(storage),
  };

  for (const plain of plainNumberTypes) {
    const isFloat = plain.category === "float";
    for (const [name, op, noun] of [
      ["plus", "add", "sum"],
      ["minus", "subtract", "difference"],
    ] as const) {
      const sum = {
        form,
        name,
        commutes: op === "add",
        description: isFloat ? `The ${noun}${toNearest}` : undefined,
      } as const;
      yield { ...sum, operands: [self, plain], plan: () => planMixedSum(storage, op, plain, 1) };
      yield { ...sum, operands: [plain, self], plan: () => planMixedSum(storage, op, plain, 0) };
    }
    const description = `The quotient${isFloat ? toNearest : exactly}`;
    yield { form, name: "div", operands: [plain, self], description, plan: () => planInverseQuotient(storage, plain) };
  }

  for (const plain of sourceTypesOf(storage.type)) {
    const description =
      plain.category === "float" ? "The float counts as its nearest step, and NaN is above everything." : undefined;
    const compareTo = { form, name: "compareTo", result: int32, commutes: true, description } as const;
    yield { ...compareTo, operands: [self, plain], plan: () => planMixedOrdering(storage, plain, 1) };
    yield { ...compareTo, operands: [plain, self], plan: () => planMixedOrdering(storage, plain, 0) };
  }
}

function* conversions(self: NumberClass): Iterable<OperationSpec> {
  const { storage } = self;
  for (const source of sourceTypesOf(storage.type)) {
    const description = source.category === "float" ? "The nearest step to `value`." : undefined;
    yield { form: "factory", name: "from", operands: [source], description, plan: () => planFrom(storage, source) };
  }
  for (const [name, result] of [
    ["toInt", int32],
    ["toLong", int64],
  ] as const) {
    const description = "The whole part, without the fraction.";
    yield { form: "method", name, operands: [self], result, description, plan: () => planToInteger(storage, result) };
  }
  for (const [name, result] of [
    ["toFloat", float32],
    ["toDouble", float64],
  ] as const) {
    yield { form: "method", name, operands: [self], result, plan: () => planToFloat(storage, result) };
  }
}
