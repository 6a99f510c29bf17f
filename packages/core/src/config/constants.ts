import { findKind } from "../catalog/catalog.ts";
import { dimensionOfConstant, findConstant, type PhysicalConstant, physicalConstants } from "../catalog/constants.ts";
import { type Dimension, describeDimension, isSameDimension } from "../catalog/dimension.ts";
import { upperSnakeCase } from "../catalog/names.ts";
import { findAmong, hasOffset } from "../catalog/unit.ts";
import type { Measure } from "../catalog/unit-index.ts";
import { type Diagnostic, type DiagnosticCode, errorAt, type Location } from "../diagnostics/diagnostic.ts";
import { quote, suggestNearest } from "../diagnostics/wording.ts";
import { readInstant } from "../numeric/calendar.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rational } from "../numeric/rational.ts";
import type { ClassDirectory, Wanted } from "./class-directory.ts";
import { type PointEntry, type QuantityEntry, quotedName, writtenName } from "./entries.ts";
import { withPlainSpelling } from "./fields.ts";
import type { ModuleKinds } from "./module-kinds.ts";
import type { Place } from "./place.ts";
import { readFields } from "./read-fields.ts";
import { readOnScale } from "./read-on-scale.ts";
import { type ConstantFields, constantSchema } from "./schema.ts";
import { describeMismatch } from "./wrong-dimension.ts";

type Holder = QuantityEntry | PointEntry;

/** A constant that the config lists. Its amounts are in coherent SI units. */
export interface ListedConstant extends Pick<PhysicalConstant, "name" | "constant" | "value" | "uncertainty"> {
  readonly location: Location;
  /** For one that the config defines, what it writes. */
  readonly equals?: string;
}

export interface ConstantEntry extends ListedConstant {
  /** The classes that it joins, if they can hold it. */
  readonly holders: readonly Holder[];
}

const wantedHolder: Wanted = {
  description: "a quantity or a point",
  accepts: ({ category }) => category === "quantity" || category === "point",
};

const differenceOf = (holder: Holder): QuantityEntry => (holder.category === "point" ? holder.difference : holder);

/** `230 ± 2`, or `230(2)`, which an expression would take for a product. */
const withUncertainty = /±|\+\/?[-−]|^\s*[+\-−]?[\d. ]*\d ?\([\d.]+\)/;

/** Reads the entries of `constants`, and finds their classes. */
export class ConstantReader {
  readonly #module: ModuleKinds;
  readonly #quantities: readonly QuantityEntry[];
  readonly #points: readonly PointEntry[];
  readonly #directory: ClassDirectory;
  readonly #diagnostics: Diagnostic[];

  constructor(
    module: ModuleKinds,
    points: readonly PointEntry[],
    directory: ClassDirectory,
    diagnostics: Diagnostic[],
  ) {
    this.#module = module;
    this.#quantities = module.measures.filter((entry) => entry.category === "quantity");
    this.#points = points;
    this.#directory = directory;
    this.#diagnostics = diagnostics;
  }

  /** Nothing if it is wrong, which has then been reported. */
  read(place: Place): ConstantEntry | undefined {
    if (place.text === undefined && place.node.type !== "map") {
      const message = "A constant must be a name in quotes, or an object with a `name`.";
      return this.#refuse(place.location, "wrong-type", message, "`fixity constants` lists the names.");
    }
    const fields: Partial<ConstantFields> =
      place.text === undefined ? readFields(constantSchema, place, this.#diagnostics) : { name: place.text };
    const { equals, of } = fields;
    const name = fields.name && withPlainSpelling(fields.name);
    if (name === undefined || (equals === undefined && place.child("equals") !== undefined)) return undefined;
    if (of != null && !this.#directory.check(of, wantedHolder, "`of`", place.locationOf("of"))) return undefined;
    const named = [...this.#quantities, ...this.#points].find((entry) => of != null && writtenName(entry) === of);
    if (of != null && named === undefined) return undefined;
    return equals == null
      ? this.#fromCatalog(place, name, named)
      : this.#own(place, { ...fields, name }, equals, named);
  }

  #refuse(location: Location, code: DiagnosticCode, message: string, hint?: string): undefined {
    this.#diagnostics.push(errorAt(location, code, message, hint));
    return undefined;
  }

  /** A class whose kind is in doubt has been reported, and may well be the missing one. */
  #refuseMissing(location: Location, message: string, hint: string): undefined {
    const count = this.#directory.entries.filter(({ category }) => category === "quantity").length;
    return count > this.#quantities.length ? undefined : this.#refuse(location, "missing-class", message, hint);
  }

  #ofDimension(dimension: Dimension): QuantityEntry[] {
    return this.#quantities.filter(({ kind }) => !kind.isLogarithmic && isSameDimension(kind.dimension, dimension));
  }

