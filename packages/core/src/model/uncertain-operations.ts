import { supportTypes } from "../config/generated-names.ts";
import { Factor } from "../numeric/factor.ts";
import { itemAt } from "../numeric/lists.ts";
import { asFloat, doubleResult, operandOf } from "../plan/builder.ts";
import * as float from "../plan/float.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import type { FloatExpression, Plan } from "../plan/plan.ts";
import {
  type Estimate,
  planProductUncertainty,
  planQuotientUncertainty,
  planRootUncertainty,
  planSlopedUncertainty,
} from "../plan/propagation.ts";
import { planHypot } from "../plan/roots.ts";
import { type Scaled, type SlopeRule, slopes } from "../plan/slopes.ts";
import { type BaseOperation, doubleOperations } from "./double-operations.ts";
import {
  hasValue,
  type Module,
  type NamedType,
  type Operand,
  type PointClass,
  type QuantityClass,
  storageOf,
  type ValueType,
} from "./model.ts";
import { operationsOf } from "./operations.ts";

export interface UncertainOperand extends Operand {
  /** Its uncertain class, unless it is exact. */
  readonly uncertainName: string | undefined;
}

export type UncertainMeasure = (QuantityClass | PointClass) & { readonly uncertain: NamedType };

/** An operation, carried over to operands of which some have a standard uncertainty. */
export interface Lift {
  /** Gives the value. */
  readonly base: BaseOperation;
  /** The class whose uncertain class offers it. Absent for the class of uncertain plain numbers. */
  readonly owner: QuantityClass | PointClass | undefined;
  readonly operands: readonly UncertainOperand[];
  /** The uncertain class of the result. */
  readonly resultName: string;
  /** What the operands of `plan` are: the value or the standard uncertainty of one of `operands`. */
  readonly inputs: readonly { readonly operand: number; readonly part: "value" | "uncertainty" }[];
  /** Gives the raw value of the result's standard uncertainty. Absent if that is the one input as it is. */
  readonly plan: Plan | undefined;
  /** Where correlations are tracked, it takes the place of `plan`. From the values, it gives each uncertain operand's slope. */
  readonly slopes?: JointPlan | undefined;
}

export const [uncertainDoubleName] = supportTypes.uncertainty;

const isUncertain = (type: ValueType): type is UncertainMeasure => hasValue(type) && type.uncertain !== undefined;

function uncertainNameOf(type: ValueType): string | undefined {
  return isUncertain(type) ? type.uncertain.name : type.name === "float64" ? uncertainDoubleName : undefined;
}

/** The type of a standard uncertainty, which for a point is a difference. */
export const uncertaintyTypeOf = (type: ValueType): ValueType => (type.category === "point" ? type.difference : type);

const isSlopeRule = (name: string): name is SlopeRule => Object.hasOwn(slopes, name);

/** How the result depends on the operands. Nothing for an operation that has no slope to go by. */
function slopeRuleOf({ name, relation, variant }: BaseOperation): SlopeRule | undefined {
  if (relation !== undefined) return relation.operation === "convert" ? "times" : relation.operation;
  return variant === undefined && isSlopeRule(name) ? name : undefined;
}

/** The first two operands, of which a conversion has only one, and a constant. */
function scaledOperandsOf({ operands, relation }: BaseOperation): [Scaled, Scaled] {
  const unity = { value: float.constant(1), step: relation?.conversion?.factor ?? Factor.one };
  const [a = unity, b = unity] = operands.map(({ type }, index): Scaled => {
    const { type: scalar, step } = storageOf(type);
    return { value: asFloat(operandOf(index, scalar)), step };
  });
  return [a, b];
}

function slopesOf(base: BaseOperation, rule: SlopeRule, operands: readonly UncertainOperand[]): FloatExpression[] {
  const all: FloatExpression[] = slopes[rule](...scaledOperandsOf(base), storageOf(base.result).step);
  return all.filter((_, index) => operands[index]?.uncertainName !== undefined);
}

function propagationOf(
  base: BaseOperation,
  rule: SlopeRule,
  operands: readonly UncertainOperand[],
): Pick<Lift, "inputs" | "plan"> {
  const target = storageOf(base.result);
  const uncertainties = operands.flatMap(({ uncertainName }, operand) =>
    uncertainName === undefined ? [] : [{ operand, part: "uncertainty" } as const],
  );
  if (["plus", "minus", "unaryMinus", "abs"].includes(rule))
    return { inputs: uncertainties, plan: uncertainties.length === 1 ? undefined : planHypot(target) };

  const inputs = [...operands.map((_, operand) => ({ operand, part: "value" }) as const), ...uncertainties];
  const uncertaintyOf = (operand: number): FloatExpression | undefined => {
    const index = inputs.findIndex((input) => input.operand === operand && input.part === "uncertainty");
    return index < 0 ? undefined : asFloat(operandOf(index, storageOf(itemAt(operands, operand).type).type));
  };
  const [first, second] = scaledOperandsOf(base);
  const a: Estimate & Scaled = { ...first, uncertainty: uncertaintyOf(0) };
  const b: Estimate & Scaled = { ...second, uncertainty: uncertaintyOf(1) };
  if (rule === "sqrt")
    return { inputs, plan: planRootUncertainty(a, a.step.over(target.step).over(target.step), target) };
  if (rule === "div")
    return { inputs, plan: planQuotientUncertainty(a, b, a.step.over(b.step).over(target.step), target) };
  if (rule === "times")
    return { inputs, plan: planProductUncertainty(a, b, a.step.times(b.step).over(target.step), target) };
  const given = [a, b].flatMap(({ uncertainty }) => uncertainty ?? []);
  return { inputs, plan: planSlopedUncertainty(slopesOf(base, rule, operands), given, target) };
}

/** Each way to make some of the operands uncertain. */
function liftsOfOperation(base: BaseOperation, isCorrelated: boolean): Lift[] {
  const [rule, resultName] = [slopeRuleOf(base), uncertainNameOf(base.result)];
  if (rule === undefined || resultName === undefined) return [];
  const choices = base.operands.reduce<UncertainOperand[][]>(
    (rows, operand) => {
      const names = [...new Set([uncertainNameOf(operand.type), undefined])];
      return rows.flatMap((row) => names.map((uncertainName) => [...row, { ...operand, uncertainName }]));
    },
    [[]],
  );
  return choices.flatMap((operands): Lift[] => {
    const types = operands.flatMap(({ type, uncertainName }) => (uncertainName === undefined ? [] : type));
    if (types.length === 0) return [];
    const common = { base, owner: [...types, base.result].find(isUncertain), operands, resultName };
    if (!isCorrelated) return [{ ...common, ...propagationOf(base, rule, operands) }];
    return [
      { ...common, inputs: [], plan: undefined, slopes: doubleResult().finishAll(slopesOf(base, rule, operands)) },
    ];
  });
}

/** The classes that have an uncertain class. */
export const uncertainMeasuresOf = ({ classes }: Module): UncertainMeasure[] => classes.filter(isUncertain);

/** The operations of all of a module's uncertain classes. */
export function liftsOf(module: Module): Lift[] {
  if (uncertainMeasuresOf(module).length === 0) return [];
  const ofClasses = module.classes.filter(({ category }) => category !== "number").flatMap(operationsOf);
  return [...ofClasses, ...doubleOperations()].flatMap((base) => liftsOfOperation(base, module.isCorrelated === true));
}
