import type { Module, ValueClass } from "@fixity/core";
import { type CompositeDeclaration, programOf, type TupleClass } from "@fixity/core/emit";
import { crossesOver, isInstant, isLifted, seededRandom, uncertainMeasuresOf } from "@fixity/core/internal";
import type { Answer } from "../answers.ts";
import { defaultFeatures, type Feature, textFeatures } from "../features.ts";
import { workedCasesOf } from "../samples/samples.ts";
import { byteCases } from "./byte-cases.ts";
import { type Case, featuresOfCase, type Term, termOf } from "./call.ts";
import { complexTextCases } from "./complex-cases.ts";
import { constantCases, crossingCases, unitTableCases } from "./dynamic-cases.ts";
import { instantCases } from "./instant-cases.ts";
import { preciseCases } from "./precise-cases.ts";
import { drawCases, generatorCases } from "./random-cases.ts";
import { Subject } from "./subject.ts";
import { formatCases, jsonCases, parseCases } from "./text-cases.ts";
import { tupleArrayCases, tupleTextCases, tupleValueCases } from "./tuple-cases.ts";
import { propagationCases, statisticsCases, uncertainTextCases } from "./uncertain-cases.ts";
import { arrayCases, equalityCases } from "./value-cases.ts";

/** A group of calls on one part of the API. */
export interface CallCheck {
  readonly subject: "call";
  /** Such as `Mass.parse`. */
  readonly id: string;
}

export interface CallVector {
  readonly check: CallCheck;
  readonly call: Term;
  /** All that a target needs to run it. */
  readonly features: readonly Feature[];
  readonly expected: Answer;
}

/** The feature without which a group has no case, the group's name, and its cases. */
type Group = readonly [feature: Feature, id: string, casesOf: (subject: Subject) => readonly Case[]];

function* groupsOfValueClass(owner: ValueClass, dynamic: string | undefined): Iterable<Group> {
  yield ["equals", `${owner.name}.equals`, (subject) => equalityCases(subject, owner)];
  yield ["arrays", `${owner.name}.Array`, (subject) => arrayCases(subject, owner)];
  yield ["parse", `${owner.name}.parse`, (subject) => parseCases(subject, owner)];
  if (isInstant(owner)) yield ["parse", `${owner.name} in ISO 8601`, (subject) => instantCases(subject, owner)];
  yield ["format", `${owner.name}.format`, (subject) => formatCases(subject, owner)];
  yield ["json", `${owner.name} in JSON`, (subject) => jsonCases(subject, owner)];
  if (dynamic !== undefined && crossesOver(owner)) {
    yield ["dynamic", `${owner.name} as a ${dynamic}`, (subject) => crossingCases(subject, dynamic, owner)];
  }
}

function* groupsOfUncertainClass({ type: { name }, members }: CompositeDeclaration, module: Module): Iterable<Group> {
  const lifted = members.filter(isLifted);
  // A narrower plain number gives what its 64-bit form does, and a target need not offer it.
  for (const { lifted: operation } of lifted.filter(({ hasWiderTwin }) => !hasWiderTwin)) {
    const types = operation.operands.map(({ type, uncertainName }) => uncertainName ?? type.name);
    const id = `${name}.${operation.base.name}(${types.join(", ")})`;
    yield ["uncertainty", id, (subject) => propagationCases(subject, name, operation)];
  }
  // The class of uncertain plain numbers has no class that it is based on.
  const owner = uncertainMeasuresOf(module).find(({ uncertain }) => uncertain.name === name);
  if (owner !== undefined) yield ["uncertainty", `${name}'s statistics`, (subject) => statisticsCases(subject, owner)];
  yield ["uncertainty", `${name} as text`, (subject) => uncertainTextCases(subject, name, owner)];
}

function* groupsOfTuple(owner: TupleClass): Iterable<Group> {
  yield ["tuples", `${owner.name}'s components`, (subject) => tupleValueCases(subject, owner)];
  yield ["tuples", `${owner.name}.Array`, (subject) => tupleArrayCases(subject, owner)];
  yield [
    "tuples",
    `${owner.name} as text`,
    (subject) => (owner.nature === "complex" ? complexTextCases : tupleTextCases)(subject, owner),
  ];
}

function* groupsOf(module: Module): Iterable<Group> {
  const dynamic = module.dynamic?.name;
  for (const declaration of programOf(module).declarations) {
    const { type, members } = declaration;
    if (declaration.declares === "value") yield* groupsOfValueClass(declaration.type, dynamic);
    else if (declaration.declares === "tuple") yield* groupsOfTuple(declaration.type);
    else yield* groupsOfUncertainClass(declaration, module);
    if (module.binary) yield ["binary", `${type.name} in bytes`, (subject) => byteCases(subject, type)];
    if (declaration.declares !== "composite" && members.some(({ key }) => key === "random")) {
      yield ["random", `${type.name}.random`, (subject) => drawCases(subject, declaration.type)];
    }
  }
  if (dynamic !== undefined) yield ["dynamic", `${dynamic}'s units`, (subject) => unitTableCases(subject, dynamic)];
  if (dynamic !== undefined) yield ["dynamic", `${dynamic}'s constants`, (subject) => constantCases(subject, dynamic)];
  const precise = module.precise?.name;
  if (precise !== undefined)
    yield ["precise", precise, (subject) => preciseCases(subject, subject.classNamed(precise, "precise"))];
  if (module.random !== undefined) yield ["random", module.random.name, generatorCases];
}

function vectorOf(check: CallCheck, each: Case): CallVector {
  const [chain, expected] = each;
  const isText = expected === null || typeof expected === "boolean";
  const answer = isText ? { value: `${expected}` } : typeof expected === "object" ? expected : { value: expected };
  return { check, call: termOf(chain), features: featuresOfCase(each), expected: answer };
}

/** A driver that names no other features gets no call, not even one that needs only `toString` or `tuples`. */
const featuresWithoutCalls: readonly Feature[] = [...defaultFeatures, "tuples", "messages"];

/** The calls that need only the `named` features: those that follow from the model, and a sample's worked cases. */
export function callVectorsOf(module: Module, named: readonly Feature[], seed: string, count: number): CallVector[] {
  if (named.every((feature) => featuresWithoutCalls.includes(feature))) return [];
  const offered = module.text === false ? named.filter((feature) => !textFeatures.includes(feature)) : named;
  const derived = [...groupsOf(module)]
    .filter(([feature]) => offered.includes(feature))
    .map(([, id, casesOf]) => {
      const subject = new Subject(module, seededRandom(`${seed} ${module.name} ${id}`), count);
      return [id, casesOf(subject)] as const;
    });
  return [...derived, ...Object.entries(workedCasesOf(module))]
    .flatMap(([id, cases]) => {
      const check: CallCheck = { subject: "call", id };
      return cases.map((each) => vectorOf(check, each));
    })
    .filter(({ features }) => features.every((feature) => offered.includes(feature)));
}
