import { clampNumber } from "./arithmetic.ts";
import { withDecimals } from "./digits.ts";
import { DecimalDigits, ExactFraction } from "./exact.ts";
import { amountsOfJson, jsonOfAmounts } from "./json.ts";
import { type UnitNotation, withUnit } from "./notation.ts";
import {
	checkFormatOptions,
	type FormatOptions,
	hasExponent,
	type NumberFormatOptions,
	powerAsAsked,
	writeAsAsked,
	writePlain,
	writePower,
} from "./number-style.ts";
import { AmountReader, symbolKey, type WrittenAmount } from "./reading.ts";
import { exactText, suffixOf, type UnitEntry, type UnitWriter } from "./writing.ts";

/** Writes a raw value with that of its standard uncertainty, through the writer of the value's class. */
export class UncertainWriter<Raw extends number | bigint> {
	private readonly writer: UnitWriter<Raw>;

	constructor(writer: UnitWriter<Raw>) {
		this.writer = writer;
	}

	toText(value: Raw, uncertainty: Raw, unit?: object): string {
		const entry = unit === undefined ? this.writer.displayed : this.writer.entryOf(unit, "toString");
		return this.write(value, uncertainty, entry, {}) + suffixOf(entry);
	}

	partToText(part: Raw): string {
		return exactText(this.writer, part);
	}

	toExactText(value: Raw, uncertainty: Raw): string {
		return `${exactText(this.writer, value)} ± ${exactText(this.writer, uncertainty)}`;
	}

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	private lastDigit(value: Raw, uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): number | undefined {
		if (options.decimals !== undefined) {
			if (!hasExponent(options)) return -options.decimals;
			const parts = [value, uncertainty].map((part) => this.writer.shortest(part, unit));
			return (this.sharedPowerOf(parts, options) ?? 0) - options.decimals;
		}
		const amount = this.writer.amountOf(uncertainty, unit);
		if (amount === undefined || amount.sign === 0) return undefined;
		if (options.significantDigits !== undefined) return amount.toSignificant(options.significantDigits).exponent;
		if (options.maxSignificantDigits !== undefined) {
			return amount.toSignificant(options.maxSignificantDigits).withoutTrailingZeros().exponent;
		}
		const first = amount.magnitude();
		return amount.compareTo(new DecimalDigits(3n, first).toFraction()) < 0 ? first - 1 : first;
	}

	/** Both parts to the same place, or nothing where the uncertainty does not settle one. */
	protected rounded(
		value: Raw,
		uncertainty: Raw,
		unit: UnitEntry,
		options: NumberFormatOptions,
	): (DecimalDigits | undefined)[] | undefined {
		const last = this.lastDigit(value, uncertainty, unit, options);
		if (last === undefined) return undefined;
		return [value, uncertainty].map((part) => this.writer.amountOf(part, unit)?.toDecimal(last));
	}

	protected write(value: Raw, uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): string {
		const rounded = this.rounded(value, uncertainty, unit, options);
		const parts = rounded ?? [value, uncertainty].map((part) => this.writer.shortest(part, unit));
		const power = this.sharedPowerOf(parts, options);
		const texts = [value, uncertainty].map((part, index) => {
			const own = parts[index];
			const shifted = own && new DecimalDigits(own.digits, own.exponent - (power ?? 0));
			const digits = rounded ? shifted : shifted?.withoutTrailingZeros();
			if (digits === undefined) return `${part}`;
			if (power === undefined) return writeAsAsked(digits, options, this.writer.codec.isFloat);
			return writePlain(digits.digits, -digits.exponent, options);
		});
		const isShown = power !== undefined && (power !== 0 || hasExponent(options));
		return isShown ? `(${texts.join(" ± ")})${writePower(power, options)}` : texts.join(" ± ");
	}

	/** The exponent of the larger part, or 0 if that needs none. Nothing where the parts are too unlike to share one. */
	private sharedPowerOf(
		parts: readonly (DecimalDigits | undefined)[],
		options: NumberFormatOptions,
	): number | undefined {
		if (parts.includes(undefined)) return undefined;
		const sized = parts.flatMap((part) => (part === undefined || part.digits === 0n ? [] : part));
		const [larger, smaller = larger] = sized.sort((a, b) => b.magnitude - a.magnitude);
		if (larger === undefined || smaller === undefined) return 0;
		if (larger.magnitude - smaller.magnitude > 50 && !hasExponent(options)) return undefined;
		return powerAsAsked(larger, options, this.writer.codec.isFloat) ?? 0;
	}
}

/** The exponent that a `text` starts with, in the form `e3`, and what follows it. */
function splitPower(text: string): [power: string, rest: string] {
	const [all = "", ...forms] = /^(?:[eE]([+-]?\d+)| ?[×xX·] ?10(?:\^|(?=-))([+-]?\d+))? ?/.exec(text) ?? [];
	return [forms.join("") && `e${forms.join("")}`, text.slice(all.length)];
}

