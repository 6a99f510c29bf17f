import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { kinds } from "@fixity/core";
import { expect, test } from "vitest";
import { fixturePath } from "../../harness/files.ts";

/** Each line of each source file of a package, with its place. */
function linesIn(name: string): { place: string; line: string }[] {
  const entries = readdirSync(fixturePath("../packages", name, "src"), {
    recursive: true,
    withFileTypes: true,
  });
  return entries
    .filter((entry) => entry.isFile())
    .flatMap(({ parentPath, name }) =>
      readFileSync(join(parentPath, name), "utf8")
        .split("\n")
        .map((line, index) => ({ place: `${name}:${index + 1}`, line })),
    );
}

// Arithmetic has these words too: `kotlin.time`, a power of two, the ratio of two values.
const everydayWords = ["time", "power", "ratio", "action"];

test.each(["emitter-kotlin", "emitter-typescript"])("%s names no kind", (emitter) => {
  // Angles have arithmetic of their own, so `angle` is also a category of class.
  const names = kinds.flatMap(({ name, section, enumName, period }) =>
    everydayWords.includes(name) ? [] : period ? [enumName] : [name, section ?? name, enumName],
  );
  const asWords = (text: string) => ` ${text.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z]+/g, " ").toLowerCase()} `;
  const words = names.map(asWords);
  // That file lists the files that fixie wrote, which no new kind can change.
  const lines = linesIn(emitter).filter(({ place }) => !place.startsWith("fixie-files.ts:"));
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter(({ line }) => words.some((word) => asWords(line).includes(word)))).toEqual([]);
});

test("core names neither Kotlin nor its syntax", () => {
  const syntax = /kotlin|\bJvm|JUnit|\.kt\b|\b(fun|val) \w+ ?[(:=]|value class|companion object|BigInteger|BigDecimal/i;
  const lines = linesIn("core");
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter(({ line }) => syntax.test(line))).toEqual([]);
});

test("core names neither TypeScript nor, in its strings, that language's syntax", () => {
  const inString =
    /["`](export |import |const |readonly |new |node:|Math\.|BigInt\b)|["`][^"`]*\b(Int|Uint|Float)(16|32|64)Array\b/;
  expect(linesIn("core").filter(({ line }) => /typescript|javascript/i.test(line) || inString.test(line))).toEqual([]);
});
