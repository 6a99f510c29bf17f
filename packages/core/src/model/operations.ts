import { angleOperations } from "./angle-operations.ts";
import { measureOperations } from "./measure-operations.ts";
import type { Operation, ValueClass } from "./model.ts";
import { numberOperations } from "./number-operations.ts";
import { OperationList, type OperationSpec } from "./operation-list.ts";
import { pointOperations } from "./point-operations.ts";
import { sharedOperations } from "./shared-operations.ts";
import { toolkitOperations } from "./toolkit-operations.ts";

const known = new WeakMap<ValueClass, OperationList>();

const leadingNames = ["plus", "minus", "unaryMinus", "times", "div", "rem", "compareTo"];

/** Overloads stand together, in the order in which a reader looks for them: the class with itself comes first. */
function inReadingOrder(owner: ValueClass, specs: readonly OperationSpec[]): OperationSpec[] {
  const ranks: OperationSpec[][] = [];
  for (const spec of specs) {
    const index = leadingNames.indexOf(spec.name);
    const rank =
      index < 0 ? 2 * leadingNames.length : 2 * index + (spec.operands.every((type) => type === owner) ? 0 : 1);
    ranks[rank] ??= [];
    ranks[rank].push(spec);
  }
  return ranks.flat();
}

/** Only these may take or give a float under `lockstep`. */
const isConversion = ({ form, name }: OperationSpec): boolean =>
  form === "fromUnit" || form === "toUnit" || ["from", "toFloat", "toDouble", "fromEpochMilliseconds"].includes(name);

function isOffered({ surroundings }: ValueClass, spec: OperationSpec): boolean {
  const { name, operands, operandNames = [], result, isGained } = spec;
  if (isGained && [name, ...operandNames].some((each) => surroundings.classNames.has(each))) return false;
  return (
    !surroundings.isLockstep || isConversion(spec) || [...operands, result].every((type) => type?.category !== "float")
  );
}

function specsOf(owner: ValueClass): OperationSpec[] {
  if (owner.category === "point") return [...pointOperations(owner)];
  const own = owner.category === "number" ? numberOperations(owner) : measureOperations(owner);
  return [...sharedOperations(owner), ...own, ...toolkitOperations(owner), ...angleOperations(owner)];
}

function listOf(owner: ValueClass): OperationList {
  const cached = known.get(owner);
  if (cached !== undefined) return cached;
  const number = owner.category === "quantity" ? owner.number : undefined;
  const specs = specsOf(owner).filter((spec) => isOffered(owner, spec));
  const list = new OperationList(owner, inReadingOrder(owner, specs), number && listOf(number));
  known.set(owner, list);
  return list;
}

/** Everything that a class can compute. */
export function operationsOf(owner: ValueClass): Operation[] {
  return listOf(owner).operations;
}
