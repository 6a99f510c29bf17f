import { type Diagnostic, explainModule, hasErrors, loadConfig, type Module, runEmitter } from "@fixity/core";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import type { Generation, Request } from "./protocol.ts";

const emitters = [kotlinEmitter, typescriptEmitter];

/** Checks the whole config, and generates one of its modules for one target. */
export function generate({ config, flavor, moduleIndex: wanted }: Request): Generation {
  const { modules, outlines = modules, diagnostics: ofConfig } = loadConfig(config);
  const found = [...ofConfig, ...outlines.flatMap(checkTargets)];
  const moduleIndex = wanted < modules.length ? wanted : 0;
  const module = modules[moduleIndex];
  if (module === undefined || hasErrors(found)) return { diagnostics: distinct(found) };

  const options = { ...module.targets.get(typescriptEmitter.name)?.options, style: flavor };
  const { files, diagnostics: ofEmitter } =
    flavor === "kotlin" ? runEmitter(kotlinEmitter, module) : runEmitter(typescriptEmitter, module, { options });
  const diagnostics = distinct([...found, ...ofEmitter]);
  if (hasErrors(diagnostics)) return { diagnostics };

  const { name: moduleName, classes } = explainModule(module);
  const moduleNames = modules.map(({ name }) => name);
  return { diagnostics, output: { config, flavor, moduleIndex, moduleName, moduleNames, classes, files } };
}

/** Each target that the config names checks its options and the names, whichever one is on show. */
function checkTargets(module: Module): Diagnostic[] {
  return [...module.targets].flatMap(([name, target]) => {
    const emitter = emitters.find((each) => each.name === name);
    if (emitter !== undefined) return runEmitter({ ...emitter, emit: () => ({ files: [] }) }, module).diagnostics;
    return {
      ...target.locate([]),
      code: "unknown-target",
      severity: "warning",
      message: "This target is not built in. The command line refuses it unless `--target` loads it.",
      hint: `The built-in ones are ${emitters.map((each) => `\`${each.name}\``).join(" and ")}.`,
    };
  });
}

/** Variations, and the two runs of an emitter, repeat each other. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byIdentity = new Map(diagnostics.toReversed().map((each) => [`${each.span?.offset} ${each.message}`, each]));
  return [...byIdentity.values()].reverse().sort((a, b) => (a.span?.offset ?? 0) - (b.span?.offset ?? 0));
}
