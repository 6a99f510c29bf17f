import { Dimension } from "../types/Dimension.ts";
import { clampNumber } from "./arithmetic.ts";
import { ExactFraction, roughPartsOf } from "./exact.ts";
import {
	AmountReader,
	nameKey,
	nameKeysOf,
	parsedOrNull,
	symbolKey,
	symbolKeysOf,
	type UnitSpelling,
} from "./reading.ts";
import { binaryPrefixes, siPrefixes, type UnitPrefix } from "./vocabulary.ts";

/** A row of the table of units. Its size and its zero are in coherent SI units. */
export interface UnitDefinition extends UnitSpelling {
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

/** One named unit within an expression. Only an offset scale has a `zero`. */
export interface UnitTerm {
	readonly symbol: string;
	readonly name: string;
	readonly plural: string;
	readonly size: ExactFraction;
	/** Its size has `nearlyPi` to this power in it. */
	readonly piPower: number;
	readonly dimension: Dimension;
	readonly zero?: ExactFraction | undefined;
}

export type UnitPower = readonly [term: UnitTerm, exponent: number];

function asDifference(term: UnitTerm): UnitTerm {
	// A multiple such as `100 K` has no zero, and could not be read with the mark.
	if (/^[Δ0-9]/.test(term.symbol)) return term;
	const symbol = `Δ${term.symbol}`;
	return { ...term, symbol, name: symbol, plural: symbol, zero: undefined };
}

export function measureAlike(a: UnitTerm | UnitExpression, b: UnitTerm | UnitExpression): boolean {
	return a.dimension.equals(b.dimension) && a.size.compareTo(b.size) === 0;
}

/** Every size has the same digits of π, so they cancel exactly. */
export const nearlyPi = "2646693125139304345/842468587426513207";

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
				for (const symbol of symbolKeysOf(unit)) this.rows.symbols.set(symbol, [unit, dimension]);
				for (const name of nameKeysOf(unit)) this.rows.names.set(name, [unit, dimension]);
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
		return scale && asDifference({ ...scale, symbol: symbol.slice(1) });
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

const HIGHEST_DEGREE = 99;

function degreeOf(powers: readonly UnitPower[]): number {
	return powers.reduce((sum, [, exponent]) => sum + Math.abs(exponent), 0);
}

function loneTermOf(powers: readonly UnitPower[]): UnitTerm | undefined {
	return powers.length === 1 && powers[0]?.[1] === 1 ? powers[0][0] : undefined;
}

/** A product of powers of units. */
export class UnitExpression {
	readonly powers: readonly UnitPower[];
	readonly size: ExactFraction;
	readonly dimension: Dimension;
	readonly symbol: string;
	/** Where an offset scale has its zero. Within a product, such a scale counts by its size alone. */
	readonly zero: ExactFraction | undefined;
	readonly isDifference: boolean;
	/** The one unit that it is, if it is no product. */
	readonly single: UnitTerm | undefined;
	/** Its size, for shortcuts. */
	readonly rough: { readonly top: number; readonly bottom: number };

	/** `whole` is the unit that it is, if it has a name, and `written` how it was given. */
	constructor(powers: readonly UnitPower[], whole?: UnitTerm, written?: string) {
		this.powers = powers;
		this.size = powers.reduce((all, [term, power]) => all.times(term.size.pow(power)), new ExactFraction(1n));
		this.dimension = powers.reduce((all, [term, power]) => all.times(term.dimension.pow(power)), Dimension.NONE);
		this.symbol = written ?? whole?.symbol ?? this.spell("·", "/", (term) => term.symbol);
		this.single = whole ?? loneTermOf(powers);
		this.zero = whole?.zero;
		this.rough = roughPartsOf(this.size);
		this.isDifference =
			this.single?.symbol.startsWith("Δ") || (whole === undefined && this.single?.zero !== undefined);
	}

	/** For a result of arithmetic, in which a lone scale is what is left of a product, and so a difference. */
	static ofProduct(powers: readonly UnitPower[]): UnitExpression {
		if (degreeOf(powers) > HIGHEST_DEGREE) {
			throw new RangeError(`The powers in a unit may add up to ${HIGHEST_DEGREE} at most`);
		}
		const product = new UnitExpression(powers.filter(([, exponent]) => exponent !== 0));
		return product.isDifference ? product.asDifference() : product;
	}

