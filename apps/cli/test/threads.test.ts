import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Project } from "./project.ts";
import { config, emitterModule, everyCategory, numbers, returning, upTo, varied } from "./samples.ts";

/**
 * Runs in each thread. The main one waits until a worker has begun to deliver, and workers dawdle, so that both do
 * some of even a small run. `instead` takes the place of a delivery.
 */
const sharingWork = (instead = "post(message)") => `
  const threads = require("node:worker_threads");
  const sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  if (threads.isMainThread) {
    threads.Worker = class extends threads.Worker {
      constructor(...args) {
        super(...args);
        while (!fs.existsSync("delivered.log")) sleep(10);
      }
    };
  } else {
    const post = threads.parentPort.postMessage.bind(threads.parentPort);
    threads.parentPort.postMessage = (message) => {
      fs.appendFileSync("delivered.log", "x");
      sleep(500);
      ${instead};
    };
  }`;

function outcomeOf(files: Record<string, string>, args: string[], threads: number, preload?: string) {
  const folder = new Project(files);
  const { stdout, ...run } = folder.runWith({ env: { FIXITY_THREADS: `${threads}` }, preload }, ...args);
  expect(folder.has("delivered.log")).toBe(preload !== undefined);
  rmSync(folder.path("delivered.log"), { force: true });
  return { ...run, stdout: stdout.replaceAll(folder.root, ""), files: folder.contents() };
}

describe("three threads give what one gives", () => {
  const scaled = [{ className: "Fixed", internalType: "Int", oneValue: "10%N%" }];
  const valid = {
    "a.json": varied(4, {
      ...everyCategory,
      numbers: scaled,
      targets: { kotlin: {}, typescript: { directory: "web" } },
    }),
    "b.json": config({ moduleName: "units0", packageName: "other", variations: [{ "%UNUSED%": [1] }] }),
  };
  const named = (...names: string[]) =>
    config({ moduleName: "m%N%", numbers: numbers("%N%"), variations: [{ "%N%": names }] });

  test.each([
    ["for every category, with a warning and build files", 0, valid, ["--json", "--build-file", "maven", "-s", "3"]],
    ["in the summary", 0, { "a.json": varied(12) }, ["-t", "typescript", "--no-tests"]],
    ["with --check", 5, { "a.json": varied(4) }, ["--check"]],
    ["for refused names", 3, { "a.json": named("String", "Fine", "List", "Good", "Map") }, ["--json"]],
    ["for an error in a worker's module alone", 3, { "a.json": named("String", "Fine", "Good") }, []],
    ["beside an invalid config", 3, { "a.json": varied(3), "b.json": "{" }, []],
    ["for modules that overlap", 3, { "a.json": varied(3), "b.json": varied(2) }, []],
    [
      "for a tool that refuses",
      1,
      { "a.json": varied(3, { targets: { kotlin: { platform: "common" } } }) },
      ["--build-file", "maven"],
    ],
  ])("%s", (_, status, files, flags) => {
    const args = [...Object.keys(files), ...flags];
    const alone = outcomeOf(files, args, 1);
    expect(alone.status).toBe(status);
    if (status !== 0) expect(alone.files).toEqual(files);
    expect(outcomeOf(files, args, 3, sharingWork())).toEqual(alone);
  });

  test.each(["process.exit(1)", 'throw new Error("Lost")'])("if the workers end with %s", (ending) => {
    const files = { "a.json": varied(4) };
    const alone = outcomeOf(files, ["a.json"], 1);
    expect(alone.status).toBe(0);
    expect(outcomeOf(files, ["a.json"], 3, sharingWork(ending))).toEqual(alone);
  });
});

describe("a worker", () => {
  const refusingWorkers = `
    require("node:os").availableParallelism = () => 8;
    require("node:worker_threads").Worker = function () {
      fs.appendFileSync("asked.log", "x");
      throw new Error("Access to this API has been restricted");
    };`;

  function workersAskedFor(text: string, env: object, ...args: string[]): number {
    const folder = new Project({
      "units.json": text,
      "asked.log": "",
      "custom.mjs": emitterModule(returning("a.txt")),
    });
    const run = folder.runWith({ preload: refusingWorkers, env }, "units.json", "--no-tests", ...args);
    expect(run).toMatchObject({ status: 0, stderr: "" });
    return folder.read("asked.log").length;
  }

  test("is for a large run only, which does without one that cannot start", () => {
    const modules = (count: number) => varied(count, { numbers: numbers(...upTo(6).map((index) => `Fixed${index}`)) });
    expect([workersAskedFor(modules(3), {}), workersAskedFor(modules(100), {})]).toEqual([0, 1]);
  });

  test("never runs an outside emitter", () => {
    const askedFor = (...args: string[]) =>
      workersAskedFor(varied(3), { FIXITY_THREADS: "8" }, "-t", "kotlin", ...args);
    expect([askedFor(), askedFor("-t", "./custom.mjs")]).toEqual([2, 0]);
  });
});
