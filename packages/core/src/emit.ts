// For those who write an emitter. docs/writing-an-emitter.md explains each name.

export type { UnitProperty } from "./catalog/kind.ts";
export { camelCase, pascalCase } from "./catalog/names.ts";
export { errorAt, type Location } from "./diagnostics/diagnostic.ts";
export { checkClassNames, type NameRules } from "./emit/class-names.ts";
export {
  atom,
  atomPrecedence,
  type Code,
  type CodeSymbol,
  call,
  code,
  hanging,
  infix,
  joined,
  list,
  type Piece,
  reference,
  row,
  unary,
  unaryPrecedence,
  unbroken,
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
export { checkDeviceNames } from "./emit/file-names.ts";
export { type Printed, print } from "./emit/layout.ts";
export { block, docComment, either, guarded, indented, type Lines, paragraphs, spaced } from "./emit/lines.ts";
export { routinesIn } from "./emit/routines.ts";
export { linesOfDeclaration, type RuntimeDeclaration, RuntimeLibrary } from "./emit/runtime-library.ts";
export { groupDigits, usualSymbols } from "./emit/spelling.ts";
export type { Machine } from "./lower/machine.ts";
export { statementsOf } from "./lower/statements.ts";
export { isTuple } from "./model/joint-operation.ts";
export { symbolOfOperator } from "./model/messages.ts";
export { hasValue, type NamedType, type TupleClass } from "./model/model.ts";
export { classNamesOf, namedTypesOf } from "./model/type-names.ts";
export { shortestForFloat32 } from "./numeric/doubles.ts";
export { groupBy, itemAt } from "./numeric/lists.ts";
export { type FloatType, type IntegerType, type ScalarType, scalarTypes } from "./numeric/scalar-types.ts";
export type { Routine } from "./plan/plan.ts";
export { isFixedPoint, isFloatBacked } from "./plan/storage.ts";
export { bodyOfRoutine } from "./program/bodies.ts";
export { programOf, usesDurations } from "./program/build-program.ts";
export type { Data, DataRecord } from "./program/data.ts";
export type {
  Body,
  Callee,
  CompositeDeclaration,
  Declaration,
  DynamicDeclaration,
  EnumDeclaration,
  GeneratorDeclaration,
  Member,
  NotationTable,
  Program,
  Role,
  TupleDeclaration,
  ValueDeclaration,
} from "./program/program.ts";
export { type Operator, rawOf, type Statement, type Term } from "./program/terms.ts";
export { stepsPerAmountOf } from "./program/tests/cells.ts";
export type { ChangeTrial, ElementsTrial, Table, TestSuite } from "./program/tests/suite.ts";
export { testSuitesOf } from "./program/tests/suites.ts";
export {
  type ArrayType,
  arrayTypeOf,
  type ClassType,
  type CompositeType,
  isClassType,
  isValueClass,
  type Parameter,
  type PlainName,
  rawOwnerOf,
  type Type,
} from "./program/types.ts";
