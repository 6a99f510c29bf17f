import { describe, expect, test } from "vitest";
import { Project } from "./project.ts";
import { config } from "./samples.ts";

const everyTool = "-t kotlin -t typescript --build-file gradle --build-file maven --build-file npm".split(" ");
const withKotlin = (kotlin: object) => new Project({ "units.json": config({ targets: { kotlin } }) });
const ownFiles = (folder: Project, module = "units") =>
  folder.files(module).filter((path) => !/^\.fixity-|\//.test(path));

test("each tool adds its files, and the summary names them", () => {
  const folder = new Project({ "units.json": config() });
  expect(folder.generate("units.json", ...everyTool)).toContain("  Added pom.xml, which is yours to edit\n");
  expect(ownFiles(folder)).toEqual([
    "build.gradle.kts",
    "package.json",
    "pom.xml",
    "settings.gradle.kts",
    "tsconfig.json",
  ]);
  expect(folder.read("units/build.gradle.kts")).toContain('kotlin("jvm")');
  expect(folder.read("units/build.gradle.kts") + folder.read("units/pom.xml")).not.toContain("serialization");
});

test("the files are the user's from then on, even with -c", () => {
  const folder = new Project({ "units.json": config() });
  folder.generate("units.json", ...everyTool);
  for (const path of ownFiles(folder)) folder.write(`units/${path}`, "mine");
  const before = folder.contents();
  for (const args of [everyTool, everyTool.slice(0, 4)]) {
    expect(folder.generate("units.json", ...args, "-c")).not.toContain("Added");
    expect(folder.generate("units.json", ...args, "-c", "--check")).toContain("up to date");
  }
  expect(folder.contents()).toEqual(before);
});

test("--check ignores a build file that is absent", () => {
  const folder = new Project({ "units.json": config() });
  folder.generate("units.json");
  expect(folder.generate("units.json", "--build-file", "maven", "--check", "--json")).not.toContain("pom.xml");
  expect(ownFiles(folder)).toEqual([]);
});

test.each([
  ["gradle", "build.gradle", ["build.gradle"]],
  ["gradle", "settings.gradle", ["build.gradle.kts", "settings.gradle"]],
  ["maven", "POM.xml", ["POM.xml"]],
  ["maven", "build.gradle", ["build.gradle", "pom.xml"]],
  ["npm", "package.json", ["package.json"]],
  ["npm", "tsconfig.json", ["package.json", "tsconfig.json"]],
])("%s beside the user's %s leaves %j", (tool, mine, expected) => {
  const folder = new Project({ "units.json": config(), [`units/${mine}`]: "mine" });
  folder.generate("units.json", "-t", "kotlin", "-t", "typescript", "--build-file", tool);
  expect(ownFiles(folder)).toEqual(expected);
  expect(folder.read(`units/${mine}`)).toBe("mine");
});

test("configs that share a module get one build file", () => {
  const folder = new Project({ "a.json": config(), "b.json": config({ packageName: "other" }) });
  expect(folder.generate("a.json", "b.json", "--build-file", "maven").match(/Added/g)).toHaveLength(1);
  expect(ownFiles(folder)).toEqual(["pom.xml"]);
  expect(folder.read("units/pom.xml")).toContain("<groupId>app</groupId>");
});

test.each([
  ["R&D Units", "R-D-Units", "r-d-units"],
  ["単位", "units", "units"],
])("the module %s gets names that Maven and npm accept", (moduleName, artifactId, name) => {
  const folder = new Project({ "units.json": config({ moduleName }) });
  folder.generate("units.json", ...everyTool);
  expect(folder.read(`${moduleName}/pom.xml`)).toContain(`<artifactId>${artifactId}</artifactId>`);
  expect(JSON.parse(folder.read(`${moduleName}/package.json`)).name).toBe(name);
});

test.each([
  ["jvm", "jvm"],
  ["common", "multiplatform"],
])("Gradle's file follows the options on the platform %s", (platform, plugin) => {
  const folder = withKotlin({ platform, serialization: true });
  folder.generate("units.json", "--build-file", "gradle");
  for (const part of [`kotlin("${plugin}")`, 'kotlin("plugin.serialization")', "kotlinx-serialization-core:"]) {
    expect(folder.read("units/build.gradle.kts")).toContain(part);
  }
});

test.each([
  ["npm", {}, /No target of this run \(`kotlin`\) has a build file for `npm`.*--target typescript/s],
  ["gradel", {}, /Did you mean `gradle`/],
  ["constructor", {}, /Use `gradle` or `maven`/],
  ["maven", { platform: "common" }, /Kotlin Multiplatform builds with Gradle/],
])("%s with the options %j is wrong usage", (tool, options, message) => {
  const folder = withKotlin(options);
  const stderr = expect.stringMatching(message);
  expect(folder.run("units.json", "--build-file", tool)).toEqual({ status: 1, stdout: "", stderr });
  expect(folder.files()).toEqual(["units.json"]);
});

test("an invalid config is reported as that, not as a missing target", () => {
  expect(new Project({ "units.json": "{" }).run("units.json", "--build-file", "npm").status).toBe(3);
});

describe("another author's emitter", () => {
  const projectWith = (setUp: string) =>
    new Project({
      "units.json": config(),
      "rust.mjs": `export default {
        name: "rust",
        emit: () => ({ files: [{ path: "lib.rs", text: "" }] }),
        buildTools: { cargo: { setUp: ${setUp} } },
      };`,
    });
  const args = ["units.json", "-t", "./rust.mjs"];

  test("can have a tool, whose file outlives runs without the flag", () => {
    const folder = projectWith('({ name }) => ({ buildFile: { path: "Cargo.toml", text: name } })');
    folder.generate(...args, "--build-file", "cargo");
    folder.generate(...args, "-c");
    expect(folder.read("units/Cargo.toml")).toBe("units");
  });

  test.each([
    ['() => { throw new Error("no"); }', "threw: no"],
    ['async () => { throw new Error("no"); }', "must return"],
    ["() => undefined", "must return"],
    ['() => ({ buildFile: { path: "../Cargo.toml", text: "" } })', "not in the module's own folder"],
    ['() => ({ buildFile: { path: "lib.rs", text: "" } })', "twice"],
  ])("fails with %s", (setUp, message) => {
    const folder = projectWith(setUp);
    const stderr = expect.stringContaining(message);
    expect(folder.run(...args, "--build-file", "cargo")).toEqual({ status: 3, stdout: "", stderr });
    expect(folder.has("units")).toBe(false);
  });
});
