package fixity

/** One line of an uncertainty budget. */
public data class Contribution<out U>(
	public val input: CorrelatedValue<*, *>,
	/** The standard uncertainty that the result would have from this input alone. */
	public val uncertainty: U,
	/** Its part of the result's variance. The shares add up to 1, and a correlation can make one negative. */
	public val share: Double,
)
