import {
  type Callee,
  groupBy,
  isClassType,
  isTuple,
  isValueClass,
  type Member,
  type Term,
  type TupleDeclaration,
  type Type,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Style } from "./options.ts";
import { fileOwnerOf, formsOf, scalesByInteger, takesNumberAsInteger, type Variant } from "./variants.ts";

// A primitive does not show its class at run time, so the overloads that take one need names of their own.

/** The labels of built-in types. A class named `Double` gets the label `Double_`, as in `timesDouble_`. */
const builtInLabels: ReadonlySet<string> = new Set("Int Long ULong Double Duration JSON".split(" "));

/** What a file of functions declares besides its members, and the name of their first parameter. */
const fixedNames = ["toRaw", "value", "equals", "compare", "array", "toRawArray", "notation", "self"];
const fixedNamesOfTuples = ["of", "equals", "array", "toList", "notation", "self"];

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The word for an operand's type in a name. A unit, a text and the like have none. */
function labelOf(type: Type, takesWholeNumber: boolean): string {
  if (type.category === "array") return labelOf(type.element, takesWholeNumber);
  if (isClassType(type)) return capitalized(type.name) + (builtInLabels.has(capitalized(type.name)) ? "_" : "");
  if (type.category === "integer") return takesWholeNumber || type.bits < 64 ? "Int" : type.signed ? "Long" : "ULong";
  return type.category === "float" ? "Double" : type.category === "duration" ? "Duration" : "";
}

/** Puts an operand before the operator, as it stands in `1.5 - a`: `doubleMinus`. */
const afterOperand = (label: string, name: string): string =>
  label.charAt(0).toLowerCase() + label.slice(1) + capitalized(name);

/** The name of a member of an object. */
export function methodNameOf(callee: Callee, takesWholeNumber: boolean, style: Style): string {
  const { name, parameters } = callee;
  const types = parameters.map(({ type }) => type);
  if (style === "classes") {
    return takesWholeNumber && scalesByInteger(callee) && !takesNumberAsInteger(callee) ? `${name}Int` : name;
  }
  const [first, ...others] = types.map((type) => (isValueClass(type) ? labelOf(type, false) : ""));
  return (first ? afterOperand(first, name) : name) + others.join("");
}

const labelsOf = ({ parameters }: Callee, takesWholeNumber: boolean): string[] =>
  parameters.map(({ type }) => labelOf(type, takesWholeNumber));

/**
 * The name of a function, with the label of the operand that tells it from its overloads: `timesDouble`, `ofLong`.
 * An operator needs no label for its own class, and any other member none for a `number` or its own tuple.
 */
function wishedNameOf(member: Member, takesWholeNumber: boolean, overloads: readonly Member[]): string {
  const { name, role, owner, parameters } = member;
  const labels = labelsOf(member, takesWholeNumber);
  if (role === "operator") {
    const [left = "", right = ""] = labels;
    if (parameters[0]?.type !== owner) return afterOperand(left, name);
    return parameters[1]?.type === owner ? name : name + right;
  }
  const varies = (label: string, index: number): boolean =>
    overloads.some((other) => (labelsOf(other, takesWholeNumber)[index] ?? "") !== label);
  // These names must not change when the config gains a class.
  const followsRelations = member.joint?.isRelation || (member.step?.source && member.step.factor);
  const telling =
    (role === "extension" || name === "from"
      ? labels[0]
      : followsRelations
        ? labels.at(-1)
        : labels.findLast(varies)) ?? "";
  const isOwnTuple = isTuple(fileOwnerOf(member)) && telling === labelOf(owner, false);
  return telling === "Double" || telling === "Int" || isOwnTuple ? name : name + telling;
}

/** The call that stands in for a member whose function would add nothing. */
function standInOf(member: Member): Term | undefined {
  if (member.shortcut?.via === "swapping") return member.shortcut.call;
  const body = member.role === "factory" && member.operations === undefined ? member.body() : undefined;
  const [only] = body?.body === "statements" ? body.statements : [];
  if (only?.statement !== "return" || only.value.term !== "call") return undefined;
  return only.value.callee.role === "extension" && only.value.callee.name === member.name ? only.value : undefined;
}

const familyOf = ({ owner, role, name }: Callee): string =>
  `${owner.category} ${role === "extension" ? "." : ""}${name}`;

const keyOf = (callee: Callee, takesWholeNumber: boolean): string =>
  `${familyOf(callee)} ${labelsOf(callee, takesWholeNumber).filter((label) => label !== "")}`;

/** The functions of one class in the primitives style. */
export class FunctionTable {
  readonly declaration: ValueDeclaration | TupleDeclaration;
  readonly functions: readonly Variant<Member>[];
  /** All that the class's file declares. */
  readonly names: ReadonlySet<string>;
  readonly #byKey = new Map<string, Variant<Member> | Term>();

  constructor(declaration: ValueDeclaration | TupleDeclaration) {
    this.declaration = declaration;
    const wished: Variant<Member>[] = [];
    const { members, arrayMembers } = declaration;
    const ownNames = new Set(members.map(({ name }) => name));
    // An array's member that a value has too is named as an operand on the left is: `arrayWriteTo`.
    const nameOf = (member: Member, whole: boolean, overloads: readonly Member[]): string =>
      member.owner.category === "array" && ownNames.has(member.name)
        ? afterOperand("Array", member.name)
        : wishedNameOf(member, whole, overloads);
    for (const family of groupBy([...members, ...arrayMembers], familyOf).values()) {
      // An overload with fewer parameters gives way to the value that it implies.
      const most = Math.max(...family.map(({ parameters }) => parameters.length));
      const overloads = family.filter(({ parameters, hasWiderTwin }) => parameters.length === most && !hasWiderTwin);
      for (const member of overloads) {
        const standIn = standInOf(member);
        for (const takesWholeNumber of formsOf(member, "primitives")) {
          if (standIn !== undefined) this.#byKey.set(keyOf(member, takesWholeNumber), standIn);
          else wished.push({ member, takesWholeNumber, name: nameOf(member, takesWholeNumber, overloads) });
        }
      }
    }

    // Where names meet, as an extension `min` and the function do, one that comes from the config makes way.
    const names = new Set(declaration.declares === "tuple" ? fixedNamesOfTuples : fixedNames);
    const rankOf = ({ member, name }: Variant): number =>
      (name === member.name ? 0 : 2) + (member.role === "extension" ? 1 : 0);
    for (const variant of wished.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      let { name } = variant;
      while (names.has(name)) name += "_";
      names.add(name);
      this.#byKey.set(keyOf(variant.member, variant.takesWholeNumber), { ...variant, name });
    }
    this.names = names;
    this.functions = wished.flatMap(({ member, takesWholeNumber }) => {
      const named = this.find(member, takesWholeNumber);
      return "member" in named ? named : [];
    });
  }

  /** The function for a call, or else another call that stands in for it. */
  find(callee: Callee, takesWholeNumber: boolean): Variant<Member> | Term {
    const found = this.#byKey.get(keyOf(callee, takesWholeNumber));
    if (found === undefined) throw new Error(`${callee.owner.name} has no ${keyOf(callee, takesWholeNumber)}`);
    return found;
  }
}
