import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/index.ts";
import { codesOf, optionsFrom, placesOf, withOptions } from "../support/configs.ts";

const data = "name = 'x', list = [10, 20, 30, 40], 'two words' = { inner = { deep = 7 } }";

test.each([
  ["name", "x"],
  ["/moduleName", "units"],
  ["/targets/probe/name", "x"],
  ["list[1]", 20],
  ["list[1..3]", [20, 30]],
  ["list[1...3]", [20, 30, 40]],
  ["list[..2]", [10, 20]],
  ["list[2..]", [30, 40]],
  ["list[1..^1]", [20, 30]],
  ["./'two words'/inner/deep", 7],
  ["./'two words'/inner", { deep: 7 }],
  ["{ up = ../name }", { up: "x" }],
  ["{ name = 'y', own = name }", { name: "y", own: "y" }],
])("%s leads to its value, before or after it", (reference, expected) => {
  expect(optionsFrom(`${data}, value = ${reference}`).value).toEqual(expected);
  expect(optionsFrom(`value = ${reference}, ${data}`).value).toEqual(expected);
});

test("a path may pass through other references", () => {
  expect(optionsFrom("a = b/c[0], b = d, d = { c = [/packageName] }").a).toBe("test.units");
});

test("a reference in a copied value still starts where it was written", () => {
  const { copy } = optionsFrom("n = 1, original = { v = ../n } copy = { n = 2, inner = ../original }");
  expect(copy.inner).toEqual({ v: 1 });
});

test.each(["absent", "/absent", "list[4]", "list[2..9]", "list[3..1]", "name[0]", "name/x", "/..", "toString"])(
  "%s leads nowhere",
  (reference) => {
    const result = loadConfig(withOptions(`value = ${reference}, ${data}`));
    expect([result.modules, placesOf(result)]).toEqual([[], ["3:9 bad-reference"]]);
  },
);

test.each(["a = a", "a = b, b = a", "a = b, b = c, c = b", "a = { b = ../a }", "a = [/targets]", "a = a/b"])(
  "%s is a cycle",
  (members) => {
    const result = loadConfig(withOptions(members));
    expect(codesOf(result)).toEqual(["bad-reference"]);
    expect(result.diagnostics[0].message).toContain("back to itself");
  },
);

test("forgotten quotes get a hint", () => {
  expect(loadConfig("{ moduleName = units }").diagnostics[0].hint).toContain("quotes");
});

describe("spaces in a path", () => {
  test.each([
    ["/ targets / probe / name", "x"],
    ["/targets /probe/ name", "x"],
    [": targets : probe : name", "x"],
    ["/targets # why\n  /probe /* and */ / // so\n  name", "x"],
    ["list [ 1 .. 3 ] [ 0 ]", 20],
    ["list / [ ^ 0 ]", 40],
    [". / 'two words' / inner / deep", 7],
    ["[.. / name, / moduleName, ../list/ [1] ]", ["x", "units", 20]],
    ["[[1] /moduleName, {} [0]]", [[1], "units", {}, [0]]],
    ["[../name /* one */, ../name // two\n]", ["x", "x"]],
  ])("%j leads to its value", (reference, expected) => {
    expect(optionsFrom(`${data}, value = ${reference}`).value).toEqual(expected);
  });

  test.each([
    ["[/targets /probe]", "3:15"],
    ["[/targets\n/probe]", "4:1"],
    ["[/targets\n/ probe]", "4:1"],
    ["[/targets :probe]", "3:15"],
    ["[../list [0]]", "3:14"],
    ["[../list[0..2] [0]]", "3:20"],
    ["[True [0]]", "3:11"],
  ])("do not join what may be two items in %j", (list, place) => {
    const result = loadConfig(withOptions(`a = ${list}, ${data}`));
    expect(placesOf(result)).toEqual([`${place} syntax`]);
    expect(result.diagnostics[0].hint).toMatch(/comma.*space/);
  });

  test.each(["a = name b = 1", "a = list[0]\n'b': 1", "a = [../name name]"])(
    "do not hide a missing comma in %j",
    (members) => {
      const { diagnostics } = loadConfig(withOptions(`${members}, ${data}`));
      expect(diagnostics).toMatchObject([{ code: "syntax", hint: "Put a comma after the value before this." }]);
    },
  );

  test("are no part of it at its end", () => {
    expect(loadConfig(withOptions("a = x / y  # z")).diagnostics[0].span).toMatchObject({ column: 5, length: 5 });
  });
});

describe("counting from the end", () => {
  const load = (subscript) => loadConfig(withOptions(`value = list${subscript}, ${data}`));
  const read = (subscript) => optionsFrom(`value = list${subscript}, ${data}`).value;

  test.each([
    ["[^1]", 30, "[2]", "[3]"],
    ["[^3]", 10, "[0]", "[1]"],
    ["[^0]", 40, "[3]", undefined],
    ["[1..^1]", [20, 30], "[1..3]", "[1..2]"],
    ["[^2..]", [30, 40], "[2..4]", "[1..4]"],
    ["[^4...1]", [10, 20], "[0..2]", undefined],
    ["[1...^1]", [20, 30, 40], "[1..4]", "[1..3]"],
  ])("%s gives %j, and a warning that spells out both readings", (subscript, value, ours, other) => {
    expect([read(subscript), read(ours)]).toEqual([value, value]);
    const [warning, ...rest] = load(subscript).diagnostics;
    expect([rest, load(ours).diagnostics]).toEqual([[], []]);
    const span = { line: 3, column: 13, length: subscript.length };
    expect(warning).toMatchObject({ code: "ambiguous-reference", severity: "warning", span });
    expect(warning.message).toContain(`\`${subscript}\` is \`${ours}\` here`);
    expect(warning.message).toContain(other === undefined ? "out of range." : `\`${other}\`.`);
    expect(warning.hint.match(/\[.*?\]/g)).toEqual(other === undefined ? [ours] : [ours, other]);
  });

  test("where only the libraries' reading fits, the error comes with that", () => {
    const result = load("[^4]");
    expect(placesOf(result)).toEqual(["3:9 bad-reference", "3:13 ambiguous-reference"]);
    expect(result.diagnostics[1].hint).toContain("`[0]` for the other");
  });

  test("a reference that others copy warns once", () => {
    expect(codesOf(loadConfig(withOptions(`a = list[^1], b = a, c = [../a], ${data}`)))).toEqual([
      "ambiguous-reference",
    ]);
  });

  test.each(["[^]", "[1..^]"])("%s lacks its number", (subscript) => {
    expect(codesOf(load(subscript))).toEqual(["syntax"]);
  });
});
