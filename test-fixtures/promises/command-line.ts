import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { createInterface } from "node:readline";
import { writeFiles } from "../harness/files.ts";
import { type Finished, run } from "../harness/processes.ts";
import type { Project } from "./project.ts";

export interface Command {
  /** Separated by spaces. */
  readonly args: string;
  readonly input?: string;
  /** Files to write first, by their paths. */
  readonly files?: Readonly<Record<string, string>>;
  /** Paths whose presence afterwards is part of the outcome. */
  readonly looksFor?: readonly string[];
}

/** Commands that run one after another in a folder of their own, by the name of that folder. */
export type Scripts = Readonly<Record<string, readonly Command[]>>;

/** Wording may change, so only its presence counts. The schema is pinned by the configs that it describes. */
const unpinned = new Set(["message", "hint", "note", "config", "schema"]);

/** The output of `--json`, less its wording, and less which files there are inside a module's folder. */
function pinnedJsonOf(stdout: string, folder: string): unknown {
  const report = JSON.parse(stdout, (key, value) => {
    if (unpinned.has(key)) return `<${typeof value}>`;
    return typeof value === "string" && value.startsWith(folder)
      ? value.replace(folder, "<folder>").replaceAll(sep, "/")
      : value;
  });
  const files = report.files.map((file: { path: string; module?: string }) =>
    JSON.stringify({ ...file, path: file.path.replace(new RegExp(`(?<=/${file.module}/).*`), "…") }),
  );
  return { ...report, files: [...new Set<string>(files)].sort().map((file) => JSON.parse(file)) };
}

/** A run that watches never ends, so its first line stands for its output. */
async function firstLineOf(args: readonly string[], cwd: string): Promise<Finished> {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const { value = "" } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  child.kill();
  await closed;
  return { status: null, stdout: value, stderr: "" };
}

async function outcomeOf(cli: string, folder: string, { args, input, files = {}, looksFor }: Command): Promise<object> {
  writeFiles(
    folder,
    Object.entries(files).map(([path, text]) => ({ path, text })),
  );
  const words = args.split(" ");
  const { status, stdout, stderr } = words.some((word) => word === "-w" || word === "--watch")
    ? await firstLineOf([cli, ...words], folder)
    : await run(process.execPath, [cli, ...words], { cwd: folder, input });
  const output = words.includes("--json")
    ? { json: pinnedJsonOf(stdout, folder), warns: stderr !== "" }
    : { prints: stdout !== "" };
  const exists = looksFor && Object.fromEntries(looksFor.map((path) => [path, existsSync(join(folder, path))]));
  return { status, ...output, exists };
}

/** The outcome of each command, by its script, its place and its arguments. */
export async function outcomesOf({ folder, build }: Project, scripts: Scripts): Promise<Record<string, object>> {
  const outcomes = Object.entries(scripts).map(async ([name, commands]) => {
    const home = join(realpathSync(folder), "command-line", name);
    mkdirSync(home, { recursive: true });
    const entries: [string, object][] = [];
    for (const [index, command] of commands.entries()) {
      entries.push([`${name} ${index + 1}: ${command.args}`, await outcomeOf(build.cli, home, command)]);
    }
    return entries;
  });
  return Object.fromEntries((await Promise.all(outcomes)).flat());
}
