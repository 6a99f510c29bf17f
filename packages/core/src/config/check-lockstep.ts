import { timeId } from "../catalog/relation.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Wanted } from "./class-directory.ts";
import { quotedName } from "./entries.ts";
import { byteCountName } from "./generated-names.ts";
import type { ModuleConfig } from "./module-config.ts";
import type { Place } from "./place.ts";

// What the keys `lockstep`, `binary` and `time` ask of the rest of a config.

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

export function* checkBinary({ binary, unitPlaces }: ModuleConfig): Iterable<Diagnostic> {
  for (const [{ name, constant }, { location }] of binary ? unitPlaces : []) {
    if (constant !== byteCountName) continue;
    const message = `The unit ${quote(name)} has the constant ${quote(constant)}, which \`binary\` gives every class.`;
    yield errorAt(location, "unit-conflict", message, "Name the unit in the singular.");
  }
}

const wantedTime: Wanted = {
  description: `a class of the kind ${quote(timeId)}`,
  accepts: (entry) => entry.category === "quantity" && entry.kind?.id === timeId,
};

export function checkTime({ place, time, directory }: ModuleConfig, inDoubt: ReadonlySet<string | undefined>): void {
  if (time !== undefined && !inDoubt.has(time)) directory.check(time, wantedTime, "`time`", place.locationOf("time"));
}
