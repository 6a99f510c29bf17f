import { type DecimalDigits, shortestDecimalOf } from "./exact.ts";
import { hasExponent, type NumberFormatOptions, roundAsAsked, writeAsAsked, writePlain } from "./number-style.ts";
import { roundIfClear } from "./quick.ts";

/** A double counts as its shortest decimal. Nothing for a NaN and an infinity. */
export function digitsOfAmount(amount: number, options: NumberFormatOptions): DecimalDigits | undefined {
	if (!Number.isFinite(amount)) return undefined;
	const shortest = shortestDecimalOf(amount);
	return roundAsAsked(
		options,
		() => shortest.toFraction(),
		() => shortest,
	);
}

export function writeAmount(amount: number, options: NumberFormatOptions): string {
	const { decimals } = options;
	if (decimals !== undefined && !hasExponent(options)) {
		const quick = roundIfClear(amount * 10 ** decimals);
		if (quick !== undefined) return writePlain(quick, decimals, options);
	}
	const digits = digitsOfAmount(amount, options);
	return digits === undefined ? `${amount}` : writeAsAsked(digits, options, true);
}
