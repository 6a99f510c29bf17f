import { generatedMark } from "@fixity/core/emit";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { styles } from "../../harness/typescript-driver.ts";
import { configs, generatorFor, number } from "./generate.ts";

const { generate, run } = generatorFor(typescriptEmitter);

const sections = { ...number(), masses: [{ className: "Mass", number: "Fixed" }] };
const pathsOf = (tests: boolean) => run(sections, { tests }).files.map(({ path }) => path);
const publicFiles = ["Fixed", "FixedPointException", "Mass", "MassUnit"];

test("sources go to src, and tests to test", () => {
  const sources = pathsOf(false);
  expect(sources.toSorted()).toEqual(
    [...publicFiles, "fixity-helpers", "fixity-text", "index"].map((name) => `src/${name}.ts`),
  );
  expect(pathsOf(true)).toEqual([
    ...sources,
    "test/Fixed.test.ts",
    "test/Mass.test.ts",
    "test/fixity-readers.ts",
    "test/fixity-tables.ts",
  ]);
});

test("the index exports every file but the helpers", () => {
  expect(generate(sections)["index.ts"]?.match(/(?<=\* from "\.\/).*(?=\.js")/g)).toEqual(publicFiles);
});

test("indentation is two spaces, or `spaces`", () => {
  const textWith = (spaces: number | undefined) => Object.values(generate(sections, { spaces })).join("");
  expect(textWith(undefined)).toBe(textWith(2));
  expect(textWith(2)).toContain("\n  plus(");
  expect(textWith(2)).not.toContain("\t");
  expect(textWith(4)).toBe(textWith(2).replace(/^( {2})+/gm, "$&$&"));
});

const styled = styles.flatMap((style) => configs.map((each) => [style, ...each]));

test.each(styled)("the %s of %s are marked, tidy and repeatable", (style, _, config) => {
  const files = generate(config, { options: { style } });
  for (const [name, text] of Object.entries(files)) {
    expect(text.split("\n")[0], name).toBe(`// ${generatedMark}`);
    expect(text.match(/.*(?:[ \t]\n|\r|\n\n\n|\n\n$|[^\n]$|undefined[(.]|\[object )/)?.[0], name).toBeUndefined();
  }
  expect(generate(config, { options: { style } })).toEqual(files);
});

test("a file opens with its class, and the class with its value and its operators", () => {
  const text = generate(sections)["Mass.ts"] ?? "";
  expect(/^(export )?class (\w+)/m.exec(text)?.[2]).toBe("Mass");
  const members = Array.from(text.matchAll(/^ {2}(?:\w+ )*(\w+)\(/gm), ([, name]) => name);
  expect(members.slice(0, 2)).toEqual(["value", "plus"]);
});

test.each([
  ["js", ".js"],
  ["ts", ".ts"],
  ["none", ""],
])("with the importExtension %s, each file names another by that ending", (importExtension, ending) => {
  for (const style of styles) {
    const text = Object.values(generate(sections, { options: { style, importExtension } })).join("");
    const endings = Array.from(text.matchAll(/"\.\.?\/[\w/-]+(.*?)"/g), ([, found]) => found);
    expect(endings.length).toBeGreaterThan(20);
    expect(new Set(endings)).toEqual(new Set([ending]));
  }
});
