import { Accuracy, fullAccuracy, scaleAmount } from "../helpers/accuracy.ts";
import { compareFloats, roundHalfAway } from "../helpers/arithmetic.ts";
import { constantNamed } from "../helpers/constants.ts";
import { type ExactFraction, nearestFloat, shortestDecimalOf } from "../helpers/exact.ts";
import type { UnitExpression } from "../helpers/expressions.ts";
import { checkFormatOptions, type FormatOptions } from "../helpers/number-style.ts";
import { floatToText, notPrimitive, printAsText, requireWholeFrom, wrongOperand } from "../helpers/operands.ts";
import { digitsOfAmount } from "../helpers/plain-amounts.ts";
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
import { remember, scaleIfExact, shortDecimalIn } from "../helpers/quick.ts";
import { AmountReader, parsedOrNull, symbolKey } from "../helpers/reading.ts";
import { asRatio, powerOfAmount } from "../helpers/roots.ts";
import { simplestUnit } from "../helpers/simplifying.ts";
import { showsUncertainty } from "../helpers/uncertain-reading.ts";
import {
	hasOnlyAngles,
	raisedUnit,
	requireDimension,
	requireSquare,
	unitInBases,
	unitOfProduct,
} from "../helpers/unit-algebra.ts";
import {
	finiteUnlessSaid,
	readAmountAndUnit,
	readStoredAmount,
	readUncertainAmount,
	readUnit,
	recentEndings,
} from "../helpers/unit-reading.ts";
import { digitsOfMeasured, withExpression, writeMeasured, writeSeveralExpressions } from "../helpers/unit-writing.ts";
import type { Dimension } from "./Dimension.ts";
import { DimensionException } from "./DimensionException.ts";

/**
 * An amount of any unit, whose dimension is checked at run time. Mixing dimensions throws `DimensionException`.
 *
 * It keeps the unit that it was given. In a conversion or a comparison, the amount counts as the decimal that it
 * prints as, and the factor is exact, so 0.1 km equals 100 m.
 *
 * On an offset scale such as `°C` it is a point, which cannot be scaled or added to another. A difference on that
 * scale is written `Δ°C`.
 *
 * It may have a standard uncertainty, which operators propagate as for independent operands, or a number of
 * significant digits. Text shows those, and comparisons ignore them.
 */
