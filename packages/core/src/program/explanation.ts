import type { Unit } from "../catalog/unit.ts";
import { configNameOf } from "../config/schema.ts";
import { describeEpoch, describeReference } from "../model/descriptions.ts";
import { extentOf } from "../model/extent.ts";
import { heldConstantsOf } from "../model/listed-constants.ts";
import {
  hasValue,
  type Module,
  numberClassOf,
  type PointClass,
  type TupleClass,
  type ValueClass,
} from "../model/model.ts";
import { Factor } from "../numeric/factor.ts";
import type { Rounding } from "../numeric/integers.ts";
import { groupBy } from "../numeric/lists.ts";
import { readableText } from "../numeric/number-text.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { isFixedPoint, type NanPolicy, type OverflowPolicy, rejectsNonFinite, type Storage } from "../plan/storage.ts";
import { programOf } from "./build-program.ts";
import type { DynamicDeclaration, TupleDeclaration, ValueDeclaration } from "./program.ts";
import { type Signatures, signaturesOf, signaturesOfMembers } from "./signatures.ts";

// What a module's classes hold and do, as plain data. docs/cli.md promises these fields as JSON.

export interface StorageFacts {
  /** As a config names it: `Long`, `Double`. */
  readonly type: string;
  readonly bits: number;
  /** The class from `numbers` that a quantity or a point is stored in. */
  readonly number?: string;
  readonly oneValue?: string;
  readonly oneUnit?: string;
  readonly rounding?: Rounding;
  readonly overflow?: OverflowPolicy;
  /** What a NaN gives in arithmetic. */
  readonly nan?: NanPolicy;
  /** For a float, the decimal digits that it holds, roughly. */
  readonly digits?: number;
}

/** Its numbers are decimals, with `≈` before one that is rounded. */
export interface RangeFacts {
  readonly unit?: string;
  readonly symbol?: string;
  readonly lowest: string;
  readonly highest: string;
  readonly step?: string;
}

export interface ClassExplanation extends Signatures {
  readonly name: string;
  readonly category:
    | ValueClass["category"]
    | "uncertain"
    | "dynamic"
    | "precise"
    | "gain"
    | "level"
    | TupleClass["nature"];
  readonly kind?: string;
  /** The class of a point's differences, of an uncertain class's two parts, or of a tuple's components. */
  readonly basedOn?: string;
  /** How many components a tuple has. */
  readonly size?: number;
  /** For a level: the class that it is a level of, the amount at 0, and the decibels in a factor of 10. */
  readonly level?: { readonly of: string; readonly reference: string; readonly perDecade: number };
  /** For an instant, in ISO 8601. */
  readonly epoch?: string;
  /** The names of those from `constants`. */
  readonly constants?: readonly string[];
  readonly storage: StorageFacts;
  readonly displayUnit?: string;
  /** One for each of its units. */
  readonly ranges: readonly RangeFacts[];
}

export interface ModuleExplanation {
  readonly name: string;
  readonly packageName: string;
  readonly variation: string | undefined;
  /** Set if the classes have no `parse`, `format` or JSON. */
  readonly text?: false;
  /** Each is there where the config has that key. */
  readonly lockstep?: true;
  readonly binary?: true;
  readonly correlated?: true;
  readonly customary?: string;
  readonly time?: string;
  readonly random?: string;
  /** By target, where the config gives any. */
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly classes: readonly ClassExplanation[];
}

