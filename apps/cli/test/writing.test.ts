import { lstatSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { config, numbers, sources, tests } from "./samples.ts";

const bothTargets = ["-t", "kotlin", "-t", "typescript"];

test("a config gives the same bytes in any folder, alone or after another", () => {
  const travel = readFileSync(join(cliFolder, "../../example-configs/travel.json"), "utf8");
  const first = new Project({ "travel.json": travel });
  const second = new Project({ "deep/renamed.json": travel, "units.json": config() });
  first.generate("travel.json", ...bothTargets);
  second.generate("units.json", "deep/renamed.json", ...bothTargets);
  expect(first.files("travel-units").length).toBeGreaterThan(20);
  expect(second.contents("deep/travel-units")).toEqual(first.contents("travel-units"));
});

test.each([[[]], [["-c"]]])("a second run with %j touches only the file that differs", (flags) => {
  const folder = new Project({ "units.json": config() });
  folder.generate("units.json");
  const before = folder.contents();
  const edited = `${sources}/Fixed.kt`;
  folder.write(edited, `${folder.read(edited)}// An edit.\n`);
  for (const path of folder.files()) utimesSync(folder.path(path), 1000, 1000);

  expect(folder.generate("units.json", ...flags)).toContain("1 file written");
  expect(folder.files().filter((path) => statSync(folder.path(path)).mtimeMs !== 1_000_000)).toEqual([edited]);
  expect(folder.contents()).toEqual(before);
});

test.each([
  ["a class is renamed", { numbers: numbers("Fixed", "Pennies") }],
  ["a kind is dropped", { masses: [] }],
  ["the package is renamed", { packageName: "renamed.app" }],
])("no stale file is left after %s", (_, changes) => {
  const original = { numbers: numbers("Fixed", "Cents"), masses: [{ className: "Mass", floatType: "Float" }] };
  const folder = new Project({ "units.json": config(original) });
  folder.generate("units.json", ...bothTargets);
  folder.write("units.json", config({ ...original, ...changes }));
  const summary = folder.generate("units.json", ...bothTargets);
  folder.generate("units.json", ...bothTargets, "-d", "fresh");
  expect(folder.files("units")).toEqual(folder.files("fresh/units"));
  expect(summary).toMatch(/\d+ removed/);
});

describe("a user's file", () => {
  test("stays beside the generated ones", () => {
    const own = { [`${sources}/Mine.kt`]: "mine", [`${tests}/TestMine.kt`]: "mine", "units/src/mine.ts": "mine" };
    const folder = new Project({ "units.json": config(), ...own });
    folder.generate("units.json", ...bothTargets);
    expect(folder.contents()).toMatchObject(own);
  });

  test("in the way gives exit code 4, before any module is written", () => {
    const files = { "a.json": config({ moduleName: "a" }), "units.json": config(), [`${tests}/TestFixed.kt`]: "mine" };
    const folder = new Project(files);
    const stderr = expect.stringMatching(/^error: Will not overwrite .*TestFixed\.kt: .*\n.*pass -c/);
    expect(folder.run("a.json", "units.json")).toEqual({ status: 4, stdout: "", stderr });
    expect(folder.contents()).toEqual(files);
  });
});

describe("-c", () => {
  test.each(["-c", "--clear-existing-files"])("as %s replaces and removes files in the package's folders", (flag) => {
    const own = [`${sources}/Fixed.kt`, `${sources}/Mine.kt`, `${sources}/notes.txt`, `${tests}/TestMine.kt`];
    const folder = new Project({ "units.json": config(), ...Object.fromEntries(own.map((path) => [path, "mine"])) });
    expect(folder.generate("units.json", flag)).toContain("3 removed");
    folder.generate("units.json", "-d", "fresh");
    expect(folder.contents("units")).toEqual(folder.contents("fresh/units"));
  });

  test("spares build files, other folders and the config", () => {
    const spared = [
      "units/pom.xml",
      "units/README.md",
      "units/src/.gitignore",
      `${sources}/build.gradle.kts`,
      "units/src/package.json",
      "units/test/tsconfig.json",
      "units/src/main/kotlin/other/Mine.kt",
      `${sources}/inner/Mine.kt`,
      "other/Mine.kt",
    ];
    const files = { ...Object.fromEntries(spared.map((path) => [path, "mine"])), "units/src/units.json": config() };
    const folder = new Project(files);
    folder.generate("units/src/units.json", "-c", "-d", ".", ...bothTargets);
    expect(folder.contents()).toMatchObject(files);
  });

  test.each(["fixity units/src/my.conf -d linked", "fixity - < units/src/my.conf"])("spares configs in: %s", (line) => {
    const configs = { "units/src/my.conf": config(), "units/src/other.gddl": config({ moduleName: "other" }) };
    const folder = new Project({ ...configs, "units/src/data.json": "{}" });
    folder.link("linked", ".");
    expect(folder.shell(`${line} -c -t typescript`).stdout).toContain("1 removed");
    expect(folder.contents()).toMatchObject(configs);
  });
});

describe("over fixie's output", () => {
  const marked = "// Generated by fixie at 2024-01-01\npackage app\n";
  const companions = {
    [`${sources}/FixedPointException.kt`]: "package app\n",
    [`${sources}/ExtraMath.kt`]: "package app\n",
    [`${sources}/SpinUnit.kt`]: "package app\n",
    [`${tests}/TestFixed.kt`]: "package app\n",
    [`${tests}/TestOld.kt`]: "package app\n",
  };

  test("its files give way without -c, and the user's stay", () => {
    const own = { [`${sources}/Mine.kt`]: "mine", [`${sources}/MyUnit.kt`]: "mine", [`${tests}/TestMine.kt`]: "mine" };
    Object.assign(own, { [`${tests}/Old.kt`]: "mine", [`${sources}/TestOld.kt`]: "mine" });
    const classes = { [`${sources}/Fixed.kt`]: marked, [`${sources}/Old.kt`]: marked };
    const folder = new Project({ "units.json": config(), ...classes, ...companions, ...own });
    folder.generate("units.json", "--quiet");
    const fresh = new Project({ "units.json": config() });
    fresh.generate("units.json");
    expect(folder.contents()).toEqual({ ...fresh.contents(), ...own });
  });

  test("its tests give way even in a run that generates none", () => {
    const folder = new Project({ "units.json": config(), [`${sources}/Fixed.kt`]: marked, ...companions });
    folder.generate("units.json", "--no-tests", "--quiet");
    expect(folder.has(`${tests}/TestFixed.kt`)).toBe(false);
  });

  test("unmarked files are the user's unless their own package holds a marked one", () => {
    const files = { "units.json": config(), "units/src/main/kotlin/other/Fixed.kt": marked, ...companions };
    const folder = new Project(files);
    expect(folder.run("units.json").status).toBe(4);
    expect(folder.contents()).toEqual(files);
  });
});

test.each([
  ["the directory is a file", "out"],
  ["the module's folder is a file", "out/units"],
  ["a source folder is a file", "out/units/src/main"],
  ["a class's file is a folder", `out/${sources}/Fixed.kt/inner`],
])("exit code 4 if %s, even with -c", (_, path) => {
  const files = { "units.json": config(), [path]: "mine" };
  const folder = new Project(files);
  const stderr = expect.stringMatching(/^error: (Cannot write to|Will not overwrite) .*\n {2}Move it away.*\n$/);
  expect(folder.run("units.json", "-d", "out", "-c")).toEqual({ status: 4, stdout: "", stderr });
  expect(folder.contents()).toEqual(files);
});

describe("a symbolic link", () => {
  const project = () => new Project({ "units.json": config(), "outside/Mine.kt": "mine" });

  test.each(["units", "units/src", sources])("in place of the folder %s is refused", (path) => {
    const folder = project();
    folder.link(path, "outside");
    expect(folder.run("units.json", "-c")).toMatchObject({ status: 4, stderr: expect.stringContaining("symbolic") });
    expect(folder.contents("outside")).toEqual({ "Mine.kt": "mine" });
  });

  test("in place of a file is never written through", () => {
    const folder = project();
    folder.link(`${sources}/Fixed.kt`, "outside/Mine.kt");
    folder.link(`${sources}/linked`, "outside");
    expect(folder.run("units.json").status).toBe(4);
    folder.generate("units.json", "-c");
    expect(lstatSync(folder.path(`${sources}/Fixed.kt`)).isFile()).toBe(true);
    expect(folder.contents("outside")).toEqual({ "Mine.kt": "mine" });
  });

  test("that the user names with -d is followed", () => {
    const folder = project();
    folder.link("linked", "outside");
    folder.generate("units.json", "-d", "linked");
    expect(folder.has(`outside/${sources}/Fixed.kt`)).toBe(true);
  });
});

test("a user's copy of a generated file stays once it starts with a line of their own", () => {
  const folder = new Project({ "units.json": config() });
  folder.generate("units.json");
  folder.write(`${sources}/Mine.kt`, `// Changed by me\n${folder.read(`${sources}/Fixed.kt`)}`);
  folder.generate("units.json");
  expect(folder.has(`${sources}/Mine.kt`)).toBe(true);
});

test("every file in the way is named", () => {
  const folder = new Project({ "units.json": config(), [`${sources}/Fixed.kt`]: "", [`${tests}/TestFixed.kt`]: "" });
  expect(folder.run("units.json").stderr.match(/\w+\.kt/g)).toEqual(["Fixed.kt", "TestFixed.kt"]);
});

test("a module that was generated inside another's sources stays", () => {
  const folder = new Project({ "units.json": config(), "units/src/inner.json": config({ moduleName: "inner" }) });
  folder.generate("units/src/inner.json", ...bothTargets);
  const inner = folder.contents("units/src/inner");
  folder.generate("units.json", ...bothTargets);
  expect(folder.contents("units/src/inner")).toEqual(inner);
});

describe("two packages in one module", () => {
  const [first, second] = [config(), config({ packageName: "other" })];
  const both = [`${sources}/Fixed.kt`, "units/src/main/kotlin/other/Fixed.kt"];

  test("stay through separate runs of configs that stand side by side, until a config is gone", () => {
    const folder = new Project({ "a.json": first, "b.json": second });
    for (const path of ["a.json", "b.json"]) folder.generate(path);
    expect(folder.generate("a.json", "--check")).toContain("up to date");
    expect(folder.files()).toEqual(expect.arrayContaining(both));

    folder.write("b.json", config({ moduleName: "moved", packageName: "other" }));
    expect(folder.generate("a.json")).toContain("Removed what was generated earlier in units/src/main/kotlin/other\n");
    expect(folder.has("units/src/main/kotlin/other")).toBe(false);
  });

  test("stay in one call, wherever the configs are, and a stale file is removed once", () => {
    const folder = new Project({ "a/a.json": config({ numbers: numbers("Fixed", "Old") }), "b/b.json": second });
    folder.generate("a/a.json", "b/b.json", "-d", ".");
    folder.write("a/a.json", first);
    expect(folder.generate("a/a.json", "b/b.json", "-d", ".")).toMatch(/^2 modules: .*, 2 removed$/m);
    expect(folder.files()).toEqual(expect.arrayContaining(both));
  });
});

describe("a name that differs only in case", () => {
  test.each([`${sources}/fixed.kt`, "units/src/main/kotlin/App/Mine.kt"])("from the user's %s is refused", (path) => {
    const files = { "units.json": config(), [path]: "mine" };
    const folder = new Project(files);
    expect(folder.run("units.json")).toMatchObject({ status: 4, stderr: expect.stringContaining("only in case") });
    expect(folder.contents()).toEqual(files);
  });

  test("from an earlier class or package takes its place", () => {
    const folder = new Project({ "units.json": config({ packageName: "App", numbers: numbers("FiXed") }) });
    folder.generate("units.json", ...bothTargets);
    folder.write("units.json", config());
    for (const directory of [".", "fresh"]) folder.generate("units.json", ...bothTargets, "-d", directory);
    expect(folder.contents("units")).toEqual(folder.contents("fresh/units"));
  });
});

test("names that Windows reserves, twins in case, and names that lead out are refused where they stand", () => {
  const cases = {
    "module.json": [{ moduleName: "NUL" }, "2:17 reserved-name"],
    "dotted.json": [{ moduleName: "com1.units" }, "2:17 reserved-name"],
    "package.json": [{ packageName: "my.aux.units" }, "3:18 reserved-name"],
    "class.json": [{ numbers: numbers("Con") }, "6:20 reserved-name"],
    "web.json": [{ numbers: numbers("Lpt1"), targets: { typescript: {} } }, "6:20 reserved-name"],
    "twins.json": [{ numbers: numbers("Fixed", "FIXED") }, "11:20 duplicate-name"],
    "up.json": [{ moduleName: "../up" }, "2:17 bad-name"],
    "root.json": [{ moduleName: "/root" }, "2:17 bad-name"],
    "fine.json": [{ packageName: "com.console", numbers: numbers("Cone", "Com10") }],
  };
  const folder = new Project();
  for (const [file, [changes]] of Object.entries(cases)) folder.write(file, config({ moduleName: file, ...changes }));
  const { exitCode, diagnostics } = JSON.parse(folder.run("--json", ...Object.keys(cases)).stdout);
  expect(diagnostics.map(({ file, span, code }) => `${file} ${span.line}:${span.column} ${code}`).sort()).toEqual(
    Object.entries(cases)
      .flatMap(([file, [, place]]) => (place ? `${file} ${place}` : []))
      .sort(),
  );
  expect([exitCode, folder.files()]).toEqual([3, Object.keys(cases).sort()]);
});
