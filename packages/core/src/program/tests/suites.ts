import { partsOf } from "../../model/joint-operation.ts";
import { heldConstantsOf } from "../../model/listed-constants.ts";
import { hasValue, type MeasureClass, type ValueClass } from "../../model/model.ts";
import { operationsOf } from "../../model/operations.ts";
import { groupBy, itemAt } from "../../numeric/lists.ts";
import { type Scalar, scalarTypes } from "../../numeric/scalar-types.ts";
import { toQuantityOf } from "../dynamic-declaration.ts";
import type {
  Callee,
  CompositeDeclaration,
  Declaration,
  DynamicDeclaration,
  Member,
  Program,
  TupleDeclaration,
  ValueDeclaration,
} from "../program.ts";
import type { Term } from "../terms.ts";
import * as terms from "../terms.ts";
import { methodOf, textCalleesOf } from "../text-members.ts";
import { type ClassType, type CompositeType, optional, plainTypes } from "../types.ts";
import { isLifted, type UncertainMember } from "../uncertain-members.ts";
import { hasUnit } from "../unit-members.ts";
import { cellOf, exactCell, failureCells, outcomeCell, rowOf, separatorOf, textCell } from "./cells.ts";
import {
  dynamicCasesOf,
  parseCasesOf,
  sampleValuesOf,
  sumCasesOf,
  textCasesOf,
  uncertainCasesOf,
  uncertainSamplesOf,
} from "./feature-cases.ts";
import { testsOfBytes, testsOfGenerator, testsOfRandom } from "./key-tests.ts";
import { testsOfOperations, testsOfUnits } from "./operation-tests.ts";
import { extremesOf } from "./samples.ts";
import { type ElementsTrial, subjectName, type Table, type Test, type TestSuite, tablesOf } from "./suite.ts";
import { jointCellOf, sampleTuplesOf, testsOfJointMembers, testsOfTuple } from "./tuple-tests.ts";

const { text, count } = plainTypes;

/** A call that takes its first `given` operands from a row, and leaves the others to their fallbacks. */
const callOnRow = (callee: Callee, given = callee.parameters.length): Term =>
  terms.call(callee, ...terms.parametersOf(callee.parameters.slice(0, given)));

const tableOf = (call: Term, rows: readonly string[]): Table => ({ calls: [call], result: call.type, rows });

/** JSON gives every value back. So does `format` with its default digits, unless `isRounded`. */
function roundTripsOf(type: ClassType, cells: readonly string[], isRounded: boolean): Test {
  const { toJSON, fromJSON, format, parse } = textCalleesOf(type, undefined, []);
  const trips = [
    terms.call(fromJSON, callOnRow(toJSON)),
    ...(isRounded ? [] : [terms.call(parse, callOnRow(format, 1))]),
  ];
  return {
    name: "round trips",
    tables: [{ calls: trips, result: type, rows: cells.map((cell) => `${cell} = ${cell}`) }],
  };
}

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

