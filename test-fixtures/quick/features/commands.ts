import { type Answer, chainFrom, describeTerm, termOf } from "@fixity/conformance";

// Shorthands for calls that are not in the conformance package, and for their answers.

export function labelOf(operand) {
  return operand === null || operand instanceof RegExp || typeof operand === "function"
    ? `${operand}`
    : describeTerm(termOf(operand));
}

/** The classes of a module, as the starts of calls. */
export function apiOf({ packageName }) {
  return new Proxy({}, { get: (_, name: string) => chainFrom({ term: "class", packageName, name }) });
}

export const durationOf = (seconds) => ({ term: "duration", nanoseconds: BigInt(seconds) * 10n ** 9n });

const keywords = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** A failure becomes a text: `!unreadable: Cannot read …`. */
export function plainAnswerOf(answer: Answer) {
  if ("failure" in answer) return `!${answer.failure}: ${answer.message}`;
  return keywords.has(answer.value) ? keywords.get(answer.value) : answer.value;
}

export const isFailure = (answer) => typeof answer === "string" && answer.startsWith("!");
