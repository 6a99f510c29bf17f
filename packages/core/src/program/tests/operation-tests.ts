import type { MeasureClass, Operation, ValueType } from "../../model/model.ts";
import { evaluate } from "../../model/outcomes.ts";
import { groupBy, itemAt } from "../../numeric/lists.ts";
import { scalarTypes } from "../../numeric/scalar-types.ts";
import { calleeOf, hasWiderTwin, unswapped } from "../operation-members.ts";
import type { Term } from "../terms.ts";
import * as terms from "../terms.ts";
import { hasUnit, ofUnitOf, toUnitOf, type UnitOperation, waysInOf } from "../unit-members.ts";
import { casesOf, type Narrowest, traitOf } from "./cases.ts";
import { cellOf, outcomeCell, rawOfAmount, rowOf, separatorOf } from "./cells.ts";
import { callOnRow, type Table, type Test, tablesOf } from "./suite.ts";

const { int64, uint64, float64 } = scalarTypes;

const isSwapped = ({ shortcut }: Operation): boolean => shortcut?.via === "swapping";

const typesOf = ({ operands }: Operation): ValueType[] => operands.map(({ type }) => type);

function widest(type: ValueType): ValueType {
  return type.category === "float" ? float64 : type.category !== "integer" ? type : type.signed ? int64 : uint64;
}

/** The same for overloads that differ only in the order of operands and the width of plain numbers. */
function familyOf(operation: Operation): string {
  const types = typesOf(isSwapped(operation) ? (operation.shortcut?.operation ?? operation) : operation);
  let key = operation.name;
  for (const type of types) key += ` ${(hasWiderTwin(operation) ? widest(type) : type).name}`;
  return key;
}

/** The overloads that share a table. The `head` has the widest operands, in the order of the rows. */
interface Family {
  readonly head: Operation;
  readonly overloads: readonly Operation[];
  readonly narrowest: Narrowest | undefined;
}

function familiesIn(operations: readonly Operation[]): Family[] {
  return Array.from(groupBy(operations, familyOf).values(), (overloads) => {
    const head = overloads.find((each) => !isSwapped(each) && !hasWiderTwin(each));
    if (head === undefined) throw new Error(`${overloads[0]?.id} has no wider twin`);
    const narrow = overloads.filter(hasWiderTwin);
    const [type] = narrow
      .flatMap(typesOf)
      .filter(terms.isScalarType)
      .sort((a, b) => a.bits - b.bits);
    const hasOwnPlan = narrow.some(({ shortcut }) => shortcut === undefined || shortcut.via === "value");
    return { head, overloads, narrowest: type && { type, hasOwnPlan } };
  });
}

function callOf(operation: Operation): Term {
  if (!isSwapped(operation)) return terms.call(calleeOf(operation), ...terms.parametersOf(operation.operands));
  const operands = terms.parametersOf(operation.operands.toReversed()).toReversed();
  return unswapped(operation, terms.call(calleeOf(operation), ...operands));
}

function tableOf({ head, overloads, narrowest }: Family): Table {
  const separator = separatorOf(calleeOf(head));
  return {
    calls: overloads.map(callOf),
    result: head.result,
    rows: casesOf(head, narrowest).map(([operands, result]) => rowOf(operands, result, separator)),
  };
}

/** A test for each name, with a table for each family of its overloads. */
export function testsOfOperations(operations: readonly Operation[]): Test[] {
  return Array.from(
    groupBy(operations, ({ name }) => name),
    ([name, overloads]) => ({ name, tables: familiesIn(overloads).map(tableOf) }),
  );
}

/** One table for all units, whose rows name theirs. */
function tablesInUnits(owner: MeasureClass, families: readonly Family[]): Table[] {
  const { head, overloads } = itemAt(families, 0);
  const calls = overloads.map((overload) => {
    const callee = overload.form === "toUnit" ? toUnitOf(owner) : ofUnitOf(owner, itemAt(typesOf(overload), 0));
    return callOnRow(callee);
  });
  const rows = families.map(({ head, narrowest }) =>
    casesOf(head, narrowest).map(([[amount], result]) => `${amount}, ${head.unit?.constant} = ${result}`),
  );
  return tablesOf(calls, head.result, rows);
}

// The large ones are for a unit far below the class's step. A 32-bit float holds each of them exactly.
const namedAmounts = [2, 1, 100, 0.125, 1e4, 1e6, 1e9, 0];

/** A row for an extension or a factory: with a result that says something, if a round amount gives one. */
function namedRowOf(operation: Operation): string {
  const type = itemAt(typesOf(operation), 0);
  let row: string | undefined;
  for (const amount of namedAmounts) {
    const raw = rawOfAmount(type, amount);
    if (raw === undefined) continue;
    const outcome = evaluate(operation, [raw]);
    const candidate = `${cellOf(type, raw)} = ${outcomeCell(operation.result, outcome)}`;
    if (traitOf(operation, { operands: [raw], outcome }) !== undefined) return candidate;
    row ??= candidate;
  }
  if (row === undefined) throw new Error(`${operation.id} cannot take zero`);
  return row;
}

/** `of` runs the same bodies on more cases, so one row shows that each name has its unit. */
function tablesOfNames(owner: MeasureClass, families: readonly Family[]): Table[] {
  const callsOf = ({ overloads }: Family): Term[] =>
    overloads.filter(hasUnit).flatMap((overload) => {
      const callees = waysInOf(owner, overload).filter(({ isInternal }) => !isInternal);
      return callees.map((callee) => callOnRow(callee));
    });
  const named = families.map((family) => ({ family, calls: callsOf(family) })).filter(({ calls }) => calls.length > 0);
  return Array.from(
    groupBy(named, ({ family }) => namedRowOf(family.head)),
    ([row, alike]) => ({ calls: alike.flatMap(({ calls }) => calls), result: owner, rows: [row] }),
  );
}

export function testsOfUnits(owner: MeasureClass, operations: readonly UnitOperation[]): Test[] {
  const byUnit = (form: Operation["form"]): Family[][] => {
    const chosen = operations.filter((operation) => operation.form === form);
    return Array.from(groupBy(chosen, ({ unit }) => unit).values(), familiesIn);
  };
  const acrossUnits = (units: readonly Family[][]): Table[] =>
    itemAt(units, 0).flatMap((_, index) => {
      const families = units.map((each) => itemAt(each, index));
      return tablesInUnits(owner, families);
    });
  const fromUnit = byUnit("fromUnit");
  const named = fromUnit.flatMap((families) => tablesOfNames(owner, families));
  return [
    { name: "from units", tables: acrossUnits(fromUnit) },
    ...(named.length > 0 ? [{ name: "from named units", tables: named }] : []),
    { name: "to units", tables: acrossUnits(byUnit("toUnit")) },
  ];
}
