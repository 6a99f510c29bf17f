import { printAsText, require32Bits } from "../helpers/operands.ts";
import { readUnit } from "../helpers/unit-reading.ts";

const bases: readonly string[] = [
	// slot: baseNames
];

/** What a `Quantity` measures, as powers of the base dimensions. Angle is one of them. */
export class Dimension {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "Dimension");

	/** The exponent of each base dimension that it has. */
	readonly exponents: ReadonlyMap<string, number>;

	private constructor(exponents: ReadonlyMap<string, number>) {
		// `JSON.stringify` would give `{}` for a map.
		this.exponents = Object.defineProperty(exponents, "toJSON", { value: () => Object.fromEntries(exponents) });
	}

	/** @internal */
	static ofPowers(powers: readonly (readonly [base: string, exponent: number])[]): Dimension {
		const totalOf = (base: string): number =>
			powers.reduce((sum, [own, exponent]) => (own === base ? sum + exponent : sum), 0);
		const totals = bases.map((base) => [base, totalOf(base)] as const);
		return new Dimension(new Map(totals.filter(([, total]) => total !== 0)));
	}

	/** That of a plain number. */
	static get NONE(): Dimension {
		return new Dimension(new Map());
	}

	/** That of a `unit` expression. */
	static of(unit: string): Dimension {
		return readUnit(unit).dimension;
	}

	get isDimensionless(): boolean {
		return this.exponents.size === 0;
	}

	times(other: Dimension): Dimension {
		return Dimension.ofPowers([...this.exponents, ...other.exponents]);
	}

	div(other: Dimension): Dimension {
		return this.times(other.pow(-1));
	}

	pow(exponent: number): Dimension {
		require32Bits(exponent);
		return Dimension.ofPowers(Array.from(this.exponents, ([base, own]) => [base, own * exponent]));
	}

	equals(other: Dimension): boolean {
		if (!(other instanceof Dimension) || this.exponents.size !== other.exponents.size) return false;
		for (const base of this.exponents.keys())
			if (other.exponents.get(base) !== this.exponents.get(base)) return false;
		return true;
	}

	/** The names of the bases in the form `a·b/c^2`. */
	toString(): string {
		if (this.isDimensionless) return "dimensionless";
		const [above = [], below = []] = [1, -1].map((side) =>
			[...this.exponents]
				.filter(([, own]) => own * side > 0)
				.map(([base, own]) => (own === side ? base : `${base}^${own * side}`)),
		);
		const divisor = below.length > 1 ? `/(${below.join("·")})` : below.map((base) => `/${base}`).join("");
		return (above.join("·") || "1") + divisor;
	}
}
