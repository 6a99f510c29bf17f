// The operations that programs written for fixie call. A class may have more.

import { describe, expect, test } from "vitest";
import { isClass, operationsOf } from "../../src/index.ts";
import { quantityConfigs } from "../arithmetic/configs.ts";
import { integerTypes, rangeOf } from "../reference/formats.ts";
import { classOf, moduleOf, withNumber } from "../support/modules.ts";

const integers = ["int32", "int64"];
const floats = ["float32", "float64"];
const plain = [...integers, ...floats];

const signaturesOf = (module, name) => operationsOf(classOf(module, name)).map(({ id }) => id.slice(name.length + 1));
const eitherSide = (name, self, types) =>
  types.flatMap((type) => [`${name}(${self}, ${type})`, `${name}(${type}, ${self})`]);
const ordering = (self) => ["compareTo", "min", "max"].map((name) => `${name}(${self}, ${self})`);
const conversions = (self, sources, units) =>
  units.flatMap((unit) => [`toDouble(${self}, ${unit})`, ...sources.map((type) => `of(${type}, ${unit})`)]);

function expectOffered(signatures, wanted, isOffered = true) {
  expect(wanted.filter((signature) => signatures.includes(signature) !== isOffered)).toEqual([]);
}

describe.each(integerTypes)("on %s", (type) => {
  const { signed, bits } = rangeOf(type);

  test("a number has its operators and conversions", () => {
    const signatures = signaturesOf(withNumber(type, 10), "N");
    const ownWidth = bits < 32 ? [`${signed ? "int" : "uint"}${bits}`] : [];
    const sources = [...plain, ...(signed ? [] : ["uint32", "uint64"]), ...ownWidth];
    expectOffered(signatures, [
      ...["plus", "minus", "times", "div"].flatMap((name) => eitherSide(name, "N", ["N", ...plain])),
      ...eitherSide("compareTo", "N", sources),
      ...sources.map((source) => `from(${source})`),
      ...["toInt(N)", "toLong(N)", "toFloat(N)", "toDouble(N)", ...ordering("N")],
    ]);
    expectOffered(signatures, ["unaryMinus(N)", "abs(N)"], signed);
  });

  test("a number's operations do not depend on its overflow policy", () => {
    const [checked, ...others] = [true, false, "saturate"].map((checkOverflow) =>
      signaturesOf(withNumber(type, 10, { checkOverflow }), "N"),
    );
    expect(others).toEqual([checked, checked]);
  });

  test("a quantity has its operators and conversions", () => {
    const signatures = signaturesOf(withNumber(type, 10, {}, { volumes: [{ className: "Q", number: "N" }] }), "Q");
    expectOffered(signatures, [
      ...["plus(Q, Q)", "minus(Q, Q)", ...ordering("Q"), ...eitherSide("times", "Q", ["N", ...plain])],
      ...["Q", "N", ...plain].map((divisor) => `div(Q, ${divisor})`),
      ...conversions("Q", ["N", ...plain], ["LITER", "CUBIC_METER"]),
    ]);
    expectOffered(signatures, ["unaryMinus(Q)", "abs(Q)"], signed);
    expectOffered(signatures, ["times(Q, Q)", "toDouble(Q)", ...eitherSide("plus", "Q", ["N", ...plain])], false);
  });

  test.each([
    [undefined, undefined],
    [true, false],
    [false, true],
  ])("an angle has what it allows (division %s, comparisons %s)", (division, allowComparisons) => {
    const angles = [{ className: "A", intType: type, allowDivisionAndFloatMultiplication: division, allowComparisons }];
    const signatures = signaturesOf(moduleOf({ angles }), "A");
    expectOffered(signatures, [
      ...["plus(A, A)", "minus(A, A)", "unaryMinus(A)", "sin(A)", "cos(A)", "tan(A)"],
      ...eitherSide("times", "A", integers),
      ...conversions("A", plain, ["DEGREES", "RADIANS"]),
    ]);
    const divisions = ["A", ...plain].map((divisor) => `div(A, ${divisor})`);
    expectOffered(signatures, [...divisions, ...eitherSide("times", "A", floats)], division === true);
    expectOffered(signatures, ordering("A"), allowComparisons === true);
    expectOffered(signatures, ["abs(A)"], signed);
  });
});

test("a float-backed quantity has its operators and conversions", () => {
  expectOffered(signaturesOf(moduleOf({ densities: [{ className: "Q", floatType: "Float" }] }), "Q"), [
    ...["plus(Q, Q)", "minus(Q, Q)", "unaryMinus(Q)", "abs(Q)", "toDouble(Q)", ...ordering("Q")],
    ...["Q", ...plain].map((divisor) => `div(Q, ${divisor})`),
    ...eitherSide("times", "Q", plain),
    ...conversions("Q", plain, ["KGPL"]),
  ]);
});

test("ids are unique, operands have distinct names, and every chain of shortcuts ends", () => {
  const operations = moduleOf(quantityConfigs.at(-1)).classes.flatMap(operationsOf);
  const ends = ({ shortcut }, left) => shortcut === undefined || (left > 0 && ends(shortcut.operation, left - 1));
  const hasDistinctNames = ({ operands }) => new Set(operands.map(({ name }) => name)).size === operands.length;
  expect(new Set(operations.map(({ id }) => id)).size).toBe(operations.length);
  expect(operations.filter((each) => !ends(each, 8) || !hasDistinctNames(each)).map(({ id }) => id)).toEqual([]);
});

describe("operations on pairs of classes", () => {
  const named = (letter, fields) =>
    Array.from({ length: 34 }, (_, index) => ({ className: letter + index, ...fields }));
  const [numbers, angles] = [named("N", { internalType: "Int", oneValue: 100 }), named("A", { intType: "Int" })];
  const module = moduleOf({ numbers, angles, areas: [{ className: "Q", floatType: "Float" }] });
  const numberNames = numbers.map(({ className }) => className);
  const classesTakenBy = (owner, wanted) =>
    operationsOf(classOf(module, owner))
      .filter(({ name, operands }) => name === wanted && isClass(operands[0].type))
      .map(({ operands }) => operands[0].type.name);

  test("only the first 32 number classes convert into each other", () => {
    const first = numberNames.slice(0, 32);
    expect(numberNames.map((owner) => classesTakenBy(owner, "from"))).toEqual(
      numberNames.map((owner) => (first.includes(owner) ? first.filter((source) => source !== owner) : [])),
    );
  });

  test("only the first 32 angle classes take classes in their inverse functions, and all take plain numbers", () => {
    for (const [index, { className }] of angles.entries()) {
      expect(["atan2", "asin", "acos"].map((name) => classesTakenBy(className, name))).toEqual(
        index < 32 ? [[...numberNames, "Q"], numberNames, numberNames] : [[], [], []],
      );
      expectOffered(signaturesOf(module, className), [
        ...plain.map((type) => `atan2(${type}, ${type})`),
        ...floats.flatMap((type) => [`asin(${type})`, `acos(${type})`]),
      ]);
    }
  });
});
