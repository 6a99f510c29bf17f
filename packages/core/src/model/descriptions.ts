import type { Kind } from "../catalog/kind.ts";
import type { Unit } from "../catalog/unit.ts";
import { writeInstant } from "../numeric/calendar.ts";
import type { Rounding } from "../numeric/integers.ts";
import { readableText } from "../numeric/number-text.ts";
import { Rational } from "../numeric/rational.ts";
import {
  type FixedStorage,
  isFixedPoint,
  isFloatBacked,
  type OverflowPolicy,
  type Storage,
  zeroesNaN,
} from "../plan/storage.ts";
import { formatRational, formatShortest } from "../plan/text.ts";
import {
  type AngleClass,
  hasValue,
  isClass,
  type Level,
  type NumberClass,
  type PointClass,
  type TupleClass,
  type ValueClass,
  type ValueType,
} from "./model.ts";

// Prose for doc comments and messages, so that every target says the same. Code is in backticks.

const roundingPhrases: Record<Rounding, string> = {
  towardZero: "toward zero",
  floor: "down",
  nearest: "to nearest, ties away from zero",
  nearestEven: "to nearest, ties to even",
};

function describePolicy(storage: FixedStorage, hasDivision: boolean): string {
  const causes = [
    ...(zeroesNaN(storage) ? [] : ["a NaN"]),
    "an infinity",
    ...(hasDivision ? ["a division by zero"] : []),
  ];
  const throwing = (all: readonly string[]): string =>
    `${all.slice(0, -1).join(", ")} and ${all.at(-1)} throw \`FixedPointException\`${zeroesNaN(storage) ? ", and NaN gives 0" : ""}.`;
  const sentences: Record<OverflowPolicy, string> = {
    checked: throwing(["A result out of range", ...causes]),
    unchecked:
      "Overflow is not checked: arithmetic on integer operands wraps around, and all else clamps, with 0 for NaN.",
    saturate: "A result out of range clamps to the nearest end of the range, and NaN gives 0.",
    cyclic: `Results wrap around. Only ${throwing(causes)}`,
  };
  return sentences[storage.overflow];
}

/** Completes "The product…" for a result of integer operands. */
export function roundedExactly(storage: Storage): string {
  return isFixedPoint(storage) ? `, rounded ${roundingPhrases[storage.rounding]}.` : ".";
}

/** Completes "The product…" for any other result. */
export function roundedToNearest(storage: Storage): string {
  return isFixedPoint(storage) ? ", rounded to the nearest step." : ".";
}

export function describeSum({ storage }: ValueClass): string {
  return `The sum of the elements${isFixedPoint(storage) ? ". Only the result has to fit." : ", added in order."}`;
}

function cycleIn({ kind }: AngleClass, unit: Unit): Rational {
  return (kind.period ?? unit.size).over(unit.size).toRational();
}

/** The values that a type can hold: `-12.8 m to 12.7 m`. */
export function describeRange(type: ValueType): string {
  if (type.category === "duration") return "any span of time";
  if (!isClass(type)) return type.category === "integer" ? `${type.min} to ${type.max}` : `-${type.max} to ${type.max}`;
  if (type.category === "angle") {
    const { baseUnit } = type.kind;
    const cycle = cycleIn(type, baseUnit).round();
    const start = type.storage.type.signed ? -cycle / 2n : 0n;
    return `${start}${baseUnit.symbol} up to ${start + cycle}${baseUnit.symbol}`;
  }
  // A level counts the dB of its gain from its own origin, so its ends read as `dBm`.
  const isOnLevelScale = type.category === "point" && type.level !== undefined && type.oneUnit.size.toNumber() === 1;
  const suffix = hasValue(type) ? ` ${(isOnLevelScale ? type.kind.baseUnit : type.oneUnit).symbol}` : "";
  const number = hasValue(type) ? type.number : type;
  if (number === undefined) return `±${type.storage.type.max}${suffix}`;
  const { type: integer, oneValue } = number.storage;
  return `${formatShortest(integer.min, oneValue)}${suffix} to ${formatShortest(integer.max, oneValue)}${suffix}`;
}

