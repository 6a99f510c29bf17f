import { groupBy } from "../numeric/lists.ts";
import { domains } from "./domains/all.ts";
import { scalingsOf } from "./domains/ratio.ts";
import { defineKind, type Kind } from "./kind.ts";
import { nameKey } from "./names.ts";
import {
  type Conversion,
  classesIn,
  directionsOf,
  ownerOf,
  type Rearrangement,
  type Relation,
  rearrangementsOf,
} from "./relation.ts";

export const kinds: readonly Kind[] = domains.flatMap((domain) => domain.kinds.map(defineKind));

export const relations: readonly Relation[] = [...domains.flatMap((domain) => domain.relations), ...scalingsOf(kinds)];

export const conversions: readonly Conversion[] = domains.flatMap((domain) => domain.conversions ?? []);

const rearrangementsByOwner = groupBy(
  [...relations.flatMap(rearrangementsOf), ...conversions.flatMap(directionsOf)],
  ownerOf,
);

const squeezed = (name: string): string => nameKey(name).replaceAll(" ", "");

/** Finds a kind by its id or by any of its names, whatever the letter case and the spacing. */
export function findKind(text: string): Kind | undefined {
  const wanted = squeezed(text);
  return kinds.find(({ id, name, otherNames }) => [id, name, ...otherNames].map(squeezed).includes(wanted));
}

/** Whether the first release did not know the kind by this name. */
export function isGainedName({ isGained = false, gainedNames = [] }: Kind, text: string): boolean {
  return isGained || gainedNames.map(squeezed).includes(squeezed(text));
}

/** The operations between kinds that a class of `kind` offers, if it has the links for them. */
export function rearrangementsFrom({ id }: Kind): readonly Rearrangement[] {
  return rearrangementsByOwner.get(id) ?? [];
}

/** Those that have no class among their operands, such as `1 / duration`, until a class stands for time. */
export function ownerlessRearrangementsTo({ id }: Kind): readonly Rearrangement[] {
  return rearrangementsByOwner.get(undefined)?.filter(({ result }) => result === id) ?? [];
}

const linksByKind = new WeakMap<Kind, ReadonlyMap<string, Kind>>();

/** The kinds that a class of `kind` can link to, by config key. */
export function linksOf(kind: Kind): ReadonlyMap<string, Kind> {
  const known = linksByKind.get(kind);
  if (known !== undefined) return known;
  const ids = new Set(rearrangementsFrom(kind).flatMap(classesIn));
  const linked = kinds.filter((other) => other.id !== kind.id && ids.has(other.id));
  const links = new Map(linked.map((other) => [kind.linkKeys[other.id] ?? other.id, other]));
  linksByKind.set(kind, links);
  return links;
}
