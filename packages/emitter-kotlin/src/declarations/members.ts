import {
  atom,
  type Code,
  code,
  docComment,
  itemAt,
  type Lines,
  list,
  type Member,
  type Parameter,
  type Piece,
  row,
  statementsOf,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { self } from "../syntax/expressions.ts";
import { typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { define, defineAs } from "./functions.ts";

export type Placement = "class" | "companion" | "file";

function hasReceiver({ role }: Member): boolean {
  return role === "operator" || role === "method" || role === "property" || role === "extension";
}

export function placementOf(member: Member): Placement {
  const { role, owner, parameters } = member;
  if (role === "factory" || role === "constant") return "companion";
  return hasReceiver(member) && parameters[0]?.type === owner ? "class" : "file";
}

function parameterList(speller: Speller, parameters: readonly Parameter[]): Piece[] {
  const spelled: Piece[] = [];
  for (const { name, type, fallback } of parameters) {
    if (type.category === "options") spelled.push(...parameterList(speller, type.choices));
    else if (fallback === undefined) spelled.push(row([`${name}: `, typeName(speller.scope, type)]));
    else spelled.push(row([`${name}: `, typeName(speller.scope, type), " = ", speller.spell(fallback)]));
  }
  return spelled;
}

/** On the JVM, `mm` and `Mm` would both have the getter `getMm`. */
function getterNameOf(scope: Scope, { owner, name }: Member, receiver: Piece): Piece {
  const lowerCase = name.replace(/^[A-Z]/, (capital) => capital.toLowerCase());
  const clashes =
    lowerCase !== name && "kind" in owner && owner.kind.units.some(({ extension }) => extension === lowerCase);
  return clashes ? code`@get:${scope.jvmAnnotation("JvmName")}("${name}Of${receiver}") ` : "";
}

function signatureOf(speller: Speller, member: Member, placement: Placement): Code {
  const { scope } = speller;
  const { owner, role, name, parameters, isInternal } = member;
  const result = typeName(scope, member.result);
  const visibility = isInternal ? "internal" : "public";
  if (role === "constant")
    return row([`${visibility}${member.result.category === "plain" ? " const" : ""} val ${name}: `, result]);
  if (role === "property") return row([`${visibility} val ${name}: `, result, " get()"]);
  const receiver = hasReceiver(member) && placement === "file" ? typeName(scope, itemAt(parameters, 0).type) : "";
  if (role === "extension") {
    return row([getterNameOf(scope, member, receiver), `${visibility} val `, receiver, `.${name}: `, result, " get()"]);
  }
  const overrides =
    member.overrides ??
    (name === "toString"
      ? parameters.length === 1
      : name === "compareTo" && parameters.every(({ type }) => type === owner));
  const isOperator = role === "operator" || (owner.category === "array" && (name === "get" || name === "set"));
  const modifiers = overrides ? "override" : isOperator ? `${visibility} operator` : visibility;
  const own = parameterList(speller, hasReceiver(member) ? parameters.slice(1) : parameters);
  const givesNothing = member.result.category === "plain" && member.result.name === "nothing";
  return row([
    `${modifiers} fun `,
    receiver,
    list(`${receiver && "."}${name}(`, own, ")"),
    ...(givesNothing ? [] : [": ", result]),
  ]);
}

export function declareMember(scope: Scope, member: Member, placement: Placement): Lines {
  const { owner, parameters, shortcut, doc } = member;
  const receiver = hasReceiver(member) ? self : undefined;
  const speller = new Speller(
    scope,
    ({ index }) => (index === 0 && receiver) || atom(itemAt(parameters, index).name),
    placement === "file" ? undefined : owner,
  );
  const signature = signatureOf(speller, member, placement);
  const declaration =
    shortcut === undefined
      ? define(speller, signature, statementsOf(member.body(), scope.platform.machine))
      : defineAs(signature, speller.spell(shortcut.call));
  // One overload's comment serves those that only pass their operands on to it. An extension's line says it all.
  if (doc === undefined || member.role === "extension" || (shortcut !== undefined && shortcut.via !== "value"))
    return declaration;
  const failure = member.refusesText ? " Anything else throws `NumberFormatException`, which names the cause." : "";
  return [docComment(doc + failure), declaration];
}
