import { Dimension } from "../types/Dimension.ts";
import { ExactFraction, roughPartsOf } from "./exact.ts";
import { parsedOrNull } from "./reading.ts";

/** One named unit within an expression. Only an offset scale has a `zero`. */
export interface UnitTerm {
	readonly symbol: string;
	readonly name: string;
	readonly plural: string;
	readonly size: ExactFraction;
	/** Its size has `nearlyPi` to this power in it. */
	readonly piPower: number;
	readonly dimension: Dimension;
	readonly zero?: ExactFraction | undefined;
}

export type UnitPower = readonly [term: UnitTerm, exponent: number];

export function differenceTermOf(term: UnitTerm): UnitTerm {
	// A multiple such as `100 K` has no zero, and could not be read with the mark.
	if (/^[Δ0-9]/.test(term.symbol)) return term;
	const symbol = `Δ${term.symbol}`;
	return { ...term, symbol, name: symbol, plural: symbol, zero: undefined };
}

export function measureAlike(a: UnitTerm | UnitExpression, b: UnitTerm | UnitExpression): boolean {
	return a.dimension.equals(b.dimension) && a.size.compareTo(b.size) === 0;
}

/** Every size has the same digits of π, so they cancel exactly. */
export const nearlyPi = "2646693125139304345/842468587426513207";

export const HIGHEST_DEGREE = 99;

export function degreeOf(powers: readonly UnitPower[]): number {
	return powers.reduce((sum, [, exponent]) => sum + Math.abs(exponent), 0);
}

export function loneTermOf(powers: readonly UnitPower[]): UnitTerm | undefined {
	return powers.length === 1 && powers[0]?.[1] === 1 ? powers[0][0] : undefined;
}

/** A product of powers of units. */
export class UnitExpression {
	readonly powers: readonly UnitPower[];
	readonly size: ExactFraction;
	readonly dimension: Dimension;
	readonly symbol: string;
	/** Where an offset scale has its zero. Within a product, such a scale counts by its size alone. */
	readonly zero: ExactFraction | undefined;
	readonly isDifference: boolean;
	/** Set if it is one named unit, such as `m` or `mph`, and no product of several. */
	readonly single: UnitTerm | undefined;
	/** Its size, for shortcuts. */
	readonly rough: { readonly top: number; readonly bottom: number };

	/** `whole` is set if it has a name of its own, as `mph` has. `written` is the text to keep as its symbol. */
	constructor(powers: readonly UnitPower[], whole?: UnitTerm, written?: string) {
		this.powers = powers;
		this.size = powers.reduce((all, [term, power]) => all.times(term.size.pow(power)), new ExactFraction(1n));
		this.dimension = powers.reduce((all, [term, power]) => all.times(term.dimension.pow(power)), Dimension.NONE);
		this.symbol = written ?? whole?.symbol ?? this.spell("·", "/", (term) => term.symbol);
		this.single = whole ?? loneTermOf(powers);
		this.zero = whole?.zero;
		this.rough = roughPartsOf(this.size);
		this.isDifference =
			this.single?.symbol.startsWith("Δ") || (whole === undefined && this.single?.zero !== undefined);
	}

	/** The unit of a result. A scale that is left alone is a difference: °C/min times min is Δ°C. */
	static ofProduct(powers: readonly UnitPower[]): UnitExpression {
		if (degreeOf(powers) > HIGHEST_DEGREE) {
			throw new RangeError(`The powers in a unit may add up to ${HIGHEST_DEGREE} at most`);
		}
		const product = new UnitExpression(powers.filter(([, exponent]) => exponent !== 0));
		return product.isDifference ? product.asDifference() : product;
	}

	get piPower(): number {
		return this.powers.reduce((sum, [term, power]) => sum + term.piPower * power, 0);
	}

	asDifference(): UnitExpression {
		const term = this.single && differenceTermOf(this.single);
		return term?.symbol.startsWith("Δ") ? new UnitExpression([[term, 1]], term) : this;
	}

	/** Names side by side can make another unit's, as `pound foot` does. Then signs keep them apart. */
	name(isOne: boolean, read: (name: string) => UnitExpression): string {
		const wordFor = (term: UnitTerm, isLast: boolean): string => (isLast && !isOne ? term.plural : term.name);
		const plain = this.single === undefined ? this.spell(" ", " per ", wordFor) : wordFor(this.single, true);
		const readsBack = (name: string): boolean => {
			const reread = parsedOrNull(() => read(name));
			return reread !== null && measureAlike(reread, this);
		};
		return [plain, this.spell("·", "/", wordFor)].find(readsBack) ?? this.symbol;
	}

	private spell(times: string, over: string, wordFor: (term: UnitTerm, isLast: boolean) => string): string {
		const above = this.powers.filter(([, exponent]) => exponent > 0);
		const below = this.powers.filter(([, exponent]) => exponent < 0);
		const factor = (power: UnitPower): string => {
			const word = wordFor(power[0], power === above[above.length - 1]);
			const exponent = Math.abs(power[1]) === 1 ? "" : `^${Math.abs(power[1])}`;
			return (/[·/^]| per |^[0-9]/.test(word) ? `(${word})` : word) + exponent;
		};
		const [top = "", bottom = ""] = [above, below].map((side) => side.map(factor).join(times));
		return below.length === 0 ? top : (top || "1") + over + (below.length > 1 ? `(${bottom})` : bottom);
	}
}
