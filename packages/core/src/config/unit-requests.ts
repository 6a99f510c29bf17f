import { findUnit, type Kind } from "../catalog/kind.ts";
import { pascalCase, pluralOf } from "../catalog/names.ts";
import { defineUnit, type Unit } from "../catalog/unit.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { type MeasureDraft, writtenName } from "./entries.ts";
import type { OwnUnit } from "./own-units.ts";
import type { Place } from "./place.ts";
import { readFields } from "./read-fields.ts";
import { type UnitFields, unitSchema } from "./schema.ts";

type Naming = Pick<UnitFields, "symbol" | "plural" | "extension">;

/** A unit that a class asks for. */
export type UnitRequest =
  | { readonly request: "known"; readonly place: Place; readonly spelling: string; readonly naming?: Naming }
  | ({ readonly request: "own" } & OwnUnit)
  /** Its problem has been reported. */
  | { readonly request: "broken"; readonly place: Place };

/** Configs write `Tile` as they write `Meter`, and text says `2 tiles`. A name such as `US ton` keeps its capitals. */
function asProse(name: string): string {
  return name
    .trim()
    .replace(/[ _]+/g, " ")
    .replace(/^\p{Lu}(?!\p{Lu})/u, (capital) => capital.toLowerCase());
}

export function withNaming(unit: Unit, { symbol, plural, extension }: Naming = {}): Unit {
  if (symbol == null && plural == null && extension == null) return unit;
  return {
    ...unit,
    ...(symbol != null && { formalSymbol: symbol }),
    symbol: symbol ?? unit.symbol,
    otherSymbols: [unit.symbol, ...unit.otherSymbols],
    plural: plural == null ? unit.plural : asProse(plural),
    extension: extension ?? unit.extension,
  };
}

/** A unit of size 1 with the names that the config gives it, and the defaults for the others. */
export function namedUnit(written: string, { symbol, plural, extension }: Naming): Unit {
  const name = asProse(written);
  return defineUnit({
    name,
    symbol: symbol ?? name,
    size: "1",
    ...(symbol == null ? { lacksSymbol: true } : {}),
    ...(plural == null ? {} : { plural: asProse(plural) }),
    ...(extension == null ? {} : { extension }),
  });
}

function readRequest(
  place: Place,
  kind: Kind | undefined,
  baseDimension: string | undefined,
  diagnostics: Diagnostic[],
): UnitRequest {
  if (place.node.type === "string") return { request: "known", place, spelling: place.node.value };
  if (place.node.type !== "map") {
    const message = "A unit must be a name or a symbol in quotes, or an object that defines one.";
    diagnostics.push(errorAt(place.location, "wrong-type", message));
    return { request: "broken", place };
  }
  const reported = diagnostics.length;
  const { name, equals, ...naming } = readFields(unitSchema, place, diagnostics);
  if (name === undefined || diagnostics.length > reported) return { request: "broken", place };
  const definition = equals != null ? { equals } : baseDimension === undefined ? undefined : { baseDimension };
  if (definition !== undefined) return { request: "own", place, unit: namedUnit(name, naming), definition };
  if (kind !== undefined && findUnit(kind, name) !== undefined)
    return { request: "known", place, spelling: name, naming };
  const message = `\`equals\` is missing, so the size of ${quote(name)} is unknown.`;
  diagnostics.push(
    errorAt(place.location, "missing-key", message, 'Give it in other units, as in `"equals": "0.5 m"`.'),
  );
  return { request: "broken", place };
}

/** The entries of a class's `units`. The first unit of a class that starts a kind may start a base dimension too. */
export function readUnitRequests(draft: MeasureDraft, startsKind: boolean, diagnostics: Diagnostic[]): UnitRequest[] {
  const baseDimension = startsKind ? pascalCase(writtenName(draft) ?? "?") : undefined;
  return (draft.place.child("units")?.items ?? []).map((place, index) =>
    readRequest(place, draft.kind, index === 0 ? baseDimension : undefined, diagnostics),
  );
}

/** What other units may call the one at a place, whether that is valid or not. */
export function writtenSpellings(place: Place): string[] {
  return ["name", "plural", "symbol"].flatMap((key) => {
    const text = place.child(key)?.text;
    return text === undefined ? [] : [text, pluralOf(text)];
  });
}

/** The units that `oneUnit` and `displayUnit` name. */
export function impliedRequests({ place }: MeasureDraft): UnitRequest[] {
  return ["oneUnit", "displayUnit"].flatMap((key): UnitRequest[] => {
    const member = place.child(key);
    return member?.text === undefined ? [] : [{ request: "known", place: member, spelling: member.text }];
  });
}