	get piPower(): number {
		return this.powers.reduce((sum, [term, power]) => sum + term.piPower * power, 0);
	}

	asDifference(): UnitExpression {
		const term = this.single && asDifference(this.single);
		return term?.symbol.startsWith("Δ") ? new UnitExpression([[term, 1]], term) : this;
	}

	/** Names side by side can make another unit's, as `pound foot` does. Then signs keep them apart. */
	name(isOne: boolean, read: (name: string) => UnitExpression): string {
		const wordFor = (term: UnitTerm, isLast: boolean): string => (isLast && !isOne ? term.plural : term.name);
		const plain = this.single === undefined ? this.spell(" ", " per ", wordFor) : wordFor(this.single, true);
		const readsBack = (name: string): boolean => {
			const reread = parsedOrNull(() => read(name));
			return reread !== null && measureAlike(reread, this);
		};
		return [plain, this.spell("·", "/", wordFor)].find(readsBack) ?? this.symbol;
	}

	private spell(times: string, over: string, wordFor: (term: UnitTerm, isLast: boolean) => string): string {
		const above = this.powers.filter(([, exponent]) => exponent > 0);
		const below = this.powers.filter(([, exponent]) => exponent < 0);
		const factor = (power: UnitPower): string => {
			const word = wordFor(power[0], power === above[above.length - 1]);
			const exponent = Math.abs(power[1]) === 1 ? "" : `^${Math.abs(power[1])}`;
			return (/[·/^]| per |^[0-9]/.test(word) ? `(${word})` : word) + exponent;
		};
		const [top = "", bottom = ""] = [above, below].map((side) => side.map(factor).join(times));
		return below.length === 0 ? top : (top || "1") + over + (below.length > 1 ? `(${bottom})` : bottom);
	}
}

export const unitToken: RegExp =
	/[·/()]|\^ ?(?:[+-]?[0-9]+(?![0-9.])|\([+-]?[0-9]+\))?|[0-9]+(?:\.[0-9]+)?|[^ ·/^()]+/g;

/**
 * Reads a unit expression. A space binds tighter than `·` and `/`, which go from left to right.
 *
 * A text that `isStored` in JSON is read by these rules alone, without the exceptions for how people write.
 */
export class UnitParser {
	private readonly text: string;
	private readonly table: UnitLookup;
	private readonly reader: AmountReader;
	private readonly isStored: boolean;
	private readonly expandsSymbols: boolean;
	private readonly tokens: readonly string[];
	private position = 0;
	/** Whether the text can serve as the unit's symbol: it has no names, and every reader takes it in one way. */
	private isClear: boolean;

	constructor(
		text: string,
		table: UnitLookup,
		reader: AmountReader,
		{ isStored = false, expandsSymbols = true }: { isStored?: boolean; expandsSymbols?: boolean } = {},
	) {
		this.text = text;
		this.table = table;
		this.reader = reader;
		this.isStored = isStored;
		this.expandsSymbols = expandsSymbols;
		this.isClear = !/ × |^(\/|1 ?\/ ?[0-9])/.test(text);
		this.tokens = (isStored ? text : text.replaceAll(" × ", "·")).match(unitToken) ?? [];
	}

	parse(): UnitExpression {
		const { text } = this;
		if (text === "") return new UnitExpression([]);
		const whole = this.table.find(text) ?? this.findPhrase(this.tokens, false);
		if (whole !== undefined) return new UnitExpression(this.partsOf(whole), whole);
		const powers = this.readAll();
		const lone = loneTermOf(powers);
		if (lone?.zero !== undefined) {
			this.reader.fail(`${lone.symbol} is a scale only by itself, and a difference is written Δ${lone.symbol}`);
		}
		return new UnitExpression(powers, undefined, this.isClear ? text : undefined);
	}

	/** Marks a text with two meanings. A stored one keeps the plainer of them, and any other is refused. */
	private refuseUnlessStored(reason: string): void {
		if (!this.isStored) this.reader.fail(reason);
		this.isClear = false;
	}

	/** The token at that distance, or an empty text where there is none. */
	private peek(offset = 0): string {
		return this.tokens[this.position + offset] ?? "";
	}