  #refuseDimension(location: Location, subject: string, given: Dimension, holder: Holder): undefined {
    const message = describeMismatch(subject, given, quotedName(holder), holder.kind.dimension);
    return this.#refuse(location, "wrong-dimension", message);
  }

  /** A plain number would pass for decibels, since neither has a dimension. */
  #refuseForDecibels(location: Location, subject: string, holder: Holder): undefined {
    const { symbol } = holder.kind.baseUnit;
    const message = `${subject} is not in ${quote(symbol)} or another unit of ${quotedName(holder)}.`;
    return this.#refuse(location, "wrong-dimension", message, `Give an amount such as ${quote(`3 ${symbol}`)}.`);
  }

  #refuseAsDifference(location: Location, equals: string, holders: readonly Holder[]): undefined {
    const hasPoint = this.#points.some((point) => holders.includes(point) || holders.includes(point.difference));
    const forPoint = hasPoint ? "write a plain number and a scale, as in `-40 °C`" : "add a class to `points`";
    const hint = `For a point, ${forPoint}. For a difference, write \`Δ\` before the degree.`;
    const message = `${quote(equals)} could be a point or a difference.`;
    return this.#refuse(location, hasPoint ? "bad-expression" : "missing-class", message, hint);
  }

  #fromCatalog(place: Place, name: string, named: Holder | undefined): ConstantEntry | undefined {
    const { location } = place;
    const found = findConstant(name);
    if (found === undefined) {
      const names = physicalConstants().flatMap((each) => [each.name, ...each.otherNames]);
      const hint =
        suggestNearest(name, names) ?? "`fixity constants` lists them. For your own, give `name` and `equals`.";
      return this.#refuse(location, "unknown-constant", `There is no constant ${quote(name)}.`, hint);
    }
    if (place.child("uncertainty")?.text !== undefined) {
      const message = `The catalog gives the uncertainty of the ${found.name}.`;
      return this.#refuse(place.locationOf("uncertainty"), "unknown-key", message, "Remove it, or give `equals` too.");
    }
    const dimension = dimensionOfConstant(found);
    if (named?.kind.isLogarithmic) return this.#refuseForDecibels(place.locationOf("of"), `The ${found.name}`, named);
    if (named !== undefined && !isSameDimension(named.kind.dimension, dimension))
      return this.#refuseDimension(place.locationOf("of"), `The ${found.name}`, dimension, named);
    const alike = this.#ofDimension(dimension);
    const ofKind = alike.filter(({ kind }) => found.kinds.includes(kind.id));
    const holders = named ? [named] : ofKind.length > 0 ? ofKind : alike.filter(({ kind }) => !findKind(kind.id));
    if (holders.length > 0) return { ...found, location, holders };
    const [kind] = found.kinds;
    const key = kind ? `"kind": "${kind}"` : `"units": [{ "name": "…", "equals": "1 ${found.unit}" }]`;
    const hint = `Add { "className": "…", ${key}, "floatType": "Double" } to \`quantities\`.`;
    return this.#refuseMissing(location, `No class is of the kind of the ${found.name}.`, hint);
  }

  #measure(
    place: Place,
    key: string,
    text: string,
    holder: Holder | undefined,
    onSpelling?: (spelling: string) => void,
  ): Measure | undefined {
    const member = place.child(key) ?? place;
    if (holder?.kind.isLogarithmic) return this.#refuseForDecibels(member.location, quote(text), holder);
    const measure = this.#module.ownUnits.read(text, member, { dimension: holder?.kind.dimension, onSpelling });
    if (measure === undefined || holder === undefined || isSameDimension(measure.dimension, holder.kind.dimension))
      return measure;
    return this.#refuseDimension(member.location, quote(text), measure.dimension, holder);
  }

  /** Each class that reads `equals` on a scale of its own, such as `°C` or `dB`, with the value there. */
  #onScales(equals: string, named: Holder | undefined): { entry: Holder; value: Rational }[] {
    const instant = readInstant(equals.trim());
    return (named ? [named] : [...this.#points, ...this.#quantities]).flatMap((entry) => {
      const { units, isLogarithmic } = entry.kind;
      if (entry.category === "point" && entry.epoch !== undefined && typeof instant !== "string")
        return { entry, value: instant.plus(entry.epoch.negated()) };
      if (entry.category !== "point" && !isLogarithmic) return [];
      const value = readOnScale(named || isLogarithmic ? units : units.filter(hasOffset), equals);
      return value ? { entry, value } : [];
    });
  }

  /** The value of `equals`, and the classes that it could be for. */
  #valueOf(place: Place, equals: string, named: Holder | undefined): [Factor, readonly Holder[]] | undefined {
    const onScales = this.#onScales(equals, named);
    if (onScales[0] !== undefined) {
      // `B` is the bel, and the byte too.
      const isRival = ({ kind }: Holder): boolean =>
        !kind.isLogarithmic && readOnScale([...kind.units, ...kind.knownUnits], equals) !== undefined;
      const rivals = !named && onScales[0].entry.kind.isLogarithmic ? this.#quantities.filter(isRival) : [];
      return [new Factor(onScales[0].value), [...onScales.map(({ entry }) => entry), ...rivals]];
    }
    if (/^\s*\d{4}-\d\d-/.test(equals)) {
      const instant = readInstant(equals.trim());
      const reason = typeof instant === "string" ? instant : "only a point with an `epoch` holds a date";
      const message = `${quote(equals)} cannot be used, because ${reason}.`;
      return this.#refuse(place.locationOf("equals"), "bad-date", message);
    }
    const spellings: string[] = [];
    const measure = this.#measure(place, "equals", equals, named, (spelling) => spellings.push(spelling));
    if (measure === undefined) return undefined;
    const holders = named ? [named] : this.#ofDimension(measure.dimension);
    // An expression reads `°C` as a difference, which is right only where `of` names one.
    const scales = holders.flatMap((holder) => differenceOf(holder).kind.scales).filter(hasOffset);
    if (named?.category !== "quantity" && spellings.some((spelling) => findAmong(scales, spelling)))
      return this.#refuseAsDifference(place.locationOf("equals"), equals, holders);
    if (holders.length > 0) return [measure.size, holders];
    const message = `No quantity has the dimension of ${quote(equals)}, which is ${quote(describeDimension(measure.dimension))}.`;
    const hint = "Add one to `quantities`. `fixity units` lists the kinds.";
    return this.#refuseMissing(place.locationOf("equals"), message, hint);
  }

  #own(place: Place, fields: ConstantFields, equals: string, named: Holder | undefined): ConstantEntry | undefined {
    if (withUncertainty.test(equals)) {
      const message = `${quote(equals)} has an uncertainty in it.`;
      const hint = "Give the value alone in `equals`, and its uncertainty in `uncertainty`.";
      return this.#refuse(place.locationOf("equals"), "bad-expression", message, hint);
    }
    const [value, holders = []] = this.#valueOf(place, equals, named) ?? [];
    const [first] = holders;
    if (value === undefined || first === undefined) return undefined;
    const rival = holders.find(({ kind }) => kind !== first.kind);
    if (rival !== undefined) {
      const message = `${quote(equals)} could be for ${quotedName(first)} or for ${quotedName(rival)}.`;
      return this.#refuse(place.location, "missing-key", message, "Name its class in `of`.");
    }
    const { name } = fields;
    const own = { name, constant: upperSnakeCase(name.trim()), value, equals, location: place.location, holders };
    if (fields.uncertainty == null) return { ...own, uncertainty: undefined };
    const spread = differenceOf(first);
    const inDecibels = spread.kind.isLogarithmic ? readOnScale(spread.kind.units, fields.uncertainty) : undefined;
    const uncertainty = inDecibels
      ? new Factor(inDecibels)
      : this.#measure(place, "uncertainty", fields.uncertainty, spread)?.size;
    if (uncertainty === undefined || uncertainty.rational.numerator >= 0n)
      return uncertainty && { ...own, uncertainty };
    return this.#refuse(place.locationOf("uncertainty"), "out-of-range", "An uncertainty cannot be negative.");
  }
}
