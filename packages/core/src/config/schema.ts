import * as z from "zod/mini";
import { kinds, linksOf } from "../catalog/catalog.ts";
import type { Customary } from "../catalog/everyday.ts";
import type { Kind } from "../catalog/kind.ts";
import type { Rounding } from "../numeric/integers.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import type { NanPolicy, OverflowPolicy } from "../plan/storage.ts";
import {
  choice,
  className,
  constantName,
  extensionName,
  flag,
  moduleName,
  packageName,
  unitName,
  unitSymbol,
  wholeNumber,
} from "./fields.ts";

export const integerTypeNames = {
  Byte: scalarTypes.int8,
  UByte: scalarTypes.uint8,
  Short: scalarTypes.int16,
  UShort: scalarTypes.uint16,
  Int: scalarTypes.int32,
  UInt: scalarTypes.uint32,
  Long: scalarTypes.int64,
  ULong: scalarTypes.uint64,
} as const;

const floatTypeNames = { Float: scalarTypes.float32, Double: scalarTypes.float64 } as const;

/** A type as a config names it: `Long`, `Double`. */
export function configNameOf(type: ScalarType): string {
  const named = Object.entries({ ...integerTypeNames, ...floatTypeNames });
  return named.find(([, each]) => each.name === type.name)?.[0] ?? type.name;
}

const integerType = choice(integerTypeNames);
const optionalText = z.nullish(z.string());
const optionalFlag = z.nullish(flag);
const nan = z.nullish(choice<NanPolicy>({ throw: "throw", zero: "zero" }));
const uncertainty = z.nullish(choice<boolean | "correlated">({ true: true, false: false, correlated: "correlated" }));
const section = z.nullish(z.array(z.unknown()));

export const rootSchema = z.strictObject({
  ...Object.fromEntries(kinds.flatMap((kind) => (kind.section === undefined ? [] : [[kind.section, section]]))),
  $schema: optionalText,
  moduleName,
  packageName,
  numbers: section,
  quantities: section,
  points: section,
  levels: section,
  constants: section,
  vectors: section,
  rotations: section,
  autoLink: optionalFlag,
  time: optionalText,
  lockstep: optionalFlag,
  binary: optionalFlag,
  random: z.nullish(className),
  relations: z.nullish(z.array(z.string())),
  dynamicQuantity: z.nullish(className),
  preciseQuantity: z.nullish(className),
  text: optionalFlag,
  customary: z.nullish(choice<Customary>({ US: "US", imperial: "imperial" })),
  variations: z.optional(z.unknown()),
  targets: z.nullish(z.record(z.string(), z.unknown())),
});

export const numberSchema = z.strictObject({
  className,
  internalType: integerType,
  oneValue: wholeNumber,
  checkOverflow: z.nullish(choice<OverflowPolicy>({ true: "checked", false: "unchecked", saturate: "saturate" })),
  rounding: z.nullish(
    choice<Rounding>({ towardZero: "towardZero", floor: "floor", nearest: "nearest", nearestEven: "nearestEven" }),
  ),
  nan,
});

export const rotationSchema = z.strictObject({ className, of: z.string() });

export const vectorSchema = z.strictObject({ ...rotationSchema.shape, size: choice({ 2: 2, 3: 3 }) });

const namingFields = {
  name: unitName,
  plural: z.nullish(unitName),
  symbol: z.nullish(unitSymbol),
  extension: z.nullish(extensionName),
};

export const unitSchema = z.strictObject({ ...namingFields, equals: optionalText });

export const originSchema = z.strictObject({ ...namingFields, unit: z.string(), at: z.string() });

const displayFields = { className, displayUnit: optionalText, createNumberExtensions: optionalFlag };

const pointFields = { ...displayFields, difference: z.string(), origins: section, uncertainty };

export const pointSchema = z.strictObject({ ...pointFields, epoch: optionalText });

export const levelSchema = z.strictObject({
  ...pointFields,
  of: z.string(),
  reference: z.string(),
  symbol: namingFields.symbol,
  extension: namingFields.extension,
  rootPower: optionalFlag,
});

const storageFields = { number: optionalText, floatType: z.nullish(choice(floatTypeNames)), oneUnit: optionalText };

const absent = z.optional(z.null());

/** An entry of `levels` that gives any of these is a level, and any other is a gain. */
const levelMarks = { of: absent, difference: absent, reference: absent };

export const levelKeys: readonly string[] = Object.keys(levelMarks);

export const gainSchema = z.strictObject({ ...displayFields, ...storageFields, uncertainty, ...levelMarks });

export const constantSchema = z.strictObject({
  name: constantName,
  equals: optionalText,
  uncertainty: optionalText,
  of: optionalText,
});

const measureFields = { ...displayFields, units: section };

const quantityFields = { ...measureFields, ...storageFields, uncertainty, complex: optionalFlag };

const angleFields = {
  ...measureFields,
  intType: integerType,
  allowDivisionAndFloatMultiplication: optionalFlag,
  allowComparisons: optionalFlag,
  nan,
};

type SchemaOf<Fields extends z.core.$ZodShape> = (kind: Kind | undefined) => z.ZodMiniObject<Fields>;

/** Remembers the schema of each kind, which is only built once a config uses that kind. A new kind has no links. */
function withLinks<Fields extends z.core.$ZodShape>(fields: Fields): SchemaOf<Fields> {
  const schemas = new Map<Kind | undefined, z.ZodMiniObject<Fields>>();
  return (kind) => {
    const known = schemas.get(kind);
    if (known !== undefined) return known;
    const links = Object.fromEntries(Array.from(kind ? linksOf(kind).keys() : [], (key) => [key, optionalText]));
    const schema = z.strictObject({ ...fields, ...links }) as z.ZodMiniObject<Fields>;
    schemas.set(kind, schema);
    return schema;
  };
}

const listedFields = { ...quantityFields, kind: optionalText };

export const quantitySchemaOf: SchemaOf<typeof quantityFields> = withLinks(quantityFields);
export const listedQuantitySchemaOf: SchemaOf<typeof listedFields> = withLinks(listedFields);
export const angleSchemaOf: SchemaOf<typeof angleFields> = withLinks(angleFields);

export type UnitFields = z.output<typeof unitSchema>;
export type PointFields = z.output<typeof pointSchema> & z.output<typeof levelSchema>;
export type ConstantFields = z.output<typeof constantSchema>;
export type VectorFields = z.output<typeof vectorSchema>;
export type NumberFields = z.output<typeof numberSchema>;
export type QuantityFields = z.output<ReturnType<typeof quantitySchemaOf>>;
export type AngleFields = z.output<ReturnType<typeof angleSchemaOf>>;
