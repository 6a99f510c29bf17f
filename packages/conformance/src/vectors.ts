import type { Module, Scalar } from "@fixity/core";
import { edgeValues, type Random, randomValue, seededRandom } from "@fixity/core/internal";
import { type Answer, expectedAnswer } from "./answers.ts";
import { operandsAtBoundary } from "./boundaries.ts";
import { type CallVector, callVectorsOf } from "./calls/call-vectors.ts";
import { type Check, checksOf } from "./checks.ts";
import { checkFeatures, defaultFeatures, type Feature } from "./features.ts";
import { cannotHold, failureMessageOf } from "./reference/messages.ts";
import { pick } from "./sampling.ts";

export interface Vector {
  readonly check: Check;
  /** Raw values. A duration is a `bigint` count of nanoseconds, or an infinite `number`. */
  readonly operands: readonly Scalar[];
  readonly expected: Answer;
}

export interface VectorOptions {
  readonly seed?: string;
  /** About how many vectors each check gets. The default is 200. */
  readonly casesPerCheck?: number;
}

export interface FeatureOptions extends VectorOptions {
  /** The parts of the API that the target has. Naming none gives `arithmetic` and `toString`. */
  readonly features: readonly Feature[];
}

/** Where features are named, a vector may also be a call. */
export type FeatureVector = Vector | CallVector;

export const isCall = (vector: FeatureVector): vector is CallVector => vector.check.subject === "call";

/** Every combination of edge values if there are at most `count`, and otherwise that many of them. */
function edgeCombinations(edges: readonly (readonly Scalar[])[], count: number, random: Random): Scalar[][] {
  if (edges.reduce((total, values) => total * values.length, 1) > count) {
    return Array.from({ length: count }, () => edges.map((values) => pick(values, random)));
  }
  return edges.reduce<Scalar[][]>(
    (rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

function operandsFor(check: Check, count: number, random: Random): Scalar[][] {
  const types = check.operandTypes;
  if (types.length === 0) return [[]];
  const edges = types.map(edgeValues);
  const draw = (edgeShare: number): Scalar[] =>
    types.map((type, position) =>
      random() < edgeShare ? pick(edges[position] ?? [], random) : randomValue(type, random),
    );
  const boundaries = Array.from({ length: check.subject === "text" ? 1 : Math.ceil(count / 25) }, (_, turn) => {
    const position = turn % types.length;
    return operandsAtBoundary(check, draw(0.2), position, draw(0.6)[position] ?? 0n);
  });
  return [
    ...edgeCombinations(edges, Math.ceil(count / 2), random),
    ...Array.from({ length: Math.ceil(count / 2) }, () => draw(0.15)),
    ...boundaries.flat(),
  ];
}

/** The message of the `FixedPointException` that a vector expects. */
function messageOf({ check, operands }: Vector): string {
  return check.subject === "operation"
    ? failureMessageOf(check.operation, operands)
    : cannotHold(check.owner, "the sum", false);
}

function withMessage(vector: Vector): Vector {
  const { expected } = vector;
  if ("value" in expected || expected.failure !== "fixedPoint") return vector;
  return { ...vector, expected: { ...expected, message: messageOf(vector) } };
}

function withoutMessage(vector: CallVector): CallVector {
  return "failure" in vector.expected ? { ...vector, expected: { failure: vector.expected.failure } } : vector;
}

/** Edge values, seeded random ones and the boundaries between answers, for the parts of a module's API that are named. */
export function vectorsOf(module: Module, options: FeatureOptions): FeatureVector[];
export function vectorsOf(module: Module, options?: VectorOptions): Vector[];
export function vectorsOf(module: Module, options: Partial<FeatureOptions> = {}): FeatureVector[] {
  const { seed = "fixity", casesPerCheck = 200 } = options;
  const features = options.features?.length ? options.features : defaultFeatures;
  checkFeatures(features);
  const vectors = checksOf(module)
    .filter(({ subject }) => features.includes(subject === "text" ? "toString" : "arithmetic"))
    .flatMap((check) =>
      operandsFor(check, casesPerCheck, seededRandom(`${seed} ${module.name} ${check.id}`)).map((operands) => ({
        check,
        operands,
        expected: expectedAnswer(check, operands),
      })),
    );
  const calls = callVectorsOf(module, features, seed, Math.ceil(casesPerCheck / 4));
  return features.includes("messages")
    ? [...vectors.map(withMessage), ...calls]
    : [...vectors, ...calls.map(withoutMessage)];
}
