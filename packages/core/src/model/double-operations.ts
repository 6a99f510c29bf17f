import { type FloatType, scalarTypes } from "../numeric/scalar-types.ts";
import { doubleResult } from "../plan/builder.ts";
import * as float from "../plan/float.ts";
import type { FloatExpression } from "../plan/plan.ts";
import { powerOfDouble } from "../plan/powers.ts";
import { isClass, type Operation, type OperationForm, type ValueClass } from "./model.ts";

const { float64 } = scalarTypes;

/** An operation of a class, or one that the language has on plain doubles. */
export interface BaseOperation extends Omit<Operation, "owner"> {
  readonly owner: ValueClass | FloatType;
}

export const isOfClass = (operation: BaseOperation): operation is Operation => isClass(operation.owner);

function onDoubles(
  form: OperationForm,
  name: string,
  operandNames: readonly string[],
  compute: (...operands: FloatExpression[]) => FloatExpression,
): BaseOperation {
  return {
    id: `Double.${name}`,
    owner: float64,
    form,
    name,
    operands: operandNames.map((each) => ({ name: each, type: float64 })),
    result: float64,
    unit: undefined,
    relation: undefined,
    description: undefined,
    shortcut: undefined,
    plan: doubleResult().finish(compute(...operandNames.map((_, index) => float.operand(index)))),
  };
}

const pair = ["left", "other"];

/** Those that the class of uncertain plain numbers carries over. */
export const doubleOperations = (): BaseOperation[] => [
  onDoubles("operator", "plus", pair, float.add),
  onDoubles("operator", "minus", pair, float.subtract),
  onDoubles("operator", "unaryMinus", ["left"], float.negate),
  onDoubles("operator", "times", pair, float.multiply),
  onDoubles("operator", "div", pair, float.divide),
  onDoubles("function", "abs", ["x"], float.abs),
  onDoubles("function", "sqrt", ["x"], float.sqrt),
  onDoubles("method", "pow", ["left", "other"], (base, power) => float.call(powerOfDouble, base, power)),
];
