import { itemAt } from "../numeric/lists.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { type Components, componentsAt } from "../plan/components.ts";
import { evaluateJointPlan, type JointOutcome } from "../plan/evaluate.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import {
  type ComponentClass,
  type Operation,
  type Precondition,
  storageOf,
  type TupleClass,
  type ValueType,
} from "./model.ts";
import { evaluate } from "./outcomes.ts";

export type JointType = ValueType | TupleClass;

export const isTuple = (type: { readonly category: string }): type is TupleClass => "component" in type;

/** The type of each raw value that it holds. */
export const partsOf = (type: JointType): ValueType[] =>
  isTuple(type) ? type.fields.map((field) => field.type) : [type];

/** An operation that takes or gives a tuple. Its raw operands are the parts of its operands, in order. */
export interface JointOperation {
  /** Unique in its module: `Offset.dot(Offset, Direction)`. */
  readonly id: string;
  readonly owner: TupleClass | ComponentClass;
  readonly form: "operator" | "method" | "property" | "function" | "factory";
  readonly name: string;
  readonly operands: readonly { readonly name: string; readonly type: JointType }[];
  readonly result: JointType;
  /** Set if callers get the result, which is 1 or 0, as a truth value. */
  readonly givesTruth?: boolean;
  /** Set where the module's other classes decide which overloads there are, as they do for an operator. */
  readonly isRelation?: boolean;
  readonly description?: string | undefined;
  readonly precondition?: Precondition;
  /** The same operation with its two operands the other way round. It does the work. */
  readonly swapped?: JointOperation;
  /** A scalar operation that gives each component from the same one of each tuple, or else a plan for them all. */
  readonly work: Operation | (() => JointPlan);
}

export interface JointSpec extends Omit<JointOperation, "id" | "owner" | "operands" | "result" | "work"> {
  readonly operands: Readonly<Record<string, JointType>>;
  /** Defaults to the owner. */
  readonly result?: JointType;
  readonly work: Operation | ((...operands: Components[]) => JointPlan);
}

export function jointOperation(owner: JointOperation["owner"], { work, ...spec }: JointSpec): JointOperation {
  const operands = Object.entries(spec.operands).map(([name, type]) => ({ name, type }));
  let plan: JointPlan | undefined;
  const planOnce = (planner: (...operands: Components[]) => JointPlan) => (): JointPlan => {
    plan ??= planner(...componentsOf(operands.map(({ type }) => type)));
    return plan;
  };
  return {
    ...spec,
    id: `${owner.name}.${spec.name}(${operands.map(({ type }) => type.name).join(", ")})`,
    owner,
    operands,
    result: spec.result ?? owner,
    work: typeof work === "function" ? planOnce(work) : work,
  };
}

function componentsOf(types: readonly JointType[]): Components[] {
  let next = 0;
  return types.map(partsOf).map((parts) => {
    next += parts.length;
    return componentsAt(next - parts.length, storageOf(itemAt(parts, 0)), parts.length);
  });
}

/** The parts of each operand, from all of them in one list. */
export function splitByOperand<Part>({ operands }: Pick<JointOperation, "operands">, parts: readonly Part[]): Part[][] {
  const rest = [...parts];
  return operands.map(({ type }) => rest.splice(0, partsOf(type).length));
}

/** What the scalar operation for one axis takes: that component of each tuple, and each scalar whole. */
export const alongAxis = <Part>(operands: readonly (readonly Part[])[], axis: number): Part[] =>
  operands.map((parts) => itemAt(parts, parts.length === 1 ? 0 : axis));

/** A scalar operation that failed, with its operands. */
export interface ScalarFailure {
  readonly operation: Operation;
  readonly operands: readonly Scalar[];
}

/** Where a scalar operation is what fails, it is the `cause`, and its message is that of the whole. */
export type TupleOutcome = JointOutcome & { readonly cause?: ScalarFailure };

/** Each component in turn, until one fails. */
export function evaluateEach(
  count: number,
  compute: (axis: number, run: (operation: Operation, operands: readonly Scalar[]) => Scalar) => Scalar,
): TupleOutcome {
  let failed: TupleOutcome | undefined;
  const run = (operation: Operation, operands: readonly Scalar[]): Scalar => {
    const outcome = failed === undefined ? evaluate(operation, operands) : { value: 0n };
    if ("value" in outcome) return outcome.value;
    failed = { ...outcome, isForNaN: false, cause: { operation, operands } };
    return 0n;
  };
  const value = Array.from({ length: count }, (_, axis) => compute(axis, run));
  return failed ?? { value };
}

/** The raw value of each part of the result. */
export function evaluateJoint(operation: JointOperation, raws: readonly Scalar[]): TupleOutcome {
  const { work, swapped, result } = operation;
  const operands = splitByOperand(operation, raws);
  if (swapped !== undefined) return evaluateJoint(swapped, operands.toReversed().flat());
  if (typeof work === "function") return evaluateJointPlan(work(), raws);
  return evaluateEach(partsOf(result).length, (axis, run) => run(work, alongAxis(operands, axis)));
}
