import { evaluate, operationsOf } from "../../src/index.ts";
import { failsForNaN, isRefused } from "../../src/internal.ts";
import { show } from "../reference/expectations.ts";
import { formatsOf } from "../reference/formats.ts";
import { referenceFor } from "../reference/reference.ts";
import { moduleOf } from "../support/modules.ts";
import { effort, randomFor } from "../support/random.ts";
import { aimedOperands, cornerOperands, mixedOperands } from "./samples.ts";

const showOutcome = (outcome) => ("failure" in outcome ? outcome.failure : show(outcome.value));

function viaShortcut({ name, shortcut: { via, operation } }, operands) {
  if (via !== "swapping") return evaluate(operation, operands);
  const outcome = evaluate(operation, operands.toReversed());
  return name === "compareTo" && "value" in outcome ? { value: -outcome.value } : outcome;
}

/** The first case in which an operation differs from the reference, or from its own shortcut. */
function firstFault(operation, reference, cases) {
  const hasShortcut = operation.shortcut !== undefined;
  for (const operands of cases) {
    const wasRefused = isRefused(operation, operands);
    const outcome = wasRefused ? { failure: "refused" } : evaluate(operation, operands);
    const expected = reference.expect(operands);
    const fault = (rest) =>
      `${operation.id} of ${operands.map(show).join(", ")} gives ${showOutcome(outcome)}, ${rest}`;
    const isForNaN = "failure" in outcome && !wasRefused && failsForNaN(operation.plan, operands);
    if (!expected.accepts({ ...outcome, isForNaN })) {
      return fault(`${isForNaN ? "for a NaN, " : ""}not ${expected.describe()}`);
    }
    if (!hasShortcut || wasRefused) continue;
    const other = showOutcome(viaShortcut(operation, operands));
    if (other !== showOutcome(outcome)) return fault(`but ${operation.shortcut.operation.id} gives ${other}`);
  }
  return undefined;
}

export function describeFormat({ name, isFloat, signed, bits, step, policy, rounding }) {
  const storage = isFloat ? `float${bits}` : `${signed ? "int" : "uint"}${bits}, ${policy}, ${rounding}`;
  return `${name}: ${storage}, step ${step.d < 10n ** 30n ? step.toFraction() : step.valueOf()}`;
}

/** `count` cases of each sort. An operation that has a shortcut gets fewer, since the one it leads to has its own. */
export const sampled = (count) => (reference, random, operation) => {
  const length = Math.ceil(operation.shortcut === undefined ? count * effort : (count * effort) / 3);
  return [
    ...random.shuffle(cornerOperands(reference.operands)).slice(0, length),
    ...Array.from({ length }, () => mixedOperands(reference.operands, random)),
    ...Array.from({ length }, () => aimedOperands(reference, random)),
  ];
};

/** Every combination of corners, and then as `sampled`. */
export const cornersAndSampled =
  (count) =>
  (reference, ...rest) => [...cornerOperands(reference.operands), ...sampled(count)(reference, ...rest)];

/** Holds the operations of a config to the reference, and describes the first fault of each. */
export function faultsIn(config, casesOf, isWanted = () => true) {
  const formats = formatsOf(config);
  const operations = moduleOf(config).classes.flatMap(operationsOf).filter(isWanted);
  if (operations.length === 0) throw new Error("There is no operation to check");
  return operations.flatMap((operation) => {
    const reference = referenceFor(operation, formats);
    const classes = new Set([...reference.operands, reference.result].filter(({ kind, policy }) => kind ?? policy));
    const context = [...classes].map(describeFormat).join("; ");
    const fault = firstFault(operation, reference, casesOf(reference, randomFor(operation.id + context), operation));
    return fault === undefined ? [] : `${fault} [${context}]`;
  });
}
