import { describe, expect, test } from "vitest";
import { scalarTypes, statementsOf } from "../../src/emit.ts";
import * as float from "../../src/plan/float.ts";
import * as integer from "../../src/plan/integer.ts";

const { int8, int32, int64, uint64 } = scalarTypes;

const operators = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  less: (a, b) => a < b,
  greater: (a, b) => a > b,
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  or: (a, b) => a || b,
};

/** Runs statements as a machine would: an integer type wraps, and a double or a big integer does not. */
function run(statements, parameters, locals = new Map()) {
  const held = (value, { category, bits }) => (category === "integer" ? BigInt.asIntN(bits, value) : value);
  const valueIn = (term) => {
    if (term.term === "number") return BigInt(term.value);
    if (term.term === "parameter") return parameters[term.index];
    if (term.term === "local") return locals.get(term.name);
    if (term.term === "convert") return held(valueIn(term.operand), term.type);
    if (term.term === "binary")
      return held(operators[term.operator](valueIn(term.left), valueIn(term.right)), term.type);
    if (term.term === "construct") return term.fields.map(valueIn);
    if (term.name === "wrapSigned") return BigInt.asIntN(Number(term.operands[0].value), valueIn(term.operands[1]));
    throw new Error(`The test cannot run a ${term.term}`);
  };
  for (const each of statements) {
    if (each.statement === "define") locals.set(each.name, valueIn(each.value));
    else if (each.statement !== "if") return each.statement === "throw" ? "throws" : valueIn(each.value);
    else if (valueIn(each.condition)) return run(each.statements, parameters, locals);
  }
}

/** `a * b` is shared by a checked sum and a difference that wraps. For a `b` of 0, both are `a`. */
function bodyOfPair() {
  const [a, b] = [0, 1].map((index) => integer.operand(index, int8));
  const value = integer.multiply(a, b);
  const product = { type: "integer", op: "local", name: "product", bounds: value.bounds };
  const when = { type: "condition", op: "equal", left: b, right: integer.constant(0n) };
  const plan = {
    steps: [
      { step: "return", when, results: [a, a].map((each) => ({ value: each, fit: "none" })) },
      { step: "define", name: "product", value },
    ],
    results: [
      { value: integer.add(product, a), fit: "throw" },
      { value: integer.subtract(product, a), fit: "wrap" },
    ],
    outputs: [int8, int8],
  };
  const inputs = [0, 1].map((index) => ({ term: "parameter", type: int8, index }));
  return { body: "plan", plan, inputs, result: (fields) => ({ term: "construct", fields }), failure: () => ({}) };
}

describe.each([
  ["32- and 64-bit words", { representation: "words", types: [int32, int64] }],
  ["64-bit words alone", { representation: "words", types: [int64] }],
  ["big integers", { representation: "big", prefersDoubles: false }],
  ["doubles", { representation: "big", prefersDoubles: true, takesWholeDoubles: true }],
])("on %s", (_, integers) => {
  test("a plan with two results gives both, or fails as a whole, for every pair of bytes", () => {
    const statements = statementsOf(bodyOfPair(), { integers, hasSingleFloats: false, trapsDivisionByZero: true });
    const wrong = [];
    for (let a = -128n; a < 128n; a++) {
      for (let b = -128n; b < 128n; b++) {
        const sum = a * b + a;
        const expected = b === 0n ? [a, a] : sum < -128n || sum > 127n ? "throws" : [sum, BigInt.asIntN(8, a * b - a)];
        if (`${run(statements, [a, b])}` !== `${expected}`) wrong.push([a, b]);
      }
    }
    expect(wrong).toEqual([]);
  });
});

describe("words refuse a plan that needs all bits of a sum that they cannot hold", () => {
  const machine = { integers: { representation: "words", types: [int32, int64, uint64] } };
  const sum = integer.add(integer.operand(0, int64), integer.operand(1, int64));
  const inputs = [0, 1].map((index) => ({ term: "parameter", type: int64, index }));

  test.each([
    ["as a dividend", integer.divide(sum, integer.constant(2n), "floor")],
    ["for its magnitude", integer.abs(sum)],
    ["under a float", integer.scaleByFloat("multiplyByFloat", sum, float.constant(0.5))],
  ])("%s", (_, value) => {
    const plan = { steps: [], results: [{ value, fit: "wrap" }], outputs: [int64] };
    const body = { body: "plan", plan, inputs, result: ([raw]) => raw };
    expect(() => statementsOf(body, machine)).toThrow(`all bits of \`add\`, from ${-(2n ** 64n)} to ${2n ** 64n - 2n}`);
  });
});
