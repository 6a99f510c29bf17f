import { typescriptEmitter } from "@fixity/emitter-typescript";
import { describe, expect, test } from "vitest";
import { identifiersIn, withoutComments } from "../../harness/identifiers.ts";
import { styles } from "../../harness/typescript-driver.ts";
import { configs, generatorFor, number } from "./generate.ts";

const { generate } = generatorFor(typescriptEmitter);

const importPattern = /^import (?:type )?([^;]*) from "(.*)";/gm;

describe.each(styles.flatMap((style) => configs.map((each) => [style, ...each])))(
  "the %s of %s",
  (style, _, config) => {
    const files = Object.entries(generate(config, { options: { style } })).map(([name, text]) => ({
      name,
      code: withoutComments(text),
    }));
    const sources = files.filter(({ name }) => !/\.test\.ts$|^fixity-(readers|tables)/.test(name));
    const importsOf = (code: string) =>
      Array.from(code.matchAll(importPattern)).flatMap(([, clause = "", from]) =>
        (clause.replace(/type |\S+ as /g, "").match(/\w+/g) ?? []).map((name) => ({ name, from })),
      );

    test("has no unused import", () => {
      const imports = files.flatMap(({ name: file, code }) => {
        const used = identifiersIn(code.replace(importPattern, ""));
        return importsOf(code).map(({ name }) => ({ file, name, isUsed: used.has(name) }));
      });
      expect(imports.length).toBeGreaterThan(0);
      expect(imports.filter(({ isUsed }) => !isUsed)).toEqual([]);
    });

    test("has no unused helper", () => {
      const code = sources.find(({ name }) => name === "fixity-helpers.ts")?.code ?? "";
      const helpers: string[] = code.match(/(?<=^(?:export )?(?:function|const|class) )\w+/gm) ?? [];
      const imported = new Set(sources.flatMap((source) => importsOf(source.code)).map(({ name }) => name));
      const isUsedWithin = (name: string) => code.split(new RegExp(`\\b${name}\\b`)).length > 2;
      expect(helpers.length).toBeGreaterThan(0);
      expect(helpers.filter((name) => !imported.has(name) && !isUsedWithin(name))).toEqual([]);
    });

    test("imports only its own files", () => {
      const own = sources.map(({ name }) => `./${name.replace(/ts$/, "js")}`);
      const imports = sources.flatMap(({ code }) => importsOf(code));
      expect(imports.filter(({ from = "" }) => !own.includes(from))).toEqual([]);
    });
  },
);

test.each(["Byte", "UShort", "Int", "UInt", "Long", "ULong"])("an unchecked %s has no range check", (internalType) => {
  const codeOf = (checkOverflow: boolean) => {
    const files = generate({
      ...number({ internalType, checkOverflow }),
      masses: [{ className: "Mass", number: "Fixed" }],
    });
    return withoutComments(`${files["Fixed.ts"]}${files["Mass.ts"]}`);
  };
  const check = /.*(outOfRange|cannotHold|FixedPointException).*/g;
  expect(codeOf(true)).toMatch(check);
  expect(codeOf(false).match(check)).toBeNull();
});
