import type { Scalar, ScalarType } from "../numeric/scalar-types.ts";

const view = new DataView(new ArrayBuffer(8));

function bitsOf({ bits }: ScalarType, raw: Scalar): bigint {
  if (typeof raw === "bigint") return BigInt.asUintN(bits, raw);
  // An engine may give a NaN any of many bit patterns.
  if (Number.isNaN(raw)) return bits === 32 ? 0x7fc0_0000n : 0x7ff8_0000_0000_0000n;
  if (bits === 32) view.setFloat32(0, raw);
  else view.setFloat64(0, raw);
  return view.getBigUint64(0) >> BigInt(64 - bits);
}

/** What `writeTo` writes for these raw values, as two hex digits for each byte. */
export function hexOf(type: ScalarType, raws: readonly Scalar[]): string {
  const digitsOf = (raw: Scalar): string =>
    bitsOf(type, raw)
      .toString(16)
      .padStart(type.bits / 4, "0");
  return raws.flatMap((raw) => digitsOf(raw).match(/../g)?.reverse() ?? []).join("");
}
