import { exactly } from "./exact.ts";

/**
 * Says what the operations with a `signature` give. In `plus|minus(number, number|integer)`, a bar parts alternatives,
 * and operands stand by their role. `expect` takes `{ name, owner, result, unit, operands }`, and then each operand.
 */
export function rule(signature, expect, when = () => true) {
  const [names, ...operands] = signature
    .split(/[(,)] ?/)
    .slice(0, -1)
    .map((part) => part.split("|"));
  const matches = (call, formats) =>
    names.includes(call.name) &&
    formats.length === operands.length &&
    formats.every(({ role }, index) => operands[index].includes(role)) &&
    when(call);
  return { matches, expect };
}

export const isFixed = ({ owner }) => !owner.isFloat;
export const isFloatBacked = (call) => !isFixed(call);
export const hasOffset = ({ unit }) => unit?.zero !== undefined;

/** A raw value with its format. `amount` is its exact value in SI, and is absent for a NaN or an infinity. */
export function operandOf(raw, format) {
  const isReal = typeof raw === "bigint" || Number.isFinite(raw);
  return { raw, format, amount: isReal ? exactly(raw).mul(format.step) : undefined };
}
