export const count = 20_000;

/** Never zero. Small values are uniform below `smallLimit`; in the whole range, every bit length is as likely. */
export function operandSource(operands, bits, smallLimit = bits === 64 ? 3_000_000_000n : 1_000_000n) {
  let state = 2026n;
  const next = () => {
    state = BigInt.asIntN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state;
  };
  const shift = () => BigInt(64 - bits) + (BigInt.asUintN(16, next() >> 40n) % BigInt(bits - 1));
  return () => (operands === "small" ? (next() >> 20n) % smallLimit : next() >> shift()) || 1n;
}

/** Pairs of raw values. With `resultOf`, only those for which it gives a result that fits. */
export function pairs(operands, bits, resultOf = () => 0n) {
  const draw = operandSource(operands, bits);
  const usable = [];
  while (usable.length < count) {
    const pair = [draw(), draw()];
    if (BigInt.asIntN(bits, resultOf(...pair)) === resultOf(...pair)) usable.push(pair);
  }
  return usable;
}
