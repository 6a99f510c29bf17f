// Released names that this entry point no longer needs. They keep working, and Fixity imports none of them from here.

import * as fromCatalogCatalog from "./catalog/catalog.ts";
import type * as fromCatalogKind from "./catalog/kind.ts";
import * as fromCatalogKindFacts from "./catalog/kind-facts.ts";
import * as fromCatalogMeanings from "./catalog/meanings.ts";
import * as fromCatalogNames from "./catalog/names.ts";
import * as fromCatalogPrefixes from "./catalog/prefixes.ts";
import type * as fromCatalogRelation from "./catalog/relation.ts";
import type * as fromCatalogUnitIndex from "./catalog/unit-index.ts";
import * as fromConfigJsonSchemaConfigSchema from "./config/json-schema/config-schema.ts";
import type * as fromConfigJsonSchemaTargetsSchema from "./config/json-schema/targets-schema.ts";
import type * as fromConfigTargets from "./config/targets.ts";
import * as fromOldCode from "./deprecated/code.ts";
import * as fromOldLayout from "./deprecated/layout.ts";
import * as fromOldLongLines from "./deprecated/long-lines.ts";
import * as publicBuilders from "./deprecated/public-builders.ts";
import * as fromOldSnippets from "./deprecated/snippets.ts";
import * as fromOldSteps from "./deprecated/steps.ts";
import * as fromOldTestCases from "./deprecated/test-cases.ts";
import * as fromUncertainOperations from "./deprecated/uncertain-operations.ts";
import * as fromDiagnosticsDiagnostic from "./diagnostics/diagnostic.ts";
import * as fromDiagnosticsWording from "./diagnostics/wording.ts";
import * as fromEmitClassNames from "./emit/class-names.ts";
import * as fromEmitEmitter from "./emit/emitter.ts";
import * as fromEmitFileNames from "./emit/file-names.ts";
import * as fromEmitSpelling from "./emit/spelling.ts";
import * as fromModelConstants from "./model/constants.ts";
import * as fromModelDescriptions from "./model/descriptions.ts";
import * as fromModelDynamicUnits from "./model/dynamic-units.ts";
import * as fromModelModel from "./model/model.ts";
import * as fromModelNotation from "./model/notation.ts";
import * as fromModelSums from "./model/sums.ts";
import * as fromModelTextDescriptions from "./model/text-descriptions.ts";
import * as fromModelTextForms from "./model/text-forms.ts";
import * as fromModelTypeNames from "./model/type-names.ts";
import * as fromModelUncertainOperations from "./model/uncertain-operations.ts";
import * as fromModelUnitOperations from "./model/unit-operations.ts";
import * as fromNumericBounds from "./numeric/bounds.ts";
import type * as fromNumericIntegers from "./numeric/integers.ts";
import * as fromNumericLists from "./numeric/lists.ts";
import * as fromNumericScalarTypes from "./numeric/scalar-types.ts";
import * as fromPlanAnalysis from "./plan/analysis.ts";
import type * as fromPlanPlan from "./plan/plan.ts";
import * as fromPlanPropagation from "./plan/propagation.ts";
import type * as fromPlanStorage from "./plan/storage.ts";
import type * as fromPlanText from "./plan/text.ts";
import type * as fromProgramExplanation from "./program/explanation.ts";
import type * as fromProgramSignatures from "./program/signatures.ts";
import type * as fromCases from "./program/tests/cases.ts";
import * as fromFeatureCases from "./program/tests/feature-cases.ts";
import * as fromSamples from "./program/tests/samples.ts";
import * as fromSyntaxLimits from "./syntax/limits.ts";

