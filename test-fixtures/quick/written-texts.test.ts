import { readFileSync } from "node:fs";
import { join } from "node:path";
import { kinds } from "@fixity/core";
import { everydayUnits } from "@fixity/core/internal";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { fixturePath } from "../harness/files.ts";
import { moduleFrom } from "../harness/modules.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

// A class of every kind, in TypeScript. The features suite holds Kotlin to the same readers on fewer kinds.

const module = moduleFrom("every-kind", {
  dynamicQuantity: "Quantity",
  quantities: kinds.map(({ id }) => ({ className: `Of${id}`, kind: id, floatType: "Double" })),
  points: [{ className: "Temperature", difference: "Oftemperature" }],
});
const api = {};

const project = new TypeScriptProject("written-texts", "classes");

async function load(module) {
  project.generate(module, { tests: false });
  const entryPoints = [join(project.folder, module.name, "src/index.ts")];
  const [file] = (await build({ entryPoints, bundle: true, write: false, format: "iife", globalName: "api" }))
    .outputFiles;
  return new Function(`${file.text}; return api;`)();
}

beforeAll(async () => {
  Object.assign(api, await load(module));
});

const isNear = (value, expected) => Math.abs(value - expected) <= 1e-9 * Math.abs(expected);

test("a class reads each spelling of each unit of its kind, also with a prefix", () => {
  const problems = kinds.flatMap(({ id, knownUnits, baseUnit }) =>
    knownUnits.flatMap((unit) => {
      const size = unit.size.over(baseUnit.size).toNumber();
      const own = [unit.symbol, ...unit.otherSymbols, unit.name, unit.plural, ...unit.otherNames].map((each) => [
        each,
        size,
      ]);
      const prefixed = unit.prefixes ? [`G${unit.symbol}`, `giga${unit.plural}`].map((each) => [each, size * 1e9]) : [];
      return [...own, ...prefixed].flatMap(([spelling, expected]) => {
        const read = api[`Of${id}`].parseOrNull(`2 ${spelling}`)?.raw;
        return isNear(read, 2 * expected) ? [] : `${id}: 2 ${spelling} is ${read}`;
      });
    }),
  );
  expect(problems).toEqual([]);
});

test("each everyday spelling is read as its unit, or refused with its meanings", () => {
  const outcomeOf = (Class, spelling) => {
    try {
      const value = Class.parse(`2 ${spelling}`);
      return (value.toQuantity?.() ?? value).inBaseUnits().amount;
    } catch (error) {
      return error.message.includes("could mean") ? "refused" : error.message;
    }
  };
  const problems = Object.entries(everydayUnits).flatMap(([id, entries]) =>
    entries.flatMap(({ symbols, names, units, needs, settled, isVague }) => {
      const Class = api[`Of${id}`];
      const meant = units.length === 1 && !isVague ? units[0] : settled?.usually;
      const expected = meant === undefined ? "refused" : outcomeOf(Class, meant);
      const readers = needs === "product" ? [] : needs ? [Class] : [Class, api.Quantity];
      return [...symbols, ...names].flatMap((spelling) =>
        readers.flatMap((reader) => {
          const outcome = outcomeOf(reader, spelling);
          const isRight = expected === "refused" ? outcome === "refused" : isNear(outcome, expected);
          return isRight ? [] : `${spelling}: ${outcome}`;
        }),
      );
    }),
  );
  expect(problems).toEqual([]);
});

test.each(["area", "information", "informationRate", "displacement"])(
  "a module of one %s has the tables that it reads with",
  async (kind) => {
    const { Only } = await load(
      moduleFrom(`only-${kind}`, { quantities: [{ className: "Only", kind, floatType: "Double" }] }),
    );
    const { symbol } = kinds.find(({ id }) => id === kind).baseUnit;
    expect([Only.parse(`2 ${symbol}`).raw, Only.parseOrNull("2 g/K")]).toEqual([2, null]);
  },
);

describe("of the model-written texts,", () => {
  const rows = readFileSync(fixturePath("texts/model-written.tsv"), "utf8")
    .match(/^[^#\n].*/gm)
    .map((line) => line.split("\t"))
    .map(([, kind, text, value]) => ({
      kind,
      text: text.replace(/\\[trn]/g, (sign) => JSON.parse(`"${sign}"`)),
      value: value === "refused" ? undefined : Number(value),
    }));
  const classOf = ({ kind }) => (kind === "temperature" ? api.Temperature : api[`Of${kind}`]);
  const typed = (row) => classOf(row).parseOrNull(row.text)?.toQuantity();
  /** One of another dimension fails as soon as a program uses it. */
  const dynamic = (row) =>
    [api.Quantity.parseOrNull(row.text)].find((read) =>
      read?.dimension.equals(classOf(row).raw(1).toQuantity().dimension),
    );
  const readBy = (reader) =>
    rows.flatMap((row) => (reader(row) ? { ...row, read: reader(row).inBaseUnits().amount } : []));

  // A sixteenth is a ruler's fraction, and ppt is the catalog's part per trillion.
  const disputed = ["8/16 GB", "5 ppt"];

  test.each([
    ["a typed class", typed, 530, disputed],
    ["the dynamic class", dynamic, 475, ["45/5 µF", ...disputed]],
  ])("%s reads most, and none as another value", (_, reader, least, accepted) => {
    const read = readBy(reader);
    expect(read.filter(({ value, read }) => value !== undefined && !isNear(read, value))).toEqual([]);
    expect(read.flatMap(({ value, text }) => (value === undefined ? text : [])).sort()).toEqual(accepted.toSorted());
    expect(read.length - accepted.length).toBeGreaterThanOrEqual(least);
  });
});
