import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { config } from "./samples.ts";

/** Notes whether V8 was offered bytecode, and what it said, since a run that uses it looks like any other. */
const spy = `
  const fs = require("node:fs");
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      const verdict = this.cachedDataRejected ? "rejected" : "used";
      fs.writeFileSync("bytecode.log", options.cachedData === undefined ? "not offered" : verdict);
    }
  };
  // Permissions do not stop root.
  const { openSync } = fs;
  fs.openSync = (path, flags, ...rest) => {
    const refused = flags === "wx" ? process.env.READ_ONLY : process.env.UNREADABLE;
    if (refused && String(path).includes(refused)) throw new Error("EACCES: permission denied");
    return openSync(path, flags, ...rest);
  };
  // Only root can give a file away.
  const { fstatSync } = fs;
  if (process.env.FOREIGN_OWNER) fs.fstatSync = (...args) => Object.assign(fstatSync(...args), { uid: process.getuid() + 1 });`;

interface Start {
  readonly node?: string;
  readonly flags?: readonly string[];
  readonly env?: object;
  readonly dist?: string;
}

/** A copy of the built CLI, with bytecode of its own. */
class Checkout extends Project {
  readonly cache = this.path("dist/run.bytecode");

  constructor() {
    super({ "units.json": config(), "spy.cjs": spy, "package.json": "{}" });
    fs.cpSync(join(cliFolder, "dist"), this.path("dist"), { recursive: true });
    this.build();
  }

  build(start: Start = {}): void {
    expect(this.#start("store-bytecode.js", start)).toMatchObject({ status: 0, stderr: "" });
  }

  outcome(start: Start = {}) {
    fs.rmSync(this.path("units"), { recursive: true, force: true });
    const run = this.#start("main.js", start);
    return { ...run, files: this.has("units") ? this.contents("units") : {}, bytecode: this.read("bytecode.log") };
  }

  #start(script: string, { node = process.execPath, flags = [], env = {}, dist = "dist" }: Start) {
    const args = [...flags, "--require", "./spy.cjs", `${dist}/${script}`, "units.json"];
    const options = { cwd: this.root, env: { ...env }, timeout: 60_000 };
    const { status, stdout, stderr } = spawnSync(node, args, { ...options, encoding: "utf8" });
    return { status, stdout, stderr };
  }
}

/** What a run gives with the bytecode, and so what it must give without. */
function outcomeWithout(checkout: Checkout, start: Start = {}) {
  const outcome = checkout.outcome(start);
  expect(outcome).toMatchObject({ status: 0, stderr: "", bytecode: "used" });
  expect(Object.keys(outcome.files)).toContain("src/main/kotlin/app/Fixed.kt");
  return { ...outcome, bytecode: "not offered" };
}

describe("damaged bytecode never reaches V8", () => {
  const flipped = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
  const half = (bytes: Buffer) => bytes.length >> 1;

  test.each<[string, (bytes: Buffer) => Buffer[]]>([
    ["empty", () => [Buffer.alloc(0)]],
    ["cut short", (bytes) => [10, half(bytes), -1].map((end) => bytes.subarray(0, end))],
    ["too long", (bytes) => [Buffer.concat([bytes, Buffer.alloc(8)])]],
    ["half-written, with zeros for the rest", (bytes) => [Buffer.from(bytes).fill(0, half(bytes))]],
    ["wrong in one bit", (bytes) => [0, 32, 100_000, half(bytes), bytes.length - 1].map((at) => flipped(bytes, at))],
  ])("if it is %s", (_, damage) => {
    const checkout = new Checkout();
    const expected = outcomeWithout(checkout);
    for (const bytes of damage(fs.readFileSync(checkout.cache))) {
      fs.writeFileSync(checkout.cache, bytes);
      expect(checkout.outcome()).toEqual(expected);
    }
  });

  test.each<[string, (path: string) => unknown]>([
    ["nothing", () => undefined],
    ["a folder", (path) => fs.mkdirSync(join(path, "inner"), { recursive: true })],
    ["a link to itself", (path) => fs.symlinkSync(path, path)],
    ["a pipe", (path) => expect(spawnSync("mkfifo", [path]).status).toBe(0)],
  ])("if %s is in its place, which the next build mends", (_, create) => {
    const checkout = new Checkout();
    const expected = outcomeWithout(checkout);
    fs.rmSync(checkout.cache);
    create(checkout.cache);
    expect(checkout.outcome()).toEqual(expected);
    checkout.build();
    expect(checkout.outcome()).toEqual({ ...expected, bytecode: "used" });
  });

  test("if it cannot be read", () => {
    const checkout = new Checkout();
    expect(checkout.outcome({ env: { UNREADABLE: ".bytecode" } })).toEqual(outcomeWithout(checkout));
  });
});

