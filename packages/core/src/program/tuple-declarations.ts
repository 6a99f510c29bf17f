import { describeTuple } from "../model/descriptions.ts";
import type { TupleClass } from "../model/model.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { clampTo } from "../numeric/bounds.ts";
import { Factor } from "../numeric/factor.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { nearestRaw } from "../plan/storage.ts";
import { tupleArrayMembersOf } from "./array-members.ts";
import { exactTextOf, giving, shown } from "./bodies.ts";
import { arrayByteMembersOf, byteMembersOf } from "./byte-members.ts";
import { methodOf } from "./callees.ts";
import { componentsOf, jointMembersOf, wrapAll } from "./joint-members.ts";
import type { Callee, Member, TupleDeclaration } from "./program.ts";
import { randomDirectionsOf } from "./random-members.ts";
import { inReadingOrder } from "./reading-order.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { textCalleesOf, textMembersOf } from "./text-members.ts";
import { arrayTypeOf, plainTypes } from "./types.ts";
import type { DeclarationContext } from "./value-declarations.ts";

/** The name and the raw values of its one constant. */
export function tupleConstantOf({
  nature,
  component: { storage },
  fields,
}: TupleClass): [name: string, raws: Scalar[]] {
  const { type, step } = storage;
  const zeros = fields.map(() => (type.category === "float" ? 0 : 0n));
  if (nature !== "rotation") return ["ZERO", zeros];
  const one = nearestRaw(type, Factor.one.over(step).toRational());
  const raw = type.category === "integer" ? clampTo(type, BigInt(one)) : one;
  return ["IDENTITY", [...zeros.slice(1), raw]];
}

function constantMember(owner: TupleClass): Member {
  const [name, raws] = tupleConstantOf(owner);
  const value = wrapAll(
    owner,
    raws.map((raw) => terms.number(raw, owner.component.storage.type)),
  );
  return { owner, role: "constant", name, parameters: [], result: owner, body: () => giving(value) };
}

/** `(1 m, 2 m)`. */
function listed(owner: TupleClass, show: (component: Term) => Term): Term {
  const parts = componentsOf(terms.parameter(0, owner)).flatMap((each, axis) => [axis === 0 ? "(" : ", ", show(each)]);
  return terms.message([...parts, ")"]);
}

/** `(3 + 4j) V`. It needs only the notation of the parts, which is there even without `text`. */
function complexTextOf(owner: TupleClass): Term {
  const operands = componentsOf(terms.parameter(0, owner));
  return {
    term: "notation",
    type: plainTypes.text,
    owner: owner.component,
    method: "complexToText",
    isHelper: true,
    operands,
  };
}

function formatPolarMember(owner: TupleClass, format: Callee, members: readonly Member[]): Member {
  const given = terms.parametersOf(format.parameters);
  const polar = members.filter(({ role }) => role === "property").map((each) => terms.call(each, ...given.slice(0, 1)));
  const operands = [...polar, ...given.slice(1)];
  return {
    ...format,
    name: "formatPolar",
    doc: textDescriptions.complex.formatPolar,
    body: () => giving({ term: "notation", type: format.result, owner, method: "formatPolar", operands }),
  };
}

export function declareTuple(
  owner: TupleClass,
  { module, generator, hasText, hasBytes }: DeclarationContext,
): TupleDeclaration {
  const { component, fields } = owner;
  const isComplex = owner.nature === "complex";
  const textOf = (show: (component: Term) => Term) => () =>
    giving(isComplex ? complexTextOf(owner) : listed(owner, show));
  const exactText = { ...exactTextOf(owner), body: textOf(shown) };
  const jointMembers = jointMembersOf(module, owner);
  const docs = isComplex ? textDescriptions.complex : textDescriptions.tuple;
  const measure = component.category === "quantity" ? component : undefined;
  const keys = fields.map(({ name }) => name);
  return {
    declares: "tuple",
    type: owner,
    doc: describeTuple(owner),
    members: inReadingOrder([
      constantMember(owner),
      ...jointMembers,
      ...(generator ? randomDirectionsOf(owner, generator) : []),
      { ...methodOf(owner, "toString", plainTypes.text), body: textOf((each) => each) },
      ...(hasText ? textMembersOf(owner, measure, keys, docs) : []),
      ...(hasText && isComplex
        ? [formatPolarMember(owner, textCalleesOf(owner, measure, keys).format, jointMembers)]
        : []),
      ...(hasBytes ? byteMembersOf(owner) : []),
      exactText,
    ]),
    arrayMembers: inReadingOrder([
      ...tupleArrayMembersOf(module, owner),
      ...(hasBytes ? arrayByteMembersOf(arrayTypeOf(owner)) : []),
    ]),
    exactText,
    notation: {
      runtimeClass: isComplex ? "ComplexNotation" : "TupleNotation",
      ofPolar: jointMembers.find(({ name }) => name === "ofPolar"),
    },
  };
}
