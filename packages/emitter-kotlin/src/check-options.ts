import type { Diagnostic, Module } from "@fixity/core";
import { errorAt, type Location } from "@fixity/core/emit";
import type { KotlinOptions } from "./options.ts";

/** Refuses an option that the module, or another option, rules out. */
export function checkOptions(module: Module, options: KotlinOptions): Diagnostic[] {
  const locate = (key: keyof KotlinOptions): Location =>
    module.targets.get("kotlin")?.locate([key]) ?? module.locations.name;
  const diagnostics: Diagnostic[] = [];
  if (options.serialization && module.text === false) {
    const message = 'The option `serialization` works on JSON, which `"text": false` leaves out.';
    diagnostics.push(errorAt(locate("serialization"), "needs-text", message, "Remove `text` or `serialization`."));
  }
  if (options.javaCallers && options.platform === "common") {
    const message = 'The option `javaCallers` uses `java.time`, which code for `"platform": "common"` cannot name.';
    diagnostics.push(errorAt(locate("javaCallers"), "bad-option", message, "Remove `platform` or `javaCallers`."));
  }
  return diagnostics;
}
