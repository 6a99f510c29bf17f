import { Rational } from "./rational.ts";

const bits = new DataView(new ArrayBuffer(8));

/** A finite double as `significand × 2^exponent`. */
export function decompose(value: number): { significand: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const biasedExponent = (bits.getUint16(0) >> 4) & 0x7ff;
  const fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << 52n);
  return { significand: value < 0 ? -significand : significand, exponent: Math.max(biasedExponent, 1) - 1075 };
}

/** The fraction that a finite double is. */
export function exactValueOf(value: number): Rational {
  const { significand, exponent } = decompose(value);
  return new Rational(significand).times(new Rational(2n).pow(exponent));
}

/** The largest double below a positive one. */
export function predecessor(value: number): number {
  bits.setFloat64(0, value);
  bits.setBigUint64(0, bits.getBigUint64(0) - 1n);
  return bits.getFloat64(0);
}

export function doubleHolds(value: bigint): boolean {
  const nearest = Number(value);
  return Number.isFinite(nearest) && BigInt(nearest) === value;
}

/** The nearest integer to a finite double, ties away from zero. */
export function roundToInteger(value: number): bigint {
  return BigInt(value < 0 ? -Math.round(-value) : Math.round(value));
}

/** Exact on every engine, which `2 ** exponent` need not be. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The double with the fewest digits that narrows to this 32-bit float. */
export function shortestForFloat32(value: number): number {
  if (!Number.isFinite(value) || value === 0) return value;
  // Any decimal of six digits survives the trip, so a shorter one shows up as trailing zeros.
  for (let digits = 6; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value || digits === 9) return candidate;
  }
}
