import { checkVectors, describeMismatches, vectorsOf } from "@fixity/conformance";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { kotlinDriverFile, oracleTable } from "../harness/kotlin-driver.ts";
import { KotlinProject, type TestResult } from "../harness/kotlin-project.ts";
import { fullMatrix } from "../harness/matrix.ts";
import { filesOf, testedCountOf } from "../harness/modules.ts";
import { indexedFeatures } from "../harness/processes.ts";
import { styles } from "../harness/typescript-driver.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

const totals = { modules: 0, classes: 0, junitTests: 0, cases: 0 };

afterAll(() => {
  console.log(`${totals.modules} modules, ${totals.classes} classes, ${totals.junitTests} JUnit tests.`);
  console.log(`${totals.cases} conformance cases, each on the JVM, and in both styles on Node and Bun.`);
});

describe.each([...fullMatrix()])("%s", (batch, entries) => {
  const modules = entries.map(({ module }) => module);
  let kotlin: KotlinProject;
  let projects: TypeScriptProject[];
  let results: TestResult[];

  beforeAll(async () => {
    const files = modules.flatMap((module) => [...filesOf(kotlinEmitter, module), kotlinDriverFile(module)]);
    kotlin = new KotlinProject(`full-kotlin-${batch}`, [...files, oracleTable(entries)]).include("driver");
    projects = styles.map((style) => new TypeScriptProject(`full-typescript-${batch}`, style));
    const compileEach = async () => {
      for (const project of projects) {
        for (const module of modules) project.generate(module);
        await project.compile();
      }
    };
    [results] = await Promise.all([kotlin.test(), compileEach()]);
  });

  test("the generated JUnit tests and the BigInteger oracle pass", () => {
    expect(results.filter(({ problem }) => problem !== undefined)).toEqual([]);
    const classCount = modules.reduce((count, module) => count + testedCountOf(module), 0);
    expect(new Set(results.map(({ className }) => className)).size).toBe(classCount + 1);
    totals.junitTests += results.length;
  });

  test.each(modules)("$name passes its node:test tests, and gives the same bits everywhere", async (module) => {
    for (const { passed, failed } of await Promise.all(projects.map((each) => each.test(module.name, "test")))) {
      expect(failed).toEqual([]);
      expect(passed).toEqual(expect.arrayContaining(module.classes.map(({ name }) => name)));
    }

    const vectors = vectorsOf(module, { features: indexedFeatures, seed: "full", casesPerCheck: 300 });
    const drivers = {
      jvm: kotlin.driverFor(module),
      node: projects[0].driverFor(module, "node"),
      bun: projects[0].driverFor(module, "bun"),
      nodePrimitives: projects[1].driverFor(module, "node"),
      bunPrimitives: projects[1].driverFor(module, "bun"),
    };
    const reports = Object.entries(drivers).map(async ([name, driver]) => [
      name,
      describeMismatches(await checkVectors(vectors, driver)),
    ]);
    expect(Object.fromEntries(await Promise.all(reports))).toEqual({
      jvm: "",
      node: "",
      bun: "",
      nodePrimitives: "",
      bunPrimitives: "",
    });
    totals.modules++;
    totals.classes += module.classes.length;
    totals.cases += vectors.length;
  });
});
