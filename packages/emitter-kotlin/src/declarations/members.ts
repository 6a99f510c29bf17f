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
import { adapterOf } from "../java/adapters.ts";
import { annotationsForJava, hideFromJava } from "../java/annotations.ts";
import type { Scope } from "../scope.ts";
import { self } from "../syntax/expressions.ts";
import { typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { define, defineAs } from "./functions.ts";
import { hasReceiver, type Placement } from "./placement.ts";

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
  return clashes && !scope.options.javaCallers
    ? code`@get:${scope.jvmAnnotation("JvmName")}("${name}Of${receiver}") `
    : "";
}

/** The type that a member extends, if it stands outside its class. */
function receiverOf(scope: Scope, member: Member, placement: Placement): Piece {
  return hasReceiver(member) && placement === "file" ? typeName(scope, itemAt(member.parameters, 0).type) : "";
}

function signatureOf(speller: Speller, member: Member, placement: Placement): Code {
  const { scope } = speller;
  const { owner, role, name, parameters, isInternal } = member;
  const result = typeName(scope, member.result);
  const visibility = isInternal ? "internal" : "public";
  if (role === "constant")
    return row([`${visibility}${member.result.category === "plain" ? " const" : ""} val ${name}: `, result]);
  if (role === "property") return row([`${visibility} val ${name}: `, result, " get()"]);
  const receiver = receiverOf(scope, member, placement);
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

function docOf({ doc, role, shortcut, refusesText }: Member): Lines {
  // One overload's comment serves those that only pass their operands on to it. An extension's line says it all.
  if (doc === undefined || role === "extension" || (shortcut !== undefined && shortcut.via !== "value"))
    return undefined;
  return docComment(
    refusesText ? `${doc} Anything else throws \`NumberFormatException\`, which names the cause.` : doc,
  );
}

/** The member, and after it the adapter that Java may need for it. */
export function declareMember(scope: Scope, member: Member, placement: Placement): Lines[] {
  const { owner, parameters, shortcut } = member;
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
  const adapter = adapterOf(scope, member, placement);
  const annotations = adapter
    ? hideFromJava(scope)
    : annotationsForJava(scope, member, placement, receiverOf(scope, member, placement));
  const doc = docOf(member);
  // A bare line needs no blank line around it.
  const own = (doc ?? annotations) === undefined ? declaration : [doc, annotations, declaration];
  return adapter === undefined ? [own] : [own, adapter];
}
