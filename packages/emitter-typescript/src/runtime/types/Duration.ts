import { absBig, clampBig, compareBig } from "../helpers/arithmetic.ts";
import { decimalToText } from "../helpers/digits.ts";
import { notPrimitive, printAsText, require64Bits, wrongOperand } from "../helpers/operands.ts";

const MILLISECOND = 1_000_000n;
const SECOND = 1_000_000_000n;
const MINUTE = 60_000_000_000n;
const HOUR = 3_600_000_000_000n;
const DAY = 86_400_000_000_000n;

/** Beyond this many nanoseconds, about 146 years, a duration counts whole milliseconds. */
const FINEST_LIMIT = 4_611_686_018_426_999_999n;

/** This many nanoseconds, about 146 million years, stand for infinity. */
const INFINITE = 4_611_686_018_427_387_903_000_000n;

/** A span of time. It has the range and precision of `kotlin.time.Duration`, and gives the same results. */
export class Duration {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "Duration");

	private readonly count: bigint;

	private constructor(nanoseconds: bigint) {
		const isFine = absBig(nanoseconds) <= FINEST_LIMIT;
		this.count = isFine ? nanoseconds : clampBig(nanoseconds - (nanoseconds % MILLISECOND), -INFINITE, INFINITE);
		const finite = isFine ? Number(nanoseconds) : Number(this.count / MILLISECOND) * 1e6;
		(this as { inNanoseconds: number }).inNanoseconds =
			absBig(this.count) === INFINITE ? finite * Infinity : finite;
	}

	static get ZERO(): Duration {
		return new Duration(0n);
	}

	static get INFINITE(): Duration {
		return new Duration(INFINITE);
	}

	/** That `amount` of a unit that is `size` nanoseconds long. */
	static of(amount: number | bigint, size: bigint): Duration {
		if (typeof amount === "bigint") {
			require64Bits(amount);
			return new Duration(amount * size);
		}
		if (typeof amount !== "number") throw wrongOperand("A duration", amount);
		if (Number.isNaN(amount)) throw new RangeError("A duration cannot be NaN");
		const nanoseconds = Math.round(amount * Number(size));
		if (Math.abs(nanoseconds) <= FINEST_LIMIT) return new Duration(BigInt(nanoseconds));
		const milliseconds =
			size < MILLISECOND ? amount / Number(MILLISECOND / size) : amount * Number(size / MILLISECOND);
		return new Duration(BigInt(Math.round(Math.max(-1e19, Math.min(milliseconds, 1e19)))) * MILLISECOND);
	}

	/** The nanoseconds, clamped to 64 bits. */
	get inWholeNanoseconds(): bigint {
		return clampBig(this.count, -0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn);
	}

	isFinite(): boolean {
		return Number.isFinite(this.inNanoseconds);
	}

	plus(other: Duration): Duration {
		if (!(other instanceof Duration)) throw wrongOperand("Duration.plus", other);
		if (!this.isFinite() || !other.isFinite()) return nanoseconds(this.inNanoseconds + other.inNanoseconds);
		const sum = this.count + other.count;
		if (absBig(this.count) <= FINEST_LIMIT && absBig(other.count) <= FINEST_LIMIT) return new Duration(sum);
		// Beside a long duration, a short one loses its fraction of a millisecond, unless their sum is short.
		const coarse = sum - (this.count % MILLISECOND) - (other.count % MILLISECOND);
		return new Duration(absBig(coarse) <= FINEST_LIMIT - MILLISECOND + 1n ? sum : coarse);
	}

	minus(other: Duration): Duration {
		if (!(other instanceof Duration)) throw wrongOperand("Duration.minus", other);
		return this.plus(other.unaryMinus());
	}

	unaryMinus(): Duration {
		return new Duration(-this.count);
	}

	times(factor: number | bigint): Duration;
	// slot: products
	times(factor: unknown): unknown {
		// Asking the quantity, and not importing its class, lets a bundler drop the classes that are unused.
		const quantity = factor as { times?(duration: Duration): unknown } | undefined;
		if (typeof quantity?.times === "function" && !(factor instanceof Duration)) return quantity.times(this);
		if (typeof factor === "bigint") return this.times(Number(factor));
		if (typeof factor !== "number") throw wrongOperand("Duration.times", factor);
		if (this.isFinite() && (factor | 0) === factor) return new Duration(this.count * BigInt(factor));
		return this.scaled((amount) => amount * factor);
	}

	div(divisor: number | bigint): Duration;
	div(divisor: Duration): number;
	// slot: quotients
	div(divisor: unknown): unknown {
		const type = divisor?.constructor as { div?(...operands: unknown[]): unknown } | undefined;
		if (type?.div !== undefined) return type.div(this, divisor);
		if (divisor instanceof Duration) {
			const size = this.storedSize > divisor.storedSize ? this.storedSize : divisor.storedSize;
			return this.amountOf(size) / divisor.amountOf(size);
		}
		if (typeof divisor === "bigint") return this.div(Number(divisor));
		if (typeof divisor !== "number") throw wrongOperand("Duration.div", divisor);
		if (this.isFinite() && divisor !== 0 && (divisor | 0) === divisor)
			return new Duration(this.count / BigInt(divisor));
		return this.scaled((amount) => amount / divisor);
	}

	compareTo(other: Duration): number {
		if (!(other instanceof Duration)) throw wrongOperand("Duration.compareTo", other);
		return compareBig(this.count, other.count);
	}

	/** -1, 0 or 1, in the form that `sort` takes. */
	static compare(a: Duration, b: Duration): number {
		if (!(a instanceof Duration)) throw wrongOperand("Duration.compare", a, b);
		return a.compareTo(b);
	}

	equals(other: Duration): boolean {
		return other instanceof Duration && this.count === other.count;
	}

	/** Such as `1h 30m`, `1.5s` or `250us`. */
	toString(): string {
		if (!this.isFinite()) return `${this.inNanoseconds}`;
		const count = absBig(this.count);
		const sign = this.count < 0n ? "-" : "";
		if (count > 0n && count < SECOND) {
			if (count >= MILLISECOND) return `${sign}${withFraction(count, MILLISECOND)}ms`;
			return sign + (count >= 1000n ? `${withFraction(count, 1000n)}us` : `${count}ns`);
		}
		const text =
			`${count / DAY}d ${(count % DAY) / HOUR}h ${(count % HOUR) / MINUTE}m ${withFraction(count % MINUTE, SECOND)}s`
				.replace(/^(0[dhm] )+/, "")
				.replace(/( 0[hms])+$/, "");
		return sign !== "" && text.includes(" ") ? `-(${text})` : sign + text;
	}

	/** Its exact seconds, in the form that a class of times reads too. */
	toJSON(): { value: string; unit: string } {
		return { value: this.isFinite() ? decimalToText(this.count, 9) : `${this.inNanoseconds}`, unit: "s" };
	}
	// slot: text

	valueOf(): never {
		throw notPrimitive("Duration");
	}

	/** The nanoseconds in the unit that this duration counts. */
	private get storedSize(): bigint {
		return absBig(this.count) <= FINEST_LIMIT ? 1n : MILLISECOND;
	}

	private amountOf(size: bigint): number {
		return this.isFinite() && size === this.storedSize
			? Number(this.count / size)
			: this.inNanoseconds / Number(size);
	}

	private scaled(scale: (amount: number) => number): Duration {
		return Duration.of(scale(this.amountOf(this.storedSize)), this.storedSize);
	}
}

