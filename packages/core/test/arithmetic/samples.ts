import { exactly, half, isExact, neighbour, round, toDouble } from "../reference/exact.ts";
import { narrow } from "../reference/expectations.ts";

const withNegatives = (values) => values.flatMap((value) => [value, -value]);

const floatEdges = [
  Number.NaN,
  ...withNegatives([0, Infinity, 1, 0.5, 1.5, 2.5, 0.1, 1 / 3, 0.49999999999999994, 180, 360, Math.PI, 1e-9, 1e9]),
  ...withNegatives([2 ** 31, 2 ** 32, 2 ** 53, 2 ** 63, 2 ** 64, 2 ** -63, 2 ** -64, 2 ** 128, 1e-45, 3.4028234e38]),
  ...withNegatives([1e-280, 1e280, Number.MIN_VALUE, Number.MAX_VALUE]),
];

// Kotlin's Duration counts nanoseconds up to about 2⁶², and milliseconds from there on.
const durationEdges = [0n, ...withNegatives([Infinity, 1n, 10n ** 9n, 3600n * 10n ** 9n, 2n ** 61n + 1n, 10n ** 24n])];

const knownEdges = new WeakMap();

export function edgesOf(format) {
  if (!knownEdges.has(format)) knownEdges.set(format, [...new Set(findEdges(format))].concat(format.isFloat ? -0 : []));
  return knownEdges.get(format);
}

function findEdges(format) {
  if (format.isFloat) return floatEdges.map((value) => narrow(value, format));
  if (format.role === "duration") return durationEdges;
  const { min, max, bits, oneValue = 2n ** BigInt(bits - 2) } = format;
  const landmarks = [1n, oneValue, oneValue / 2n, 3n * oneValue, max / oneValue, max / 2n, max];
  return withNegatives([...landmarks, 2n ** 31n, 2n ** 32n, 2n ** 53n])
    .flatMap((value) => [value - 1n, value, value + 1n])
    .filter((value) => value >= min && value <= max);
}

/** The values on which the special cases turn. */
export function cornersOf(format) {
  if (format.isFloat) return [0, -0, 1, -1, Infinity, -Infinity, Number.NaN];
  if (format.role === "duration") return [0n, 1n, -1n, Infinity, -Infinity];
  return format.signed ? [0n, 1n, -1n, format.min, format.max] : [0n, 1n, format.max];
}

export function cornerOperands(formats) {
  return formats.reduce((rows, format) => rows.flatMap((row) => cornersOf(format).map((x) => [...row, x])), [[]]);
}

/** Spread evenly over orders of magnitude, so that small results are as common as large ones. */
export function randomValue(format, random) {
  const isNegative = (format.isFloat || format.signed) && random.below(2) === 0;
  if (!format.isFloat) {
    const width = format.role === "duration" ? 61 : format.bits - Number(format.signed);
    const magnitude = random.bits(random.below(4) === 0 ? width : 1 + random.below(width));
    return isNegative ? -magnitude : magnitude;
  }
  const reach = random.pick([4, 20, 70]);
  const magnitude =
    random.below(3) === 0
      ? random.below(100_000) / 10 ** random.below(7)
      : (1 + random.fraction()) * 2 ** (random.below(2 * reach) - reach);
  return narrow(isNegative ? -magnitude : magnitude, format);
}

export function mixedOperands(formats, random) {
  return formats.map((format) => (random.below(3) === 0 ? random.pick(edgesOf(format)) : randomValue(format, random)));
}

/** A raw value at or beside `x`, if the format has one. */
export function rawNear(x, format, random) {
  const offset = random.pick([0, 0, 1, -1]);
  if (format.isFloat) return neighbour(toDouble(x), offset, format.bits);
  const raw = round(x, "nearest") + BigInt(offset);
  return raw >= format.min && raw <= format.max ? raw : undefined;
}

/**
 * Operands whose exact result is at a tie or at an end of the range, where chance alone would hardly land.
 * It solves for one operand, on which the result depends linearly or inversely. A miss is still a fair sample.
 */
export function aimedOperands({ operands: formats, result, expect }, random) {
  const operands = formats.map((format) => randomValue(format, random));
  const index = random.below(formats.length);
  const x = operands[index];
  const steps = expect(operands).steps;
  if (!isExact(steps) || steps.n === 0n || Number(x) === 0) return operands;
  const doubled = expect(operands.with(index, x + x)).steps;
  if (!isExact(doubled) || doubled.equals(steps)) return operands;

  const whole = random.pick([result.min, result.max, 0n, randomValue(result, random), randomValue(result, random)]);
  const target = half.mul(random.pick([-1n, 0n, 1n, 1n])).add(whole);
  const isInverse = doubled.mul(2n).equals(steps);
  if (isInverse && target.n === 0n) return operands;
  const factor = isInverse ? steps.div(target) : target.sub(steps).div(doubled.sub(steps)).add(1n);
  return operands.with(index, rawNear(exactly(x).mul(factor), formats[index], random) ?? x);
}
