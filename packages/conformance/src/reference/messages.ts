import { isClass, type Operation, type Scalar, type ValueType } from "@fixity/core";
import { itemAt, type TupleClass } from "@fixity/core/emit";
import { describeCallParts, describeRefusalParts, failsForNaN, failureWordsOf, isRefused } from "@fixity/core/internal";
import { complexText } from "./complex-notation.ts";
import { referenceOf } from "./notation.ts";

const durationUnits = [
  ["d", 86_400n],
  ["h", 3600n],
  ["m", 60n],
] as const;

/** `count / 10^places`, with its decimals in whole groups of three unless one or two will do. */
function withDecimals(count: bigint, places: number): string {
  const scale = 10n ** BigInt(places);
  const decimals = `${count % scale}`.padStart(places, "0").replace(/0+$/, "");
  const length = decimals.length < 3 ? decimals.length : 3 * Math.ceil(decimals.length / 3);
  return `${count / scale}${length === 0 ? "" : `.${decimals.padEnd(length, "0")}`}`;
}

/** As Kotlin writes a duration, which the other targets follow: `1h 30m`, `1.5ms`. */
function durationText(nanoseconds: Scalar): string {
  if (typeof nanoseconds === "number") return `${nanoseconds}`;
  if (nanoseconds === 0n) return "0s";
  let rest = nanoseconds < 0n ? -nanoseconds : nanoseconds;
  const parts: [count: bigint, text: string][] = [];
  for (const [symbol, seconds] of durationUnits) {
    const size = seconds * 10n ** 9n;
    if (parts.length > 0 || rest >= size) parts.push([rest / size, `${rest / size}${symbol}`]);
    rest %= size;
  }
  const places = parts.length > 0 ? 9 : Math.min(9, 3 * Math.floor((`${rest}`.length - 1) / 3));
  parts.push([rest, withDecimals(rest, places) + itemAt(["ns", "us", "ms", "s"], places / 3)]);
  const shown = parts.slice(0, parts.findLastIndex(([count]) => count !== 0n) + 1).map(([, text]) => text);
  return nanoseconds > 0n ? shown.join(" ") : shown.length > 1 ? `-(${shown.join(" ")})` : `-${shown[0]}`;
}

const knownTexts = new WeakMap<ValueType, Map<Scalar, string>>();

/** An operand as a message gives it. The same edge values come up again and again, so texts are kept. */
export function operandText(type: ValueType, raw: Scalar): string {
  if (type.category === "duration") return durationText(raw);
  if (type.category === "integer") return `${raw}`;
  const reference = referenceOf(isClass(type) ? type : undefined);
  // A map takes −0 for 0.
  if (raw === 0) return reference.exactText(raw);
  const texts = knownTexts.get(type) ?? new Map<Scalar, string>();
  const text = texts.get(raw) ?? reference.exactText(raw);
  knownTexts.set(type, texts.set(raw, text));
  return text;
}

/** A tuple as a message gives it. */
export const tupleText = ({ component, nature }: TupleClass, raws: readonly Scalar[]): string =>
  nature === "complex"
    ? complexText(referenceOf(component), raws)
    : `(${raws.map((raw) => operandText(component, raw)).join(", ")})`;

export function cannotHold(result: ValueType, computed: string, isForNaN: boolean): string {
  const { type, outOfRange, notANumber } = failureWordsOf(result);
  return `${type} cannot hold ${computed}: ${isForNaN ? notANumber : outOfRange}`;
}

/** The message of the exception that an operation throws for these operands. */
export function failureMessageOf(operation: Operation, operands: readonly Scalar[]): string {
  const { result, plan, precondition } = operation;
  const texts = operation.operands.map(({ type }, index) => operandText(type, itemAt(operands, index)));
  const computed = describeCallParts(operation, texts);
  if (precondition && isRefused(operation, operands))
    return describeRefusalParts(computed, precondition.reason).join("");
  return cannotHold(result, computed.join(""), failsForNaN(plan, operands));
}
