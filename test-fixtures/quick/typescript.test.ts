import { readdirSync } from "node:fs";
import { checkVectors, describeMismatches, sampleModules, vectorsOf } from "@fixity/conformance";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { mutate } from "../harness/files.ts";
import { quickMatrix } from "../harness/matrix.ts";
import { filesOf, moduleFrom, moduleFromFile } from "../harness/modules.ts";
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

beforeAll(async () => {
  for (const module of modules) project.add(module, filesOf(typescriptEmitter, module));
  const rounding = "((this.raw * other.raw) / 100)";
  project.add(
    broken,
    mutate(
      filesOf(typescriptEmitter, broken),
      "Fine.ts",
      "Math.trunc(this.raw * other.raw / 100)",
      `Math.floor${rounding}`,
    ),
  );
  await project.compile();
});

test("it also compiles with bundler resolution", async () => {
  expect(await project.compile("tsconfig.bundler.json")).toBe("");
});

describe.each(modules)("$name", (module) => {
  test("passes a generated test for each class", async () => {
    const { passed, failed } = await project.test(module.name, "test");
    expect(failed).toEqual([]);
    expect(passed).toEqual(expect.arrayContaining(module.classes.map(({ name }) => name)));
  });

  test("conforms on Node and Bun", async () => {
    const vectors = vectorsOf(module, { features: indexedFeatures, casesPerCheck: 100 });
    const mismatchesOn = async (engine: "node" | "bun") =>
      describeMismatches(await checkVectors(vectors, project.driverFor(module, engine)));
    expect(vectors.length).toBeGreaterThan(10_000);
    expect({ node: await mismatchesOn("node"), bun: await mismatchesOn("bun") }).toEqual({ node: "", bun: "" });
  });
});

test("programs that use it pass", async () => {
  const { passed, failed } = await project.test("programs");
  expect(failed).toEqual([]);
  expect(passed.length).toBeGreaterThan(0);
});

test("a broken rounding fails its generated test, and conformance names it", async () => {
  expect((await project.test("broken", "test")).failed).toEqual(["times", "Fine"]);
  const report = describeMismatches(await checkVectors(vectorsOf(broken), project.driverFor(broken, "node")));
  expect(report).toMatch(
    /in 1 check:\nFine\.times\(Fine, Fine\) with raw operands \(-?\d+, -?\d+\): expected -?\d+, but got -?\d+/,
  );
});

test("any one file can be imported first, though the links form cycles", async () => {
  const files = readdirSync(project.compiled("kinds-mixed", "src")).filter((file) => file.endsWith(".js"));
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const script = `await import("./${file}"); const { m, seconds } = await import("./index.js"); console.log(m(0).div(seconds(1)).constructor.name);`;
    expect(
      await outputOf(process.execPath, ["--input-type=module", "--eval", script], {
        cwd: project.compiled("kinds-mixed", "src"),
      }),
    ).toBe("Speed\n");
  }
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
