import { symbolOfOperator } from "../../model/messages.ts";
import { isClass, numberClassOf, type ValueClass, type ValueType } from "../../model/model.ts";
import { includes } from "../../numeric/bounds.ts";
import { shortestForFloat32 } from "../../numeric/doubles.ts";
import { type Scalar, scalarTypes } from "../../numeric/scalar-types.ts";
import type { Outcome } from "../../plan/evaluate.ts";
import type { Failure } from "../../plan/plan.ts";
import type { Callee } from "../program.ts";

// How values stand in a table. Each target's runner reads them back.

const nanosecondsPerSecond = 1_000_000_000n;

export const failureCells: Readonly<Record<Failure | "dimension", string>> = {
  fixedPoint: "throws",
  arithmetic: "zeroDivisor",
  dimension: "mismatch",
};

/** The raw value of the amount 1, as a fraction. An angle's amounts are degrees. */
function scaleOf(type: ValueClass): [steps: bigint, amount: bigint] {
  const number = numberClassOf(type);
  return number === undefined ? [1n << BigInt(type.storage.type.bits), 360n] : [number.storage.oneValue, 1n];
}

/** What a runner multiplies an amount of a fixed-point class by, before it rounds to get the raw value. */
export function stepsPerAmountOf(type: ValueClass): number {
  const [steps, amount] = scaleOf(type);
  return Number(steps) / Number(amount);
}

/** The raw value that is exactly this amount, if the type has one. The amount of a duration is in seconds. */
export function rawOfAmount(type: ValueType, amount: number): Scalar | undefined {
  const thousandths = BigInt(amount * 1000);
  if (type.category === "duration") return (thousandths * nanosecondsPerSecond) / 1000n;
  const scalar = isClass(type) ? type.storage.type : type;
  if (scalar.category === "float") return amount;
  const [steps, per] = isClass(type) ? scaleOf(type) : [1n, 1n];
  const raw = (thousandths * steps) / (1000n * per);
  return raw * 1000n * per === thousandths * steps && includes(scalar, raw) ? raw : undefined;
}

const floatCell = (value: number): string => (Object.is(value, -0) ? "-0" : `${value}`.replace("e+", "e"));

/** An amount if that is exact in three decimals, and else the raw value after a `#`. */
export function exactCell(type: ValueClass, raw: Scalar): string {
  if (typeof raw === "number") return floatCell(type.storage.type.bits === 32 ? shortestForFloat32(raw) : raw);
  const [steps, per] = scaleOf(type);
  const scaled = raw * 1000n * per;
  if (scaled % steps !== 0n || !includes(scalarTypes.int64, raw)) return `#${raw}`;
  const amount = Number(scaled / steps) / 1000;
  return BigInt(Math.round(amount * stepsPerAmountOf(type))) === raw ? `${amount}` : `#${raw}`;
}

function durationCell(nanoseconds: Scalar): string {
  if (typeof nanoseconds === "bigint") {
    return nanoseconds % nanosecondsPerSecond === 0n ? `${nanoseconds / nanosecondsPerSecond}s` : `${nanoseconds}ns`;
  }
  if (Number.isSafeInteger(nanoseconds)) return durationCell(BigInt(nanoseconds));
  // With an exponent, it is read as the double that it is, and not as the integer that its digits spell.
  return `${Number.isInteger(nanoseconds) ? nanoseconds.toExponential().replace("e+", "e") : floatCell(nanoseconds)}ns`;
}

export function cellOf(type: ValueType, raw: Scalar): string {
  if (type.category === "duration") return durationCell(raw);
  if (!isClass(type)) return typeof raw === "number" ? floatCell(raw) : `${raw}`;
  const scalar = type.storage.type;
  if (raw === scalar.max) return "MAX";
  const isLowest = scalar.category === "float" ? raw === -scalar.max : scalar.signed && raw === scalar.min;
  return isLowest ? "MIN" : exactCell(type, raw);
}

export function outcomeCell(type: ValueType, outcome: Outcome): string {
  return "value" in outcome ? cellOf(type, outcome.value) : failureCells[outcome.failure];
}

/** What could end the cell, or the text that holds the table in any language, is written as its code. */
export function textCell(text: string): string {
  return `"${text.replace(/["$&\\`\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

/** What stands between two operands. */
export function separatorOf({ role, name }: Pick<Callee, "role" | "name">): string {
  return role === "operator" && name !== "compareTo" ? ` ${symbolOfOperator(name)} ` : ", ";
}

export function rowOf(operands: readonly string[], result: string, separator = ", "): string {
  return operands.length === 0 ? result : `${operands.join(separator)} = ${result}`;
}
