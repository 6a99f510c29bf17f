import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { describe, expect, test } from "vitest";
import { identifiersIn, withoutComments } from "../../harness/identifiers.ts";
import { configs, generatorFor, number } from "./generate.ts";

const { generate } = generatorFor(kotlinEmitter);

const mentions = (code: string, name: string) => code.match(new RegExp(`\\b${name}\\b`, "g"))?.length ?? 0;

describe.each(configs)("the output of %s", (_, config) => {
  const files = Object.entries(generate(config)).map(([name, text]) => ({ name, code: withoutComments(text) }));

  test("has no unused import", () => {
    const imports = files.flatMap(({ name, code }) => {
      const used = identifiersIn(code.replace(/^import .*/gm, ""));
      return Array.from(code.matchAll(/^import .*?(\w+)$/gm), ([line, last = ""]) => ({
        name,
        line,
        isUsed: used.has(last),
      }));
    });
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter(({ isUsed }) => !isUsed)).toEqual([]);
  });

  test("has no unused helper", () => {
    const sources = files.filter(({ name }) => !name.startsWith("Test"));
    const unused = sources.flatMap(({ code }) => {
      const helpers = [...code.matchAll(/^\t*(internal|private) (?:fun|const val|val) (\w+)/gm)];
      return helpers.flatMap(([, visibility, name = ""]) => {
        const reach = visibility === "private" ? code : sources.map((source) => source.code).join("\n");
        return mentions(reach, name) > 1 ? [] : [name];
      });
    });
    expect(sources.some(({ code }) => code.includes("\ninternal fun "))).toBe(true);
    expect(unused).toEqual([]);
  });

  test("has big numbers only for text", () => {
    const users = files.filter(({ code }) => /Big(Integer|Decimal)/.test(code)).map(({ name }) => name);
    expect(users.filter((name) => name !== "FixityText.kt")).toEqual([]);
  });
});

test.each(["Byte", "UShort", "Int", "UInt", "Long", "ULong"])("an unchecked %s has no range check", (internalType) => {
  const codeOf = (checkOverflow: boolean) => {
    const files = generate({
      ...number({ internalType, checkOverflow }),
      masses: [{ className: "Mass", number: "Fixed" }],
    });
    return withoutComments(`${files["Fixed.kt"]}${files["Mass.kt"]}`);
  };
  const check = /.*(outOfRange|FixedPointException|Overflows\w*\(|hasWrapped).*/g;
  expect(codeOf(true)).toMatch(check);
  expect(codeOf(false).match(check)).toBeNull();
});
