import { constantNamed } from "../helpers/constants.ts";
import { ExactFraction, nearestFloat, shortestDecimalOf } from "../helpers/exact.ts";
import type { UnitExpression } from "../helpers/expressions.ts";
import { readJson } from "../helpers/json.ts";
import { checkFormatOptions, type FormatOptions } from "../helpers/number-style.ts";
import { divisionByZero, notPrimitive, printAsText, requireWholeFrom, wrongOperand } from "../helpers/operands.ts";
import {
	amountAt,
	areComparable,
	convertedUnitOf,
	countsAsPoint,
	differenceUnitOf,
	positionOf,
	requireAddable,
	requireConvertible,
	requireOneRole,
	requireScalable,
	subtractsPoint,
	sumTakesOtherUnit,
	sumWasPoint,
} from "../helpers/points.ts";
import {
	inLowestTerms,
	isPowerTooLarge,
	pastTheLimit,
	readBareFraction,
	readPrecise,
	withTruePi,
	writeFraction,
} from "../helpers/precise.ts";
import { AmountReader, parsedOrNull } from "../helpers/reading.ts";
import { rootOf } from "../helpers/roots.ts";
import { simplestUnit } from "../helpers/simplifying.ts";
import {
	hasOnlyAngles,
	raisedUnit,
	requireDimension,
	requireSquare,
	unitInBases,
	unitOfProduct,
} from "../helpers/unit-algebra.ts";
import { readStoredUnit, readUnit } from "../helpers/unit-reading.ts";
import { withExpression } from "../helpers/unit-writing.ts";
import type { Dimension } from "./Dimension.ts";

/**
 * An exact amount of any unit, whose dimension is checked at run time. Mixing dimensions throws `DimensionException`.
 *
 * The amount is a fraction, so 0.1 m + 0.2 m is 0.3 m. Its numerator and its denominator may have 5,000 digits each,
 * and a result past that throws a `RangeError`. What is no fraction, as a root or a multiple of π, takes a number of
 * significant `digits` from 1 to 1,000.
 *
 * On an offset scale such as `°C` it is a point, which cannot be scaled or added to another.
 */
