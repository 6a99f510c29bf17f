import type { BaseOperation } from "../model/double-operations.ts";
import { symbolOfOperator } from "../model/messages.ts";
import type { Callee, Member } from "./program.ts";
import { isClassType, type Type } from "./types.ts";
import { isLifted } from "./uncertain-members.ts";

/** An operation as people write it, in no target's syntax. */
export interface Signature {
  /** `+`, `-`, `*`, `/`, `%`, `<` for all comparisons, or the name of a method or a function. */
  readonly name: string;
  /** Class names, `Duration`, `number` for any plain number, or `integer` for a whole one. */
  readonly operands: readonly string[];
  readonly result: string;
}

export interface Signatures {
  /** Between kinds. */
  readonly relations: readonly Signature[];
  readonly operators: readonly Signature[];
  /** The names of the other operations. */
  readonly functions: readonly string[];
}

function plainNameOf(type: Type): string {
  if (isClassType(type)) return type.name;
  return type.category === "duration" ? "Duration" : type.category === "float" ? "number" : type.category;
}

/** Overloads that differ only in the type of a plain number count as one. */
export function signaturesOf(callees: readonly Callee[], isRelation: (index: number) => boolean): Signatures {
  const relations = new Map<string, Signature>();
  const operators = new Map<string, Signature>();
  const functions = new Set<string>();
  for (const [index, { role, parameters, result, ...callee }] of callees.entries()) {
    const name = role === "operator" ? symbolOfOperator(callee.name) : callee.name;
    const operands = parameters.map(({ type }) => plainNameOf(type));
    const list = isRelation(index) ? relations : role === "operator" ? operators : undefined;
    const key = `${name} ${operands.map((operand) => (operand === "integer" ? "number" : operand))}`;
    if (list === undefined) functions.add(name);
    else if (!list.get(key)?.operands.includes("number")) {
      list.set(key, { name, operands, result: name === "<" ? "boolean" : plainNameOf(result) });
    }
  }
  return { relations: [...relations.values()], operators: [...operators.values()], functions: [...functions] };
}

/** Those of the members that compute something, or that a key of the config adds. */
export function signaturesOfMembers(members: readonly Member[]): Signatures {
  const operationOf = (member: Member): BaseOperation | undefined =>
    isLifted(member) ? member.lifted.base : member.operations?.[0];
  const listed = members.filter((member) => operationOf(member) ?? member.joint ?? member.step ?? member.key);
  const relations = listed.map(
    (member) => operationOf(member)?.relation !== undefined || member.joint?.isRelation === true,
  );
  const named = listed.map((member) =>
    member.owner.category === "array" ? { ...member, name: `Array.${member.name}` } : member,
  );
  return signaturesOf(named, (index) => relations[index] === true);
}