// As a field of the class, it would first be set to `undefined`, which slows every product with a duration.
export interface Duration {
	/** The nanoseconds, as closely as a `number` holds them. */
	readonly inNanoseconds: number;
}

/** `count / size`, with one or two decimals or else a multiple of three. */
function withFraction(count: bigint, size: bigint): string {
	const digits = `${size + (count % size)}`.slice(1);
	const needed = digits.replace(/0+$/, "").length;
	const fraction = digits.slice(0, needed < 3 ? needed : Math.ceil(needed / 3) * 3);
	return fraction === "" ? `${count / size}` : `${count / size}.${fraction}`;
}

export function nanoseconds(amount: number | bigint): Duration {
	return Duration.of(amount, 1n);
}

export function microseconds(amount: number | bigint): Duration {
	return Duration.of(amount, 1000n);
}

export function milliseconds(amount: number | bigint): Duration {
	return Duration.of(amount, MILLISECOND);
}

export function seconds(amount: number | bigint): Duration {
	return Duration.of(amount, SECOND);
}

export function minutes(amount: number | bigint): Duration {
	return Duration.of(amount, MINUTE);
}

export function hours(amount: number | bigint): Duration {
	return Duration.of(amount, HOUR);
}

export function days(amount: number | bigint): Duration {
	return Duration.of(amount, DAY);
}
