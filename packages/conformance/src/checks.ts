import type { Constant, Module, Operation, Unit, ValueClass, ValueType } from "@fixity/core";
import { type Member, programOf } from "@fixity/core/emit";

interface CheckBase {
  /** Its place in `checksOf(module)`, by which a driver picks the code to run. */
  readonly index: number;
  /** Names the class and the operation: `Fixed.times(Fixed, int64)`. */
  readonly id: string;
  readonly owner: ValueClass;
  readonly operandTypes: readonly ValueType[];
}

type CheckDetails =
  | { readonly subject: "operation"; readonly operation: Operation }
  | { readonly subject: "constant"; readonly constant: Constant }
  /** `sum` of the operands, held in the class's `Array` or in a plain list. */
  | { readonly subject: "sum"; readonly container: "array" | "iterable" }
  /** `toString` of the one operand, with these arguments where they are given. */
  | { readonly subject: "text"; readonly unit: Unit | undefined; readonly decimals: number | undefined };

/** One piece of a module's generated API. */
export type Check = CheckBase & CheckDetails;

type Unnumbered = Omit<CheckBase, "index"> & CheckDetails;

function* textChecksOf(owner: ValueClass, { parameters }: Member): Iterable<Unnumbered> {
  const text = (unit?: Unit, decimals?: number): Unnumbered => {
    const id = `${owner.name}.toString(${[unit?.constant, decimals].filter((part) => part !== undefined).join(", ")})`;
    return { subject: "text", id, owner, unit, decimals, operandTypes: [owner] };
  };
  const [, unitParameter, decimalsParameter] = parameters;
  if (unitParameter?.type.category !== "unit") {
    yield text();
    return;
  }
  for (const unit of unitParameter.type.kind.units) {
    yield text(unit);
    if (decimalsParameter !== undefined) yield* [0, 7, 25].map((decimals) => text(unit, decimals));
  }
}

function* checksOfMember(owner: ValueClass, member: Member): Iterable<Unnumbered> {
  const { operations = [], constant, role, name } = member;
  for (const operation of operations) {
    const operandTypes = operation.operands.map(({ type }) => type);
    yield { subject: "operation", id: operation.id, owner, operation, operandTypes };
  }
  if (constant !== undefined)
    yield { subject: "constant", id: `${owner.name}.${name}`, owner, constant, operandTypes: [] };
  for (const container of role === "sum" ? (["array", "iterable"] as const) : []) {
    const operandTypes = [owner, owner, owner, owner];
    yield { subject: "sum", id: `${owner.name}.sum(${container})`, owner, container, operandTypes };
  }
  if (name === "toString") yield* textChecksOf(owner, member);
}

/** All that a module's generated code is held to, in a fixed order. It follows from the program's members. */
export function checksOf(module: Module): Check[] {
  return programOf(module)
    .declarations.flatMap((declaration) =>
      declaration.declares === "value"
        ? declaration.members.flatMap((member) => [...checksOfMember(declaration.type, member)])
        : [],
    )
    .map((check, index) => ({ ...check, index }));
}
