import { DecimalDigits } from "./exact.ts";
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
import { AmountReader, parsedOrNull, type WrittenAmount } from "./reading.ts";
import { readUncertain, requireNotNegative } from "./uncertain-reading.ts";
import { exactText, suffixOf, UnitEntry, type UnitWriter } from "./writing.ts";

/** The unit in which an uncertainty counts on a scale. */
const withoutOffset = ({ row, size }: UnitEntry): UnitEntry => new UnitEntry({ ...row, zero: undefined }, size.abs());

/** Writes a raw value with that of its standard uncertainty, through the writers of their classes. */
export class UncertainWriter<Raw extends number | bigint> {
	private readonly writer: UnitWriter<Raw>;
	private readonly spreadWriter: UnitWriter<Raw>;

	constructor(writer: UnitWriter<Raw>, spreadWriter: UnitWriter<Raw> = writer) {
		this.writer = writer;
		this.spreadWriter = spreadWriter;
	}

	toText(value: Raw, uncertainty: Raw, unit?: object): string {
		const entry = unit === undefined ? this.writer.displayed : this.writer.entryOf(unit, "toString");
		return this.write(value, uncertainty, entry, {}) + suffixOf(entry);
	}

	partToText(part: Raw): string {
		return exactText(this.spreadWriter, part);
	}

	toExactText(value: Raw, uncertainty: Raw): string {
		return `${exactText(this.writer, value)} ± ${exactText(this.spreadWriter, uncertainty)}`;
	}

	/** The exponent of the last digit shown. By default the uncertainty has one, or two if the first is 1 or 2. */
	private lastDigit(value: Raw, uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): number | undefined {
		if (options.decimals !== undefined) {
			if (!hasExponent(options)) return -options.decimals;
			return (this.sharedPowerOf(this.shortest(value, uncertainty, unit), options) ?? 0) - options.decimals;
		}
		const amount = this.writer.amountOf(uncertainty, withoutOffset(unit));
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
		const amounts = [this.writer.amountOf(value, unit), this.writer.amountOf(uncertainty, withoutOffset(unit))];
		return amounts.map((amount) => amount?.toDecimal(last));
	}

	private shortest(value: Raw, uncertainty: Raw, unit: UnitEntry): (DecimalDigits | undefined)[] {
		return [this.writer.shortest(value, unit), this.writer.shortest(uncertainty, withoutOffset(unit))];
	}

	/** Without the unit's symbol. */
	write(value: Raw, uncertainty: Raw, unit: UnitEntry, options: NumberFormatOptions): string {
		const rounded = this.rounded(value, uncertainty, unit, options);
		const parts = rounded ?? this.shortest(value, uncertainty, unit);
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

/** Adds `format`, `parse` and JSON to the writer. Only for a point are the `differences` another class. */
export class UncertainNotation<Raw extends number | bigint, Pair> extends UncertainWriter<Raw> {
	private readonly notation: UnitNotation<Raw>;
	private readonly differences: UnitNotation<Raw>;
	private readonly construct: (value: Raw, uncertainty: Raw) => Pair;
	private readonly type: string;

	constructor(
		notation: UnitNotation<Raw>,
		construct: (value: Raw, uncertainty: Raw) => Pair,
		differences: UnitNotation<Raw> = notation,
	) {
		super(notation, differences);
		this.notation = notation;
		this.differences = differences;
		this.construct = construct;
		this.type = `Uncertain${notation.type}`;
	}

	override partToText(part: Raw): string {
		return this.differences.format(part, {});
	}

	format(value: Raw, uncertainty: Raw, options: FormatOptions<object>): string {
		checkFormatOptions(options, "typographic");
		const entry = this.notation.unitFor(
			value,
			options,
			(unit) => this.rounded(value, uncertainty, unit, options)?.[0],
		);
		return withUnit(entry, this.write(value, uncertainty, entry, options), options);
	}

	parse(text: string, separator: string, groupSeparator: string | null): Pair {
		const { notation, differences } = this;
		const reader = new AmountReader(text, this.type, separator, groupSeparator);
		const [value, [spread, unit]] = readUncertain<UnitEntry>(reader, {
			readAmount: (part) => notation.readAmount(reader, part),
			isUnit: (spelling) => notation.listed(spelling) !== undefined,
			// The uncertainty of a point may also be in a unit that only its differences have.
			withUnitOf: (amount, spelling, isUncertainty) =>
				(isUncertainty ? parsedOrNull(() => differences.withUnitOf(reader, amount, spelling)) : null) ??
				notation.withUnitOf(reader, amount, spelling),
			isPoint: () => differences !== notation,
		});
		return this.construct(notation.rawOf(reader, ...value), notation.rawOf(reader, spread, withoutOffset(unit)));
	}

	toJson<Key extends string>(value: Raw, uncertainty: Raw): Record<Key, string> {
		return jsonOfAmounts(this.notation, ["value", "uncertainty"], [value, uncertainty]);
	}

	fromJson(json: unknown): Pair {
		const { reader, amounts, unit } = amountsOfJson(this.notation, this.type, ["value", "uncertainty"], json);
		const [value, spread] = amounts as [WrittenAmount, WrittenAmount];
		requireNotNegative(reader, spread);
		return this.construct(
			this.notation.rawOf(reader, value, unit),
			this.notation.rawOf(reader, spread, withoutOffset(unit)),
		);
	}
}
