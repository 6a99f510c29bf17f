import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outputOf, run } from "../harness/processes.ts";
import { projectWith, recipe } from "../harness/user-project.ts";

const mavenTest = (cwd: string) => outputOf("mvn", ["--batch-mode", "--no-transfer-progress", "test"], { cwd });
const passed = (name: string) => new RegExp(`Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0.* in ${name}\\b`);

test.each([{}, { java: 8 }])("mvn test passes in a module that is generated with %j", async (kotlin) => {
  const { module } = await projectWith({ kotlin }, "maven");
  expect(await mavenTest(module)).toMatch(passed("app.TestFixed"));
});

test("the manual's Maven recipe generates again, and the build supports serialization", async () => {
  const { module, write, nameClass } = await projectWith({ kotlin: { serialization: true } }, "maven");
  const pom = readFileSync(join(module, "pom.xml"), "utf8");
  write("units/pom.xml", pom.split("</plugins>").join(`${recipe("xml")}</plugins>`));
  // `serializer()` exists only if the compiler plugin ran.
  write(
    "units/src/test/kotlin/TestPlugin.kt",
    `class TestPlugin {
      @org.junit.jupiter.api.Test
      fun findsTheSerializer() = org.junit.jupiter.api.Assertions.assertSame(app.MilliSerializer, app.Milli.serializer())
    }`,
  );
  nameClass("Milli");
  const output = await mavenTest(module);
  expect(output).toMatch(passed("app.TestMilli"));
  expect(output).toMatch(passed("TestPlugin"));
});

test.each([
  { style: "primitives", importExtension: "ts" },
  { style: "classes", importExtension: "none" },
])("npm test passes in a module that is generated with %j", async (typescript) => {
  const { module: cwd } = await projectWith({ typescript }, "npm");
  await outputOf("npm", ["install", "--no-audit"], { cwd });
  expect(await outputOf("npm", ["test"], { cwd })).toMatch(/Fixed.* pass [1-9].* fail 0/s);
});

test("npm test passes in a generated module, also after the manual's recipes check and generate it again", async () => {
  const { root, module, nameClass, npm } = await projectWith({ typescript: {} }, "npm");
  const npmTest = () => outputOf("npm", ["test"], { cwd: module });
  const check = async () => (await run("npm", ["run", "generate", "--", "--check"], { cwd: root })).status;
  await outputOf("npm", ["install", "--no-audit"], { cwd: module });
  expect(await npmTest()).toMatch(/Fixed.* pass [1-9].* fail 0/s);
  expect(await check()).toBe(0);

  nameClass("Milli");
  expect(await check()).toBe(5);
  await npm("pkg", "set", "scripts.build=npm --prefix units run build");
  await npm("run", "build");
  expect(await check()).toBe(0);
  expect(await npmTest()).toMatch(/Milli.* pass [1-9].* fail 0/s);
  const script = 'import { Milli } from "units"; console.log(Milli.name);';
  expect(await outputOf(process.execPath, ["--input-type=module", "--eval", script], { cwd: module })).toBe("Milli\n");
});