/** @deprecated Import it from `@fixity/core/emit`. */
export type UnitProperty = fromCatalogKind.UnitProperty;
/** @deprecated Import it from `@fixity/core/emit`. */
export const camelCase: typeof fromCatalogNames.camelCase = fromCatalogNames.camelCase;
/** @deprecated Import it from `@fixity/core/emit`. */
export const pascalCase: typeof fromCatalogNames.pascalCase = fromCatalogNames.pascalCase;
/** @deprecated Import it from `@fixity/core/emit`. */
export const errorAt: typeof fromDiagnosticsDiagnostic.errorAt = fromDiagnosticsDiagnostic.errorAt;
/** @deprecated Import it from `@fixity/core/emit`. */
export type Location = fromDiagnosticsDiagnostic.Location;
/** @deprecated Import it from `@fixity/core/emit`. */
export const checkClassNames: typeof fromEmitClassNames.checkClassNames = fromEmitClassNames.checkClassNames;
/** @deprecated Import it from `@fixity/core/emit`. */
export type NameRules = fromEmitClassNames.NameRules;
/** @deprecated Import it from `@fixity/core/emit`. */
export type BuildRefusal = fromEmitEmitter.BuildRefusal;
/** @deprecated Import it from `@fixity/core/emit`. */
export type BuildSetup = fromEmitEmitter.BuildSetup;
/** @deprecated Import it from `@fixity/core/emit`. */
export type BuildTool<Options> = fromEmitEmitter.BuildTool<Options>;
/** @deprecated Import it from `@fixity/core/emit`. */
export const defineEmitter: typeof fromEmitEmitter.defineEmitter = fromEmitEmitter.defineEmitter;
/** @deprecated Import it from `@fixity/core/emit`. */
export type EmitContext<Options> = fromEmitEmitter.EmitContext<Options>;
/** @deprecated Import it from `@fixity/core/emit`. */
export type EmitResult = fromEmitEmitter.EmitResult;
/** @deprecated Import it from `@fixity/core/emit`. */
export type EmitSettings = fromEmitEmitter.EmitSettings;
/** @deprecated Import it from `@fixity/core/emit`. */
export const generatedMark: typeof fromEmitEmitter.generatedMark = fromEmitEmitter.generatedMark;
/** @deprecated Import it from `@fixity/core/emit`. */
export const groupBy: typeof fromNumericLists.groupBy = fromNumericLists.groupBy;
/** @deprecated Import it from `@fixity/core/emit`. */
export const groupDigits: typeof fromEmitSpelling.groupDigits = fromEmitSpelling.groupDigits;
/** @deprecated Import it from `@fixity/core/emit`. */
export const hasValue: typeof fromModelModel.hasValue = fromModelModel.hasValue;
/** @deprecated Import it from `@fixity/core/emit`. */
export type NamedType = fromModelModel.NamedType;
/** @deprecated Import it from `@fixity/core/emit`. */
export const namedTypesOf: typeof fromModelTypeNames.namedTypesOf = fromModelTypeNames.namedTypesOf;
/** @deprecated Import it from `@fixity/core/emit`. */
export type FloatType = fromNumericScalarTypes.FloatType;
/** @deprecated Import it from `@fixity/core/emit`. */
export type IntegerType = fromNumericScalarTypes.IntegerType;
/** @deprecated Import it from `@fixity/core/emit`. */
export type ScalarType = fromNumericScalarTypes.ScalarType;
/** @deprecated Import it from `@fixity/core/emit`. */
export const scalarTypes: typeof fromNumericScalarTypes.scalarTypes = fromNumericScalarTypes.scalarTypes;
/** @deprecated Import it from `@fixity/core/emit`. */
export type Routine = fromPlanPlan.Routine;

/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const atom: typeof fromOldCode.atom = fromOldCode.atom;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const atomPrecedence: typeof fromOldCode.atomPrecedence = fromOldCode.atomPrecedence;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type Code = fromOldCode.Code;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const call: typeof fromOldCode.call = fromOldCode.call;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const infix: typeof fromOldCode.infix = fromOldCode.infix;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const nodeSymbols: typeof fromOldCode.nodeSymbols = fromOldCode.nodeSymbols;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const operatorSymbols: typeof fromOldCode.operatorSymbols = fromOldCode.operatorSymbols;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const prefix: typeof fromOldCode.prefix = fromOldCode.prefix;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const prefixPrecedence: typeof fromOldCode.prefixPrecedence = fromOldCode.prefixPrecedence;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const within: typeof fromOldCode.within = fromOldCode.within;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const docComment: typeof fromOldLayout.docComment = fromOldLayout.docComment;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const finishText: typeof fromOldLayout.finishText = fromOldLayout.finishText;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const wrapLongLines: typeof fromOldLongLines.wrapLongLines = fromOldLongLines.wrapLongLines;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const identifiersIn: typeof fromOldSnippets.identifiersIn = fromOldSnippets.identifiersIn;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type Snippet = fromOldSnippets.Snippet;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const SnippetLibrary: typeof fromOldSnippets.SnippetLibrary = fromOldSnippets.SnippetLibrary;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type SnippetLibrary = fromOldSnippets.SnippetLibrary;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const asVariable: typeof fromOldSteps.asVariable = fromOldSteps.asVariable;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type Body = fromOldSteps.Body;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type Delivery<Value extends Code = Code> = fromOldSteps.Delivery<Value>;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const guarded: typeof fromOldSteps.guarded = fromOldSteps.guarded;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export const printSteps: typeof fromOldSteps.printSteps = fromOldSteps.printSteps;
/** @deprecated Use the code and the layout of `@fixity/core/emit`. */
export type StepPrinter = fromOldSteps.StepPrinter;

