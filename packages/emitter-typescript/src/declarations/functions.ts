import { atom, block, call, code, isValueClass, itemAt, type Lines, type Member, type Piece } from "@fixity/core/emit";
import type { FileOwner, Scope } from "../scope.ts";
import { primitiveName, rawTypeName, typeName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { returning } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { placementOf, primitiveOf, type Variant } from "../variants.ts";
import { docOf } from "./docs.ts";
import { KernelList } from "./kernels.ts";
import { bodyOf, declareParameter, isBulkStep, isHot } from "./members.ts";
import { checkOfRaw } from "./operand-checks.ts";

// The members of a class in the primitives style, as plain functions.

export function exported(name: string, parameters: readonly Piece[], result: Piece, body: Lines): Lines {
  return block(code`${call(`export function ${name}`, ...parameters)}: ${result}`, body);
}

function declareConstant(speller: Speller, { name, member }: Variant<Member>): Lines {
  const body = member.body();
  const [only] = body.body === "statements" ? body.statements : [];
  if (only?.statement !== "return") throw new Error(`The constant ${name} must be one expression`);
  return code`export const ${name}: ${typeName(speller.scope, member.result)} = ${speller.spell(only.value)};`;
}

function declareFunction(scope: Scope, owner: FileOwner, variant: Variant<Member>, kernels: KernelList): Lines {
  const { name, member, takesWholeNumber } = variant;
  // A doc comment says "this" for the operand that is a method's own.
  const hasSelf = placementOf(member) === "instance" && member.role !== "function";
  const names = member.parameters.map((each, index) => (index === 0 && hasSelf ? "self" : each.name));
  const operands = names.map((each) => atom(each));
  const read = new Set<number>();
  const speller = spellerFor(scope, {
    takesWholeNumber,
    isHot: isHot(member),
    kernels: isBulkStep(member) ? kernels : undefined,
    parameterOf({ index, type }) {
      read.add(index);
      if (type.category !== "elements") return itemAt(operands, index);
      return code`${itemAt(names, index)} as Iterable<${rawTypeName(scope, type.element.storage.type)}>`;
    },
  });
  if (member.role === "constant") return declareConstant(speller, variant);
  if (name === "raw" && isValueClass(owner)) {
    const { guard, valid } = checkOfRaw(scope, owner);
    const parameter = `raw: ${primitiveName(owner.storage.type)}`;
    return exported(name, [parameter], owner.name, [guard, returning(speller.wrap(owner, valid))]);
  }
  const body = bodyOf(speller, variant, operands, `${owner.name}.${name}`);
  const parameters = member.parameters.map((each, index) => {
    const type = primitiveOf(each.type, variant) ?? typeName(scope, each.type);
    // Any amount of a tiny enough unit rounds to zero.
    const unread = isValueClass(each.type) && !read.has(index) ? "_" : "";
    return declareParameter(speller, unread + itemAt(names, index), type, each);
  });
  return exported(name, parameters, typeName(scope, member.result), body);
}

export function declareFunctions(scope: Scope, owner: FileOwner, part: "public" | "ofArray" | "internal"): Lines[] {
  const partOf = (member: Member): typeof part =>
    member.isInternal ? "internal" : member.owner.category === "array" ? "ofArray" : "public";
  const kernels = new KernelList(scope);
  const functions = scope.names
    .functionsOf(owner)
    .functions.filter(({ member }) => partOf(member) === part)
    .map((variant) => [docOf([variant]), declareFunction(scope, owner, variant, kernels)]);
  return [...functions, ...kernels.declare()];
}
