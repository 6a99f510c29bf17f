import { dirname, join, resolve } from "node:path";
import { loadConfig, type Module } from "@fixity/core";
import { likelyConfigsIn, readConfigFile } from "../read-config.ts";

type Names = Pick<Module, "name" | "packageName">;

/**
 * The configs that stand beside those of this run. Generated files do not say which config they came from, so this
 * is how another config's package is told from a package that was renamed.
 */
export class Neighbours {
  readonly #ofThisRun: ReadonlySet<string>;
  readonly #byFolder = new Map<string, readonly Names[]>();

  constructor(configs: readonly string[]) {
    this.#ofThisRun = new Set(configs.map((path) => resolve(path)));
  }

  /** The packages that the configs beside this one put in a module. */
  packagesIn(moduleName: string, config: string): string[] {
    const folder = resolve(dirname(config));
    const modules = this.#byFolder.get(folder) ?? this.#read(folder);
    this.#byFolder.set(folder, modules);
    return modules.filter(({ name }) => name === moduleName).map(({ packageName }) => packageName);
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
