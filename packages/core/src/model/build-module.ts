import { decibelsPerDecadeOf } from "../catalog/levels.ts";
import { durationId, numberId } from "../catalog/relation.ts";
import type { ListedConstant } from "../config/constants.ts";
import type {
  AngleEntry,
  ClassEntry,
  MeasureEntry,
  NumberEntry,
  PointEntry,
  QuantityEntry,
  TupleEntry,
} from "../config/entries.ts";
import { extensionOwners } from "../config/extensions.ts";
import { complexNameOf, uncertainNameOf } from "../config/generated-names.ts";
import type { ModuleConfig } from "../config/module-config.ts";
import type { Party } from "../config/relations.ts";
import { Factor } from "../numeric/factor.ts";
import { groupBy } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import type { Storage } from "../plan/storage.ts";
import {
  type AngleClass,
  type ClassRelation,
  type ComponentClass,
  durationType,
  type Module,
  type NamedType,
  type NumberClass,
  type PointClass,
  type QuantityClass,
  type RelatedClass,
  type RelationParty,
  type Surroundings,
  type TupleClass,
} from "./model.ts";

// Operations on every pair of classes grow with the square of their count, so only the first classes have them.
const mostPairedClasses = 32;

/** Resolves a config that validation found no fault in. */
export function buildModule(config: ModuleConfig): Module {
  const { place, moduleName, packageName, dynamicQuantity, random, time, lockstep, binary, text, targets, ...entries } =
    config;
  const [numberPeers, pairedAngleClasses]: [NumberClass[], AngleClass[]] = [[], []];
  const classNames = new Set(entries.directory.entries.flatMap(({ fields }) => fields.className ?? []));
  if (dynamicQuantity !== undefined) classNames.add(dynamicQuantity);
  const gains: QuantityClass[] = [];
  const surroundings = {
    isLockstep: lockstep,
    customary: config.customary,
    numbers: numberPeers,
    angles: pairedAngleClasses,
    gains,
    classNames,
  };
  const numbers = entries.numbers.map((entry, index) =>
    buildNumber(entry, index < mostPairedClasses ? numberPeers : [], surroundings),
  );
  numberPeers.push(...numbers.slice(0, mostPairedClasses));
  const anglePeers: (NumberClass | QuantityClass)[] = [...numbers];
  const pairedAngles = entries.measures.filter(({ category }) => category === "angle").slice(0, mostPairedClasses);
  const numbersByName = new Map(numbers.map((number) => [number.name, number]));
  const withExtensions = extensionOwners(config);
  const commonParts = (entry: MeasureEntry | PointEntry): CommonParts => ({
    ...nameOf(entry),
    surroundings,
    kind: entry.kind,
    hasExtensions: withExtensions.has(entry),
  });
  const offers = config.constants.flatMap((constant) => constant.holders.map((holder) => ({ holder, constant })));
  const offersByHolder = groupBy(offers, ({ holder }) => holder);
  const constantsFor = (entry: QuantityEntry | PointEntry): ListedConstant[] =>
    offersByHolder.get(entry)?.map(({ constant }) => constant) ?? [];
  const perDecadeOf = new Map(entries.points.flatMap(({ level }) => (level ? [[level.of, level.perDecade]] : [])));

  const measures = new Map<MeasureEntry, RelatedClass & { readonly relations: ClassRelation[] }>();
  for (const entry of entries.measures) {
    const own =
      entry.category === "angle"
        ? angleParts(entry, pairedAngles.includes(entry) ? anglePeers : [])
        : {
            ...quantityParts(entry, numbersByName),
            constants: constantsFor(entry),
            decibelsPerDecade: perDecadeOf.get(entry) ?? decibelsPerDecadeOf(entry.kind),
          };
    const measure = { ...commonParts(entry), ...own, relations: [] };
    measures.set(entry, measure);
    if (measure.category === "quantity") (measure.kind.isLogarithmic ? gains : anglePeers).push(measure);
    else if (pairedAngles.includes(entry)) pairedAngleClasses.push(measure);
  }
  // Relations can form cycles, so they are filled in once every class exists.
  const typeOf = (party: Party): RelationParty =>
    party === durationId ? durationType : party === numberId ? scalarTypes.float64 : validated(measures.get(party));
  for (const { owner, location: _, isFallback: __, left, right, result, ...rest } of entries.uses) {
    validated(measures.get(owner)).relations.push({
      ...rest,
      left: typeOf(left),
      ...(right && { right: typeOf(right) }),
      result: typeOf(result),
    });
  }
  gains.splice(mostPairedClasses);
  const quantityOf = (entry: QuantityEntry): QuantityClass => {
    const measure = measures.get(entry);
    return validated(measure?.category === "quantity" ? measure : undefined);
  };
  const points = entries.points.map(
    (entry): PointClass => ({
      ...commonParts(entry),
      ...pointParts(entry, quantityOf(entry.difference)),
      constants: constantsFor(entry),
      level: entry.level && { ...entry.level, of: quantityOf(entry.level.of) },
    }),
  );
  const valued = [...entries.measures.filter((entry) => entry.category === "quantity"), ...entries.points];
  const complexClasses = valued.flatMap((entry) =>
    entry.category === "quantity" && entry.fields.complex ? buildComplex(entry, quantityOf(entry)) : [],
  );
  const namedAt = (key: string, name: string | undefined): NamedType | undefined =>
    name === undefined ? undefined : { name, location: place.locationOf(key) };

  const quantities = [...measures.values()].filter((each) => each.category === "quantity");
  const components = new Map([...numbers, ...quantities].map((each) => [each.name, each]));

  return {
    name: validated(moduleName),
    packageName: validated(packageName),
    classes: [...numbers, ...measures.values(), ...points],
    kinds: [...new Set([...measures.values(), ...points].map(({ kind }) => kind))],
    dynamic: namedAt("dynamicQuantity", dynamicQuantity),
    precise: namedAt("preciseQuantity", config.preciseQuantity),
    isCorrelated: valued.some(({ fields }) => fields.uncertainty === "correlated"),
    tuples: [
      ...entries.tuples.map((entry) => buildTuple(entry, validated(components.get(entry.fields.of ?? "")))),
      ...complexClasses,
    ],
    random: namedAt("random", random),
    time: quantities.find(({ name }) => name === time),
    lockstep,
    binary,
    customary: config.customary,
    text,
    targets,
    locations: {
      name: place.locationOf("moduleName"),
      packageName: place.locationOf("packageName"),
      units: new Map(Array.from(entries.unitPlaces, ([unit, unitPlace]) => [unit, unitPlace.location])),
    },
  };
}

