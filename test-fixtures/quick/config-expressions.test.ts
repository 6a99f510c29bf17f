import { expressionCases } from "@fixity/conformance";
import { describeDimension } from "@fixity/core";
import { expect, test } from "vitest";
import { readInConfig } from "../harness/config-expressions.ts";

// Conformance holds each target's dynamic class to the same table.

test.each(expressionCases.filter((each) => "unit" in each))("a config reads $text as $amount $unit", (each) => {
  const [read, unit] = [each.text, each.unit].map(readInConfig);
  expect([read.problem, unit.problem]).toEqual([undefined, undefined]);
  expect(describeDimension(read.dimension)).toBe(describeDimension(unit.dimension));
  expect(read.size.over(unit.size).toNumber()).toBe(each.amount);
});

test.each(expressionCases.filter((each) => "reason" in each))("a config refuses $text", ({ text, inConfig }) => {
  expect(readInConfig(text).problem).toContain(inConfig);
});
