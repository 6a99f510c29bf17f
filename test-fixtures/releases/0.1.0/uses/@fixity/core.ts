import {
	Factor,
	Rational,
	SnippetLibrary,
	ambiguities,
	asVariable,
	atom,
	atomPrecedence,
	call,
	camelCase,
	checkClassNames,
	configJsonSchema,
	constantsOf,
	conversions,
	defineEmitter,
	describeClass,
	describeDimension,
	describeEnum,
	describeRange,
	describeSum,
	describeUncertainClass,
	diagnosticCodes,
	distinctDiagnostics,
	docComment,
	durationType,
	dynamicCasesOf,
	dynamicUnitsOf,
	edgeValues,
	errorAt,
	estimateOf,
	evaluate,
	evaluatePlan,
	evaluateSum,
	explainModule,
	extensionOf,
	factorsOf,
	factorsUnderRoot,
	factoryOf,
	factsOf,
	findKind,
	findUnit,
	finishText,
	fitsIn,
	foldFileName,
	generatedMark,
	groupBy,
	groupDigits,
	guarded,
	hasErrors,
	hasSum,
	hasValue,
	identifiersIn,
	infix,
	integers,
	isClass,
	kinds,
	limits,
	loadConfig,
	loadConfigObject,
	meaningsOf,
	namedTypesOf,
	namesOfPrefix,
	nearestOf,
	nodeSymbols,
	notationOf,
	operationsOf,
	operatorSymbols,
	parseCasesOf,
	pascalCase,
	prefix,
	prefixPrecedence,
	prefixes,
	printSteps,
	quote,
	randomValue,
	relations,
	runEmitter,
	sampleValuesOf,
	scalarTypes,
	seededRandom,
	standardNormal,
	suggest,
	sumCasesOf,
	sumPlanOf,
	summaryOf,
	symbolsOfPrefix,
	testCasesOf,
	testTitleOf,
	textCasesOf,
	textDescriptions,
	textOf,
	textPlanOf,
	type Ambiguity,
	type AngleClass,
	type Body,
	type Bounds,
	type BuildRefusal,
	type BuildSetup,
	type BuildTool,
	type ClassExplanation,
	type ClassRelation,
	type Code,
	type Comparison,
	type Condition,
	type Constant,
	type Conversion,
	type Delivery,
	type DescribedTarget,
	type Diagnostic,
	type DiagnosticCode,
	type Dimension,
	type DurationType,
	type DynamicCases,
	type DynamicKind,
	type DynamicUnits,
	type EmitContext,
	type EmitResult,
	type EmitSettings,
	type Emitter,
	type Equation,
	type Expression,
	type Failure,
	type Fit,
	type FixedStorage,
	type FloatExpression,
	type FloatStorage,
	type FloatType,
	type GeneratedFile,
	type IndexedUnit,
	type IntegerExpression,
	type IntegerType,
	type Kind,
	type KindFacts,
	type KindSummary,
	type LoadOptions,
	type LoadResult,
	type Location,
	type MeasureClass,
	type Module,
	type ModuleExplanation,
	type NameRules,
	type NamedType,
	type NativeIntegers,
	type Notation,
	type NotationUnit,
	type NumberClass,
	type NumberStorage,
	type Operand,
	type Operation,
	type OperationForm,
	type Outcome,
	type OverflowPolicy,
	type ParseCase,
	type Plan,
	type PointClass,
	type Prefix,
	type QuantityClass,
	type Random,
	type Rearrangement,
	type RelatedClass,
	type Relation,
	type RelationParty,
	type Result,
	type Rounding,
	type Routine,
	type RunOptions,
	type RunResult,
	type Scalar,
	type ScalarType,
	type Shortcut,
	type Signature,
	type Signatures,
	type Snippet,
	type Span,
	type Step,
	type StepPrinter,
	type Storage,
	type TargetConfig,
	type TestCase,
	type TextCase,
	type UncertainCase,
	type UncertainClass,
	type UncertainOperand,
	type UncertainOperation,
	type UncertainQuantity,
	type Unit,
	type UnitFacts,
	type UnitProperty,
	type UnitSpelling,
	type UnitTextPlan,
	type ValueClass,
	type ValueType,
	type Variable,
	uncertainCasesOf,
	uncertainClassesOf,
	uncertainClassesWithOperations,
	uncertainDoubleName,
	uncertainOperationsOf,
	uncertainSamplesOf,
	within,
	wrapLongLines,
	zeroNameOf,
} from "@fixity/core";

