import type { Kind } from "../catalog/kind.ts";
import type { Unit } from "../catalog/unit.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { type MeasureEntry, type PointEntry, quotedName } from "./entries.ts";
import type { ModuleConfig } from "./module-config.ts";

/** The classes that create extensions. By default, that is the only class of a kind, and the only point on one. */
export function extensionOwners({
  measures,
  points,
}: Pick<ModuleConfig, "measures" | "points">): Set<MeasureEntry | PointEntry> {
  const owners = <Entry extends MeasureEntry | PointEntry>(
    entries: readonly Entry[],
    groupOf: (entry: Entry) => unknown,
  ): Entry[] => {
    const counts = new Map<unknown, number>();
    for (const entry of entries) counts.set(groupOf(entry), (counts.get(groupOf(entry)) ?? 0) + 1);
    return entries.filter((entry) => entry.fields.createNumberExtensions ?? counts.get(groupOf(entry)) === 1);
  };
  // Points share extensions only where the catalog gives their scales.
  const scaleSource = ({ kind, difference }: PointEntry): Kind =>
    difference.kind.scales.length > 0 ? difference.kind : kind;
  return new Set([...owners(measures, ({ kind }) => kind), ...owners(points, scaleSource)]);
}

export function* checkExtensions(config: ModuleConfig): Iterable<Diagnostic> {
  const owners = new Map<string, { entry: MeasureEntry | PointEntry; unit: Unit }>();
  for (const entry of extensionOwners(config)) {
    for (const unit of [entry.kind.baseUnit, ...entry.kind.units]) {
      if (unit.extension === undefined) continue;
      const rival = owners.get(unit.extension) ?? { entry, unit };
      owners.set(unit.extension, rival);
      if (rival.entry === entry) continue;
      const [first, second] = [rival.entry, entry].map(quotedName);
      const ambiguity = `\`1.${unit.extension}\` would be ambiguous`;
      const place = config.unitPlaces.get(unit) ?? config.unitPlaces.get(rival.unit);
      if (rival.unit === unit || place === undefined) {
        const hint = "Set `createNumberExtensions` to false on one of them.";
        yield errorAt(
          entry.place.locationOf("createNumberExtensions"),
          "extension-conflict",
          `${first} and ${second} both create extensions, so ${ambiguity}.`,
          hint,
        );
        break;
      }
      const message = `The unit ${quote(rival.unit.name)} of ${first} and the unit ${quote(unit.name)} of ${second} have one extension, so ${ambiguity}.`;
      yield errorAt(place.locationOf("extension"), "unit-conflict", message, "Give one of them another `extension`.");
    }
  }
}
