import { countIn } from "./amounts.ts";
import { ExactFraction } from "./exact.ts";
import { nameKey } from "./reading.ts";

/** It multiplies by `radix^exponent`, and the radix is 10 unless it says otherwise. */
export interface UnitPrefix {
	readonly symbol: string;
	readonly name: string;
	readonly exponent: number;
	readonly radix?: number;
}

export const siPrefixes: readonly UnitPrefix[] = [
	// slot: siPrefixes
];

export const binaryPrefixes: readonly UnitPrefix[] = [
	// slot: binaryPrefixes
];

/** A name without its case, its plural and its British spelling. */
export function stemOf(name: string): string {
	return nameKey(name)
		.replace(/(met|lit)re/g, "$1er")
		.replace(/([a-z]{3})s(?![a-z])/g, "$1");
}

/** A unit that a class reads, though its enum may lack it. Its `names` are stems. */
export interface KnownUnit {
	readonly symbols: readonly string[];
	readonly names: readonly string[];
	readonly size?: string | undefined;
	readonly zero?: string | undefined;
	readonly prefixes?: readonly UnitPrefix[];
	/** For a factor of products, the exponent of each base dimension. */
	readonly powers?: readonly number[];
	/** Set in place of a size where the spellings are refused. It completes "… could mean". */
	readonly meanings?: string;
}

/** One way to read a spelling. */
export interface UnitReading {
	readonly known: KnownUnit;
	readonly symbol: string;
	readonly size: ExactFraction;
	/** Set where a change of case gives a prefix that nobody means, as from `gm` to `Gm` or from `Nl` to `nl`. */
	readonly isOdd?: boolean | undefined;
}

/** Those without a prefix come first. */
export function readingsOf(units: readonly KnownUnit[], spelling: string, ignoresCase = false): UnitReading[] {
	const keyOf = (symbol: string): string => (ignoresCase ? symbol.toLowerCase() : symbol);
	const stem = stemOf(spelling);
	const under = (known: KnownUnit, { symbol, name, exponent, radix = 10 }: UnitPrefix): UnitReading[] => {
		const bySymbol = known.symbols.map((rest) => symbol + rest).find((each) => keyOf(each) === keyOf(spelling));
		if (bySymbol === undefined && !known.names.some((rest) => name + rest === stem)) return [];
		const found = bySymbol ?? spelling;
		const isOdd = found[0] !== spelling[0] && (exponent < -6 || exponent > (/.[A-Z]/.test(found) ? 12 : 3));
		return [
			{
				known,
				symbol: found,
				size: ExactFraction.parse(known.size ?? "1").times(ExactFraction.power(radix, exponent)),
				isOdd,
			},
		];
	};
	return [
		...units.flatMap((known) => under(known, { symbol: "", name: "", exponent: 0 })),
		...units.flatMap((known) => known.prefixes?.flatMap((prefix) => under(known, prefix)) ?? []),
	];
}

/** What completes "… could mean", or nothing if the `readings` agree. */
export function doubtAbout(readings: readonly UnitReading[]): string | undefined {
	const [first] = readings;
	const rival = readings.find(({ size }) => first && countIn(size, first.size) !== 1n);
	const doubt = rival ? `${first?.symbol} or ${rival.symbol}` : first?.isOdd ? first.symbol : undefined;
	return readings.find(({ known }) => known.meanings)?.known.meanings ?? doubt;
}
