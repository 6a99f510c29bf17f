import { evaluateJoint, failsForNaN, isRefused, tupleOperationsOf } from "../../src/internal.ts";
import { describeFormat } from "../arithmetic/check.ts";
import { show } from "../reference/expectations.ts";
import { formatsOf, partFormatsOf } from "../reference/formats.ts";
import { tupleReferenceFor } from "../reference/tuples/reference.ts";
import { moduleOf } from "../support/modules.ts";
import { effort, randomFor } from "../support/random.ts";

/** Says whether a NaN is the cause, also where a scalar operation is what fails. */
export const withCause = ({ cause, ...outcome }) =>
  cause === undefined ? outcome : { ...outcome, isForNaN: failsForNaN(cause.operation.plan, cause.operands) };

export const outcomeOf = (operation, values) =>
  isRefused(operation, values.flat()) ? { failure: "refused" } : withCause(evaluateJoint(operation, values.flat()));

/** Every component must be right, and any one that may fail is a reason for the whole to. */
export const isAccepted = (outcome, parts) =>
  "failure" in outcome
    ? parts.some((part) => part.accepts(outcome))
    : outcome.value.length === parts.length &&
      parts.every((part, axis) => part.accepts({ value: outcome.value[axis] }));

const showAll = (raws) => `(${raws.map(show).join(", ")})`;

/** Describes the first of the cases in which `compute` differs from the reference. */
export function firstFault(id, reference, cases, compute) {
  for (const values of cases) {
    const [outcome, parts] = [compute(values), reference.expect(values)];
    if (isAccepted(outcome, parts)) continue;
    const formats = new Set([...reference.operands.flatMap(partFormatsOf), reference.result]);
    const context = [...formats].map(describeFormat).join("; ");
    const [given, wanted] = [
      outcome.failure ?? showAll(outcome.value),
      parts.map((part) => part.describe()).join(", "),
    ];
    return [`${id} of ${values.map(showAll).join(", ")} gives ${given}, not (${wanted}) [${context}]`];
  }
  return [];
}

/** `count` cases from each of the samplers. */
export const drawn = (count, samplers) => (reference, random) =>
  samplers.flatMap((sampler) => Array.from({ length: Math.ceil(count * effort) }, () => sampler(reference, random)));

const loaded = new WeakMap();

export function load(config) {
  if (!loaded.has(config)) loaded.set(config, { formats: formatsOf(config), ...tupleOperationsOf(moduleOf(config)) });
  return loaded.get(config);
}

export const randomForCall = (id, { result }) => randomFor(id + describeFormat(result));

/** Holds the operations of a config to the reference, and describes the first fault of each. */
export function tupleFaultsIn(config, casesOf, isWanted) {
  const { formats, operations } = load(config);
  const wanted = operations.filter(isWanted);
  if (wanted.length === 0) throw new Error("There is no operation to check");
  return wanted.flatMap((operation) => {
    const reference = tupleReferenceFor(operation, formats);
    const cases = casesOf(reference, randomForCall(operation.id, reference));
    return firstFault(operation.id, reference, cases, (values) => outcomeOf(operation, values));
  });
}

/** A function that gives the raw values of an operation's result, or the name of its failure. */
export function callerOf(config, id) {
  const operation = load(config).operations.find((each) => each.id === id);
  if (operation === undefined) throw new Error(`There is no operation ${id}`);
  return (...values) => {
    const outcome = outcomeOf(operation, values);
    return outcome.failure ?? outcome.value;
  };
}
