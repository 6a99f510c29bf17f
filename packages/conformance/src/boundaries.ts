import { isClass, type Scalar, type ValueType } from "@fixity/core";
import { type Answer, isSameAnswer } from "./answers.ts";

/** A check, as far as a search for its boundaries needs it. */
export interface Probe {
  readonly operandTypes: readonly ValueType[];
  answerTo(operands: readonly Scalar[]): Answer;
}

const bits = new DataView(new ArrayBuffer(8));

/** Numbers the values of a type in order, so that floats can be bisected as integers are. */
function ordinalOf(value: Scalar, width: number): bigint {
  if (typeof value === "bigint") return value;
  if (width === 32) bits.setFloat32(0, Math.abs(value));
  else bits.setFloat64(0, Math.abs(value));
  const magnitude = width === 32 ? BigInt(bits.getUint32(0)) : bits.getBigUint64(0);
  return value < 0 ? -magnitude : magnitude;
}

function floatAt(ordinal: bigint, width: number): number {
  const magnitude = ordinal < 0n ? -ordinal : ordinal;
  if (width === 32) bits.setUint32(0, Number(magnitude));
  else bits.setBigUint64(0, magnitude);
  return (width === 32 ? bits.getFloat32(0) : bits.getFloat64(0)) * (ordinal < 0n ? -1 : 1);
}

/**
 * Moves one operand toward `goal`, to the two neighboring values between which the answer becomes that of `goal`.
 * This finds the ties of a rounding and the exact ends of a range, which chance would miss.
 */
export function operandsAtBoundary(check: Probe, start: readonly Scalar[], position: number, goal: Scalar): Scalar[][] {
  const type: ValueType | undefined = check.operandTypes[position];
  const origin = start[position];
  if (type === undefined || origin === undefined || type.category === "duration") return [];
  const scalar = isClass(type) ? type.storage.type : type;
  const operandsAt = (ordinal: bigint): Scalar[] =>
    start.with(position, scalar.category === "float" ? floatAt(ordinal, scalar.bits) : ordinal);

  let [near, far] = [ordinalOf(origin, scalar.bits), ordinalOf(goal, scalar.bits)];
  const atGoal = check.answerTo(operandsAt(far));
  const isPast = (ordinal: bigint): boolean => isSameAnswer(check.answerTo(operandsAt(ordinal)), atGoal);
  if (isPast(near)) return [];
  while (far - near > 1n || near - far > 1n) {
    const middle = (near + far) / 2n;
    if (isPast(middle)) far = middle;
    else near = middle;
  }
  return [operandsAt(near), operandsAt(far)];
}
