import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { withoutComments } from "../../harness/identifiers.ts";
import { generatorFor, number } from "./generate.ts";

const sections = { ...number(), masses: [{ className: "Mass", number: "Fixed", uncertainty: true }] };

test.each([kotlinEmitter, typescriptEmitter])(
  'with "text": false, $name has no reader, JSON or names of units',
  (emitter) => {
    const codeOf = (text: boolean) =>
      withoutComments(Object.values(generatorFor(emitter).generate({ ...sections, text })).join(""));
    const traces = /\b(parse|format|toJSON|fromJSON)\(\w+:|AmountReader|JsonReader|readJson|"kilograms"/g;
    expect(new Set(codeOf(true).match(traces)).size).toBeGreaterThan(4);
    // A fraction in a table is still read from its digits.
    expect(codeOf(false).replace("static parse(text: string): ExactFraction", "").match(traces)).toBeNull();
  },
);

test("serializers are refused without text", () => {
  const config = { ...sections, text: false, targets: { kotlin: { serialization: true } } };
  expect(generatorFor(kotlinEmitter).run(config)).toMatchObject({
    files: [],
    diagnostics: [{ code: "needs-text", path: "targets.kotlin.serialization" }],
  });
});
