// The public API. docs/using-core.md explains it.

export { conversions, findKind, kinds, relations } from "./catalog/catalog.ts";
export { type Dimension, describeDimension } from "./catalog/dimension.ts";
export { findUnit, type Kind, type UnitProperty } from "./catalog/kind.ts";
export {
  type Equation,
  factsOf,
  type KindFacts,
  type KindSummary,
  summaryOf,
  type UnitFacts,
} from "./catalog/kind-facts.ts";
export { type Ambiguity, ambiguities, meaningsOf } from "./catalog/meanings.ts";
export { camelCase, pascalCase } from "./catalog/names.ts";
export type { Phrase } from "./catalog/phrases.ts";
export { namesOfPrefix, type Prefix, prefixes, symbolsOfPrefix } from "./catalog/prefixes.ts";
export type { Conversion, Rearrangement, Relation } from "./catalog/relation.ts";
export type { Unit } from "./catalog/unit.ts";
export type { IndexedUnit } from "./catalog/unit-index.ts";
export { configJsonSchema } from "./config/json-schema/config-schema.ts";
export type { DescribedTarget } from "./config/json-schema/targets-schema.ts";
export type { TargetConfig } from "./config/targets.ts";
export {
  type Diagnostic,
  type DiagnosticCode,
  diagnosticCodes,
  distinctDiagnostics,
  errorAt,
  hasErrors,
  type Location,
  type Span,
} from "./diagnostics/diagnostic.ts";
export { nearestOf, quote, suggest } from "./diagnostics/wording.ts";
export { checkClassNames, type NameRules } from "./emit/class-names.ts";
export {
  atom,
  atomPrecedence,
  type Code,
  call,
  infix,
  nodeSymbols,
  operatorSymbols,
  prefix,
  prefixPrecedence,
  within,
} from "./emit/code.ts";
export {
  type BuildRefusal,
  type BuildSetup,
  type BuildTool,
  defineEmitter,
  type EmitContext,
  type EmitResult,
  type EmitSettings,
  type Emitter,
  type FileLayout,
  type GeneratedFile,
  generatedMark,
} from "./emit/emitter.ts";
export {
  type DynamicCases,
  dynamicCasesOf,
  evaluateUncertain,
  inputsOf,
  type ParseCase,
  parseCasesOf,
  type UncertainCase,
  uncertainCasesOf,
  uncertainSamplesOf,
} from "./emit/feature-cases.ts";
export { checkDeviceNames, foldFileName } from "./emit/file-names.ts";
export { docComment, finishText, groupBy, groupDigits } from "./emit/layout.ts";
export { wrapLongLines } from "./emit/long-lines.ts";
export { type RunOptions, type RunResult, runEmitter, runNameCheck } from "./emit/run-emitter.ts";
export { edgeValues, type Random, randomValue, seededRandom } from "./emit/samples.ts";
export { identifiersIn, type Snippet, SnippetLibrary } from "./emit/snippets.ts";
export { asVariable, type Body, type Delivery, guarded, printSteps, type StepPrinter } from "./emit/steps.ts";
export {
  evaluate,
  passableCasesOf,
  sampleValuesOf,
  sumCasesOf,
  type TestCase,
  type TextCase,
  testCasesOf,
  testTitleOf,
  textCasesOf,
} from "./emit/test-cases.ts";
export { type LoadOptions, type LoadResult, loadConfig, loadConfigObject } from "./load.ts";
export { constantsOf, zeroNameOf } from "./model/constants.ts";
export { describeClass, describeEnum, describeRange, describeSum } from "./model/descriptions.ts";
export { type DynamicKind, type DynamicUnits, dynamicUnitsOf } from "./model/dynamic-units.ts";
export { type ClassExplanation, explainModule, type ModuleExplanation } from "./model/explanation.ts";
export { describeCall, describeUncertainCall, type FailureWords, failureWordsOf } from "./model/messages.ts";
export {
  type AngleClass,
  type ClassRelation,
  type Constant,
  type DurationType,
  durationType,
  hasValue,
  isClass,
  type MeasureClass,
  type Module,
  type NamedType,
  type NumberClass,
  type Operand,
  type Operation,
  type OperationForm,
  type PointClass,
  type QuantityClass,
  type RelatedClass,
  type RelationParty,
  type Shortcut,
  type ValueClass,
  type ValueType,
} from "./model/model.ts";
export { type Notation, type NotationUnit, notationOf, type UnitSpelling } from "./model/notation.ts";
export { operationsOf } from "./model/operations.ts";
export type { Signature, Signatures } from "./model/signatures.ts";
export { evaluateSum, hasSum, sumPlanOf } from "./model/sums.ts";
export { describeUncertainClass, textDescriptions } from "./model/text-descriptions.ts";
export { gapOf, textOf, textPlanOf } from "./model/text-forms.ts";
export { namedTypesOf } from "./model/type-names.ts";
export {
  type UncertainClass,
  type UncertainOperand,
  type UncertainOperation,
  type UncertainQuantity,
  uncertainClassesOf,
  uncertainClassesWithOperations,
  uncertainDoubleName,
  uncertainOperationsOf,
} from "./model/uncertain-operations.ts";
export { extensionOf, factoryOf } from "./model/unit-operations.ts";
export { type Bounds, fitsIn } from "./numeric/bounds.ts";
export { Factor } from "./numeric/factor.ts";
export type { Rounding } from "./numeric/integers.ts";
export { itemAt } from "./numeric/lists.ts";
export { Rational } from "./numeric/rational.ts";
export { type FloatType, type IntegerType, type Scalar, type ScalarType, scalarTypes } from "./numeric/scalar-types.ts";
export { estimateOf, factorsOf, factorsUnderRoot, type NativeIntegers } from "./plan/analysis.ts";
export { evaluatePlan, failsForNaN, type Outcome } from "./plan/evaluate.ts";
export type {
  Comparison,
  Condition,
  Expression,
  Failure,
  Fit,
  FloatExpression,
  IntegerExpression,
  Plan,
  Result,
  Routine,
  Step,
  Variable,
} from "./plan/plan.ts";
export { standardNormal } from "./plan/propagation.ts";
export * as integers from "./plan/public-builders.ts";
export type { FixedStorage, FloatStorage, NanPolicy, NumberStorage, OverflowPolicy, Storage } from "./plan/storage.ts";
export { zeroesNaN } from "./plan/storage.ts";
export type { UnitTextPlan } from "./plan/text.ts";
export { limits } from "./syntax/limits.ts";
