import type { AmountReader } from "./reading.ts";
import { unitToken } from "./unit-grammar.ts";
import type { UnitLookup } from "./unit-search.ts";
import { stemOf } from "./vocabulary.ts";

/** Spellings that are none of the catalog's, with the `units` that they may mean. Its `names` are stems. */
export interface EverydayUnit {
	readonly symbols: readonly string[];
	readonly names: readonly string[];
	readonly units: readonly string[];
	/** Set where they are refused. It completes "… could mean". */
	readonly meanings?: string;
	/** Set if only an earlier unit can settle them, as in `1h30m`. */
	readonly needsKind?: boolean;
}

export function everydayUnitOf(rows: readonly EverydayUnit[], spelling: string): EverydayUnit | undefined {
	const stem = stemOf(spelling);
	return rows.find(({ symbols, names }) => symbols.includes(spelling) || names.includes(stem));
}

/** Writes `m2K`, `s-1` and `N.m` with their signs, where that gives a unit that the `table` knows. */
function withSigns(word: string, table: UnitLookup): string {
	// `c.c` and `a.u` are abbreviations.
	if (/^[a-z](\.[a-z])+$/.test(word)) return word;
	const parts = word.split(".").map((part) => {
		const [, base = part, power, rest = ""] = /^(\D+?)(-?[1-9])(\D*)$/.exec(part) ?? [];
		const term = table.find(base);
		// `3V3` is no cube of volts.
		const isLikely = !/^\d/.test(power ?? "") || (/^(length|time)$/.test(`${term?.dimension}`) && base !== "h");
		const isSound = term !== undefined && isLikely && (rest === "" || table.find(rest) !== undefined);
		return !isSound ? undefined : power === undefined ? base : `${base}^${power} ${rest}`.trim();
	});
	return parts.includes(undefined) ? word : parts.join("·");
}

/** Writes the words of a unit that the `table` lacks in ones that it has, as far as they are everyday ones. */
export function respelledUnit(
	text: string,
	table: UnitLookup,
	rows: readonly EverydayUnit[],
	reader: AmountReader,
): string {
	const tidy = text
		.replaceAll("∆", "Δ")
		.replaceAll("˚", "°")
		.replace(/([a-z])\.(?=[ /·^)]|$)/gi, "$1");
	const tokens: string[] = tidy.match(unitToken) ?? [];
	const { length } = tokens;
	const meaningOf = (words: readonly string[]): string | undefined => {
		const spelling = words.join(" ");
		if (table.find(spelling) !== undefined || table.phraseOf(words)?.unit !== undefined) return spelling;
		const { meanings, needsKind, units: [unit] = [] } = everydayUnitOf(rows, spelling) ?? {};
		if (meanings !== undefined) reader.fail(`"${spelling}" could mean ${meanings}`);
		// In `kms⁻¹` and `gm⁻³`, the last letter is a unit.
		const isSplit = /[smh]$/.test(spelling) && (tokens[words.length] ?? "").startsWith("^");
		if (unit === undefined || needsKind || isSplit) return undefined;
		return words.length < length && /[·/^]/.test(unit) ? `(${unit})` : unit;
	};
	const respelled: string[] = [];
	while (tokens.length > 0) {
		let count = Math.min(tokens.length, 8);
		while (count > 1 && meaningOf(tokens.slice(0, count)) === undefined) count--;
		const words = tokens.slice(0, count);
		const word = meaningOf(words) ?? withSigns(words.join(" "), table);
		tokens.splice(0, count);
		const power = /^(sq|square|squared)$/i.test(word) ? "^2" : /^(cu|cubic|cubed)$/i.test(word) ? "^3" : undefined;
		const follows = /d$/i.test(word);
		if (power === undefined || (follows ? respelled : tokens).length === 0) respelled.push(word);
		else if (follows) respelled.push(power);
		else tokens.splice(1, 0, power);
	}
	return respelled.join(" ").replace(/ ?([·/]) ?|(\() | ([)^])/g, "$1$2$3");
}
