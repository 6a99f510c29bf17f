import { expect, test } from "vitest";
import { Project } from "./project.ts";
import { config } from "./samples.ts";

/** Lists what V8 has run of the bundle, in which each package is a function that has the name of its file. */
const listingPackages = `
  const session = new (require("node:inspector").Session)();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.startPreciseCoverage", { callCount: true });
  process.on("exit", () => session.post("Profiler.takePreciseCoverage", (_, { result }) => {
    const called = result.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges[0].count > 0);
    const packages = called.flatMap(({ functionName }) => /packages\\/([^/]+)/.exec(functionName)?.[1] ?? []);
    fs.writeFileSync("packages.json", JSON.stringify([...new Set(packages)].sort()));
  }));`;

test.each([
  [["--version"], []],
  [["--help"], []],
  [["init", "-"], []],
  [["explain", "units.json"], ["core"]],
  [["units.json"], ["core", "emitter-kotlin"]],
  [
    ["units.json", "-t", "typescript"],
    ["core", "emitter-typescript"],
  ],
])("%j evaluates only %j", (args, packages) => {
  const folder = new Project({ "units.json": config() });
  expect(folder.runWith({ preload: listingPackages }, ...args).status).toBe(0);
  expect(JSON.parse(folder.read("packages.json"))).toEqual(packages);
});

test("output that is larger than a pipe arrives whole, even if the pipe does not block", () => {
  // Node's stream makes the pipe so.
  const folder = new Project({ "stream.cjs": "process.stdout;" });
  const { stdout } = folder.shell('NODE_OPTIONS="--require ./stream.cjs" fixity schema | (sleep 1; cat)');
  expect(stdout === folder.generate("schema")).toBe(true);
  expect(stdout.length).toBeGreaterThan(2 ** 17);
});