/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type DynamicCases = fromFeatureCases.DynamicCases;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const dynamicCasesOf: typeof fromFeatureCases.dynamicCasesOf = fromFeatureCases.dynamicCasesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type ParseCase = fromFeatureCases.ParseCase;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const parseCasesOf: typeof fromFeatureCases.parseCasesOf = fromFeatureCases.parseCasesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type UncertainCase = fromFeatureCases.UncertainCase;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const uncertainCasesOf: typeof fromFeatureCases.uncertainCasesOf = fromFeatureCases.uncertainCasesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const uncertainSamplesOf: typeof fromFeatureCases.uncertainSamplesOf = fromFeatureCases.uncertainSamplesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const edgeValues: typeof fromSamples.edgeValues = fromSamples.edgeValues;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type Random = fromSamples.Random;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const randomValue: typeof fromSamples.randomValue = fromSamples.randomValue;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const seededRandom: typeof fromSamples.seededRandom = fromSamples.seededRandom;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const sampleValuesOf: typeof fromFeatureCases.sampleValuesOf = fromFeatureCases.sampleValuesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const sumCasesOf: typeof fromFeatureCases.sumCasesOf = fromFeatureCases.sumCasesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type TestCase = fromCases.TestCase;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export type TextCase = fromFeatureCases.TextCase;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const testCasesOf: typeof fromOldTestCases.testCasesOf = fromOldTestCases.testCasesOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const testTitleOf: typeof fromOldTestCases.testTitleOf = fromOldTestCases.testTitleOf;
/** @deprecated Use `testSuitesOf`, from `@fixity/core/emit`. */
export const textCasesOf: typeof fromFeatureCases.textCasesOf = fromFeatureCases.textCasesOf;

/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export const estimateOf: typeof fromPlanAnalysis.estimateOf = fromPlanAnalysis.estimateOf;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export const factorsOf: typeof fromPlanAnalysis.factorsOf = fromPlanAnalysis.factorsOf;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export const factorsUnderRoot: typeof fromPlanAnalysis.factorsUnderRoot = fromPlanAnalysis.factorsUnderRoot;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type NativeIntegers = fromPlanAnalysis.NativeIntegers;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Comparison = fromPlanPlan.Comparison;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Condition = fromPlanPlan.Condition;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Expression = fromPlanPlan.Expression;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Failure = fromPlanPlan.Failure;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Fit = fromPlanPlan.Fit;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type FloatExpression = fromPlanPlan.FloatExpression;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type IntegerExpression = fromPlanPlan.IntegerExpression;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Result = fromPlanPlan.Result;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Step = fromPlanPlan.Step;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Variable = fromPlanPlan.Variable;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export const standardNormal: typeof fromPlanPropagation.standardNormal = fromPlanPropagation.standardNormal;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type FixedStorage = fromPlanStorage.FixedStorage;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type FloatStorage = fromPlanStorage.FloatStorage;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type NumberStorage = fromPlanStorage.NumberStorage;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type OverflowPolicy = fromPlanStorage.OverflowPolicy;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type Storage = fromPlanStorage.Storage;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export type UnitTextPlan = fromPlanText.UnitTextPlan;
/** @deprecated Use `statementsOf`, from `@fixity/core/emit`. */
export const integers: typeof publicBuilders = publicBuilders;