function testsOfValueClass(declaration: ValueDeclaration, hasText: boolean): Test[] {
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

function testsOfTupleClass(declaration: TupleDeclaration, hasText: boolean): Test[] {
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

function testsOf(declaration: Declaration, hasText: boolean): Test[] {
  if (declaration.declares === "value") return testsOfValueClass(declaration, hasText);
  return declaration.declares === "tuple"
    ? testsOfTupleClass(declaration, hasText)
    : testsOfUncertainClass(declaration, hasText);
}

function tableOfLifted(member: UncertainMember): Table {
  const { lifted } = member;
  const rows = uncertainCasesOf(lifted).map(({ operands, result }) => {
    const pair = (index: number, raws: readonly Scalar[]): string =>
      raws.map((raw) => cellOf(lifted.operands[index]?.type ?? lifted.base.result, raw)).join("±");
    return rowOf(
      operands.map((raws, index) => pair(index, raws)),
      pair(operands.length, result),
      separatorOf(member),
    );
  });
  return tableOf(callOnRow(member), rows);
}

/** That a value less itself is exact, which only a class that tracks correlations can know. */
function testOfCancellation(type: CompositeType, members: readonly Member[], cell: string): Test[] {
  const minus = members.find(
    ({ name, parameters }) => name === "minus" && parameters.every((each) => each.type === type),
  );
  const subject = terms.local(subjectName, type);
  const change = terms.call(methodOf(type, "named", type, { name: "name", type: text }), subject, terms.text("x"));
  if (minus === undefined) return [];
  const trial = {
    term: "change",
    subject: terms.parameter(0, type),
    change,
    outcome: terms.call(minus, subject, subject),
  } as const;
  return [{ name: "cancellation", tables: [{ calls: [trial], result: minus.result, rows: [`${cell} = 0±0`] }] }];
}

function testsOfUncertainClass({ type, members, correlation }: CompositeDeclaration, hasText: boolean): Test[] {
  const lifted = members.filter(isLifted);
  const part = lifted[0]?.lifted.owner ?? scalarTypes.float64;
  const pairCell = (raws: readonly Scalar[]): string => raws.map((raw) => cellOf(part, raw)).join("±");
  const samples = uncertainSamplesOf(part).map(pairCell);
  const constants = (hasValue(part) ? heldConstantsOf(part) : []).flatMap(({ name, raw, rawUncertainty }) =>
    members
      .filter((each) => each.name === name)
      .map((each) => tableOf(terms.call(each), [pairCell([raw, rawUncertainty])])),
  );
  return [
    ...Array.from(
      groupBy(lifted, ({ name }) => name),
      ([name, overloads]) => ({ name, tables: overloads.map(tableOfLifted) }),
    ),
    ...(correlation ? testOfCancellation(type, members, itemAt(samples, 1)) : []),
    ...(constants.length > 0 ? [{ name: "constants", tables: constants }] : []),
    ...(hasText ? [roundTripsOf(type, samples, true)] : []),
  ];
}

function testsOfDynamicClass({ module }: Program, { type, members }: DynamicDeclaration, isPrecise: boolean): Test[] {
  const { equal, mixed, crossings, sums } = dynamicCasesOf(module, isPrecise);
  const plus = itemAt(
    members.filter(({ name }) => name === "plus"),
    0,
  );
  const crossing = (owner: MeasureClass, raw: Scalar, quantity: string): Table =>
    tableOf(callOnRow(toQuantityOf(owner, type)), [rowOf([cellOf(owner, raw)], textCell(quantity))]);
  const crossed = crossings.map(({ owner, raw, text }) => crossing(owner, raw, text));
  return [
    {
      name: "equality across units",
      tables: [
        tableOf(
          terms.parameter(0, type),
          equal.map(([a, b]) => rowOf([textCell(a)], textCell(b))),
        ),
      ],
    },
    {
      name: "sums",
      tables: [
        tableOf(
          callOnRow(plus),
          sums.map(([a, b, sum]) => rowOf([a, b].map(textCell), textCell(sum), " + ")),
        ),
      ],
    },
    {
      name: "mixed dimensions",
      tables: [
        tableOf(
          callOnRow(plus),
          mixed.map((texts) => rowOf(texts.map(textCell), failureCells.dimension, " + ")),
        ),
      ],
    },
    ...(crossed.length > 0 ? [{ name: "crossing over", tables: crossed }] : []),
    roundTripsOf(type, equal.flat().map(textCell), false),
  ];
}

const known = new WeakMap<Program, readonly TestSuite[]>();

/** The generated tests of each class, as tables. All targets share them. */
export function testSuitesOf(program: Program): readonly TestSuite[] {
  const { declarations, dynamic, precise, generator, hasText } = program;
  const suites =
    known.get(program) ??
    [
      ...declarations.map((each) => ({ type: each.type, tests: testsOf(each, hasText) })),
      ...(generator === undefined ? [] : [{ type: generator.type, tests: testsOfGenerator(generator) }]),
      ...[dynamic, precise].flatMap((each) =>
        each === undefined ? [] : { type: each.type, tests: testsOfDynamicClass(program, each, each === precise) },
      ),
    ].filter(({ tests }) => tests.length > 0);
  known.set(program, suites);
  return suites;
}
