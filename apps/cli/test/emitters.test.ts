import { join } from "node:path";
import { generatedMark } from "@fixity/core/emit";
import { describe, expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { config, emitterModule, emitterObject, numbers, returning } from "./samples.ts";

const withEmitter = (body: string) => new Project({ "units.json": config(), "custom.mjs": emitterModule(body) });
const custom = ["units.json", "-t", "./custom.mjs"];

describe("an emitter loads", () => {
  const object = emitterObject(returning("out.txt"));
  const [esm, commonJs] = [`export default ${object};`, `module.exports = ${object};`];
  const installed = (folder: string, manifest: object, code: string) => ({
    [`${folder}/package.json`]: JSON.stringify({ name: "mine", ...manifest }),
    [`${folder}/lib/main.js`]: code,
  });
  const esmOnly = { type: "module", exports: { import: "./lib/main.js" } };
  const main = { main: "lib/main.js" };
  const requireOnly = { exports: { require: "./lib/main.js" } };

  test.each([
    ["an ES module's path", "./my #1.mjs", { "my #1.mjs": esm }],
    ["a path with no leading dot", "tools/mine.mjs", { "tools/mine.mjs": esm }],
    ["a CommonJS path", "./mine.cjs", { "mine.cjs": commonJs }],
    ["compiled CommonJS", "./mine.cjs", { "mine.cjs": `exports.__esModule = true; exports.default = ${object};` }],
    ["a folder with `exports`", "./mine", installed("mine", esmOnly, esm)],
    ["a folder with `main`", "./mine", installed("mine", main, commonJs)],
    ["an ESM-only package", "mine", installed("node_modules/mine", esmOnly, esm)],
    ["a CommonJS package", "mine", installed("node_modules/mine", main, commonJs)],
    ["a package that exports only to `require`", "mine", installed("node_modules/mine", requireOnly, commonJs)],
    ["a scoped package", "@my/mine", installed("node_modules/@my/mine", esmOnly, esm)],
    ["a package beside the config", "mine", installed("app/node_modules/mine", esmOnly, esm)],
  ])("from %s", (_, target, files) => {
    const folder = new Project({ "app/units.json": config(), ...files });
    expect(folder.generate("app/units.json", "-t", target)).toContain("(custom)");
    expect(folder.read("app/units/out.txt")).toBe("units");
  });

  test("from an absolute path, beside a built-in target", () => {
    const folder = withEmitter(returning("out.txt"));
    folder.generate("units.json", "-t", folder.path("custom.mjs"), "-t", "typescript");
    expect(folder.files("units")).toEqual(expect.arrayContaining(["out.txt", "src/Fixed.ts"]));
  });
});

// An installed emitter imports a copy of core other than the one that built its module.
test.each(["kotlin", "typescript"])("the %s emitter gives the same files when it is loaded as a package", (name) => {
  const folder = new Project();
  const game = join(cliFolder, "../../example-configs/lockstep-game.gddl");
  folder.generate(game, "-d", "built-in", "-t", name);
  folder.generate(game, "-d", "loaded", "-t", join(cliFolder, `node_modules/@fixity/emitter-${name}`));
  const loaded = folder.contents("loaded");
  const differing = folder.files("built-in").filter((path) => loaded[path] !== folder.read(`built-in/${path}`));
  expect(differing).toEqual([]);
});

test("an emitter gets the command line's settings, and the config's `directory`", () => {
  const folder = withEmitter('return { files: [{ path: "context.json", text: JSON.stringify(context) }] };');
  folder.write("units.json", config({ targets: { custom: { directory: "out" } } }));
  folder.generate(...custom, "-s", "3", "--no-tests");
  expect(JSON.parse(folder.read("out/units/context.json"))).toEqual({ options: {}, tests: false, spaces: 3 });
});

test("an emitter's warning is shown, and its files are written", () => {
  const warning = '{ ...module.classes[0].location, severity: "warning", code: "slow", message: "Slow." }';
  const folder = withEmitter(`return { files: [{ path: "out.txt", text: "" }], diagnostics: [${warning}] };`);
  expect(folder.run(...custom)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^units.json:6:20: warning: Slow. \[slow\]\n/),
  });
  expect(folder.has("units/out.txt")).toBe(true);
});

