import { readdirSync } from "node:fs";
import { checkVectors, describeMismatches, sampleModules, vectorsOf } from "@fixity/conformance";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { mutate } from "../harness/files.ts";
import { typescriptFormulaTest } from "../harness/formulas/programs.ts";
import { formulas, physics } from "../harness/formulas/sheet.ts";
import { quickMatrix } from "../harness/matrix.ts";
import { moduleFrom, moduleFromFile } from "../harness/modules.ts";
import { indexedFeatures, outputOf } from "../harness/processes.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

const modules = [
  ...quickMatrix().map(({ module }) => module),
  ...[
    "configs/awkward-names.gddl",
    "configs/arithmetic-cases.gddl",
    "configs/without-text.gddl",
    "../example-configs/travel.json",
  ].map(moduleFromFile),
  ...Object.values(sampleModules()),
];
const broken = moduleFrom("broken", { numbers: [{ className: "Fine", internalType: "Short", oneValue: 100 }] });
const project = new TypeScriptProject("typescript").include("programs");
const primitives = new TypeScriptProject("typescript", "primitives");
const projects = [
  ["classes", project],
  ["primitives", primitives],
] as const;

beforeAll(async () => {
  for (const [style, each] of projects) {
    for (const module of modules) each.generate(module);
    each.add(physics, [...each.filesOf(physics, { tests: false }), typescriptFormulaTest(style)]);
    const product = each === project ? "this.raw * other.raw / 100;" : "(self as Raw) * (other as Raw) / 100;";
    each.add(broken, mutate(each.filesOf(broken), "Fine.ts", product, `Math.floor(${product.slice(0, -1)});`));
  }
  await Promise.all(projects.map(([, each]) => each.compile()));
});

test("it also compiles with bundler resolution", async () => {
  expect(await project.compile("tsconfig.bundler.json")).toBe("");
});

describe.each(modules)("$name", (module) => {
  test.each(projects)("passes a generated test for each class, as %s", async (_, each) => {
    const { passed, failed } = await each.test(module.name, "test");
    expect(failed).toEqual([]);
    expect(passed).toEqual(expect.arrayContaining(module.classes.map(({ name }) => name)));
  });

  test("conforms on Node and Bun, in both styles", async () => {
    const vectors = vectorsOf(module, { features: indexedFeatures, casesPerCheck: 100 });
    expect(vectors.length).toBeGreaterThan(10_000);
    for (const [style, each] of projects) {
      const mismatchesOn = async (engine: "node" | "bun") =>
        describeMismatches(await checkVectors(vectors, each.driverFor(module, engine)));
      expect({ node: await mismatchesOn("node"), bun: await mismatchesOn("bun") }, style).toEqual({
        node: "",
        bun: "",
      });
    }
  });
});

test("programs that use it pass", async () => {
  const { passed, failed } = await project.test("programs");
  expect(failed).toEqual([]);
  expect(passed.length).toBeGreaterThan(0);
});

test.each(projects)("textbook formulas have their kinds and their values, as %s", async (_, each) => {
  const { passed, failed } = await each.test(physics.name, "formulas");
  expect(failed).toEqual([]);
  expect(passed.length).toBe(formulas.length);
});

test.each(projects)("a broken rounding fails its generated test, and conformance names it, as %s", async (_, each) => {
  expect((await each.test("broken", "test")).failed).toEqual(["times", "Fine"]);
  const report = describeMismatches(await checkVectors(vectorsOf(broken), each.driverFor(broken, "node")));
  expect(report).toMatch(
    /in 1 check:\nFine\.times\(Fine, Fine\) with raw operands \(-?\d+, -?\d+\): expected -?\d+, but got -?\d+/,
  );
});

test.each([
  ["classes", project, "m(0).div(seconds(1))"],
  ["primitives", primitives, "Speed.toString(Displacement.divDuration(m(0), seconds(1)))"],
])("any one file can be imported first, though the links form cycles, as %s", async (_, each, speed) => {
  const cwd = each.compiled("kinds-mixed", "src");
  const files = readdirSync(cwd).filter((file) => file.endsWith(".js"));
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const script = `await import("./${file}"); const { Displacement, Speed, m, seconds } = await import("./index.js"); console.log(String(${speed}));`;
    expect(await outputOf(process.execPath, ["--input-type=module", "--eval", script], { cwd })).toMatch(
      /^0\.0+k?m\/[sh]\n$/,
    );
  }
});

test.each([
  [
    "classes",
    project,
    "[speed, new Speed.Array(1), uncertain]",
    '[{"raw":"2000"},[{"raw":"0"}],{"value":{"raw":"2000"},"standardUncertainty":{"raw":"2000"}}]',
  ],
  ["primitives", primitives, "uncertain", '{"value":"2000","standardUncertainty":"2000"}'],
])("without text, an object that holds a bigint still stringifies, as %s", async (_, each, values, json) => {
  const script = `import { mps, Speed, seconds, UncertainSpeed } from "./index.js";
    const speed = mps(2), uncertain = new UncertainSpeed(speed, speed);
    console.log(JSON.stringify(${values}), JSON.stringify(seconds(2)));`;
  const cwd = each.compiled("without-text", "src");
  expect(await outputOf(process.execPath, ["--input-type=module", "--eval", script], { cwd })).toBe(
    `${json} {"value":"2","unit":"s"}\n`,
  );
});

describe("a bundler", () => {
  const bundle = async (contents: string) => {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project.folder },
      bundle: true,
      write: false,
      format: "esm",
    });
    return outputFiles[0]?.text ?? "";
  };

  test("keeps nothing of a module that is only imported", async () => {
    expect(await bundle('import "./kinds-mixed/src/index.js";')).toBe("");
  });

  test("keeps only the classes in use", async () => {
    const text = await bundle('import { kg } from "./travel-units/src/index.js"; export const text = String(kg(2));');
    expect(text).not.toMatch(/Displacement|Speed|Duration/);
    expect((await import(`data:text/javascript,${encodeURIComponent(text)}`)).text).toBe("2.000kg");
  });
});
