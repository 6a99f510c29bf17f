import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { Project } from "./project.ts";
import { config, sources, tests } from "./samples.ts";

const project = () => new Project({ "units.json": config() });

test.each(["-h", "--help"])("%s lists every flag and the exit codes", (flag) => {
  const help = project().generate(flag);
  for (const part of ["--target", "--directory", "--spaces", "--clear-existing-files", "--no-tests", "Exit codes"]) {
    expect(help).toContain(part);
  }
  for (const part of ["--check", "--watch", "--json", "--quiet", "fixity init"]) {
    expect(help).toContain(part);
  }
});

test("--version prints the package's version", () => {
  expect(project().generate("--version")).toBe(`${version}\n`);
});

test.each([
  [[], "Name a config file"],
  [["units.json", "--fast"], "Unknown option '--fast'"],
  [["units.json", "--chek"], "Did you mean --check?"],
  [["units.json", "-d", ""], "must name a folder"],
  [["-", "--watch"], "cannot watch standard input"],
  [["units.json", "--target"], "argument missing"],
  [["units.json", "-s", "two"], "from 0 to 16"],
  [["units.json", "-s", "17"], "from 0 to 16"],
  [["units.json", "--spaces=-1"], "from 0 to 16"],
  [["units.json", "-t", "kotlim"], "Did you mean `kotlin`?"],
])("%j is wrong usage", (args, message) => {
  const folder = project();
  expect(folder.run(...args)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  expect(folder.files()).toEqual(["units.json"]);
});

describe("the output's place", () => {
  test("is the config's folder by default, in Kotlin with tests", () => {
    const folder = new Project({ "configs/units.json": config() });
    folder.generate("configs/units.json");
    expect(folder.files("configs")).toEqual(expect.arrayContaining([`${sources}/Fixed.kt`, `${tests}/TestFixed.kt`]));
    expect(folder.files("configs/units").filter((path) => !path.endsWith(".kt"))).toEqual([".fixity-kotlin@app"]);
  });

  test.each(["-d", "--directory"])("follows %s from the working folder, and is created", (flag) => {
    const folder = new Project({ "configs/units.json": config() });
    folder.generate("configs/units.json", flag, "new/ö ut");
    expect(folder.has(`new/ö ut/${sources}/Fixed.kt`)).toBe(true);
    expect(folder.files("configs")).toEqual(["units.json"]);
  });
});

test.each([
  [[], `${sources}/Fixed.kt`, "\tpublic operator fun plus"],
  [["-s", "4"], `${sources}/Fixed.kt`, "    public operator fun plus"],
  [["--spaces", "0"], `${sources}/Fixed.kt`, "public operator fun plus"],
  [["-t", "typescript"], "units/src/Fixed.ts", "  plus("],
  [["-t", "typescript", "--spaces", "3"], "units/src/Fixed.ts", "   plus("],
])("%j sets the indentation", (args, path, line) => {
  const folder = project();
  folder.generate("units.json", ...args);
  expect(folder.read(path)).toContain(`\n${line}`);
});

test("--no-tests leaves out the tests of every target, and nothing else", () => {
  const folder = project();
  folder.generate("units.json", "-t", "kotlin", "-t", "typescript", "-d", "with");
  folder.generate("units.json", "-t", "kotlin", "-t", "typescript", "-d", "without", "--no-tests");
  const testFiles = [
    ...["TestFixed.kt", "FixityReaders.kt", "fixity/FixityTables.kt"].map((name) => `${tests}/${name}`),
    ...["Fixed.test.ts", "fixity-readers.ts", "fixity-tables.ts"].map((name) => `units/test/${name}`),
  ];
  expect([...folder.files("without"), ...testFiles].sort()).toEqual(folder.files("with"));
});
