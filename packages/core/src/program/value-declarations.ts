import { constantsOf } from "../model/constants.ts";
import { describeClass, describeSum } from "../model/descriptions.ts";
import { crossesOver } from "../model/dynamic-units.ts";
import { isInstant } from "../model/instants.ts";
import { type Constant, hasValue, type Module, type ValueClass } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { hasSum, sumPlanOf } from "../model/sums.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { isFixedPoint, rejectsNonFinite } from "../plan/storage.ts";
import { failureOf, giving, outOfRangeMember } from "./bodies.ts";
import { arrayByteMembersOf, byteMembersOf } from "./byte-members.ts";
import { crossingMembersOf } from "./dynamic-declaration.ts";
import { instantTextMembersOf } from "./instant-members.ts";
import { jointMembersOf } from "./joint-members.ts";
import { notationTableOf } from "./notation-tables.ts";
import { memberOf } from "./operation-members.ts";
import type { Formats, GeneratorDeclaration, Member, ValueDeclaration } from "./program.ts";
import { randomMembersOf } from "./random-members.ts";
import { inReadingOrder } from "./reading-order.ts";
import * as terms from "./terms.ts";
import { exactTextMember, textMembersOf, toStringMembersOf } from "./text-members.ts";
import { arrayTypeOf, type DynamicType, type Type } from "./types.ts";
import { hasUnit, unitMembersOf } from "./unit-members.ts";

export interface DeclarationContext extends Formats {
  readonly module: Module;
  readonly dynamic: DynamicType | undefined;
  readonly generator: GeneratorDeclaration | undefined;
  /** The classes that some message shows a value of. */
  readonly inMessages: ReadonlySet<Type>;
}

function constantMember(owner: ValueClass, constant: Constant): Member {
  return {
    owner,
    role: "constant",
    name: constant.name,
    parameters: [],
    result: owner,
    doc: constant.description,
    constant,
    body: () => giving(terms.wrap(owner, terms.number(constant.raw, owner.storage.type))),
  };
}

function rawMember(owner: ValueClass): Member {
  const { type } = owner.storage;
  return {
    owner,
    role: "factory",
    name: "raw",
    parameters: [{ name: "raw", type }],
    result: owner,
    doc: isFixedPoint(owner.storage) ? "That many steps." : "Wraps the float.",
    body: () => giving(terms.wrap(owner, terms.helper("validRaw", type, terms.parameter(0, type)))),
  };
}

function sumMember(owner: ValueClass): Member {
  return {
    owner,
    role: "sum",
    name: "sum",
    parameters: [{ name: "elements", type: { category: "elements", element: owner } }],
    result: owner,
    doc: describeSum(owner),
    body: () => ({ body: "sum", owner, plan: sumPlanOf(owner), failure: failureOf(owner, terms.text("the sum")) }),
  };
}

function fieldOf(owner: ValueClass): ValueDeclaration["field"] {
  if (!hasValue(owner)) return { name: "raw", type: owner.storage.type, doc: "The number of steps." };
  const doc = `The ${owner.category === "point" ? "distance from `ORIGIN`" : "amount"} in ${owner.oneUnit.plural}.`;
  return { name: "value", type: owner.number ?? owner.storage.type, doc };
}

export function declareValueClass(owner: ValueClass, context: DeclarationContext): ValueDeclaration {
  const { module, dynamic, generator, hasText, hasBytes, inMessages } = context;
  const measure = owner.category === "number" ? undefined : owner;
  const operations = operationsOf(owner);
  const docs = textDescriptions[owner.category === "number" || owner.category === "point" ? owner.category : "measure"];
  const exactText = measure && exactTextMember(measure);
  return {
    declares: "value",
    type: owner,
    doc: describeClass(owner),
    field: fieldOf(owner),
    members: inReadingOrder([
      ...constantsOf(owner).map((constant) => constantMember(owner, constant)),
      rawMember(owner),
      ...operations.filter(({ unit }) => unit === undefined).map(memberOf),
      ...jointMembersOf(module, owner),
      ...(generator ? randomMembersOf(owner, generator) : []),
      ...(hasSum(owner) ? [sumMember(owner)] : []),
      ...(measure ? unitMembersOf(measure, operations.filter(hasUnit)) : []),
      ...(dynamic && crossesOver(owner) ? crossingMembersOf(module, dynamic, owner) : []),
      ...(isInstant(owner)
        ? instantTextMembersOf(owner, hasText)
        : [...toStringMembersOf(owner), ...(hasText ? textMembersOf(owner, measure, ["value"], docs) : [])]),
      ...(hasBytes ? byteMembersOf(owner) : []),
      ...(exactText && inMessages.has(owner) ? [exactText] : []),
      ...(rejectsNonFinite(owner.storage) ? [outOfRangeMember(owner)] : []),
    ]),
    arrayMembers: hasBytes ? arrayByteMembersOf(arrayTypeOf(owner)) : [],
    exactText,
    notation: notationTableOf(owner, hasText),
  };
}
