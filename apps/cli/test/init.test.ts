import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { config, sources } from "./samples.ts";

test("the starter config has comments, and generates with the commands that init prints", () => {
  const folder = new Project();
  const commands = folder.generate("init").match(/(?<=^ +fixity ).*?(?= +for )/gm);
  expect(folder.read("units.jsonc")).toMatch(/^ *\/\/ /m);
  expect(commands.map((line) => folder.generate(...line.split(" ")).match(/\(\w+\)/)[0])).toEqual([
    "(kotlin)",
    "(typescript)",
  ]);
});

test.each(["units", "-a.json", "my units.json", "$a's.json"])("the command that it prints for %s works", (file) => {
  const folder = new Project();
  const [command] = folder.generate("init", "--", file).match(/(?<=^ +)fixity .*?(?= +for Kotlin)/m);
  // The module's folder is named `units` too.
  expect(folder.shell(`${command} -d out`)).toMatchObject({ status: 0, stdout: expect.stringContaining("written") });
});

test("the line that it offers to uncomment works", () => {
  const folder = new Project();
  expect(folder.shell(`fixity init - | sed 's|// "targets"|"targets"|' | fixity -`).stderr).toBe("");
  expect(folder.has("web/units/src/Speed.ts")).toBe(true);
});

test("the game preset generates both targets in one run, also in the 3D that it offers", () => {
  const folder = new Project();
  expect(folder.generate("init", "--preset", "game")).toContain("fixity units.jsonc  for Kotlin and TypeScript");
  expect(folder.generate("units.jsonc").match(/\(\w+\)/g)).toEqual(["(kotlin)", "(typescript)"]);
  expect(folder.read("web/game-units/src/Velocity.ts")).toContain("export function timesTime(");
  const in3d = `sed 's|"size": 2|"size": 3|; s|// "rotations"|"rotations"|; s|// {|{|' units.jsonc | fixity -`;
  expect(folder.shell(in3d).stderr).toBe("");
  expect(folder.read("web/game-units/src/Rotation.ts")).toContain("export function integrate(");
});

test("the lab preset generates uncertain classes for each target", () => {
  const folder = new Project();
  folder.generate("init", "-p", "lab");
  expect(folder.run("units.jsonc", "-t", "kotlin", "-t", "typescript")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.has("lab-units/src/UncertainDensity.ts")).toBe(true);
});

test("an unknown preset writes nothing, and the error lists the presets", () => {
  const folder = new Project();
  expect(folder.run("init", "--preset", "games")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("game, lab"),
  });
  expect(folder.files()).toEqual([]);
});

test("with --json, the config for standard output is a field of the one object", () => {
  const folder = new Project();
  const text = folder.generate("init", "-");
  expect(JSON.parse(folder.generate("init", "-", "--json"))).toMatchObject({ exitCode: 0, files: [], config: text });
  folder.generate("init");
  expect(folder.read("units.jsonc")).toBe(text);
});

test("it writes where it is told", () => {
  const folder = new Project();
  const { files } = JSON.parse(folder.generate("init", "new/my units.gddl", "--json"));
  expect([files, folder.files()]).toEqual([
    [{ path: folder.path("new/my units.gddl"), status: "written" }],
    ["new/my units.gddl"],
  ]);
});

test("it never overwrites a file, or writes through a link", () => {
  const folder = new Project({ "units.jsonc": "mine" });
  folder.link("linked.json", "absent.json");
  expect(folder.run("init")).toMatchObject({
    status: 4,
    stderr: expect.stringContaining("units.jsonc: it already exists"),
  });
  expect(folder.run("init", "linked.json").status).toBe(4);
  expect(folder.contents()).toEqual({ "units.jsonc": "mine" });
});

test("it leaves no half-written config", () => {
  const folder = new Project();
  expect(folder.shell("ulimit -f 1; fixity init")).toMatchObject({
    status: 4,
    stderr: expect.stringContaining("units.jsonc"),
  });
  expect(folder.files()).toEqual([]);
});

test("a config may be named like a subcommand", () => {
  const folder = new Project({ init: config() });
  folder.generate("./init");
  expect([folder.has(`${sources}/Fixed.kt`), folder.has("units.jsonc")]).toEqual([true, false]);
});

test.each([
  [["inti"], 2, "Did you mean the command `fixity init`?"],
  [["init", "-t", "kotlin"], 1, "`fixity init --help`"],
])("%j gets a hint", (args, status, hint) => {
  expect(new Project().run(...args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(hint) });
});

test("the built folder works on its own, also where it loads a library late", () => {
  const folder = new Project({ "wrong.json": "{ ? }" });
  cpSync(join(cliFolder, "dist"), folder.path("dist"), { recursive: true });
  expect(folder.runWith({ script: "dist/main.js" }, "wrong.json").stderr).toContain("> 1 | { ? }");
});
