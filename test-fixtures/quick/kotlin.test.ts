import { readFileSync } from "node:fs";
import { assertConformance, checkVectors, describeMismatches, sampleModules, vectorsOf } from "@fixity/conformance";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { beforeAll, describe, expect, test } from "vitest";
import { fixturePath, mutate } from "../harness/files.ts";
import { kotlinFormulaTest } from "../harness/formulas/programs.ts";
import { formulas, physics } from "../harness/formulas/sheet.ts";
import { kotlinDriverFile, oracleTable } from "../harness/kotlin-driver.ts";
import { KotlinProject, kotlinRuntimeFiles, type TestResult } from "../harness/kotlin-project.ts";
import { quickMatrix } from "../harness/matrix.ts";
import { filesOf, moduleFrom, moduleFromFile, testedCountOf } from "../harness/modules.ts";
import { indexedFeatures } from "../harness/processes.ts";
import { kotlinSnippetTests } from "../harness/snippets.ts";

const matrix = quickMatrix();
const modules = [
  ...matrix.map(({ module }) => module),
  moduleFromFile("configs/awkward-names.gddl"),
  moduleFromFile("configs/without-text.gddl"),
  ...["game", "arena", "flight", "bench", "radio", "survey"].map((name) => sampleModules()[name]),
];
const travel = filesOf(kotlinEmitter, moduleFromFile("../example-configs/travel.json"), { tests: false });

const broken = moduleFrom("broken", {
  numbers: [
    { className: "Halves", internalType: "Byte", oneValue: 2, checkOverflow: false },
    { className: "Tight", internalType: "Byte", oneValue: 127 },
    { className: "Fine", internalType: "Int", oneValue: 1000, checkOverflow: false },
  ],
});
const blurred = moduleFrom("blurred", { areas: [{ className: "Area", floatType: "Double" }] });
const breakages = [
  ["Halves.kt", "(raw + other.raw)", "(raw - other.raw)"],
  ["Halves.kt", "raw * other.raw / 2", "raw * other.raw / 3"],
  ["Halves.kt", "raw * 2 / other.raw", "raw / other.raw"],
  ["Tight.kt", "raw - other.raw", "other.raw - raw"],
  ["Tight.kt", "raw.compareTo(other.raw)", "other.raw.compareTo(raw)"],
  ["Tight.kt", "minOf(a.raw, b.raw)", "maxOf(a.raw, b.raw)"],
  ["Fine.kt", "raw.toLong() * other.raw / 1000", "(raw.toLong() * other.raw).floorDiv(1000)"],
  ["Fine.kt", "Fine(-raw)", "Fine(raw.toBigInteger().negate().toInt())"],
] as const;

