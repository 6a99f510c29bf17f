import { floatCodec } from "./codecs.ts";
import type { UnitExpression } from "./expressions.ts";
import { type FormatOptions, type NumberFormatOptions, raised } from "./number-style.ts";
import { UncertainWriter } from "./uncertainty.ts";
import { readUnit } from "./unit-reading.ts";
import { unitTable } from "./unit-table.ts";
import { isSingular, UnitWriter, withLabel } from "./writing.ts";

export function writeUncertainAmount(amount: number, uncertainty: number, options: NumberFormatOptions): string {
	const plain = new UnitWriter({ type: "", codec: floatCodec({ isSingle: false }), units: [{ size: "1" }] });
	return new UncertainWriter(plain).write(amount, uncertainty, plain.displayed, options);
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
