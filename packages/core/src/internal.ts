// For Fixity's own packages. These names may change in any release.

export { conversions } from "./catalog/catalog.ts";
export { everydayUnits } from "./catalog/everyday.ts";
export {
  type Equation,
  factsOf,
  type KindFacts,
  type KindSummary,
  summaryOf,
  type UnitFacts,
} from "./catalog/kind-facts.ts";
export { type Ambiguity, ambiguities, meaningsOf } from "./catalog/meanings.ts";
export { namesOfPrefix, prefixes, symbolsOfPrefix } from "./catalog/prefixes.ts";
export { configJsonSchema } from "./config/json-schema/config-schema.ts";
export type { DescribedTarget } from "./config/json-schema/targets-schema.ts";
export { distinctDiagnostics } from "./diagnostics/diagnostic.ts";
export { nearestOf, quote, suggest } from "./diagnostics/wording.ts";
export { foldFileName } from "./emit/file-names.ts";
export { runNameCheck } from "./emit/run-emitter.ts";
export { type ArrayStep, evaluateStep, operandsOfStep } from "./model/array-steps.ts";
export { hexOf } from "./model/bytes.ts";
export { describeRange } from "./model/descriptions.ts";
export { dynamicUnitsOf } from "./model/dynamic-units.ts";
export { Generator } from "./model/generator.ts";
export {
  evaluateJoint,
  type JointOperation,
  type JointType,
  partsOf,
  splitByOperand,
  type TupleOutcome,
} from "./model/joint-operation.ts";
export {
  describeCallParts,
  describeRefusalParts,
  describeUncertainCallParts,
  failureWordsOf,
  reversedRangeReason,
} from "./model/messages.ts";
export type { MeasureClass } from "./model/model.ts";
export { notationOf } from "./model/notation.ts";
export { evaluateUncertain, inputsOf, isRefused } from "./model/outcomes.ts";
export { evaluateSum, hasSum, sumPlanOf } from "./model/sums.ts";
export { textPlanOf } from "./model/text-forms.ts";
export { tupleOperationsOf } from "./model/tuple-operations.ts";
export {
  type UncertainClass,
  type UncertainOperation,
  type UncertainQuantity,
  uncertainClassesOf,
  uncertainClassesWithOperations,
  uncertainDoubleName,
  uncertainOperationsOf,
} from "./model/uncertain-operations.ts";
export { extensionOf } from "./model/unit-operations.ts";
export { failsForNaN } from "./plan/evaluate.ts";
export { standardNormal } from "./plan/propagation.ts";
export type { ClassExplanation } from "./program/explanation.ts";
export type { Signature } from "./program/signatures.ts";
export { sampleValuesOf, uncertainCasesOf } from "./program/tests/feature-cases.ts";
export { edgeValues, type Random, randomValue, seededRandom } from "./program/tests/samples.ts";
export { tupleConstantOf } from "./program/tuple-declarations.ts";
export { isLifted } from "./program/uncertain-declarations.ts";
export { limits } from "./syntax/limits.ts";
