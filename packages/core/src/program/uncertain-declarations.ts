import { describeUncertainCallParts } from "../model/messages.ts";
import type { Module, ValueType } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { describeUncertainClass, textDescriptions } from "../model/text-descriptions.ts";
import {
  type UncertainOperation,
  type UncertainQuantity,
  uncertainClassesWithOperations,
  uncertainDoubleName,
} from "../model/uncertain-operations.ts";
import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asJointPlan } from "../plan/joint-plan.ts";
import { standardNormal } from "../plan/propagation.ts";
import { failureOf, giving, shown } from "./bodies.ts";
import { byteMembersOf } from "./byte-members.ts";
import { plainNotationTable } from "./notation-tables.ts";
import { calleeOf, callWidened } from "./operation-members.ts";
import type { Body, Callee, CompositeDeclaration, Formats, Member } from "./program.ts";
import { inReadingOrder } from "./reading-order.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { exactTextMember, methodOf, textMembersOf, uncertainToStringMembersOf } from "./text-members.ts";
import { type CompositeType, isValueClass, plainTypes } from "./types.ts";

const { int32, float32, float64 } = scalarTypes;

export const uncertainJsonKeys: readonly string[] = ["value", "uncertainty"];

/** A member that carries an operation over to uncertain operands. */
export interface UncertainMember extends Member {
  readonly lifted: UncertainOperation;
}

export const isLifted = (member: Member): member is UncertainMember => "lifted" in member;

type TypeFinder = (name: string) => CompositeType;

function compositeOf(name: string, type: ValueType): CompositeType {
  return { category: "composite", name, fields: ["value", "standardUncertainty"].map((name) => ({ name, type })) };
}

function bodyOf({ base, inputs, plan }: UncertainOperation, given: readonly Term[], result: CompositeType): Body {
  const partOf = (operand: Term, part: number): Term =>
    operand.type.category === "composite" ? terms.field(operand, part) : operand;
  const value = terms.call(calleeOf(base), ...given.map((operand) => partOf(operand, 0)));
  const parts = inputs.map(({ operand, part }) => partOf(itemAt(given, operand), part === "value" ? 0 : 1));
  if (plan === undefined) return giving(terms.construct(result, value, ...parts));
  return {
    body: "plan",
    plan: asJointPlan(plan),
    inputs: parts,
    result: (raws) => terms.construct(result, value, terms.wrap(base.result, itemAt(raws, 0))),
    failure: (suspect) =>
      failureOf(base.result, terms.message(describeUncertainCallParts(base, given.map(shown))), suspect),
  };
}

function liftedMember(owner: CompositeType, lifted: UncertainOperation, typeNamed: TypeFinder): UncertainMember {
  const parameters = lifted.operands.map(({ name, type, uncertainName }) => ({
    name,
    type: uncertainName === undefined ? type : typeNamed(uncertainName),
  }));
  const result = typeNamed(lifted.resultName);
  const callee: Callee = { ...calleeOf(lifted.base), owner, parameters, result };
  const given = terms.parametersOf(parameters);
  const inDoubles = parameters.map((each) => (each.type === float32 ? { ...each, type: float64 } : each));
  return {
    ...callee,
    lifted,
    shortcut: parameters.some(({ type }) => type === float32)
      ? { via: "widening", call: callWidened({ ...callee, parameters: inDoubles }, given) }
      : undefined,
    body: () => bodyOf(lifted, given, result),
  };
}

const operators = { plus: "add", minus: "subtract", times: "multiply", div: "divide" } as const;

/** An operator on the fields, which are instances of a class or plain doubles. */
function apply(left: Term, name: keyof typeof operators, right: Term): Term {
  if (!isValueClass(left.type)) return terms.binary(left, operators[name], terms.widen(right, float64));
  const found = operationsOf(left.type).find(
    (each) => each.name === name && each.operands[0]?.type === left.type && each.operands[1]?.type === right.type,
  );
  if (found === undefined) throw new Error(`${left.type.name} has no such ${name}`);
  return terms.call(calleeOf(found), left, right);
}

function statisticsOf(owner: CompositeType, part: ValueType, isSigned: boolean): Member[] {
  const self = terms.parameter(0, owner);
  const [value, uncertainty] = [terms.field(self, 0), terms.field(self, 1)];
  const expanded = (k: Callee["parameters"][number]): Member => ({
    ...methodOf(owner, "expandedUncertainty", part, k),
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
  return [
    {
      ...methodOf(owner, "relativeUncertainty", float64),
      role: "property",
      doc: textDescriptions.relativeUncertainty,
      body: () => giving(terms.helper("abs", float64, apply(uncertainty, "div", value))),
    },
    { ...expanded({ name: "k", type: float64, fallback: terms.double(2) }), doc: textDescriptions.expandedUncertainty },
    { ...expanded({ name: "k", type: int32 }), hasWiderTwin: true },
    {
      ...methodOf(owner, "sample", part, { name: "random", type: plainTypes.random }),
      doc: textDescriptions.sample,
      body: sample,
    },
  ];
}

function refusalOfNegatives(type: CompositeType, part: ValueType): CompositeDeclaration["refusal"] {
  const given = terms.parameter(1, part);
  const raw = terms.rawOf(given);
  const text: Term = { term: "notation", type: plainTypes.text, owner: type, method: "partToText", operands: [given] };
  return {
    when: terms.binary(raw, "less", terms.number(0, raw.type)),
    message: terms.message(["A standard uncertainty cannot be negative, as ", text, " is"]),
  };
}

/** Without a `measure`, the class of uncertain plain numbers. */
function declare(
  type: CompositeType,
  measure: UncertainQuantity | undefined,
  operations: readonly Member[],
  { hasText, hasBytes }: Formats,
): CompositeDeclaration {
  const part = measure ?? float64;
  const scalar = measure?.storage.type ?? float64;
  const isSigned = scalar.category === "float" || scalar.signed;
  const exactText = exactTextMember(type);
  return {
    declares: "composite",
    type,
    doc: describeUncertainClass(measure),
    members: inReadingOrder([
      ...operations,
      ...statisticsOf(type, part, isSigned),
      ...uncertainToStringMembersOf(type, measure),
      ...(hasText ? textMembersOf(type, measure, uncertainJsonKeys, textDescriptions.uncertain) : []),
      ...(hasBytes ? byteMembersOf(type) : []),
      ...(measure === undefined ? [] : [exactText]),
    ]),
    refusal: isSigned ? refusalOfNegatives(type, part) : undefined,
    exactText,
    notation: {
      runtimeClass: hasText ? "UncertainNotation" : "UncertainWriter",
      through: measure ?? plainNotationTable(hasText),
    },
  };
}

export function declareUncertainClasses(module: Module, formats: Formats): CompositeDeclaration[] {
  const classes = uncertainClassesWithOperations(module);
  if (classes.length === 0) return [];
  const plain = compositeOf(uncertainDoubleName, float64);
  const types = new Map(classes.map(({ name, owner }) => [name, compositeOf(name, owner)]));
  const typeNamed: TypeFinder = (name) => types.get(name) ?? plain;
  const declarations = classes.map(({ name, owner, operations }) => {
    const members = operations.map((each) => liftedMember(typeNamed(name), each, typeNamed));
    return declare(typeNamed(name), owner, members, formats);
  });
  return [...declarations, declare(plain, undefined, [], formats)];
}