function describeStep({ storage: { oneValue } }: NumberClass): string {
  return /^10*$/.test(`${oneValue}`)
    ? formatRational(new Rational(1n, oneValue), `${oneValue}`.length - 1)
    : `1/${oneValue}`;
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "An" : "A"} ${noun}`;
}

export function describeEpoch(epoch: Rational): string {
  return epoch.denominator === 1n
    ? writeInstant(epoch.numerator, 0)
    : writeInstant(epoch.times(new Rational(1000n)).round(), 3);
}

export function describeReference({ of: { kind }, reference }: Level): string {
  return `${readableText(reference.over(kind.baseUnit.size).toRational())} ${kind.baseUnit.symbol}`;
}

function describeOrigin({ level, epoch }: PointClass): string {
  if (epoch !== undefined) return ` Its origin is ${describeEpoch(epoch)}, and it has no leap seconds.`;
  if (level === undefined) return "";
  return ` Its origin is a \`${level.of.name}\` of ${describeReference(level)}, and each factor of 10 adds ${level.perDecade} dB.`;
}

/** The paragraphs of a class's doc comment: its range, step, rounding and overflow. */
export function describeClass(type: ValueClass): string[] {
  if (type.category !== "point") return describeStorage(type);
  const [summary = "", ...rest] = describeStorage(type);
  const role = `It is a point, which counts from \`ORIGIN\`. Two points are a \`${type.difference.name}\` apart, and have no sum.`;
  return [`${summary} ${role}${describeOrigin(type)}`, ...rest];
}

export function describeTuple({ nature, component, fields }: TupleClass): string[] {
  const summary = {
    vector: `A vector of ${fields.length} values of \`${component.name}\`.`,
    rotation: `A rotation in 3D: a quaternion of the length 1, whose components are values of \`${component.name}\`.`,
    complex: `A complex value, whose real and imaginary parts are values of \`${component.name}\`.`,
  }[nature];
  if (isFloatBacked(component.storage)) return [summary];
  return [
    summary,
    "Each component of a result is rounded once. One that is out of range is treated as a scalar would be.",
  ];
}

export function describeEnum({ name, baseUnit }: Kind): string {
  return `The ${baseUnit.zero === undefined ? "units" : "scales"} of ${name}.`;
}

function describeStorage(type: ValueClass): string[] {
  const { storage } = type;
  if (isFloatBacked(storage)) {
    const unit = hasValue(type) ? type.oneUnit.plural : "";
    const noun = type.category === "number" ? "number" : type.kind.name;
    return [
      `${withArticle(noun)} in ${unit}, held in a ${storage.type.bits}-bit float.`,
      "Results are computed in 64-bit floats, follow IEEE 754 and never throw. The range and step are those of the float. " +
        "In comparisons, -0.0 is level with 0.0 and NaN is above everything, but `equals` tells the two zeros apart.",
    ];
  }
  const range = `from ${describeRange(type)}`;
  const rounding =
    `With integer operands the result is exact, and rounded once, ${roundingPhrases[storage.rounding]}. ` +
    `With a float${type.category === "number" ? "" : ", a unit or another kind"} it is rounded to the nearest step.`;
  return [describeFixed(type, range), `${rounding} ${describePolicy(storage, type.category !== "point")}`];
}

function describeFixed(type: ValueClass, range: string): string {
  if (type.category === "number") return `A fixed-point number ${range}, in steps of ${describeStep(type)}.`;
  const subject = withArticle(type.kind.name);
  if (type.category === "angle")
    return `${subject} ${range}, in steps of 1/${1n << BigInt(type.storage.type.bits)} of a turn.`;
  return `${subject} ${range}, in steps of ${type.number && describeStep(type.number)} ${type.oneUnit.symbol}.`;
}