test("an edit of the bundle counts, even if it keeps the length and the date", () => {
  const checkout = new Checkout();
  const { atime, mtime } = fs.statSync(checkout.path("dist/run.js"));
  checkout.write("dist/run.js", checkout.read("dist/run.js").replace("} written`", "} WRITTEN`"));
  fs.utimesSync(checkout.path("dist/run.js"), atime, mtime);
  const stdout = expect.stringContaining("files WRITTEN");
  expect(checkout.outcome()).toMatchObject({ status: 0, stdout, bytecode: "not offered" });
  checkout.build();
  expect(checkout.outcome()).toMatchObject({ status: 0, stdout, bytecode: "used" });
});

test("bytecode is not used with other flags, or in another folder", () => {
  const checkout = new Checkout();
  const expected = outcomeWithout(checkout);
  expect(checkout.outcome({ flags: ["--no-lazy"] })).toEqual(expected);
  expect(checkout.outcome({ env: { NODE_OPTIONS: "--max-old-space-size=999" } })).toEqual(expected);
  fs.renameSync(checkout.path("dist"), checkout.path("moved"));
  expect(checkout.outcome({ dist: "moved" })).toEqual(expected);
});

test("nor by another binary of the same version, even at the same path", () => {
  const checkout = new Checkout();
  const start = { node: checkout.path("node") };
  fs.copyFileSync(process.execPath, start.node);
  expect(checkout.outcome(start)).toEqual(outcomeWithout(checkout));

  checkout.build(start);
  const expected = outcomeWithout(checkout, start);
  fs.appendFileSync(start.node, "another build");
  expect(checkout.outcome(start)).toEqual(expected);
});

test("a build leaves bytecode that fits as it is", () => {
  const checkout = new Checkout();
  fs.utimesSync(checkout.cache, 1000, 1000);
  checkout.build();
  expect(fs.statSync(checkout.cache).mtimeMs).toBe(1_000_000);
});

describe("an installed copy, which comes without bytecode,", () => {
  class Installation extends Project {
    readonly #env: object;

    constructor(env: object = {}) {
      super({ "units.json": config(), "spy.cjs": spy, "package.json": "{}" });
      const filter = (path: string) => !path.endsWith(".bytecode");
      fs.cpSync(join(cliFolder, "dist"), this.path("dist"), { recursive: true, filter });
      this.#env = { NODE_OPTIONS: "--require ./spy.cjs", XDG_CACHE_HOME: this.path("cache"), ...env };
    }

    /** What became of the bytecode in a run, which must succeed. */
    verdict(...args: string[]): string {
      const run = this.runWith({ script: "dist/main.js", env: this.#env }, "units.json", ...args);
      expect(run).toMatchObject({ status: 0, stderr: "" });
      return this.read("bytecode.log");
    }

    get stored(): string[] {
      return this.files().filter((path) => path.endsWith(".bytecode"));
    }
  }
  const readOnly = { READ_ONLY: "/dist/" };
  const places = [
    ["beside the program", {}, /^dist\/run\.bytecode$/],
    ["in the user's cache, if it is read-only", readOnly, /^cache\/fixity\/[^/]+$/],
  ] as const;

  test.each(places)("stores it %s, after the first run that generates", (_, env, place) => {
    const copy = new Installation(env);
    expect([copy.verdict("--version"), copy.verdict(), copy.verdict()]).toEqual(["not offered", "not offered", "used"]);
    expect(copy.stored).toEqual([expect.stringMatching(place)]);
  });

  test("stores it again only for another target", () => {
    const copy = new Installation();
    const sizeAfter = (target: string) => {
      copy.verdict("-t", target);
      return fs.statSync(copy.path("dist/run.bytecode")).size;
    };
    expect(sizeAfter("kotlin")).toBeLessThan(sizeAfter("typescript"));
    fs.utimesSync(copy.path("dist/run.bytecode"), 1000, 1000);
    expect([copy.verdict("-t", "kotlin"), copy.verdict("-t", "typescript")]).toEqual(["used", "used"]);
    expect(fs.statSync(copy.path("dist/run.bytecode")).mtimeMs).toBe(1_000_000);
  });

  test.each([{ READ_ONLY: ".bytecode" }, { NODE_DISABLE_COMPILE_CACHE: "1" }])("works without, given %j", (env) => {
    const copy = new Installation(env);
    expect([copy.verdict(), copy.verdict(), ...copy.stored]).toEqual(["not offered", "not offered"]);
  });

  test.each(places)("does not use a file %s that others can write", (_, env) => {
    const copy = new Installation(env);
    copy.verdict();
    fs.chmodSync(copy.path(copy.stored[0]), 0o664);
    expect([copy.verdict(), copy.verdict()]).toEqual(["not offered", "used"]);
  });

  test.each(places)("does not use a file %s that is another user's", (_, env) => {
    const copy = new Installation({ ...env, FOREIGN_OWNER: "1" });
    copy.verdict();
    expect(copy.stored).toHaveLength(1);
    expect(copy.verdict()).toBe("not offered");
  });

  test("does not use a cache folder that others can write", () => {
    const copy = new Installation(readOnly);
    copy.verdict();
    fs.chmodSync(copy.path("cache/fixity"), 0o777);
    expect([copy.verdict(), copy.verdict()]).toEqual(["not offered", "not offered"]);
  });
});
