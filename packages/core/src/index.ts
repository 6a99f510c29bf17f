// For tools: load, look up, evaluate and run. docs/using-core.md explains each name.

export { findKind, kinds, relations } from "./catalog/catalog.ts";
export { type Dimension, describeDimension } from "./catalog/dimension.ts";
export { findUnit, type Kind } from "./catalog/kind.ts";
export type { Relation } from "./catalog/relation.ts";
export type { Unit } from "./catalog/unit.ts";
export * from "./deprecated.ts";
export {
  type Diagnostic,
  type DiagnosticCode,
  diagnosticCodes,
  hasErrors,
  type Span,
} from "./diagnostics/diagnostic.ts";
export type { Emitter, GeneratedFile } from "./emit/emitter.ts";
export { type RunOptions, type RunResult, runEmitter } from "./emit/run-emitter.ts";
export { type LoadOptions, type LoadResult, loadConfig, loadConfigObject } from "./load.ts";
export { constantsOf } from "./model/constants.ts";
export { type Constant, isClass, type Module, type Operation, type ValueClass, type ValueType } from "./model/model.ts";
export { operationsOf } from "./model/operations.ts";
export { evaluate } from "./model/outcomes.ts";
export { textOf } from "./model/text-forms.ts";
export { Factor } from "./numeric/factor.ts";
export { Rational } from "./numeric/rational.ts";
export type { Scalar } from "./numeric/scalar-types.ts";
export { evaluatePlan, type Outcome } from "./plan/evaluate.ts";
export type { Plan } from "./plan/plan.ts";
export { explainModule, type ModuleExplanation } from "./program/explanation.ts";
