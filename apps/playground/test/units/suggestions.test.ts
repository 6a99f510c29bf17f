import { expect, test } from "vitest";
import { cursorAt } from "../../src/config/cursor.ts";
import { type Suggestion, suggestionsAt } from "../../src/config/suggestions.ts";
import { generate } from "../../src/generation/generate.ts";
import type { ClassFacts } from "../../src/generation/protocol.ts";
import { configWith } from "../harness/configs.ts";

/** `|` marks the cursor. */
function suggest(marked: string, classes: readonly ClassFacts[] = []): Suggestion[] {
  const cursor = cursorAt(marked.replace("|", ""), marked.indexOf("|"));
  return cursor === undefined ? [] : suggestionsAt(cursor, classes);
}

test.each([
  ["{ mod| }", "moduleName", "className"],
  ['{ "moduleName": "a", "|" }', "packageName", "moduleName"],
  ['{ |, packageName = "a" }', "moduleName", "packageName"],
  ["{ numbers = [] | }", "speed", "numbers"],
  ["{ numbers = [{ | }] }", "oneValue", "oneUnit"],
  ["{ numbers = [{ one|Value = 1 }] }", "oneValue", "moduleName"],
  ['{ numbers = [{ internalType = "|" }] }', "ULong", "Double"],
  ["{ numbers = [{ checkOverflow = | }] }", "saturate", "null"],
  ["{ autoLink = t| }", "true", "moduleName"],
  ['{ speed = [{ oneUnit = "kn|\n}] }', "knot", "kilogram"],
  ["{ masses = [{ units = ['gram', '|'] }] }", "pound", "meter"],
  ["{ masses = [{ units = [{ | }] }] }", "equals", "className"],
  ['{ quantities = [{ kind = "|" }] }', "pressure", "pascal"],
  ['{ quantities = [{ displayUnit = "|", kind = "pressure" }] }', "pascal", "meter"],
  ['{ quantities = [{ kind = "speed", | }] }', "displacement", "luminousFlux"],
  ['{ levels = [{ of = "Power", | }] }', "reference", "floatType"],
  ["{ levels = [{ of = null, | }] }", "floatType", "origins"],
  ["{ targets = { typescript = { style = | } } }", "primitives", "jvm"],
  ['{ constants = ["|"] }', "speed of light", "name"],
  ['# { "[\n{ /* } */ moduleName = "}]", | }', "packageName", "moduleName"],
])("%j offers %s, and not %s", (marked, offered, withheld) => {
  const labels = suggest(marked).map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(withheld);
});

test.each(["|", "{ # mod|\n}", "{ /* | */ }", "{ constructor = { | } }", `${"[".repeat(9999)}|`])(
  "text %# offers nothing",
  (marked) => expect(suggest(marked)).toEqual([]),
);

test("a key has its description, and a unit its symbol", () => {
  expect(suggest("{ | }")).toContainEqual(
    expect.objectContaining({ label: "moduleName", isRequired: true, description: expect.stringContaining("folder") }),
  );
  expect(suggest("{ speed = [{ oneUnit = | }] }")).toContainEqual({
    label: "mile per hour",
    detail: "mi/h",
    isText: true,
  });
});

test("a class is offered the config's own units", () => {
  const config = configWith('quantities = [{ className = "Gold", floatType = "Double", units = [{ name = "Coin" }] }]');
  const classes = generate({ config, flavor: "kotlin", moduleIndex: 0 }).output?.classes;
  const suggestions = suggest('{ quantities = [{ className = "Gold", displayUnit = "|" }] }', classes);
  expect(suggestions.map(({ label }) => label.toLowerCase())).toEqual(["coin"]);
});
