import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fixturePath, writeFiles } from "../harness/files.ts";
import { outputOf, run } from "../harness/processes.ts";

const manual = readFileSync(fixturePath("../docs/installing.md"), "utf8");
const recipe = (language: string) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];

/** A user's project as the manual lays it out, away from the checkout's node_modules. */
async function projectWith(targets: object, tool: string) {
  const root = mkdtempSync(join(tmpdir(), "fixity-build-files-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path: string, text: string) => writeFiles(root, [{ path, text }]);
  const nameClass = (className: string) => {
    const numbers = [{ className, internalType: "Int", oneValue: 1000 }];
    write("units.jsonc", JSON.stringify({ moduleName: "units", packageName: "app", numbers, targets }));
  };
  const npm = (...args: string[]) => outputOf("npm", args, { cwd: root });

  nameClass("Fixed");
  write("package.json", recipe("json"));
  await npm("install", "--no-audit", "--save-dev", fixturePath("../apps/cli"));
  await npm("run", "generate", "--", "--build-file", tool);
  return { root, module: join(root, "units"), write, nameClass, npm };
}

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
