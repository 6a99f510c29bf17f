import { compareFloats, roundHalfAway } from "../helpers/arithmetic.ts";
import { ExactFraction, nearestFloat, shortestDecimalOf } from "../helpers/exact.ts";
import { UnitExpression, UnitParser, type UnitPower } from "../helpers/expressions.ts";
import { readBareAmount, readJson } from "../helpers/json.ts";
import { checkFormatOptions, type FormatOptions, writeSeveralUnits } from "../helpers/number-style.ts";
import { floatToText, notPrimitive, printAsText, requireWholeFrom, wrongOperand } from "../helpers/operands.ts";
import { remember, scaleIfExact, shortDecimalIn } from "../helpers/quick.ts";
import { AmountReader, parsedOrNull, symbolKey } from "../helpers/reading.ts";
import { simplestUnit } from "../helpers/simplifying.ts";
import { finiteUnlessSaid, readAmountAndUnit, readUnit, recentEndings } from "../helpers/unit-reading.ts";
import { baseUnits, unitTable } from "../helpers/unit-table.ts";
import { digitsOfAmount, withExpression, writeAmount } from "../helpers/unit-writing.ts";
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
 */
export class Quantity {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "Quantity");

	/** In its own `unit`. */
	readonly amount: number;

	private readonly expression: UnitExpression;

	private constructor(amount: number, expression: UnitExpression, wasPoint = false) {
		this.amount = amount;
		this.expression = expression;
		// It is not enumerable, so that a deep comparison finds this equal to what its JSON reads back as.
		if (wasPoint) Object.defineProperty(this, "wasPoint", { value: true });
	}

	/** That `amount` of a `unit` expression, such as `m/s^2`. One that cannot be read throws a `SyntaxError`. */
	static of(amount: number | bigint, unit: string): Quantity {
		return new Quantity(plainNumber("of", amount), readUnit(unit));
	}

	/** @internal For a class of points. */
	static ofPosition(amount: number, unit: string): Quantity {
		return new Quantity(amount, readUnit(unit), true);
	}

	/** Reads an amount and a unit expression, as people write them. Anything else throws a `SyntaxError`. */
	static parse(text: string, decimalSeparator = ".", groupSeparator: string | null = null): Quantity {
		const short = decimalSeparator === "." && groupSeparator === null ? shortDecimalIn(text) : undefined;
		const seen = short && recentEndings.get(short.rest);
		if (seen !== undefined && short !== undefined) return new Quantity(short.digits / short.scale, seen);

		const reader = new AmountReader(text, "Quantity", decimalSeparator, groupSeparator);
		const [amount, unit] = readAmountAndUnit(reader);
		if (short !== undefined && symbolKey(short.rest) === amount.rest) remember(recentEndings, short.rest, unit);
		return new Quantity(finiteUnlessSaid(reader, amount), unit);
	}

	/** As `parse`, but null for a text that cannot be read. */
	static parseOrNull(text: string, decimalSeparator = ".", groupSeparator: string | null = null): Quantity | null {
		return parsedOrNull(() => Quantity.parse(text, decimalSeparator, groupSeparator));
	}

	/** Reads what `toJSON` gives, here or in any class with units, or the text of that. */
	static fromJSON(json: unknown): Quantity {
		const [reader, { value = "", unit = "" }] = readJson(json, "Quantity", ["value", "unit"]);
		const amount = finiteUnlessSaid(reader, readBareAmount(reader, value));
		return new Quantity(
			amount,
			new UnitParser(reader.normalize(unit), unitTable(), reader, { isStored: true }).parse(),
		);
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

	/** Whether it came from a point, which a unit without an offset, such as K, does not show. The constructor sets it. */
	private get wasPoint(): boolean {
		return false;
	}

	private get isPlace(): boolean {
		return this.isPoint || this.wasPoint;
	}

	/** The sum, in this unit. A point plus a difference is a point. */
	plus(other: Quantity): Quantity {
		this.requireAlike("plus", other, () => `add ${other} to ${this}`);
		if ((this.isPoint && other.isPlace) || (this.isPlace && other.isPoint)) {
			throw new DimensionException(`Cannot add ${other} to ${this}: both are points on a scale`);
		}
		if (other.isPoint || (other.wasPoint && this.expression.isDifference)) return other.plus(this);
		const sum = this.amount + other.scaledTo(this.expression);
		return new Quantity(sum, this.expression, this.wasPoint !== other.wasPoint);
	}

	/** The difference, in this unit. A point minus a point is a difference. */
	minus(other: Quantity): Quantity {
		this.requireAlike("minus", other, () => `subtract ${other} from ${this}`);
		if (!other.isPoint && !(this.isPlace && other.wasPoint)) {
			return this.withAmount(this.amount - other.scaledTo(this.expression));
		}
		const unit = unitTable().hasScale(this.dimension) ? this.expression.asDifference() : this.expression;
		return new Quantity(this.amount - other.amountIn(this.expression), unit);
	}

	unaryMinus(): Quantity {
		return this.times(-1);
	}

	/** The product. A unit of `other` is converted where this has one of the same dimension. */
	times(other: Quantity | number | bigint): Quantity {
		if (other instanceof Quantity) return this.combine(other, 1);
		return this.scalable().withAmount(this.amount * plainNumber("times", other));
	}

	/** The quotient. A unit of `other` is converted where this has one of the same dimension. */
	div(other: Quantity | number | bigint): Quantity {
		if (other instanceof Quantity) return this.combine(other, -1);
		return this.scalable().withAmount(this.amount / plainNumber("div", other));
	}

	/** The `exponent` is whole, and from -99 to 99. */
	pow(exponent: number): Quantity {
		requireWholeFrom("The exponent", exponent, -99, 99);
		const { powers } = this.scalable().expression;
		const unit = UnitExpression.ofProduct(powers.map(([term, own]) => [term, own * exponent]));
		// `**` may differ between engines.
		let power = 1;
		for (let count = 0; count < Math.abs(exponent); count++) power *= this.amount;
		return new Quantity(exponent < 0 ? 1 / power : power, unit);
	}

	inverse(): Quantity {
		return this.pow(-1);
	}

	/** In SI base units, unless each of its own has an even exponent. */
	sqrt(): Quantity {
		if ([...this.dimension.exponents.values()].some((exponent) => exponent % 2 !== 0)) {
			throw new DimensionException(`Cannot take the square root of ${this}: ${this.dimension} is no square`);
		}
		const { powers } = this.expression;
		if (powers.some(([, exponent]) => exponent % 2 !== 0)) return this.inBaseUnits().sqrt();
		const unit = UnitExpression.ofProduct(powers.map(([term, own]) => [term, own / 2]));
		return new Quantity(Math.sqrt(this.amount), unit);
	}

	abs(): Quantity {
		return this.scalable().withAmount(Math.abs(this.amount));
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
		if (this.mixesRoles(other.expression)) {
			throw new DimensionException(
				`Cannot compare ${this} with ${other}: one is a point, and the other a difference`,
			);
		}
		if (!Number.isFinite(this.amount) || !Number.isFinite(other.amount)) {
			return compareFloats(this.amount, other.amount);
		}
		return this.position().compareTo(other.position());
	}

	/** Holds across the units of one dimension. */
	equals(other: Quantity): boolean {
		if (!(other instanceof Quantity) || !this.dimension.equals(other.dimension)) return false;
		return !this.mixesRoles(other.expression) && this.compareTo(other) === 0;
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
		const powers = baseUnits.flatMap(([base, unit]): UnitPower[] => {
			const [term, exponent] = [unitTable().find(symbolKey(unit)), this.dimension.exponents.get(base)];
			return term === undefined || exponent === undefined ? [] : [[term, exponent]];
		});
		return this.converted(UnitExpression.ofProduct(powers));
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
		if (options.units !== undefined) {
			const parts = options.units.map((unit) => this.convertTo(unit).expression);
			// `5′ 11″` would not be read back, since it could be a length.
			const named = parts[0]?.symbol === "′" ? parts[0] : undefined;
			return writeSeveralUnits(
				parts,
				options,
				(unit) => digitsOfAmount(this.amountIn(unit), options) ?? `${this.amount}`,
				(unit, number) =>
					withExpression(unit, number, unit === named ? { ...options, useName: true } : options),
			);
		}
		const { amount, expression } = options.unit === undefined ? this : this.convertTo(options.unit);
		return withExpression(expression, writeAmount(amount, options), options);
	}

	/** A JSON object that `fromJSON` reads back as the same amount and unit. */
	toJSON(): { value: string; unit: string } {
		return { value: floatToText(this.amount), unit: this.unit };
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
		return new Quantity(amount, this.expression, this.wasPoint);
	}

	/** How far it lies from the origin, in coherent SI units. */
	private position(): ExactFraction {
		const fromZero = shortestDecimalOf(this.amount).toFraction().times(this.expression.size);
		return this.expression.zero?.plus(fromZero) ?? fromZero;
	}

	private converted(target: UnitExpression): Quantity {
		const unit = this.expression.isDifference ? target.asDifference() : target;
		return new Quantity(this.amountIn(target), unit, this.isPlace);
	}

	private amountIn(target: UnitExpression): number {
		this.requireDimension(target, () => `convert ${this} to ${target.symbol}`);
		if (this.mixesRoles(target)) {
			throw new DimensionException(
				`Cannot relate ${this} to ${target.symbol}: one is a point, and the other a difference`,
			);
		}
		if (!Number.isFinite(this.amount) || (!this.isPoint && target.zero === undefined)) return this.scaledTo(target);
		const fromZero = target.zero === undefined ? this.position() : this.position().minus(target.zero);
		return nearestFloat(fromZero.div(target.size));
	}

	private scaledTo(target: UnitExpression): number {
		const { rough, size } = this.expression;
		const quick = scaleIfExact(this.amount, rough.top * target.rough.bottom, rough.bottom * target.rough.top);
		return quick ?? scaleAmount(this.amount, size.div(target.size));
	}

	private mixesRoles(other: UnitExpression): boolean {
		return (this.isPoint && other.isDifference) || (this.expression.isDifference && other.zero !== undefined);
	}

	private requireAlike(member: string, other: Quantity, action: () => string): void {
		if (!(other instanceof Quantity)) throw wrongOperand(`Quantity.${member}`, other);
		this.requireDimension(other.expression, action);
	}

	private requireDimension({ dimension }: UnitExpression, action: () => string): void {
		if (!this.dimension.equals(dimension)) {
			throw new DimensionException(`Cannot ${action()}: ${this.dimension} is not ${dimension}`);
		}
	}

	private scalable(): Quantity {
		if (this.isPoint) {
			throw new DimensionException(`Cannot scale ${this}, which is a point on a scale: convert it first`);
		}
		return new Quantity(this.amount, this.expression);
	}

	private combine(other: Quantity, power: number): Quantity {
		const powers = [...this.scalable().expression.powers];
		let factor = new ExactFraction(1n);
		for (const [term, exponent] of other.scalable().expression.powers) {
			const match =
				powers.find(([own]) => own.symbol === term.symbol) ??
				powers.find(([own]) => own.dimension.equals(term.dimension));
			const [own, ownExponent] = match ?? [term, 0];
			powers[match === undefined ? powers.length : powers.indexOf(match)] = [own, ownExponent + exponent * power];
			factor = factor.times(term.size.div(own.size).pow(exponent * power));
		}
		const unit = UnitExpression.ofProduct(powers);
		const product = power > 0 ? this.amount * other.amount : this.amount / other.amount;
		const isScaling = other.expression.powers.length === 0 || (this.expression.powers.length === 0 && power > 0);
		// What is left may be nothing, or one unit such as %.
		const isSimple = unit.powers.length <= 1 && unit.powers.every(([, exponent]) => exponent === 1);
		if (isScaling || isSimple || !unit.dimension.isDimensionless) {
			return new Quantity(scaleAmount(product, factor), unit);
		}
		// A ratio such as l/cm^3 is a plain number. Rounding it only once keeps a whole one whole.
		if (product === 0 || !Number.isFinite(product)) return Quantity.of(product, "");
		const sizeOf = (amount: number): ExactFraction => shortestDecimalOf(Math.abs(amount)).toFraction();
		const ratio = sizeOf(this.amount).times(sizeOf(other.amount).pow(power)).times(factor).times(unit.size);
		return Quantity.of(Math.sign(product) * nearestFloat(ratio), "");
	}
}

function plainNumber(member: string, value: number | bigint): number {
	if (typeof value !== "number" && typeof value !== "bigint") throw wrongOperand(`Quantity.${member}`, value);
	return Number(value);
}

function scaleAmount(amount: number, factor: ExactFraction): number {
	if (amount === 0 || !Number.isFinite(amount)) return amount;
	return nearestFloat(shortestDecimalOf(amount).toFraction().times(factor));
}
