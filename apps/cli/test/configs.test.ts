import { sep } from "node:path";
import { describe, expect, test } from "vitest";
import { Project } from "./project.ts";
import { config, numbers, varied } from "./samples.ts";

const invalid = `{
  moduleName = "wrong",
  packageName = "app",
  numbers = [{ className = "Fixed", internalType = "Itn", oneValue = 100 }],
  mases = [],
}`;

describe("the summary", () => {
  test("counts classes and files", () => {
    const folder = new Project({ "units.json": config({ numbers: numbers("Fixed", "Cents") }) });
    const summary = folder.generate("units.json");
    const count = folder.files("units").length;
    expect(summary).toBe(`units (kotlin): 2 classes, ${count} files written\n`);
    expect(folder.generate("units.json")).toBe(`units (kotlin): 2 classes, 0 files written, ${count} unchanged\n`);
  });

  test("has a line for each of several configs, and a total", () => {
    const folder = new Project({ "a.json": config({ moduleName: "a" }), "sub/b.json": config({ moduleName: "b" }) });
    const summary = folder.generate("a.json", "sub/b.json");
    const [a, b] = [folder.files("a").length, folder.files("sub/b").length];
    expect(summary.split("\n")).toEqual([
      `a (kotlin): 1 class, ${a} files written`,
      `sub${sep}b (kotlin): 1 class, ${b} files written`,
      `2 modules: ${a + b} files written`,
      "",
    ]);
  });

  test("is cut short after ten modules", () => {
    const folder = new Project({ "units.json": varied(12) });
    const lines = folder.generate("units.json", "--no-tests").trimEnd().split("\n");
    expect(lines.slice(10)).toEqual(["… and 2 more", `12 modules: ${folder.files().length - 1} files written`]);
  });
});

test("a config that is named twice counts once", () => {
  expect(new Project({ "units.json": config() }).generate("units.json", "./units.json")).toMatch(/^units .*\n$/);
});

describe("an invalid config gives exit code 3", () => {
  test("with the file, line, column, code and fix of each problem", () => {
    const { status, stdout, stderr } = new Project({ "wrong.gddl": invalid }).run("wrong.gddl");
    expect({ status, stdout }).toEqual({ status: 3, stdout: "" });
    expect(stderr.split("\n").filter((line) => !/^$|^[> ][ \d]+\|/.test(line))).toEqual([
      expect.stringMatching(/^wrong\.gddl:4:52: error: .*`Itn`.* \[unknown-value\]$/),
      "  Did you mean `Int`?",
      expect.stringMatching(/^wrong\.gddl:5:3: error: .*`mases`.* \[unknown-key\]$/),
      "  Did you mean `masses`?",
      "2 errors. Nothing was generated.",
    ]);
  });

  test("with the variation at fault", () => {
    const text = config({
      moduleName: "units%ONE%",
      numbers: [{ className: "Fixed", internalType: "Byte", oneValue: "%ONE%" }],
      variations: [{ "%ONE%": [100, 300] }],
    });
    const folder = new Project({ "units.json": text });
    expect(folder.run("units.json")).toMatchObject({ status: 3, stderr: expect.stringContaining("%ONE% = 300") });
    expect(folder.files()).toEqual(["units.json"]);
  });

  test("and the valid ones beside it write and remove nothing", () => {
    const folder = new Project({ "units.json": config(), "wrong.gddl": invalid, "empty.json": "" });
    folder.generate("units.json");
    folder.write("units.json", config({ numbers: numbers("Cents") }));
    const before = folder.contents();
    const { status, stderr } = folder.run("-c", "units.json", "wrong.gddl", "empty.json");
    expect(status).toBe(3);
    expect(stderr).toMatch(/^wrong\.gddl:4:52: .*^empty\.json:1:1: .*\[syntax\]/ms);
    expect(folder.contents()).toEqual(before);
  });

  test("if one target refuses a name, and the other target writes nothing", () => {
    const folder = new Project({ "units.json": config({ numbers: numbers("Symbol") }) });
    const { status, stderr } = folder.run("units.json", "-t", "kotlin", "-t", "typescript");
    expect(status).toBe(3);
    expect(stderr).toMatch(/^units\.json:6:20: error: .*TypeScript.*\[reserved-name\]/);
    expect(folder.files()).toEqual(["units.json"]);
  });

  test.each([
    { moduleName: "units" },
    { moduleName: "units", packageName: "App" },
    { moduleName: "Units", packageName: "other" },
    { moduleName: "Units", targets: { typescript: {} } },
  ])("if a second config has the same module: %j", (changes) => {
    const folder = new Project({ "a.json": config(), "b.json": config(changes) });
    const stderr = expect.stringMatching(/^b\.json:2:17: .*a\.json.*\[duplicate-name\]/);
    expect(folder.run("a.json", "b.json")).toMatchObject({ status: 3, stderr });
    expect(folder.files()).toEqual(["a.json", "b.json"]);
  });
});

test("a name that the target refuses is reported along with the other problems", () => {
  const numbers = [{ className: "class", internalType: "Int", oneValue: 1 }];
  const folder = new Project({ "units.json": JSON.stringify({ moduleName: "a", packageName: "java.x", numbers }) });
  const { status, stderr } = folder.run("units.json");
  expect(status).toBe(3);
  expect(stderr.match(/\[[a-z-]+\]/g)).toEqual(["[reserved-name]", "[reserved-name]", "[out-of-range]"]);
});

describe("an invalid config", () => {
  const invalid = (changes: object) => config({ unknown: true, ...changes });
  const diagnosticsOf = (folder: Project, ...args: string[]) =>
    JSON.parse(folder.run("units.json", "--json", ...args).stdout).diagnostics;

  test.each(["kotlin", "typescript"])("has the names of each variation checked for %s", (target) => {
    const variations = [{ "%NAME%": ["Fine", "Array", "Con"] }];
    const folder = new Project({
      "units.json": invalid({ moduleName: "m%NAME%", numbers: numbers("%NAME%"), variations }),
    });
    expect(diagnosticsOf(folder, "-t", target)).toMatchObject([
      { code: "reserved-name", variation: "%NAME% = Array", otherVariations: ["%NAME% = Con"] },
      { code: "unknown-key" },
    ]);
  });

  test.each([
    ["", ["unknown-key"]],
    [
      'checkNames: ({ classes }) => [{ ...classes[0].location, severity: "error", code: "odd", message: "" }],',
      ["odd", "unknown-key"],
    ],
  ])("never reaches the `emit` of an emitter with { %s }", (member, codes) => {
    const emitter = `export default { name: "custom", ${member} emit: () => process.exit(9) };`;
    const folder = new Project({ "units.json": invalid({}), "custom.mjs": emitter });
    expect(diagnosticsOf(folder, "-t", "./custom.mjs").map(({ code }) => code)).toEqual(codes);
  });
});
