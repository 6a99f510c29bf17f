package fixity

/** How `format` writes an exponent. */
public enum class NumberNotation {
	/** It writes none: `12000`. */
	PLAIN,

	/** With one digit before the separator: `1.2e4`. */
	SCIENTIFIC,

	/** As a multiple of 3: `12e3`. */
	ENGINEERING,
}
