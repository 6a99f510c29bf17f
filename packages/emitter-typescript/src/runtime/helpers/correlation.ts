import type { CorrelatedValue } from "../types/CorrelatedValue.ts";

/** Where an uncertainty comes from: a random variable with the standard deviation 1. */
export class UncertaintySource {
	readonly input: CorrelatedValue<unknown, unknown>;
	name: string | null = null;
	correlations: Map<UncertaintySource, number> | undefined;

	constructor(input: CorrelatedValue<unknown, unknown>) {
		this.input = input;
	}
}

/**
 * How a raw value depends on its sources, to first order: as a sum of its `terms`, each times its weight.
 *
 * With a few sources, the terms are those. With more, they are the spreads of its operands, which keeps each step of a
 * long sum as cheap as the first.
 */
export class Spread {
	readonly terms: readonly (UncertaintySource | Spread)[];
	readonly weights: readonly number[];

	constructor(terms: readonly (UncertaintySource | Spread)[], weights: readonly number[]) {
		this.terms = terms;
		this.weights = weights;
	}

	get #isFlat(): boolean {
		return !(this.terms[0] instanceof Spread);
	}

	get isShort(): boolean {
		return this.terms.length <= 16 && this.#isFlat;
	}

	/** The weight of each source. It visits each spread of spreads once, after all that use it, and without recursion. */
	bySource(): Map<UncertaintySource, number> {
		const waiting = new Map<Spread, { users: number; weight: number }>();
		for (const found: Spread[] = [this]; found.length > 0; ) {
			for (const term of (found.pop() as Spread).terms) {
				if (!(term instanceof Spread) || term.#isFlat) continue;
				const known = waiting.get(term);
				if (known !== undefined) known.users++;
				else {
					found.push(term);
					waiting.set(term, { users: 1, weight: 0 });
				}
			}
		}
		const totals = new Map<UncertaintySource, number>();
		const ready: [Spread, number][] = [[this, 1]];
		const passOn = ({ terms, weights }: Spread, weight: number): void => {
			terms.forEach((term, index) => {
				const part = weight === 0 ? 0 : weight * (weights[index] as number);
				if (!(term instanceof Spread)) totals.set(term, (totals.get(term) ?? 0) + part);
				else if (term.#isFlat) passOn(term, part);
				else {
					const entry = waiting.get(term) as { users: number; weight: number };
					entry.weight += part;
					if (--entry.users === 0) ready.push([term, entry.weight]);
				}
			});
		};
		while (ready.length > 0) passOn(...(ready.pop() as [Spread, number]));
		return totals;
	}
}

/** The spread of a result, from the slope and the spread of each uncertain operand. */
export function spreadOf(slope: number, spread: Spread, otherSlope = 0, other: Spread = new Spread([], [])): Spread {
	if (!spread.isShort || !other.isShort) return new Spread([spread, other], [slope, otherSlope]);
	// `concat` and `map` leave no spare room in an array, which a long sum would keep.
	const terms = spread.terms.concat(other.terms.filter((term) => !spread.terms.includes(term)));
	const weights = terms.map((term, index) => {
		const own = index < spread.terms.length ? slope * (spread.weights[index] as number) : 0;
		const at = other.terms.indexOf(term);
		return at < 0 ? own : own + otherSlope * (other.weights[at] as number);
	});
	if (!weights.includes(0)) return new Spread(terms, weights);
	return new Spread(
		terms.filter((_, index) => weights[index] !== 0),
		weights.filter((weight) => weight !== 0),
	);
}

/** The weights of a spread's sources, over the largest of them, so that their squares neither overflow nor vanish. */
export class ScaledWeights {
	readonly scale: number;
	readonly weights: Map<UncertaintySource, number>;

	constructor(spread: Spread) {
		this.weights = spread.bySource();
		let scale = 0;
		for (const weight of this.weights.values()) scale = Math.max(scale, Math.abs(weight));
		this.scale = scale;
		for (const [source, weight] of this.weights) {
			if (weight === 0) this.weights.delete(source);
			else this.weights.set(source, weight / scale);
		}
	}

	/** The covariance with one source. */
	along(source: UncertaintySource): number {
		let sum = this.weights.get(source) ?? 0;
		for (const [other, coefficient] of source.correlations ?? [])
			sum += coefficient * (this.weights.get(other) ?? 0);
		return sum;
	}

	covariance(other: ScaledWeights): number {
		let sum = 0;
		for (const [source, weight] of this.weights) sum += weight * other.along(source);
		return sum;
	}

	variance(): number {
		const sum = this.covariance(this);
		if (sum < -1e-9) throw new RangeError("The correlation coefficients of the inputs contradict each other");
		return Math.max(sum, 0);
	}

	deviation(): number {
		return Number.isFinite(this.scale) ? this.scale * Math.sqrt(this.variance()) : this.scale;
	}
}

const constantInputs: Map<unknown, Map<string, unknown>> = /* @__PURE__ */ new Map();

/** A constant is one input, however often it is used. */
export function constantInput<Input extends CorrelatedValue<unknown, unknown>>(input: Input, name: string): Input {
	const ofClass = constantInputs.get(input.constructor) ?? new Map<string, unknown>();
	constantInputs.set(input.constructor, ofClass);
	if (!ofClass.has(name)) ofClass.set(name, input.named(name));
	return ofClass.get(name) as Input;
}
