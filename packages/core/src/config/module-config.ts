import { findKind, kinds, linksOf } from "../catalog/catalog.ts";
import type { Kind } from "../catalog/kind.ts";
import type { Unit } from "../catalog/unit.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { ClassDirectory } from "./class-directory.ts";
import type { Link, MeasureDraft, MeasureEntry, NumberEntry, PointDraft, PointEntry } from "./entries.ts";
import { resolveKinds } from "./module-kinds.ts";
import type { Place } from "./place.ts";
import { resolvePoints } from "./points.ts";
import { readFields } from "./read-fields.ts";
import { resolveRelations, type Use } from "./relations.ts";
import {
  angleSchemaOf,
  listedQuantitySchemaOf,
  numberSchema,
  pointSchema,
  quantitySchemaOf,
  rootSchema,
} from "./schema.ts";
import { readTargets, type TargetConfig } from "./targets.ts";

/** One module's config. A field that is wrong has been reported and is absent. */
export interface ModuleConfig {
  readonly place: Place;
  readonly moduleName: string | undefined;
  readonly packageName: string | undefined;
  /** Every class, even one whose kind is in doubt. */
  readonly directory: ClassDirectory;
  readonly numbers: readonly NumberEntry[];
  readonly measures: readonly MeasureEntry[];
  readonly points: readonly PointEntry[];
  readonly uses: readonly Use[];
  /** Where the config asks for each unit and scale that is not there by default. */
  readonly unitPlaces: ReadonlyMap<Unit, Place>;
  readonly dynamicQuantity: string | undefined;
  readonly text: boolean;
  readonly targets: ReadonlyMap<string, TargetConfig>;
}

const kindsWithSection = kinds.filter(({ section }) => section !== undefined);

export function countClasses(root: Place): number {
  const sections = ["numbers", "quantities", "points", ...kindsWithSection.flatMap((kind) => kind.section ?? [])];
  const lists = sections.map((key) => root.child(key)?.node);
  return lists.reduce((count, list) => count + (list?.type === "list" ? list.items.length : 0), 0);
}

export function readModuleConfig(root: Place, diagnostics: Diagnostic[]): ModuleConfig {
  const { moduleName, packageName, autoLink, dynamicQuantity, text } = readFields(rootSchema, root, diagnostics);
  const placesIn = (section: string | undefined): Place[] =>
    section === undefined ? [] : (root.child(section)?.items ?? []);
  const numbers = placesIn("numbers").map(
    (place): NumberEntry => ({ category: "number", place, fields: readFields(numberSchema, place, diagnostics) }),
  );
  const listedNames = new Set(placesIn("quantities").map((place) => place.child("className")?.text));
  const drafts = [
    ...kindsWithSection.flatMap((kind) =>
      placesIn(kind.section).map((place) => readInSection(kind, place, diagnostics)),
    ),
    ...placesIn("quantities").map((place) => readListed(place, listedNames, diagnostics)),
  ];
  const pointDrafts = placesIn("points").map(
    (place): PointDraft => ({ category: "point", place, fields: readFields(pointSchema, place, diagnostics) }),
  );
  const directory = new ClassDirectory([...numbers, ...drafts, ...pointDrafts], diagnostics);
  const moduleKinds = resolveKinds(drafts, diagnostics);
  const { measures, unitPlaces } = moduleKinds;
  return {
    place: root,
    moduleName,
    packageName,
    directory,
    numbers,
    measures,
    points: resolvePoints(pointDrafts, moduleKinds, directory, diagnostics),
    uses: resolveRelations({ root, autoLink: autoLink ?? false, measures, directory }, diagnostics),
    unitPlaces,
    dynamicQuantity: dynamicQuantity ?? undefined,
    text: text ?? true,
    targets: readTargets(root.child("targets"), diagnostics),
  };
}

function readLinks(kind: Kind | undefined, place: Place): Link[] {
  return [...(kind === undefined ? [] : linksOf(kind))].flatMap(([key, linkedKind]): Link[] => {
    const className = place.child(key)?.text;
    return className === undefined ? [] : [{ key, kind: linkedKind, className }];
  });
}

function readInSection(kind: Kind, place: Place, diagnostics: Diagnostic[]): MeasureDraft {
  const links = readLinks(kind, place);
  return kind.period === undefined
    ? { category: "quantity", place, kind, links, fields: readFields(quantitySchemaOf(kind), place, diagnostics) }
    : { category: "angle", place, kind, links, fields: readFields(angleSchemaOf(kind), place, diagnostics) };
}

function readListed(
  place: Place,
  classNames: ReadonlySet<string | undefined>,
  diagnostics: Diagnostic[],
): MeasureDraft {
  const written = place.child("kind")?.text;
  const kind = written === undefined ? undefined : findKind(written);
  const found: Diagnostic[] = [];
  const fields = readFields(listedQuantitySchemaOf(kind), place, found);
  // While the kind is misspelled or missing, any link key may be right.
  const isInDoubt = kind === undefined && (written === undefined ? !place.child("units") : !classNames.has(written));
  const isLinkKey = (key = ""): boolean =>
    kinds.some(({ id, linkKeys }) => id === key || Object.values(linkKeys).includes(key));
  for (const each of found) {
    if (!isInDoubt || each.code !== "unknown-key" || !isLinkKey(each.path?.split(".").at(-1))) diagnostics.push(each);
  }
  return { category: "quantity", place, kind, links: readLinks(kind, place), fields };
}
