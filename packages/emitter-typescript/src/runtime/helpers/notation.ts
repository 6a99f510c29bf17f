import type { DecimalDigits, ExactFraction } from "./exact.ts";
import { requireWholeFrom } from "./operands.ts";
import { AmountReader, nameKey, readJson, requireSeparator, symbolKey, type WrittenAmount } from "./reading.ts";
import { type UnitEntry, UnitWriter, type WriterSettings } from "./writing.ts";

/** The choices of `format` for a plain number. */
export interface NumberFormatOptions {
	/** Digits after the separator, from 0 to 50. */
	readonly decimals?: number | undefined;
	/** From 1 to 50, in place of `decimals`. */
	readonly significantDigits?: number | undefined;
	/** The default is a point. */
	readonly decimalSeparator?: string | undefined;
}

/** The choices of `format` for a class with units. */
export interface FormatOptions<Unit> extends NumberFormatOptions {
	readonly unit?: Unit | undefined;
	/** Writes the unit's name, in the singular or the plural, in place of its symbol. */
	readonly useName?: boolean | undefined;
}

export function checkFormatOptions(options: FormatOptions<unknown>): void {
	const known = ["unit", "decimals", "significantDigits", "useName", "decimalSeparator"];
	if (typeof options !== "object" || Object.keys(options).some((key) => !known.includes(key))) {
		throw new TypeError(`format takes an object with the options ${known.join(", ")}`);
	}
	const { decimals, significantDigits, decimalSeparator = "." } = options;
	if (decimals !== undefined && significantDigits !== undefined) {
		throw new RangeError("Give decimals or significantDigits, not both");
	}
	if (decimals !== undefined) requireWholeFrom("decimals", decimals, 0, 50);
	if (significantDigits !== undefined) requireWholeFrom("significantDigits", significantDigits, 1, 50);
	requireSeparator(decimalSeparator);
}

/** Nothing if the options leave the digits open. */
export function roundAsAsked(amount: ExactFraction, options: NumberFormatOptions): DecimalDigits | undefined {
	if (options.decimals !== undefined) return amount.toDecimal(-options.decimals);
	return options.significantDigits === undefined ? undefined : amount.toSignificant(options.significantDigits);
}

export function writeAsAsked(digits: DecimalDigits, options: NumberFormatOptions, isFloat: boolean): string {
	return digits.toText(options.decimalSeparator, isFloat && options.decimals === undefined);
}

/** `stored` and `ladder` name units by their symbols. */
export interface NotationSettings<Raw> extends WriterSettings<Raw> {
	readonly range: string;
	/** The unit in JSON. */
	readonly stored?: string;
	/** From small to large, the units among which `format` finds the best fit. */
	readonly ladder?: readonly string[];
}

/** Also formats and reads the raw values of a class. */
export class UnitNotation<Raw> extends UnitWriter<Raw> {
	readonly stored: UnitEntry;
	readonly jsonKeys: readonly string[];
	private readonly range: string;
	private readonly ladder: readonly UnitEntry[];
	private readonly bySymbol = new Map<string, UnitEntry>();
	private readonly byName = new Map<string, UnitEntry>();

	constructor(settings: NotationSettings<Raw>) {
		super(settings);
		const { range, displayed = "", stored = "", ladder = [displayed] } = settings;
		this.range = range;
		this.stored = this.withSymbol(stored);
		this.ladder = ladder.map((symbol) => this.withSymbol(symbol));
		this.jsonKeys = stored === "" ? ["value"] : ["value", "unit"];
		// Where units share a spelling, the first has it.
		for (const unit of [...this.units].reverse()) {
			const { symbol, name, plural, otherSymbols = [], otherNames = [] } = unit.row;
			for (const key of [symbolKey(symbol), ...otherSymbols]) this.bySymbol.set(key, unit);
			for (const key of [nameKey(name), nameKey(plural), ...otherNames]) this.byName.set(key, unit);
		}
	}

	/** Unless the options name a unit, it is the one that fits the `leader` best. */
	format(raw: Raw, options: FormatOptions<object>, leader: Raw = raw): string {
		const entry = this.choose(leader, options, (unit) => this.digitsOf(leader, unit, options));
		return entry.label(this.write(raw, entry, options), options.useName);
	}

