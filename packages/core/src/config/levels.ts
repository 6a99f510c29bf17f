import { isSameDimension } from "../catalog/dimension.ts";
import { type DecibelsPerDecade, decibelsPerDecadeOf, gainKind } from "../catalog/levels.ts";
import { defineUnit, hasOffset, type Unit } from "../catalog/unit.ts";
import { ExpressionProblem } from "../catalog/unit-expression.ts";
import type { Measure } from "../catalog/unit-index.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Factor } from "../numeric/factor.ts";
import type { ClassDirectory, Wanted } from "./class-directory.ts";
import {
  type LevelEntry,
  type PointDraft,
  type PointEntry,
  type QuantityEntry,
  quotedName,
  writtenName,
} from "./entries.ts";
import type { ModuleKinds } from "./module-kinds.ts";
import { requireUsableSize } from "./own-units.ts";
import type { Place } from "./place.ts";
import { readOnScale } from "./read-on-scale.ts";
import { levelKeys } from "./schema.ts";
import { describeMismatch } from "./wrong-dimension.ts";

export const isLevel = (place: Place): boolean =>
  levelKeys.some((key) => (place.child(key)?.node.type ?? "null") !== "null");

export const wantedGain: Wanted = {
  description: "a gain, which is a class in `levels` without `of`",
  accepts: (entry) => entry.category === "quantity" && entry.kind?.isLogarithmic === true,
};

const wantedAmount: Wanted = {
  description: "a quantity with `number` or `floatType`",
  accepts: (entry) => entry.category === "quantity" && !entry.kind?.isLogarithmic,
};

/** The scale on which its reference is at 0. Its symbol is its name too, since nobody spells out `dBm`. */
export function scaleOfLevel({ fields }: PointDraft): Unit {
  const symbol = fields.symbol ?? "dB";
  const words = symbol
    .replace(/[µμ]/g, "u")
    .replace(/[^A-Za-z\d]+/g, " ")
    .trim();
  const name = /^[A-Za-z]/.test(words) ? words : "decibel";
  const extension = fields.extension ?? (/^dB[A-Za-z\d]+$/.test(symbol) && symbol);
  return defineUnit({ name, plural: name, symbol, extension, size: "1" });
}

function requireUsableReference(measure: Measure): void {
  if (measure.size.rational.numerator <= 0n) throw new ExpressionProblem("a reference must be larger than zero");
  requireUsableSize(measure);
}

/** A level counts decibels whatever its symbol says. */
function checkSymbol({ fields: { symbol }, place }: PointDraft, diagnostics: Diagnostic[]): void {
  const other = gainKind.units.find((unit) => unit.symbol === symbol && unit !== gainKind.baseUnit);
  if (other === undefined) return;
  const message = `${quote(other.symbol)} is the ${other.name}, but a level counts decibels.`;
  const hint = `Add a scale with "unit": "${other.symbol}" to \`origins\`, and name it in \`displayUnit\`.`;
  diagnostics.push(errorAt(place.locationOf("symbol"), "unit-conflict", message, hint));
}

function readReference(
  { fields: { reference }, place }: PointDraft,
  of: QuantityEntry,
  { ownUnits }: ModuleKinds,
  diagnostics: Diagnostic[],
): Factor | undefined {
  const { kind } = of;
  const member = place.child("reference");
  if (reference === undefined || member === undefined) return undefined;
  if (readOnScale(kind.scales.filter(hasOffset), reference) !== undefined) {
    const message = `${quote(reference)} cannot be used, because its scale does not start at zero.`;
    diagnostics.push(errorAt(member.location, "bad-expression", message, `Give it in ${quote(kind.baseUnit.symbol)}.`));
    return undefined;
  }
  const isStrict = kind.scales.length > 0;
  const measure = ownUnits.read(reference, member, {
    dimension: kind.dimension,
    check: requireUsableReference,
    isStrict,
  });
  if (measure === undefined || isSameDimension(measure.dimension, kind.dimension)) return measure?.size;
  const message = describeMismatch(
    `The reference ${quote(reference)}`,
    measure.dimension,
    quotedName(of),
    kind.dimension,
  );
  const hint = `Give an amount of ${kind.name}, such as ${quote(`1 ${kind.baseUnit.symbol}`)}.`;
  diagnostics.push(errorAt(member.location, "wrong-dimension", message, hint));
  return undefined;
}

function readPerDecade(
  { fields: { rootPower }, place }: PointDraft,
  { kind }: QuantityEntry,
  diagnostics: Diagnostic[],
): DecibelsPerDecade | undefined {
  const [known, given] = [decibelsPerDecadeOf(kind), rootPower == null ? undefined : rootPower ? 20 : 10] as const;
  if (known === undefined && given === undefined) {
    const message = `A factor of 10 in ${kind.name} could be 10 dB, as for a power, or 20 dB, as for a voltage.`;
    const hint = "Set `rootPower` to false for 10 dB, or to true for 20 dB.";
    diagnostics.push(errorAt(place.locationOf("of"), "missing-key", message, hint));
  } else if (known !== undefined && given !== undefined && known !== given) {
    const message = `A factor of 10 in ${kind.name} is ${known} dB, not ${given}.`;
    diagnostics.push(errorAt(place.locationOf("rootPower"), "level-conflict", message, "Remove `rootPower`."));
  }
  return known ?? given;
}

/** Nothing where a part is wrong, which has then been reported. */
export function resolveLevel(
  draft: PointDraft,
  module: ModuleKinds,
  directory: ClassDirectory,
  diagnostics: Diagnostic[],
): LevelEntry | undefined {
  const { fields, place } = draft;
  checkSymbol(draft, diagnostics);
  if (fields.of === undefined || !directory.check(fields.of, wantedAmount, "`of`", place.locationOf("of")))
    return undefined;
  const of = module.measures.find((entry) => writtenName(entry) === fields.of);
  if (of?.category !== "quantity") return undefined;
  const [reference, perDecade] = [readReference(draft, of, module, diagnostics), readPerDecade(draft, of, diagnostics)];
  return reference && perDecade && { of, reference, perDecade };
}

/** A gain scales a class in one way, so its levels must agree on that. */
export function* checkLevels(points: readonly PointEntry[]): Iterable<Diagnostic> {
  const firsts = new Map<QuantityEntry, PointEntry>();
  for (const entry of points) {
    if (entry.level === undefined) continue;
    const first = firsts.get(entry.level.of) ?? entry;
    firsts.set(entry.level.of, first);
    if (first.level?.perDecade === entry.level.perDecade) continue;
    const [one, other] = [first, entry].map(quotedName);
    const message = `${one} and ${other} are levels of one class, but differ in \`rootPower\`.`;
    yield errorAt(entry.place.locationOf("rootPower"), "level-conflict", message);
  }
}
