import type { Module, Scalar } from "@fixity/core";
import { itemAt } from "@fixity/core/emit";
import { type Random, seededRandom } from "@fixity/core/internal";
import { type Answer, expectedAnswer } from "./answers.ts";
import { type CallVector, callVectorsOf } from "./calls/call-vectors.ts";
import { type Check, checksOf } from "./checks.ts";
import { checkFeatures, defaultFeatures, type Feature } from "./features.ts";
import { operandsFor, vastOperands } from "./operands.ts";
import { cannotHold, failureMessageOf } from "./reference/messages.ts";
import { expectedAnswers } from "./tuple-answers.ts";
import { type TupleCheck, tupleChecksOf } from "./tuple-checks.ts";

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

/** It asks for one part of the result: a component, or with `axis` 0, a scalar. A truth value is 1 or 0. */
export interface TupleVector {
  readonly check: TupleCheck;
  readonly operands: readonly Scalar[];
  readonly axis: number;
  readonly expected: Answer;
}

/** Where features are named, a vector may also be on tuples, or a call. */
export type FeatureVector = Vector | TupleVector | CallVector;

export const isOnTuples = (vector: FeatureVector): vector is TupleVector => "axis" in vector;

export const isCall = (vector: FeatureVector): vector is CallVector => vector.check.subject === "call";

/** The message of the exception that a vector expects. */
function messageOf({ check, operands }: Vector): string {
  return check.subject === "operation"
    ? failureMessageOf(check.operation, operands)
    : cannotHold(check.owner, "the sum", false);
}

function withMessage(vector: Vector): Vector {
  const { expected } = vector;
  if ("value" in expected || expected.failure === "arithmetic") return vector;
  return { ...vector, expected: { ...expected, message: messageOf(vector) } };
}

const bareAnswer = (answer: Answer): Answer => ("failure" in answer ? { failure: answer.failure } : answer);

function withoutMessage<Taken extends FeatureVector>(vector: Taken): Taken {
  return { ...vector, expected: bareAnswer(vector.expected) };
}

function vectorsOfCheck(check: Check, count: number, random: Random): Vector[] {
  const answerTo = (operands: readonly Scalar[]): Answer => expectedAnswer(check, operands);
  const all = operandsFor(
    { operandTypes: check.operandTypes, answerTo },
    count,
    random,
    check.subject === "text" ? 1 : undefined,
  );
  return all.map((operands) => ({ check, operands, expected: answerTo(operands) }));
}

function vectorsOfTupleCheck(check: TupleCheck, count: number, random: Random): TupleVector[] {
  const { operandTypes } = check;
  const answerTo = (operands: readonly Scalar[]): Answer => bareAnswer(itemAt(expectedAnswers(check, operands), 0));
  return operandsFor({ operandTypes, answerTo }, Math.ceil(count / 2), random)
    .concat(vastOperands(check, Math.ceil(count / 10), random))
    .flatMap((operands) =>
      expectedAnswers(check, operands).map((expected, axis) => ({ check, operands, axis, expected })),
    );
}

const isRefusal = ({ expected }: FeatureVector): boolean => "failure" in expected && expected.failure === "argument";

/** Edge values, seeded random ones and the boundaries between answers, for the parts of a module's API that are named. */
export function vectorsOf(module: Module, options: FeatureOptions): FeatureVector[];
export function vectorsOf(module: Module, options?: VectorOptions): Vector[];
export function vectorsOf(module: Module, options: Partial<FeatureOptions> = {}): FeatureVector[] {
  const { seed = "fixity", casesPerCheck = 200 } = options;
  const features = options.features?.length ? options.features : defaultFeatures;
  checkFeatures(features);
  const randomFor = ({ id }: Check | TupleCheck): Random => seededRandom(`${seed} ${module.name} ${id}`);
  const vectors = checksOf(module)
    .filter(({ subject }) => features.includes(subject === "text" ? "toString" : "arithmetic"))
    .flatMap((check) => vectorsOfCheck(check, casesPerCheck, randomFor(check)));
  const tupleChecks = features.includes("tuples") ? tupleChecksOf(module) : [];
  const others = [
    ...tupleChecks.flatMap((check) => vectorsOfTupleCheck(check, casesPerCheck, randomFor(check))),
    ...callVectorsOf(module, features, seed, Math.ceil(casesPerCheck / 4)),
  ];
  if (features.includes("messages")) return [...vectors.map(withMessage), ...others];
  // A target that prints only plans has no checks of arguments, such as that the ends of `clamp` are in order.
  return [...vectors.filter((vector) => !isRefusal(vector)), ...others.map(withoutMessage)];
}
