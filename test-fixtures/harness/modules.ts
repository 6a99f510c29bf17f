import { readFileSync } from "node:fs";
import {
  type Emitter,
  type LoadResult,
  loadConfig,
  loadConfigObject,
  type Module,
  type RunOptions,
  runEmitter,
} from "@fixity/core";
import { namedTypesOf } from "@fixity/core/emit";
import { uncertainMeasuresOf } from "@fixity/core/internal";
import { fixturePath } from "./files.ts";

function onlyModule({ modules: [module], diagnostics }: LoadResult): Module {
  // The matrix pairs tiny classes with large units on purpose.
  const isClean = diagnostics.every(({ code }) => code === "display-out-of-range");
  if (module === undefined || !isClean) throw new Error(JSON.stringify(diagnostics, null, 2));
  return module;
}

export function moduleFromFile(path: string): Module {
  return onlyModule(loadConfig(readFileSync(fixturePath(path)), { file: path }));
}

/** A module in a package of its own, so that many can share one run of a compiler. */
export function moduleFrom(name: string, sections: object): Module {
  return onlyModule(
    loadConfigObject({ moduleName: name, packageName: name.toLowerCase().replaceAll("-", "_"), ...sections }),
  );
}

/** The classes that get a generated test: those that the config names, and with any uncertain one, `UncertainDouble`. */
export function testedCountOf(module: Module): number {
  return namedTypesOf(module).length + Math.min(uncertainMeasuresOf(module).length, 1);
}

export function filesOf(emitter: Emitter, module: Module, options?: RunOptions) {
  const { files, diagnostics } = runEmitter(emitter, module, options);
  if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics, null, 2));
  return files;
}
