import { expect, test } from "vitest";
import { loadConfig } from "../../src/index.ts";
import { modulesIn, optionsFrom, placesOf, withOptions } from "../support/configs.ts";

test.each([
  ["a = True, b = FALSE, c = Null, d = nIL", { a: true, b: false, c: null, d: null }],
  ["a = [TRUE, False, NULL, Nil]", { a: [true, false, null, null] }],
  ["a = [.nan, .NAN, .inf, -.INF]", { a: ["NaN", "NaN", "Infinity", "-Infinity"] }],
  ["True = True", { True: true }],
  ["true = 1, a = true", { true: 1, a: true }],
  ["TRUE = 1, a = True", { TRUE: 1, a: true }],
  ["True = 1, a = { b = True }, c = [True]", { True: 1, a: { b: true }, c: [true] }],
  ["True = 1, a = ./True, b = 'True'", { True: 1, a: 1, b: "True" }],
  ["Nil = { x = [5] }, a = Nil/x, Null = [6], b = Null[0]", { Nil: { x: [5] }, a: [5], Null: [6], b: 6 }],
  ["a = Null { x = 1 } b = [True {}]", { a: { x: 1 }, b: [{}] }],
])("%s is read without a warning", (members, expected) => {
  expect(optionsFrom(members)).toEqual(expected);
  expect(loadConfig(withOptions(members)).diagnostics).toEqual([]);
});

test.each(["a = True, True = 5", "True = 5, a = True", "a = True, 'True' = b, b = 5"])(
  "in %s the key wins, with a warning that names both meanings",
  (members) => {
    expect(optionsFrom(members).a).toBe(5);
    const text = withOptions(members);
    expect(loadConfig(text).diagnostics).toMatchObject([
      {
        code: "ambiguous-reference",
        severity: "warning",
        span: { offset: text.indexOf("a = True") + 4, length: 4 },
        related: { offset: text.search(/'?True'? =/) },
        hint: "Write `./True` for the key's value, or `true` for the keyword.",
      },
    ]);
  },
);

test("a longer word is no keyword", () => {
  expect(placesOf(loadConfig(withOptions("a = Truest")))).toEqual(["3:5 bad-reference"]);
});

test("a config's own keys take them", () => {
  const text = (on, none) => `{ moduleName = 'm', packageName = 'p', areas = [
    { className = 'A', floatType = 'Float', createNumberExtensions = ${on}, volume = ${none} }] }`;
  expect(modulesIn(text("True", "NULL"))[0].classes).toMatchObject([{ name: "A", hasExtensions: true }]);
});