	private readAll(): UnitPower[] {
		const powers = this.readQuotient(0);
		return this.peek() === "" ? powers : this.reader.fail('a ")" closes nothing');
	}

	/** The factors of a unit such as `mi/h`, so that they can cancel. `°C/min` keeps its scale, though it is K/min. */
	private partsOf(term: UnitTerm): UnitPower[] {
		const written = this.factorsIn(term.symbol, term);
		if (written?.some(([{ zero, symbol }]) => zero !== undefined || symbol.startsWith("Δ"))) return written;
		return this.factorsIn(this.table.mainSymbolOf(term) ?? "", term) ?? [[term, 1]];
	}

	private factorsIn(symbol: string, term: UnitTerm): UnitPower[] | undefined {
		if (!this.expandsSymbols || !/[·/^]/.test(symbol)) return undefined;
		const parser = new UnitParser(symbolKey(symbol), this.table, this.reader, { expandsSymbols: false });
		const factors = parsedOrNull(() => parser.readAll());
		return factors !== null && measureAlike(new UnitExpression(factors), term) ? factors : undefined;
	}

	private multiply(left: readonly UnitPower[], right: readonly UnitPower[], power: number): UnitPower[] {
		const merged = new Map(left.map((each) => [each[0].symbol, each]));
		for (const [term, exponent] of right) {
			const [first, before] = merged.get(term.symbol) ?? [term, 0];
			merged.set(term.symbol, [first, before + exponent * power]);
		}
		const powers = [...merged.values()].filter(([, exponent]) => exponent !== 0);
		return degreeOf(powers) > HIGHEST_DEGREE ? this.reader.fail("its powers are too large") : powers;
	}

	private readQuotient(depth: number): UnitPower[] {
		const divides = (offset = 0): boolean => ["/", "per"].includes(this.peek(offset));
		if (this.peek() === "1" && divides(1)) this.position++;
		let powers = divides() ? [] : this.readRun(depth);
		while (divides() || this.peek() === "·") {
			const isDivision = divides();
			const factors: UnitPower[][] = [];
			do {
				this.position++;
				factors.push(this.readRun(depth));
			} while (isDivision && this.peek() === "·");
			this.isClear &&= factors.length === 1;
			// Data sheets write `J/kg·K` for `J/(kg·K)`.
			const isGrouped =
				!this.isStored &&
				factors.length > 1 &&
				this.table.isGrouped(
					new UnitExpression(powers),
					factors.map((each) => new UnitExpression(each)),
				);
			for (const [index, factor] of factors.entries()) {
				powers = this.multiply(powers, factor, isGrouped || (isDivision && index === 0) ? -1 : 1);
			}
		}
		return powers;
	}

	private endsRun(token: string): boolean {
		return ["", "·", "/", "per", ")"].includes(token);
	}

	private readRun(depth: number): UnitPower[] {
		let powers = this.multiply([], this.readFactor(depth), this.readExponent());
		while (!this.endsRun(this.peek())) {
			const start = this.position;
			const factor = this.readFactor(depth);
			if (this.isRemark(start, factor)) {
				this.refuseUnlessStored(
					"its parentheses could hold a remark or a factor: drop them, or put · before them",
				);
			}
			powers = this.multiply(powers, factor, this.readExponent());
		}
		return powers;
	}

	/** Whether the factor just read is a remark, as in `hp (M)`, `kg (11 lb)` and `m/s (km/h)`, but not `kg (m/s)`. */
	private isRemark(start: number, factor: readonly UnitPower[]): boolean {
		const { tokens } = this;
		if (tokens[start] !== "(" || tokens[start - 1] === ")" || this.peek().startsWith("^")) return false;
		const inside = tokens.slice(start + 1, this.position - 1);
		const startsWithAmount = /^(?!1 (\/|per))[0-9]/.test(inside.join(" "));
		if (startsWithAmount || !inside.some((token) => /^[·/^]|^per$/.test(token))) return true;
		if (this.peek() !== "") return false;
		const head = new UnitParser(tokens.slice(0, start).join(" "), this.table, this.reader, { isStored: true });
		return new UnitExpression(head.readAll()).dimension.equals(new UnitExpression(factor).dimension);
	}

