import { heldConstantsOf } from "../../model/listed-constants.ts";
import { hasValue } from "../../model/model.ts";
import { groupBy, itemAt } from "../../numeric/lists.ts";
import { type Scalar, scalarTypes } from "../../numeric/scalar-types.ts";
import { methodOf } from "../callees.ts";
import type { CompositeDeclaration, Member } from "../program.ts";
import * as terms from "../terms.ts";
import { type CompositeType, plainTypes } from "../types.ts";
import { isLifted, type UncertainMember } from "../uncertain-members.ts";
import { cellOf, rowOf, separatorOf } from "./cells.ts";
import { uncertainCasesOf, uncertainSamplesOf } from "./feature-cases.ts";
import { roundTripsOf } from "./round-trips.ts";
import { callOnRow, subjectName, type Table, type Test, tableOf } from "./suite.ts";

const { text } = plainTypes;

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

export function testsOfUncertainClass({ type, members, correlation }: CompositeDeclaration, hasText: boolean): Test[] {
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
