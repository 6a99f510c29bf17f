import {
  atom,
  type Code,
  call,
  constantsOf,
  extensionOf,
  groupBy,
  hasSum,
  itemAt,
  type Outcome,
  parseCasesOf,
  passableCasesOf,
  type Scalar,
  sampleValuesOf,
  sumCasesOf,
  type TestCase,
  testTitleOf,
  textCasesOf,
  type Unit,
  type ValueClass,
  type ValueType,
  zeroNameOf,
} from "@fixity/core";
import type { FileScope } from "../../scope.ts";
import { literal, method, property, stringLiteral } from "../../syntax/code.ts";
import { type Variant, variantsOf } from "../variants.ts";
import { assertEqual, fromIndex, printValue, roundTripAssertions, type TestView } from "./assertions.ts";

function entryOf(file: FileScope, owner: ValueClass, unit: Unit | undefined): Code[] {
  return unit === undefined || owner.category === "number"
    ? []
    : [property(fromIndex(file, owner.kind.enumName), unit.constant)];
}

function printCall(
  file: FileScope,
  { operation, name, placement }: Variant,
  operands: readonly Code[],
  turn: number,
): Code {
  const { owner, unit } = operation;
  // An amount has two ways in, and the cases take turns.
  const extension = placement === "function" && unit && owner.category !== "number" && extensionOf(owner, unit);
  if (extension && turn % 2 === 0) return call(fromIndex(file, extension).text, ...operands);
  const all = placement === "instance" ? operands : [fromIndex(file, owner.name), ...operands];
  return method(itemAt(all, 0), name, ...all.slice(1), ...entryOf(file, owner, unit));
}

function assertVariant(file: FileScope, variant: Variant): string[] {
  const { operation, takesWholeNumber } = variant;
  const isWholeNumber = (position: number): boolean =>
    takesWholeNumber && itemAt(operation.operands, position).type.category === "integer";
  const canPass = (operands: readonly Scalar[]): boolean =>
    operands.every((raw, position) => !isWholeNumber(position) || Number.isSafeInteger(Number(raw)));
  return passableCasesOf(operation, canPass).map(({ operands, outcome }, turn) => {
    const values = operation.operands.map(({ type }, position) => {
      const raw = itemAt(operands, position);
      if (type.category === "integer") return literal(isWholeNumber(position) ? Number(raw) : raw);
      return printValue(file, type, raw);
    });
    return assertOutcome(file, operation.result, outcome, printCall(file, variant, values, turn));
  });
}

function assertOutcome(file: FileScope, type: ValueType, outcome: Outcome, actual: Code): string {
  if ("value" in outcome) return assertEqual(actual, printValue(file, type, outcome.value));
  const error = outcome.failure === "fixedPoint" ? fromIndex(file, "FixedPointException").text : "RangeError";
  return `assert.throws(() => ${actual.text}, ${error});`;
}

function assertSum(file: FileScope, owner: ValueClass, { operands, outcome }: TestCase): string {
  const elements = operands.map((raw) => printValue(file, owner, raw).text);
  return assertOutcome(file, owner, outcome, atom(`${owner.name}.sum([${elements.join(", ")}])`));
}

function parseAssertions(file: FileScope, owner: ValueClass): string[] {
  return parseCasesOf(owner).map(({ text, raw }) =>
    assertEqual(
      method(atom(owner.name), "parseOrNull", stringLiteral(text)),
      raw === undefined ? atom("null") : printValue(file, owner, raw),
    ),
  );
}

function arrayAssertions(file: FileScope, owner: ValueClass): string[] {
  const samples = sampleValuesOf(owner).map((raw) => printValue(file, owner, raw));
  const [a, b] = [itemAt(samples, 0), itemAt(samples, 1)];
  const zero = atom(`${owner.name}.${zeroNameOf(owner)}`);
  return [
    assertEqual(atom(`new ${owner.name}.Array(1).get(0)`), zero),
    `const array = new ${owner.name}.Array(3, (index) => (index === 1 ? ${a.text} : ${zero.text}));`,
    assertEqual(atom("array.size"), atom("3")),
    ...(hasSum(owner) ? [assertEqual(atom("array.sum()"), a)] : []),
    `array.set(2, ${b.text});`,
    assertEqual(atom("[...array]"), atom(`[${zero.text}, ${a.text}, ${b.text}]`)),
    `array.fill(${a.text});`,
    assertEqual(atom("array.get(0)"), a),
    "assert.throws(() => array.get(3), RangeError);",
  ];
}

export function viewOfTests(file: FileScope, owner: ValueClass): TestView {
  const operationTests = Array.from(
    groupBy(variantsOf(owner), ({ operation }) => testTitleOf(operation)),
    ([name, variants]) => ({
      name,
      statements: variants.flatMap((variant) => assertVariant(file, variant)),
    }),
  );
  const constants = constantsOf(owner).map(({ name, raw }) =>
    assertEqual(property(fromIndex(file, owner.name), name), printValue(file, owner, raw)),
  );
  const texts = textCasesOf(owner).map(({ raw, unit, text }) =>
    assertEqual(method(printValue(file, owner, raw), "toString", ...entryOf(file, owner, unit)), stringLiteral(text)),
  );
  return {
    name: owner.name,
    tests: [
      { name: "constants", statements: constants },
      ...operationTests,
      ...(hasSum(owner)
        ? [{ name: "sum", statements: sumCasesOf(owner).map((each) => assertSum(file, owner, each)) }]
        : []),
      { name: "text", statements: texts },
      { name: "parse", statements: parseAssertions(file, owner) },
      {
        name: "round trips",
        statements: roundTripAssertions(
          owner.name,
          sampleValuesOf(owner).map((raw) => printValue(file, owner, raw)),
        ),
      },
      { name: "arrays", statements: arrayAssertions(file, owner) },
    ],
  };
}