/** Stands in for an invalid config: it has the names that are valid, with a plain number class for each. */
export function buildOutline(config: ModuleConfig): Module {
  const named = config.directory.entries.filter(({ fields }) => fields.className !== undefined);
  const numbers = named.map(({ place, fields: { className } }): NumberEntry => {
    return { category: "number", place, fields: { className, internalType: scalarTypes.int32, oneValue: 2n } };
  });
  const { moduleName = "outline", packageName = "outline" } = config;
  return buildModule({
    ...config,
    moduleName,
    packageName,
    numbers,
    measures: [],
    points: [],
    tuples: [],
    constants: [],
    uses: [],
  });
}

function validated<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error("Validation let an incomplete config through");
  return value;
}

function nameOf({ fields, place }: ClassEntry): NamedType {
  return { name: validated(fields.className), location: place.locationOf("className") };
}

function buildNumber(entry: NumberEntry, peers: NumberClass["peers"], surroundings: Surroundings): NumberClass {
  const { internalType, checkOverflow, rounding, nan } = entry.fields;
  const oneValue = validated(entry.fields.oneValue);
  return {
    category: "number",
    peers,
    surroundings,
    ...nameOf(entry),
    storage: {
      kind: "fixed",
      type: validated(internalType),
      oneValue,
      step: Factor.ratio(1n, oneValue),
      rounding: rounding ?? "towardZero",
      overflow: checkOverflow ?? "checked",
      ...(nan && { nan }),
    },
  };
}

function buildTuple(entry: TupleEntry, component: ComponentClass): TupleClass {
  const axes = [..."xyzw"].slice(0, entry.category === "rotation" ? 4 : validated(entry.fields.size));
  const fields = axes.map((name) => ({ name, type: component }));
  return { category: "composite", nature: entry.category, ...nameOf(entry), component, fields };
}

function buildComplex({ place }: QuantityEntry, component: QuantityClass): TupleClass {
  const fields = ["real", "imaginary"].map((name) => ({ name, type: component }));
  const named = { name: complexNameOf(component.name), location: place.locationOf("complex") };
  return { category: "composite", nature: "complex", ...named, component, fields };
}

function uncertainTypeOf(entry: QuantityEntry | PointEntry): NamedType | undefined {
  if (!entry.fields.uncertainty) return undefined;
  return { name: uncertainNameOf(nameOf(entry).name), location: entry.place.locationOf("uncertainty") };
}

type CommonParts = Pick<PointClass, "name" | "location" | "surroundings" | "kind" | "hasExtensions">;
type OwnParts<Class> = Omit<Class, keyof CommonParts | "relations">;

function quantityParts(entry: QuantityEntry, numbers: ReadonlyMap<string, NumberClass>): OwnParts<QuantityClass> {
  const { fields } = entry;
  const oneUnit = entry.oneUnit ?? entry.kind.baseUnit;
  const number = fields.number == null ? undefined : validated(numbers.get(fields.number));
  const storage: Storage =
    number === undefined
      ? { kind: "float", type: validated(fields.floatType), step: oneUnit.size }
      : { ...number.storage, step: number.storage.step.times(oneUnit.size) };
  return {
    category: "quantity",
    storage,
    number,
    oneUnit,
    uncertain: uncertainTypeOf(entry),
    displayUnit: entry.displayUnit ?? oneUnit,
  };
}

function pointParts(entry: PointEntry, difference: QuantityClass): OwnParts<PointClass> {
  const { storage, number, oneUnit } = difference;
  const { units, baseUnit } = entry.kind;
  const sameAsDifference = units.find(({ constant }) => constant === difference.displayUnit.constant);
  const displayUnit = entry.displayUnit ?? sameAsDifference ?? baseUnit;
  return {
    category: "point",
    storage,
    number,
    oneUnit,
    difference,
    displayUnit,
    uncertain: uncertainTypeOf(entry),
    epoch: entry.epoch,
  };
}

function angleParts(entry: AngleEntry, peers: AngleClass["peers"]): OwnParts<AngleClass> {
  const { fields, kind } = entry;
  const type = validated(fields.intType);
  const step = validated(kind.period).over(Factor.ratio(1n << BigInt(type.bits)));
  return {
    category: "angle",
    peers,
    storage: {
      kind: "fixed",
      type,
      step,
      rounding: "towardZero",
      overflow: "cyclic",
      ...(fields.nan && { nan: fields.nan }),
    },
    displayUnit: entry.displayUnit ?? kind.baseUnit,
    allowsDivision: fields.allowDivisionAndFloatMultiplication ?? false,
    allowsComparisons: fields.allowComparisons ?? false,
  };
}
