import type { Module } from "@fixity/core";
import { type Answer, describeAnswer, describeValue, isSameAnswer } from "./answers.ts";
import { describeTerm } from "./calls/call.ts";
import {
  type FeatureOptions,
  type FeatureVector,
  isCall,
  isOnTuples,
  type Vector,
  type VectorOptions,
  vectorsOf,
} from "./vectors.ts";

/** Runs vectors through an emitter's generated code, and answers each, in order. */
export type Driver<Taken extends FeatureVector = Vector> = (
  vectors: readonly Taken[],
) => readonly Answer[] | Promise<readonly Answer[]>;

export interface Mismatch<Taken extends FeatureVector = Vector> {
  readonly vector: Taken;
  readonly actual: Answer;
  /** Names the class, the operation, the operands and both answers. */
  readonly message: string;
}

export interface ConformanceReport<Taken extends FeatureVector = Vector> {
  readonly cases: number;
  readonly mismatches: readonly Mismatch<Taken>[];
}

function describeVector(vector: FeatureVector): string {
  if (isCall(vector)) return describeTerm(vector.call);
  const axis = isOnTuples(vector) ? `, on axis ${vector.axis},` : "";
  return `${vector.check.id}${axis} with raw operands (${vector.operands.map(describeValue).join(", ")})`;
}

export async function checkVectors<Taken extends FeatureVector = Vector>(
  vectors: readonly Taken[],
  driver: Driver<NoInfer<Taken>>,
): Promise<ConformanceReport<Taken>> {
  const answers = await driver(vectors);
  if (answers.length !== vectors.length)
    throw new Error(`The driver gave ${answers.length} answers to ${vectors.length} vectors`);
  const mismatches = vectors.flatMap((vector, index): Mismatch<Taken>[] => {
    const actual = answers[index] ?? { failure: "no answer" };
    if (isSameAnswer(vector.expected, actual)) return [];
    const message = `${describeVector(vector)}: expected ${describeAnswer(vector.expected)}, but got ${describeAnswer(actual)}`;
    return [{ vector, actual, message }];
  });
  return { cases: vectors.length, mismatches };
}

const mostListed = 20;

/** The first mismatch of each check, or an empty text if there is none. */
export function describeMismatches({ cases, mismatches }: ConformanceReport<FeatureVector>): string {
  if (mismatches.length === 0) return "";
  const firstByCheck = new Map(mismatches.toReversed().map(({ vector, message }) => [vector.check, message]));
  const lines = [...firstByCheck.values()].reverse().slice(0, mostListed);
  return [
    `${mismatches.length} of ${cases} cases differ, in ${firstByCheck.size} ${firstByCheck.size === 1 ? "check" : "checks"}:`,
    ...lines,
  ].join("\n");
}

/** Holds generated code to a module's vectors. Gives the number of cases, or throws with the mismatches. */
export function assertConformance(
  module: Module,
  driver: Driver<FeatureVector>,
  options: FeatureOptions,
): Promise<number>;
export function assertConformance(module: Module, driver: Driver, options?: VectorOptions): Promise<number>;
export async function assertConformance(module: Module, driver: Driver, options?: VectorOptions): Promise<number> {
  const vectors = vectorsOf(module, options);
  if (vectors.length === 0 && options !== undefined && "features" in options) {
    throw new Error(`${module.name} has nothing to check for the features ${options.features}`);
  }
  const report = await checkVectors(vectors, driver);
  if (report.mismatches.length > 0) throw new Error(`${module.name}: ${describeMismatches(report)}`);
  return report.cases;
}
