import { evaluateStep, operandsOfStep } from "../../model/array-steps.ts";
import {
  evaluateJoint,
  isTuple,
  type JointOperation,
  type JointType,
  partsOf,
  splitByOperand,
  type TupleOutcome,
} from "../../model/joint-operation.ts";
import { isClass, type TupleClass, type ValueType } from "../../model/model.ts";
import { isRefused } from "../../model/outcomes.ts";
import { suffixOf, textOf } from "../../model/text-forms.ts";
import { groupBy, itemAt } from "../../numeric/lists.ts";
import type { Scalar } from "../../numeric/scalar-types.ts";
import type { Member, TupleDeclaration } from "../program.ts";
import type { Term } from "../terms.ts";
import * as terms from "../terms.ts";
import { tupleConstantOf } from "../tuple-declarations.ts";
import { arrayTypeOf } from "../types.ts";
import { randomOperand } from "./cases.ts";
import { cellOf, failureCells, rawOfAmount, rowOf, separatorOf, textCell } from "./cells.ts";
import { extremesOf, seededRandom } from "./samples.ts";
import { callOnRow, subjectName, type Table, type Test } from "./suite.ts";

/** A tuple is `(1;2)`. */
export function jointCellOf(type: JointType, raws: readonly Scalar[]): string {
  const cells = partsOf(type).map((part, index) => cellOf(part, itemAt(raws, index)));
  return isTuple(type) ? `(${cells.join(";")})` : itemAt(cells, 0);
}

interface Computation extends Pick<JointOperation, "id" | "operands" | "result" | "precondition" | "givesTruth"> {
  evaluate(raws: readonly Scalar[]): TupleOutcome;
}

/** For the parts in turn. They start with a right triangle, whose length a reader knows. */
const roundAmounts = [3, 4, 12, 2, 1, -2, 5, 1, 0.5];

function roundRaw(type: ValueType, position: number): Scalar | undefined {
  return rawOfAmount(type, type.category === "angle" ? 90 : itemAt(roundAmounts, position % roundAmounts.length));
}

/** A round case if the types hold one, two random ones that give a result, and one at the end of the range. */
function rowsOf(computation: Computation, separator: string): string[] {
  const { id, operands, result, givesTruth } = computation;
  const types = operands.flatMap(({ type }) => partsOf(type));
  const random = seededRandom(id);
  const rows: string[] = [];
  const add = (raws: readonly Scalar[], mayFail: boolean): void => {
    if (raws.length < types.length || isRefused(computation, raws)) return;
    const outcome = computation.evaluate(raws);
    const isDull = "failure" in outcome || outcome.value.some((raw) => !Number.isFinite(Number(raw)));
    if (isDull && !mayFail) return;
    const given = splitByOperand(computation, raws).map((parts, index) =>
      jointCellOf(itemAt(operands, index).type, parts),
    );
    const cell =
      "failure" in outcome
        ? failureCells[outcome.failure]
        : givesTruth
          ? `${outcome.value[0] === 1n}`
          : jointCellOf(result, outcome.value);
    rows.push(rowOf(given, cell, separator));
  };
  add(
    types.flatMap((type, position) => roundRaw(type, position) ?? []),
    false,
  );
  for (let attempt = 0; attempt < 40 && rows.length < 3; attempt++)
    add(
      types.map((type) => randomOperand(type, random)),
      false,
    );
  // A plain number stays one that every target can pass.
  add(
    types.map((type) => (isClass(type) ? extremesOf(type).highest : (rawOfAmount(type, 2) ?? 0n))),
    true,
  );
  return rows;
}

const byName = (members: readonly Member[], tableOf: (member: Member) => Table[]): Test[] =>
  Array.from(
    groupBy(members, ({ name }) => name),
    ([name, overloads]) => ({ name, tables: overloads.flatMap(tableOf) }),
  ).filter(({ tables }) => tables.length > 0);

export function testsOfJointMembers(members: readonly Member[]): Test[] {
  return byName(members, (member) => {
    const { joint, result } = member;
    if (joint === undefined) return [];
    const rows = rowsOf({ ...joint, evaluate: (raws) => evaluateJoint(joint, raws) }, separatorOf(member));
    return [{ calls: [callOnRow(member)], result, rows }];
  });
}

export const singletonOf = (element: Term, type: Parameters<typeof arrayTypeOf>[0]): Term =>
  terms.helper("singleton", arrayTypeOf(type), element);

function testsOfSteps({ type: owner, arrayMembers }: TupleDeclaration): Test[] {
  const subject = terms.local(subjectName, arrayTypeOf(owner));
  const outcome = terms.call(
    itemAt(
      arrayMembers.filter(({ name }) => name === "get"),
      0,
    ),
    subject,
    terms.count(0),
  );
  return byName(arrayMembers, (member) => {
    const { step } = member;
    if (step === undefined) return [];
    const operands = operandsOfStep(step);
    const [element, ...rest] = terms.parametersOf(operands);
    const given = rest.map((each) =>
      step.reach === "pairwise" && isTuple(each.type) ? singletonOf(each, each.type) : each,
    );
    const change = terms.call(member, subject, ...(step.reach === "one" ? [terms.count(0)] : []), ...given);
    const rows = rowsOf({ id: step.id, operands, result: owner, evaluate: (raws) => evaluateStep(step, raws) }, ", ");
    return element
      ? [{ calls: [{ term: "change", subject: singletonOf(element, owner), change, outcome }], result: owner, rows }]
      : [];
  });
}

/** A few values, as the raw values of their components. */
export function sampleTuplesOf({ name, component, fields }: TupleClass): Scalar[][] {
  const random = seededRandom(name);
  const { lowest, highest } = extremesOf(component);
  const drawn = (): Scalar[] => fields.map(() => randomOperand(component, random));
  return [drawn(), fields.map((_, axis) => (axis % 2 === 0 ? lowest : highest)), drawn()];
}

export function testsOfTuple(declaration: TupleDeclaration): Test[] {
  const { type, members } = declaration;
  const named = (wanted: string): Member =>
    itemAt(
      members.filter(({ name }) => name === wanted),
      0,
    );
  const [constant, raws] = tupleConstantOf(type);
  const toText = named("toString");
  const { component } = type;
  const texts =
    component.category === "quantity" && type.nature === "complex"
      ? [rowOf([jointCellOf(type, raws)], textCell(`(0 + 0j)${suffixOf(component.displayUnit)}`))]
      : sampleTuplesOf(type).map((each) =>
          rowOf([jointCellOf(type, each)], textCell(`(${each.map((raw) => textOf(component, raw)).join(", ")})`)),
        );
  return [
    ...testsOfJointMembers(members),
    ...testsOfSteps(declaration),
    {
      name: "constants",
      tables: [{ calls: [terms.call(named(constant))], result: type, rows: [jointCellOf(type, raws)] }],
    },
    {
      name: "text",
      tables: [{ calls: [terms.call(toText, terms.parameter(0, type))], result: toText.result, rows: texts }],
    },
  ];
}