describe("generated Kotlin, compiled with warnings as errors", () => {
  let project: KotlinProject;
  let results: TestResult[];
  const resultsIn = (nameStart: string) => results.filter(({ className }) => className.startsWith(nameStart));
  const failuresIn = (nameStart: string) => resultsIn(nameStart).filter(({ problem }) => problem !== undefined);

  beforeAll(async () => {
    project = new KotlinProject("kotlin", [
      // One module of 64-bit classes takes the product that is written for Java 8.
      ...modules.flatMap((module) =>
        filesOf(kotlinEmitter, module, module.name === "checked" ? { options: { java: 8 } } : {}),
      ),
      ...breakages.reduce((files, [name, from, to]) => mutate(files, name, from, to), filesOf(kotlinEmitter, broken)),
      ...mutate(
        filesOf(kotlinEmitter, blurred),
        "Area.kt",
        "MILLIMETER: Area = Area(1e-6)",
        "MILLIMETER: Area = Area(2e-6)",
      ),
      ...[...modules, broken].map(kotlinDriverFile),
      ...filesOf(kotlinEmitter, moduleFromFile("configs/arithmetic-cases.gddl"), { tests: false }),
      ...travel,
      ...["lab", "bench", "rigid-bodies", "space"].flatMap((name) =>
        filesOf(kotlinEmitter, moduleFromFile(`../example-configs/${name}.gddl`), { tests: false }),
      ),
      ...filesOf(kotlinEmitter, physics, { tests: false }),
      kotlinFormulaTest(),
      ...kotlinSnippetTests(),
      oracleTable(matrix),
      // The run-time library compiles as it is written, so an editor can check it.
      ...kotlinRuntimeFiles().filter(({ path }) => !path.endsWith("Serialization.kt")),
    ]);
    results = await project.include("driver").include("tests").test();
  });

  describe.each(modules)("$name", (module) => {
    test("passes a generated test for each class", () => {
      const tested = new Set(resultsIn(`${module.packageName}.`).map(({ className }) => className));
      expect(tested.size).toBe(testedCountOf(module));
      expect(failuresIn(`${module.packageName}.`)).toEqual([]);
    });

    test("conforms, and allocates 0 bytes in every operation", async () => {
      expect(
        await assertConformance(module, project.driverFor(module), { features: indexedFeatures, casesPerCheck: 100 }),
      ).toBeGreaterThan(10_000);
    });
  });

  test.each([
    "drivers.BigIntegerOracleTest",
    "programs.ArithmeticCasesTest",
    "programs.TravelTest",
    "example.travel.OwnPackageTest",
    "snippets.",
  ])("%s passes", (className) => {
    expect(resultsIn(className).length).toBeGreaterThan(0);
    expect(failuresIn(className)).toEqual([]);
  });

  test("textbook formulas have their kinds and their values", () => {
    expect(resultsIn("formulas.").length).toBe(formulas.length);
    expect(failuresIn("formulas.")).toEqual([]);
  });

  test("generated tests fail for the operators that are broken, and for no others", () => {
    expect(
      failuresIn("broken.")
        .map(({ className, name }) => `${className}: ${name}`)
        .sort(),
    ).toEqual([
      "broken.TestFine: times",
      "broken.TestHalves: div",
      "broken.TestHalves: plus",
      "broken.TestHalves: times",
      "broken.TestTight: compareTo",
      "broken.TestTight: min",
      "broken.TestTight: minus",
    ]);
  });

  test("a failed assertion tells apart two values that `toString` rounds alike", () => {
    expect(failuresIn("blurred.").map(({ problem }) => problem)).toEqual([
      expect.stringMatching(/gave .* \(#?2\.0E-6\) for the row .*0\.000001/),
    ]);
  });

  test("conformance names a wrong rounding and an allocation, with their operands", async () => {
    const vectors = vectorsOf(broken).filter(({ check }) => check.owner.name === "Fine");
    const report = describeMismatches(await checkVectors(vectors, project.driverFor(broken)));
    expect(report).toMatch(/differ, in 2 checks/);
    expect(report).toMatch(
      /Fine\.times\(Fine, Fine\) with raw operands \(-?\d+, -?\d+\): expected -?\d+, but got -?\d+/,
    );
    expect(report).toMatch(/Fine\.unaryMinus\(Fine\) .* allocated \d+ bytes/);
  });
});

test("mixing kinds does not compile, and for Java 8 a 64-bit class needs the option", async () => {
  const files = [...travel, ...filesOf(kotlinEmitter, moduleFromFile("configs/lookalikes.gddl"), { tests: false })];
  const { status, stdout } = await new KotlinProject("kotlin-wrong", files)
    .include("wrong", "main")
    .maven("-Pjava8", "compile");
  const lines = readFileSync(fixturePath("kotlin/wrong/Mistakes.kt"), "utf8").split("\n");
  const marked = lines.flatMap((line, index) => (line.endsWith("// does not compile") ? [index + 1] : []));
  const refused = new Set(
    Array.from(stdout.matchAll(/^\[ERROR\].*Mistakes\.kt:\D*(\d+)/gm), ([, line]) => Number(line)),
  );
  expect(status).not.toBe(0);
  expect([...refused]).toEqual(marked);
  expect(stdout).toMatch(/FixityArithmetic\.kt.*multiplyHigh/);
});
