import { clampNumber } from "./arithmetic.ts";
import { type DecimalDigits, ExactFraction, nearestFloat, shortestDecimalOf } from "./exact.ts";

export function scaleAmount(amount: number, factor: ExactFraction): number {
	if (amount === 0 || !Number.isFinite(amount)) return amount;
	return nearestFloat(shortestDecimalOf(amount).toFraction().times(factor));
}

/** `Math.hypot` may differ between engines. */
function inQuadrature(a: number, b: number): number {
	const larger = Math.max(a, b);
	if (larger === 0 || !Number.isFinite(larger)) return larger;
	return larger * Math.sqrt((a / larger) * (a / larger) + (b / larger) * (b / larger));
}

const magnitudeOf = (amount: number): number => (Number.isFinite(amount) ? shortestDecimalOf(amount).magnitude : 0);

/** How well an amount is known: its standard `uncertainty` in its own unit, and its significant digits. */
export class Accuracy {
	readonly uncertainty: number;
	readonly precision: number | null;

	constructor(uncertainty = 0, precision: number | null = null) {
		this.uncertainty = uncertainty;
		this.precision = precision;
	}

	get isExact(): boolean {
		return this.uncertainty === 0 && this.precision === null;
	}

	/** The accuracy of a result whose derivative by this amount is `slope`. */
	along(slope: number): Accuracy {
		return this.uncertainty === 0 ? this : new Accuracy(Math.abs(slope) * this.uncertainty, this.precision);
	}

	/** After a conversion that multiplies the amount by `factor`. */
	scaledBy(factor: ExactFraction): Accuracy {
		return this.uncertainty === 0 ? this : new Accuracy(scaleAmount(this.uncertainty, factor), this.precision);
	}

	/** The accuracy of a product, which has the fewer digits. Both uncertainties must have gone through `along`. */
	withFactor(other: Accuracy): Accuracy {
		if (other.isExact) return this;
		const precision = Math.min(this.precision ?? Infinity, other.precision ?? Infinity);
		return new Accuracy(inQuadrature(this.uncertainty, other.uncertainty), precision < Infinity ? precision : null);
	}

	/** The accuracy of a `sum`, which ends at the coarser last digit. `factor` converts the `other` term to this unit. */
	withTerm(amount: number, other: Accuracy, otherAmount: number, factor: ExactFraction, sum: number): Accuracy {
		// The power of ten nearest to the factor: feet shift the digits of meters by -1, and yards by 0.
		const shift = factor.times(new ExactFraction(3n)).magnitude();
		const place = Math.max(this.placeIn(amount), other.placeIn(otherAmount) + shift);
		const precision = place === -Infinity ? null : clampNumber(magnitudeOf(sum) - place + 1, -999, 50);
		return new Accuracy(inQuadrature(this.uncertainty, scaleAmount(other.uncertainty, factor)), precision);
	}

	/** A finite `amount` to its significant digits, if it has a number of them. */
	digitsOf(amount: number): DecimalDigits | undefined {
		if (this.precision === null || !Number.isFinite(amount)) return undefined;
		const exact = shortestDecimalOf(amount).toFraction();
		return this.precision > 0 ? exact.toSignificant(this.precision) : exact.toDecimal(this.placeIn(amount));
	}

	/** The exponent of the last significant digit. */
	private placeIn(amount: number): number {
		return this.precision === null ? -Infinity : magnitudeOf(amount) - this.precision + 1;
	}
}

export const fullAccuracy: Accuracy = /* @__PURE__ */ new Accuracy();
