import type { Accuracy } from "./accuracy.ts";
import { floatCodec } from "./codecs.ts";
import type { DecimalDigits } from "./exact.ts";
import type { UnitExpression } from "./expressions.ts";
import {
	type FormatOptions,
	hasDigitCount,
	type NumberFormatOptions,
	raised,
	writeAsAsked,
	writeSeveralUnits,
} from "./number-style.ts";
import { writeAmount } from "./plain-amounts.ts";
import { UncertainWriter } from "./uncertainty.ts";
import { readUnit } from "./unit-reading.ts";
import { unitTable } from "./unit-table.ts";
import { isSingular, UnitWriter, withLabel } from "./writing.ts";

function writeUncertainAmount(amount: number, uncertainty: number, options: NumberFormatOptions): string {
	const plain = new UnitWriter({ type: "", codec: floatCodec({ isSingle: false }), units: [{ size: "1" }] });
	return new UncertainWriter(plain).write(amount, uncertainty, plain.displayed, options);
}

/** An `amount` to its significant digits. Nothing if it has no number of them, or the `options` ask for others. */
export function digitsOfMeasured(
	amount: number,
	accuracy: Accuracy,
	options: NumberFormatOptions,
): DecimalDigits | undefined {
	return hasDigitCount(options) ? undefined : accuracy.digitsOf(amount);
}

/** An `amount` with its uncertainty, or else to its significant digits. */
export function writeMeasured(amount: number, accuracy: Accuracy, options: NumberFormatOptions): string {
	if (accuracy.uncertainty !== 0) return writeUncertainAmount(amount, accuracy.uncertainty, options);
	const digits = digitsOfMeasured(amount, accuracy, options);
	return digits === undefined ? writeAmount(amount, options) : writeAsAsked(digits, options, true);
}

/** Writes `m·um` as `m·µm`, where both spellings are one unit. */
function withMicroSigns(symbol: string): string {
	return symbol.replace(/(^|[ ·/(])(u[^ ·/^()]+)/g, (all, before: string, word: string) => {
		const micro = unitTable().find(`µ${word.slice(1)}`);
		return micro !== undefined && micro.name === unitTable().find(word)?.name ? before + micro.symbol : all;
	});
}

export function withExpression(unit: UnitExpression, number: string, options: FormatOptions<string>): string {
	if (options.useName) return withLabel(number, unit.name(isSingular(number), readUnit));
	return withLabel(number, options.typographic ? raised(withMicroSigns(unit.symbol)) : unit.symbol);
}

export function writeSeveralExpressions(
	units: readonly UnitExpression[],
	options: FormatOptions<string>,
	totalIn: (unit: UnitExpression) => DecimalDigits | string,
): string {
	// `5′ 11″` would not be read back, since it could be a length.
	const named = units[0]?.symbol === "′" ? units[0] : undefined;
	return writeSeveralUnits(units, options, totalIn, (unit, number) =>
		withExpression(unit, number, unit === named ? { ...options, useName: true } : options),
	);
}
