import { dirname, resolve } from "node:path";
import { type Diagnostic, type Module, type RunResult, runEmitter } from "@fixity/core";
import { manifestOf } from "../output/manifest.ts";
import type { Output } from "../output/output.ts";
import { type FileStore, stored } from "../output/stored-file.ts";
import type { Targets } from "./targets.ts";

export interface EmitterSettings {
  readonly directory?: string;
  readonly spaces?: number;
  readonly tests: boolean;
  /** The tools that `--build-file` names. */
  readonly buildFile?: readonly string[];
}

/** What one module gives. It is plain data, which can pass between threads. */
export interface Generated {
  readonly module: Output["module"];
  readonly diagnostics: readonly Diagnostic[];
  readonly outputs: readonly (Pick<Output, "target" | "folder" | "files" | "manifest"> & Pick<RunResult, "builds">)[];
}

export function generateModule(
  module: Module,
  targets: Targets,
  settings: EmitterSettings,
  store: FileStore,
): Generated {
  const { name, packageName, classes, tuples = [], locations } = module;
  const { directory, spaces, tests, buildFile } = settings;
  const results = targets.of(module).map((emitter) => {
    const { files, diagnostics, builds } = runEmitter(emitter, module, { tests, spaces, buildTools: buildFile });
    const configured = resolve(dirname(locations.name.file), module.targets.get(emitter.name)?.directory ?? ".");
    const output = {
      target: emitter.name,
      folder: resolve(directory ?? configured, name),
      files: files.map((file) => store.hold(file)),
      manifest: stored(manifestOf(emitter.name, emitter.layout?.packagesOf && packageName, files)),
      builds,
    };
    return { output, diagnostics };
  });
  return {
    module: { name, packageName, classCount: classes.length + tuples.length, location: locations.name },
    diagnostics: [...targets.checkNamesIn(module), ...results.flatMap(({ diagnostics }) => diagnostics)],
    outputs: results.map(({ output }) => output),
  };
}
