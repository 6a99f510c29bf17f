export { type Answer, asDuration } from "./answers.ts";
export { type Call, type Chain, chainFrom, describeTerm, type Member, type Term, termOf } from "./calls/call.ts";
export type { CallCheck, CallVector } from "./calls/call-vectors.ts";
export { type Check, checksOf } from "./checks.ts";
export {
  assertConformance,
  type ConformanceReport,
  checkVectors,
  type Driver,
  describeMismatches,
  type Mismatch,
} from "./conformance.ts";
export { type Feature, features } from "./features.ts";
export { decodeAnswer, encodeTerm, encodeVector } from "./line-protocol.ts";
export { type ExpressionCase, expressionCases } from "./samples/expression-cases.ts";
export { type SampleModules, sampleModules } from "./samples/samples.ts";
export { type TupleCheck, tupleChecksOf } from "./tuple-checks.ts";
export {
  type FeatureOptions,
  type FeatureVector,
  isCall,
  isOnTuples,
  type TupleVector,
  type Vector,
  type VectorOptions,
  vectorsOf,
} from "./vectors.ts";
