import { checkDeviceNames, defineEmitter, type Emitter, namedTypesOf } from "@fixity/core/emit";
import { buildTools } from "./build-files/build-tools.ts";
import { checkOptions } from "./check-options.ts";
import { emitModule } from "./emit-module.ts";
import { layout } from "./file-layout.ts";
import { type KotlinOptions, optionsSchema } from "./options.ts";
import { checkNames } from "./reserved-names.ts";

/** Generates Kotlin value classes with their tests, for the JVM or for every platform. */
export const kotlinEmitter: Emitter<KotlinOptions> = defineEmitter({
  name: "kotlin",
  options: optionsSchema,
  checkNames: (module, context) => [
    ...checkNames(module, context),
    ...checkOptions(module, context.options),
    ...checkDeviceNames(module, [...module.packageName.split("."), ...namedTypesOf(module).map(({ name }) => name)]),
  ],
  emit(module, context) {
    const diagnostics = [...checkNames(module, context), ...checkOptions(module, context.options)];
    return { files: diagnostics.length > 0 ? [] : emitModule(module, context), diagnostics };
  },
  layout,
  buildTools,
});

export type { KotlinOptions };

export default kotlinEmitter;
