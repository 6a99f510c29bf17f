import { ownerlessRearrangementsTo, rearrangementsFrom, relations } from "../catalog/catalog.ts";
import { type Dimension, isSameDimension, multiplyDimensions } from "../catalog/dimension.ts";
import {
  classesIn,
  durationId,
  numberId,
  ownerOf,
  type Rearrangement,
  rearrangementsOf,
  timeId,
} from "../catalog/relation.ts";
import { type Diagnostic, type DiagnosticCode, errorAt, type Location } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { ClassDirectory, Wanted } from "./class-directory.ts";
import { type MeasureEntry, writtenName } from "./entries.ts";
import type { Place } from "./place.ts";
import { describeMismatch } from "./wrong-dimension.ts";

export type Party = MeasureEntry | typeof durationId | typeof numberId;

/** One operation between classes, from a link, from `autoLink` or from `relations`. */
export interface Use extends Rearrangement<Party> {
  readonly owner: MeasureEntry;
  readonly location: Location;
}

interface RelationConfig {
  readonly root: Place;
  readonly autoLink: boolean;
  /** The name of the class that stands for time in the catalog's relations. */
  readonly time: string | undefined;
  readonly measures: readonly MeasureEntry[];
  readonly directory: ClassDirectory;
}

function nameOf(party: Party): string {
  return party === durationId ? "Duration" : party === numberId ? "1" : (writtenName(party) ?? "?");
}

/** Nothing where a party has no class. With a `time`, that class takes the place of a duration. */
function useOf(
  rearrangement: Rearrangement,
  classOf: (id: string) => MeasureEntry | undefined,
  location: Location,
  time?: MeasureEntry,
): Use[] {
  if (classesIn(rearrangement).some((id) => classOf(id) === undefined)) return [];
  const { left, right, result, ...rest } = rearrangement;
  // A conversion is the way between that class and a duration.
  const span = (rest.operation === "convert" ? undefined : time) ?? durationId;
  const partyOf = (id: string): Party => classOf(id) ?? (id === durationId ? span : numberId);
  const parties = { left: partyOf(left), ...(right && { right: partyOf(right) }), result: partyOf(result) };
  const owner = ownerOf({ ...rest, ...parties });
  if (owner === undefined || typeof owner === "string") return [];
  const hasTime = span !== durationId && [left, right, result].includes(durationId);
  return [{ ...rest, ...parties, ...(hasTime && { isGained: true }), owner, location }];
}

/** The catalog's relations that each class's links complete, or with `autoLink`, the only classes of their kinds. */
function catalogUses(
  { root, autoLink, measures, time: timeName }: RelationConfig,
  byName: ReadonlyMap<string | undefined, MeasureEntry>,
): Use[] {
  const time = measures.find((entry) => writtenName(entry) === timeName && entry.kind.id === timeId);
  const only = new Map<string, MeasureEntry | undefined>();
  for (const entry of autoLink ? measures : []) only.set(entry.kind.id, only.has(entry.kind.id) ? undefined : entry);
  return measures.flatMap((entry) => {
    const isOnly = only.get(entry.kind.id) === entry;
    const linked = new Map(entry.links.map(({ kind, className }) => [kind.id, byName.get(className)]));
    const classOf = (id: string): MeasureEntry | undefined => {
      const found = id === entry.kind.id ? entry : (linked.get(id) ?? (isOnly ? only.get(id) : undefined));
      return found?.kind.id === id ? found : undefined;
    };
    const location = isOnly ? root.locationOf("autoLink") : entry.place.location;
    const offered = [...rearrangementsFrom(entry.kind), ...ownerlessRearrangementsTo(entry.kind)];
    return offered.flatMap((rearrangement) => useOf(rearrangement, classOf, location, time));
  });
}

const relationPattern = /^([^=*/·×]+)=([^=*/·×]+)([*/·×])([^=*/·×]+)$/;

const wantedParty: Wanted = {
  description: "a quantity or an angle",
  builtIns: ["Duration"],
  accepts: (entry) => (entry.category === "quantity" && !entry.kind?.isLogarithmic) || entry.category === "angle",
};

function dimensionOf(party: Party): Dimension {
  return party === durationId ? { time: 1 } : party === numberId ? {} : party.kind.dimension;
}

const idOf = (party: Party): string => (typeof party === "string" ? party : party.kind.id);

/** Only the catalog can vouch that a relation holds in radians. */
function dropsRadians(factors: readonly Party[], product: Party): boolean {
  const written = factors.map(idOf).sort().join();
  return relations.some(
    (known) => known.dropsRadians && known.product === idOf(product) && known.factors.toSorted().join() === written,
  );
}

