import { durationId, numberId } from "../catalog/relation.ts";
import type {
  AngleEntry,
  ClassEntry,
  MeasureEntry,
  NumberEntry,
  PointEntry,
  QuantityEntry,
} from "../config/entries.ts";
import { extensionOwners } from "../config/extensions.ts";
import { uncertainNameOf } from "../config/generated-names.ts";
import type { ModuleConfig } from "../config/module-config.ts";
import type { Party } from "../config/relations.ts";
import { Factor } from "../numeric/factor.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import type { Storage } from "../plan/storage.ts";
import {
  type AngleClass,
  type ClassRelation,
  durationType,
  type Module,
  type NamedType,
  type NumberClass,
  type PointClass,
  type QuantityClass,
  type RelatedClass,
  type RelationParty,
} from "./model.ts";

// Operations on every pair of classes grow with the square of their count, so only the first classes have them.
const mostPairedClasses = 32;

/** Resolves a config that validation found no fault in. */
export function buildModule(config: ModuleConfig): Module {
  const { place, moduleName, packageName, dynamicQuantity, text, targets, ...entries } = config;
  const numberPeers: NumberClass[] = [];
  const numbers = entries.numbers.map((entry, index) =>
    buildNumber(entry, index < mostPairedClasses ? numberPeers : []),
  );
  numberPeers.push(...numbers.slice(0, mostPairedClasses));
  const anglePeers: (NumberClass | QuantityClass)[] = [...numbers];
  const pairedAngles = entries.measures.filter(({ category }) => category === "angle").slice(0, mostPairedClasses);
  const numbersByName = new Map(numbers.map((number) => [number.name, number]));
  const withExtensions = extensionOwners(config);
  const commonParts = (entry: MeasureEntry | PointEntry): CommonParts => ({
    ...nameOf(entry),
    kind: entry.kind,
    hasExtensions: withExtensions.has(entry),
  });

  const measures = new Map<MeasureEntry, RelatedClass & { readonly relations: ClassRelation[] }>();
  for (const entry of entries.measures) {
    const own =
      entry.category === "angle"
        ? angleParts(entry, pairedAngles.includes(entry) ? anglePeers : [])
        : quantityParts(entry, numbersByName);
    const measure = { ...commonParts(entry), ...own, relations: [] };
    measures.set(entry, measure);
    if (measure.category === "quantity") anglePeers.push(measure);
  }
  // Relations can form cycles, so they are filled in once every class exists.
  const typeOf = (party: Party): RelationParty =>
    party === durationId ? durationType : party === numberId ? scalarTypes.float64 : validated(measures.get(party));
  for (const { owner, location: _, left, right, result, ...rest } of entries.uses) {
    validated(measures.get(owner)).relations.push({
      ...rest,
      left: typeOf(left),
      ...(right && { right: typeOf(right) }),
      result: typeOf(result),
    });
  }
  const points = entries.points.map((entry): PointClass => {
    const difference = measures.get(entry.difference);
    return {
      ...commonParts(entry),
      ...pointParts(entry, validated(difference?.category === "quantity" ? difference : undefined)),
    };
  });

  return {
    name: validated(moduleName),
    packageName: validated(packageName),
    classes: [...numbers, ...measures.values(), ...points],
    kinds: [...new Set([...measures.values(), ...points].map(({ kind }) => kind))],
    dynamic:
      dynamicQuantity === undefined
        ? undefined
        : { name: dynamicQuantity, location: place.locationOf("dynamicQuantity") },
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
  return buildModule({ ...config, moduleName, packageName, numbers, measures: [], points: [], uses: [] });
}

function validated<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error("Validation let an incomplete config through");
  return value;
}

function nameOf({ fields, place }: ClassEntry): NamedType {
  return { name: validated(fields.className), location: place.locationOf("className") };
}

function buildNumber(entry: NumberEntry, peers: NumberClass["peers"]): NumberClass {
  const { internalType, checkOverflow, rounding, nan } = entry.fields;
  const oneValue = validated(entry.fields.oneValue);
  return {
    category: "number",
    peers,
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

type CommonParts = Pick<PointClass, "name" | "location" | "kind" | "hasExtensions">;
type OwnParts<Class> = Omit<Class, keyof CommonParts | "relations">;

function quantityParts(entry: QuantityEntry, numbers: ReadonlyMap<string, NumberClass>): OwnParts<QuantityClass> {
  const { fields } = entry;
  const oneUnit = entry.oneUnit ?? entry.kind.baseUnit;
  const number = fields.number == null ? undefined : validated(numbers.get(fields.number));
  const storage: Storage =
    number === undefined
      ? { kind: "float", type: validated(fields.floatType), step: oneUnit.size }
      : { ...number.storage, step: number.storage.step.times(oneUnit.size) };
  const uncertain = fields.uncertainty
    ? { name: uncertainNameOf(nameOf(entry).name), location: entry.place.locationOf("uncertainty") }
    : undefined;
  return {
    category: "quantity",
    storage,
    number,
    oneUnit,
    uncertain,
    displayUnit: entry.displayUnit ?? oneUnit,
  };
}

function pointParts(entry: PointEntry, difference: QuantityClass): OwnParts<PointClass> {
  const { storage, number, oneUnit } = difference;
  const { units, baseUnit } = entry.kind;
  const sameAsDifference = units.find(({ constant }) => constant === difference.displayUnit.constant);
  const displayUnit = entry.displayUnit ?? sameAsDifference ?? baseUnit;
  return { category: "point", storage, number, oneUnit, difference, displayUnit };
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
