import { type Diagnostic, type Emitter, hasErrors, loadConfig, type Module } from "@fixity/core";
import { runNameCheck } from "@fixity/core/internal";
import { loadBuiltIn } from "../built-in-emitters.ts";
import type { Output } from "../output/output.ts";
import { checkOverlap } from "../output/overlap.ts";
import { FileStore } from "../output/stored-file.ts";
import type { ConfigFile } from "../read-config.ts";
import type { Progress } from "../report/progress.ts";
import { BuildRequest } from "./build-request.ts";
import { withoutInlining } from "./compiler-flags.ts";
import { type EmitterSettings, type Generated, generateModule } from "./generate-module.ts";
import { Targets } from "./targets.ts";
import { newCounter, turns } from "./turns.ts";
import { Workers } from "./workers.ts";

// About half a second's work.
const classesInALongModule = 50;

export interface Generation {
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
  /** The text of each config, by its name. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Loads the configs, and runs each module through its targets, or through those `requested` on the command line. */
export async function generate(
  configs: readonly ConfigFile[],
  requested: readonly Emitter[],
  settings: EmitterSettings,
  progress: Progress,
): Promise<Generation> {
  const [names, counter] = [requested.map(({ name }) => name), newCounter()];
  const workers = new Workers({ configs, requested: names, settings, counter });
  // An outside emitter may keep state or print, so it stays on one thread.
  const builtIn = await loadBuiltIn(names);
  const onSize = requested.every((emitter) => builtIn.includes(emitter)) ? workers.expect.bind(workers) : undefined;
  try {
    const { modules, targets, diagnostics, texts } = await load(configs, requested, settings, onSize);
    const results = new Array<Generated>(modules.size);
    const store = new FileStore();
    await withoutInlining(async () => {
      for (const [index, module] of turns(counter, modules)) {
        progress.step("Generating", index, results.length, module.classes.length >= classesInALongModule);
        results[index] = generateModule(module, targets, settings, store);
      }
      // What is left was taken by the workers.
      for (const [index, module] of modules) {
        results[index] = (await workers.resultOf(index)) ?? generateModule(module, targets, settings, store);
        modules.delete(index);
      }
    });
    return { outputs: await gather(results, targets, settings, diagnostics), diagnostics, texts };
  } finally {
    workers.stop();
  }
}

interface Loaded {
  /** By their index in the run. */
  readonly modules: Map<number, Module>;
  readonly targets: Targets;
  readonly diagnostics: Diagnostic[];
  readonly texts: ReadonlyMap<string, string>;
}

async function load(
  configs: readonly ConfigFile[],
  requested: readonly Emitter[],
  { tests, spaces }: EmitterSettings,
  onSize: Workers["expect"] | undefined,
): Promise<Loaded> {
  const loaded = configs.map(({ name, bytes }) => ({ name, ...loadConfig(bytes, { file: name, onSize }) }));
  const targets = await Targets.load(
    requested,
    loaded.flatMap(({ modules, outlines }) => outlines ?? modules),
  );
  // So that an invalid config shows the names that its targets refuse, along with its other problems.
  const checkOutline = (outline: Module): Diagnostic[] => [
    ...targets.checkNamesIn(outline),
    ...targets.of(outline).flatMap((emitter) => runNameCheck(emitter, outline, { tests, spaces })),
  ];
  return {
    modules: new Map(loaded.flatMap(({ modules }) => modules).entries()),
    targets,
    diagnostics: loaded.flatMap(({ diagnostics, outlines = [] }) => [
      ...diagnostics,
      ...outlines.flatMap(checkOutline),
    ]),
    texts: new Map(loaded.map(({ name, text }) => [name, text])),
  };
}

/** All that depends on more than one module is done here, in their order, so no result depends on the threads. */
async function gather(
  results: readonly Generated[],
  targets: Targets,
  { buildFile = [] }: EmitterSettings,
  diagnostics: Diagnostic[],
): Promise<Output[]> {
  const request = new BuildRequest(buildFile);
  const outputs = results.flatMap(({ module, outputs, diagnostics: own }) => {
    diagnostics.push(...own);
    return outputs.map((output): Output => {
      const emitter = targets.named(output.target);
      return { ...output, module, layout: emitter.layout, builds: request.accept(emitter, module.name, output.builds) };
    });
  });
  checkOverlap(outputs, diagnostics);
  // An invalid config runs no target, so every tool would seem to be unknown.
  if (!hasErrors(diagnostics)) await request.failIfUnmet();
  return outputs;
}
