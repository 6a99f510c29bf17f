import { dirname, resolve } from "node:path";
import {
  type Diagnostic,
  type Emitter,
  errorAt,
  hasErrors,
  type Module,
  runEmitter,
  runNameCheck,
  suggest,
} from "@fixity/core";
import { BuildRequest } from "./build-request.ts";
import { builtInEmitters, defaultEmitter } from "./emitters.ts";
import { FileStore } from "./file-store.ts";
import { manifestOf } from "./output/manifest.ts";
import type { Output } from "./output/output.ts";
import { checkOverlap } from "./output/overlap.ts";
import type { Progress } from "./report/progress.ts";

// About half a second's work.
const classesInALongModule = 50;

export interface EmitterSettings {
  readonly directory?: string;
  readonly spaces?: number;
  readonly tests: boolean;
  /** The tools that `--build-file` names. */
  readonly buildFile?: readonly string[];
}

/**
 * Runs each module through its targets, or through those `requested` on the command line. It empties `modules` as it
 * goes, so that their plans can be freed.
 */
export function runEmitters(
  modules: Module[],
  requested: readonly Emitter[],
  settings: EmitterSettings,
  diagnostics: Diagnostic[],
  progress: Progress,
): Output[] {
  const outputs: Output[] = [];
  const store = new FileStore();
  const request = new BuildRequest(settings.buildFile ?? []);
  const total = modules.length;
  for (let module = modules.shift(); module !== undefined; module = modules.shift()) {
    const { name, packageName, classes, locations, targets } = module;
    progress.step("Generating", total - modules.length - 1, total, classes.length >= classesInALongModule);
    const summary = { name, packageName, classCount: classes.length, location: locations.name };
    for (const emitter of emittersFor(module, requested, diagnostics)) {
      const result = runEmitter(emitter, module, {
        tests: settings.tests,
        spaces: settings.spaces,
        buildTools: request.tools,
      });
      diagnostics.push(...result.diagnostics);
      const configured = resolve(dirname(locations.name.file), targets.get(emitter.name)?.directory ?? ".");
      outputs.push({
        module: summary,
        target: emitter.name,
        layout: emitter.layout,
        folder: resolve(settings.directory ?? configured, name),
        files: result.files.map((file) => store.hold(file)),
        manifest: manifestOf(emitter.name, emitter.layout?.packagesOf && packageName, result.files),
        builds: request.accept(emitter, name, result),
      });
    }
  }
  checkOverlap(outputs, diagnostics);
  // An invalid config hides its targets.
  if (!hasErrors(diagnostics)) request.failIfUnmet();
  return outputs;
}

/** The names that the targets refuse, so that an invalid config shows those along with its other problems. */
export function checkReservedNames(
  outline: Module,
  requested: readonly Emitter[],
  { tests, spaces }: EmitterSettings,
  diagnostics: Diagnostic[],
): void {
  for (const emitter of emittersFor(outline, requested, diagnostics)) {
    diagnostics.push(...runNameCheck(emitter, outline, { tests, spaces }));
  }
}

function emittersFor(module: Module, requested: readonly Emitter[], diagnostics: Diagnostic[]): readonly Emitter[] {
  // A config alone never loads code, so it can name only what is already here.
  const available = [...requested, ...builtInEmitters];
  const configured = Array.from(module.targets, ([name, target]) => {
    const emitter = available.find((each) => each.name === name);
    if (emitter !== undefined) return [emitter];
    const message = `The target \`${name}\` is not built in, and was not loaded with --target.`;
    diagnostics.push(
      errorAt(
        target.locate([]),
        "unknown-target",
        message,
        suggest(name, [...new Set(available.map((each) => each.name))]),
      ),
    );
    return [];
  });
  if (requested.length > 0) return requested;
  return module.targets.size > 0 ? configured.flat() : [defaultEmitter];
}
