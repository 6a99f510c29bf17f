import { clampNumber } from "./arithmetic.ts";
import { DecimalDigits, ExactFraction } from "./exact.ts";
import { wrongOperand } from "./operands.ts";

const symbolVariants: Readonly<Record<string, string>> = {
	"\u03BC": "\u00B5",
	"\u2126": "\u03A9",
	"\u212A": "K",
	"\u212B": "\u00C5",
	"\u2103": "°C",
	"\u2109": "°F",
	"\u00BA": "°",
	"\u2212": "-",
	"\u22C5": "·",
	"*": "·",
};

/** The form in which symbols are compared: case counts, but `m²` is `m^2`, and every space is a plain one. */
export function symbolKey(symbol: string): string {
	const lowered = (digit: string): string => "0123456789-".charAt("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(digit));
	return Array.from(symbol, (character) => symbolVariants[character] ?? character)
		.join("")
		.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g, (run) => `^${Array.from(run, lowered).join("")}`)
		.replace(/[\t\n\r \u00A0\u2000-\u200A\u202F]+/g, " ")
		.replace(/^ | $/g, "");
}

/** The form in which names are compared: case is ignored, and an underscore or a hyphen counts as a space. */
export function nameKey(name: string): string {
	return name.toLowerCase().replace(/[ _-]+/g, " ");
}

/** How a unit is written. Without `symbols` and `names`, it is read by its own alone. */
export interface UnitSpelling {
	readonly symbol: string;
	readonly name: string;
	readonly plural: string;
	readonly symbols?: readonly string[];
	readonly names?: readonly string[];
}

export function symbolKeysOf({ symbol, symbols }: UnitSpelling): readonly string[] {
	return symbols ?? [symbolKey(symbol)];
}

export function nameKeysOf({ name, plural, names }: UnitSpelling): readonly string[] {
	return names ?? [nameKey(name), nameKey(plural)];
}

/** A number as it was written, and the text after it. A NaN and an infinity are a `number`. */
export interface WrittenAmount {
	readonly exact: ExactFraction | number;
	readonly isNegative: boolean;
	readonly rest: string;
}

/** Gives `nearest` the sign of a zero, and stands in for it where there is no exact number. */
export function floatOfAmount({ exact, isNegative }: WrittenAmount, nearest: (exact: ExactFraction) => number): number {
	if (typeof exact === "number") return exact;
	const rounded = nearest(exact);
	return rounded === 0 && isNegative && exact.sign === 0 ? -0 : rounded;
}