describe("exit code 1, with an explanation and no stack trace", () => {
  test.each([
    ["./absent.mjs", {}, "there is no such file"],
    ["absent", {}, "no file or installed package"],
    ["./empty", { "empty/notes.txt": "" }, "Cannot load the target `./empty`"],
    ["./a.mjs", { "a.mjs": "export default {" }, "failed to load"],
    ["./a.mjs", { "a.mjs": 'throw new Error("Not today");' }, "failed to load: Not today"],
    ["./a.mjs", { "a.mjs": 'import "./absent.mjs";' }, "absent.mjs"],
    ["./a.mjs", { "a.mjs": `export const emitter = ${emitterObject("")};` }, "is not an emitter"],
    ["./a.mjs", { "a.mjs": 'export default { name: "a" };' }, "is not an emitter"],
    ["./a.mjs", { "a.mjs": "export default { emit() {} };" }, "is not an emitter"],
    ["./a.mjs", { "a.mjs": emitterModule("", "kotlin") }, "Two of the targets are named `kotlin`"],
  ])("for %s with %j", (target, files, message) => {
    const folder = new Project({ "units.json": config(), ...files });
    const { status, stderr } = folder.run("units.json", "-t", "kotlin", "-t", target);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^error: .*\[bad-target\]\n( {2}.*\n)?$/),
    });
    expect(stderr).toContain(message);
    expect(folder.has("units")).toBe(false);
  });
});

describe("exit code 3, and nothing written", () => {
  test.each([
    ['throw new Error("No floats");', "threw: No floats"],
    ['throw "No floats";', "threw: No floats"],
    ["", "must return"],
    ['return { files: [{ path: "a.txt" }] };', "result.files.0.text"],
    ["return Promise.resolve({ files: [] });", "at once"],
    ['return Promise.reject(new Error("Late"));', "at once"],
    [returning("a.txt", "A.txt"), "twice"],
    [returning("a/b.txt", "A/c.txt"), "differ only in case"],
    [returning("src/nul.txt"), "Windows reserves"],
    [returning("what?.txt"), "not a plain path"],
    [returning("a", "a/b.txt"), "`a"],
    ...["../a.txt", "src/../../a.txt", "..\\a.txt", "C:a.txt", ""].map((path) => [returning(path), "not a plain path"]),
    ['return { files: [{ path: process.cwd() + "/a.txt", text: "" }] };', "not a plain path"],
  ])("for an emitter that does: %s", (body, message) => {
    const folder = withEmitter(body);
    const { status, stderr } = folder.run(...custom, "-t", "kotlin");
    expect({ status, stderr }).toEqual({
      status: 3,
      stderr: expect.stringMatching(/^units\.json: error: The emitter `custom` .*\[emitter-failed\]\n\n1 error\..*\n$/),
    });
    expect(stderr).toContain(message);
    expect(folder.files()).toEqual(["custom.mjs", "units.json"]);
  });

  test("for two targets that give the same path", () => {
    const folder = withEmitter(returning("src/Fixed.ts"));
    const stderr = expect.stringContaining("would overwrite what the target `custom` puts");
    expect(folder.run(...custom, "-t", "typescript")).toMatchObject({ status: 3, stderr });
    expect(folder.has("units")).toBe(false);
  });
});

test("an emitter's run leaves the marked files of another target in the same folder", () => {
  const folder = withEmitter(`return { files: [{ path: "src/schema.ts", text: "// ${generatedMark}" }] };`);
  folder.generate(...custom, "-t", "typescript");
  const before = folder.files();
  folder.generate(...custom);
  expect(folder.files()).toEqual(before);
});

describe("files with no mark", () => {
  const perClass = `return { files: module.classes.map(({ name, storage }) =>
    ({ path: name + "/scale.json", text: String(storage.oneValue) })) };`;

  test("are replaced and removed after the config changes, while the user's stay", () => {
    const folder = withEmitter(perClass);
    folder.write("units.json", config({ numbers: numbers("Fixed", "Cents") }));
    folder.generate(...custom);
    folder.write("units/Fixed/mine.json", "mine");
    folder.write("units.json", config({ numbers: [{ className: "Fixed", internalType: "Int", oneValue: 7 }] }));
    folder.generate(...custom);
    expect(folder.contents("units")).toEqual({
      ".fixity-custom": `# ${generatedMark}\nFixed/scale.json\n`,
      "Fixed/mine.json": "mine",
      "Fixed/scale.json": "7",
    });
    expect(folder.generate(...custom)).toContain("0 files written");
  });

  test("do not overwrite a user's file", () => {
    const folder = withEmitter(perClass);
    folder.write("units/Fixed/scale.json", "mine");
    expect(folder.run(...custom).status).toBe(4);
    expect(folder.contents("units")).toEqual({ "Fixed/scale.json": "mine" });
  });

  test("have a list that cannot reach outside the module", () => {
    const folder = withEmitter(perClass);
    folder.write("mine.json", "mine");
    folder.write("units/.fixity-custom", `# ${generatedMark}\n../mine.json\n${folder.path("mine.json")}\n`);
    folder.generate(...custom);
    expect(folder.read("mine.json")).toBe("mine");
  });
});
