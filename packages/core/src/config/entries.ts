import type { Kind } from "../catalog/kind.ts";
import type { DecibelsPerDecade } from "../catalog/levels.ts";
import type { Unit } from "../catalog/unit.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Factor } from "../numeric/factor.ts";
import type { Rational } from "../numeric/rational.ts";
import type { Place } from "./place.ts";
import type { AngleFields, NumberFields, PointFields, QuantityFields, VectorFields } from "./schema.ts";

// A config's classes. A field that is wrong has been reported and is absent.

interface EntryOf<Category, Fields> {
  readonly category: Category;
  readonly place: Place;
  readonly fields: Partial<Fields>;
}

export interface Link {
  readonly key: string;
  readonly kind: Kind;
  readonly className: string;
}

/** A class with units, before the module's units are known. It has no kind yet if that is the config's own. */
export type MeasureDraft = (EntryOf<"quantity", QuantityFields> | EntryOf<"angle", AngleFields>) & {
  readonly kind: Kind | undefined;
  readonly links: readonly Link[];
};

/** Its kind has all the units that the module gives it. */
export type MeasureEntry = MeasureDraft & {
  readonly kind: Kind;
  /** Whether a unit that the config asks for is absent, which has been reported. */
  readonly lacksUnits: boolean;
  /** What the fields of these names mean. Absent where the config gives none, or one that has been reported. */
  readonly oneUnit: Unit | undefined;
  readonly displayUnit: Unit | undefined;
};

export type NumberEntry = EntryOf<"number", NumberFields>;
export type QuantityEntry = MeasureEntry & { readonly category: "quantity" };
export type AngleEntry = MeasureEntry & { readonly category: "angle" };
/** A level is a point too. */
export type PointDraft = EntryOf<"point", PointFields> & { readonly isLevel: boolean };

export interface LevelEntry {
  readonly of: QuantityEntry;
  /** In coherent SI units. */
  readonly reference: Factor;
  readonly perDecade: DecibelsPerDecade;
}

/** Its kind's units are its scales. */
export type PointEntry = PointDraft & {
  readonly kind: Kind;
  readonly difference: QuantityEntry;
  readonly level: LevelEntry | undefined;
  /** In seconds since 1970. */
  readonly epoch: Rational | undefined;
  /** Absent where the config gives none, or one that has been reported. */
  readonly displayUnit: Unit | undefined;
};

/** A rotation has no `size`. */
export type TupleEntry = EntryOf<"vector", VectorFields> | EntryOf<"rotation", VectorFields>;

export type ClassEntry = NumberEntry | MeasureDraft | PointDraft | TupleEntry;

/** The name as written, valid or not, so that one bad name does not also break every mention of it. */
export function writtenName({ place }: ClassEntry): string | undefined {
  return place.child("className")?.text;
}

/** A class's name inside a message. */
export const quotedName = (entry: ClassEntry): string => quote(writtenName(entry) ?? "?");
