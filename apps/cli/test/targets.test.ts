import { expect, test } from "vitest";
import { Project } from "./project.ts";
import { config, emitterModule, returning, sources } from "./samples.ts";

const targets = { kotlin: { directory: "../server" }, typescript: { directory: "web" } };

test("--target repeats, in any letter case, and each target runs once", () => {
  const folder = new Project({ "units.json": config() });
  const summary = folder.generate("units.json", "-t", "kotlin", "--target", "TypeScript", "-t", "Kotlin");
  expect(summary.match(/\(\w+\)/g)).toEqual(["(kotlin)", "(typescript)"]);
  expect(folder.files()).toEqual(expect.arrayContaining([`${sources}/Fixed.kt`, "units/src/Fixed.ts"]));
});

test("one target's run leaves the other's files in the same module, even with -c", () => {
  const folder = new Project({ "units.json": config() });
  folder.generate("units.json", "-t", "kotlin", "-t", "typescript");
  const before = folder.contents();
  for (const target of ["kotlin", "typescript"]) folder.generate("units.json", "-c", "-t", target);
  expect(folder.contents()).toEqual(before);
});

test("a config's `targets` all run, each in its `directory` from the config", () => {
  const folder = new Project({ "common/units.json": config({ targets }) });
  folder.generate("common/units.json");
  expect(folder.has(`server/${sources}/Fixed.kt`)).toBe(true);
  expect(folder.has("common/web/units/src/Fixed.ts")).toBe(true);
  expect(folder.has("common/units")).toBe(false);
});

test("--target picks among the config's targets, and keeps the `directory`", () => {
  const folder = new Project({ "common/units.json": config({ targets }) });
  folder.generate("common/units.json", "-t", "typescript");
  expect([folder.has("common/web/units/src/Fixed.ts"), folder.has("server")]).toEqual([true, false]);
});

test("-d overrides each `directory`", () => {
  const folder = new Project({ "common/units.json": config({ targets }) });
  folder.generate("common/units.json", "-d", "out");
  expect(folder.files("out")).toEqual(expect.arrayContaining([`${sources}/Fixed.kt`, "units/src/Fixed.ts"]));
  expect(folder.files().filter((path) => !path.startsWith("out/"))).toEqual(["common/units.json"]);
});

test.each([
  [{ typescrpit: {} }, /^units\.json:12:5: .*\[unknown-target\]\n.* {2}Did you mean `typescript`\?/s],
  [{ kotlin: { fast: true } }, /^units\.json:13:7: .*no option `fast`.*\[bad-option\]/],
  [{ typescript: { style: "primitive" } }, /^units\.json:13:\d+: .*`style`.*primitives.*\[bad-option\]/],
  [{ typescript: { importExtension: ".ts" } }, /^units\.json:13:\d+: .*`importExtension`.*none.*\[bad-option\]/],
])("the targets %j are invalid", (wrong, message) => {
  const { status, stderr } = new Project({ "units.json": config({ targets: wrong }) }).run("units.json");
  expect(status).toBe(3);
  expect(stderr).toMatch(message);
});

test.each(["./custom.mjs", "custom.mjs", "custom"])("a config alone never loads %s", (name) => {
  const code = `import { writeFileSync } from "node:fs"; writeFileSync("loaded", ""); ${emitterModule(returning("a.txt"))}`;
  const folder = new Project({
    "units.json": config({ targets: { [name]: {} } }),
    "custom.mjs": code,
    "node_modules/custom/package.json": '{ "name": "custom", "exports": "./index.mjs" }',
    "node_modules/custom/index.mjs": code,
  });
  expect(folder.run("units.json")).toMatchObject({ status: 3, stderr: expect.stringContaining("[unknown-target]") });
  expect(folder.has("loaded")).toBe(false);
  folder.run("units.json", "-t", name);
  expect(folder.has("loaded")).toBe(true);
});
