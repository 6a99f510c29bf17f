import { FixedPointException } from "../types/FixedPointException.ts";

export function cannotHold(type: string, operation: string, reason: string): FixedPointException {
	return new FixedPointException(`${type} cannot hold ${operation}: ${reason}`);
}

/** The same error that a `bigint` division by zero raises. */
export function divisionByZero(): RangeError {
	return new RangeError("Division by zero");
}

function describe(value: unknown): string {
	if (typeof value === "object" && value !== null) {
		const type = value.constructor?.name ?? "no class";
		// A unit is a plain object, and goes by its name.
		return type === "Object" && "name" in value ? `${value.name}` : `an instance of ${type}`;
	}
	if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
	return value === undefined || value === null ? `${value}` : `the ${typeof value} ${String(value)}`;
}

/** For callers in JavaScript, whom no compiler stops. */
export function wrongOperand(operation: string, ...operands: unknown[]): TypeError {
	return new TypeError(`${operation} cannot take ${operands.map(describe).join(" and ")}`);
}

/**
 * Makes `console.log` show a class's instances as text, with all their digits. It is called from a static field, since
 * a bundler never drops a class that has the method written in it under its computed name.
 */
export function printAsText(type: { readonly prototype: object }, name: string): true {
	Object.defineProperty(type.prototype, Symbol.for("nodejs.util.inspect.custom"), {
		value(this: { toMessageText?(): string }): string {
			return `${name}(${this.toMessageText?.() ?? this})`;
		},
	});
	return true;
}

/** Gives each unit its text and its JSON. The methods are not enumerable, so `structuredClone` passes over them. */
export function asUnits<Units extends Record<string, { readonly name: string }>>(units: Units): Units {
	for (const unit of Object.values(units)) {
		const fields = Object.entries(unit).map(([key, value]) => [
			key,
			typeof value === "bigint" ? `${value}` : value,
		]);
		Object.defineProperties(unit, {
			toString: { value: () => unit.name },
			toJSON: { value: () => Object.fromEntries(fields) },
		});
	}
	return units;
}

export function notPrimitive(type: string): TypeError {
	return new TypeError(
		`${type} is no primitive: use methods such as plus and compareTo, not operators such as + and <`,
	);
}

export function notRaw(type: string, value: unknown, expected: string): Error {
	const message = `${type}.raw takes ${expected}, not ${describe(value)}`;
	return expected.includes(typeof value) ? new RangeError(message) : new TypeError(message);
}

/** Quotes a string, which would pass for the number in it. */
export function shownAsNumber(value: unknown): string {
	return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export function notIndex(index: unknown, size: number): RangeError {
	return new RangeError(`An array of size ${size} has no index ${shownAsNumber(index)}`);
}

export function requireSize(size: number): number {
	if (Number.isSafeInteger(size) && size >= 0) return size;
	throw new RangeError(
		`An array cannot have the size ${typeof size === "object" ? describe(size) : shownAsNumber(size)}`,
	);
}

/** A `bigint` operand stands for a 64-bit integer, as in the other targets. */
export function require64Bits(value: bigint, signed = true): void {
	if ((signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) !== value) {
		throw new RangeError(`${value} does not fit in 64 bits`);
	}
}

/** The shortest text that tells `x` from every other number, which is the same in every target. */
export function floatToText(x: number): string {
	if (Object.is(x, -0)) return "-0";
	// The other targets take an exponent only below 1e-7.
	return `${x}`.replace("e+", "e").replace(/(\d)\.?(\d*)e-7$/, "0.000000$1$2");
}

/** For a count such as an exponent, which the other targets take as an integer. */
export function requireWholeFrom(name: string, count: number, least: number, most: number): void {
	if (!Number.isInteger(count)) throw new RangeError(`${name} must be a whole number, not ${count}`);
	if (count < least || count > most) throw new RangeError(`${name} must be from ${least} to ${most}, not ${count}`);
}

export function requireSafeInteger(value: number): void {
	if (!Number.isSafeInteger(value)) throw new RangeError(`${shownAsNumber(value)} is not a safe integer`);
}

/** The compiler lets a fraction through, and it is the likeliest slip in a lockstep module. */
export function requireWholeOperand(value: number): void {
	if (Number.isSafeInteger(value)) return;
	throw new RangeError(
		`${shownAsNumber(value)} is not a safe integer. Under lockstep, give a fraction as a number class`,
	);
}

export function require32Bits(value: number): void {
	if ((value | 0) !== value) throw new RangeError(`${value} is not a whole number that fits 32 bits`);
}