export class Quantity {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "Quantity");

	/** In its own `unit`. */
	readonly amount: number;

	private readonly expression: UnitExpression;

	private readonly accuracy: Accuracy;

	private constructor(amount: number, expression: UnitExpression, accuracy = fullAccuracy, wasPoint = false) {
		this.amount = amount;
		this.expression = expression;
		this.accuracy = accuracy;
		// It is not enumerable, so that a deep comparison finds this equal to what its JSON reads back as.
		if (wasPoint) Object.defineProperty(this, "wasPoint", { value: true });
	}

	/** That `amount` of a `unit` expression, such as `m/s^2`. One that cannot be read throws a `SyntaxError`. */
	static of(amount: number | bigint, unit: string): Quantity {
		return new Quantity(plainNumber("of", amount), readUnit(unit));
	}

	/** @internal For a class of points. */
	static ofPosition(amount: number, unit: string): Quantity {
		return new Quantity(amount, readUnit(unit), fullAccuracy, true);
	}

	/** A physical constant by its `name`, such as `Planck constant`, with its uncertainty. */
	static constant(name: string): Quantity {
		const { amount, unit, uncertainty } = constantNamed(name);
		return new Quantity(nearestFloat(amount), readUnit(unit), new Accuracy(uncertainty));
	}

	/** Reads an amount, any `±` with its uncertainty, and a unit expression. Anything else throws a `SyntaxError`. */
	static parse(text: string, decimalSeparator = ".", groupSeparator: string | null = null): Quantity {
		const short = decimalSeparator === "." && groupSeparator === null ? shortDecimalIn(text) : undefined;
		const seen = short && recentEndings.get(short.rest);
		if (seen !== undefined && short !== undefined) return new Quantity(short.digits / short.scale, seen);

		const reader = new AmountReader(text, "Quantity", decimalSeparator, groupSeparator);
		if (
			showsUncertainty(reader.normalize(), reader.separator) &&
			parsedOrNull(() => readAmountAndUnit(reader)) === null
		) {
			const [value, uncertainty, unit] = readUncertainAmount(reader);
			return new Quantity(value, unit, new Accuracy(uncertainty));
		}
		const [amount, unit] = readAmountAndUnit(reader);
		if (short !== undefined && symbolKey(short.rest) === amount.rest) remember(recentEndings, short.rest, unit);
		return new Quantity(finiteUnlessSaid(reader, amount), unit);
	}

	/** As `parse`, but null for a text that cannot be read. */
	static parseOrNull(text: string, decimalSeparator = ".", groupSeparator: string | null = null): Quantity | null {
		return parsedOrNull(() => Quantity.parse(text, decimalSeparator, groupSeparator));
	}

	/** Reads what `toJSON` gives, here or in a quantity, angle or point class, or the text of that. */
	static fromJSON(json: unknown): Quantity {
		return new Quantity(...readStoredAmount(json, "Quantity"));
	}

	/** A plain number over a quantity. */
	static div(left: number | bigint, other: Quantity): Quantity {
		return Quantity.of(left, "").div(other);
	}

	/** -1, 0 or 1, in the form that `sort` takes. */
	static compare(a: Quantity, b: Quantity): number {
		if (!(a instanceof Quantity)) throw wrongOperand("Quantity.compare", a, b);
		return a.compareTo(b);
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

	/** It is zero for an exact amount, and a difference for a point. */
	get standardUncertainty(): Quantity {
		const unit = countsAsPoint(this.expression, this.wasPoint)
			? differenceUnitOf(this.expression)
			: this.expression;
		return new Quantity(this.accuracy.uncertainty, unit);
	}

	/** Its significant digits, if it has a number of them. A difference of close amounts may have 0 or fewer. */
	get precision(): number | null {
		return this.accuracy.precision;
	}

	/** Whether it came from a point, which a unit without an offset, such as K, does not show. The constructor sets it. */
	private get wasPoint(): boolean {
		return false;
	}

	/** The sum, in this unit. A point plus a difference is a point. */
	plus(other: Quantity): Quantity {
		const action = (): string => `add ${other} to ${this}`;
		this.requireAlike("plus", other, action);
		requireAddable(this.expression, this.wasPoint, other.expression, other.wasPoint, action);
		if (sumTakesOtherUnit(this.expression, other.expression, other.wasPoint)) return other.plus(this);
		const sum = this.amount + other.scaledTo(this.expression);
		return new Quantity(
			sum,
			this.expression,
			this.accuracyOfSum(other, sum),
			sumWasPoint(this.wasPoint, other.wasPoint),
		);
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	minus(other: Quantity): Quantity {
		this.requireAlike("minus", other, () => `subtract ${other} from ${this}`);
		const isSpan = subtractsPoint(this.expression, this.wasPoint, other.expression, other.wasPoint);
		const difference = this.amount - (isSpan ? other.amountIn(this.expression) : other.scaledTo(this.expression));
		const unit = isSpan ? differenceUnitOf(this.expression) : this.expression;
		return new Quantity(difference, unit, this.accuracyOfSum(other, difference), this.wasPoint && !isSpan);
	}

	unaryMinus(): Quantity {
		return this.times(-1);
	}

	/** The product. A unit of `other` is converted where this has one of the same dimension. */
	times(other: Quantity | number | bigint): Quantity {
		if (other instanceof Quantity) return this.combine(other, 1);
		requireScalable(this, this.expression);
		const factor = plainNumber("times", other);
		return new Quantity(this.amount * factor, this.expression, this.accuracy.along(factor));
	}

	/** The quotient. A unit of `other` is converted where this has one of the same dimension. */
	div(other: Quantity | number | bigint): Quantity {
		if (other instanceof Quantity) return this.combine(other, -1);
		requireScalable(this, this.expression);
		const divisor = plainNumber("div", other);
		return new Quantity(this.amount / divisor, this.expression, this.accuracy.along(1 / divisor));
	}

	/** The `exponent` is from -99 to 99. It may be a fraction such as `1 / 3`, where the dimension's exponents stay whole. */
	pow(exponent: number): Quantity {
		const [top, bottom] = asRatio(plainNumber("pow", exponent));
		requireScalable(this, this.expression);
		if ([...this.dimension.exponents.values()].some((own) => (own * top) % bottom !== 0)) {
			throw new DimensionException(
				`Cannot raise ${this} to ${top}/${bottom}: the exponents of ${this.dimension} would not be whole`,
			);
		}
		const unit = raisedUnit(this.expression, top, bottom);
		if (unit === undefined) return this.inBaseUnits().pow(exponent);
		if (this.accuracy.uncertainty === 0)
			return new Quantity(powerOfAmount(this.amount, top, bottom), unit, this.accuracy);
		const slope = top === 0 ? 0 : (top / bottom) * powerOfAmount(this.amount, top - bottom, bottom);
		return new Quantity(powerOfAmount(this.amount, top, bottom), unit, this.accuracy.along(slope));
	}

	inverse(): Quantity {
		return this.pow(-1);
	}

	/** In SI base units, unless each of its own has an even exponent. */
	sqrt(): Quantity {
		requireSquare(this, this.dimension);
		const [unit, root] = [raisedUnit(this.expression, 1, 2), Math.sqrt(this.amount)];
		return unit === undefined
			? this.inBaseUnits().sqrt()
			: new Quantity(root, unit, this.accuracy.along(0.5 / root));
	}

	abs(): Quantity {
		requireScalable(this, this.expression);
		return new Quantity(Math.abs(this.amount), this.expression, this.accuracy);
	}

	/** The same amount with that standard `uncertainty`. */
	withUncertainty(uncertainty: Quantity): Quantity {
		this.requireAlike("withUncertainty", uncertainty, () => `give ${this} the uncertainty ${uncertainty}`);
		const amount = uncertainty.scaledTo(this.expression);
		if (amount < 0) throw new RangeError(`A standard uncertainty cannot be negative, as ${uncertainty} is`);
		return new Quantity(
			this.amount,
			this.expression,
			new Accuracy(Math.abs(amount), this.precision),
			this.wasPoint,
		);
	}

	/**
	 * The same amount, of which that many `digits` are significant, from 1 to 50. A product has the fewer digits, and a
	 * sum ends at the coarser place. Only text is rounded to them.
	 */
	withPrecision(digits: number): Quantity {
		requireWholeFrom("digits", digits, 1, 50);
		return new Quantity(
			this.amount,
			this.expression,
			new Accuracy(this.accuracy.uncertainty, digits),
			this.wasPoint,
		);
	}

	/** Rounds down to a whole amount of its unit. */
	floor(): Quantity {
		return this.withAmount(Math.floor(this.amount));
	}

	/** Rounds up to a whole amount of its unit. */
	ceil(): Quantity {
		return this.withAmount(Math.ceil(this.amount));
	}

	/** Rounds toward zero to a whole amount of its unit. */
	truncate(): Quantity {
		return this.withAmount(Math.trunc(this.amount));
	}

	/** Rounds to a whole amount of its unit, ties away from zero. */
	round(): Quantity {
		return this.withAmount(roundHalfAway(this.amount));
	}

	/** Holds across the units of one dimension. NaN is above everything. */
	compareTo(other: Quantity): number {
		this.requireAlike("compareTo", other, () => `compare ${this} with ${other}`);
		requireOneRole(this.expression, other.expression, () => `compare ${this} with ${other}`);
		if (!Number.isFinite(this.amount) || !Number.isFinite(other.amount)) {
			return compareFloats(this.amount, other.amount);
		}
		return this.position().compareTo(other.position());
	}

	/** Holds across the units of one dimension. */
	equals(other: Quantity): boolean {
		return (
			other instanceof Quantity && areComparable(this.expression, other.expression) && this.compareTo(other) === 0
		);
	}

	/** The amount in a `unit` expression. */
	toDouble(unit: string): number {
		return this.amountIn(readUnit(unit));
	}

	/** The same quantity in a `unit` expression. */
	convertTo(unit: string): Quantity {
		return this.converted(readUnit(unit));
	}

	/** The same quantity in SI base units. */
	inBaseUnits(): Quantity {
		return this.converted(unitInBases(this.dimension));
	}

	/** The same, but in centimeters and grams. */
	inCgs(): Quantity {
		return this.converted(unitInBases(this.dimension, true));
	}

	/** The same quantity with its units cancelled, and in a unit with a name where it has one: 1 kg·m/s² is 1 N. */
	simplify(): Quantity {
		return this.converted(simplestUnit(this.expression));
	}

	/** The shortest decimal that reads back as the amount, and the unit. The text does not depend on the locale. */
	toString(): string {
		return this.format();
	}

	/** The amount in a `unit` expression, or else in its own. Without a count of digits, it has as few as read back. */
	format(options: FormatOptions<string> = {}): string {
		checkFormatOptions(options);
		if (options.units === undefined) {
			const { amount, expression, accuracy } = options.unit === undefined ? this : this.convertTo(options.unit);
			return withExpression(expression, writeMeasured(amount, accuracy, options), options);
		}
		if (this.accuracy.uncertainty !== 0) throw new RangeError("An uncertainty cannot be written in several units");
		const parts = options.units.map((unit) => this.convertTo(unit).expression);
		return writeSeveralExpressions(parts, options, (unit) => {
			const { amount, accuracy } = this.converted(unit);
			return digitsOfMeasured(amount, accuracy, options) ?? digitsOfAmount(amount, options) ?? `${this.amount}`;
		});
	}

	/** A JSON object that `fromJSON` reads back as the same amount, unit, uncertainty and precision. */
	toJSON(): { value: string; unit: string; uncertainty?: string; precision?: string } {
		const { uncertainty, precision } = this.accuracy;
		return {
			value: floatToText(this.amount),
			unit: this.unit,
			...(uncertainty !== 0 && { uncertainty: floatToText(uncertainty) }),
			...(precision !== null && { precision: `${precision}` }),
		};
	}

	/** Makes `a + b` and `a < b` fail, where they would give nonsense. */
	valueOf(): never {
		throw notPrimitive("Quantity");
	}

	/** @internal For a class of differences, which a point must not pass for. */
	differenceIn(unit: string): number {
		if (this.isPoint) throw new DimensionException(`${this} is a point on a scale, not a difference`);
		return this.toDouble(unit);
	}

	/** @internal For a class of points, which a difference must not pass for. */
	positionIn(unit: string): number {
		if (this.expression.isDifference) throw new DimensionException(`${this} is a difference, not a point`);
		return this.toDouble(unit);
	}

	private withAmount(amount: number): Quantity {
		return new Quantity(amount, this.expression, this.accuracy, this.wasPoint);
	}

	private accuracyOfSum(other: Quantity, sum: number): Accuracy {
		if (this.accuracy.isExact && other.accuracy.isExact) return fullAccuracy;
		const factor = other.expression.size.div(this.expression.size);
		return this.accuracy.withTerm(this.amount, other.accuracy, other.amount, factor, sum);
	}

	private position(): ExactFraction {
		return positionOf(shortestDecimalOf(this.amount).toFraction(), this.expression);
	}

	private converted(target: UnitExpression): Quantity {
		const unit = convertedUnitOf(this.expression, target);
		const amount = this.amountIn(target);
		const wasPoint = countsAsPoint(this.expression, this.wasPoint);
		if (this.accuracy.isExact) return new Quantity(amount, unit, fullAccuracy, wasPoint);
		const factor = this.expression.size.div(target.size);
		// Between scales the conversion is a sum, so it is the place of the last digit that stays.
		const accuracy =
			(this.expression.zero ?? target.zero)
				? fullAccuracy.withTerm(0, this.accuracy, this.amount, factor, amount)
				: this.accuracy.scaledBy(factor);
		return new Quantity(amount, unit, accuracy, wasPoint);
	}

	private amountIn(target: UnitExpression): number {
		requireConvertible(this, this.expression, target);
		if (!Number.isFinite(this.amount) || (!this.isPoint && target.zero === undefined)) return this.scaledTo(target);
		return nearestFloat(amountAt(this.position(), target));
	}

	private scaledTo(target: UnitExpression): number {
		const { rough, size } = this.expression;
		const quick = scaleIfExact(this.amount, rough.top * target.rough.bottom, rough.bottom * target.rough.top);
		return quick ?? scaleAmount(this.amount, size.div(target.size));
	}

	private requireAlike(member: string, other: Quantity, action: () => string): void {
		if (!(other instanceof Quantity)) throw wrongOperand(`Quantity.${member}`, other);
		requireDimension(this.expression, other.expression, action);
	}

	private combine(other: Quantity, power: number): Quantity {
		for (const each of [this, other]) requireScalable(each, each.expression);
		const { unit, factor, isPlain } = unitOfProduct(this.expression, other.expression, power);
		const product = power > 0 ? this.amount * other.amount : this.amount / other.amount;
		const accuracy = this.accuracy
			.along(power > 0 ? other.amount : 1 / other.amount)
			.withFactor(other.accuracy.along(power > 0 ? this.amount : product / other.amount))
			.scaledBy(factor);
		if (!isPlain || product === 0 || !Number.isFinite(product))
			return new Quantity(scaleAmount(product, factor), unit, accuracy);
		// Rounding a plain ratio only once keeps a whole one whole.
		const sizeOf = (amount: number): ExactFraction => shortestDecimalOf(Math.abs(amount)).toFraction();
		const ratio = sizeOf(this.amount).times(sizeOf(other.amount).pow(power)).times(factor);
		return new Quantity(Math.sign(product) * nearestFloat(ratio), unit, accuracy);
	}
}

function plainNumber(member: string, value: number | bigint): number {
	if (typeof value !== "number" && typeof value !== "bigint") throw wrongOperand(`Quantity.${member}`, value);
	return Number(value);
}
