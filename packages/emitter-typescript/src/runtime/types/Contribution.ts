import type { CorrelatedValue } from "./CorrelatedValue.ts";

/** One line of an uncertainty budget. */
export interface Contribution<Uncertainty> {
	readonly input: CorrelatedValue<unknown, unknown>;
	/** The standard uncertainty that the result would have from this input alone. */
	readonly uncertainty: Uncertainty;
	/** Its part of the result's variance. The shares add up to 1, and a correlation can make one negative. */
	readonly share: number;
}
