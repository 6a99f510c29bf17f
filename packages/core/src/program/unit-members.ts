import { pascalCase } from "../catalog/names.ts";
import type { Unit } from "../catalog/unit.ts";
import type { MeasureClass, Operation } from "../model/model.ts";
import { extensionOf, factoryOf } from "../model/unit-operations.ts";
import { groupBy, itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { bodyOfOperation, giving } from "./bodies.ts";
import { callWidened } from "./operation-members.ts";
import type { Callee, Member } from "./program.ts";
import * as terms from "./terms.ts";
import { type Type, unitTypeOf } from "./types.ts";

const { float64 } = scalarTypes;

export type UnitOperation = Operation & { readonly unit: Unit };

export const hasUnit = (operation: Operation): operation is UnitOperation => operation.unit !== undefined;

const amountTypeOf = ({ operands }: Operation): Type => itemAt(operands, 0).type;

/** `of(amount, unit)`. */
export function ofUnitOf(owner: MeasureClass, type: Type): Callee {
  const parameters = [
    { name: "amount", type },
    { name: "unit", type: unitTypeOf(owner.kind) },
  ];
  const hasWiderTwin = "bits" in type && type.bits < 64;
  return { owner, role: "factory", name: "of", parameters, result: owner, hasWiderTwin };
}

/** `toDouble(unit)`. */
export function toUnitOf(owner: MeasureClass): Callee {
  const { kind } = owner;
  const implied = kind.hasImplicitUnit ? terms.entry(kind, kind.baseUnit) : undefined;
  const parameters = [
    { name: "self", type: owner },
    { name: "unit", type: unitTypeOf(kind), implied },
  ];
  return { owner, role: "method", name: "toDouble", parameters, result: float64 };
}

/** The ways from an amount of one unit into the class, apart from `of`. The first holds the body. */
export function waysInOf(owner: MeasureClass, { unit, operands, shortcut }: UnitOperation): Callee[] {
  const [extension, factory] = [extensionOf(owner, unit), factoryOf(owner, unit)];
  const wayIn = (role: Callee["role"], name: string, isInternal = false): Callee => {
    return { owner, role, name, parameters: operands, result: owner, isInternal, hasWiderTwin: shortcut !== undefined };
  };
  const named: Callee[] = [];
  if (extension !== undefined) named.push(wayIn("extension", extension));
  if (factory !== undefined) named.push(wayIn("factory", factory));
  return named.length > 0 ? named : [wayIn("factory", `of${pascalCase(unit.plural)}`, true)];
}

/** Hands the amount to the member that holds the body. */
function forward(owner: MeasureClass, operation: UnitOperation): terms.Term {
  const target = operation.shortcut?.operation ?? operation;
  const holder = itemAt(hasUnit(target) ? waysInOf(owner, target) : [], 0);
  return callWidened(holder, terms.parametersOf(operation.operands));
}

function membersOfAmount(owner: MeasureClass, operation: UnitOperation): Member[] {
  return waysInOf(owner, operation).flatMap((callee, index) => {
    const holdsBody = index === 0 && operation.shortcut === undefined;
    if (callee.isInternal && !holdsBody) return [];
    const doc = callee.role === "extension" ? `That many ${operation.unit.plural}.` : undefined;
    return { ...callee, doc, body: () => (holdsBody ? bodyOfOperation(operation) : giving(forward(owner, operation))) };
  });
}

function memberOfAnyUnit(owner: MeasureClass, operations: readonly UnitOperation[]): Member {
  const first = itemAt(operations, 0);
  const callee = ofUnitOf(owner, amountTypeOf(first));
  const given = terms.parametersOf(callee.parameters);
  const wider = first.shortcut && ofUnitOf(owner, amountTypeOf(first.shortcut.operation));
  return {
    ...callee,
    doc: "That `amount` of the `unit`.",
    operations,
    shortcut: wider && { via: "widening", call: callWidened(wider, given) },
    body: () => ({
      body: "byUnit",
      unit: itemAt(given, 1),
      cases: operations.map((each) => [terms.entry(owner.kind, each.unit), giving(forward(owner, each))]),
    }),
  };
}

function memberToAnyUnit(owner: MeasureClass, operations: readonly UnitOperation[]): Member {
  return {
    ...toUnitOf(owner),
    doc: "The amount in the `unit`.",
    operations,
    body: () => ({
      body: "byUnit",
      unit: terms.parameter(1, unitTypeOf(owner.kind)),
      cases: operations.map((each) => [terms.entry(owner.kind, each.unit), bodyOfOperation(each)]),
    }),
  };
}

export function unitMembersOf(owner: MeasureClass, operations: readonly UnitOperation[]): Member[] {
  const fromUnit = operations.filter(({ form }) => form === "fromUnit");
  const toUnit = operations.filter(({ form }) => form === "toUnit");
  return [
    memberToAnyUnit(owner, toUnit),
    ...Array.from(groupBy(fromUnit, amountTypeOf).values(), (each) => memberOfAnyUnit(owner, each)),
    ...fromUnit.flatMap((operation) => membersOfAmount(owner, operation)),
  ];
}
