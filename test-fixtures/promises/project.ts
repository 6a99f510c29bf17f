import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Module } from "@fixity/core";
import { workFolder, writeFiles } from "../harness/files.ts";
import { outputOf } from "../harness/processes.ts";
import { type Build, publishedPackages } from "./build.ts";

/** A user's project: a copy of a release's fixtures, with a build installed and its output in `generated/`. */
export interface Project {
  readonly folder: string;
  readonly build: Build;
  readonly modules: readonly Module[];
  /** Those of the modules that are in `generated/`. */
  readonly generated: readonly Module[];
}

export function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, "junction");
}

/** The files below a folder that end in `extension`, by their full paths. */
export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(extension))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

function modulesIn(config: string, { core }: Build): readonly Module[] {
  const { modules, diagnostics } = core.loadConfig(readFileSync(config), { file: config });
  if (modules.length === 0) throw new Error(`${config} does not load:\n${JSON.stringify(diagnostics, null, 2)}`);
  return modules;
}

export async function openProject(
  name: string,
  fixtures: string,
  compiledConfigs: readonly string[],
  build: Build,
): Promise<Project> {
  const folder = workFolder(name);
  cpSync(fixtures, folder, { recursive: true });
  writeFiles(folder, [{ path: "package.json", text: '{ "type": "module" }' }]);
  for (const name of publishedPackages) {
    link(join(build.root, "packages", name), join(folder, "node_modules/@fixity", name));
  }
  link(join(build.root, "packages/core/node_modules/zod"), join(folder, "node_modules/zod"));

  const options = ["--target=kotlin", "--target=typescript", "--no-tests", "--directory=generated"];
  const compiled = compiledConfigs.map((name) => join(folder, "configs", name));
  await outputOf(process.execPath, [build.cli, ...options, ...compiled], { cwd: folder });
  const modulesOf = (configs: readonly string[]) => configs.flatMap((config) => modulesIn(config, build));
  return { folder, build, modules: modulesOf(filesIn(join(folder, "configs"), "")), generated: modulesOf(compiled) };
}
