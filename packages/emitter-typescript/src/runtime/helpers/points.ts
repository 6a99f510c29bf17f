import { DimensionException } from "../types/DimensionException.ts";
import type { ExactFraction } from "./exact.ts";
import type { UnitExpression } from "./expressions.ts";
import { requireDimension } from "./unit-algebra.ts";
import { unitTable } from "./unit-table.ts";

/** An amount on an offset scale is a point. So is one that `wasPoint` before it was converted: 20 °C as 293.15 K. */
export function countsAsPoint(unit: UnitExpression, wasPoint: boolean): boolean {
	return unit.zero !== undefined || wasPoint;
}

/** Whether one is on a scale and the other a difference, as `°C` and `Δ°C` are. */
function mixesRoles(own: UnitExpression, other: UnitExpression): boolean {
	return (own.zero !== undefined && other.isDifference) || (own.isDifference && other.zero !== undefined);
}

export function areComparable(own: UnitExpression, other: UnitExpression): boolean {
	return own.dimension.equals(other.dimension) && !mixesRoles(own, other);
}

export function requireOneRole(own: UnitExpression, other: UnitExpression, action: () => string): void {
	if (mixesRoles(own, other)) {
		throw new DimensionException(`Cannot ${action()}: one is a point, and the other a difference`);
	}
}

export function requireConvertible(quantity: object, own: UnitExpression, target: UnitExpression): void {
	requireDimension(own, target, () => `convert ${quantity} to ${target.symbol}`);
	requireOneRole(own, target, () => `relate ${quantity} to ${target.symbol}`);
}

export function requireScalable(quantity: object, { zero }: UnitExpression): void {
	if (zero !== undefined) {
		throw new DimensionException(`Cannot scale ${quantity}, which is a point on a scale: convert it first`);
	}
}

/** Two points have no sum, unless both have left their scales. */
export function requireAddable(
	own: UnitExpression,
	wasPoint: boolean,
	other: UnitExpression,
	otherWasPoint: boolean,
	action: () => string,
): void {
	const hasScale = own.zero !== undefined || other.zero !== undefined;
	if (hasScale && countsAsPoint(own, wasPoint) && countsAsPoint(other, otherWasPoint)) {
		throw new DimensionException(`Cannot ${action()}: both are points on a scale`);
	}
}

/** A sum is in the unit of its point, even if that is on the right: 5 Δ°F + 20 °C is in °C. */
export function sumTakesOtherUnit(own: UnitExpression, other: UnitExpression, otherWasPoint: boolean): boolean {
	return other.zero !== undefined || (otherWasPoint && own.isDifference);
}

/** Off a scale, a point plus an amount is still a point, and two points add up to a plain amount. */
export function sumWasPoint(wasPoint: boolean, otherWasPoint: boolean): boolean {
	return wasPoint !== otherWasPoint;
}

/** Whether it is a point minus a point, as 30 °C - 20 °C is. In 30 °C - 20 K, the kelvins are a difference. */
export function subtractsPoint(
	own: UnitExpression,
	wasPoint: boolean,
	other: UnitExpression,
	otherWasPoint: boolean,
): boolean {
	return other.zero !== undefined || (otherWasPoint && countsAsPoint(own, wasPoint));
}

/** The unit of a point minus a point: `Δ°C` for `°C`. A dimension without scales needs no mark. */
export function differenceUnitOf(unit: UnitExpression): UnitExpression {
	return unitTable().hasScale(unit.dimension) ? unit.asDifference() : unit;
}

/** A difference stays one: 5 Δ°C converted to `K` is in `ΔK`. */
export function convertedUnitOf(own: UnitExpression, target: UnitExpression): UnitExpression {
	return own.isDifference ? target.asDifference() : target;
}

/** How far an `amount` of a `unit` lies from the origin, in coherent SI units: 293.15 for 20 °C. */
export function positionOf(amount: ExactFraction, { size, zero }: UnitExpression): ExactFraction {
	return zero === undefined ? amount.times(size) : zero.plus(amount.times(size));
}

/** The reverse of `positionOf`. */
export function amountAt(position: ExactFraction, { size, zero }: UnitExpression): ExactFraction {
	return (zero === undefined ? position : position.minus(zero)).div(size);
}