function writtenUses(
  { node, location }: Place,
  { directory }: RelationConfig,
  byName: ReadonlyMap<string | undefined, MeasureEntry>,
  diagnostics: Diagnostic[],
): Use[] {
  if (node.type !== "string") return [];
  const refuse = (code: DiagnosticCode, message: string, hint?: string): [] => {
    diagnostics.push(errorAt(location, code, message, hint));
    return [];
  };
  const [, ...parts] = relationPattern.exec(node.value) ?? [];
  const [resultName, leftName, operator, rightName] = parts.map((part) => part.trim());
  if (!resultName || !leftName || !rightName) {
    return refuse(
      "bad-relation",
      `${quote(node.value)} is not a relation.`,
      "Write `C = A * B` or `C = A / B`, with class names and `Duration`.",
    );
  }
  const [result, left, right] = [resultName, leftName, rightName].map((name): Party | undefined => {
    if (name === "1") return numberId;
    if (name === "Duration" && !directory.has(name)) return durationId;
    return directory.check(name, wantedParty, "A relation", location) ? byName.get(name) : undefined;
  });
  if (result === undefined || left === undefined || right === undefined) return [];

  const divides = operator === "/";
  const [first, product] = divides ? [result, left] : [left, result];
  const combined = multiplyDimensions(dimensionOf(left), dimensionOf(right), divides ? -1 : 1);
  if (!isSameDimension(combined, dimensionOf(result)) && !dropsRadians([first, right], product)) {
    const operation = quote(`${leftName} ${operator} ${rightName}`);
    return refuse("wrong-dimension", describeMismatch(quote(resultName), dimensionOf(result), operation, combined));
  }
  if (first === numberId || right === numberId) {
    return refuse(
      "bad-relation",
      "A relation can have `1` only as in `C = 1 / B`.",
      "A class over its own class already gives a plain number.",
    );
  }
  if (divides && left === right && typeof left !== "string") {
    return refuse(
      "relation-conflict",
      `${quote(`${leftName} / ${rightName}`)} gives a plain number, so it cannot also give ${quote(resultName)}.`,
    );
  }

  const owner = typeof left === "string" ? right : left;
  if (typeof owner !== "string" && owner.category === "angle" && !owner.fields.allowDivisionAndFloatMultiplication) {
    const hint = "Set `allowDivisionAndFloatMultiplication` on it, or write the relation with the angle as its result.";
    return refuse("bad-relation", `${quote(nameOf(owner))} wraps around, so by default it has no such operator.`, hint);
  }

  // Two of the classes may be of one kind, so their positions stand in for the ids of kinds.
  const parties = [first, right, product];
  const labelOf = (party: Party): string => (typeof party === "string" ? party : `${parties.indexOf(party)}`);
  const classOf = (label: string): MeasureEntry | undefined => {
    const party = parties[Number(label)];
    return typeof party === "string" ? undefined : party;
  };
  const uses = rearrangementsOf({ factors: [labelOf(first), labelOf(right)], product: labelOf(product) }).flatMap(
    (rearrangement) => useOf(rearrangement, classOf, location),
  );
  return uses.length > 0 ? uses : refuse("bad-relation", "A relation needs at least one class.");
}

function describeUse({ operation, left, right = left, result, method }: Use): string {
  if (operation === "convert") return `${nameOf(left)} to ${nameOf(result)}`;
  if (operation === "sqrt") return `sqrt(${nameOf(left)})`;
  if (method !== undefined) return `${nameOf(left)}.${method.name}(${nameOf(right)})`;
  return `${nameOf(left)} ${operation === "times" ? "*" : "/"} ${nameOf(right)}`;
}

/** Links, `autoLink` and `relations` as one list, in which each operator has one result. */
export function resolveRelations(config: RelationConfig, diagnostics: Diagnostic[]): Use[] {
  const byName = new Map(config.measures.map((entry) => [writtenName(entry), entry]));
  const written = (config.root.child("relations")?.items ?? []).flatMap((place) =>
    writtenUses(place, config, byName, diagnostics),
  );
  const uses = new Map<string, Use>();
  const conflicts = new Set<Location>();
  const offered = catalogUses(config, byName);
  const fromCatalog = new Set(offered.filter(({ isFallback }) => !isFallback));
  for (const use of [...fromCatalog, ...written]) {
    const operation = describeUse(use);
    const rival = uses.get(operation);
    // Whoever writes a relation with a class of time wants that class, where the catalog gives a duration.
    const givesWay = rival?.result === durationId || (rival?.isGained && !fromCatalog.has(use));
    if (rival === undefined || (givesWay && fromCatalog.has(rival))) uses.set(operation, use);
    else if (nameOf(rival.result) !== nameOf(use.result) && !conflicts.has(use.location)) {
      conflicts.add(use.location);
      const [mine, theirs] = [use, rival].map(({ result }) =>
        result === numberId ? "a plain number" : quote(nameOf(result)),
      );
      const message = `This makes ${quote(operation)} give ${mine}, but ${quote(rival.location.path ?? "a link")} makes it give ${theirs}.`;
      diagnostics.push(
        errorAt(use.location, "relation-conflict", message, "An operator has one result, so remove one of the two."),
      );
    }
  }
  for (const use of offered) {
    if (use.isFallback && !uses.has(describeUse(use))) uses.set(describeUse(use), use);
  }
  return [...uses.values()];
}
