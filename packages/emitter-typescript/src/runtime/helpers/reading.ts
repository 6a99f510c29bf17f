import { DecimalDigits, type ExactFraction } from "./exact.ts";
import { wrongOperand } from "./operands.ts";

/** The form in which symbols are compared: case counts, but `m²` is `m^2`, and every space is a plain one. */
export function symbolKey(symbol: string): string {
	// Unicode knows the plain forms of the signs for ohm, kelvin, angstrom and the degrees, and of raised digits.
	return symbol
		.replace(
			/[\u2126\u212A\u212B℃℉]|([⁰¹²³⁴-⁹⁻]+)/g,
			(sign, raised) => (raised ? "^" : "") + sign.normalize("NFKC"),
		)
		.replace(/[\u03BCº−⋅*]/g, (sign) => "\u00B5°-··".charAt("\u03BCº−⋅*".indexOf(sign)))
		.replace(/[\t\n\r \u00A0\u2000-\u200A\u202F]+/g, " ")
		.replace(/^ | $/g, "");
}

/** The form in which names are compared: case is ignored, and an underscore or a hyphen counts as a space. */
export function nameKey(name: string): string {
	return name.toLowerCase().replace(/[ _-]+/g, " ");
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

/** Where the `(` or `[` that starts a `text` is closed, if it is. */
export function closingOf(text: string): number | undefined {
	const [opening, closing] = text.startsWith("[") ? "[]" : "()";
	for (let index = 0, depth = 0; index < text.length; index++) {
		depth += text[index] === opening ? 1 : text[index] === closing ? -1 : 0;
		if (depth === 0) return index;
	}
	return undefined;
}

export function unreadable(text: string, type: string, reason: string): SyntaxError {
	// The cut must not halve a character.
	const quoted = text.length > 100 ? `${text.slice(0, 100).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
	return new SyntaxError(`Cannot read "${quoted}" as ${type}: ${reason}`);
}

/** With a larger exponent, even 1,000 digits are beyond every class, so it need not be multiplied out. */
export const exponentOf = (written: string): number => Math.max(Math.min(Number(written), 1700), -1700);

/** Reads the parts of one text, and quotes all of it in each error. */
export class AmountReader {
	readonly #text: string;
	readonly #type: string;
	readonly separator: string;
	readonly groupSeparator: string | null | undefined;

	constructor(text: string, type: string, separator = ".", groupSeparator?: string | null) {
		if (typeof text !== "string") throw wrongOperand(`Reading ${type}`, text);
		requireSeparators(separator, groupSeparator);
		this.#text = text;
		this.#type = type;
		this.separator = separator;
		this.groupSeparator = groupSeparator;
	}

	fail(reason: string): never {
		throw unreadable(this.#text, this.#type, reason);
	}

	normalize(part: string = this.#text): string {
		return part.length > 1000 ? this.fail("it is longer than 1000 characters") : symbolKey(part);
	}

	/** Reads the number at the start of a `part` that has been normalized. */
	readAmount(part: string): WrittenAmount {
		const { separator } = this;
		const [written = "", sign = "", word, mantissa = "", power = "0"] =
			new RegExp(`^([+-]?)(?:(NaN|Infinity|∞)|([\\d.,${separator}]*)(?:[eE]([+-]?\\d+))?) ?`).exec(part) ?? [];
		const [isNegative, rest] = [sign === "-", part.slice(written.length)];
		if (word) return { exact: word === "NaN" ? NaN : isNegative ? -Infinity : Infinity, isNegative, rest };

		const [whole = "", decimals = "", ...others] = mantissa.split(separator);
		const [foreign] = /[.,]/.exec(whole + decimals + others.join("")) ?? [];
		if (!/\d/.test(mantissa)) this.fail("it does not start with a number");
		if (foreign)
			this.fail(`its "${foreign}" could mark decimals or thousands, and the decimal separator is "${separator}"`);
		if (others.length > 0) this.fail("it has several decimal separators");
		const exponent = exponentOf(power) - decimals.length;
		return { exact: new DecimalDigits(BigInt(sign + whole + decimals), exponent).toFraction(), isNegative, rest };
	}
}

export function requireSeparators(separator: string, groupSeparator?: string | null): void {
	if (separator?.length !== 1 || !".,'·\u066B".includes(separator)) {
		throw new RangeError(`The decimal separator must be one of . , ' · \u066B and not "${separator}"`);
	}
	if (groupSeparator === undefined || groupSeparator === null) return;
	if (groupSeparator === separator || !/^[,.'_ \u00A0\u2009\u202F]$/.test(groupSeparator)) {
		throw new RangeError(`The group separator must be another, and a space or one of . , ' _`);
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
