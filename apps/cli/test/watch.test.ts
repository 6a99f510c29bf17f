import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, Project } from "./project.ts";
import { config, numbers, sources } from "./samples.ts";

const withClass = (name) => config({ numbers: numbers(name) });

test("--watch follows every way of saving, outlives mistakes, and stops on Ctrl-C", async () => {
  const folder = new Project({ "configs/units.json": config() });
  const running = folder.start("configs/units.json", "-d", ".", "--watch");
  const generates = (name) => eventually(() => expect(folder.has(`${sources}/${name}.kt`)).toBe(true));
  const complains = (code) => eventually(() => expect(running.stderr).toContain(`[${code}]`));
  await eventually(() => expect(running.stdout).toContain("Watching for changes"));

  folder.write("configs/units.json", withClass("Saved"));
  await generates("Saved");
  expect(folder.has(`${sources}/Fixed.kt`)).toBe(false);

  folder.write("configs/units.json", "{ ?");
  await complains("syntax");
  expect(folder.has(`${sources}/Saved.kt`)).toBe(true);

  for (const name of ["Renamed", "Again"]) {
    folder.write("configs/units.json~", withClass(name));
    renameSync(folder.path("configs/units.json~"), folder.path("configs/units.json"));
    await generates(name);
  }

  rmSync(folder.path("configs"), { recursive: true });
  await complains("unreadable-config");
  folder.write(`${sources}/Mine.kt`, "mine");
  folder.write("configs/units.json", withClass("Mine"));
  await complains("foreign-file");

  for (const name of ["First", "Second", "Last"]) folder.write("configs/units.json", withClass(name));
  await generates("Last");
  expect(running.stdout).toMatch(/^\d\d:\d\d:\d\d configs\/units\.json changed\.$/m);
  running.child.kill("SIGINT");
  expect(await running.ended).toBe("SIGINT");
});

test("it may start on an invalid config behind a link, and prints a line of JSON for each run", async () => {
  const folder = new Project({ "real/units.json": "" });
  folder.link("units.json", "real/units.json");
  const running = folder.start("units.json", "--watch", "--json");
  const exitCodes = () =>
    running.stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).exitCode);
  await eventually(() => expect(exitCodes()).toEqual([3]));
  folder.write("real/units.json", config());
  await eventually(() => expect(exitCodes().at(-1)).toBe(0));
});

test("it does not wait for a config that is not there at the start", () => {
  expect(new Project().run("absent.json", "--watch").status).toBe(2);
});