/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const zeroNameOf: typeof fromModelConstants.zeroNameOf = fromModelConstants.zeroNameOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const describeClass: typeof fromModelDescriptions.describeClass = fromModelDescriptions.describeClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const describeEnum: typeof fromModelDescriptions.describeEnum = fromModelDescriptions.describeEnum;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const describeRange: typeof fromModelDescriptions.describeRange = fromModelDescriptions.describeRange;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const describeSum: typeof fromModelDescriptions.describeSum = fromModelDescriptions.describeSum;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type DynamicKind = fromModelDynamicUnits.DynamicKind;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type DynamicUnits = fromModelDynamicUnits.DynamicUnits;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const dynamicUnitsOf: typeof fromModelDynamicUnits.dynamicUnitsOf = fromModelDynamicUnits.dynamicUnitsOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type AngleClass = fromModelModel.AngleClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type ClassRelation = fromModelModel.ClassRelation;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type DurationType = fromModelModel.DurationType;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const durationType: typeof fromModelModel.durationType = fromModelModel.durationType;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type MeasureClass = fromModelModel.MeasureClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type NumberClass = fromModelModel.NumberClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type Operand = fromModelModel.Operand;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type OperationForm = fromModelModel.OperationForm;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type PointClass = fromModelModel.PointClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type QuantityClass = fromModelModel.QuantityClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type RelatedClass = fromModelModel.RelatedClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type RelationParty = fromModelModel.RelationParty;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type Shortcut = fromModelModel.Shortcut;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type Notation = fromModelNotation.Notation;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type NotationUnit = fromModelNotation.NotationUnit;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const notationOf: typeof fromModelNotation.notationOf = fromModelNotation.notationOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type UnitSpelling = fromModelNotation.UnitSpelling;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const evaluateSum: typeof fromModelSums.evaluateSum = fromModelSums.evaluateSum;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const hasSum: typeof fromModelSums.hasSum = fromModelSums.hasSum;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const sumPlanOf: typeof fromModelSums.sumPlanOf = fromModelSums.sumPlanOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const describeUncertainClass: typeof fromModelTextDescriptions.describeUncertainClass =
  fromModelTextDescriptions.describeUncertainClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const textDescriptions: typeof fromModelTextDescriptions.textDescriptions =
  fromModelTextDescriptions.textDescriptions;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const textPlanOf: typeof fromModelTextForms.textPlanOf = fromModelTextForms.textPlanOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type UncertainClass = fromUncertainOperations.UncertainClass;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type UncertainOperand = fromModelUncertainOperations.UncertainOperand;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type UncertainOperation = fromUncertainOperations.UncertainOperation;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export type UncertainQuantity = fromUncertainOperations.UncertainQuantity;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const uncertainClassesOf: typeof fromUncertainOperations.uncertainClassesOf =
  fromUncertainOperations.uncertainClassesOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const uncertainClassesWithOperations: typeof fromUncertainOperations.uncertainClassesWithOperations =
  fromUncertainOperations.uncertainClassesWithOperations;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const uncertainDoubleName: typeof fromModelUncertainOperations.uncertainDoubleName =
  fromModelUncertainOperations.uncertainDoubleName;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const uncertainOperationsOf: typeof fromUncertainOperations.uncertainOperationsOf =
  fromUncertainOperations.uncertainOperationsOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const extensionOf: typeof fromModelUnitOperations.extensionOf = fromModelUnitOperations.extensionOf;
/** @deprecated Use `programOf`, from `@fixity/core/emit`. */
export const factoryOf: typeof fromModelUnitOperations.factoryOf = fromModelUnitOperations.factoryOf;

