import { absBig, compareBig, divideBigNearest, divideBigNearestEven, twoToThe } from "./arithmetic.ts";
import { withDecimals } from "./digits.ts";

const digitCount = (x: bigint): number => `${absBig(x)}`.length;

export type Division = (dividend: bigint, divisor: bigint) => bigint;

/** A fraction of any size, with a positive denominator. */
export class ExactFraction {
	readonly numerator: bigint;
	readonly denominator: bigint;

	constructor(numerator: bigint, denominator = 1n) {
		this.numerator = numerator;
		this.denominator = denominator;
	}

	/** From an integer, or two with a `/` between them. */
	static parse(text: string): ExactFraction {
		const [numerator = "", denominator = "1"] = text.split("/");
		return new ExactFraction(BigInt(numerator), BigInt(denominator));
	}

	static power(radix: number, exponent: number): ExactFraction {
		return new ExactFraction(BigInt(radix)).pow(exponent);
	}

	get sign(): number {
		return compareBig(this.numerator, 0n);
	}

	plus(other: ExactFraction): ExactFraction {
		const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
		return new ExactFraction(numerator, this.denominator * other.denominator);
	}

	minus(other: ExactFraction): ExactFraction {
		return this.plus(new ExactFraction(-other.numerator, other.denominator));
	}

	times(other: ExactFraction): ExactFraction {
		return new ExactFraction(this.numerator * other.numerator, this.denominator * other.denominator);
	}

	/** For a positive divisor. */
	div(other: ExactFraction): ExactFraction {
		return new ExactFraction(this.numerator * other.denominator, this.denominator * other.numerator);
	}

	compareTo(other: ExactFraction): number {
		return compareBig(this.numerator * other.denominator, other.numerator * this.denominator);
	}

	abs(): ExactFraction {
		return new ExactFraction(absBig(this.numerator), this.denominator);
	}

	/** A negative `exponent` needs a positive fraction. */
	pow(exponent: number): ExactFraction {
		if (exponent < 0) return new ExactFraction(this.denominator, this.numerator).pow(-exponent);
		return new ExactFraction(this.numerator ** BigInt(exponent), this.denominator ** BigInt(exponent));
	}

	/** Ties go away from zero, unless `divide` has them go elsewhere. */
	round(divide: Division = divideBigNearest): bigint {
		return divide(this.numerator, this.denominator);
	}

	/** The exponent of the leading digit, or 0 for zero. */
	magnitude(): number {
		if (this.sign === 0) return 0;
		const estimate = digitCount(this.numerator) - digitCount(this.denominator);
		return this.abs().compareTo(ExactFraction.power(10, estimate)) < 0 ? estimate - 1 : estimate;
	}

	/** The nearest multiple of 10 to the `exponent`. */
	toDecimal(exponent: number, divide?: Division): DecimalDigits {
		return new DecimalDigits(this.times(ExactFraction.power(10, -exponent)).round(divide), exponent);
	}

	toSignificant(count: number): DecimalDigits {
		const rounded = this.toDecimal(this.magnitude() - count + 1);
		return digitCount(rounded.digits) > count ? this.toDecimal(rounded.exponent + 1) : rounded;
	}
}

/** The nearest double, ties to even. With `isSingle`, the nearest 32-bit float, as if their range had no end. */
export function nearestFloat(exact: ExactFraction, isSingle = false): number {
	const [sign, size] = [exact.sign, exact.abs()];
	if (sign === 0) return 0;
	const estimate = size.numerator.toString(2).length - size.denominator.toString(2).length;
	const leading = size.compareTo(ExactFraction.power(2, estimate)) < 0 ? estimate - 1 : estimate;
	if (leading > 1023) return sign * Infinity;
	const last = isSingle ? Math.max(leading - 23, -149) : Math.max(leading - 52, -1074);
	const significand = Number(size.times(ExactFraction.power(2, -last)).round(divideBigNearestEven));
	// No double holds the smallest of these powers of two, so it is applied in halves.
	const half = Math.trunc(last / 2);
	return sign * significand * twoToThe(half) * twoToThe(last - half);
}

/** Its numerator and its denominator as doubles, or NaN where those could overflow in a shortcut. */
export function roughPartsOf({ numerator, denominator }: ExactFraction): { top: number; bottom: number } {
	const [top, bottom] = [Number(numerator), Number(denominator)];
	return { top: top + bottom < 1e100 ? top : NaN, bottom };
}

/** The number `digits * 10^exponent`. */
export class DecimalDigits {
	readonly digits: bigint;
	readonly exponent: number;

	constructor(digits: bigint, exponent: number) {
		this.digits = digits;
		this.exponent = exponent;
	}

	toFraction(): ExactFraction {
		return new ExactFraction(this.digits).times(ExactFraction.power(10, this.exponent));
	}

	withoutTrailingZeros(): DecimalDigits {
		if (this.digits === 0n) return new DecimalDigits(0n, 0);
		const text = `${this.digits}`;
		const trimmed = text.replace(/0+$/, "");
		return new DecimalDigits(BigInt(trimmed), this.exponent + text.length - trimmed.length);
	}

	/** The exponent of the leading digit. */
	get magnitude(): number {
		return digitCount(this.digits) - 1 + this.exponent;
	}
}

/** Whether a float of this size is written with an exponent: below 1e-7 or from 1e21 on, and not zero. */
export function needsExponent({ digits, magnitude }: DecimalDigits): boolean {
	return digits !== 0n && (magnitude < -7 || magnitude > 20);
}

export function decimalText(decimal: DecimalDigits, mayUseExponent = false): string {
	const { digits, exponent, magnitude } = decimal;
	const hasPower = mayUseExponent && needsExponent(decimal);
	return hasPower ? `${withDecimals(digits, magnitude - exponent)}e${magnitude}` : withDecimals(digits, -exponent);
}

/** For a finite `x`. */
export function shortestDecimalOf(x: number): DecimalDigits {
	const [significand = "", power = ""] = x.toExponential().split("e");
	const decimals = significand.split(".")[1]?.length ?? 0;
	return new DecimalDigits(BigInt(significand.replace(".", "")), Number(power) - decimals);
}
