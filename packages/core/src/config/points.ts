import { isSameDimension } from "../catalog/dimension.ts";
import { findUnit, type Kind, kindDefaults } from "../catalog/kind.ts";
import { lowerCaseWords } from "../catalog/names.ts";
import { timeId } from "../catalog/relation.ts";
import type { Unit } from "../catalog/unit.ts";
import type { Measure } from "../catalog/unit-index.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote, suggest } from "../diagnostics/wording.ts";
import { readInstant } from "../numeric/calendar.ts";
import { Factor } from "../numeric/factor.ts";
import { Rational } from "../numeric/rational.ts";
import type { ClassDirectory } from "./class-directory.ts";
import { type PointDraft, type PointEntry, type QuantityEntry, quotedName, writtenName } from "./entries.ts";
import { resolveLevel, scaleOfLevel, wantedGain } from "./levels.ts";
import type { ModuleKinds } from "./module-kinds.ts";
import { largestSize, requireUsableSize } from "./own-units.ts";
import type { Place } from "./place.ts";
import { readFields } from "./read-fields.ts";
import { readOnScale } from "./read-on-scale.ts";
import { originSchema } from "./schema.ts";
import { shownName, suggestUnit } from "./unit-hints.ts";
import { namedUnit } from "./unit-requests.ts";
import { UnitSet } from "./unit-set.ts";
import { describeMismatch } from "./wrong-dimension.ts";

const origin = new Rational(0n);

/** Gives each point its difference class and its scales. One whose difference is in doubt is left out. */
export function resolvePoints(
  drafts: readonly PointDraft[],
  module: ModuleKinds,
  directory: ClassDirectory,
  diagnostics: Diagnostic[],
): PointEntry[] {
  const quantities = new Map(
    module.measures.flatMap((entry) => (entry.category === "quantity" ? [[writtenName(entry), entry]] : [])),
  );
  const wanted = {
    description: "a quantity with `number` or `floatType`",
    accepts: ({ category }: { category: string }) => category === "quantity",
  };
  return drafts.flatMap((draft): PointEntry[] => {
    const { fields, place } = draft;
    if (fields.difference === undefined) return [];
    const location = place.locationOf("difference");
    const isSound = directory.check(fields.difference, draft.isLevel ? wantedGain : wanted, "`difference`", location);
    const level = draft.isLevel ? resolveLevel(draft, module, directory, diagnostics) : undefined;
    const difference = quantities.get(fields.difference);
    if (difference === undefined || (draft.isLevel && !isSound)) return [];
    const epoch = readEpoch(draft, difference, diagnostics);
    return [{ ...draft, difference, level, epoch, ...resolveScales(draft, difference, module, diagnostics) }];
  });
}

function readEpoch(
  { fields, place }: PointDraft,
  { kind }: QuantityEntry,
  diagnostics: Diagnostic[],
): Rational | undefined {
  if (fields.epoch == null) return undefined;
  const [location, epoch] = [place.locationOf("epoch"), readInstant(fields.epoch.trim())];
  if (kind.id !== timeId) {
    const message = `Only a point in time has an \`epoch\`, but the differences of this one are of ${kind.name}.`;
    diagnostics.push(
      errorAt(location, "wrong-kind", message, `Name a class of the kind ${quote(timeId)} in \`difference\`.`),
    );
  } else if (typeof epoch === "string" || 1000n % epoch.denominator !== 0n) {
    const reason = typeof epoch === "string" ? epoch : "it is no whole millisecond";
    diagnostics.push(errorAt(location, "bad-date", `${quote(fields.epoch)} cannot be the epoch, because ${reason}.`));
  } else return epoch;
  return undefined;
}