export function unreadable(text: string, type: string, reason: string): SyntaxError {
	// The cut must not halve a character.
	const quoted = text.length > 100 ? `${text.slice(0, 100).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
	return new SyntaxError(`Cannot read "${quoted}" as ${type}: ${reason}`);
}

/** Reads the parts of one text, and quotes all of it in each error. */
export class AmountReader {
	private readonly text: string;
	private readonly type: string;
	private readonly separator: string;

	constructor(text: string, type: string, separator = ".") {
		if (typeof text !== "string") throw wrongOperand(`Reading ${type}`, text);
		requireSeparator(separator);
		this.text = text;
		this.type = type;
		this.separator = separator;
	}

	fail(reason: string): never {
		throw unreadable(this.text, this.type, reason);
	}

	normalize(part: string = this.text): string {
		return part.length > 1000 ? this.fail("it is longer than 1000 characters") : symbolKey(part);
	}

	/** Reads the number at the start of a `part` that has been normalized. A `sharedPower` such as `e3` applies to it. */
	readAmount(part: string = this.normalize(), sharedPower = ""): WrittenAmount {
		const { separator } = this;
		const isNegative = part.startsWith("-");
		const unsigned = part.replace(/^[+-]/, "");
		const after = (length: number): string => unsigned.slice(length).replace(/^ /, "");
		const word = /^(NaN|Infinity|∞)/.exec(unsigned)?.[0];
		if (word !== undefined) {
			const exact = word === "NaN" ? NaN : isNegative ? -Infinity : Infinity;
			return { exact, isNegative, rest: after(word.length) };
		}

		const [written = "", mantissa = "", power = ""] =
			new RegExp(`^([0-9.,${separator}]*)([eE][+-]?[0-9]+)?`).exec(unsigned) ?? [];
		const digits = mantissa.replace(/[^0-9]/g, "");
		const foreign = [...mantissa].find((character) => ".,".includes(character) && character !== separator);
		if (digits === "") this.fail("it does not start with a number");
		if (foreign === "," && separator === ".") {
			this.fail("a comma could mark decimals or thousands, so write a point or name the decimal separator");
		}
		if (foreign !== undefined) this.fail(`it has a "${foreign}", but the decimal separator is "${separator}"`);
		if (mantissa.length - digits.length > 1) this.fail("it has several decimal separators");
		if (power !== "" && sharedPower !== "") this.fail("a number in it has two exponents");
		const unclamped = Number((power + sharedPower).slice(1)) - (mantissa.split(separator)[1]?.length ?? 0);
		// No class reaches 1e600 or tells 1e-600 from less, so a larger exponent need not be multiplied out.
		const exponent = clampNumber(unclamped, -600 - digits.length, 600);
		const exact = new DecimalDigits(BigInt(isNegative ? `-${digits}` : digits), exponent).toFraction();
		return { exact, isNegative, rest: after(written.length) };
	}

	/** Reads the number at the start of the text, which may also be a fraction such as `3/4` or `2 1/2`. */
	readFraction(): WrittenAmount {
		const normalized = this.normalize();
		const first = this.readAmount(normalized);
		const slash = new RegExp(`^([0-9]*) ?/ ?(?=[0-9.${this.separator}])`);
		const match = slash.exec(first.rest);
		if (match === null) return first;
		const isMixed = match[1] !== "";
		const top = isMixed ? this.readAmount(first.rest) : first;
		const bottom = this.readAmount(top.rest.replace(/^\/ ?/, ""));
		const shape = isMixed ? "[0-9]+ [1-9][0-9]? ?/ ?[0-9]+" : `[0-9${this.separator}]+ ?/ ?[0-9${this.separator}]+`;
		const written = normalized.slice(0, normalized.length - bottom.rest.length);
		const isPlain = new RegExp(`^[+-]?${shape} ?$`).test(written);
		const zero = new ExactFraction(0n);
		const sizeOf = ({ exact }: WrittenAmount): ExactFraction => (typeof exact === "number" ? zero : exact.abs());
		const [above, below] = [sizeOf(top), sizeOf(bottom)];
		if (below.sign === 0) this.fail("it divides by zero");
		if (!isPlain || (isMixed && above.compareTo(below) >= 0) || slash.test(bottom.rest)) {
			this.fail("its fraction could belong to the amount, as in 2 1/2 lb, or to the unit, as in 2 1/(100 km)");
		}
		if (this.looksLikeTwoValues(written)) {
			this.fail("its fraction could be two values, as in 230/400 V, or one, which is written in lowest terms");
		}
		const size = above.div(below).plus(isMixed ? sizeOf(first) : zero);
		return { exact: first.isNegative ? zero.minus(size) : size, isNegative: first.isNegative, rest: bottom.rest };
	}

	/** Nobody leaves a fraction such as 50/60 unreduced, except in the sixteenths and finer parts of a ruler. */
	private looksLikeTwoValues(fraction: string): boolean {
		const [, top = 1, bottom = 1] = /^[+-]?([0-9]{2,4}) ?\/ ?([0-9]{2,4}) ?$/.exec(fraction)?.map(Number) ?? [];
		const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
		return ![16, 32, 64].includes(bottom) && commonDivisor(top, bottom) > 1;
	}

	/** Reads a `part` that is a number and nothing else. */
	readBareAmount(part: string): WrittenAmount {
		const amount = this.readAmount(this.normalize(part));
		return amount.rest === "" ? amount : this.fail(`"${amount.rest}" follows the number`);
	}
}

export function requireSeparator(separator: string): void {
	if (![".", ",", "'", "·", "\u066B"].includes(separator)) {
		throw new RangeError(`The decimal separator must be one of . , ' · \u066B and not "${separator}"`);
	}
}

export function parsedOrNull<Value>(parse: () => Value): Value | null {
	try {
		return parse();
	} catch (error) {
		if (error instanceof SyntaxError) return null;
		throw error;
	}
}

/** Gives the text of a JSON object, and its fields. It must have a string for each of the `keys` and nothing else. */
export function jsonFieldsOf(json: unknown, type: string, keys: readonly string[]): [string, Record<string, string>] {
	const text = typeof json === "string" ? json : `${JSON.stringify(json)}`;
	const entries = Object.entries(parsedOrNull<object>(() => JSON.parse(text)) ?? {});
	const isExpected = ([key, field]: [string, unknown]): boolean => keys.includes(key) && typeof field === "string";
	// `JSON.parse` keeps only the last value of a repeated key, but the count of strings shows the others.
	const hasRepeats = (): boolean => text.replace(/\\./g, "").split('"').length !== 4 * keys.length + 1;
	if (entries.length !== keys.length || !entries.every(isExpected) || hasRepeats()) {
		throw unreadable(text, type, `it must be a JSON object with just the strings ${keys.join(", ")}`);
	}
	return [text, Object.fromEntries(entries)];
}

/** Reads a JSON object, or the text of one. */
export function readJson(json: unknown, type: string, keys: readonly string[]): [AmountReader, Record<string, string>] {
	const [text, fields] = jsonFieldsOf(json, type, keys);
	return [new AmountReader(text, type), fields];
}
