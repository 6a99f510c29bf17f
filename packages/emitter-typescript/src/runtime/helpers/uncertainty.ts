import { DecimalDigits } from "./exact.ts";
import type { FormatOptions, NumberFormatOptions, UnitNotation } from "./notation.ts";
import { AmountReader, readJson, symbolKey, type WrittenAmount } from "./reading.ts";
import type { UnitEntry, UnitWriter } from "./writing.ts";

/** Writes a raw value with that of its standard uncertainty, through the writer of the value's class. */
export class UncertainWriter<Raw extends number | bigint> {
	private readonly writer: UnitWriter<Raw>;

	constructor(writer: UnitWriter<Raw>) {
		this.writer = writer;
	}

	toText(value: Raw, uncertainty: Raw, unit?: object): string {
		const entry = unit === undefined ? this.writer.displayed : this.writer.entryOf(unit, "toString");
		return this.write(value, uncertainty, entry, {}) + entry.suffix;
	}

	partToText(part: Raw): string {
		return this.writer.toExactText(part);
	}

	toExactText(value: Raw, uncertainty: Raw): string {
		return `${this.writer.toExactText(value)} ± ${this.writer.toExactText(uncertainty)}`;
	}

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	private lastDigit(uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): number | undefined {
		if (options.decimals !== undefined) return -options.decimals;
		const amount = this.writer.amountOf(uncertainty, unit);
		if (amount === undefined || amount.sign === 0) return undefined;
		if (options.significantDigits !== undefined) return amount.toSignificant(options.significantDigits).exponent;
		const first = amount.magnitude();
		return amount.compareTo(new DecimalDigits(3n, first).toFraction()) < 0 ? first - 1 : first;
	}

	protected rounded(
		part: Raw,
		uncertainty: Raw,
		unit: UnitEntry,
		options: NumberFormatOptions,
	): DecimalDigits | undefined {
		const last = this.lastDigit(uncertainty, unit, options);
		return last === undefined ? undefined : this.writer.amountOf(part, unit)?.toDecimal(last);
	}

	protected write(value: Raw, uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): string {
		const isRounded = this.lastDigit(uncertainty, unit, options) !== undefined;
		const parts = [value, uncertainty].map((part) =>
			isRounded ? this.rounded(part, uncertainty, unit, options) : this.writer.shortest(part, unit),
		);
		const mayUseExponent = this.writer.codec.isFloat && options.decimals === undefined;
		const power = mayUseExponent ? this.sharedPowerOf(parts) : undefined;
		const texts = [value, uncertainty].map((part, index) => {
			const shifted = parts[index]?.shifted(power ?? 0);
			const digits = isRounded ? shifted : shifted?.withoutTrailingZeros();
			return digits?.toText(options.decimalSeparator, mayUseExponent && power === undefined) ?? `${part}`;
		});
		return power ? `(${texts.join(" ± ")})e${power}` : texts.join(" ± ");
	}

	/** The exponent of the larger part, or 0 if that needs none. Nothing where the parts are too unlike to share one. */
	private sharedPowerOf(parts: readonly (DecimalDigits | undefined)[]): number | undefined {
		if (parts.includes(undefined)) return undefined;
		const sized = parts.flatMap((part) => (part === undefined || part.digits === 0n ? [] : part));
		const [larger, smaller = larger] = sized.sort((a, b) => b.magnitude - a.magnitude);
		if (larger === undefined || smaller === undefined) return 0;
		if (larger.magnitude - smaller.magnitude > 50) return undefined;
		return larger.needsExponent ? larger.magnitude : 0;
	}
}

/** Also formats and reads them. */
export class UncertainNotation<Raw extends number | bigint, Pair> extends UncertainWriter<Raw> {
	private readonly notation: UnitNotation<Raw>;
	private readonly construct: (value: Raw, uncertainty: Raw) => Pair;
	private readonly type: string;

	constructor(notation: UnitNotation<Raw>, construct: (value: Raw, uncertainty: Raw) => Pair) {
		super(notation);
		this.notation = notation;
		this.construct = construct;
		this.type = `Uncertain${notation.type}`;
	}

