import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { outputOf, run } from "../harness/processes.ts";
import { projectWith, recipe } from "../harness/user-project.ts";

// No daemon may outlive the test, and whatever Gradle deprecates is a failure.
const flags = [
  "--no-daemon",
  "--console=plain",
  "--warning-mode=fail",
  "-Pkotlin.compiler.execution.strategy=in-process",
];
const gradle = (cwd: string, ...tasks: string[]) => outputOf("gradle", [...flags, ...tasks], { cwd });

/** The Java release that a class file is for. */
const releaseOf = (...path: string[]) => readFileSync(join(...path)).readUInt16BE(6) - 44;
const passed = /<testsuite .*tests="[1-9]\d*" skipped="0" failures="0" errors="0"/;
const reportIn = (module: string, path: string) => readFileSync(join(module, "build/test-results", path), "utf8");

beforeAll(async () => {
  await run("gradle", ["--version"]).catch(() => {
    throw new Error("These tests need Gradle 9 on the PATH.");
  });
});

test.each([
  [{}, 11],
  [{ java: 8, javaCallers: true, serialization: true }, 8],
])("a module with %j builds on its own below another build, for Java %i", async (kotlin, release) => {
  const { module, write } = await projectWith({ kotlin }, "gradle");
  write("settings.gradle.kts", 'rootProject.name = "outer"');
  await gradle(module, "check");
  expect(reportIn(module, "test/TEST-app.TestFixed.xml")).toMatch(passed);
  expect(releaseOf(module, "build/classes/kotlin/main/app/Fixed.class")).toBe(release);
});

test("a multiplatform module passes its tests on the JVM, and compiles for JavaScript", async () => {
  const { module } = await projectWith({ kotlin: { platform: "common" } }, "gradle");
  await gradle(module, "jvmTest", "compileTestKotlinJs");
  expect(reportIn(module, "jvmTest/TEST-app.TestFixed.xml")).toMatch(passed);
  expect(releaseOf(module, "build/classes/kotlin/jvm/main/app/Fixed.class")).toBe(11);
});

test("the manual's recipes work in a build that forbids a project's own repositories, as Android's do", async () => {
  const { root, module, write, nameClass } = await projectWith({ kotlin: { javaCallers: true } }, "gradle");
  const settings = [
    "pluginManagement { repositories { mavenCentral() } }",
    recipe("kotlin", 0),
    "dependencyResolutionManagement.repositoriesMode.set(RepositoriesMode.FAIL_ON_PROJECT_REPOS)",
    'include("game")',
  ];
  write("settings.gradle.kts", settings.join("\n"));
  const ownBuild = readFileSync(join(module, "build.gradle.kts"), "utf8");
  // The jar of the sources reads the task's outputs too, which Gradle refuses unless it knows where they come from.
  write("units/build.gradle.kts", [ownBuild, recipe("kotlin", 1), "java.withSourcesJar()"].join("\n"));
  write(
    "game/build.gradle.kts",
    'plugins { application }\ndependencies { implementation(project(":units")) }\napplication.mainClass.set("Game")',
  );
  write(
    "game/src/main/java/Game.java",
    "public class Game { public static void main(String[] args) { System.out.println(app.Milli.from(1.5).times(3)); } }",
  );

  nameClass("Milli");
  const tasks = [":units:sourcesJar", ":game:run"];
  expect(await gradle(root, ...tasks)).toMatch(/:units:generateUnits\n.*\n4\.5\n/s);
  expect(await gradle(root, ...tasks)).toContain(":units:generateUnits UP-TO-DATE");
  nameClass("Micro");
  expect(await gradle(root, ":units:classes")).toContain(":units:generateUnits\n");
  expect(releaseOf(module, "build/classes/kotlin/main/app/Micro.class")).toBe(11);
});
