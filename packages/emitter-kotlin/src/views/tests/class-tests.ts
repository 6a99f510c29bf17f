import {
  atom,
  type Code,
  call,
  constantsOf,
  extensionOf,
  groupBy,
  hasSum,
  isClass,
  itemAt,
  type Operation,
  type Outcome,
  operationsOf,
  parseCasesOf,
  type Scalar,
  sampleValuesOf,
  sumCasesOf,
  type TestCase,
  type TextCase,
  testCasesOf,
  testTitleOf,
  textCasesOf,
  type ValueClass,
  type ValueType,
  zeroNameOf,
} from "@fixity/core";
import type { FileScope } from "../../scope.ts";
import { method, property } from "../../syntax/code.ts";
import { stringLiteral } from "../../syntax/literals.ts";
import { entryOf, exactLiteral, printCall } from "../calls.ts";
import { assertEqual, printValue, roundTripAssertions, type Test } from "./assertions.ts";

function assertCase(file: FileScope, operation: Operation, { operands, outcome }: TestCase, index: number): string {
  const values = operation.operands.map(({ type }, position) => printValue(file, type, itemAt(operands, position)));
  const { owner, unit, form } = operation;
  const [amount] = values;
  // An amount has two ways in, and the cases take turns.
  const extension = form === "fromUnit" && owner.category !== "number" && unit && extensionOf(owner, unit);
  const actual = extension && amount && index % 2 === 0 ? property(amount, extension) : printCall(operation, values);
  return assertOutcome(file, operation.result, outcome, actual);
}

function assertOutcome(file: FileScope, type: ValueType, outcome: Outcome, actual: Code): string {
  if ("value" in outcome) {
    const expected =
      type.category === "float" ? exactLiteral(file, outcome.value, type) : printValue(file, type, outcome.value);
    return assertEqual(file, expected, actual);
  }
  const exception = outcome.failure === "fixedPoint" ? "FixedPointException" : "ArithmeticException";
  return `${file.testing("assertThrows")}<${exception}> { ${actual.text} }`;
}

function assertSum(file: FileScope, owner: ValueClass, { operands, outcome }: TestCase, index: number): string[] {
  const list = atom(index === 0 ? "values" : "extremes");
  const array = atom(`${owner.name}.Array(${operands.length}) { ${list.text}[it] }`);
  return [
    `val ${list.text} = ${call("listOf", ...operands.map((raw) => printValue(file, owner, raw))).text}`,
    ...[list, array].map((elements) => assertOutcome(file, owner, outcome, method(elements, "sum"))),
  ];
}

function assertText(file: FileScope, owner: ValueClass, { raw, unit, text }: TextCase): string {
  const entry = unit === undefined || owner.category === "number" ? [] : [entryOf(owner, unit)];
  return assertEqual(file, stringLiteral(text), method(printValue(file, owner, raw), "toString", ...entry));
}

function parseAssertions(file: FileScope, owner: ValueClass): string[] {
  return parseCasesOf(owner).map(({ text, raw }) =>
    assertEqual(
      file,
      raw === undefined ? atom("null") : printValue(file, owner, raw),
      method(atom(owner.name), "parseOrNull", stringLiteral(text)),
    ),
  );
}

function arrayAssertions(file: FileScope, owner: ValueClass, samples: readonly Scalar[]): string[] {
  const [a, b] = [printValue(file, owner, itemAt(samples, 0)), printValue(file, owner, itemAt(samples, 1))];
  const zero = atom(`${owner.name}.${zeroNameOf(owner)}`);
  return [
    assertEqual(file, zero, atom(`${owner.name}.Array(1)[0]`)),
    `val array = ${owner.name}.Array(3) { index -> if (index == 1) ${a.text} else ${zero.text} }`,
    assertEqual(file, atom("3"), atom("array.size")),
    assertEqual(file, a, atom("array[1]")),
    `array[2] = ${b.text}`,
    assertEqual(file, b, atom("array[2]")),
    `array.fill(${a.text})`,
    assertEqual(file, a, atom("array[0]")),
  ];
}

/** The classes that a class's tests compare, apart from numbers, whose `toString` loses nothing. */
export function roundedResultsOf(owner: ValueClass): string[] {
  const results = [owner, ...operationsOf(owner).map(({ result }) => result)];
  return results.flatMap((type) => (isClass(type) && type.category !== "number" ? type.name : []));
}

export function testsOfClass(file: FileScope, owner: ValueClass): Test[] {
  const operationTests = Array.from(groupBy(operationsOf(owner), testTitleOf), ([name, overloads]) => ({
    name,
    statements: overloads.flatMap((operation) =>
      testCasesOf(operation).map((each, index) => assertCase(file, operation, each, index)),
    ),
  }));
  const constants = constantsOf(owner).map(({ name, raw }) =>
    assertEqual(file, printValue(file, owner, raw), atom(`${owner.name}.${name}`)),
  );
  return [
    { name: "constants", statements: constants },
    ...operationTests,
    ...(hasSum(owner)
      ? [{ name: "sum", statements: sumCasesOf(owner).flatMap((each, index) => assertSum(file, owner, each, index)) }]
      : []),
    { name: "text", statements: textCasesOf(owner).map((each) => assertText(file, owner, each)) },
    { name: "parse", statements: parseAssertions(file, owner) },
    {
      name: "round trips",
      statements: roundTripAssertions(
        file,
        owner.name,
        sampleValuesOf(owner).map((raw) => printValue(file, owner, raw)),
      ),
    },
    { name: "arrays", statements: arrayAssertions(file, owner, sampleValuesOf(owner)) },
  ];
}
