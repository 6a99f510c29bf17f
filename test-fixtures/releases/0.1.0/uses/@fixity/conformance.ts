import type { Constant, Module, Operation, Scalar, Unit, ValueClass, ValueType } from "@fixity/core";
import {
	asDuration,
	assertConformance,
	checkVectors,
	checksOf,
	decodeAnswer,
	describeMismatches,
	encodeVector,
	type Answer,
	type Check,
	type ConformanceReport,
	type Driver,
	type Mismatch,
	type Vector,
	type VectorOptions,
	vectorsOf,
} from "@fixity/conformance";

/** Compiled, but never called. */
export function uses(a: <T>() => T) {
	a<Check & { subject: "constant" }>() satisfies { constant: Constant; id: string; index: number; operandTypes: ReadonlyArray<ValueType>; owner: ValueClass; subject: "constant" };
	a<Check & { subject: "operation" }>() satisfies { id: string; index: number; operandTypes: ReadonlyArray<ValueType>; operation: Operation; owner: ValueClass; subject: "operation" };
	a<Check & { subject: "sum" }>() satisfies { container: "array" | "iterable"; id: string; index: number; operandTypes: ReadonlyArray<ValueType>; owner: ValueClass; subject: "sum" };
	a<Check & { subject: "text" }>() satisfies { decimals: number | undefined; id: string; index: number; operandTypes: ReadonlyArray<ValueType>; owner: ValueClass; subject: "text"; unit: Unit | undefined };
	a<Check>().id satisfies string;
	a<Check>().index satisfies number;
	a<Check>().operandTypes satisfies ReadonlyArray<ValueType>;
	a<Check>().owner satisfies ValueClass;
	a<Check>().subject satisfies string;
	a<ConformanceReport>().cases satisfies number;
	a<ConformanceReport>().mismatches satisfies ReadonlyArray<Mismatch>;
	a<Driver>()(a<ReadonlyArray<Vector>>()) satisfies Promise<ReadonlyArray<Answer>> | ReadonlyArray<Answer>;
	a<Extract<Answer, { failure: unknown }>>().failure satisfies string;
	a<Extract<Answer, { value: unknown }>>().value satisfies bigint | number | string;
	a<Mismatch>().actual satisfies Answer;
	a<Mismatch>().message satisfies string;
	a<Mismatch>().vector satisfies Vector;
	a<Vector>().check satisfies Check;
	a<Vector>().expected satisfies Answer;
	a<Vector>().operands satisfies ReadonlyArray<Scalar>;
	a<VectorOptions>().casesPerCheck satisfies number | undefined;
	a<VectorOptions>().seed satisfies string | undefined;
	a<{ (p0: ReadonlyArray<Vector>): Promise<ReadonlyArray<Answer>> | ReadonlyArray<Answer> }>() satisfies Driver;
	a<{ casesPerCheck?: number | undefined; seed?: string | undefined }>() satisfies VectorOptions;
	a<{ failure: string }>() satisfies Answer;
	a<{ subject: "constant" }>() satisfies Pick<Check & { subject: "constant" }, "subject">;
	a<{ subject: "operation" }>() satisfies Pick<Check & { subject: "operation" }, "subject">;
	a<{ subject: "sum" }>() satisfies Pick<Check & { subject: "sum" }, "subject">;
	a<{ subject: "text" }>() satisfies Pick<Check & { subject: "text" }, "subject">;
	a<{ value: bigint | number | string }>() satisfies Answer;
	asDuration(a<number>()) satisfies number;
	assertConformance(a<Module>(), a<Driver>()) satisfies Promise<number>;
	assertConformance(a<Module>(), a<Driver>(), a<VectorOptions>()) satisfies Promise<number>;
	checkVectors(a<ReadonlyArray<Vector>>(), a<Driver>()) satisfies Promise<ConformanceReport>;
	checksOf(a<Module>()) satisfies Array<Check>;
	decodeAnswer(a<string>()) satisfies Answer;
	describeMismatches(a<ConformanceReport>()) satisfies string;
	encodeVector(a<Vector>()) satisfies string;
	vectorsOf(a<Module>()) satisfies Array<Vector>;
	vectorsOf(a<Module>(), a<VectorOptions>()) satisfies Array<Vector>;
}
