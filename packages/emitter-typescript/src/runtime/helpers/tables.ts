import { fail } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";

const failures: Readonly<Record<string, string>> = {
	throws: "FixedPointException",
	zeroDivisor: "RangeError",
	mismatch: "DimensionException",
};

class DoesNotFit extends Error {}

/** A value of a class is an amount in the unit of its `value`, or in degrees, or after a `#` the raw value. */
export class Cell {
	readonly text: string;

	constructor(text: string) {
		this.text = text;
	}

	get double(): number {
		return Number(this.text);
	}

	get big(): bigint {
		return BigInt(this.text);
	}

	get whole(): number {
		if (!Number.isSafeInteger(this.double)) throw new DoesNotFit();
		return this.double;
	}

	get flag(): boolean {
		return this.text === "true";
	}

	get string(): string {
		return this.text.slice(1, -1).replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
	}

	get nanoseconds(): number | bigint {
		if (!this.text.endsWith("ns")) return BigInt(this.text.slice(0, -1)) * 1_000_000_000n;
		const count = this.text.slice(0, -2);
		return /^-?\d+$/.test(count) ? BigInt(count) : Number(count);
	}

	unit<Units>(units: Units): Units[keyof Units] {
		return units[this.text as keyof Units];
	}

	part(index: number): Cell {
		return new Cell(this.text.replace(/[()]/g, "").split(/[±;]/)[index] ?? "");
	}

	orNull<Value>(read: (cell: Cell) => Value): Value | null {
		return this.text === "null" ? null : read(this);
	}

	end<Value>(lowest: Value, highest: Value): Value | undefined {
		return this.text === "MIN" ? lowest : this.text === "MAX" ? highest : undefined;
	}

	/** A raw value, of which `perAmount` make the amount 1. */
	bigSteps(perAmount: number): bigint {
		return BigInt(this.text.startsWith("#") ? this.text.slice(1) : Math.round(this.double * perAmount));
	}

	steps(perAmount: number): number {
		return Number(this.bigSteps(perAmount));
	}
}

type Call<Value> = (a: Cell, b: Cell, c: Cell, d: Cell) => Value;

/** Runs calls on rows such as `1.5 * 2 = 3`. A row applies to each call whose types hold its operands. */
export class Table<Value> {
	private readonly result: (cell: Cell) => Value;
	private readonly calls: readonly Call<Value>[];

	constructor(result: (cell: Cell) => Value, calls: readonly Call<Value>[]) {
		this.result = result;
		this.calls = calls;
	}

	check(text: string, isSame: (actual: Value, expected: Value) => boolean = isDeepStrictEqual): void {
		const rows = text.trim().split(/\s*\n\s*/);
		for (const call of this.calls) {
			if (rows.filter((row) => this.checkRow(row, call, isSame)).length === 0) fail(`${call} fits no row`);
		}
	}

	private checkRow(row: string, call: Call<Value>, isSame: (actual: Value, expected: Value) => boolean): boolean {
		const cells = Array.from(row.matchAll(/"[^"]*"|[^ ,]*[^ ,=*/%+-]/g), ([text]) => new Cell(text));
		const expected = cells.at(-1) ?? new Cell("");
		const failure = failures[expected.text];
		let actual: Value;
		try {
			actual = call(...(cells as Parameters<Call<Value>>));
		} catch (error) {
			if (error instanceof DoesNotFit) return false;
			return (
				(error instanceof Error && error.name === failure) || fail(`${call} threw ${error} for the row ${row}`)
			);
		}
		const isRight = failure === undefined && isSame(actual, this.result(expected));
		return isRight || fail(`${call} gave ${inspect(actual)} for the row ${row}`);
	}
}

export function table<Value>(result: (cell: Cell) => Value, ...calls: Call<Value>[]): Table<Value> {
	return new Table(result, calls);
}

/** Gives the `subject` once it has been changed. */
export function after<Subject>(subject: Subject, change: (subject: Subject) => void): Subject {
	change(subject);
	return subject;
}

export function outcomeOf<Subject, Value>(
	subject: Subject,
	change: (subject: Subject) => unknown,
	read: (subject: Subject) => Value,
): Value {
	return read(after(subject, change));
}

export function hexOf(bytes: Uint8Array): string {
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
