// For Fixity's own packages. These names may change in any release.

export { conversions } from "./catalog/catalog.ts";
export { type ConstantFacts, factsOfConstant } from "./catalog/constant-facts.ts";
export { findConstant, physicalConstants } from "./catalog/constants.ts";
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
export { dynamicConstantsOf } from "./model/dynamic-constants.ts";
export { crossesOver, dynamicUnitsOf } from "./model/dynamic-units.ts";
export { Generator } from "./model/generator.ts";
export { calendarScaleOf, type InstantClass, isInstant } from "./model/instants.ts";
export {
  evaluateJoint,
  type JointOperation,
  type JointType,
  partsOf,
  splitByOperand,
  type TupleOutcome,
} from "./model/joint-operation.ts";
export { heldConstantsOf } from "./model/listed-constants.ts";
export {
  describeCallParts,
  describeRefusalParts,
  describeUncertainCallParts,
  failureWordsOf,
  reversedRangeReason,
} from "./model/messages.ts";
export type { MeasureClass } from "./model/model.ts";
export { notationOf } from "./model/notation.ts";
export { evaluateUncertain, evaluateUncertainty, inputsOf, isRefused } from "./model/outcomes.ts";
export { evaluateSum, hasSum, sumPlanOf } from "./model/sums.ts";
export { textPlanOf } from "./model/text-forms.ts";
export { tupleOperationsOf } from "./model/tuple-operations.ts";
export {
  type Lift,
  liftsOf,
  type UncertainMeasure,
  uncertainDoubleName,
  uncertainMeasuresOf,
  uncertaintyTypeOf,
} from "./model/uncertain-operations.ts";
export { extensionOf } from "./model/unit-operations.ts";
export { failsForNaN } from "./plan/evaluate.ts";
export { standardNormal } from "./plan/propagation.ts";
export type { ClassExplanation } from "./program/explanation.ts";
export type { Signature } from "./program/signatures.ts";
export { sampleValuesOf, uncertainCasesOf } from "./program/tests/feature-cases.ts";
export { edgeValues, type Random, randomValue, seededRandom } from "./program/tests/samples.ts";
export { tupleConstantOf } from "./program/tuple-declarations.ts";
export { isLifted } from "./program/uncertain-members.ts";
export { limits } from "./syntax/limits.ts";
