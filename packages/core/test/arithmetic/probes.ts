// Operands at which a function is hard to get right, and which the general sampler would hardly find.

import { fromDecimal, half, nearestRoot, neighbour, round, Series, toDecimal } from "../reference/exact.ts";
import { narrow } from "../reference/expectations.ts";
import { effort } from "../support/random.ts";
import { randomValue } from "./samples.ts";

export const repeated = (count, make) => Array.from({ length: count * effort }, make).flat();
const beside = (raw) => [raw - 1n, raw, raw + 1n];
const rawOf = (amount, { oneValue }) => round(fromDecimal(amount).mul(oneValue), "nearest");
const holds = ({ min, max }, raw) => min <= raw && raw <= max;
const eitherSign = (random) => random.pick([1n, -1n]);
const alone = (raws, format) => raws.filter((raw) => holds(format, raw)).map((raw) => [raw]);

/** At a distance of any order of magnitude from 1. */
const nearOne = ({ oneValue }, random) =>
  oneValue + eitherSign(random) * (1n + random.bits(random.below(oneValue.toString(2).length)));

/** The amounts at which a result starts to overflow, and to vanish. */
const limitsOf = ({ max, step }) => [half.add(max), half].map((steps) => toDecimal(steps.mul(step)));

export function expProbes(format, random) {
  const [highest, lowest] = limitsOf(format).map((amount) => rawOf(Series.ln(amount), format));
  const inside = repeated(6, () => lowest + (random.bits(80) % (highest - lowest + 1n)));
  const nearTop = repeated(4, () => highest - (random.bits(80) % (4n * format.oneValue)));
  return alone([...[0n, highest, lowest].flatMap(beside), ...inside, ...nearTop], format);
}

export function logarithmProbes(format, random, name) {
  const { oneValue, min, max, step } = format;
  const base = name === "ln" ? Series.exp(1) : new Series(2);
  const atEnds = [min, max]
    .map((end) => toDecimal(step.mul(end)))
    .filter((amount) => amount.abs().lt(64))
    .map((amount) => rawOf(base.pow(amount), format));
  const shifts = Array.from({ length: 64 }, (_, shift) => BigInt(shift));
  const powers = shifts.flatMap((shift) => [
    oneValue << shift,
    oneValue % (1n << shift) === 0n ? oneValue >> shift : [],
  ]);
  const raws = [
    ...[1n, oneValue, max, ...atEnds].flatMap(beside),
    ...(name === "log2" ? powers.flat() : []),
    ...repeated(4, () => [nearOne(format, random), random.bits(80) % (3n * oneValue), randomValue(format, random)]),
  ];
  return alone(raws, format);
}

export function powerProbes(format, random) {
  const { oneValue, max, step } = format;
  const longest = 2n ** 31n;
  const reaching = (base, amount) => {
    if (base <= 0n || base === oneValue) return [];
    const exponent = round(fromDecimal(Series.ln(amount).div(Series.ln(toDecimal(step.mul(base))))), "towardZero");
    return beside(exponent).map((each) => [eitherSign(random) * base, each]);
  };
  const [highest, lowest] = limitsOf(format);
  const rootOfHighest = (exponent) => rawOf(Series.pow(highest, new Series(1).div(`${exponent}`)), format);
  const cases = [
    ...[0n, oneValue, -oneValue].flatMap(beside).flatMap((base) => [-longest, longest - 1n].map((n) => [base, n])),
    ...repeated(3, () => {
      const exponent = eitherSign(random) * (1n + random.bits(random.pick([2, 8, 20, 31])));
      return [
        ...reaching(nearOne(format, random), random.pick([highest, highest, highest.div(3), lowest])),
        ...beside(rootOfHighest(exponent)).map((base) => [eitherSign(random) * base, exponent]),
        [randomValue(format, random), BigInt(random.below(9) - 4)],
        [random.bits(80) % max, random.pick([1n, -1n])],
      ];
    }),
  ];
  return cases.filter(([base, exponent]) => holds(format, base) && -longest <= exponent && exponent < longest);
}

/** Exponents that take a base, often one near 1, to the ends of the range, and whole ones for a negative base. */
export function fractionalPowerProbes(format, random) {
  const { oneValue, step } = format;
  const [highest, lowest] = limitsOf(format);
  const cases = repeated(2, () => {
    const base = random.pick([nearOne(format, random), randomValue(format, random)]);
    if (base <= 0n || base === oneValue) return [[base, oneValue / 2n]];
    const amount = random.pick([highest, highest.div(3), lowest]);
    const exponent = rawOf(Series.ln(amount).div(Series.ln(toDecimal(step.mul(base)))), format);
    return [
      [base, exponent],
      [base, exponent + eitherSign(random)],
      [-base, exponent - (exponent % oneValue)],
    ];
  });
  return cases.filter((raws) => raws.every((raw) => holds(format, raw)));
}

/** Squares on both sides of (n + ½)², which is n² + n + ¼. */
export function rootProbes(format, random) {
  const raws = repeated(6, () => {
    const root = random.bits(80) % nearestRoot(format.max * format.oneValue);
    return beside((root * root + root) / format.oneValue);
  });
  return alone([...raws, ...beside(format.oneValue), format.max], format);
}

/** The length of (k², k) is just below a tie, and that of (k² − 1, k) is just above one. */
export function hypotProbes(format, random) {
  const { max, bits } = format;
  const cases = repeated(4, () => {
    const k = random.bits(bits / 2 - random.below(2));
    return [
      [k * k, k],
      [k, k * k - 1n],
    ];
  });
  const atEnd = beside(nearestRoot(max)).map((side) => [max, side]);
  return [...cases, ...atEnd].filter((sides) => sides.every((side) => holds(format, side)));
}

/** Beside ±1, where the slope has no bound, and across the rest of the domain. */
export function arcProbes(format, random) {
  if (format.isFloat) {
    const sizes = [-2, -1, 0, 1].map((count) => neighbour(1, count, format.bits));
    sizes.push(0, 0.5, Math.SQRT1_2, ...repeated(4, () => [random.fraction(), 1 - random.fraction() ** 12]));
    return sizes.flatMap((size) => [size, -size]).map((x) => [narrow(x, format)]);
  }
  const { oneValue } = format;
  const inside = repeated(2, () => [nearOne(format, random), random.bits(80) % oneValue]);
  return alone(
    [0n, ...[oneValue, -oneValue].flatMap(beside), ...inside.map((raw) => eitherSign(random) * raw)],
    format,
  );
}

/** On the axes and diagonals, and between them with sides of like size. */
export function directionProbes(format, random) {
  const size = randomValue(format, random);
  const sides = [size, -size, size - size];
  const side = () => (format.isFloat ? narrow(random.fraction() - 0.5, format) : format.min + random.bits(format.bits));
  const points = [...sides.flatMap((y) => sides.map((x) => [y, x])), ...repeated(3, () => [[side(), side()]])];
  return points.filter((point) => format.isFloat || point.every((raw) => holds(format, raw)));
}
