import { checkDeviceNames, defineEmitter, type Emitter, namedTypesOf } from "@fixity/core/emit";
import { buildTools } from "./build-tools.ts";
import { emitModule } from "./emit-module.ts";
import { checkNames } from "./reserved-names.ts";

/** Generates dependency-free ES modules in TypeScript, with tests for `node:test`. */
export const typescriptEmitter: Emitter = defineEmitter({
  name: "typescript",
  checkNames(module) {
    const fileNames = namedTypesOf(module).map(({ name }) => name);
    return [...checkNames(module), ...checkDeviceNames(module, fileNames)];
  },
  emit(module, settings) {
    const diagnostics = checkNames(module);
    return { files: diagnostics.length > 0 ? [] : emitModule(module, settings), diagnostics };
  },
  layout: { folders: ["src", "test"], isSource: (path) => path.endsWith(".ts") },
  buildTools,
});

export default typescriptEmitter;