	private readExponent(): number {
		const token = this.peek();
		if (!token.startsWith("^")) return 1;
		this.position++;
		if (!/[0-9]/.test(token)) this.reader.fail('a whole number must follow "^"');
		return clampNumber(Number(token.replace(/[\^ ()]/g, "")), -1000, 1000);
	}

	private readFactor(depth: number): UnitPower[] {
		const token = this.peek();
		if (token === "") this.reader.fail("a unit is missing at the end");
		if (/^[·/^)]/.test(token)) this.reader.fail(`a unit is missing before "${token}"`);
		if (/^[0-9]/.test(token)) return [[this.readMultiple(token), 1]];
		if (token !== "(") return this.partsOf(this.readUnit());
		if (depth === 32) this.reader.fail("it nests deeper than 32");
		this.position++;
		const powers = this.readQuotient(depth + 1);
		return this.tokens[this.position++] === ")" ? powers : this.reader.fail('a "(" is never closed');
	}

	/** Reads the `100 km` of `l/100 km`. Anywhere else, a number is a mistake, as in `1 500 m` or `5 ft 3 in`. */
	private readMultiple(number: string): UnitTerm {
		const { exact } = new AmountReader(number, "a number").readAmount(number);
		const isInPlace = ["/", "per", "("].includes(this.peek(-1)) && /^[^·/^()0-9]/.test(this.peek(1));
		if (!isInPlace || typeof exact === "number" || exact.sign === 0) {
			return this.reader.fail(`the number ${number} is out of place`);
		}
		this.position++;
		const { symbol, plural, size, piPower, dimension } = this.readUnit();
		if (this.peek().startsWith("^")) {
			this.reader.fail(`a multiple such as ${number} ${symbol} needs parentheses to take a power`);
		}
		const name = `${number} ${plural}`;
		// `100 m^3` would not be read back.
		const written = /[·/^]/.test(symbol) ? name : `${number} ${symbol}`;
		return { symbol: written, name, plural: name, size: exact.times(size), piPower, dimension };
	}

	/** Takes as many words as make one name. An exponent belongs to the last unit alone: `meters per second^2`. */
	private readUnit(): UnitTerm {
		const words: string[] = [];
		while (words.length < 8 && /^[^·/^()]/.test(this.peek(words.length))) words.push(this.peek(words.length));
		for (let count = words.length; count > 0; count--) {
			const [name, following] = [words.slice(0, count), this.peek(count)];
			const isRaised = following.startsWith("^");
			if (isRaised && this.isCompound(name)) continue;
			const spelling = name.join(" ");
			const term = this.table.find(spelling) ?? this.findPhrase(name, isRaised);
			if (term === undefined) continue;
			if (name.includes("per") && !this.endsRun(following)) {
				this.refuseUnlessStored(`what follows "${spelling}" could multiply or divide it: add parentheses`);
			}
			this.position += count;
			this.isClear &&= term.symbol === spelling;
			return term;
		}
		return this.reader.fail(`"${this.peek()}" is an unknown unit`);
	}

	/** The unit that two words such as `deg C` are together. */
	private findPhrase(words: readonly string[], isRaised: boolean): UnitTerm | undefined {
		const phrase = this.table.phraseOf(words);
		if (phrase === undefined || (isRaised && phrase.isProductIfRaised)) return undefined;
		const unit = phrase.unit === undefined || this.isStored || isRaised ? undefined : this.table.find(phrase.unit);
		if (unit === undefined) this.refuseUnlessStored(`"${words.join(" ")}" could mean ${phrase.meanings}`);
		return unit && words[0]?.startsWith("Δ") ? asDifference(unit) : unit;
	}

	/** Whether the last word is a factor of the name: so it is in `newton meter`, but not in `degree Celsius`. */
	private isCompound(words: readonly string[]): boolean {
		if (words.includes("per")) return true;
		const parts = [words, words.slice(0, -1), words.slice(-1)];
		const [whole, first, last] = parts.map((part) => this.table.find(part.join(" ")));
		if (whole === undefined || first === undefined || last === undefined) return false;
		return measureAlike(
			new UnitExpression([
				[first, 1],
				[last, 1],
			]),
			whole,
		);
	}
}
