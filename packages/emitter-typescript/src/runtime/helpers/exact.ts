import { absBig, compareBig, divideBigNearest, divideBigNearestEven, twoToThe } from "./arithmetic.ts";
import { withDecimals } from "./digits.ts";

const digitCount = (x: bigint): number => `${absBig(x)}`.length;

const bitCount = (x: bigint): number => (x === 0n ? 0 : absBig(x).toString(2).length);

/** A fraction of any size, with a positive denominator. */
export class ExactFraction {
	private readonly numerator: bigint;
	private readonly denominator: bigint;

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
		return this.times(other.pow(-1));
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

	round(tiesToEven = false): bigint {
		return (tiesToEven ? divideBigNearestEven : divideBigNearest)(this.numerator, this.denominator);
	}

	/** The exponent of the leading digit, or 0 for zero. */
	magnitude(): number {
		if (this.sign === 0) return 0;
		const estimate = digitCount(this.numerator) - digitCount(this.denominator);
		return this.abs().compareTo(ExactFraction.power(10, estimate)) < 0 ? estimate - 1 : estimate;
	}

	/** The nearest multiple of 10 to the `exponent`. */
	toDecimal(exponent: number, tiesToEven = false): DecimalDigits {
		return new DecimalDigits(this.times(ExactFraction.power(10, -exponent)).round(tiesToEven), exponent);
	}

	toSignificant(count: number): DecimalDigits {
		const rounded = this.toDecimal(this.magnitude() - count + 1);
		return digitCount(rounded.digits) > count ? this.toDecimal(rounded.exponent + 1) : rounded;
	}

	/** The closest of the decimals with the fewest digits that `readsBack` accepts, from `coarsest` on. */
	toShortest(coarsest: number, tiesToEven: boolean, readsBack: (candidate: ExactFraction) => boolean): DecimalDigits {
		for (let exponent = coarsest; ; exponent--) {
			const nearest = this.toDecimal(exponent, tiesToEven);
			const across = new DecimalDigits(nearest.digits + BigInt(this.compareTo(nearest.toFraction())), exponent);
			const found = [nearest, across].find((candidate) => readsBack(candidate.toFraction()));
			if (found !== undefined) return found;
		}
	}

	/** The nearest double, ties to even. With `isSingle`, the nearest 32-bit float, as if their range had no end. */
	toNumber(isSingle = false): number {
		if (this.sign === 0) return 0;
		const estimate = bitCount(this.numerator) - bitCount(this.denominator);
		const leading = this.abs().compareTo(ExactFraction.power(2, estimate)) < 0 ? estimate - 1 : estimate;
		if (leading > 1023) return this.sign * Infinity;
		const last = isSingle ? Math.max(leading - 23, -149) : Math.max(leading - 52, -1074);
		const significand = Number(this.abs().times(ExactFraction.power(2, -last)).round(true));
		// No double holds the smallest of these powers of two, so it is applied in halves.
		const half = Math.trunc(last / 2);
		return this.sign * significand * twoToThe(half) * twoToThe(last - half);
	}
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

	/** Whether it is below 1e-7 or from 1e21 on, and not zero. */
	get needsExponent(): boolean {
		return this.digits !== 0n && (this.magnitude < -7 || this.magnitude > 20);
	}

	/** The same digits, over 10 to the `power`. */
	shifted(power: number): DecimalDigits {
		return new DecimalDigits(this.digits, this.exponent - power);
	}

	toText(separator = ".", mayUseExponent = false): string {
		if (mayUseExponent && this.needsExponent) {
			return `${this.shifted(this.magnitude).toText(separator)}e${this.magnitude}`;
		}
		return withDecimals(this.digits, -this.exponent, separator);
	}
}

/** For a finite `x`. */
export function shortestDecimalOf(x: number): DecimalDigits {
	const [significand = "", power = ""] = x.toExponential().split("e");
	const decimals = significand.split(".")[1]?.length ?? 0;
	return new DecimalDigits(BigInt(significand.replace(".", "")), Number(power) - decimals);
}
