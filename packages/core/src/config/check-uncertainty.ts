import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quotedName } from "./entries.ts";
import type { ModuleConfig } from "./module-config.ts";

export function* checkUncertainty({ measures, points }: ModuleConfig): Iterable<Diagnostic> {
  const uncertain = [...measures, ...points]
    .filter((each) => each.category !== "angle")
    .filter(({ fields }) => fields.uncertainty);
  const correlated = uncertain.find(({ fields }) => fields.uncertainty === "correlated");
  for (const entry of uncertain) {
    const location = entry.place.locationOf("uncertainty");
    if (correlated !== undefined && entry.fields.uncertainty === true) {
      const message = `${quotedName(entry)} takes its operands for independent, but ${quotedName(correlated)} tracks correlations.`;
      yield errorAt(
        location,
        "uncertainty-conflict",
        message,
        "A module has one mode: write `correlated` on all, or `true`.",
      );
    }
    if (entry.category === "point" && !entry.difference.fields.uncertainty) {
      const message = `${quotedName(entry)} has an uncertainty, but its differences have none.`;
      yield errorAt(
        location,
        "uncertainty-conflict",
        message,
        `Give ${quotedName(entry.difference)} \`uncertainty\` too.`,
      );
    }
  }
}
