import { clampNumber } from "./arithmetic.ts";
import {
	degreeOf,
	differenceTermOf,
	HIGHEST_DEGREE,
	loneTermOf,
	measureAlike,
	UnitExpression,
	type UnitPower,
	type UnitTerm,
} from "./expressions.ts";
import { AmountReader, parsedOrNull, symbolKey } from "./reading.ts";
import type { UnitLookup } from "./unit-search.ts";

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
		return unit && words[0]?.startsWith("Δ") ? differenceTermOf(unit) : unit;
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
