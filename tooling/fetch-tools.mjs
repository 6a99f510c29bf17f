// Programs that only the slow tests and the benchmarks need. Each is fetched from npm on first use.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const isWindows = process.platform === "win32";

/** A folder whose `node_modules` has these packages, by name and version. */
export function folderWith(name, dependencies) {
  const folder = join(import.meta.dirname, "../test-fixtures/.work", name);
  const manifest = JSON.stringify({ private: true, dependencies });
  const mark = join(folder, "installed.json");
  if (existsSync(mark) && readFileSync(mark, "utf8") === manifest) return folder;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), manifest);
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: folder, shell: isWindows });
  writeFileSync(mark, manifest);
  return folder;
}

export function nodeOf(version) {
  // The package `node` only installs this one, by a script.
  const system = isWindows ? "win" : process.platform;
  const name = `node-${system === "darwin" && process.arch === "arm64" ? "bin-" : ""}${system}-${process.arch}`;
  const folder = folderWith(`node-${version}`, { [name]: version });
  return join(folder, "node_modules", name, "bin", isWindows ? "node.exe" : "node");
}

export function denoOf(version) {
  const name = `@deno/${process.platform}-${process.arch}${process.platform === "linux" ? "-glibc" : ""}`;
  return join(
    folderWith(`deno-${version}`, { [name]: version }),
    "node_modules",
    name,
    isWindows ? "deno.exe" : "deno",
  );
}
