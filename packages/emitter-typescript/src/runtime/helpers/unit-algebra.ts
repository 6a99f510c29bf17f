import type { Dimension } from "../types/Dimension.ts";
import { DimensionException } from "../types/DimensionException.ts";
import { ExactFraction } from "./exact.ts";
import { UnitExpression, type UnitPower } from "./expressions.ts";
import { symbolKey } from "./reading.ts";
import { baseUnits, unitTable } from "./unit-table.ts";

export function requireDimension(own: UnitExpression, { dimension }: UnitExpression, action: () => string): void {
	if (!own.dimension.equals(dimension)) {
		throw new DimensionException(`Cannot ${action()}: ${own.dimension} is not ${dimension}`);
	}
}

/** Whether a `dimension` has nothing but angles, which the SI counts as no dimension. */
export function hasOnlyAngles(dimension: Dimension): boolean {
	return [...dimension.exponents.keys()].every((base) => base === "angle");
}

export function requireSquare(quantity: object, dimension: Dimension): void {
	if ([...dimension.exponents.values()].some((exponent) => exponent % 2 !== 0)) {
		throw new DimensionException(`Cannot take the square root of ${quantity}: ${dimension} is no square`);
	}
}

/** With `isCgs`, centimeters and grams stand for meters and kilograms. */
export function unitInBases(dimension: Dimension, isCgs = false): UnitExpression {
	const powers = baseUnits.flatMap(([base, unit, cgsUnit]): UnitPower[] => {
		const [term, exponent] = [unitTable().find(symbolKey(isCgs ? cgsUnit : unit)), dimension.exponents.get(base)];
		return term === undefined || exponent === undefined ? [] : [[term, exponent]];
	});
	return UnitExpression.ofProduct(powers);
}

/** The `unit` to the power `top / bottom`, or nothing unless its exponents stay whole. */
export function raisedUnit(unit: UnitExpression, top: number, bottom = 1): UnitExpression | undefined {
	if (unit.powers.some(([, exponent]) => (exponent * top) % bottom !== 0)) return undefined;
	return UnitExpression.ofProduct(unit.powers.map(([term, own]) => [term, (own * top) / bottom]));
}

/**
 * The unit of `left` times `right` to a `power` of 1 or -1, and the factor that brings the product of the amounts into it.
 * It `isPlain` where a ratio such as l/cm^3 became a plain number. With `isExact`, the factor has no π in it.
 */
export function unitOfProduct(
	left: UnitExpression,
	right: UnitExpression,
	power: number,
	isExact = false,
): { unit: UnitExpression; factor: ExactFraction; isPlain: boolean } {
	const powers = [...left.powers];
	let factor = new ExactFraction(1n);
	for (const [term, exponent] of right.powers) {
		const match =
			powers.find(([own]) => own.symbol === term.symbol) ??
			powers.find(([own]) => own.dimension.equals(term.dimension) && (!isExact || own.piPower === term.piPower));
		const [own, ownExponent] = match ?? [term, 0];
		powers[match === undefined ? powers.length : powers.indexOf(match)] = [own, ownExponent + exponent * power];
		factor = factor.times(term.size.div(own.size).pow(exponent * power));
	}
	const unit = UnitExpression.ofProduct(powers);
	const isScaling = right.powers.length === 0 || (left.powers.length === 0 && power > 0);
	// What is left may be nothing, or one unit such as %.
	const isSimple = unit.powers.length <= 1 && unit.powers.every(([, exponent]) => exponent === 1);
	const isPlain = !isScaling && !isSimple && unit.dimension.isDimensionless && (!isExact || unit.piPower === 0);
	return isPlain
		? { unit: new UnitExpression([]), factor: factor.times(unit.size), isPlain }
		: { unit, factor, isPlain };
}