/** Compiled, but never called. */
export function uses(a: <T>() => T) {
	((it = a<ClassExplanation>().category) => a<"angle" | "dynamic" | "number" | "point" | "quantity" | "uncertain">() satisfies typeof it);
	((it = a<ClassRelation>().operation) => a<"convert" | "div" | "sqrt" | "times">() satisfies typeof it);
	((it = a<Diagnostic>().severity) => a<"error" | "warning">() satisfies typeof it);
	((it = a<FloatType>().bits) => a<32 | 64>() satisfies typeof it);
	((it = a<FloatType>().name) => a<"float32" | "float64">() satisfies typeof it);
	((it = a<IntegerType>().bits) => a<16 | 32 | 64 | 8>() satisfies typeof it);
	((it = a<IntegerType>().name) => a<"int16" | "int32" | "int64" | "int8" | "uint16" | "uint32" | "uint64" | "uint8">() satisfies typeof it);
	((it = a<Prefix>().radix) => a<10 | 2>() satisfies typeof it);
	((it = a<Relation>().dropsRadians) => a<true | undefined>() satisfies typeof it);
	((it = a<Shortcut>().via) => a<"swapping" | "value" | "widening">() satisfies typeof it);
	((it = a<Unit>().prefixes) => a<"binary" | "si" | undefined>() satisfies typeof it);
	((it = a<UnitFacts>().prefixes) => a<"binary" | "si" | undefined>() satisfies typeof it);
	<Item, Key>() => groupBy(a<Iterable<Item>>(), a<{ (p0: Item): Key }>()) satisfies Map<Key, Array<Item>>;
	<Options>() => a<BuildTool<Options>>().setUp(a<Module>(), a<EmitContext<Options>>()) satisfies BuildRefusal | BuildSetup;
	<Options>() => a<EmitContext<Options>>() satisfies EmitSettings;
	<Options>() => a<EmitContext<Options>>().options satisfies Options;
	<Options>() => a<EmitContext<Options>>().spaces satisfies number | undefined;
	<Options>() => a<EmitContext<Options>>().tests satisfies boolean;
	<Options>() => a<Emitter<Options>>().buildTools satisfies undefined | { readonly [key: string]: BuildTool<Options> };
	<Options>() => a<Emitter<Options>>().emit(a<Module>(), a<EmitContext<Options>>()) satisfies EmitResult;
	<Options>() => a<Emitter<Options>>().name satisfies string;
	<Options>() => a<Emitter<Options>>().options satisfies any | undefined;
	<Options>() => a<{ buildTools?: undefined | { readonly [key: string]: BuildTool<Options> }; emit: { (p0: Module, p1: EmitContext<Options>): EmitResult }; name: string; options?: any | undefined }>() satisfies Emitter<Options>;
	<Options>() => a<{ setUp: { (p0: Module, p1: EmitContext<Options>): BuildRefusal | BuildSetup } }>() satisfies BuildTool<Options>;
	<Options>() => defineEmitter(a<Emitter<Options>>()) satisfies Emitter<Options>;
	<Party>() => ((it = a<Rearrangement<Party>>().operation) => a<"convert" | "div" | "sqrt" | "times">() satisfies typeof it);
	<Party>() => a<Rearrangement<Party>>().conversion satisfies undefined | { factor: Factor; remark: string | undefined };
	<Party>() => a<Rearrangement<Party>>().left satisfies Party;
	<Party>() => a<Rearrangement<Party>>().method satisfies undefined | { name: string; parameter: string };
	<Party>() => a<Rearrangement<Party>>().operation satisfies string;
	<Party>() => a<Rearrangement<Party>>().result satisfies Party;
	<Party>() => a<Rearrangement<Party>>().right satisfies Party | undefined;
	<Value extends Code>() => a<Delivery<Value>>().overflows satisfies Code | undefined;
	<Value extends Code>() => a<Delivery<Value>>().result satisfies Code | undefined;
	<Value extends Code>() => a<Delivery<Value>>().value satisfies Value;
	<Value extends Code>() => a<{ overflows?: Code | undefined; result?: Code | undefined; value: Value }>() satisfies Delivery<Value>;
	<Value extends Code>() => asVariable(a<Value>()) satisfies { result?: Value | undefined; variable: Value };
	<Value>() => a<Extract<Outcome<Value>, { failure: unknown }>>().failure satisfies Failure;
	<Value>() => a<Extract<Outcome<Value>, { value: unknown }>>().value satisfies Value;
	Factor.one satisfies Factor;
	Factor.parse(a<string>()) satisfies Factor;
	Factor.ratio(a<bigint>()) satisfies Factor;
	Factor.ratio(a<bigint>(), a<bigint>()) satisfies Factor;
	[a<ValueType>()].filter(hasValue) satisfies Array<PointClass | QuantityClass>;
	[a<ValueType>()].filter(isClass) satisfies Array<ValueClass>;
	a<"ambiguous-storage">() satisfies DiagnosticCode;
	a<"arithmetic">() satisfies Failure;
	a<"bad-expression">() satisfies DiagnosticCode;
	a<"bad-name">() satisfies DiagnosticCode;
	a<"bad-option">() satisfies DiagnosticCode;
	a<"bad-reference">() satisfies DiagnosticCode;
	a<"bad-relation">() satisfies DiagnosticCode;
	a<"bad-variation">() satisfies DiagnosticCode;
	a<"checked">() satisfies OverflowPolicy;
	a<"clamp">() satisfies Fit;
	a<"cyclic">() satisfies OverflowPolicy;
	a<"display-out-of-range">() satisfies DiagnosticCode;
	a<"duplicate-key">() satisfies DiagnosticCode;
	a<"duplicate-name">() satisfies DiagnosticCode;
	a<"emitter-failed">() satisfies DiagnosticCode;
	a<"equal">() satisfies Comparison;
	a<"extension-conflict">() satisfies DiagnosticCode;
	a<"factory">() satisfies OperationForm;
	a<"fixedPoint">() satisfies Failure;
	a<"floor">() satisfies Rounding;
	a<"fromUnit">() satisfies OperationForm;
	a<"function">() satisfies OperationForm;
	a<"greater">() satisfies Comparison;
	a<"greaterOrEqual">() satisfies Comparison;
	a<"guessed-encoding">() satisfies DiagnosticCode;
	a<"less">() satisfies Comparison;
	a<"lessOrEqual">() satisfies Comparison;
	a<"limit-exceeded">() satisfies DiagnosticCode;
	a<"method">() satisfies OperationForm;
	a<"missing-class">() satisfies DiagnosticCode;
	a<"missing-key">() satisfies DiagnosticCode;
	a<"nearest">() satisfies Rounding;
	a<"nearestEven">() satisfies Rounding;
	a<"none">() satisfies Fit;
	a<"notEqual">() satisfies Comparison;
	a<"operator">() satisfies OperationForm;
	a<"out-of-range">() satisfies DiagnosticCode;
	a<"relation-conflict">() satisfies DiagnosticCode;
	a<"reserved-name">() satisfies DiagnosticCode;
	a<"saturate">() satisfies OverflowPolicy;
	a<"syntax">() satisfies DiagnosticCode;
	a<"throw">() satisfies Fit;
	a<"toUnit">() satisfies OperationForm;
	a<"towardZero">() satisfies Rounding;
	a<"unchecked">() satisfies OverflowPolicy;
	a<"unit-conflict">() satisfies DiagnosticCode;
	a<"unknown-key">() satisfies DiagnosticCode;
	a<"unknown-kind">() satisfies DiagnosticCode;
	a<"unknown-target">() satisfies DiagnosticCode;
	a<"unknown-unit">() satisfies DiagnosticCode;
	a<"unknown-value">() satisfies DiagnosticCode;
	a<"unused-variation">() satisfies DiagnosticCode;
	a<"wrap">() satisfies Fit;
	a<"wrong-dimension">() satisfies DiagnosticCode;
	a<"wrong-kind">() satisfies DiagnosticCode;
	a<"wrong-type">() satisfies DiagnosticCode;
	a<Ambiguity>().meant satisfies IndexedUnit;
	a<Ambiguity>().others satisfies ReadonlyArray<IndexedUnit>;
	a<Ambiguity>().spelling satisfies string;
	a<AngleClass>() satisfies RelatedClass;
	a<AngleClass>().allowsComparisons satisfies boolean;
	a<AngleClass>().allowsDivision satisfies boolean;
	a<AngleClass>().category satisfies "angle";
	a<AngleClass>().displayUnit satisfies Unit;
	a<AngleClass>().hasExtensions satisfies boolean;
	a<AngleClass>().kind satisfies Kind;
	a<AngleClass>().location satisfies Location;
	a<AngleClass>().name satisfies string;
	a<AngleClass>().peers satisfies ReadonlyArray<NumberClass | QuantityClass>;
	a<AngleClass>().relations satisfies ReadonlyArray<ClassRelation>;
	a<AngleClass>().storage satisfies FixedStorage;
	a<Body>().statements satisfies ReadonlyArray<string>;
	a<Body>().value satisfies Code;
	a<Bounds>().max satisfies bigint;
	a<Bounds>().min satisfies bigint;
	a<BuildRefusal>().refusal satisfies string;
	a<BuildSetup>().buildFile satisfies GeneratedFile;
	a<BuildSetup>().companions satisfies ReadonlyArray<GeneratedFile> | undefined;
	a<BuildSetup>().otherNames satisfies ReadonlyArray<string> | undefined;
	a<ClassExplanation>() satisfies Signatures;
	a<ClassExplanation>().basedOn satisfies string | undefined;
	a<ClassExplanation>().category satisfies string;
	a<ClassExplanation>().displayUnit satisfies string | undefined;
	a<ClassExplanation>().functions satisfies ReadonlyArray<string>;
	a<ClassExplanation>().kind satisfies string | undefined;
	a<ClassExplanation>().name satisfies string;
	a<ClassExplanation>().operators satisfies ReadonlyArray<Signature>;
	a<ClassExplanation>().ranges satisfies ReadonlyArray<{ highest: string; lowest: string; step?: string | undefined; symbol?: string | undefined; unit?: string | undefined }>;
	a<ClassExplanation>().relations satisfies ReadonlyArray<Signature>;
	a<ClassExplanation>().storage satisfies { bits: number; digits?: number | undefined; number?: string | undefined; oneUnit?: string | undefined; oneValue?: string | undefined; overflow?: OverflowPolicy | undefined; rounding?: Rounding | undefined; type: string };
	a<ClassRelation>().conversion satisfies undefined | { factor: Factor; remark: string | undefined };
	a<ClassRelation>().left satisfies RelationParty;
	a<ClassRelation>().method satisfies undefined | { name: string; parameter: string };
	a<ClassRelation>().operation satisfies string;
	a<ClassRelation>().result satisfies RelationParty;
	a<ClassRelation>().right satisfies RelationParty | undefined;
	a<Code>().precedence satisfies number;
	a<Code>().text satisfies string;
	a<Condition & { type: "condition"; op: "and" | "or" }>() satisfies { left: Condition; op: "and" | "or"; right: Condition; type: "condition" };
	a<Condition & { type: "condition"; op: "isNaN" | "isNotFinite" }>() satisfies { op: "isNaN" | "isNotFinite"; operand: FloatExpression; type: "condition" };
	a<Condition & { type: "condition"; op: "isOutside" }>() satisfies { bounds: Bounds; op: "isOutside"; operand: IntegerExpression; type: "condition" };
	a<Condition & { type: "condition"; op: Comparison }>() satisfies { left: Expression; op: Comparison; right: Expression; type: "condition" };
	a<Condition>().op satisfies string;
	a<Condition>().type satisfies string;
	a<Constant>().description satisfies string | undefined;
	a<Constant>().name satisfies string;
	a<Constant>().raw satisfies Scalar;
	a<Conversion>().kinds satisfies readonly [string, string];
	a<Conversion>().ratio satisfies string;
	a<Conversion>().remark satisfies string | undefined;
	a<Delivery>();
	a<DescribedTarget>().descriptions satisfies undefined | { readonly [key: string]: string | undefined };
	a<DescribedTarget>().name satisfies string;
	a<DescribedTarget>().options satisfies any | undefined;
	a<Diagnostic>() satisfies Location;
	a<Diagnostic>().code satisfies string;
	a<Diagnostic>().file satisfies string;
	a<Diagnostic>().hint satisfies string | undefined;
	a<Diagnostic>().message satisfies string;
	a<Diagnostic>().otherVariations satisfies ReadonlyArray<string> | undefined;
	a<Diagnostic>().path satisfies string | undefined;
	a<Diagnostic>().related satisfies Span | undefined;
	a<Diagnostic>().severity satisfies string;
	a<Diagnostic>().span satisfies Span | undefined;
	a<Diagnostic>().variation satisfies string | undefined;
	a<DurationType>() satisfies RelationParty;
	a<DurationType>().category satisfies "duration";
	a<DurationType>().name satisfies "duration";
	a<DynamicCases>().crossings satisfies ReadonlyArray<{ owner: MeasureClass; raw: Scalar; text: string }>;
	a<DynamicCases>().equal satisfies ReadonlyArray<readonly [string, string]>;
	a<DynamicCases>().mixed satisfies ReadonlyArray<readonly [string, string]>;
	a<DynamicKind>().dimension satisfies Dimension;
	a<DynamicKind>().key satisfies string;
	a<DynamicKind>().units satisfies ReadonlyArray<UnitSpelling>;
	a<DynamicUnits>().bases satisfies ReadonlyArray<{ name: string; unit: string }>;
	a<DynamicUnits>().crossingOf(a<MeasureClass>()) satisfies { spelling: string; unit: Unit };
	a<DynamicUnits>().kinds satisfies ReadonlyArray<DynamicKind>;
	a<EmitResult>().diagnostics satisfies ReadonlyArray<Diagnostic> | undefined;
	a<EmitResult>().files satisfies ReadonlyArray<GeneratedFile>;
	a<EmitSettings>().spaces satisfies number | undefined;
	a<EmitSettings>().tests satisfies boolean;
	a<Emitter>();
	a<Equation>().equation satisfies string;
	a<Equation>().note satisfies string | undefined;
	a<Expression>().op satisfies string;
	a<Expression>().type satisfies string;
	a<Factor>().isRational satisfies boolean;
	a<Factor>().isWhole satisfies boolean;
	a<Factor>().over(a<Factor>()) satisfies Factor;
	a<Factor>().piPower satisfies number;
	a<Factor>().rational satisfies Rational;
	a<Factor>().times(a<Factor>()) satisfies Factor;
	a<Factor>().toNumber() satisfies number;
	a<Factor>().toRational() satisfies Rational;
	a<Factor>().toString() satisfies string;
	a<FixedStorage>() satisfies Storage;
	a<FixedStorage>().kind satisfies "fixed";
	a<FixedStorage>().overflow satisfies OverflowPolicy;
	a<FixedStorage>().rounding satisfies Rounding;
	a<FixedStorage>().step satisfies Factor;
	a<FixedStorage>().type satisfies IntegerType;
	a<FloatExpression & { type: "float"; op: "abs" | "ceil" | "floor" | "negate" | "round" | "sqrt" }>() satisfies { op: "abs" | "ceil" | "floor" | "negate" | "round" | "sqrt"; operand: FloatExpression; type: "float" };
	a<FloatExpression & { type: "float"; op: "add" | "divide" | "max" | "min" | "multiply" | "remainder" | "subtract" }>() satisfies { left: FloatExpression; op: "add" | "divide" | "max" | "min" | "multiply" | "remainder" | "subtract"; right: FloatExpression; type: "float" };
	a<FloatExpression & { type: "float"; op: "call" }>() satisfies { arguments: ReadonlyArray<FloatExpression>; op: "call"; routine: Routine; type: "float" };
	a<FloatExpression & { type: "float"; op: "constant" }>() satisfies { op: "constant"; type: "float"; value: number };
	a<FloatExpression & { type: "float"; op: "exponent" | "powerOfTwo" }>() satisfies { op: "exponent" | "powerOfTwo"; operand: FloatExpression; type: "float" };
	a<FloatExpression & { type: "float"; op: "fromInteger" }>() satisfies { op: "fromInteger"; operand: IntegerExpression; type: "float" };
	a<FloatExpression & { type: "float"; op: "local" }>() satisfies { name: string; op: "local"; type: "float" };
	a<FloatExpression & { type: "float"; op: "operand" }>() satisfies { index: number; op: "operand"; type: "float" };
	a<FloatExpression & { type: "float"; op: "select" }>() satisfies { condition: Condition; op: "select"; type: "float"; whenFalse: FloatExpression; whenTrue: FloatExpression };
	a<FloatExpression>() satisfies Expression;
	a<FloatExpression>().op satisfies string;
	a<FloatExpression>().type satisfies string;
	a<FloatStorage>() satisfies Storage;
	a<FloatStorage>().kind satisfies "float";
	a<FloatStorage>().step satisfies Factor;
	a<FloatStorage>().type satisfies FloatType;
	a<FloatType>() satisfies RelationParty;
	a<FloatType>() satisfies ScalarType;
	a<FloatType>().bits satisfies number;
	a<FloatType>().category satisfies "float";
	a<FloatType>().max satisfies number;
	a<FloatType>().name satisfies string;
	a<GeneratedFile>().path satisfies string;
	a<GeneratedFile>().text satisfies string;
	a<IndexedUnit>().kind satisfies Kind;
	a<IndexedUnit>().unit satisfies Unit;
	a<IntegerExpression & { type: "integer"; op: "abs" | "negate" }>() satisfies { bounds: Bounds; op: "abs" | "negate"; operand: IntegerExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "add" | "max" | "min" | "multiply" | "remainder" | "subtract" }>() satisfies { bounds: Bounds; left: IntegerExpression; op: "add" | "max" | "min" | "multiply" | "remainder" | "subtract"; right: IntegerExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "clamp" }>() satisfies { bounds: Bounds; op: "clamp"; operand: IntegerExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "compare" }>() satisfies { bounds: Bounds; left: IntegerExpression; op: "compare"; right: IntegerExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "compareFloats" }>() satisfies { bounds: Bounds; left: FloatExpression; op: "compareFloats"; right: FloatExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "constant" }>() satisfies { bounds: Bounds; op: "constant"; type: "integer"; value: bigint };
	a<IntegerExpression & { type: "integer"; op: "divide" }>() satisfies { bounds: Bounds; left: IntegerExpression; op: "divide"; right: IntegerExpression; rounding: Rounding; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "divideByFloat" | "multiplyByFloat" }>() satisfies { bounds: Bounds; left: IntegerExpression; op: "divideByFloat" | "multiplyByFloat"; right: FloatExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "local" }>() satisfies { bounds: Bounds; name: string; op: "local"; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "operand" }>() satisfies { bounds: Bounds; index: number; op: "operand"; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "select" }>() satisfies { bounds: Bounds; condition: Condition; op: "select"; type: "integer"; whenFalse: IntegerExpression; whenTrue: IntegerExpression };
	a<IntegerExpression & { type: "integer"; op: "squareRoot" }>() satisfies { bounds: Bounds; op: "squareRoot"; operand: IntegerExpression; type: "integer" };
	a<IntegerExpression & { type: "integer"; op: "wrap" }>() satisfies { bounds: Bounds; op: "wrap"; operand: IntegerExpression; to: IntegerType; type: "integer" };
	a<IntegerExpression>() satisfies Expression;
	a<IntegerExpression>().bounds satisfies Bounds;
	a<IntegerExpression>().op satisfies string;
	a<IntegerExpression>().type satisfies string;
	a<IntegerType>() satisfies Bounds;
	a<IntegerType>() satisfies ScalarType;
	a<IntegerType>() satisfies ValueType;
	a<IntegerType>().bits satisfies number;
	a<IntegerType>().category satisfies "integer";
	a<IntegerType>().max satisfies bigint;
	a<IntegerType>().min satisfies bigint;
	a<IntegerType>().name satisfies string;
	a<IntegerType>().signed satisfies boolean;
	a<Kind>().baseUnit satisfies Unit;
	a<Kind>().decimals satisfies number;
	a<Kind>().decimalsFollowStep satisfies boolean;
	a<Kind>().dimension satisfies Dimension;
	a<Kind>().enumName satisfies string;
	a<Kind>().hasImplicitUnit satisfies boolean;
	a<Kind>().id satisfies string;
	a<Kind>().knownUnits satisfies ReadonlyArray<Unit>;
	a<Kind>().linkKeys satisfies { readonly [key: string]: string };
	a<Kind>().name satisfies string;
	a<Kind>().otherNames satisfies ReadonlyArray<string>;
	a<Kind>().period satisfies Factor | undefined;
	a<Kind>().scales satisfies ReadonlyArray<Unit>;
	a<Kind>().section satisfies string | undefined;
	a<Kind>().unitProperties satisfies ReadonlyArray<UnitProperty>;
	a<Kind>().units satisfies ReadonlyArray<Unit>;
	a<KindFacts>() satisfies KindSummary;
	a<KindFacts>().baseUnit satisfies string;
	a<KindFacts>().conversions satisfies ReadonlyArray<Equation>;
	a<KindFacts>().dimension satisfies string;
	a<KindFacts>().domain satisfies string;
	a<KindFacts>().enumName satisfies string;
	a<KindFacts>().id satisfies string;
	a<KindFacts>().links satisfies ReadonlyArray<{ key: string; kind: string }>;
	a<KindFacts>().name satisfies string;
	a<KindFacts>().otherNames satisfies ReadonlyArray<string>;
	a<KindFacts>().relations satisfies ReadonlyArray<Equation>;
	a<KindFacts>().scales satisfies ReadonlyArray<UnitFacts>;
	a<KindFacts>().section satisfies string | undefined;
	a<KindFacts>().units satisfies ReadonlyArray<UnitFacts>;
	a<KindSummary>().baseUnit satisfies string;
	a<KindSummary>().dimension satisfies string;
	a<KindSummary>().domain satisfies string;
	a<KindSummary>().id satisfies string;
	a<KindSummary>().name satisfies string;
	a<KindSummary>().otherNames satisfies ReadonlyArray<string>;
	a<KindSummary>().section satisfies string | undefined;
	a<LoadOptions>().file satisfies string | undefined;
	a<LoadResult>().diagnostics satisfies ReadonlyArray<Diagnostic>;
	a<LoadResult>().modules satisfies ReadonlyArray<Module>;
	a<LoadResult>().outline satisfies Module | undefined;
	a<LoadResult>().text satisfies string;
	a<Location>().file satisfies string;
	a<Location>().path satisfies string | undefined;
	a<Location>().span satisfies Span | undefined;
	a<Location>().variation satisfies string | undefined;
	a<MeasureClass>() satisfies ValueClass;
	a<MeasureClass>().category satisfies string;
	a<MeasureClass>().displayUnit satisfies Unit;
	a<MeasureClass>().hasExtensions satisfies boolean;
	a<MeasureClass>().kind satisfies Kind;
	a<MeasureClass>().location satisfies Location;
	a<MeasureClass>().name satisfies string;
	a<MeasureClass>().storage satisfies Storage;
	a<Module>().classes satisfies ReadonlyArray<ValueClass>;
	a<Module>().dynamic satisfies NamedType | undefined;
	a<Module>().kinds satisfies ReadonlyArray<Kind>;
	a<Module>().locations satisfies { name: Location; packageName: Location; units: ReadonlyMap<Unit, Location> };
	a<Module>().name satisfies string;
	a<Module>().packageName satisfies string;
	a<Module>().targets satisfies ReadonlyMap<string, TargetConfig>;
	a<ModuleExplanation>().classes satisfies ReadonlyArray<ClassExplanation>;
	a<ModuleExplanation>().name satisfies string;
	a<ModuleExplanation>().packageName satisfies string;
	a<ModuleExplanation>().variation satisfies string | undefined;
	a<NameRules>().isTaken(a<NamedType>()) satisfies boolean;
	a<NameRules>().isTaken(a<ValueClass>()) satisfies boolean;
	a<NameRules>().isTakenAsExtension satisfies undefined | { (p0: string): boolean };
	a<NameRules>().keywords satisfies ReadonlySet<string>;
	a<NamedType>().location satisfies Location;
	a<NamedType>().name satisfies string;
	a<NativeIntegers>().definitionOf(a<Variable>()) satisfies IntegerExpression;
	a<NativeIntegers>().holds(a<IntegerExpression>()) satisfies boolean;
	a<Notation>().ladder satisfies ReadonlyArray<Unit>;
	a<Notation>().storedUnit satisfies Unit;
	a<Notation>().units satisfies ReadonlyArray<NotationUnit>;
	a<NotationUnit>() satisfies UnitSpelling;
	a<NotationUnit>().decimals satisfies number;
	a<NotationUnit>().names satisfies ReadonlyArray<string> | undefined;
	a<NotationUnit>().size satisfies Rational;
	a<NotationUnit>().symbols satisfies ReadonlyArray<string> | undefined;
	a<NotationUnit>().unit satisfies Unit;
	a<NotationUnit>().zero satisfies Rational;
	a<NumberClass>() satisfies NamedType;
	a<NumberClass>() satisfies ValueClass;
	a<NumberClass>() satisfies ValueType;
	a<NumberClass>().category satisfies "number";
	a<NumberClass>().location satisfies Location;
	a<NumberClass>().name satisfies string;
	a<NumberClass>().peers satisfies ReadonlyArray<NumberClass>;
	a<NumberClass>().storage satisfies NumberStorage;
	a<NumberStorage>() satisfies FixedStorage;
	a<NumberStorage>().kind satisfies "fixed";
	a<NumberStorage>().oneValue satisfies bigint;
	a<NumberStorage>().overflow satisfies OverflowPolicy;
	a<NumberStorage>().rounding satisfies Rounding;
	a<NumberStorage>().step satisfies Factor;
	a<NumberStorage>().type satisfies IntegerType;
	a<Operand>().name satisfies string;
	a<Operand>().type satisfies ValueType;
	a<Operation>().description satisfies string | undefined;
	a<Operation>().form satisfies OperationForm;
	a<Operation>().id satisfies string;
	a<Operation>().name satisfies string;
	a<Operation>().operands satisfies ReadonlyArray<Operand>;
	a<Operation>().owner satisfies ValueClass;
	a<Operation>().plan satisfies Plan;
	a<Operation>().relation satisfies ClassRelation | undefined;
	a<Operation>().result satisfies ValueType;
	a<Operation>().shortcut satisfies Shortcut | undefined;
	a<Operation>().unit satisfies Unit | undefined;
	a<Outcome>();
	a<ParseCase>().raw satisfies bigint | number | undefined;
	a<ParseCase>().text satisfies string;
	a<Plan>().output satisfies ScalarType;
	a<Plan>().result satisfies Result;
	a<Plan>().steps satisfies ReadonlyArray<Step>;
	a<PointClass>() satisfies MeasureClass;
	a<PointClass>() satisfies ValueType;
	a<PointClass>().category satisfies "point";
	a<PointClass>().difference satisfies QuantityClass;
	a<PointClass>().displayUnit satisfies Unit;
	a<PointClass>().hasExtensions satisfies boolean;
	a<PointClass>().kind satisfies Kind;
	a<PointClass>().location satisfies Location;
	a<PointClass>().name satisfies string;
	a<PointClass>().number satisfies NumberClass | undefined;
	a<PointClass>().oneUnit satisfies Unit;
	a<PointClass>().storage satisfies Storage;
	a<Prefix>().exponent satisfies number;
	a<Prefix>().name satisfies string;
	a<Prefix>().radix satisfies number;
	a<Prefix>().symbol satisfies string;
	a<QuantityClass>() satisfies RelatedClass;
	a<QuantityClass>().category satisfies "quantity";
	a<QuantityClass>().displayUnit satisfies Unit;
	a<QuantityClass>().hasExtensions satisfies boolean;
	a<QuantityClass>().kind satisfies Kind;
	a<QuantityClass>().location satisfies Location;
	a<QuantityClass>().name satisfies string;
	a<QuantityClass>().number satisfies NumberClass | undefined;
	a<QuantityClass>().oneUnit satisfies Unit;
	a<QuantityClass>().relations satisfies ReadonlyArray<ClassRelation>;
	a<QuantityClass>().storage satisfies Storage;
	a<QuantityClass>().uncertain satisfies NamedType | undefined;
	a<Random>()() satisfies number;
	a<Rational>().approachFromBelow(a<bigint>()) satisfies Rational;
	a<Rational>().denominator satisfies bigint;
	a<Rational>().negated() satisfies Rational;
	a<Rational>().numerator satisfies bigint;
	a<Rational>().over(a<Rational>()) satisfies Rational;
	a<Rational>().plus(a<Rational>()) satisfies Rational;
	a<Rational>().pow(a<number>()) satisfies Rational;
	a<Rational>().round() satisfies bigint;
	a<Rational>().times(a<Rational>()) satisfies Rational;
	a<Rational>().toNumber() satisfies number;
	a<Rational>().toString() satisfies string;
	a<Rearrangement>();
	a<RelatedClass>() satisfies MeasureClass;
	a<RelatedClass>() satisfies RelationParty;
	a<RelatedClass>().category satisfies string;
	a<RelatedClass>().displayUnit satisfies Unit;
	a<RelatedClass>().hasExtensions satisfies boolean;
	a<RelatedClass>().kind satisfies Kind;
	a<RelatedClass>().location satisfies Location;
	a<RelatedClass>().name satisfies string;
	a<RelatedClass>().relations satisfies ReadonlyArray<ClassRelation>;
	a<RelatedClass>().storage satisfies Storage;
	a<Relation>().dropsRadians satisfies boolean | undefined;
	a<Relation>().factors satisfies readonly [string, string];
	a<Relation>().methods satisfies undefined | { names: { readonly [key: string]: string }; parameter: string };
	a<Relation>().noQuotient satisfies string | undefined;
	a<Relation>().product satisfies string;
	a<RelationParty>() satisfies ValueType;
	a<RelationParty>().category satisfies string;
	a<RelationParty>().name satisfies string;
	a<Result>().fit satisfies Fit;
	a<Result>().value satisfies Expression;
	a<Routine>().description satisfies string;
	a<Routine>().name satisfies string;
	a<Routine>().parameters satisfies ReadonlyArray<string>;
	a<Routine>().plan satisfies Plan;
	a<RunOptions>().buildTools satisfies ReadonlyArray<string> | undefined;
	a<RunOptions>().options satisfies undefined | { readonly [key: string]: unknown };
	a<RunOptions>().spaces satisfies number | undefined;
	a<RunOptions>().tests satisfies boolean | undefined;
	a<RunResult>().builds satisfies ReadonlyMap<string, BuildRefusal | BuildSetup> | undefined;
	a<RunResult>().diagnostics satisfies ReadonlyArray<Diagnostic>;
	a<RunResult>().files satisfies ReadonlyArray<GeneratedFile>;
	a<ScalarType>().bits satisfies number;
	a<ScalarType>().category satisfies string;
	a<ScalarType>().max satisfies bigint | number;
	a<ScalarType>().name satisfies string;
	a<Shortcut>().operation satisfies Operation;
	a<Shortcut>().via satisfies string;
	a<Signature>().name satisfies string;
	a<Signature>().operands satisfies ReadonlyArray<string>;
	a<Signature>().result satisfies string;
	a<Signatures>().functions satisfies ReadonlyArray<string>;
	a<Signatures>().operators satisfies ReadonlyArray<Signature>;
	a<Signatures>().relations satisfies ReadonlyArray<Signature>;
	a<Snippet>().name satisfies string;
	a<Snippet>().text satisfies string;
	a<SnippetLibrary>().names satisfies Array<string>;
	a<SnippetLibrary>().select(a<Iterable<string>>()) satisfies Array<Snippet>;
	a<SnippetLibrary>().snippets satisfies Array<Snippet>;
	a<Span>().column satisfies number;
	a<Span>().length satisfies number;
	a<Span>().line satisfies number;
	a<Span>().offset satisfies number;
	a<Step & { step: "define" }>() satisfies { name: string; step: "define"; value: Expression };
	a<Step & { step: "fail" }>() satisfies { failure: Failure; step: "fail"; when: Condition };
	a<Step & { step: "return" }>() satisfies { result: Result; step: "return"; when: Condition };
	a<Step>().step satisfies string;
	a<StepPrinter>().condition(a<Condition>()) satisfies Code;
	a<StepPrinter>().declaration(a<string>(), a<Code>()) satisfies string;
	a<StepPrinter>().define(a<string>(), a<Expression>()) satisfies Code;
	a<StepPrinter>().deliver(a<Result>()) satisfies Delivery<Code>;
	a<StepPrinter>().returning(a<Code>()) satisfies string;
	a<StepPrinter>().throwing(a<Failure>()) satisfies string | undefined;
	a<Storage>().kind satisfies string;
	a<Storage>().step satisfies Factor;
	a<Storage>().type satisfies ScalarType;
	a<TargetConfig>().directory satisfies string | undefined;
	a<TargetConfig>().locate(a<ReadonlyArray<number | string | symbol>>()) satisfies Location;
	a<TargetConfig>().options satisfies { readonly [key: string]: unknown };
	a<TestCase>().operands satisfies ReadonlyArray<Scalar>;
	a<TestCase>().outcome satisfies Outcome<Scalar>;
	a<TextCase>().raw satisfies Scalar;
	a<TextCase>().text satisfies string;
	a<TextCase>().unit satisfies Unit | undefined;
	a<UncertainCase>().operands satisfies ReadonlyArray<ReadonlyArray<Scalar>>;
	a<UncertainCase>().result satisfies readonly [Scalar, Scalar];
	a<UncertainClass>().name satisfies string;
	a<UncertainClass>().operations satisfies ReadonlyArray<UncertainOperation>;
	a<UncertainClass>().owner satisfies UncertainQuantity;
	a<UncertainOperand>() satisfies Operand;
	a<UncertainOperand>().name satisfies string;
	a<UncertainOperand>().type satisfies ValueType;
	a<UncertainOperand>().uncertainName satisfies string | undefined;
	a<UncertainOperation>().base satisfies Operation;
	a<UncertainOperation>().inputs satisfies ReadonlyArray<{ operand: number; part: "uncertainty" | "value" }>;
	a<UncertainOperation>().operands satisfies ReadonlyArray<UncertainOperand>;
	a<UncertainOperation>().owner satisfies QuantityClass;
	a<UncertainOperation>().plan satisfies Plan | undefined;
	a<UncertainOperation>().resultName satisfies string;
	a<UncertainQuantity>().category satisfies "quantity";
	a<UncertainQuantity>().displayUnit satisfies Unit;
	a<UncertainQuantity>().hasExtensions satisfies boolean;
	a<UncertainQuantity>().kind satisfies Kind;
	a<UncertainQuantity>().location satisfies Location;
	a<UncertainQuantity>().name satisfies string;
	a<UncertainQuantity>().number satisfies NumberClass | undefined;
	a<UncertainQuantity>().oneUnit satisfies Unit;
	a<UncertainQuantity>().relations satisfies ReadonlyArray<ClassRelation>;
	a<UncertainQuantity>().storage satisfies Storage;
	a<UncertainQuantity>().uncertain satisfies NamedType;
	a<Unit>().cedes satisfies ReadonlyArray<string> | undefined;
	a<Unit>().constant satisfies string;
	a<Unit>().decimals satisfies number | undefined;
	a<Unit>().extension satisfies string | undefined;
	a<Unit>().name satisfies string;
	a<Unit>().note satisfies string | undefined;
	a<Unit>().otherNames satisfies ReadonlyArray<string>;
	a<Unit>().otherSymbols satisfies ReadonlyArray<string>;
	a<Unit>().plural satisfies string;
	a<Unit>().prefixes satisfies string | undefined;
	a<Unit>().series satisfies string | undefined;
	a<Unit>().size satisfies Factor;
	a<Unit>().symbol satisfies string;
	a<Unit>().zero satisfies Rational | undefined;
	a<UnitFacts>().constant satisfies string;
	a<UnitFacts>().exactFactor satisfies string;
	a<UnitFacts>().extension satisfies string | undefined;
	a<UnitFacts>().factor satisfies number;
	a<UnitFacts>().isDefault satisfies boolean;
	a<UnitFacts>().name satisfies string;
	a<UnitFacts>().note satisfies string | undefined;
	a<UnitFacts>().otherNames satisfies ReadonlyArray<string>;
	a<UnitFacts>().otherSymbols satisfies ReadonlyArray<string>;
	a<UnitFacts>().plural satisfies string;
	a<UnitFacts>().prefixes satisfies string | undefined;
	a<UnitFacts>().symbol satisfies string;
	a<UnitFacts>().zero satisfies string | undefined;
	a<UnitProperty>().description satisfies string;
	a<UnitProperty>().name satisfies string;
	a<UnitProperty>().valueFor(a<Unit>()) satisfies bigint | boolean | number | string;
	a<UnitSpelling>().names satisfies ReadonlyArray<string> | undefined;
	a<UnitSpelling>().symbols satisfies ReadonlyArray<string> | undefined;
	a<UnitSpelling>().unit satisfies Unit;
	a<UnitTextPlan & { style: "float" }>() satisfies { amount: Plan; decimals: number; style: "float" };
	a<UnitTextPlan & { style: "padded" | "trimmed" }>() satisfies { decimals: number; factor: Rational; style: "padded" | "trimmed"; zero: Rational };
	a<UnitTextPlan>().decimals satisfies number;
	a<UnitTextPlan>().style satisfies string;
	a<ValueClass>().category satisfies string;
	a<ValueClass>().location satisfies Location;
	a<ValueClass>().name satisfies string;
	a<ValueClass>().storage satisfies NumberStorage | Storage;
	a<ValueType>().category satisfies string;
	a<ValueType>().name satisfies string;
	a<Variable & { op: "local" }>() satisfies { name: string; op: "local" };
	a<Variable & { op: "operand" }>() satisfies { index: number; op: "operand" };
	a<Variable>().op satisfies string;
	a<bigint>() satisfies Scalar;
	a<number>() satisfies Scalar;
	a<{ (): number }>() satisfies Random;
	a<{ buildFile: GeneratedFile; companions?: ReadonlyArray<GeneratedFile> | undefined; otherNames?: ReadonlyArray<string> | undefined }>() satisfies BuildSetup;
	a<{ buildTools?: ReadonlyArray<string> | undefined; options?: undefined | { readonly [key: string]: unknown }; spaces?: number | undefined; tests?: boolean | undefined }>() satisfies RunOptions;
	a<{ code: string; file: string; hint?: string | undefined; message: string; otherVariations?: ReadonlyArray<string> | undefined; path?: string | undefined; related?: Span | undefined; severity: "error" | "warning"; span?: Span | undefined; variation?: string | undefined }>() satisfies Diagnostic;
	a<{ column: number; length: number; line: number; offset: number }>() satisfies Span;
	a<{ condition: { (p0: Condition): Code }; declaration: { (p0: string, p1: Code): string }; define: { (p0: string, p1: Expression): Code }; deliver: { (p0: Result): Delivery<Code> }; returning: { (p0: Code): string }; throwing: { (p0: Failure): string | undefined } }>() satisfies StepPrinter;
	a<{ definitionOf: { (p0: Variable): IntegerExpression }; holds: { (p0: IntegerExpression): boolean } }>() satisfies NativeIntegers;
	a<{ descriptions?: undefined | { readonly [key: string]: string | undefined }; name: string; options?: any | undefined }>() satisfies DescribedTarget;
	a<{ diagnostics?: ReadonlyArray<Diagnostic> | undefined; files: ReadonlyArray<GeneratedFile> }>() satisfies EmitResult;
	a<{ file: string; path?: string | undefined; span?: Span | undefined; variation?: string | undefined }>() satisfies Location;
	a<{ file?: string | undefined }>() satisfies LoadOptions;
	a<{ isTaken: { (p0: NamedType | ValueClass): boolean }; isTakenAsExtension?: undefined | { (p0: string): boolean }; keywords: ReadonlySet<string> }>() satisfies NameRules;
	a<{ max: bigint; min: bigint }>() satisfies Bounds;
	a<{ op: "local" }>() satisfies Pick<Variable & { op: "local" }, "op">;
	a<{ op: "operand" }>() satisfies Pick<Variable & { op: "operand" }, "op">;
	a<{ path: string; text: string }>() satisfies GeneratedFile;
	a<{ precedence: number; text: string }>() satisfies Code;
	a<{ readonly [key: string]: number | undefined }>() satisfies Dimension;
	a<{ refusal: string }>() satisfies BuildRefusal;
	a<{ statements: ReadonlyArray<string>; value: Code }>() satisfies Body;
	a<{ step: "define" }>() satisfies Pick<Step & { step: "define" }, "step">;
	a<{ step: "fail" }>() satisfies Pick<Step & { step: "fail" }, "step">;
	a<{ step: "return" }>() satisfies Pick<Step & { step: "return" }, "step">;
	a<{ style: "float" }>() satisfies Pick<UnitTextPlan & { style: "float" }, "style">;
	a<{ style: "padded" | "trimmed" }>() satisfies Pick<UnitTextPlan & { style: "padded" | "trimmed" }, "style">;
	a<{ type: "condition"; op: "and" | "or" }>() satisfies Pick<Condition & { type: "condition"; op: "and" | "or" }, "type" | "op">;
	a<{ type: "condition"; op: "isNaN" | "isNotFinite" }>() satisfies Pick<Condition & { type: "condition"; op: "isNaN" | "isNotFinite" }, "type" | "op">;
	a<{ type: "condition"; op: "isOutside" }>() satisfies Pick<Condition & { type: "condition"; op: "isOutside" }, "type" | "op">;
	a<{ type: "condition"; op: Comparison }>() satisfies Pick<Condition & { type: "condition"; op: Comparison }, "type" | "op">;
	a<{ type: "float"; op: "abs" | "ceil" | "floor" | "negate" | "round" | "sqrt" }>() satisfies Pick<FloatExpression & { type: "float"; op: "abs" | "ceil" | "floor" | "negate" | "round" | "sqrt" }, "type" | "op">;
	a<{ type: "float"; op: "add" | "divide" | "max" | "min" | "multiply" | "remainder" | "subtract" }>() satisfies Pick<FloatExpression & { type: "float"; op: "add" | "divide" | "max" | "min" | "multiply" | "remainder" | "subtract" }, "type" | "op">;
	a<{ type: "float"; op: "call" }>() satisfies Pick<FloatExpression & { type: "float"; op: "call" }, "type" | "op">;
	a<{ type: "float"; op: "constant" }>() satisfies Pick<FloatExpression & { type: "float"; op: "constant" }, "type" | "op">;
	a<{ type: "float"; op: "exponent" | "powerOfTwo" }>() satisfies Pick<FloatExpression & { type: "float"; op: "exponent" | "powerOfTwo" }, "type" | "op">;
	a<{ type: "float"; op: "fromInteger" }>() satisfies Pick<FloatExpression & { type: "float"; op: "fromInteger" }, "type" | "op">;
	a<{ type: "float"; op: "local" }>() satisfies Pick<FloatExpression & { type: "float"; op: "local" }, "type" | "op">;
	a<{ type: "float"; op: "operand" }>() satisfies Pick<FloatExpression & { type: "float"; op: "operand" }, "type" | "op">;
	a<{ type: "float"; op: "select" }>() satisfies Pick<FloatExpression & { type: "float"; op: "select" }, "type" | "op">;
	a<{ type: "integer"; op: "abs" | "negate" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "abs" | "negate" }, "type" | "op">;
	a<{ type: "integer"; op: "add" | "max" | "min" | "multiply" | "remainder" | "subtract" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "add" | "max" | "min" | "multiply" | "remainder" | "subtract" }, "type" | "op">;
	a<{ type: "integer"; op: "clamp" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "clamp" }, "type" | "op">;
	a<{ type: "integer"; op: "compare" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "compare" }, "type" | "op">;
	a<{ type: "integer"; op: "compareFloats" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "compareFloats" }, "type" | "op">;
	a<{ type: "integer"; op: "constant" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "constant" }, "type" | "op">;
	a<{ type: "integer"; op: "divide" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "divide" }, "type" | "op">;
	a<{ type: "integer"; op: "divideByFloat" | "multiplyByFloat" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "divideByFloat" | "multiplyByFloat" }, "type" | "op">;
	a<{ type: "integer"; op: "local" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "local" }, "type" | "op">;
	a<{ type: "integer"; op: "operand" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "operand" }, "type" | "op">;
	a<{ type: "integer"; op: "select" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "select" }, "type" | "op">;
	a<{ type: "integer"; op: "squareRoot" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "squareRoot" }, "type" | "op">;
	a<{ type: "integer"; op: "wrap" }>() satisfies Pick<IntegerExpression & { type: "integer"; op: "wrap" }, "type" | "op">;
	ambiguities() satisfies Array<Ambiguity>;
	atom(a<string>()) satisfies Code;
	atomPrecedence satisfies number;
	call(a<string>(), ...a<ReadonlyArray<Code>>()) satisfies Code;
	camelCase(a<string>()) satisfies string;
	checkClassNames(a<Module>(), a<string>(), a<NameRules>()) satisfies Array<Diagnostic>;
	configJsonSchema(a<ReadonlyArray<DescribedTarget>>()) satisfies any;
	constantsOf(a<ValueClass>()) satisfies Array<Constant>;
	conversions satisfies ReadonlyArray<Conversion>;
	describeClass(a<ValueClass>()) satisfies Array<string>;
	describeDimension(a<Dimension>()) satisfies string;
	describeEnum(a<Kind>()) satisfies string;
	describeRange(a<ValueType>()) satisfies string;
	describeSum(a<ValueClass>()) satisfies string;
	describeUncertainClass(a<QuantityClass>()) satisfies Array<string>;
	describeUncertainClass(a<undefined>()) satisfies Array<string>;
	diagnosticCodes.syntax satisfies string;
	diagnosticCodes["ambiguous-storage"] satisfies string;
	diagnosticCodes["bad-expression"] satisfies string;
	diagnosticCodes["bad-name"] satisfies string;
	diagnosticCodes["bad-option"] satisfies string;
	diagnosticCodes["bad-reference"] satisfies string;
	diagnosticCodes["bad-relation"] satisfies string;
	diagnosticCodes["bad-variation"] satisfies string;
	diagnosticCodes["display-out-of-range"] satisfies string;
	diagnosticCodes["duplicate-key"] satisfies string;
	diagnosticCodes["duplicate-name"] satisfies string;
	diagnosticCodes["emitter-failed"] satisfies string;
	diagnosticCodes["extension-conflict"] satisfies string;
	diagnosticCodes["guessed-encoding"] satisfies string;
	diagnosticCodes["limit-exceeded"] satisfies string;
	diagnosticCodes["missing-class"] satisfies string;
	diagnosticCodes["missing-key"] satisfies string;
	diagnosticCodes["out-of-range"] satisfies string;
	diagnosticCodes["relation-conflict"] satisfies string;
	diagnosticCodes["reserved-name"] satisfies string;
	diagnosticCodes["unit-conflict"] satisfies string;
	diagnosticCodes["unknown-key"] satisfies string;
	diagnosticCodes["unknown-kind"] satisfies string;
	diagnosticCodes["unknown-target"] satisfies string;
	diagnosticCodes["unknown-unit"] satisfies string;
	diagnosticCodes["unknown-value"] satisfies string;
	diagnosticCodes["unused-variation"] satisfies string;
	diagnosticCodes["wrong-dimension"] satisfies string;
	diagnosticCodes["wrong-kind"] satisfies string;
	diagnosticCodes["wrong-type"] satisfies string;
	distinctDiagnostics(a<ReadonlyArray<Diagnostic>>()) satisfies Array<Diagnostic>;
	docComment(...a<ReadonlyArray<string | undefined>>()) satisfies Array<string>;
	durationType satisfies DurationType;
	dynamicCasesOf(a<Module>()) satisfies DynamicCases;
	dynamicUnitsOf(a<Module>()) satisfies DynamicUnits;
	edgeValues(a<ValueType>()) satisfies ReadonlyArray<Scalar>;
	errorAt(a<Location>(), a<DiagnosticCode>(), a<string>()) satisfies Diagnostic;
	errorAt(a<Location>(), a<DiagnosticCode>(), a<string>(), a<string>()) satisfies Diagnostic;
	estimateOf(a<IntegerExpression>(), a<NativeIntegers>()) satisfies FloatExpression;
	evaluate(a<Operation>(), a<ReadonlyArray<Scalar>>()) satisfies Outcome<Scalar>;
	evaluatePlan(a<Plan>(), a<ReadonlyArray<Scalar>>()) satisfies Outcome<Scalar>;
	evaluateSum(a<ValueClass>(), a<ReadonlyArray<Scalar>>()) satisfies Outcome<Scalar>;
	explainModule(a<Module>()) satisfies ModuleExplanation;
	extensionOf(a<MeasureClass>(), a<Unit>()) satisfies string | undefined;
	factorsOf(a<IntegerExpression>(), a<NativeIntegers>()) satisfies Array<IntegerExpression>;
	factorsUnderRoot(a<IntegerExpression>()) satisfies Array<IntegerExpression>;
	factoryOf(a<MeasureClass>(), a<Unit>()) satisfies string | undefined;
	factsOf(a<Kind>()) satisfies KindFacts;
	findKind(a<string>()) satisfies Kind | undefined;
	findUnit(a<Kind>(), a<string>()) satisfies Unit | undefined;
	finishText(a<string>(), a<number>()) satisfies string;
	finishText(a<string>(), a<undefined>()) satisfies string;
	fitsIn(a<Bounds>(), a<Bounds>()) satisfies boolean;
	foldFileName(a<string>()) satisfies string;
	generatedMark satisfies string;
	groupDigits(a<string>()) satisfies string;
	guarded(a<Code>(), a<ReadonlyArray<string>>()) satisfies Array<string>;
	hasErrors(a<ReadonlyArray<Diagnostic>>()) satisfies boolean;
	hasSum(a<ValueClass>()) satisfies boolean;
	identifiersIn(a<string>()) satisfies Set<string>;
	infix(a<Code>(), a<string>(), a<Code>(), a<number>()) satisfies Code;
	infix(a<Code>(), a<string>(), a<Code>(), a<number>(), a<number>()) satisfies Code;
	integers.add(a<IntegerExpression>(), a<IntegerExpression>()) satisfies IntegerExpression;
	integers.constant(a<bigint>()) satisfies IntegerExpression;
	integers.divide(a<IntegerExpression>(), a<IntegerExpression>(), a<Rounding>()) satisfies IntegerExpression;
	integers.multiply(a<IntegerExpression>(), a<IntegerExpression>()) satisfies IntegerExpression;
	integers.operand(a<number>(), a<Bounds>()) satisfies IntegerExpression;
	integers.subtract(a<IntegerExpression>(), a<IntegerExpression>()) satisfies IntegerExpression;
	kinds satisfies ReadonlyArray<Kind>;
	limits.classes satisfies number;
	limits.classesPerModule satisfies number;
	limits.modules satisfies number;
	limits.nesting satisfies number;
	limits.numberLength satisfies number;
	limits.size satisfies number;
	limits.totalSize satisfies number;
	limits.totalValues satisfies number;
	limits.unitsPerKind satisfies number;
	limits.values satisfies number;
	limits.variationKeyLength satisfies number;
	limits.variationKeys satisfies number;
	loadConfig(a<Uint8Array<ArrayBuffer | SharedArrayBuffer>>()) satisfies LoadResult;
	loadConfig(a<Uint8Array<ArrayBuffer | SharedArrayBuffer>>(), a<LoadOptions>()) satisfies LoadResult;
	loadConfig(a<string>()) satisfies LoadResult;
	loadConfig(a<string>(), a<LoadOptions>()) satisfies LoadResult;
	loadConfigObject(a<unknown>()) satisfies LoadResult;
	loadConfigObject(a<unknown>(), a<LoadOptions>()) satisfies LoadResult;
	meaningsOf(a<string>()) satisfies Array<IndexedUnit>;
	namedTypesOf(a<Module>()) satisfies Array<NamedType>;
	namesOfPrefix(a<Prefix>()) satisfies Array<string>;
	nearestOf(a<string>(), a<ReadonlyArray<string>>()) satisfies string | undefined;
	new Factor(a<Rational>()) satisfies Factor;
	new Factor(a<Rational>(), a<number>()) satisfies Factor;
	new Rational(a<bigint>()) satisfies Rational;
	new Rational(a<bigint>(), a<bigint>()) satisfies Rational;
	new SnippetLibrary(a<string>(), a<RegExp>()) satisfies SnippetLibrary;
	nodeSymbols.add satisfies string;
	nodeSymbols.divide satisfies string;
	nodeSymbols.greater satisfies string;
	nodeSymbols.greaterOrEqual satisfies string;
	nodeSymbols.less satisfies string;
	nodeSymbols.lessOrEqual satisfies string;
	nodeSymbols.multiply satisfies string;
	nodeSymbols.remainder satisfies string;
	nodeSymbols.subtract satisfies string;
	notationOf(a<MeasureClass>()) satisfies Notation;
	operationsOf(a<ValueClass>()) satisfies Array<Operation>;
	operatorSymbols satisfies { readonly [key: string]: string };
	parseCasesOf(a<ValueClass>()) satisfies Array<ParseCase>;
	pascalCase(a<string>()) satisfies string;
	prefix(a<string>(), a<Code>()) satisfies Code;
	prefixPrecedence satisfies number;
	prefixes satisfies ReadonlyArray<Prefix>;
	printSteps(a<Plan>(), a<StepPrinter>()) satisfies Body;
	quote(a<string>()) satisfies string;
	randomValue(a<ValueType>(), a<Random>()) satisfies Scalar;
	relations satisfies ReadonlyArray<Relation>;
	runEmitter(a<Emitter<unknown>>(), a<Module>()) satisfies RunResult;
	runEmitter(a<Emitter<unknown>>(), a<Module>(), a<RunOptions>()) satisfies RunResult;
	sampleValuesOf(a<ValueClass>()) satisfies Array<Scalar>;
	scalarTypes.float32 satisfies FloatType;
	scalarTypes.float64 satisfies FloatType;
	scalarTypes.int16 satisfies IntegerType;
	scalarTypes.int32 satisfies IntegerType;
	scalarTypes.int64 satisfies IntegerType;
	scalarTypes.int8 satisfies IntegerType;
	scalarTypes.uint16 satisfies IntegerType;
	scalarTypes.uint32 satisfies IntegerType;
	scalarTypes.uint64 satisfies IntegerType;
	scalarTypes.uint8 satisfies IntegerType;
	seededRandom(a<string>()) satisfies Random;
	standardNormal satisfies Routine;
	suggest(a<string>(), a<ReadonlyArray<string>>()) satisfies string | undefined;
	sumCasesOf(a<ValueClass>()) satisfies Array<TestCase>;
	sumPlanOf(a<ValueClass>()) satisfies Plan;
	summaryOf(a<Kind>()) satisfies KindSummary;
	symbolsOfPrefix(a<Prefix>()) satisfies Array<string>;
	testCasesOf(a<Operation>()) satisfies Array<TestCase>;
	testTitleOf(a<Operation>()) satisfies string;
	textCasesOf(a<ValueClass>()) satisfies Array<TextCase>;
	textDescriptions.amountToString satisfies string;
	textDescriptions.expandedUncertainty satisfies string;
	textDescriptions.fromJSON satisfies string;
	textDescriptions.fromQuantity satisfies string;
	textDescriptions.measure.format satisfies string;
	textDescriptions.measure.parse satisfies string;
	textDescriptions.number.format satisfies string;
	textDescriptions.number.parse satisfies string;
	textDescriptions.numberToString satisfies string;
	textDescriptions.parseOrNull satisfies string;
	textDescriptions.point.format satisfies string;
	textDescriptions.point.parse satisfies string;
	textDescriptions.relativeUncertainty satisfies string;
	textDescriptions.sample satisfies string;
	textDescriptions.toJSON satisfies string;
	textDescriptions.toQuantity satisfies string;
	textDescriptions.uncertain.format satisfies string;
	textDescriptions.uncertain.parse satisfies string;
	textDescriptions.uncertainToString satisfies string;
	textOf(a<ValueClass>(), a<Scalar>()) satisfies string;
	textOf(a<ValueClass>(), a<Scalar>(), a<Unit>(), a<number>()) satisfies string;
	textPlanOf(a<MeasureClass>(), a<Unit>()) satisfies UnitTextPlan;
	uncertainCasesOf(a<UncertainOperation>()) satisfies Array<UncertainCase>;
	uncertainClassesOf(a<Module>()) satisfies Array<UncertainQuantity>;
	uncertainClassesWithOperations(a<Module>()) satisfies Array<UncertainClass>;
	uncertainDoubleName satisfies string;
	uncertainOperationsOf(a<Module>()) satisfies Array<UncertainOperation>;
	uncertainSamplesOf(a<QuantityClass>()) satisfies Array<[Scalar, Scalar]>;
	within(a<Code>(), a<number>()) satisfies string;
	wrapLongLines(a<string>()) satisfies string;
	zeroNameOf(a<ValueClass>()) satisfies string;
}
