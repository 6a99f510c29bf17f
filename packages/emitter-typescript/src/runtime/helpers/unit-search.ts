import { Dimension } from "../types/Dimension.ts";
import { ExactFraction } from "./exact.ts";
import { differenceTermOf, measureAlike, nearlyPi, type UnitExpression, type UnitTerm } from "./expressions.ts";
import { nameKey, symbolKey } from "./reading.ts";
import { binaryPrefixes, siPrefixes, type UnitPrefix } from "./vocabulary.ts";

/** A row of the table of units. Its size and its zero are in coherent SI units. */
export interface UnitDefinition {
	readonly symbol: string;
	readonly name: string;
	readonly plural: string;
	/** The spellings that it is read by, where those are not just its own symbol, name and plural. */
	readonly symbols?: readonly string[];
	readonly names?: readonly string[];
	readonly size: string;
	readonly piPower?: number;
	readonly zero?: string;
	readonly prefixes?: readonly UnitPrefix[];
}

/** Two words that are units each, but no product. It is the `unit` of that name, and without one it is refused. */
export interface UnitPhrase {
	readonly first: readonly string[];
	readonly second: readonly string[];
	readonly meanings: string;
	readonly unit?: string;
	readonly isProductIfRaised?: boolean;
}

export interface UnitGroup {
	readonly powers: readonly (readonly [base: string, exponent: number])[];
	readonly units: readonly UnitDefinition[];
}

/** Finds units by their spellings. */
export class UnitLookup {
	private readonly phrases: readonly UnitPhrase[];
	private readonly groupedUnits: readonly (readonly string[])[];
	private readonly dimensionsWithScales: Dimension[] = [];
	private readonly rows = {
		symbols: new Map<string, [UnitDefinition, Dimension]>(),
		names: new Map<string, [UnitDefinition, Dimension]>(),
	};

	constructor(
		phrases: readonly UnitPhrase[],
		groupedUnits: readonly (readonly string[])[],
		groups: readonly UnitGroup[],
	) {
		this.phrases = phrases;
		this.groupedUnits = groupedUnits;
		for (const { powers, units } of groups) {
			const dimension = Dimension.ofPowers(powers);
			if (units.some(({ zero }) => zero !== undefined)) this.dimensionsWithScales.push(dimension);
			for (const unit of units) {
				const { symbols = [symbolKey(unit.symbol)], names = [nameKey(unit.name), nameKey(unit.plural)] } = unit;
				for (const symbol of symbols) this.rows.symbols.set(symbol, [unit, dimension]);
				for (const name of names) this.rows.names.set(name, [unit, dimension]);
			}
		}
	}

	/** An exact symbol wins over a prefix on one, and a symbol over a name. */
	find(spelling: string): UnitTerm | undefined {
		return this.findSymbol(spelling) ?? this.findName(spelling);
	}

	/** The unit's own symbol, by which a unit such as `mph` is known to be a quotient. */
	mainSymbolOf({ name }: UnitTerm): string | undefined {
		return this.findIn("names", nameKey(name))?.symbol;
	}

	phraseOf([first = "", second = "", ...others]: readonly string[]): UnitPhrase | undefined {
		const isAmong = (spellings: readonly string[], word: string): boolean =>
			spellings.includes(word) || (word.length > 2 && spellings.includes(word.toLowerCase()));
		const matches = (phrase: UnitPhrase): boolean =>
			isAmong(phrase.first, first.replace(/^Δ/, "")) && isAmong(phrase.second, second);
		return others.length === 0 ? this.phrases.find(matches) : undefined;
	}

	/** Whether points of a `dimension` have a scale with an offset. */
	hasScale(dimension: Dimension): boolean {
		return this.dimensionsWithScales.some((each) => each.equals(dimension));
	}

	/** Whether the `dividend` over the product of the `divisors` is a unit of the catalog, under any prefixes. */
	isGrouped(dividend: UnitExpression, divisors: readonly UnitExpression[]): boolean {
		const keys = [dividend, ...divisors].map(({ dimension, size }) => {
			return [`${dimension}`, `${dimension} ${size.toSignificant(15).withoutTrailingZeros().digits}`];
		});
		return this.groupedUnits.some(
			(row) => row.length === keys.length && row.every((key, index) => keys[index]?.includes(key)),
		);
	}

	private findSymbol(symbol: string): UnitTerm | undefined {
		const term = this.findIn("symbols", symbol);
		if (term !== undefined) return { ...term, symbol };
		const scale = symbol.startsWith("Δ") ? this.findIn("symbols", symbol.slice(1)) : undefined;
		return scale && differenceTermOf({ ...scale, symbol: symbol.slice(1) });
	}

	/** It is written by its name where its symbol would be read as another unit. */
	private findName(name: string): UnitTerm | undefined {
		const term = this.findIn("names", nameKey(name));
		if (term === undefined) return undefined;
		const reread = this.findSymbol(symbolKey(term.symbol));
		return reread !== undefined && measureAlike(reread, term) ? term : { ...term, symbol: term.name };
	}

	private findIn(by: "symbols" | "names", key: string): UnitTerm | undefined {
		const exact = this.rows[by].get(key);
		if (exact !== undefined) return termOfRow(...exact);
		for (const prefixes of [siPrefixes, binaryPrefixes]) {
			for (const { symbol, name, exponent, radix } of prefixes) {
				const start = by === "symbols" ? symbol : name;
				const row = key.startsWith(start) ? this.rows[by].get(key.slice(start.length)) : undefined;
				if (row?.[0].prefixes !== prefixes) continue;
				return termOfRow(
					...row,
					prefixes.find((own) => own.exponent === exponent && own.radix === radix),
				);
			}
		}
		return undefined;
	}
}

function termOfRow(unit: UnitDefinition, dimension: Dimension, prefix?: UnitPrefix): UnitTerm {
	const multiple = ExactFraction.power(prefix?.radix ?? 10, prefix?.exponent ?? 0);
	const start = prefix?.name ?? "";
	return {
		symbol: (prefix?.symbol ?? "") + unit.symbol,
		name: start + unit.name,
		plural: start + unit.plural,
		size: ExactFraction.parse(unit.size)
			.times(ExactFraction.parse(nearlyPi).pow(unit.piPower ?? 0))
			.times(multiple),
		piPower: unit.piPower ?? 0,
		dimension,
		zero: unit.zero === undefined ? undefined : ExactFraction.parse(unit.zero),
	};
}
