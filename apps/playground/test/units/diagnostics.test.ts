import type { Diagnostic } from "@fixity/core";
import { expect, test } from "vitest";
import { fixOf } from "../../src/config/fixes.ts";
import { generate } from "../../src/generation/generate.ts";
import { configWith, numberConfig } from "../harness/configs.ts";

const diagnosticsOf = (config: string): readonly Diagnostic[] =>
  generate({ config, flavor: "kotlin", moduleIndex: 0 }).diagnostics;

/** With the fix of its first diagnostic. */
function fixed(config: string): string | undefined {
  const [diagnostic] = diagnosticsOf(config);
  if (diagnostic?.span === undefined) throw new Error("The config has no problem with a place.");
  const { offset, length } = diagnostic.span;
  const fix = fixOf(diagnostic, config.slice(offset, offset + length));
  return fix && config.slice(0, offset + fix.offset) + fix.right + config.slice(offset + fix.offset + fix.wrong.length);
}

const valid = configWith(`"autoLink": true, relations = ["Length = Speed * Duration"],
  displacements = [{ className = "Length", floatType = "Double", units = [{ name = "Tile", equals = "0.5 meter" }] }],
  quantities = [{ className = "Speed", kind = "speed", floatType = "Float", oneUnit = 'knot' }]`);

test.each([
  ['"autoLink"', '"autoLnk"'],
  ["relations", "relatoins"],
  ['"Float"', '"Flaot"'],
  ['"speed"', '"sped"'],
  ["'knot'", "'knott'"],
  ["Speed * Duration", "Sped * Duration"],
  ["0.5 meter", "0.5 meeter"],
])("the fix turns it back into %s from %s", (right, wrong) => {
  expect(fixed(valid.replace(right, wrong))).toBe(valid);
});

test("there is no fix for a value that a variation put there", () => {
  const config = numberConfig("Fixed", "%T%").replace("{", '{ variations = [{ "%T%" = ["Itn"] }],');
  expect(diagnosticsOf(config)).toMatchObject([{ hint: "Did you mean `Int`?" }]);
  expect(fixed(config)).toBeUndefined();
});

test("a target that is not on show still checks its options, at their place", () => {
  const config = configWith('targets = { typescript = { style = "plain" } }');
  expect(diagnosticsOf(config)).toMatchObject([{ code: "bad-option", span: { line: 2 } }]);
});

test("an unknown target is a warning", () => {
  expect(diagnosticsOf(configWith("targets = { rust = {} }"))).toMatchObject([
    { code: "unknown-target", severity: "warning" },
  ]);
});

test("a name that the target refuses is reported once, and gives no files", () => {
  const config = numberConfig("Int").replace("{", "{ targets = { kotlin = {} },");
  expect(generate({ config, flavor: "kotlin", moduleIndex: 0 })).toEqual({
    diagnostics: [expect.objectContaining({ code: "reserved-name" })],
  });
});
