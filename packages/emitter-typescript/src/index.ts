import { checkDeviceNames, defineEmitter, type Emitter, namedTypesOf } from "@fixity/core/emit";
import { buildTools } from "./build-tools.ts";
import { emitModule } from "./emit-module.ts";
import { optionsSchema, type TypeScriptOptions, withDefaults } from "./options.ts";
import { checkNames } from "./reserved-names.ts";

/** Generates dependency-free ES modules in TypeScript, with tests for `node:test`. */
export const typescriptEmitter: Emitter = defineEmitter<unknown>({
  name: "typescript",
  options: optionsSchema,
  checkNames(module) {
    const fileNames = namedTypesOf(module).map(({ name }) => name);
    return [...checkNames(module), ...checkDeviceNames(module, fileNames)];
  },
  emit(module, { options, ...settings }) {
    const diagnostics = checkNames(module);
    return { files: diagnostics.length > 0 ? [] : emitModule(module, settings, withDefaults(options)), diagnostics };
  },
  layout: { folders: ["src", "test"], isSource: (path) => path.endsWith(".ts") },
  buildTools,
});

export type { TypeScriptOptions };

export default typescriptEmitter;
