import type { Diagnostic, Module } from "@fixity/core";
import { checkDeviceNames, defineEmitter, type EmitContext, type Emitter, namedTypesOf } from "@fixity/core/emit";
import { buildTools } from "./build-files/build-tools.ts";
import { checkOptions } from "./check-options.ts";
import { emitModule } from "./emit-module.ts";
import { layout } from "./file-layout.ts";
import { type KotlinOptions, optionsSchema } from "./options.ts";
import { checkNames } from "./reserved-names.ts";

function checkModule(module: Module, context: EmitContext<KotlinOptions>): Diagnostic[] {
  return [...checkNames(module, context), ...checkOptions(module, context.options)];
}

/** Generates Kotlin value classes with their tests, for the JVM or for every platform. */
export const kotlinEmitter: Emitter<KotlinOptions> = defineEmitter({
  name: "kotlin",
  options: optionsSchema,
  checkNames: (module, context) => [
    ...checkModule(module, context),
    ...checkDeviceNames(module, [...module.packageName.split("."), ...namedTypesOf(module).map(({ name }) => name)]),
  ],
  emit(module, context) {
    const diagnostics = checkModule(module, context);
    return { files: diagnostics.length > 0 ? [] : emitModule(module, context), diagnostics };
  },
  layout,
  buildTools,
});

export type { KotlinOptions };

export default kotlinEmitter;
