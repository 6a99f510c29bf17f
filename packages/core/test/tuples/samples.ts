// Operands for vectors and rotations, as a list of raw values for each. All are finite.

import { aimedOperands, cornersOf, edgesOf, randomValue, rawNear } from "../arithmetic/samples.ts";
import { exactly, round, toDouble } from "../reference/exact.ts";
import { narrow } from "../reference/expectations.ts";
import { partFormatsOf } from "../reference/formats.ts";
import { lengthOf } from "../reference/tuples/algebra.ts";

// Products of more extreme floats overflow or vanish, as they do for scalars.
const isModerate = (raw) => typeof raw === "bigint" || raw === 0 || (Math.abs(raw) > 1e-30 && Math.abs(raw) < 1e30);

const filled = (formats, rawFor) => formats.map((format) => partFormatsOf(format).map(rawFor));

/** The nearest raw value to an amount in SI. */
export function rawOf(amount, format) {
  const steps = exactly(amount).div(format.step);
  if (format.isFloat) return narrow(toDouble(steps), format);
  const raw = round(steps, "nearest");
  return raw < format.min ? format.min : raw > format.max ? format.max : raw;
}

export const atCorners = ({ operands }, random) =>
  filled(operands, (format) => random.pick(cornersOf(format).filter(isModerate)));

export const ofAnySize = ({ operands }, random) =>
  filled(operands, (format) =>
    random.below(4) === 0 ? random.pick(edgesOf(format).filter(isModerate)) : randomValue(format, random),
  );

/** As a simulation has them: components of like size, rotations of unit length, and any angle. */
export function usual({ operands }, random) {
  return operands.map((operand) => {
    const [format, ...others] = partFormatsOf(operand);
    if (format.role === "angle") return [format.min + random.bits(format.bits)];
    const parts = [format, ...others].map(() => 2 * random.fraction() - 1);
    const anySize = () => Math.abs(Number(randomValue(format, random))) * toDouble(format.step);
    const size = operand.role === "rotation" ? 1 / Math.hypot(...parts) : random.pick([1, 2, anySize()]);
    return parts.map((part) => rawOf(part * size, format));
  });
}

/** The last operand is at or beside the first, its opposite or its perpendicular, so that terms cancel. */
export function cancelling(reference, random) {
  const values = usual(reference, random);
  const [first, second] = values;
  if (first.length < 2 || first.length !== second?.length) return values;
  const [x, y, ...rest] = first;
  const aim = random.pick([first, first.map((raw) => -raw), [-y, x, ...rest.map((raw) => raw - raw)]]);
  const [format] = partFormatsOf(reference.operands[1]);
  const beside = aim.map((raw, axis) => rawNear(exactly(raw), format, random) ?? second[axis]);
  return beside.every(isModerate) ? values.with(1, beside) : values;
}

/** A vector, and a limit at or beside its length. */
export function atItsLength(reference, random) {
  const values = usual(reference, random);
  const limit = rawNear(lengthOf(values[0].map(exactly)), reference.operands[1], random);
  return limit !== undefined && isModerate(limit) ? [values[0], [limit]] : values;
}

/** One component of the result is at a tie or at an end of the range, if it is linear in the operands. */
export function aimed(reference, random) {
  const { operands, result, expect } = reference;
  if (result.isFloat) return cancelling(reference, random);
  const split = (raws) => {
    const rest = [...raws];
    return operands.map((format) => rest.splice(0, partFormatsOf(format).length));
  };
  const axis = random.below(12);
  const ofOnePart = (raws) => {
    const parts = expect(split(raws));
    return parts[axis % parts.length];
  };
  const raws = aimedOperands({ operands: operands.flatMap(partFormatsOf), result, expect: ofOnePart }, random);
  return raws.every(isModerate) ? split(raws) : ofAnySize(reference, random);
}
