import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const cliFolder = fileURLToPath(new URL("..", import.meta.url));
const main = join(cliFolder, "dist/main.js");

// Nothing of the caller's environment: colour settings would change the output, and extra certificates slow each start.
const environment = { PATH: process.env.PATH, TERM: "xterm" };

/** Waits for something that another process does. */
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A user's folder, which lasts for one test. Paths start at it, and have `/` between their parts. */
export class Project {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fixity-test-")));

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    onTestFinished(() => fs.rmSync(this.root, { recursive: true }));
    for (const [path, text] of Object.entries(files)) this.write(path, text);
  }

  path(path: string): string {
    return join(this.root, path);
  }

  write(path: string, content: string | Uint8Array): void {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.writeFileSync(this.path(path), content);
  }

  link(path: string, target: string): void {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.symlinkSync(this.path(target), this.path(path));
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), "utf8");
  }

  has(path: string): boolean {
    return fs.existsSync(this.path(path));
  }

  /** The plain files below a folder, by path from that folder. */
  files(folder = "."): string[] {
    return fs
      .readdirSync(this.path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.path(folder), join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
      .sort();
  }

  contents(folder = "."): Record<string, string> {
    return Object.fromEntries(this.files(folder).map((path) => [path, this.read(`${folder}/${path}`)]));
  }

  run(...args: string[]): Run {
    return this.runWith({}, ...args);
  }

  /** `preload` is CommonJS that runs in the process first, with `fs` at hand. `node` holds flags for Node. */
  runWith({ input = undefined, env = {}, preload = undefined, node = [], script = main }, ...args: string[]): Run {
    const flags = preload === undefined ? node : [...node, "--require", preloadFile(preload)];
    return this.#spawn(process.execPath, [...flags, script, ...args], { input, env });
  }

  /** A shell's command line, in which `fixity` is the built one. */
  shell(line: string): Run {
    return this.#spawn("bash", ["--norc", "-o", "pipefail", "-c", withFixity(line)]);
  }

  /** What a command line shows on a terminal, which util-linux's `script` provides. */
  terminal(line: string, env = {}): string {
    return this.#spawn("script", ["-qc", withFixity(line), "/dev/null"], { env }).stdout;
  }

  /** A run in the background, whose `stdout` and `stderr` grow. It ends with the test at the latest. */
  start(...args: string[]) {
    const child = spawn(process.execPath, [main, ...args], { cwd: this.root, env: environment });
    const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve(signal ?? status)));
    const running = { child, ended, stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        running[name] += text;
      });
    }
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await ended;
    });
    return running;
  }

  #spawn(program: string, args: string[], { input = undefined, env = {} } = {}): Run {
    const options = { cwd: this.root, input, env: { ...environment, ...env }, timeout: 100_000, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, encoding: "utf8" });
    if (error !== undefined) throw error;
    return { status, stdout, stderr };
  }

  /** A run that must succeed in silence. Gives its summary. */
  generate(...args: string[]): string {
    const { status, stdout, stderr } = this.run(...args);
    if (status !== 0 || stderr !== "") throw new Error(`fixity ${args.join(" ")} gave ${status}: ${stderr}`);
    return stdout;
  }
}

const withFixity = (line: string) => `fixity() { "${process.execPath}" "${main}" "$@"; }; ${line}`;

function preloadFile(code: string): string {
  return new Project({ "preload.cjs": `const fs = require("node:fs");\n${code}` }).path("preload.cjs");
}
