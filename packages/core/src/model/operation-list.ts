import type { Unit } from "../catalog/unit.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { mayThrow } from "../plan/analysis.ts";
import type { Plan } from "../plan/plan.ts";
import { outgrowsDoubles } from "../plan/storage.ts";
import type {
  ClassRelation,
  Operand,
  Operation,
  OperationForm,
  Precondition,
  Shortcut,
  ValueClass,
  ValueType,
} from "./model.ts";
import { shapeOf } from "./shapes.ts";

const { int32, int64, uint32, uint64, float32, float64 } = scalarTypes;

/** The plain numbers that every operator takes. */
export const plainNumberTypes: readonly ScalarType[] = [int32, int64, float32, float64];

export interface OperationSpec {
  readonly form: OperationForm;
  readonly name: string;
  readonly operands: readonly ValueType[];
  /** Defaults to names that suit the form. */
  readonly operandNames?: readonly string[];
  /** Defaults to the class itself. */
  readonly result?: ValueType;
  readonly relation?: ClassRelation;
  readonly unit?: Unit;
  readonly variant?: string;
  readonly description?: string;
  /** Whether swapping the operands gives the same result, or for `compareTo` its negation. */
  readonly commutes?: boolean;
  /** Set if the first release lacked it. It then gives way to a class that has one of its names. */
  readonly isGained?: boolean;
  readonly precondition?: Precondition;
  readonly plan: () => Plan;
}

function operationId(owner: ValueClass, name: string, operands: readonly ValueType[], unit?: Unit): string {
  let parameters = "";
  for (const type of operands) parameters += parameters === "" ? type.name : `, ${type.name}`;
  return `${owner.name}.${name}(${parameters}${unit === undefined ? "" : `, ${unit.constant}`})`;
}

function defaultNames({ form, operands }: OperationSpec): readonly string[] {
  if (form === "fromUnit") return ["amount"];
  if (form === "factory") return ["value"];
  if (form === "function") return operands.length === 1 ? ["x"] : ["a", "b"];
  return ["left", "other"];
}

class PlannedOperation implements Operation {
  readonly id: string;
  readonly owner: ValueClass;
  readonly form: OperationForm;
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly result: ValueType;
  readonly relation: ClassRelation | undefined;
  readonly unit: Unit | undefined;
  readonly variant: string | undefined;
  readonly description: string | undefined;
  readonly precondition: Precondition | undefined;
  shortcut: Shortcut | undefined;
  #plan: Plan | (() => Plan);

  constructor(owner: ValueClass, spec: OperationSpec) {
    const names = spec.operandNames ?? defaultNames(spec);
    this.id = operationId(owner, spec.name, spec.operands, spec.unit);
    this.owner = owner;
    this.form = spec.form;
    this.name = spec.name;
    this.operands = spec.operands.map((type, index) => ({ name: names[index] ?? `operand${index}`, type }));
    this.result = spec.result ?? owner;
    this.unit = spec.unit;
    this.relation = spec.relation;
    this.variant = spec.variant;
    this.description = spec.description;
    this.precondition = spec.precondition;
    this.#plan = spec.plan;
  }

  /** Built on first use, since an emitter that takes a shortcut may never ask. */
  get plan(): Plan {
    if (typeof this.#plan === "function") {
      const shape = shapeOf(this);
      shape.plan ??= this.#plan();
      this.#plan = shape.plan;
    }
    return this.#plan;
  }
}

/** A class's operations, with the shortcuts among them and to those of its `value`. */
export class OperationList {
  readonly #owner: ValueClass;
  readonly #byId = new Map<string, Operation>();
  readonly #ofValue: OperationList | undefined;

  constructor(owner: ValueClass, specs: readonly OperationSpec[], ofValue: OperationList | undefined) {
    this.#owner = owner;
    this.#ofValue = ofValue;
    const planned = specs.map((spec) => ({ spec, operation: new PlannedOperation(owner, spec) }));
    for (const { operation } of planned) this.#byId.set(operation.id, operation);
    for (const { spec, operation } of planned) operation.shortcut = this.#shortcutOf(spec);
  }

  get operations(): Operation[] {
    return [...this.#byId.values()];
  }

  #onValue({ name, operands, result = this.#owner, unit, relation }: OperationSpec): Operation | undefined {
    // The product of two ratios is not that of their values where those count percent.
    if (relation !== undefined) return undefined;
    if (this.#ofValue === undefined || unit !== undefined || name === "toDouble") return undefined;
    const number = this.#ofValue.#owner;
    const asValue = (type: ValueType): ValueType => (type === this.#owner ? number : type);
    const operation = this.#ofValue.#byId.get(operationId(number, name, operands.map(asValue)));
    // The exception of the `value` would name its number class, and leave out the units.
    const isSame = operation?.result === asValue(result) && operation.precondition === undefined;
    return isSame && !mayThrow(operation.plan) ? operation : undefined;
  }

  #shortcutOf(spec: OperationSpec): Shortcut | undefined {
    const { form, name, operands, unit, commutes } = spec;
    const find = (via: Shortcut["via"], types: readonly ValueType[]): Shortcut | undefined => {
      const operation = this.#byId.get(operationId(this.#owner, name, types, unit));
      return operation && { via, operation };
    };
    if (commutes && operands[0] !== this.#owner) return find("swapping", operands.toReversed());
    const onValue = this.#onValue(spec);
    if (onValue !== undefined) return { via: "value", operation: onValue };
    const widened = operands.map((type) => this.#widen(type, form));
    return widened.some((type, index) => type !== operands[index]) ? find("widening", widened) : undefined;
  }

  #widen(type: ValueType, form: OperationForm): ValueType {
    if (type.category === "float") return float64;
    if (type.category !== "integer") return type;
    if (type.bits < 32) return type.signed ? int32 : uint32;
    // On a narrow class, arithmetic with a 32-bit operand has its own cheaper plan.
    const staysNarrow = form === "operator" && !outgrowsDoubles(this.#owner.storage);
    return staysNarrow ? type : type.signed ? int64 : uint64;
  }
}
