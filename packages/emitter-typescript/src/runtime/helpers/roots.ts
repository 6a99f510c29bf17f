import { DecimalDigits, ExactFraction, nearestFloat, shortestDecimalOf } from "./exact.ts";
import { floatToText } from "./operands.ts";

/** The root of a positive fraction, to the nearest of that many significant `digits`. */
export function rootOf(x: ExactFraction, degree: number, digits: number): ExactFraction {
	const exponent = Math.floor(x.magnitude() / degree) - digits - 1;
	const scaled = x.times(ExactFraction.power(10, -exponent * degree));
	const [whole, n] = [scaled.numerator / scaled.denominator, BigInt(degree)];
	// Newton's method falls from above, and stops at the root rounded down.
	for (let root = 10n ** BigInt(digits + 2); ; ) {
		const next = ((n - 1n) * root + whole / root ** (n - 1n)) / n;
		if (next >= root) return new DecimalDigits(root, exponent).toFraction().toSignificant(digits).toFraction();
		root = next;
	}
}

/** An `exponent` from -99 to 99, as a fraction in lowest terms. */
export function asRatio(exponent: number): [top: number, bottom: number] {
	if (!(Math.abs(exponent) <= 99))
		throw new RangeError(`The exponent must be from -99 to 99, not ${floatToText(exponent)}`);
	for (let bottom = 1; bottom <= 100; bottom++) {
		const top = Math.floor(exponent * bottom + 0.5);
		if (Math.abs(top / bottom - exponent) < 1e-14) return [top, bottom];
	}
	throw new RangeError("The exponent must be whole, or a fraction with a denominator up to 100");
}

/** `amount` to the power `top / bottom`, which is in lowest terms. `**` may differ between engines. */
export function powerOfAmount(amount: number, top: number, bottom: number): number {
	if (bottom === 1) {
		let power = 1;
		for (let count = 0; count < Math.abs(top); count++) power *= amount;
		return top < 0 ? 1 / power : power;
	}
	if (amount < 0) return bottom % 2 === 0 ? NaN : (top % 2 === 0 ? 1 : -1) * powerOfAmount(-amount, top, bottom);
	if (amount === 0 || !Number.isFinite(amount)) return top < 0 ? 1 / Math.abs(amount) : Math.abs(amount);
	const [base, whole] = [shortestDecimalOf(amount).toFraction(), Math.floor(top / bottom)];
	return nearestFloat(rootOf(base.pow(top - whole * bottom), bottom, 25).times(base.pow(whole)));
}
