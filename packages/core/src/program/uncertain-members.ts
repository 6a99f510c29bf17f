import { type BaseOperation, isOfClass } from "../model/double-operations.ts";
import { describeUncertainCallParts } from "../model/messages.ts";
import type { ValueType } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { type Lift, uncertaintyTypeOf } from "../model/uncertain-operations.ts";
import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asJointPlan } from "../plan/joint-plan.ts";
import { powerOfDouble } from "../plan/powers.ts";
import { standardNormal } from "../plan/propagation.ts";
import { failureOf, giving, shown } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import { calleeOf, callWidened, hasWiderTwin, roleOf } from "./operation-members.ts";
import type { Body, Callee, Member } from "./program.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { type CompositeType, isValueClass, plainTypes } from "./types.ts";

// The arithmetic of an uncertain class.

const { int32, float32, float64 } = scalarTypes;

/** A member that carries an operation over to uncertain operands. */
export interface UncertainMember extends Member {
  readonly lifted: Lift;
}

export const isLifted = (member: Member): member is UncertainMember => "lifted" in member;

const operators = { plus: "add", minus: "subtract", times: "multiply", div: "divide" } as const;

function valueTermOf(base: BaseOperation, values: readonly Term[]): Term {
  const { name } = base;
  if (isOfClass(base)) return terms.call(calleeOf(base), ...values);
  const [first, second] = [itemAt(values, 0), values[1]];
  if (name === "pow") return terms.routineCall(powerOfDouble, values);
  if (second !== undefined) return terms.binary(first, operators[name as keyof typeof operators], second);
  return name === "unaryMinus" ? terms.negate(first) : terms.helper(name, float64, first);
}

function bodyOf({ base, inputs, plan, slopes }: Lift, given: readonly Term[], result: CompositeType): Body {
  const partOf = (operand: Term, part: number): Term =>
    operand.type.category === "composite" ? terms.field(operand, part) : operand;
  const values = given.map((operand) => partOf(operand, 0));
  const [value, uncertaintyType] = [valueTermOf(base, values), uncertaintyTypeOf(base.result)];
  const failure = (suspect: Term | undefined): Term =>
    failureOf(uncertaintyType, terms.message(describeUncertainCallParts(base, given.map(shown))), suspect);
  if (slopes !== undefined) {
    const { spread: type } = plainTypes;
    const spreads = given.flatMap((of): Term[] =>
      of.type.category === "composite" ? [{ term: "field", type, of, name: "spread" }] : [],
    );
    const spreadOf = (raws: readonly Term[]): Term =>
      terms.helper("spreadOf", type, ...raws.flatMap((slope, index) => [slope, itemAt(spreads, index)]));
    return {
      body: "plan",
      plan: slopes,
      inputs: values,
      result: (raws) => terms.construct(result, value, spreadOf(raws)),
      failure,
    };
  }
  const parts = inputs.map(({ operand, part }) => partOf(itemAt(given, operand), part === "value" ? 0 : 1));
  if (plan === undefined) return giving(terms.construct(result, value, ...parts));
  return {
    body: "plan",
    plan: asJointPlan(plan),
    inputs: parts,
    result: (raws) => terms.construct(result, value, terms.wrap(uncertaintyType, itemAt(raws, 0))),
    failure,
  };
}

/** A plain double may be written as a whole number, which a language with narrow types does not widen by itself. */
function wholeTwinOf(callee: Callee): Member {
  const parameters = callee.parameters.map((each) => (each.type === float64 ? { ...each, type: int32 } : each));
  const call = callWidened(callee, terms.parametersOf(parameters));
  return { ...callee, parameters, hasWiderTwin: true, shortcut: { via: "widening", call }, body: () => giving(call) };
}

export function liftedMembersOf(
  owner: CompositeType,
  lifted: Lift,
  typeNamed: (name: string) => CompositeType,
): Member[] {
  const { base } = lifted;
  const parameters = lifted.operands.map(({ name, type, uncertainName }) => ({
    name,
    type: uncertainName === undefined ? type : typeNamed(uncertainName),
  }));
  const result = typeNamed(lifted.resultName);
  const callee: Callee = {
    owner,
    role: roleOf(base),
    name: base.name,
    parameters,
    result,
    hasWiderTwin: hasWiderTwin(base),
  };
  const given = terms.parametersOf(parameters);
  const inDoubles = parameters.map((each) => (each.type === float32 ? { ...each, type: float64 } : each));
  const member: UncertainMember = {
    ...callee,
    lifted,
    shortcut: parameters.some(({ type }) => type === float32)
      ? { via: "widening", call: callWidened({ ...callee, parameters: inDoubles }, given) }
      : undefined,
    body: () => bodyOf(lifted, given, result),
  };
  const takesPlain = base.owner === float64 && parameters.some(({ type }) => type === float64);
  return takesPlain ? [member, wholeTwinOf(callee)] : [member];
}

/** An operator on the fields, which are instances of a class or plain doubles. */
function apply(left: Term, name: keyof typeof operators, right: Term): Term {
  if (!isValueClass(left.type)) return terms.binary(left, operators[name], terms.widen(right, float64));
  const found = operationsOf(left.type).find(
    (each) => each.name === name && each.operands[0]?.type === left.type && each.operands[1]?.type === right.type,
  );
  if (found === undefined) throw new Error(`${left.type.name} has no such ${name}`);
  return terms.call(calleeOf(found), left, right);
}

export function statisticsOf(owner: CompositeType, part: ValueType, isSigned: boolean): Member[] {
  const self = terms.parameter(0, owner);
  const [value, uncertainty] = [terms.field(self, 0), terms.field(self, 1)];
  const expanded = (k: Callee["parameters"][number]): Member => ({
    ...methodOf(owner, "expandedUncertainty", uncertainty.type, k),
    body: () => giving(apply(uncertainty, "times", terms.parameter(1, k.type))),
  });
  const draw = terms.helper("nextDouble", float64, terms.parameter(1, plainTypes.random));
  const deviate = terms.local("deviate", float64);
  const sample = (): Body => {
    const below = (): terms.Statement => ({
      statement: "if",
      condition: terms.binary(deviate, "less", terms.double(0)),
      statements: [terms.returning(apply(value, "minus", apply(uncertainty, "times", terms.negate(deviate))))],
    });
    const statements: terms.Statement[] = [
      { statement: "define", name: "deviate", value: terms.routineCall(standardNormal, [draw, draw]) },
      ...(isSigned ? [] : [below()]),
      terms.returning(apply(value, "plus", apply(uncertainty, "times", deviate))),
    ];
    return { body: "statements", statements };
  };
  const relative: Member = {
    ...methodOf(owner, "relativeUncertainty", float64),
    role: "property",
    doc: textDescriptions.relativeUncertainty,
    body: () => giving(terms.helper("abs", float64, apply(uncertainty, "div", value))),
  };
  return [
    ...(part.category === "point" ? [] : [relative]),
    { ...expanded({ name: "k", type: float64, fallback: terms.double(2) }), doc: textDescriptions.expandedUncertainty },
    { ...expanded({ name: "k", type: int32 }), hasWiderTwin: true },
    {
      ...methodOf(owner, "sample", part, { name: "random", type: plainTypes.random }),
      doc: textDescriptions.sample,
      body: sample,
    },
  ];
}