	private write(raw: Raw, unit: UnitEntry, options: NumberFormatOptions): string {
		const digits = this.digitsOf(raw, unit, options);
		return digits === undefined ? `${raw}` : writeAsAsked(digits, options, this.codec.isFloat);
	}

	/** The unit asked for. Else the largest of which there is at least one, or the next if rounding carries into it. */
	choose(
		raw: Raw,
		options: FormatOptions<object>,
		digitsIn: (unit: UnitEntry) => DecimalDigits | undefined,
	): UnitEntry {
		checkFormatOptions(options);
		if (options.unit !== undefined) return this.entryOf(options.unit, "format");
		const size = this.codec.exactOf(raw)?.abs();
		if (size === undefined || size.sign === 0) return this.displayed;
		const reached = this.ladder.filter((unit) => size.compareTo(unit.size) >= 0).length;
		const [rung = this.displayed, next] = this.ladder.slice(Math.max(reached - 1, 0));
		const shown = next && digitsIn(rung)?.toFraction().abs().times(rung.size);
		return next !== undefined && shown !== undefined && shown.compareTo(next.size) >= 0 ? next : rung;
	}

	private digitsOf(raw: Raw, unit: UnitEntry, options: NumberFormatOptions): DecimalDigits | undefined {
		if (options.decimals === undefined && options.significantDigits === undefined) return this.shortest(raw, unit);
		const amount = this.amountOf(raw, unit);
		return amount && roundAsAsked(amount, options);
	}

	parse(text: string, separator: string): Raw {
		const reader = new AmountReader(text, this.type, separator);
		const amount = reader.readAmount();
		return this.rawOf(reader, amount, amount.rest);
	}

	/** The raw value of an `amount` of the unit with that `spelling`. */
	rawOf(reader: AmountReader, amount: WrittenAmount, spelling: string): Raw {
		const unit = this.find(spelling) ?? reader.fail(this.whyUnknown(spelling));
		const raw = this.codec.read(amount, unit);
		if (raw !== undefined) return raw;
		return reader.fail(
			Number.isNaN(amount.exact)
				? 'it is NaN (not a number), which gives 0 only with "nan": "zero" in the config'
				: `it is out of the range, ${this.range}`,
		);
	}

	private find(spelling: string): UnitEntry | undefined {
		return this.bySymbol.get(spelling) ?? this.byName.get(nameKey(spelling));
	}

	private whyUnknown(spelling: string): string {
		if (/^['’_]?[0-9]{3}/.test(spelling)) return "its digits must not be grouped";
		if (this.stored.row.symbol === "") return `"${spelling}" follows the number`;
		const choices = `the units are ${this.units.map(({ row }) => row.symbol).join(", ")}`;
		if (spelling === "") return `the unit is missing; ${choices}`;
		for (let end = spelling.lastIndexOf(" "); end > 0; end = spelling.lastIndexOf(" ", end - 1)) {
			if (this.find(spelling.slice(0, end)) !== undefined) return `"${spelling.slice(end + 1)}" follows the unit`;
		}
		return `"${spelling}" is an unknown unit; ${choices}`;
	}

	/** An integer's amount is exact if its decimals end. Otherwise 25 digits are more than any class can tell apart. */
	toStored(raw: Raw): string {
		if (Object.is(raw, -0)) return "-0";
		const amount = this.amountOf(raw, this.stored);
		if (amount === undefined) return `${raw}`;
		const all = amount.toSignificant(100);
		const digits = all.toFraction().compareTo(amount) === 0 ? all : amount.toSignificant(25);
		return digits.withoutTrailingZeros().toText(".", this.codec.isFloat);
	}

	toJson<Key extends string>(raw: Raw): Record<Key, string> {
		return this.withUnit({ value: this.toStored(raw) });
	}

	withUnit<Key extends string>(fields: object): Record<Key, string> {
		const { symbol } = this.stored.row;
		return (symbol === "" ? fields : { ...fields, unit: symbol }) as Record<Key, string>;
	}

	fromJson(json: unknown): Raw {
		const [reader, { value = "", unit = "" }] = readJson(json, this.type, this.jsonKeys);
		return this.rawOf(reader, reader.readBareAmount(value), reader.normalize(unit));
	}
}