	override partToText(part: Raw): string {
		return this.notation.format(part, {});
	}

	format(value: Raw, uncertainty: Raw, options: FormatOptions<object>): string {
		const entry = this.notation.choose(value, options, (unit) => this.rounded(value, uncertainty, unit, options));
		return entry.label(this.write(value, uncertainty, entry, options), options.useName);
	}

	parse(text: string, separator: string): Pair {
		const reader = new AmountReader(text, this.type, separator);
		const [inside, after] = this.splitAtParenthesis(reader.normalize());
		// Parentheses may also hold the value alone.
		const holdsBoth = /±|\+\/?-/.test(inside);
		const [, left = "", right = ""] =
			/^(.*?)(?:±|\+\/?-)(.*)$/s.exec(holdsBoth ? inside : `${inside} ${after}`) ??
			reader.fail("it has no ± with an uncertainty");
		const [, power = "", sharedUnit = ""] = /^([eE][+-]?[0-9]+)? ?(.*)$/s.exec(holdsBoth ? after : "") ?? [];
		const value = reader.readAmount(symbolKey(left), power);
		const uncertainty = reader.readAmount(symbolKey(right), power);
		if (sharedUnit !== "" && (uncertainty.rest !== "" || !["", sharedUnit].includes(value.rest))) {
			reader.fail("it has a unit both inside its parentheses and after them");
		}
		if (this.mayShareExponent(left, right, value, uncertainty)) {
			reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3");
		}
		const unit = uncertainty.rest + sharedUnit;
		return this.pair(reader, [value, value.rest || unit], [uncertainty, unit]);
	}

	/** Whether only the uncertainty has an exponent, which looks odd on it: `1.6 ± 0.1e-19`, or `60 ± 3e22`. */
	private mayShareExponent(left: string, right: string, value: WrittenAmount, uncertainty: WrittenAmount): boolean {
		const [, first, sign] = /^ ?\+?([^ a-zA-Z])[^ a-zA-Z]*[eE]([+-]?)[0-9]/.exec(right) ?? [];
		if (first === undefined || value.rest !== "" || /[eE]/.test(left)) return false;
		if (typeof value.exact === "number" || typeof uncertainty.exact === "number") return false;
		if (value.exact.sign === 0 || uncertainty.exact.sign < 0) return false;
		return !/[1-9]/.test(first) || (sign !== "-" && uncertainty.exact.compareTo(value.exact.abs()) > 0);
	}

	/** What the parentheses that start a `text` hold, and what follows them. Without such a pair, it is all inside. */
	private splitAtParenthesis(text: string): [inside: string, after: string] {
		for (let index = 0, depth = 0; text.startsWith("(") && index < text.length; index++) {
			depth += text[index] === "(" ? 1 : text[index] === ")" ? -1 : 0;
			if (depth === 0) return [text.slice(1, index), text.slice(index + 1)];
		}
		return [text, ""];
	}

	toJson<Key extends string>(value: Raw, uncertainty: Raw): Record<Key, string> {
		const { notation } = this;
		return notation.withUnit({ value: notation.toStored(value), uncertainty: notation.toStored(uncertainty) });
	}

	fromJson(json: unknown): Pair {
		const keys = ["value", "uncertainty", ...this.notation.jsonKeys.slice(1)];
		const [reader, { value = "", uncertainty = "", unit = "" }] = readJson(json, this.type, keys);
		const spelling = reader.normalize(unit);
		const partOf = (field: string): [WrittenAmount, string] => [reader.readBareAmount(field), spelling];
		return this.pair(reader, partOf(value), partOf(uncertainty));
	}

	private pair(reader: AmountReader, value: [WrittenAmount, string], uncertainty: [WrittenAmount, string]): Pair {
		const raws: [Raw, Raw] = [this.notation.rawOf(reader, ...value), this.notation.rawOf(reader, ...uncertainty)];
		// It is the text that counts, since a small amount may round to zero.
		const [{ exact }] = uncertainty;
		if ((typeof exact === "number" ? exact : exact.sign) < 0) reader.fail("an uncertainty cannot be negative");
		return this.construct(...raws);
	}
}
