import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { type ClassEntry, writtenName } from "./entries.ts";
import type { ModuleConfig } from "./module-config.ts";

const nameOf = (entry: ClassEntry): string => quote(writtenName(entry) ?? "?");

export function* checkUncertainty({ measures, points }: ModuleConfig): Iterable<Diagnostic> {
  const uncertain = [...measures, ...points]
    .filter((each) => each.category !== "angle")
    .filter(({ fields }) => fields.uncertainty);
  const correlated = uncertain.find(({ fields }) => fields.uncertainty === "correlated");
  for (const entry of uncertain) {
    const location = entry.place.locationOf("uncertainty");
    if (correlated !== undefined && entry.fields.uncertainty === true) {
      const message = `${nameOf(entry)} takes its operands for independent, but ${nameOf(correlated)} tracks correlations.`;
      yield errorAt(
        location,
        "uncertainty-conflict",
        message,
        "A module has one mode: write `correlated` on all, or `true`.",
      );
    }
    if (entry.category === "point" && !entry.difference.fields.uncertainty) {
      const message = `${nameOf(entry)} has an uncertainty, but its differences have none.`;
      yield errorAt(location, "uncertainty-conflict", message, `Give ${nameOf(entry.difference)} \`uncertainty\` too.`);
    }
  }
}