export function explainModule(module: Module): ModuleExplanation {
  const { name, packageName, locations, lockstep, binary, customary, time, random } = module;
  const { declarations, dynamic, precise, hasText } = programOf(module);
  const composites = groupBy(declarations, (each) => each.declares === "composite" && each.type.fields[0]?.type);
  const classes = declarations.flatMap((declaration) => {
    if (declaration.declares === "composite") return [];
    if (declaration.declares === "tuple") return explainTuple(declaration);
    const exact = explainClass(declaration);
    const uncertain = (composites.get(declaration.type) ?? []).map(({ type, members }): ClassExplanation => {
      return { ...exact, name: type.name, category: "uncertain", basedOn: exact.name, ...signaturesOfMembers(members) };
    });
    return [exact, ...uncertain];
  });
  if (dynamic !== undefined) classes.push(explainDynamic(dynamic));
  if (precise !== undefined)
    classes.push({ ...explainDynamic(precise), category: "precise", storage: fractionFacts, ranges: [] });
  const given = [...module.targets].filter(([, { options }]) => Object.keys(options).length > 0);
  return {
    name,
    packageName,
    variation: locations.name.variation,
    ...(!hasText && { text: false }),
    ...(lockstep && { lockstep }),
    ...(binary && { binary }),
    ...(module.isCorrelated && { correlated: true }),
    ...(customary && { customary }),
    ...(time && { time: time.name }),
    ...(random && { random: random.name }),
    ...(given.length > 0 && { options: Object.fromEntries(given.map(([target, { options }]) => [target, options])) }),
    classes,
  };
}

function explainClass({ type, members, arrayMembers }: ValueDeclaration): ClassExplanation {
  const constants = hasValue(type) ? heldConstantsOf(type).map(({ name }) => name) : [];
  return {
    ...classFacts(type),
    ...(type.category === "point" && originFacts(type)),
    ...(constants.length > 0 && { constants }),
    ...signaturesOfMembers([...members, ...arrayMembers]),
  };
}

function originFacts({ level, epoch }: PointClass): Partial<ClassExplanation> {
  if (level === undefined) return epoch === undefined ? {} : { epoch: describeEpoch(epoch) };
  return {
    category: "level",
    level: { of: level.of.name, reference: describeReference(level), perDecade: level.perDecade },
  };
}

function explainTuple({ type, members, arrayMembers }: TupleDeclaration): ClassExplanation {
  const { name, nature, component, fields } = type;
  const own = { name, category: nature, basedOn: component.name, size: fields.length };
  return { ...classFacts(component), ...own, ...signaturesOfMembers([...members, ...arrayMembers]) };
}

function classFacts(type: ValueClass): Omit<ClassExplanation, keyof Signatures> {
  const { name, category, storage } = type;
  const measure = type.category === "number" ? undefined : type;
  return {
    name,
    category: category === "quantity" && measure?.kind.isLogarithmic ? "gain" : category,
    kind: (type.category === "point" ? type.difference : measure)?.kind.name,
    basedOn: type.category === "point" ? type.difference.name : undefined,
    storage: storageFacts(type),
    displayUnit: measure?.displayUnit.name,
    ranges: measure?.kind.units.map((unit) => rangeFacts(storage, unit)) ?? [rangeFacts(storage)],
  };
}

/** Its numerator and its denominator have up to 5,000 digits each. */
const fractionFacts: StorageFacts = { type: "Fraction", bits: 33_220 };

function explainDynamic({ type: { name }, members }: DynamicDeclaration): ClassExplanation {
  const storage: Storage = { kind: "float", type: scalarTypes.float64, step: Factor.one };
  const signatures = signaturesOf(members, () => false);
  return { name, category: "dynamic", storage: typeFacts(storage.type), ranges: [rangeFacts(storage)], ...signatures };
}

function typeFacts(type: ScalarType): StorageFacts {
  const { bits, category } = type;
  return { type: configNameOf(type), bits, ...(category === "float" && { digits: bits === 32 ? 7 : 16 }) };
}

function storageFacts(type: ValueClass): StorageFacts {
  const { storage } = type;
  const number = numberClassOf(type);
  return {
    ...typeFacts(storage.type),
    ...(hasValue(type) && { number: number?.name, oneUnit: type.oneUnit.name }),
    ...(number && { oneValue: `${number.storage.oneValue}` }),
    ...(isFixedPoint(storage) && {
      rounding: storage.rounding,
      overflow: storage.overflow,
      nan: rejectsNonFinite(storage) ? (storage.nan ?? "throw") : "zero",
    }),
  };
}

function rangeFacts(storage: Storage, unit?: Unit): RangeFacts {
  const { lowest, highest, step } = extentOf(storage, unit ?? { size: Factor.one });
  return {
    unit: unit?.name,
    symbol: unit?.symbol,
    lowest: readableText(lowest),
    highest: readableText(highest),
    step: step && readableText(step),
  };
}