/** Writes `1.234(5) m` as `(1.234 ± 0.005) m`: the digits in parentheses stand under the last of the value. */
function withoutConciseForm(text: string, separator: string): string {
	const concise = new RegExp(
		`^([+-]?\\d[\\d ]*(?:[${separator}]([\\d ]*\\d))?) ?\\((\\d+(?:[${separator}]\\d+)?)\\)`,
	);
	const [all, value, decimals = "", spread = ""] = concise.exec(text) ?? [];
	if (all === undefined) return text;
	const count = spread.includes(separator) ? 0 : decimals.replaceAll(" ", "").length;
	const uncertainty = count === 0 ? spread : withDecimals(BigInt(spread), count, separator);
	return `(${value} ± ${uncertainty})${text.slice(all.length)}`;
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
		checkFormatOptions(options, 9);
		const entry = this.notation.choose(
			value,
			options,
			(unit) => this.rounded(value, uncertainty, unit, options)?.[0],
		);
		return withUnit(entry, this.write(value, uncertainty, entry, options), options);
	}

	parse(text: string, separator: string, groupSeparator: string | null): Pair {
		const { notation } = this;
		const reader: AmountReader = new AmountReader(text, this.type, separator, groupSeparator);
		const [inside, after] = this.splitAtParenthesis(withoutConciseForm(reader.normalize(), separator));
		// Parentheses may also hold the value alone.
		const holdsBoth = /±|\+\/?-/.test(inside);
		const [, left = "", right = ""] =
			/^(.*?)(?:±|\+\/?-)(.*)$/s.exec(holdsBoth ? inside : `${inside} ${after}`) ??
			reader.fail("it has no ± with an uncertainty");
		const [power, sharedUnit] = splitPower(holdsBoth ? after : "");
		const value = this.readPart(reader, symbolKey(left), power);
		const uncertainty = this.readPart(reader, symbolKey(right), power);
		const share = this.shareIn(uncertainty.rest);
		if (share !== undefined && power === "" && (value.rest === "" || sharedUnit === "")) {
			const [total, unit] = notation.withUnitOf(reader, value, value.rest + sharedUnit);
			if (typeof total.exact === "number" || typeof uncertainty.exact === "number") {
				reader.fail("a relative uncertainty and its value must be finite");
			}
			const spread = { ...uncertainty, exact: uncertainty.exact.times(share).times(total.exact.abs()) };
			return this.pair(
				reader,
				uncertainty,
				notation.rawOf(reader, total, unit),
				notation.rawOf(reader, spread, unit),
			);
		}
		if (sharedUnit !== "" && (uncertainty.rest !== "" || !["", sharedUnit].includes(value.rest))) {
			reader.fail("it has a unit both inside its parentheses and after them");
		}
		if (this.mayShareExponent(left, right, value, uncertainty)) {
			reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3");
		}
		const unit = uncertainty.rest + sharedUnit;
		const rawOf = (amount: WrittenAmount, spelling: string): Raw =>
			notation.rawOf(reader, ...notation.withUnitOf(reader, amount, spelling));
		return this.pair(reader, uncertainty, rawOf(value, value.rest || unit), rawOf(uncertainty, unit));
	}

	private readPart(reader: AmountReader, part: string, power: string): WrittenAmount {
		const amount = this.notation.readAmount(reader, part);
		if (power === "" || typeof amount.exact === "number") return amount;
		if (/[eE^×xX]/.test(part.slice(0, part.length - amount.rest.length)))
			reader.fail("a number in it has two exponents");
		return {
			...amount,
			exact: amount.exact.times(ExactFraction.power(10, clampNumber(Number(power.slice(1)), -1700, 1700))),
		};
	}

	/** The part of the value that a `spelling` stands for, unless it is a unit of the class. */
	private shareIn(spelling: string): ExactFraction | undefined {
		if (!["%", "ppm"].includes(spelling) || this.notation.listed(spelling) !== undefined) return undefined;
		return ExactFraction.power(10, spelling === "%" ? -2 : -6);
	}

	/** Whether only the uncertainty has an exponent, which looks odd on it: `1.6 ± 0.1e-19`, or `60 ± 3e22`. */
	private mayShareExponent(left: string, right: string, value: WrittenAmount, uncertainty: WrittenAmount): boolean {
		const [, first, sign] = /^ ?\+?([^ a-zA-Z])[^ a-zA-Z]*?(?:[eE]| ?[×xX·] ?10\^?)([+-]?)[0-9]/.exec(right) ?? [];
		if (first === undefined || value.rest !== "" || /[eE^×xX]/.test(left)) return false;
		if (typeof value.exact === "number" || typeof uncertainty.exact === "number") return false;
		if (value.exact.sign === 0 || uncertainty.exact.sign < 0) return false;
		// Lab reports mean a power of ten at the end for both.
		if (/^[^a-wyzA-WYZ]*[×xX·] ?10[-^]/.test(right)) return true;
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
		return jsonOfAmounts(this.notation, ["value", "uncertainty"], [value, uncertainty]);
	}

	fromJson(json: unknown): Pair {
		const { reader, amounts, raws } = amountsOfJson(this.notation, this.type, ["value", "uncertainty"], json);
		return this.pair(reader, amounts[1] as WrittenAmount, ...(raws as [Raw, Raw]));
	}

	/** It is the `written` uncertainty that must not be negative, since a small amount may round to zero. */
	private pair(reader: AmountReader, { exact }: WrittenAmount, value: Raw, uncertainty: Raw): Pair {
		if ((typeof exact === "number" ? exact : exact.sign) < 0) reader.fail("an uncertainty cannot be negative");
		return this.construct(value, uncertainty);
	}
}
