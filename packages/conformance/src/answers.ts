import { evaluate, type Scalar, textOf } from "@fixity/core";
import { itemAt } from "@fixity/core/emit";
import { evaluateSum, isRefused } from "@fixity/core/internal";
import type { Check } from "./checks.ts";

/**
 * What generated code gave: a raw value (a `bigint` for every integer, a `number` for a float) or a text.
 * A duration is a `number` of nanoseconds.
 * A failure is `fixedPoint` for `FixedPointException`, `arithmetic` for the platform's own error, or any other message.
 * A call may also fail as `unreadable`, `argument`, `dimension` or `index`. `message` is the exception's own.
 */
export type Answer = { readonly value: Scalar | string } | { readonly failure: string; readonly message?: string };

/** Rounds nanoseconds as a duration does: to whole ones up to 146 years, and to whole milliseconds from there on. */
export function asDuration(nanoseconds: number): number {
  // Adding 0 turns −0, which no duration holds, into 0.
  const whole = Math.round(nanoseconds) + 0;
  if (Math.abs(whole) <= 4_611_686_018_426_999_999n) return whole;
  const milliseconds = Math.round(nanoseconds / 1e6);
  return Math.abs(milliseconds) < 2 ** 62 ? milliseconds * 1e6 : milliseconds * Number.POSITIVE_INFINITY;
}

export function expectedAnswer(check: Check, operands: readonly Scalar[]): Answer {
  switch (check.subject) {
    case "operation": {
      if (isRefused(check.operation, operands)) return { failure: "argument" };
      const outcome = evaluate(check.operation, operands);
      return "value" in outcome && check.operation.result.category === "duration"
        ? { value: asDuration(Number(outcome.value)) }
        : outcome;
    }
    case "sum":
      return evaluateSum(check.owner, operands);
    case "constant":
      return { value: check.constant.raw };
    case "text":
      return { value: textOf(check.owner, itemAt(operands, 0), check.unit, check.decimals) };
  }
}

/** Floats must match to the bit, except that all NaNs count as one value. A message counts only if one is expected. */
export function isSameAnswer(expected: Answer, actual: Answer): boolean {
  if ("value" in expected) return "value" in actual && Object.is(expected.value, actual.value);
  if ("value" in actual || expected.failure !== actual.failure) return false;
  return expected.message === undefined || expected.message === actual.message;
}

export function describeValue(value: Scalar | string): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "number" && Number.isInteger(value) && Math.abs(value) < 1e21
    ? `${Object.is(value, -0) ? "-" : ""}${value}.0`
    : `${value}`;
}

export function describeAnswer(answer: Answer): string {
  if ("value" in answer) return describeValue(answer.value);
  return `the failure ${answer.failure}${answer.message === undefined ? "" : ` (${answer.message})`}`;
}
