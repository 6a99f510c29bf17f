import { type DecimalDigits, shortestDecimalOf } from "./exact.ts";
import type { UnitExpression } from "./expressions.ts";
import {
	type FormatOptions,
	hasExponent,
	type NumberFormatOptions,
	raised,
	roundAsAsked,
	writeAsAsked,
	writePlain,
} from "./number-style.ts";
import { roundIfClear } from "./quick.ts";
import { readUnit } from "./unit-reading.ts";
import { unitTable } from "./unit-table.ts";
import { isSingular, withLabel } from "./writing.ts";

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

export function withExpression(unit: UnitExpression, number: string, options: FormatOptions<string>): string {
	if (options.useName) return withLabel(number, unit.name(isSingular(number), readUnit));
	if (!options.typographic) return withLabel(number, unit.symbol);
	const withMicro = (word: string): string => {
		const [plain, micro] = [word, `µ${word.slice(1)}`].map((each) => unitTable().find(each));
		return micro !== undefined && micro.name === plain?.name ? micro.symbol : word;
	};
	return withLabel(
		number,
		raised(
			unit.symbol.replace(
				/(^|[ ·/(])(u[^ ·/^()]+)/g,
				(_, before: string, word: string) => before + withMicro(word),
			),
		),
	);
}
