import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "./project.ts";
import { config, emitterModule, sources, tests } from "./samples.ts";

test("before the first run, every file is missing, and not even a folder is created", () => {
  const folder = new Project({ "units.json": config() });
  const stdout = expect.stringMatching(/^missing .*kotlin@app\n(missing .*\.kt\n)+\d+ files are not up to date/);
  expect(folder.run("units.json", "--check")).toEqual({ status: 5, stdout, stderr: "" });
  expect(readdirSync(folder.root)).toEqual(["units.json"]);
});

test("changed, missing and stale files are listed, even with --quiet, and left as they are", () => {
  const folder = new Project({ "units.json": config(), [`${sources}/Mine.kt`]: "mine" });
  folder.generate("units.json");
  expect(folder.generate("units.json", "--check")).toMatch(/^\d+ files are up to date\.\n$/);
  folder.write(`${sources}/Old.kt`, folder.read(`${sources}/Fixed.kt`));
  folder.write(`${sources}/Fixed.kt`, "rewritten");
  rmSync(folder.path(`${tests}/TestFixed.kt`));
  const before = folder.contents();

  const { status, stdout } = folder.run("units.json", "--check", "--quiet");
  expect([status, ...stdout.split("\n")]).toEqual([
    5,
    `changed ${sources}/Fixed.kt`,
    `missing ${tests}/TestFixed.kt`,
    `stale   ${sources}/Old.kt`,
    "3 files are not up to date. Run without --check to generate.",
    "",
  ]);
  expect(folder.run("units.json", "--check", "-c").stdout).toContain(`stale   ${sources}/Mine.kt`);
  expect(folder.contents()).toEqual(before);
});

test("a checkout's CRLF line ends are no difference, and generating leaves them", () => {
  const custom = emitterModule('return { files: [{ path: "a.txt", text: "a\\n" }] };');
  const folder = new Project({ "units.json": config(), "custom.mjs": custom });
  const args = ["units.json", "-t", "kotlin", "-t", "typescript", "-t", "./custom.mjs"];
  folder.generate(...args);
  for (const [path, text] of Object.entries(folder.contents())) folder.write(path, text.replaceAll("\n", "\r\n"));
  const before = folder.contents();
  expect(folder.run(...args, "--check").status).toBe(0);
  folder.generate(...args);
  expect(folder.contents()).toEqual(before);
});

test("an invalid config is exit code 3, not a difference", () => {
  expect(new Project({ "units.json": "{" }).run("units.json", "--check").status).toBe(3);
});
