import type { Scalar } from "@fixity/core";
import { scalarTypes } from "@fixity/core/emit";
import { edgeValues } from "@fixity/core/internal";
import { expect, test } from "vitest";
import { decodeAnswer, encodeVector } from "../src/index.ts";
import { checkNamed } from "./sample.ts";

const check = { ...checkNamed("Cents.times(Cents, float64)"), index: 17 };
const encode = (...operands: Scalar[]) => encodeVector({ check, operands, expected: { value: 0n } });

test("a vector is its check's index and its operands", () => {
  expect(encode(-250n, 0.5)).toBe("17 -250 x3fe0000000000000");
  expect(encode(0, -0, Number.MIN_VALUE)).toBe("17 x0000000000000000 x8000000000000000 x0000000000000001");
  expect(encode()).toBe("17");
});

test("every NaN is sent as the same word, since engines change its bits at will", () => {
  const [withPayload = 0] = new Float64Array(BigUint64Array.of(0x7ff8_0000_2000_0000n).buffer);
  expect(encode(Number.NaN, withPayload)).toBe("17 x7ff8000000000000 x7ff8000000000000");
});

test.each(Object.values(scalarTypes))("every edge value of $name survives the trip", (type) => {
  const values = edgeValues(type);
  const [, ...words] = encode(...values).split(" ");
  expect(words.map(decodeAnswer)).toEqual(values.map((value) => ({ value })));
});

test.each([
  ["x1", { value: Number.MIN_VALUE }],
  ["x3FE0000000000000", { value: 0.5 }],
  ['"1.5 "m"', { value: '1.5 "m"' }],
  ['"12', { value: "12" }],
  ['"', { value: "" }],
  ["!fixedPoint", { failure: "fixedPoint" }],
  ["!index out of range", { failure: "index out of range" }],
])("%s is an answer", (line, answer) => {
  expect(decodeAnswer(line)).toEqual(answer);
});

test.each(["", "1.5", "0x10", "x", "x10000000000000000", " 1", "fixedPoint"])("%j is unreadable", (line) => {
  expect(decodeAnswer(line)).toEqual({ failure: `unreadable answer "${line}"` });
});
