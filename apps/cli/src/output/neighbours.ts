import { dirname, join, resolve } from "node:path";
import { loadConfig, type Module } from "@fixity/core";
import { likelyConfigsIn, readConfigFile } from "../read-config.ts";
import type { Output } from "./output.ts";

type Names = Pick<Module, "name" | "packageName">;

/**
 * The configs of this run, and those that stand beside them. Generated files do not say which config they came from, so
 * this is how another config's package is told from a package that was renamed.
 */
export class Neighbours {
  readonly #ofThisRun: ReadonlySet<string>;
  readonly #byFolder = new Map<string, readonly Names[]>();
  readonly #outputs: readonly Output[];

  constructor(configs: readonly string[], outputs: readonly Output[]) {
    this.#ofThisRun = new Set(configs.map((path) => resolve(path)));
    this.#outputs = outputs;
  }

  /** Whether a config puts this package in the output's module. */
  hasPackage(output: Output, packageName: string): boolean {
    const isThatPackage = ({ folder, target, module }: Output): boolean =>
      folder === output.folder && target === output.target && module.packageName === packageName;
    if (this.#outputs.some(isThatPackage)) return true;
    const folder = resolve(dirname(output.module.location.file));
    const modules = this.#byFolder.get(folder) ?? this.#read(folder);
    this.#byFolder.set(folder, modules);
    return modules.some((each) => each.name === output.module.name && each.packageName === packageName);
  }

  #read(folder: string): Names[] {
    return likelyConfigsIn(folder)
      .map((name) => join(folder, name))
      .filter((path) => !this.#ofThisRun.has(path))
      .flatMap(namesIn);
  }
}

function namesIn(path: string): Names[] {
  let bytes: Uint8Array;
  try {
    bytes = readConfigFile(path);
  } catch {
    // The user did not ask for this file, so it must not fail the run.
    return [];
  }
  const { modules, outlines } = loadConfig(bytes);
  return (outlines ?? modules).map(({ name, packageName }) => ({ name, packageName }));
}