export class PreciseQuantity {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "PreciseQuantity");

	private readonly fraction: ExactFraction;
	private readonly expression: UnitExpression;

	/** Whether it came from a point, which a unit without an offset, such as K, does not show. */
	readonly #wasPoint: boolean;

	private constructor(amount: ExactFraction, expression: UnitExpression, wasPoint = false) {
		const fraction = inLowestTerms(amount);
		if (fraction === undefined) throw tooLarge();
		this.fraction = fraction;
		this.expression = expression;
		this.#wasPoint = wasPoint;
	}

	/** That `amount` of a `unit` expression. A text is a decimal or a fraction, and a `number` is the decimal that it prints as. */
	static of(amount: string | number | bigint, unit: string): PreciseQuantity {
		if (typeof amount !== "string") return new PreciseQuantity(exactNumber("of", amount), readUnit(unit));
		const reader = new AmountReader(amount, "PreciseQuantity");
		return new PreciseQuantity(readBareFraction(reader, amount), readUnit(unit));
	}

	/** A physical constant by its `name`, without its uncertainty. One that has π in it needs `digits`. */
	static constant(name: string, digits?: number): PreciseQuantity {
		if (digits !== undefined) requireWholeFrom("digits", digits, 1, 1000);
		const { amount, piPower, unit } = constantNamed(name);
		return new PreciseQuantity(
			roundedThroughPi(amount, piPower, digits, () => `give the ${name}`),
			readUnit(unit),
		);
	}

	/** Reads an amount and a unit expression, as people write them. Anything else throws a `SyntaxError`. */
	static parse(text: string, decimalSeparator = ".", groupSeparator: string | null = null): PreciseQuantity {
		const reader = new AmountReader(text, "PreciseQuantity", decimalSeparator, groupSeparator);
		return new PreciseQuantity(...readPrecise(reader, text));
	}

	/** As `parse`, but null for a text that cannot be read. */
	static parseOrNull(
		text: string,
		decimalSeparator = ".",
		groupSeparator: string | null = null,
	): PreciseQuantity | null {
		return parsedOrNull(() => PreciseQuantity.parse(text, decimalSeparator, groupSeparator));
	}

	/** Reads what `toJSON` gives, here or in an exact quantity, angle or point class, or the text of that. */
	static fromJSON(json: unknown): PreciseQuantity {
		const [reader, { value = "", unit = "" }] = readJson(json, "PreciseQuantity", ["value", "unit"]);
		return new PreciseQuantity(readBareFraction(reader, value), readStoredUnit(reader, unit));
	}

	/** A plain number over a quantity. */
	static div(left: number | bigint, other: PreciseQuantity): PreciseQuantity {
		return PreciseQuantity.of(left, "").div(other);
	}

	/** -1, 0 or 1, in the form that `sort` takes. */
	static compare(a: PreciseQuantity, b: PreciseQuantity): number {
		if (!(a instanceof PreciseQuantity)) throw wrongOperand("PreciseQuantity.compare", a, b);
		return a.compareTo(b);
	}

	/** In its own `unit`, as a decimal if 1,000 digits hold it, and else as a fraction such as `1/3`. */
	get amount(): string {
		return writeFraction(this.fraction, {});
	}

	get unit(): string {
		return this.expression.symbol;
	}

	get dimension(): Dimension {
		return this.expression.dimension;
	}

	/** Whether its unit is an offset scale. */
	get isPoint(): boolean {
		return this.expression.zero !== undefined;
	}

	/** Whether it has no dimension, not even an angle. */
	get isScalar(): boolean {
		return this.dimension.isDimensionless;
	}

	/** Whether it has no dimension but angles, which the SI counts as none. */
	get isScalarSI(): boolean {
		return hasOnlyAngles(this.dimension);
	}

	/** The sum, in this unit. A point plus a difference is a point. */
	plus(other: PreciseQuantity): PreciseQuantity {
		const action = (): string => `add ${other} to ${this}`;
		this.requireAlike("plus", other, action);
		requireAddable(this.expression, this.#wasPoint, other.expression, other.#wasPoint, action);
		if (sumTakesOtherUnit(this.expression, other.expression, other.#wasPoint)) return other.plus(this);
		const sum = this.fraction.plus(other.scaledTo(this.expression));
		return new PreciseQuantity(sum, this.expression, sumWasPoint(this.#wasPoint, other.#wasPoint));
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	minus(other: PreciseQuantity): PreciseQuantity {
		this.requireAlike("minus", other, () => `subtract ${other} from ${this}`);
		if (!subtractsPoint(this.expression, this.#wasPoint, other.expression, other.#wasPoint)) {
			return this.withAmount(this.fraction.minus(other.scaledTo(this.expression)));
		}
		return new PreciseQuantity(
			this.fraction.minus(other.amountIn(this.expression)),
			differenceUnitOf(this.expression),
		);
	}

	unaryMinus(): PreciseQuantity {
		return this.times(-1);
	}

	/** The product. A unit of `other` is converted where this has one of the same dimension, and that is exact. */
	times(other: PreciseQuantity | number | bigint): PreciseQuantity {
		if (other instanceof PreciseQuantity) return this.combine(other, 1);
		return this.scaled(exactNumber("times", other));
	}

	/** The quotient. A division by zero throws a `RangeError`. */
	div(other: PreciseQuantity | number | bigint): PreciseQuantity {
		if (other instanceof PreciseQuantity) return this.combine(other, -1);
		return this.scaled(powerOfFraction(exactNumber("div", other), -1));
	}

	/** The `exponent` is whole, and from -99 to 99. */
	pow(exponent: number): PreciseQuantity {
		requireWholeFrom("The exponent", exponent, -99, 99);
		requireScalable(this, this.expression);
		if (isPowerTooLarge(this.fraction, exponent)) throw tooLarge();
		const unit = raisedUnit(this.expression, exponent) as UnitExpression;
		return new PreciseQuantity(powerOfFraction(this.fraction, exponent), unit);
	}

	inverse(): PreciseQuantity {
		return this.pow(-1);
	}

	/** To that many significant `digits`. It is in SI base units, unless each of its own has an even exponent. */
	sqrt(digits: number): PreciseQuantity {
		requireWholeFrom("digits", digits, 1, 1000);
		requireSquare(this, this.dimension);
		const source = raisedUnit(this.expression, 1, 2) ? this.expression : unitInBases(this.dimension);
		const square = this.amountIn(source, digits + 20);
		if (square.sign < 0) throw new RangeError(`Cannot take the square root of ${this}: it is negative`);
		return new PreciseQuantity(
			square.sign === 0 ? square : rootOf(square, 2, digits),
			raisedUnit(source, 1, 2) as UnitExpression,
		);
	}

	abs(): PreciseQuantity {
		return this.times(this.fraction.sign < 0 ? -1 : 1);
	}

	/** Rounds down to a whole amount of its unit. */
	floor(): PreciseQuantity {
		return this.roundedToward(-1);
	}

	/** Rounds up to a whole amount of its unit. */
	ceil(): PreciseQuantity {
		return this.roundedToward(1);
	}

	/** Rounds toward zero to a whole amount of its unit. */
	truncate(): PreciseQuantity {
		return this.roundedToward(0);
	}

	/** Rounds to a whole amount of its unit, ties away from zero. */
	round(): PreciseQuantity {
		return this.withAmount(new ExactFraction(this.fraction.round()));
	}

	/** Holds across the units of one dimension, and is exact even through π. */
	compareTo(other: PreciseQuantity): number {
		this.requireAlike("compareTo", other, () => `compare ${this} with ${other}`);
		requireOneRole(this.expression, other.expression, () => `compare ${this} with ${other}`);
		const [own, its] = [this.position(), other.position()];
		const power = this.expression.piPower - other.expression.piPower;
		if (power === 0 || own.sign * its.sign <= 0) return own.compareTo(its);
		// No fraction is a power of π, so some digit tells them apart.
		for (let digits = 40; ; digits *= 2) {
			const order = withTruePi(own.abs().div(its.abs()), power, digits).compareTo(new ExactFraction(1n));
			if (order !== 0) return order * own.sign;
		}
	}

	/** Holds across the units of one dimension. */
	equals(other: PreciseQuantity): boolean {
		return (
			other instanceof PreciseQuantity &&
			areComparable(this.expression, other.expression) &&
			this.compareTo(other) === 0
		);
	}

	/** The nearest double to the amount in a `unit` expression. */
	toDouble(unit: string): number {
		return nearestFloat(this.amountIn(readUnit(unit), 40));
	}

	/** The same quantity in a `unit` expression. Only a conversion through π needs `digits`, and is rounded to them. */
	convertTo(unit: string, digits?: number): PreciseQuantity {
		return this.converted(readUnit(unit), digits);
	}

	/** The same quantity in SI base units. */
	inBaseUnits(digits?: number): PreciseQuantity {
		return this.converted(unitInBases(this.dimension), digits);
	}

	/** The same, but in centimeters and grams. */
	inCgs(digits?: number): PreciseQuantity {
		return this.converted(unitInBases(this.dimension, true), digits);
	}

	/** The same quantity with its units cancelled, and in a unit with a name where it has one: 1 kg·m/s² is 1 N. */
	simplify(digits?: number): PreciseQuantity {
		return this.converted(simplestUnit(this.expression), digits);
	}

	/** The exact `amount` and the unit. The text does not depend on the locale. */
	toString(): string {
		return this.format();
	}

	/** The amount in a `unit` expression, or else in its own. It is exact, unless you give a count of up to 1,000 digits. */
	format(options: Omit<FormatOptions<string>, "units"> = {}): string {
		checkFormatOptions(options, "typographic", 1000);
		const { decimals, significantDigits, maxSignificantDigits } = options;
		if (options.unit === undefined)
			return withExpression(this.expression, writeFraction(this.fraction, options), options);
		const target = readUnit(options.unit);
		const places =
			decimals === undefined ? undefined : decimals + Math.max(this.amountIn(target, 1).magnitude(), 0);
		const count = places ?? significantDigits ?? maxSignificantDigits;
		const amount = this.amountIn(target, count === undefined ? undefined : count + 20);
		const number = writeFraction(inLowestTerms(amount) ?? amount, options);
		return withExpression(convertedUnitOf(this.expression, target), number, options);
	}

	/** A JSON object that `fromJSON` reads back as the same amount and unit. */
	toJSON(): { value: string; unit: string } {
		return { value: this.amount, unit: this.unit };
	}

	/** Makes `a + b` and `a < b` fail, where they would give nonsense. */
	valueOf(): never {
		throw notPrimitive("PreciseQuantity");
	}

	private withAmount(amount: ExactFraction): PreciseQuantity {
		return new PreciseQuantity(amount, this.expression, this.#wasPoint);
	}

	private roundedToward(side: number): PreciseQuantity {
		const { numerator, denominator, sign } = this.fraction;
		const step = denominator !== 1n && sign === side ? BigInt(side) : 0n;
		return this.withAmount(new ExactFraction(numerator / denominator + step));
	}

	private scaled(factor: ExactFraction): PreciseQuantity {
		requireScalable(this, this.expression);
		return new PreciseQuantity(this.fraction.times(factor), this.expression);
	}

	private position(): ExactFraction {
		return positionOf(this.fraction, this.expression);
	}

	private converted(target: UnitExpression, digits: number | undefined): PreciseQuantity {
		if (digits !== undefined) requireWholeFrom("digits", digits, 1, 1000);
		const unit = convertedUnitOf(this.expression, target);
		return new PreciseQuantity(this.amountIn(target, digits), unit, countsAsPoint(this.expression, this.#wasPoint));
	}

	private amountIn(target: UnitExpression, digits?: number): ExactFraction {
		requireConvertible(this, this.expression, target);
		return this.withPiSettled(amountAt(this.position(), target), target, digits);
	}

	private scaledTo(target: UnitExpression): ExactFraction {
		return this.withPiSettled(this.fraction.times(this.expression.size).div(target.size), target, undefined);
	}

	/** For an `amount` of the `target` that comes from the sizes in the table, where π is a fraction. */
	private withPiSettled(amount: ExactFraction, target: UnitExpression, digits: number | undefined): ExactFraction {
		const power = this.expression.piPower - target.piPower;
		return roundedThroughPi(amount, power, digits, () => `convert ${this} to ${target.symbol}`);
	}

	private requireAlike(member: string, other: PreciseQuantity, action: () => string): void {
		if (!(other instanceof PreciseQuantity)) throw wrongOperand(`PreciseQuantity.${member}`, other);
		requireDimension(this.expression, other.expression, action);
	}

	private combine(other: PreciseQuantity, power: number): PreciseQuantity {
		for (const each of [this, other]) requireScalable(each, each.expression);
		const { unit, factor } = unitOfProduct(this.expression, other.expression, power, true);
		return new PreciseQuantity(this.fraction.times(powerOfFraction(other.fraction, power)).times(factor), unit);
	}
}

function tooLarge(): RangeError {
	return new RangeError(`The result is too large: ${pastTheLimit}`);
}

function exactNumber(member: string, value: number | bigint): ExactFraction {
	if (typeof value === "bigint") return new ExactFraction(value);
	if (typeof value !== "number") throw wrongOperand(`PreciseQuantity.${member}`, value);
	if (!Number.isFinite(value)) throw new RangeError(`${value} is no fraction`);
	return shortestDecimalOf(value).toFraction();
}

function powerOfFraction(base: ExactFraction, exponent: number): ExactFraction {
	if (base.sign === 0 && exponent < 0) throw divisionByZero();
	return base
		.abs()
		.pow(exponent)
		.times(new ExactFraction(base.sign < 0 && exponent % 2 !== 0 ? -1n : 1n));
}

function roundedThroughPi(
	amount: ExactFraction,
	power: number,
	digits: number | undefined,
	action: () => string,
): ExactFraction {
	if (power === 0 || amount.sign === 0) return amount;
	if (digits === undefined)
		throw new RangeError(`Cannot ${action()} exactly, since that takes π: give a number of digits`);
	return withTruePi(amount, power, digits);
}
