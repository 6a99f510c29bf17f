import { partsOf } from "../../model/joint-operation.ts";
import type { ValueClass } from "../../model/model.ts";
import { operationsOf } from "../../model/operations.ts";
import { groupBy, itemAt } from "../../numeric/lists.ts";
import type { Member, TupleDeclaration, ValueDeclaration } from "../program.ts";
import * as terms from "../terms.ts";
import { textCalleesOf } from "../text-members.ts";
import { optional, plainTypes } from "../types.ts";
import { hasUnit } from "../unit-members.ts";
import { cellOf, exactCell, outcomeCell, rowOf, textCell } from "./cells.ts";
import { parseCasesOf, sampleValuesOf, sumCasesOf, textCasesOf } from "./feature-cases.ts";
import { testsOfBytes, testsOfRandom } from "./key-tests.ts";
import { testsOfOperations, testsOfUnits } from "./operation-tests.ts";
import { roundTripsOf } from "./round-trips.ts";
import { extremesOf } from "./samples.ts";
import { callOnRow, type ElementsTrial, type Test, tableOf, tablesOf } from "./suite.ts";
import { jointCellOf, sampleTuplesOf, testsOfJointMembers, testsOfTuple } from "./tuple-tests.ts";

const { text, count } = plainTypes;

function testOfText(owner: ValueClass, members: readonly Member[]): Test {
  const toStrings = members.filter(({ name }) => name === "toString");
  const byCall = groupBy(textCasesOf(owner), ({ unit }) => unit !== undefined);
  const tables = Array.from(byCall).flatMap(([hasUnit, cases]) => {
    const callee = itemAt(
      toStrings.filter(({ parameters }) => parameters.length > 1 === hasUnit),
      0,
    );
    const rows = cases.map(({ raw, unit, text }) => [
      rowOf([cellOf(owner, raw), ...(unit ? [unit.constant] : [])], textCell(text)),
    ]);
    return tablesOf([callOnRow(callee, hasUnit ? 2 : 1)], text, rows);
  });
  return { name: "text", tables };
}

function testOfParsing(owner: ValueClass): Test {
  const call = callOnRow(textCalleesOf(owner, undefined, []).parseOrNull, 1);
  const rows = parseCasesOf(owner).map(({ text, raw }) => [
    `${textCell(text)} = ${raw === undefined ? "null" : cellOf(owner, raw)}`,
  ]);
  return { name: "parse", tables: tablesOf([call], optional(owner), rows) };
}

const trialsOf = (owner: ElementsTrial["owner"], count: number, ...trials: ElementsTrial["trial"][]): ElementsTrial[] =>
  trials.map((trial) => ({ term: "trial", trial, owner, count }));

function testOfSums(owner: ValueClass): Test {
  const rows = sumCasesOf(owner).map(({ operands, outcome }) => {
    const cells = operands.map((raw) => cellOf(owner, raw));
    return rowOf([...cells, "0", "0"].slice(0, 4), outcomeCell(owner, outcome), " + ");
  });
  return { name: "sum", tables: [{ calls: trialsOf(owner, 4, "listSum", "arraySum"), result: owner, rows }] };
}

function testOfArrays(owner: ElementsTrial["owner"], [first, last]: readonly string[]): Test {
  const zeros = jointCellOf(
    owner,
    partsOf(owner).map((part) => extremesOf(part).zero),
  );
  const tables = [
    { calls: trialsOf(owner, 2, "get", "iterate"), result: owner, rows: [`${last}, ${first} = ${first}`] },
    { calls: trialsOf(owner, 2, "set", "fill"), result: owner, rows: [`${first}, ${last} = ${first}`] },
    { calls: trialsOf(owner, 2, "zeros"), result: owner, rows: [zeros] },
    { calls: trialsOf(owner, 2, "size"), result: count, rows: ["2"] },
  ];
  return { name: "arrays", tables };
}

export function testsOfValueClass(declaration: ValueDeclaration, hasText: boolean): Test[] {
  const { type: owner, members } = declaration;
  const operations = operationsOf(owner);
  const raws = sampleValuesOf(owner);
  const samples = raws.map((raw) => cellOf(owner, raw));
  // In full, since a runner reads `MIN` and `MAX` from these constants.
  const constants = members.flatMap((member) =>
    member.constant ? [tableOf(terms.call(member), [exactCell(owner, member.constant.raw)])] : [],
  );
  return [
    ...testsOfOperations(operations.filter(({ unit }) => unit === undefined)),
    ...testsOfJointMembers(members),
    ...(members.some(({ role }) => role === "sum") ? [testOfSums(owner)] : []),
    ...(owner.category === "number" ? [] : testsOfUnits(owner, operations.filter(hasUnit))),
    { name: "constants", tables: constants },
    testOfText(owner, members),
    ...(hasText ? [testOfParsing(owner), roundTripsOf(owner, samples, false)] : []),
    testOfArrays(owner, samples),
    ...testsOfBytes(
      declaration,
      raws.map((raw) => [raw]),
    ),
    ...testsOfRandom(declaration, raws),
  ];
}

export function testsOfTupleClass(declaration: TupleDeclaration, hasText: boolean): Test[] {
  const { type } = declaration;
  const raws = sampleTuplesOf(type);
  const samples = raws.map((each) => jointCellOf(type, each));
  return [
    ...testsOfTuple(declaration),
    ...(hasText ? [roundTripsOf(type, samples, false)] : []),
    testOfArrays(type, samples),
    ...testsOfBytes(declaration, raws),
    ...testsOfRandom(declaration),
  ];
}
