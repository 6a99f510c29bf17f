import { alongAxis, isTuple, type JointOperation, type JointType, partsOf } from "../model/joint-operation.ts";
import { describeCallParts } from "../model/messages.ts";
import type { Module } from "../model/model.ts";
import { tupleOperationsOf } from "../model/tuple-operations.ts";
import { itemAt } from "../numeric/lists.ts";
import { failureOf, giving, refusalOf, shown } from "./bodies.ts";
import { calleeOf, hasWiderTwin } from "./operation-members.ts";
import type { Body, Callee, Member } from "./program.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { plainTypes } from "./types.ts";

/** The components of a tuple, or a scalar by itself. */
export const componentsOf = (value: Term): Term[] =>
  value.type.category === "composite" ? value.type.fields.map((_, axis) => terms.field(value, axis)) : [value];

/** Turns what a joint plan gives into the type. */
export function wrapAll(type: JointType, raws: readonly Term[]): Term {
  if (!isTuple(type)) return terms.wrap(type, itemAt(raws, 0));
  return terms.construct(type, ...raws.map((raw) => terms.wrap(type.component, raw)));
}

function jointCalleeOf({ owner, form, name, operands, result, givesTruth, work }: JointOperation): Callee {
  return {
    owner,
    role: form,
    name,
    parameters: operands,
    result: givesTruth ? plainTypes.flag : result,
    hasWiderTwin: typeof work !== "function" && hasWiderTwin(work),
  };
}

function bodyOf(operation: JointOperation): Body {
  const { operands, result, work, precondition, givesTruth } = operation;
  const given = terms.parametersOf(operands);
  const parts = given.map(componentsOf);
  if (typeof work !== "function") {
    if (!isTuple(result)) throw new Error(`${operation.id} gives no components`);
    const components = result.fields.map((_, axis) => terms.call(calleeOf(work), ...alongAxis(parts, axis)));
    return giving(terms.construct(result, ...components));
  }
  const computed = describeCallParts(operation, given.map(shown));
  return {
    body: "plan",
    plan: work(),
    inputs: parts.flat(),
    refusal: refusalOf(precondition, computed),
    givesTruth,
    result: (raws) => wrapAll(result, raws),
    failure: (suspect) => failureOf(itemAt(partsOf(result), 0), terms.message(computed), suspect),
  };
}

function memberOf(joint: JointOperation): Member {
  const { swapped, operands, description } = joint;
  const call = swapped && terms.call(jointCalleeOf(swapped), ...terms.parametersOf(operands).toReversed());
  return {
    ...jointCalleeOf(joint),
    doc: description,
    joint,
    shortcut: call && { via: "swapping", call },
    body: () => (call ? giving(call) : bodyOf(joint)),
  };
}

export function jointMembersOf(module: Module, owner: JointType): Member[] {
  return tupleOperationsOf(module)
    .operations.filter((each) => each.owner === owner)
    .map(memberOf);
}
