import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { quotedName } from "./entries.ts";
import type { ModuleConfig } from "./module-config.ts";
import type { Place } from "./place.ts";

/** `lockstep` rules out every class that computes in floats. */
export function* checkLockstep({ place, lockstep, directory, dynamicQuantity }: ModuleConfig): Iterable<Diagnostic> {
  if (!lockstep) return;
  const refuse = (owner: Place, key: string, what: string, fix: string): Diagnostic =>
    errorAt(owner.locationOf(key), "float-in-lockstep", `${what}, which \`lockstep\` rules out.`, fix);
  for (const entry of directory.entries) {
    if (entry.category !== "quantity") continue;
    const name = quotedName(entry);
    if (entry.fields.floatType) {
      const fix = "Replace `floatType` with `number`, and name a class from `numbers`.";
      yield refuse(entry.place, "floatType", `${name} is held in a float`, fix);
    }
    if (entry.fields.uncertainty) {
      yield refuse(
        entry.place,
        "uncertainty",
        `The uncertainty of ${name} is computed in floats`,
        "Remove `uncertainty`.",
      );
    }
  }
  if (dynamicQuantity !== undefined) {
    const what = `The dynamic class ${quote(dynamicQuantity)} is held in a float`;
    yield refuse(place, "dynamicQuantity", what, "Remove `dynamicQuantity`.");
  }
}
