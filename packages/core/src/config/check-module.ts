import { timeId } from "../catalog/relation.ts";
import { type Diagnostic, errorAt, warningAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { checkLockstep } from "./check-lockstep.ts";
import { checkTypeNames } from "./check-names.ts";
import { checkComplex, checkTuple } from "./check-tuples.ts";
import { checkUncertainty } from "./check-uncertainty.ts";
import type { ClassDirectory, Wanted } from "./class-directory.ts";
import { type ClassEntry, type MeasureDraft, type NumberEntry, writtenName } from "./entries.ts";
import { checkExtensions } from "./extensions.ts";
import { byteCountName } from "./generated-names.ts";
import { checkLevels } from "./levels.ts";
import type { ModuleConfig } from "./module-config.ts";
import { configNameOf, integerTypeNames } from "./schema.ts";

/** The problems that no single field shows. */
export function* checkModule(config: ModuleConfig): Iterable<Diagnostic> {
  yield* checkTypeNames(config);
  yield* checkExtensions(config);
  yield* checkText(config);
  yield* checkLockstep(config);
  yield* checkBinary(config);
  yield* checkUncertainty(config);
  yield* checkLevels(config.points);
  // A class whose kind is in doubt has been reported. It may well be of the right one, so no mention of it is checked.
  const settled = new Set(config.measures.map(({ place }) => place));
  const isInDoubt = ({ category, place }: ClassEntry): boolean => category === "quantity" && !settled.has(place);
  const inDoubt = new Set(config.directory.entries.filter(isInDoubt).map(writtenName));
  for (const entry of config.directory.entries) {
    if (entry.category === "number") yield* [...checkOneValue(entry), ...checkNan(entry)];
    if (entry.category === "quantity") yield* [...checkStorage(entry), ...checkComplex(entry, config.directory)];
    if (entry.category === "quantity" || entry.category === "angle") checkLinks(entry, config.directory, inDoubt);
  }
  checkTime(config, inDoubt);
  for (const entry of config.tuples) yield* checkTuple(entry, config.directory, inDoubt);
}

function* checkText(config: ModuleConfig): Iterable<Diagnostic> {
  for (const key of config.text ? [] : (["dynamicQuantity", "preciseQuantity"] as const)) {
    const name = config[key];
    if (name === undefined) continue;
    const message = `The dynamic class ${quote(name)} reads its units as text, which \`"text": false\` leaves out.`;
    yield errorAt(config.place.locationOf("text"), "needs-text", message, `Remove \`text\` or \`${key}\`.`);
  }
}

function* checkBinary({ binary, unitPlaces }: ModuleConfig): Iterable<Diagnostic> {
  for (const [{ name, constant }, { location }] of binary ? unitPlaces : []) {
    if (constant !== byteCountName) continue;
    const message = `The unit ${quote(name)} has the constant ${quote(constant)}, which \`binary\` gives every class.`;
    yield errorAt(location, "unit-conflict", message, "Name the unit in the singular.");
  }
}

const wantedTime: Wanted = {
  description: `a class of the kind ${quote(timeId)}`,
  accepts: (entry) => entry.category === "quantity" && entry.kind?.id === timeId,
};

function checkTime({ place, time, directory }: ModuleConfig, inDoubt: ReadonlySet<string | undefined>): void {
  if (time !== undefined && !inDoubt.has(time)) directory.check(time, wantedTime, "`time`", place.locationOf("time"));
}

function* checkOneValue({ place, fields: { internalType, oneValue } }: NumberEntry): Iterable<Diagnostic> {
  if (oneValue === undefined) return;
  const location = place.locationOf("oneValue");
  if (oneValue < 2n) yield errorAt(location, "out-of-range", `\`oneValue\` must be at least 2, but it is ${oneValue}.`);
  else if (internalType !== undefined && oneValue > internalType.max) {
    const types = Object.entries(integerTypeNames);
    const wider = types.find(([, type]) => type.signed === internalType.signed && oneValue <= type.max)?.[0];
    const hint = wider === undefined ? undefined : `Lower it, or set \`internalType\` to \`${wider}\`.`;
    const message = `\`oneValue\` is ${oneValue}, but \`${configNameOf(internalType)}\` holds ${internalType.max} at most.`;
    yield errorAt(location, "out-of-range", message, hint);
  }
}

function* checkNan({ place, fields: { nan, checkOverflow } }: NumberEntry): Iterable<Diagnostic> {
  if (nan !== "throw" || (checkOverflow ?? "checked") === "checked") return;
  const message = "A NaN gives 0 in this class, since only one that checks for overflow throws for it.";
  yield warningAt(
    place.locationOf("nan"),
    "nan-never-throws",
    message,
    "Set `checkOverflow` to true, or remove `nan`.",
  );
}

function* checkStorage({ place }: MeasureDraft): Iterable<Diagnostic> {
  if (place.node.type !== "map") return;
  const given = ["number", "floatType"]
    .flatMap((key) => place.child(key) ?? [])
    .filter(({ node }) => node.type !== "null");
  const hint = "`number` names a fixed-point class from `numbers`; `floatType` is `Float` or `Double`.";
  const [first, second] = given;
  if (first === undefined) yield errorAt(place.location, "missing-key", "`number` or `floatType` is missing.", hint);
  if (second !== undefined) {
    yield errorAt(second.keyLocation, "ambiguous-storage", "A quantity takes `number` or `floatType`, not both.", hint);
  }
}

const wantedNumber: Wanted = { description: "a class in `numbers`", accepts: ({ category }) => category === "number" };

function checkLinks(entry: MeasureDraft, directory: ClassDirectory, inDoubt: ReadonlySet<string | undefined>): void {
  const { place } = entry;
  for (const { key, kind, className } of entry.links) {
    if (inDoubt.has(className)) continue;
    const description = `a class ${kind.section === undefined ? `of the kind ${quote(kind.id)}` : `in ${quote(kind.section)}`}`;
    const accepts: Wanted["accepts"] = (other) => "kind" in other && other.kind === kind;
    directory.check(className, { description, accepts }, quote(key), place.locationOf(key));
  }
  if (entry.category === "quantity" && entry.fields.number != null) {
    directory.check(entry.fields.number, wantedNumber, "`number`", place.locationOf("number"));
  }
}
