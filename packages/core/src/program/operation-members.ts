import { hasValue, type Operation, type Shortcut } from "../model/model.ts";
import { itemAt } from "../numeric/lists.ts";
import { bodyOfOperation } from "./bodies.ts";
import type { Callee, Member, Role } from "./program.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";

const roles: Readonly<Record<Operation["form"], Role>> = {
  operator: "operator",
  method: "method",
  function: "function",
  factory: "factory",
  fromUnit: "factory",
  toUnit: "method",
};

export const roleOf = ({ form }: Pick<Operation, "form">): Role => roles[form];

export function hasWiderTwin({ form, operands, shortcut }: Pick<Operation, "form" | "operands" | "shortcut">): boolean {
  return (
    (form === "operator" || shortcut !== undefined) && operands.some(({ type }) => "bits" in type && type.bits < 64)
  );
}

export function calleeOf(operation: Operation): Callee {
  const { owner, form, name, operands, result } = operation;
  return { owner, role: roles[form], name, parameters: operands, result, hasWiderTwin: hasWiderTwin(operation) };
}

/** A call with the operands converted to the callee's wider types. */
export function callWidened(callee: Callee, operands: readonly Term[]): Term {
  const widened = operands.map((operand, index) => terms.widen(operand, itemAt(callee.parameters, index).type));
  return terms.call(callee, ...widened);
}

/** What an operation gives, from what its twin with the operands swapped gives. */
export function unswapped({ name }: Operation, result: Term): Term {
  return name === "compareTo" ? terms.helper("reversedOrder", result.type, result) : result;
}

function callOfShortcut(operation: Operation, { via, operation: target }: Shortcut): Term {
  const { owner, result } = operation;
  const [callee, operands] = [calleeOf(target), terms.parametersOf(operation.operands)];
  switch (via) {
    case "widening":
      return callWidened(callee, operands);
    case "swapping":
      return unswapped(operation, terms.call(callee, ...operands.toReversed()));
    case "value": {
      const unwrapped = (of: Term): Term =>
        of.type === owner && hasValue(owner) ? { term: "field", type: target.owner, of, name: "value" } : of;
      const onValues = terms.call(callee, ...operands.map(unwrapped));
      return result === owner ? terms.construct(owner, onValues) : onValues;
    }
  }
}

export function memberOf(operation: Operation): Member {
  const { owner, form, name, operands, result, shortcut, description } = operation;
  return {
    owner,
    role: roles[form],
    name,
    parameters: operands,
    result,
    hasWiderTwin: hasWiderTwin(operation),
    doc: description,
    operations: [operation],
    shortcut: shortcut && { via: shortcut.via, call: callOfShortcut(operation, shortcut) },
    body: () => bodyOfOperation(operation),
  };
}