function resolveScales(
  draft: PointDraft,
  difference: QuantityEntry,
  module: ModuleKinds,
  diagnostics: Diagnostic[],
): Pick<PointEntry, "kind" | "displayUnit"> {
  const { kind, lacksUnits } = difference;
  const fromUnits = (): Unit[] => kind.units.map((unit) => ({ ...unit, extension: undefined, zero: origin }));
  const set = new UnitSet(draft.isLevel ? [] : kind.scales.length > 0 ? kind.scales : fromUnits(), diagnostics);
  const reported = diagnostics.length;
  const ownScale = draft.isLevel ? { ...scaleOfLevel(draft), zero: origin } : undefined;
  if (ownScale !== undefined) set.add(ownScale, draft.place.child("symbol") ?? draft.place);
  for (const place of draft.place.child("origins")?.items ?? []) {
    const scale = readOrigin(place, kind, set.units, module, diagnostics);
    if (scale !== undefined) set.add(scale, place);
  }
  for (const [unit, place] of set.places) module.unitPlaces.set(unit, place);

  const { units } = set;
  const name = writtenName(draft) ?? "?";
  const spelling = draft.fields.displayUnit;
  const displayUnit = spelling == null ? undefined : set.find(spelling);
  const isComplete = diagnostics.length === reported && (kind.scales.length > 0 || !lacksUnits);
  if (spelling != null && displayUnit === undefined && isComplete) {
    const message = `${quote(spelling)} is not a scale of ${quote(name)}.`;
    const isUnlisted = !kind.isLogarithmic && kind.scales.length === 0 && findUnit(kind, spelling) !== undefined;
    const hint = isUnlisted
      ? `Add it to the \`units\` of ${quotedName(difference)}.`
      : (suggestUnit(spelling, units) ?? suggest(spelling, units.map(shownName)));
    diagnostics.push(errorAt(draft.place.locationOf("displayUnit"), "unknown-unit", message, hint));
  }
  const { dimension, decimals, decimalsFollowStep } = kind;
  const baseUnit = ownScale ?? units.find(({ constant }) => constant === kind.baseUnit.constant) ?? kind.baseUnit;
  const names = { id: `point:${name}`, name: lowerCaseWords(name), enumName: `${name}Scale` };
  const inherited = { dimension, decimals, decimalsFollowStep, ...(kind.isLogarithmic && { isLogarithmic: true }) };
  return { kind: { ...kindDefaults(name), ...names, ...inherited, units, knownUnits: [], baseUnit }, displayUnit };
}

function readOrigin(
  place: Place,
  kind: Kind,
  scales: readonly Unit[],
  { ownUnits }: ModuleKinds,
  diagnostics: Diagnostic[],
): Unit | undefined {
  const { name, unit, at, ...naming } = readFields(originSchema, place, diagnostics);
  const read = (key: string, text: string, check?: (measure: Measure) => void): Factor | undefined => {
    const member = place.child(key) ?? place;
    if (kind.isLogarithmic) return readDecibels(text, member, key === "unit", kind, diagnostics);
    const measure = ownUnits.read(text, member, {
      dimension: kind.dimension,
      check,
      isStrict: key === "at" && kind.scales.length > 0,
    });
    if (measure === undefined || isSameDimension(measure.dimension, kind.dimension)) return measure?.size;
    const message = describeMismatch(quote(text), measure.dimension, "the point", kind.dimension);
    const hint = `Give it in a unit of ${kind.name}, such as ${quote(kind.baseUnit.symbol)}.`;
    diagnostics.push(errorAt(member.location, "wrong-dimension", message, hint));
    return undefined;
  };
  const sizeOf = (text: string): Factor | undefined => {
    const listed = findUnit(kind, text);
    const isMeant = listed !== undefined && (kind.units.includes(listed) || !ownUnits.wouldHide(text, listed));
    return isMeant ? listed.size : read("unit", text, requireUsableSize);
  };
  const size = unit === undefined ? undefined : sizeOf(unit);
  const zero = at === undefined ? undefined : (readOnScale(scales, at) ?? read("at", at)?.toRational());
  if (name === undefined || size === undefined || zero === undefined) return undefined;
  if (Math.abs(zero.toNumber()) > largestSize) {
    diagnostics.push(
      errorAt(place.locationOf("at"), "out-of-range", "A scale's zero must be within 1e75 SI units of the origin."),
    );
    return undefined;
  }
  // A scale is a place more than a count, so its name takes no plural unless the config gives one.
  const named = namedUnit(name, { ...naming, plural: naming.plural ?? name });
  return { ...named, extension: naming.extension ?? undefined, size, zero };
}

/** An expression would not do: a plain number has no dimension either, and would pass for decibels. */
function readDecibels(
  text: string,
  { location }: Place,
  isSize: boolean,
  kind: Kind,
  diagnostics: Diagnostic[],
): Factor | undefined {
  const amount = readOnScale(kind.units, text);
  if (amount !== undefined && (!isSize || amount.numerator > 0n)) return new Factor(amount);
  const message = `${quote(text)} is not ${isSize ? "a positive" : "an"} amount in \`dB\` or another unit of gain.`;
  diagnostics.push(errorAt(location, "wrong-dimension", message, "Give an amount such as `3 dB`."));
  return undefined;
}
