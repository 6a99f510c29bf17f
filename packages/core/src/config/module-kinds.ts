import { kinds } from "../catalog/catalog.ts";
import type { Customary } from "../catalog/everyday.ts";
import type { Unit } from "../catalog/unit.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote, suggestNearest } from "../diagnostics/wording.ts";
import { type MeasureDraft, type MeasureEntry, writtenName } from "./entries.ts";
import { KindBuilder, type KindSource } from "./kind-builder.ts";
import { OwnUnits } from "./own-units.ts";
import type { Place } from "./place.ts";
import { impliedRequests, readUnitRequests, writtenSpellings } from "./unit-requests.ts";

export interface ModuleKinds {
  /** Without the classes whose kind is in doubt. */
  readonly measures: MeasureEntry[];
  readonly ownUnits: OwnUnits;
  readonly unitPlaces: Map<Unit, Place>;
}

const writtenKind = ({ place }: MeasureDraft): Place | undefined => {
  const kind = place.child("kind");
  return kind?.node.type === "null" ? undefined : kind;
};

function groupByKind(drafts: readonly MeasureDraft[], diagnostics: Diagnostic[]): Map<KindSource, MeasureDraft[]> {
  const founders = drafts.filter((draft) => draft.kind === undefined && writtenKind(draft) === undefined);
  const foundersByName = new Map(founders.map((founder) => [writtenName(founder), founder]));
  const groups = new Map<KindSource, MeasureDraft[]>(founders.map((founder) => [founder, [founder]]));
  for (const draft of drafts.filter((each) => !groups.has(each))) {
    const written = writtenKind(draft);
    const name = written?.text;
    const source = draft.kind ?? (name === undefined ? undefined : foundersByName.get(name));
    if (source !== undefined) groups.set(source, [...(groups.get(source) ?? []), draft]);
    else if (written !== undefined && name !== undefined) {
      const choices = [...kinds.map(({ id }) => id), ...founders.flatMap((founder) => writtenName(founder) ?? [])];
      const hint = /^(gain|level|decibel)s?$/i.test(name)
        ? "Gains and levels go in `levels`."
        : (suggestNearest(name, choices) ?? "`fixity units` lists the kinds. For a new one, leave `kind` out.");
      diagnostics.push(errorAt(written.location, "unknown-kind", `There is no kind ${quote(name)}.`, hint));
    }
  }
  return groups;
}

/** Gives each kind of a module its units: the default set, and then what its classes ask for. */
export function resolveKinds(
  drafts: readonly MeasureDraft[],
  customary: Customary | undefined,
  diagnostics: Diagnostic[],
): ModuleKinds {
  const groups = Array.from(groupByKind(drafts, diagnostics), ([source, members]) => {
    const listed = members.flatMap((draft) => readUnitRequests(draft, draft === source, diagnostics));
    return { source, members, listed };
  });
  const own = groups.flatMap(({ listed }) => listed.filter((each) => each.request === "own"));
  const sound = new Set(
    groups.flatMap(({ listed }) => listed.flatMap(({ request, place }) => (request === "broken" ? [] : place.node))),
  );
  const broken = drafts
    .flatMap(({ place }) => place.child("units")?.items ?? [])
    .filter(({ node }) => !sound.has(node));
  const ownUnits = new OwnUnits(own, broken.flatMap(writtenSpellings), customary, diagnostics);
  // A unit is measured as soon as another rests on it, which may be before its own kind is built.
  for (const { source, listed } of groups) {
    for (const each of listed) if (each.request === "own" && "id" in source) ownUnits.expect(each, source.dimension);
  }
  const unitPlaces = new Map<Unit, Place>();
  const entries = new Map<MeasureDraft, MeasureEntry>();
  for (const { source, members, listed } of groups) {
    const builder = new KindBuilder(source, ownUnits, diagnostics);
    for (const request of listed) builder.add(request);
    // A unit that is broken would be reported again here, as unknown.
    if (builder.isSound) for (const request of members.flatMap(impliedRequests)) builder.add(request);
    const kind = builder.finish(listed.length > 0);
    for (const [unit, place] of builder.set.places) unitPlaces.set(unit, place);
    if (kind === undefined) continue;
    for (const draft of members) {
      const oneUnit = builder.unitFor(draft.place.child("oneUnit")?.text);
      const displayUnit = builder.unitFor(draft.place.child("displayUnit")?.text);
      entries.set(draft, { ...draft, kind, oneUnit, displayUnit, lacksUnits: !builder.isSound });
    }
  }
  const measures = drafts.flatMap((draft) => entries.get(draft) ?? []);
  return { measures, ownUnits, unitPlaces };
}
