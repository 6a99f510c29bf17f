import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { limits, nearestOf } from "@fixity/core/internal";
import { failIfAny, type Problem } from "./failure.ts";
import { reasonOf, systemCodeOf } from "./system-errors.ts";

export const standardInput = "-";

export const configExtension = /\.(json[c5]?|gddl)$/i;

export interface ConfigFile {
  /** As diagnostics show it. Output goes beside it, which for standard input is the working folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function readConfigs(paths: readonly string[]): Promise<ConfigFile[]> {
  const configs: ConfigFile[] = [];
  const problems: Problem[] = [];
  for (const path of paths) {
    const name = path === standardInput ? "<stdin>" : path;
    try {
      configs.push({ name, bytes: path === standardInput ? await readStandardInput() : readConfigFile(path) });
    } catch (error) {
      const message = `Cannot read ${name}: ${reasonOf(error)}.`;
      problems.push({ code: "unreadable-config", file: name, message, hint: hintFor(path, error) });
    }
  }
  failIfAny(problems);
  return configs;
}

/** Stops one byte past the limit, which is enough for core to refuse a file of any size, even an endless one. */
export function readConfigFile(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= limits.size; ) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limits.size) break;
  }
  return Buffer.concat(chunks);
}

/** The names of the files in a folder that could be configs. None, if it cannot be listed. */
export function likelyConfigsIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isFile() && configExtension.test(entry.name)).map(({ name }) => name);
  } catch {
    return [];
  }
}

function hintFor(path: string, error: unknown): string | undefined {
  const code = systemCodeOf(error);
  if (code === "EISDIR") return "Name the config files in it. To choose where the output goes, use -d.";
  if (code !== "ENOENT") return undefined;
  const [name, siblings] = [basename(path), likelyConfigsIn(dirname(path))];
  const meant = siblings.find((each) => each.replace(configExtension, "") === name) ?? nearestOf(name, siblings);
  return meant && `Did you mean ${join(dirname(path), meant)}?`;
}
