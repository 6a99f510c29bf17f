import { isClass, numberClassOf, type ValueType } from "../../model/model.ts";
import { includes } from "../../numeric/bounds.ts";
import type { FloatType, IntegerType, Scalar, ScalarType } from "../../numeric/scalar-types.ts";

/** A seeded source of numbers from 0 up to 1, the same on every machine. */
export type Random = () => number;

/** Mulberry32, seeded with the FNV-1a hash of a text. */
export function seededRandom(seed: string): Random {
  let state = 0x811c9dc5;
  for (let index = 0; index < seed.length; index++) state = Math.imul(state ^ seed.charCodeAt(index), 0x01000193);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 0x1_0000_0000;
  };
}

const below = (random: Random, count: number): number => Math.floor(random() * count);

/** Every bit length is as likely as another, so small and large values both occur. */
function randomInteger(random: Random, bits: number, signed: boolean): bigint {
  const length = 1 + below(random, bits);
  const value =
    length <= 32
      ? BigInt(below(random, 2 ** length))
      : (BigInt(below(random, 2 ** (length - 32))) << 32n) | BigInt(below(random, 2 ** 32));
  return signed && random() < 0.4 ? -value : value;
}

const powersOfTen = Array.from({ length: 21 }, (_, exponent) => Number(`1e${exponent}`));

/** A short decimal, mostly of an everyday size. */
function randomFloat(random: Random, type: FloatType): number {
  const exponent = random() < 0.6 ? below(random, 5) - 4 : below(random, 36) - 20;
  const digits = (random() < 0.4 ? -1 : 1) * (1 + below(random, 9999));
  const power = powersOfTen[Math.abs(exponent)] ?? 1;
  const value = exponent < 0 ? digits / power : digits * power;
  return type.bits === 32 ? Math.fround(value) : value;
}

function scalarTypeOf(type: Exclude<ValueType, { category: "duration" }>): ScalarType {
  return isClass(type) ? type.storage.type : type;
}

/** A raw value of a type. A duration is in nanoseconds. */
export function randomValue(type: ValueType, random: Random): Scalar {
  if (type.category === "duration") return randomInteger(random, random() < 0.7 ? 40 : 61, true);
  const scalar = scalarTypeOf(type);
  if (scalar.category === "float") return randomFloat(random, scalar);
  return randomInteger(random, scalar.signed ? scalar.bits - 1 : scalar.bits, scalar.signed);
}

const nanosecondsPerMillisecond = 1_000_000n;

const durationEdges: readonly Scalar[] = [
  ...[0n, 1n, 500_000_000n, 10n ** 9n, 3600n * 10n ** 9n, 4_611_686_018_426_999_999n],
  // From 146 years on, a duration counts whole milliseconds; from 292 years on, its nanoseconds outgrow int64.
  ...[4_611_686_018_427n, 9_223_372_036_854n, 9_223_372_036_855n, 2n ** 61n + 129n].map(
    (count) => count * nanosecondsPerMillisecond,
  ),
  Number.POSITIVE_INFINITY,
].flatMap((value) => (value === 0n ? [value] : [value, -value]));

function floatEdges(type: FloatType): number[] {
  const smallest = type.bits === 32 ? 2 ** -149 : Number.MIN_VALUE;
  const powers = [31, 32, 53, 63, 64].map((exponent) => Number(1n << BigInt(exponent)));
  const magnitudes = [
    0,
    smallest,
    1e-20,
    0.1,
    0.25,
    0.49999999999999994,
    0.5,
    1,
    1.5,
    2.5,
    90,
    360,
    ...powers,
    1e30,
    type.max,
  ];
  const values = [...magnitudes, Number.POSITIVE_INFINITY].flatMap((value) => [value, -value]);
  return [...values, Number.NaN].map((value) => (type.bits === 32 ? Math.fround(value) : value));
}

function integerEdges(type: IntegerType, landmarks: readonly bigint[]): bigint[] {
  const powers = [7n, 8n, 16n, 31n, 32n, 53n].map((exponent) => 1n << exponent);
  const centers = [1n, type.max, (type.max + 1n) / 2n, (type.max + 1n) / 4n, ...landmarks];
  const magnitudes = [...centers.flatMap((center) => [center - 1n, center, center + 1n]), ...powers];
  return [...new Set(magnitudes.flatMap((value) => [value, -value]))].filter((value) => includes(type, value));
}

/** The raw values of a type at which arithmetic tends to go wrong. */
export function edgeValues(type: ValueType): readonly Scalar[] {
  if (type.category === "duration") return durationEdges;
  const scalar = scalarTypeOf(type);
  if (scalar.category === "float") return floatEdges(scalar);
  const one = numberClassOf(type)?.storage.oneValue;
  return integerEdges(scalar, one === undefined ? [] : [one, one / 2n]);
}

/** Zero, and the two ends of a type's range. */
export function extremesOf(type: ValueType): { zero: Scalar; lowest: Scalar; highest: Scalar } {
  if (type.category === "duration") return { zero: 0n, lowest: -(10n ** 18n), highest: Number.POSITIVE_INFINITY };
  const scalar = scalarTypeOf(type);
  if (scalar.category === "integer") return { zero: 0n, lowest: scalar.min, highest: scalar.max };
  return { zero: 0, lowest: -scalar.max, highest: Number.NaN };
}

/** A few raw values from the largest down to zero, for a search that random ones have failed. */
export function valuesAcross(type: ValueType): Scalar[] {
  if (type.category === "duration") return [10n ** 18n, 10n ** 12n, 10n ** 9n, 10n ** 6n, 1000n, 1n, 0n];
  const scalar = scalarTypeOf(type);
  if (scalar.category === "float") return [2 ** 100, 2 ** 20, 2, 1, 2 ** -20, 2 ** -100, 0];
  return [scalar.max, scalar.max >> BigInt(scalar.bits / 4), scalar.max >> BigInt(scalar.bits / 2), 2n, 1n, 0n];
}
