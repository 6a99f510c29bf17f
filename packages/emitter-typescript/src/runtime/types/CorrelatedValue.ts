import { ScaledWeights, Spread, UncertaintySource } from "../helpers/correlation.ts";
import { wrongOperand } from "../helpers/operands.ts";
import type { Contribution } from "./Contribution.ts";

/** What all uncertain classes have. An input is one that was constructed or read, and a result knows its inputs. */
export abstract class CorrelatedValue<Value, Uncertainty> {
	readonly value: Value;

	readonly #spread: Spread;
	readonly #step: number;
	readonly #input: { readonly source: UncertaintySource; readonly uncertainty: Uncertainty } | undefined;

	/** @internal A raw value of 1 is `step` coherent SI units. */
	protected constructor(
		value: Value,
		given: Uncertainty | Spread,
		step: number,
		rawOf: (given: Uncertainty) => number,
	) {
		this.value = value;
		this.#step = step;
		if (given instanceof Spread) {
			this.#spread = given;
		} else {
			const [source, raw] = [new UncertaintySource(this), rawOf(given)];
			this.#input = { source, uncertainty: given };
			this.#spread = raw === 0 ? new Spread([], []) : new Spread([source], [raw]);
		}
	}

	/** That of a result is worked out when it is read, in a time that grows with the number of its inputs. */
	get standardUncertainty(): Uncertainty {
		return this.#input?.uncertainty ?? this.uncertaintyOf(new ScaledWeights(this.#spread).deviation());
	}

	/** That of an input, if it has one. */
	get name(): string | null {
		return this.#input?.source.name ?? null;
	}

	/** Gives this input a name, for budgets. */
	named(name: string): this {
		this.#requireInput("named").name = name;
		return this;
	}

	/** Sets the correlation `coefficient` of two inputs, from -1 to 1. It holds for all their results, earlier ones too. */
	correlateWith(other: CorrelatedValue<unknown, unknown>, coefficient: number): void {
		if (!(other instanceof CorrelatedValue) || typeof coefficient !== "number") {
			throw wrongOperand("correlateWith", other, coefficient);
		}
		if (!(Math.abs(coefficient) <= 1)) throw new RangeError("A correlation coefficient must be from -1 to 1");
		const [own, its] = [this.#requireInput("correlated"), other.#requireInput("correlated")];
		if (own === its) throw new RangeError("An input cannot be correlated with itself");
		own.correlations = (own.correlations ?? new Map()).set(its, coefficient);
		its.correlations = (its.correlations ?? new Map()).set(own, coefficient);
	}

	/** In the product of their coherent SI units. */
	covarianceWith(other: CorrelatedValue<unknown, unknown>): number {
		const [own, its] = this.#beside(other, "covarianceWith");
		return own.covariance(its) * (own.scale * this.#step) * (its.scale * other.#step);
	}

	/** From -1 to 1, and 0 if either is exact. */
	correlationWith(other: CorrelatedValue<unknown, unknown>): number {
		const [own, its] = this.#beside(other, "correlationWith");
		const product = Math.sqrt(own.variance() * its.variance());
		return product === 0 ? 0 : Math.max(-1, Math.min(own.covariance(its) / product, 1));
	}

	/** What each input adds to the uncertainty, the largest first. */
	budget(): Contribution<Uncertainty>[] {
		const scaled = new ScaledWeights(this.#spread);
		const variance = scaled.variance();
		return [...scaled.weights]
			.sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
			.map(([source, weight]) => ({
				input: source.input,
				uncertainty: this.uncertaintyOf(Math.abs(weight) * scaled.scale),
				share: variance === 0 ? 0 : (weight * scaled.along(source)) / variance,
			}));
	}

	/** @internal */
	get spread(): Spread {
		return this.#spread;
	}

	/** @internal */
	abstract uncertaintyOf(raw: number): Uncertainty;

	#beside(other: CorrelatedValue<unknown, unknown>, member: string): [ScaledWeights, ScaledWeights] {
		if (!(other instanceof CorrelatedValue)) throw wrongOperand(member, other);
		return [new ScaledWeights(this.#spread), new ScaledWeights(other.#spread)];
	}

	#requireInput(verb: string): UncertaintySource {
		if (this.#input === undefined) throw new RangeError(`Only an input can be ${verb}, and ${this} is a result`);
		return this.#input.source;
	}
}
