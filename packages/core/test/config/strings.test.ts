import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/index.ts";
import { optionsFrom, placesOf, withOptions } from "../support/configs.ts";

describe.each(["\n", "\r\n", "\r"])("with the line end %j", (lineEnd) => {
  const saved = (text) => text.replaceAll("\n", lineEnd);

  test.each([
    ['a = "one\n  two\n\nthree"', { a: "one\n  two\n\nthree" }],
    ["a = '\n# kept \"too\"\n', b = 'x'", { a: '\n# kept "too"\n', b: "x" }],
    ['a = "one\\\ntwo"', { a: "one\ntwo" }],
    ['a = "one\\\\\ntwo\\r\\n"', { a: "one\\\ntwo\r\n" }],
    ["a = 'one\ntwo', # it's fine", { a: "one\ntwo" }],
    ['"one\ntwo" = 1, a = ./"one\\ntwo"', { "one\ntwo": 1, a: 1 }],
  ])("%j spans lines", (members, expected) => {
    expect(optionsFrom(saved(members))).toEqual(expected);
  });

  test.each([
    ["before a key", 'a = "x,\n"b": 1'],
    ["before a value", 'a = "x,\nb = 1,\nc = "y"'],
    ["before an empty string", 'a = "x,\nb = ""'],
    ["before a string that starts with a comma", 'a = "x,\nb = ", c",\nd = "y"'],
    ["before a string that looks like a comment", 'a = "x,\nb = "#"'],
    ["before an apostrophe", "a = 'x,\nb = 1 # it's one"],
    ["before a backslash", 'a = "x, # note\n# in C:\\games\nb = "y"'],
    ["by escaping it", 'a = "x\\",\nb = "y"'],
    ["in the last string", 'a = "x,\nb = 1'],
  ])("a quote that is forgotten %s is reported at its string", (_, members) => {
    const result = loadConfig(saved(withOptions(members)));
    expect(placesOf(result)).toEqual(["3:5 syntax"]);
    const span = { length: members.indexOf("\n") - 4 };
    expect(result.diagnostics[0]).toMatchObject({
      span,
      hint: expect.stringContaining(`Close it with \`${members[4]}\``),
    });
  });

  test.each([
    ["a missing comma", 'a = "x\ny"\nb = "z"', "5:1"],
    ["a later fault", 'a = "x\ny", b = "z", ?', "4:14"],
    ["an unknown escape", 'a = "x\ny\\q"', "4:2"],
    ["a curly quote", 'a = "x”,\nb = "y"', "3:7"],
  ])("%s keeps its own place", (_, members, place) => {
    expect(placesOf(loadConfig(saved(withOptions(members))))).toEqual([`${place} syntax`]);
  });
});

test("the hint keeps the error that led to the guess", () => {
  const [{ hint }] = loadConfig("{ a = 'x\ny', # it's fine\n? }").diagnostics;
  expect(hint).toContain("runs on to line 2, and line 3, column 1 fails: Expected a key or `}`, but found `?`.");
});

test("whichever closing quote a config loses, the error is on that line", () => {
  const areas = [
    { className: "A", floatType: "Float", units: ["Hectare", { name: "Tile", symbol: "tile", equals: "1 m^2" }] },
  ];
  const text = JSON.stringify({ moduleName: "m", packageName: "p", areas }, undefined, 2);
  const ends = Array.from(text.matchAll(/"[^"]*"/g), ({ 0: string, index }) => index + string.length);
  expect(ends).toHaveLength(17);
  for (const end of ends) {
    const { diagnostics } = loadConfig(text.slice(0, end - 1) + text.slice(end));
    expect(diagnostics).toMatchObject([{ code: "syntax", span: { line: text.slice(0, end).split("\n").length } }]);
  }
});
