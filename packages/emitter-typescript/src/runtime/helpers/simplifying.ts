import { measureAlike, UnitExpression, type UnitPower, type UnitTerm } from "./expressions.ts";
import { derivedUnits, unitTable } from "./unit-table.ts";
import { siPrefixes } from "./vocabulary.ts";

/** The two units in a name such as `milliampere hour`, or else the unit itself. */
function factorsOfName(term: UnitTerm): UnitTerm[] {
	const parts = term.name.split(" ").map((word) => unitTable().find(word));
	const factors = parts.filter((part): part is UnitTerm => part !== undefined && part.zero === undefined);
	const isProduct =
		parts.length === 2 &&
		factors.length === 2 &&
		measureAlike(new UnitExpression(factors.map((each) => [each, 1])), term);
	return isProduct ? factors : [term];
}

/** Each dimension keeps the first unit that it has, but two divisors stay apart, as in `mi/(h·s)`. */
function cancelled(powers: readonly UnitPower[]): UnitExpression {
	const merged: [UnitTerm, number][] = [];
	for (const [term, exponent] of powers) {
		for (const factor of factorsOfName(term)) {
			const joins = ([own, before]: UnitPower): boolean =>
				own.symbol === factor.symbol ||
				(own.dimension.equals(factor.dimension) && (before > 0 || exponent > 0));
			const alike = merged.find(joins);
			if (alike === undefined) merged.push([factor, exponent]);
			else alike[1] += exponent;
		}
	}
	return UnitExpression.ofProduct(merged);
}

/** The unit with the fewest parts for an amount of this `unit`. */
export function simplestUnit(unit: UnitExpression): UnitExpression {
	if (unit.single !== undefined && unit.powers.length <= 1) return unit;
	const product = cancelled(unit.powers);
	if (product.powers.length <= 1) return product;
	if (product.dimension.isDimensionless) return new UnitExpression([]);
	const table = unitTable();
	const derived = derivedUnits.find((name) => table.find(name)?.dimension.equals(product.dimension));
	const [first, second] = product.powers.map(([{ name }]) => name);
	const thousands = siPrefixes.filter(({ exponent }) => exponent % 3 === 0);
	const names = [
		...(product.powers.length === 2 ? [`${first} ${second}`, `${second} ${first}`] : []),
		...(derived === undefined ? [] : thousands.map((prefix) => prefix.name + derived)),
	];
	const named =
		names.map((name) => table.find(name)).find((term) => term !== undefined && measureAlike(term, product)) ??
		(derived === undefined ? undefined : table.find(derived));
	return named === undefined || /[·/^]/.test(named.symbol) ? product : new UnitExpression([[named, 1]], named);
}
