import { dynamicUnitsOf } from "../model/dynamic-units.ts";
import type { MeasureClass, Module } from "../model/model.ts";
import type { UnitSpelling } from "../model/notation.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { giving } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import { type DataRecord, record } from "./data.ts";
import { offsetOf, spelledRow } from "./notation-tables.ts";
import type { Callee, DynamicDeclaration, Member } from "./program.ts";
import * as terms from "./terms.ts";
import { type ClassType, type CompositeType, type DynamicType, isValueClass, plainTypes, type Type } from "./types.ts";
import { ofUnitOf, toUnitOf } from "./unit-members.ts";

const { float64, int32, int64 } = scalarTypes;
const unitText = { name: "unit", type: plainTypes.text };

function calleeOf(owner: DynamicType, role: Callee["role"], name: string, result: Type, ...types: Type[]): Callee {
  return { owner, role, name, parameters: types.map((type, index) => ({ name: `operand${index}`, type })), result };
}

const changeOf = (self: DynamicType, name: string, ...types: Type[]): Callee =>
  calleeOf(self, "method", name, self, self, ...types);

/** The arithmetic and the conversions of both classes. They have text and JSON as any other class does. */
function sharedMembersOf(self: DynamicType, plain: Type): Callee[] {
  const operator = (name: string, ...types: Type[]): Callee => calleeOf(self, "operator", name, self, ...types);
  return [
    ...["plus", "minus", "times", "div"].map((name) => operator(name, self, self)),
    operator("unaryMinus", self),
    ...["times", "div"].flatMap((name) => [operator(name, self, plain), operator(name, plain, self)]),
    calleeOf(self, "operator", "compareTo", int32, self, self),
    changeOf(self, "abs"),
    calleeOf(self, "factory", "of", self, plain, plainTypes.text),
    calleeOf(self, "factory", "constant", self, plainTypes.text),
    methodOf(self, "toDouble", float64, unitText),
    changeOf(self, "convertTo", plainTypes.text),
    ...["inBaseUnits", "inCgs", "simplify", "floor", "ceil", "truncate", "round"].map((name) => changeOf(self, name)),
    changeOf(self, "pow", int32),
    changeOf(self, "inverse"),
  ];
}

function definitionOf(spelling: UnitSpelling): DataRecord {
  const { size, zero, prefixes: taken } = spelling.unit;
  return spelledRow("UnitDefinition", spelling, {
    size: `${size.rational}`,
    piPower: size.piPower || undefined,
    zero: offsetOf(zero),
    prefixes: taken && { enumName: "TakenPrefixes", choice: taken },
  });
}

function declareWith(module: Module, type: DynamicType, members: readonly Callee[]): DynamicDeclaration {
  const { bases, kinds, phrases, groupedUnits, everyday, derivedUnits } = dynamicUnitsOf(module);
  return {
    type,
    members,
    bases,
    everydayUnits: everyday.map(({ symbols, names, units, meanings, needsKind }) =>
      record("EverydayUnit", { symbols, names, units, meanings, needsKind }, 3),
    ),
    derivedUnits,
    phrases: phrases.map(({ first, second, meanings, unit, isProductIfRaised }) =>
      record("UnitPhrase", { first, second, meanings, unit, isProductIfRaised }, 3),
    ),
    groupedUnits,
    kinds: kinds.map(({ key, dimension, units }) => ({
      key,
      powers: Object.entries(dimension).map(([base, exponent = 0]) => [base, exponent]),
      units: units.map(definitionOf),
    })),
  };
}

export function declareDynamic(module: Module, type: DynamicType): DynamicDeclaration {
  const own = [changeOf(type, "sqrt"), changeOf(type, "withUncertainty", type), changeOf(type, "withPrecision", int32)];
  return declareWith(module, type, [...sharedMembersOf(type, float64), ...own]);
}

export function declarePrecise(module: Module, type: DynamicType): DynamicDeclaration {
  return declareWith(module, type, [...sharedMembersOf(type, int64), changeOf(type, "sqrt", int32)]);
}

const fromQuantityOf = (owner: ClassType, dynamic: DynamicType): Callee => {
  return { owner, role: "factory", name: "from", parameters: [{ name: "quantity", type: dynamic }], result: owner };
};

export const toQuantityOf = (owner: ClassType, dynamic: DynamicType): Callee => methodOf(owner, "toQuantity", dynamic);

/** The ways between a class and the dynamic one. */
export function crossingMembersOf(module: Module, dynamic: DynamicType, owner: MeasureClass): Member[] {
  const { unit, spelling } = dynamicUnitsOf(module).crossingOf(owner);
  const [entry, text] = [terms.entry(owner.kind, unit), terms.text(spelling)];
  const [into, outOf] = owner.category === "point" ? ["ofPosition", "positionIn"] : ["of", "differenceIn"];
  const amount = terms.call(toUnitOf(owner), terms.parameter(0, owner), entry);
  const given = terms.call(methodOf(dynamic, outOf, float64, unitText), terms.parameter(0, dynamic), text);
  return [
    {
      ...toQuantityOf(owner, dynamic),
      doc: textDescriptions.toQuantity,
      body: () =>
        giving(terms.call(calleeOf(dynamic, "factory", into, dynamic, float64, plainTypes.text), amount, text)),
    },
    {
      ...fromQuantityOf(owner, dynamic),
      doc: textDescriptions.fromQuantity,
      body: () => giving(terms.call(ofUnitOf(owner, float64), given, entry)),
    },
  ];
}

/** The same for an uncertain class, part by part. */
export function uncertainCrossingMembersOf(dynamic: DynamicType, owner: CompositeType): Member[] {
  const parts = owner.fields.map(({ type }) => type).filter(isValueClass);
  const given = terms.parameter(0, dynamic);
  const uncertainty = terms.call(calleeOf(dynamic, "property", "standardUncertainty", dynamic, dynamic), given);
  const crossed = parts.map((part, index) =>
    terms.call(toQuantityOf(part, dynamic), terms.field(terms.parameter(0, owner), index)),
  );
  const read = parts.map((part, index) => terms.call(fromQuantityOf(part, dynamic), index === 0 ? given : uncertainty));
  return [
    {
      ...toQuantityOf(owner, dynamic),
      doc: textDescriptions.toQuantity,
      body: () => giving(terms.call(changeOf(dynamic, "withUncertainty", dynamic), ...crossed)),
    },
    {
      ...fromQuantityOf(owner, dynamic),
      doc: textDescriptions.fromQuantity,
      body: () => giving(terms.construct(owner, ...read)),
    },
  ];
}
