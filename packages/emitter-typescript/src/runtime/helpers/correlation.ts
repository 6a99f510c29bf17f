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

	get isShort(): boolean {
		return this.terms.length <= 16 && !(this.terms[0] instanceof Spread);
	}

	/** The weight of each source. It visits each spread once, after all that use it, and without recursion. */
	bySource(): Map<UncertaintySource, number> {
		const waiting = new Map<Spread, { users: number; weight: number }>();
		for (const found: Spread[] = [this]; found.length > 0; ) {
			for (const term of (found.pop() as Spread).terms) {
				if (!(term instanceof Spread)) break;
				const known = waiting.get(term);
				if (known === undefined) found.push(term);
				waiting.set(term, { users: (known?.users ?? 0) + 1, weight: 0 });
			}
		}
		const totals = new Map<UncertaintySource, number>();
		for (const ready: [Spread, number][] = [[this, 1]]; ready.length > 0; ) {
			const [{ terms, weights }, weight] = ready.pop() as [Spread, number];
			for (const [index, term] of terms.entries()) {
				const part = weight === 0 ? 0 : weight * (weights[index] as number);
				if (term instanceof Spread) {
					const entry = waiting.get(term) as { users: number; weight: number };
					entry.weight += part;
					if (--entry.users === 0) ready.push([term, entry.weight]);
				} else totals.set(term, (totals.get(term) ?? 0) + part);
			}
		}
		return totals;
	}
}

/** That of a result, from the slope and the spread of each uncertain operand. */
export function spreadOf(slope: number, spread: Spread, otherSlope = 0, other: Spread = new Spread([], [])): Spread {
	if (!spread.isShort || !other.isShort) return new Spread([spread, other], [slope, otherSlope]);
	const [terms, weights] = [[...spread.terms], spread.weights.map((weight) => slope * weight)];
	for (const [index, term] of other.terms.entries()) {
		const [at, part] = [terms.indexOf(term), otherSlope * (other.weights[index] as number)];
		if (at < 0) terms.push(term);
		weights[at < 0 ? weights.length : at] = (weights[at] ?? 0) + part;
	}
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