/** @deprecated It serves Fixity's own packages. */
export const conversions: typeof fromCatalogCatalog.conversions = fromCatalogCatalog.conversions;
/** @deprecated It serves Fixity's own packages. */
export type Equation = fromCatalogKindFacts.Equation;
/** @deprecated It serves Fixity's own packages. */
export const factsOf: typeof fromCatalogKindFacts.factsOf = fromCatalogKindFacts.factsOf;
/** @deprecated It serves Fixity's own packages. */
export type KindFacts = fromCatalogKindFacts.KindFacts;
/** @deprecated It serves Fixity's own packages. */
export type KindSummary = fromCatalogKindFacts.KindSummary;
/** @deprecated It serves Fixity's own packages. */
export const summaryOf: typeof fromCatalogKindFacts.summaryOf = fromCatalogKindFacts.summaryOf;
/** @deprecated It serves Fixity's own packages. */
export type UnitFacts = fromCatalogKindFacts.UnitFacts;
/** @deprecated It serves Fixity's own packages. */
export type Ambiguity = fromCatalogMeanings.Ambiguity;
/** @deprecated It serves Fixity's own packages. */
export const ambiguities: typeof fromCatalogMeanings.ambiguities = fromCatalogMeanings.ambiguities;
/** @deprecated It serves Fixity's own packages. */
export const meaningsOf: typeof fromCatalogMeanings.meaningsOf = fromCatalogMeanings.meaningsOf;
/** @deprecated It serves Fixity's own packages. */
export const namesOfPrefix: typeof fromCatalogPrefixes.namesOfPrefix = fromCatalogPrefixes.namesOfPrefix;
/** @deprecated It serves Fixity's own packages. */
export type Prefix = fromCatalogPrefixes.Prefix;
/** @deprecated It serves Fixity's own packages. */
export const prefixes: typeof fromCatalogPrefixes.prefixes = fromCatalogPrefixes.prefixes;
/** @deprecated It serves Fixity's own packages. */
export const symbolsOfPrefix: typeof fromCatalogPrefixes.symbolsOfPrefix = fromCatalogPrefixes.symbolsOfPrefix;
/** @deprecated It serves Fixity's own packages. */
export type Conversion = fromCatalogRelation.Conversion;
/** @deprecated It serves Fixity's own packages. */
export type Rearrangement<Party = string> = fromCatalogRelation.Rearrangement<Party>;
/** @deprecated It serves Fixity's own packages. */
export type IndexedUnit = fromCatalogUnitIndex.IndexedUnit;
/** @deprecated It serves Fixity's own packages. */
export const configJsonSchema: typeof fromConfigJsonSchemaConfigSchema.configJsonSchema =
  fromConfigJsonSchemaConfigSchema.configJsonSchema;
/** @deprecated It serves Fixity's own packages. */
export type DescribedTarget = fromConfigJsonSchemaTargetsSchema.DescribedTarget;
/** @deprecated It serves Fixity's own packages. */
export type TargetConfig = fromConfigTargets.TargetConfig;
/** @deprecated It serves Fixity's own packages. */
export const distinctDiagnostics: typeof fromDiagnosticsDiagnostic.distinctDiagnostics =
  fromDiagnosticsDiagnostic.distinctDiagnostics;
/** @deprecated It serves Fixity's own packages. */
export const nearestOf: typeof fromDiagnosticsWording.nearestOf = fromDiagnosticsWording.nearestOf;
/** @deprecated It serves Fixity's own packages. */
export const quote: typeof fromDiagnosticsWording.quote = fromDiagnosticsWording.quote;
/** @deprecated It serves Fixity's own packages. */
export const suggest: typeof fromDiagnosticsWording.suggest = fromDiagnosticsWording.suggest;
/** @deprecated It serves Fixity's own packages. */
export const foldFileName: typeof fromEmitFileNames.foldFileName = fromEmitFileNames.foldFileName;
/** @deprecated It serves Fixity's own packages. */
export type ClassExplanation = fromProgramExplanation.ClassExplanation;
/** @deprecated It serves Fixity's own packages. */
export type Signature = fromProgramSignatures.Signature;
/** @deprecated It serves Fixity's own packages. */
export type Signatures = fromProgramSignatures.Signatures;
/** @deprecated It serves Fixity's own packages. */
export type Bounds = fromNumericBounds.Bounds;
/** @deprecated It serves Fixity's own packages. */
export const fitsIn: typeof fromNumericBounds.fitsIn = fromNumericBounds.fitsIn;
/** @deprecated It serves Fixity's own packages. */
export type Rounding = fromNumericIntegers.Rounding;
/** @deprecated It serves Fixity's own packages. */
export const limits: typeof fromSyntaxLimits.limits = fromSyntaxLimits.limits;
