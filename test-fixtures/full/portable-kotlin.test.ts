import { copyFileSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { assertConformance, sampleModules } from "@fixity/conformance";
import type { GeneratedFile } from "@fixity/core";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { beforeAll, describe, expect, test } from "vitest";
import { fixturePath, workFolder, writeFiles } from "../harness/files.ts";
import { kotlinCompiler } from "../harness/kotlin-compiler.ts";
import { driverClassOf, kotlinDriverFile } from "../harness/kotlin-driver.ts";
import { portableMatrix } from "../harness/matrix.ts";
import { filesOf } from "../harness/modules.ts";
import { indexedFeatures, outputOf, processDriver } from "../harness/processes.ts";
import { exampleFiles, promisedOutput, rigidUnits } from "../harness/rigid-bodies.ts";

const modules = [
  ...portableMatrix().map(({ module }) => module),
  ...["game", "arena", "flight", "bench", "radio"].map((name) => sampleModules()[name]),
];
const fixture = (path: string, from = path) => ({ path, text: readFileSync(fixturePath("kotlin", from), "utf8") });
const drivers = [...modules.map(kotlinDriverFile), fixture("Driver.kt", "driver/Driver.kt")];

/** Leaves it in the folder as `program.cjs`. */
async function compileToJavaScript(folder: string, common: readonly GeneratedFile[], own: readonly GeneratedFile[]) {
  const files = [...common, ...own];
  writeFiles(folder, files);
  const { library, compile } = await kotlinCompiler("2.4.20");
  const libraries = [
    "-libraries",
    ["kotlin-stdlib-js.klib", "kotlin-test-js.klib"].map(library).join(delimiter),
    "-ir-output-name",
    "units",
  ];
  const shared = ["-Xmulti-platform", `-Xcommon-sources=${common.map(({ path }) => path)}`];
  await compile(
    "js.K2JSCompiler",
    [...libraries, ...shared, "-ir-output-dir", "klib", ...files.map(({ path }) => path)],
    folder,
  );
  const linking = ["-Xir-produce-js", `-Xinclude=${join(folder, "klib/units.klib")}`, "-module-kind", "commonjs"];
  await compile("js.K2JSCompiler", [...libraries, ...linking, "-ir-output-dir", "js"], folder);
  copyFileSync(join(folder, "js/units.js"), join(folder, "program.cjs"));
}

test("the rigid-body example prints its README's hashes on Kotlin/JS", async () => {
  const folder = workFolder("rigid-bodies-js");
  const units = filesOf(kotlinEmitter, rigidUnits, { tests: false, options: { platform: "common" } });
  await compileToJavaScript(folder, units, exampleFiles(".kt"));
  expect(await outputOf(process.execPath, [join(folder, "program.cjs")])).toBe(promisedOutput());
});

describe("the output for the common platform, compiled to JavaScript", () => {
  const folder = workFolder("kotlin-js");
  const generated = modules.flatMap((module) => filesOf(kotlinEmitter, module, { options: { platform: "common" } }));
  const program = join(folder, "program.cjs");

  beforeAll(async () => {
    const entries = modules.map((module) => `"${driverClassOf(module)}" to { ${driverClassOf(module)}() }`);
    const table = {
      path: "Drivers.kt",
      text: `package drivers\n\nval drivers = mapOf<String, () -> Driver>(${entries})\n`,
    };
    await compileToJavaScript(folder, generated, [...drivers, table, fixture("Main.kt", "javascript/Main.kt")]);
  });

  test("sits in the common source sets, and names nothing of Java or JUnit", () => {
    expect(generated.filter(({ path }) => !/^src\/common(Main|Test)\/kotlin\//.test(path))).toEqual([]);
    expect(generated.filter(({ text }) => /^import (java|org)\./m.test(text))).toEqual([]);
  });

  test("passes its generated tests", async () => {
    const output = await outputOf(process.execPath, [fixturePath("kotlin/javascript/run-tests.cjs"), program]);
    const count = generated.flatMap(({ text }) => text.match(/^\t@Test$/gm) ?? []).length;
    expect(JSON.parse(output)).toEqual({ passed: count, failed: [] });
  });

  test.each(modules)("$name gives the same bits as every other target", async (module) => {
    // Without a framework, the program would run its tests at once.
    const quiet = ["--import", "data:text/javascript,globalThis.describe=globalThis.it=()=>{}"];
    const driver = processDriver(process.execPath, [...quiet, program, driverClassOf(module)]);
    expect(await assertConformance(module, driver, { features: indexedFeatures, casesPerCheck: 100 })).toBeGreaterThan(
      10_000,
    );
  });
});

describe("the output for the JVM, compiled by the oldest Kotlin that it supports", () => {
  const folder = workFolder("kotlin-oldest");
  let classPath: string;

  beforeAll(async () => {
    const generated = modules.flatMap((module) => filesOf(kotlinEmitter, module, { tests: false }));
    const driving = [...drivers, fixture("Main.kt", "driver/Main.kt")];
    writeFiles(folder, [...generated, ...driving]);
    const { library, compile } = await kotlinCompiler("1.6.21");
    await compile(
      "jvm.K2JVMCompiler",
      ["-Xexplicit-api=strict", "-opt-in=kotlin.RequiresOptIn", "-jvm-target", "9", "-d", "main", "src/main"],
      folder,
    );
    await compile(
      "jvm.K2JVMCompiler",
      ["-cp", "main", "-jvm-target", "9", "-d", "test", ...driving.map(({ path }) => path)],
      folder,
    );
    classPath = [join(folder, "main"), join(folder, "test"), library("kotlin-stdlib.jar")].join(delimiter);
  });

  test.each(modules)("$name compiles in explicit API mode, and conforms", async (module) => {
    const driver = processDriver("java", ["-cp", classPath, "drivers.MainKt", `drivers.${driverClassOf(module)}`]);
    expect(await assertConformance(module, driver, { features: indexedFeatures, casesPerCheck: 100 })).toBeGreaterThan(
      10_000,
    );
  });
});
