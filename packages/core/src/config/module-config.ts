import { findKind, isGainedName, kinds, linksOf } from "../catalog/catalog.ts";
import type { Customary } from "../catalog/everyday.ts";
import type { Kind } from "../catalog/kind.ts";
import { gainKind } from "../catalog/levels.ts";
import type { Unit } from "../catalog/unit.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { ClassDirectory } from "./class-directory.ts";
import { type ConstantEntry, ConstantReader } from "./constants.ts";
import type { Link, MeasureDraft, MeasureEntry, NumberEntry, PointDraft, PointEntry, TupleEntry } from "./entries.ts";
import { isLevel } from "./levels.ts";
import { resolveKinds } from "./module-kinds.ts";
import type { Place } from "./place.ts";
import { resolvePoints } from "./points.ts";
import { readFields } from "./read-fields.ts";
import { resolveRelations, type Use } from "./relations.ts";
import {
  angleSchemaOf,
  gainSchema,
  levelSchema,
  listedQuantitySchemaOf,
  numberSchema,
  pointSchema,
  quantitySchemaOf,
  rootSchema,
  rotationSchema,
  vectorSchema,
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
  readonly tuples: readonly TupleEntry[];
  readonly constants: readonly ConstantEntry[];
  readonly uses: readonly Use[];
  /** Where the config asks for each unit and scale that is not there by default. */
  readonly unitPlaces: ReadonlyMap<Unit, Place>;
  readonly dynamicQuantity: string | undefined;
  readonly preciseQuantity: string | undefined;
  readonly random: string | undefined;
  /** The name of the class that stands for time. */
  readonly time: string | undefined;
  readonly lockstep: boolean;
  readonly binary: boolean;
  readonly text: boolean;
  readonly customary: Customary | undefined;
  readonly targets: ReadonlyMap<string, TargetConfig>;
}

const kindsWithSection = kinds.filter(({ section }) => section !== undefined);

export function countClasses(root: Place): number {
  const sections = [
    "numbers",
    "quantities",
    "points",
    "levels",
    "vectors",
    "rotations",
    ...kindsWithSection.flatMap((kind) => kind.section ?? []),
  ];
  const lists = sections.map((key) => root.child(key)?.node);
  return lists.reduce((count, list) => count + (list?.type === "list" ? list.items.length : 0), 0);
}

export function readModuleConfig(root: Place, diagnostics: Diagnostic[]): ModuleConfig {
  const fields = readFields(rootSchema, root, diagnostics);
  const { moduleName, packageName, autoLink, dynamicQuantity, text } = fields;
  const [time, customary] = [fields.time ?? undefined, fields.customary ?? undefined];
  const placesIn = (section: string | undefined): Place[] =>
    section === undefined ? [] : (root.child(section)?.items ?? []);
  const numbers = placesIn("numbers").map(
    (place): NumberEntry => ({ category: "number", place, fields: readFields(numberSchema, place, diagnostics) }),
  );
  const listed = new Map(placesIn("quantities").map((place) => [place.child("className")?.text, place]));
  const gains = placesIn("levels").filter((place) => !isLevel(place));
  const drafts = [
    ...kindsWithSection.flatMap((kind) =>
      placesIn(kind.section).map((place) => readInSection(kind, place, diagnostics)),
    ),
    ...placesIn("quantities").map((place) => readListed(place, listed, diagnostics)),
    ...gains.map(
      (place): MeasureDraft => ({
        category: "quantity",
        place,
        kind: gainKind,
        links: [],
        fields: readFields(gainSchema, place, diagnostics),
      }),
    ),
  ];
  const pointDrafts = [
    ...placesIn("points").map((place) => ({
      place,
      isLevel: false,
      fields: readFields(pointSchema, place, diagnostics),
    })),
    ...placesIn("levels")
      .filter(isLevel)
      .map((place) => ({ place, isLevel: true, fields: readFields(levelSchema, place, diagnostics) })),
  ].map((draft): PointDraft => ({ category: "point", ...draft }));
  const tuples = (["vector", "rotation"] as const).flatMap((category) =>
    placesIn(`${category}s`).map(
      (place): TupleEntry => ({
        category,
        place,
        fields: readFields(category === "vector" ? vectorSchema : rotationSchema, place, diagnostics),
      }),
    ),
  );
  const directory = new ClassDirectory([...numbers, ...drafts, ...pointDrafts, ...tuples], diagnostics);
  const moduleKinds = resolveKinds(drafts, customary, diagnostics);
  const { measures, unitPlaces } = moduleKinds;
  const points = resolvePoints(pointDrafts, moduleKinds, directory, diagnostics);
  const constantReader = new ConstantReader(moduleKinds, points, directory, diagnostics);
  return {
    place: root,
    moduleName,
    packageName,
    directory,
    numbers,
    measures,
    points,
    tuples,
    constants: placesIn("constants").flatMap((place) => constantReader.read(place) ?? []),
    uses: resolveRelations({ root, autoLink: autoLink ?? false, time, measures, directory }, diagnostics),
    unitPlaces,
    dynamicQuantity: dynamicQuantity ?? undefined,
    preciseQuantity: fields.preciseQuantity ?? undefined,
    random: fields.random ?? undefined,
    time,
    lockstep: fields.lockstep ?? false,
    binary: fields.binary ?? false,
    text: text ?? true,
    customary,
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
  listed: ReadonlyMap<string | undefined, Place>,
  diagnostics: Diagnostic[],
): MeasureDraft {
  const written = place.child("kind")?.text;
  const named = written === undefined ? undefined : findKind(written);
  // A kind that the catalog has gained gives way to a class of that name which starts its own, such as `Impedance`.
  const namesake = listed.get(written);
  const isGained = written !== undefined && named !== undefined && isGainedName(named, written);
  const isOwn = isGained && namesake !== undefined && namesake.child("kind")?.text === undefined;
  const kind = isOwn ? undefined : named;
  const found: Diagnostic[] = [];
  const fields = readFields(listedQuantitySchemaOf(kind), place, found);
  // While the kind is misspelled or missing, any link key may be right.
  const isInDoubt = kind === undefined && (written === undefined ? !place.child("units") : !listed.has(written));
  const isLinkKey = (key = ""): boolean =>
    kinds.some(({ id, linkKeys }) => id === key || Object.values(linkKeys).includes(key));
  for (const each of found) {
    if (!isInDoubt || each.code !== "unknown-key" || !isLinkKey(each.path?.split(".").at(-1))) diagnostics.push(each);
  }
  return { category: "quantity", place, kind, links: readLinks(kind, place), fields };
}
