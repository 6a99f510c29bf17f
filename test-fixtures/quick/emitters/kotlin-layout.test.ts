import { generatedMark } from "@fixity/core/emit";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { expect, test } from "vitest";
import { configs, generatorFor, number } from "./generate.ts";

const { generate, run } = generatorFor(kotlinEmitter);

const sections = { ...number(), masses: [{ className: "Mass", number: "Fixed" }] };
const pathsOf = (tests: boolean) => run(sections, { tests }).files.map(({ path }) => path);

test("sources and tests go to the package's folders", () => {
  const sources = pathsOf(false);
  const wanted = ["Fixed", "Mass", "MassUnit", "FixedPointException"].map(
    (name) => `src/main/kotlin/my/app/${name}.kt`,
  );
  expect(sources).toEqual(expect.arrayContaining(wanted));
  for (const path of sources) expect(path).toMatch(/^src\/main\/kotlin\/my\/app\/(fixity\/)?\w+\.kt$/);
  expect(pathsOf(true)).toEqual([
    ...sources,
    "src/test/kotlin/my/app/TestFixed.kt",
    "src/test/kotlin/my/app/TestMass.kt",
    "src/test/kotlin/my/app/FixityReaders.kt",
    "src/test/kotlin/my/app/fixity/FixityTables.kt",
  ]);
});

test("indentation is tabs, or `spaces` for each tab", () => {
  const tabbed = Object.values(generate(sections)).join("");
  expect(tabbed).toContain("\n\t\t");
  expect(tabbed).not.toMatch(/^\t* (?!\*)/m);
  expect(Object.values(generate(sections, { spaces: 3 })).join("")).toBe(tabbed.replaceAll("\t", "   "));
});

test.each(configs)("the files of %s are marked, tidy and repeatable", (_, config) => {
  const files = generate(config);
  for (const [name, text] of Object.entries(files)) {
    expect(text.split("\n")[0], name).toBe(`// ${generatedMark}`);
    expect(text.match(/.*(?:[ \t]\n|\r|\n\n\n|\n\n$|[^\n]$|undefined|\[object )/)?.[0], name).toBeUndefined();
  }
  expect(generate(config)).toEqual(files);
});

test("a class opens with its operators, and ends with its array and its table of units", () => {
  const text = generate(sections)["Mass.kt"] ?? "";
  const marks = ["fun plus(", "fun toDouble(", "fun format(", "companion object", "class Array(", "object Notation"];
  const places = marks.map((mark) => text.indexOf(mark));
  expect(places[0]).toBe(text.indexOf("fun "));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test("the module's own package has no function that is not public", () => {
  const own = run(sections, { tests: false }).files.filter(({ path }) => !path.includes("/fixity/"));
  expect(own.length).toBeGreaterThan(3);
  expect(own.flatMap(({ text }) => text.match(/^(internal|private) .*/gm) ?? [])).toEqual([]);
});
