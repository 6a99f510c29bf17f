import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { hostileModules } from "../harness/hostile-names.ts";
import { KotlinProject } from "../harness/kotlin-project.ts";
import { filesOf } from "../harness/modules.ts";
import { styles } from "../harness/typescript-driver.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

test.each(styles)("a name from the generated TypeScript %s is refused, or else compiles and passes", async (style) => {
  const modules = hostileModules(typescriptEmitter, { options: { style } });
  const project = new TypeScriptProject("hostile-typescript", style);
  for (const module of modules) project.generate(module);
  await project.compile();
  for (const module of modules) {
    const { passed, failed } = await project.test(module.name, "test");
    expect(failed).toEqual([]);
    expect(passed.length).toBeGreaterThan(100);
  }
});

test("a name from the generated Kotlin is refused, or else compiles and passes", async () => {
  const files = hostileModules(kotlinEmitter).flatMap((module) => filesOf(kotlinEmitter, module));
  const results = await new KotlinProject("hostile-kotlin", files).test();
  expect(results.filter(({ problem }) => problem !== undefined)).toEqual([]);
  expect(results.length).toBeGreaterThan(200);
});
