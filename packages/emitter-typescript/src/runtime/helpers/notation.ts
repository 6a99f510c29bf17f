import { readSeveralUnits, readWritten } from "./amounts.ts";
import { type DecimalDigits, ExactFraction } from "./exact.ts";
import {
	checkFormatOptions,
	type FormatOptions,
	hasExponent,
	type NumberFormatOptions,
	raised,
	roundAsAsked,
	writeAsAsked,
	writePlain,
	writeSeveralUnits,
} from "./number-style.ts";
import { remember, shortDecimalIn } from "./quick.ts";
import { AmountReader, symbolKey, type WrittenAmount } from "./reading.ts";
import { doubtAbout, type KnownUnit, readingsOf, stemOf, type UnitReading } from "./vocabulary.ts";
import { isSingular, UnitEntry, UnitWriter, type WriterSettings, withLabel } from "./writing.ts";

export function withUnit(
	{ row }: UnitEntry,
	number: string,
	{ useName, typographic, units }: FormatOptions<object>,
): string {
	if (useName) return withLabel(number, isSingular(number) ? row.name : row.plural);
	const symbol = typographic || units ? (row.formalSymbol ?? row.symbol) : row.symbol;
	return withLabel(number, typographic ? raised(symbol) : symbol);
}

/** `stored` and `ladder` name units by their symbols. */
export interface NotationSettings<Raw> extends WriterSettings<Raw> {
	readonly range: string;
	/** The unit in JSON. */
	readonly stored?: string;
	/** From small to large, the units among which `format` finds the best fit. */
	readonly ladder?: readonly string[];
	/** What `parse` takes beyond the spellings of the enum. */
	readonly known?: readonly KnownUnit[];
}

/** Adds `format` and `parse` to the writer of a class. */
export class UnitNotation<Raw> extends UnitWriter<Raw> {
	readonly stored: UnitEntry;
	readonly #range: string;
	readonly #ladder: readonly UnitEntry[];
	readonly #known: readonly KnownUnit[];
	/** The spellings of each entry of the enum, in its order. */
	readonly #spellings: readonly KnownUnit[];
	/** The unit of each text that has followed a plain decimal, as the ` km` of `5 km` does. */
	readonly #recent = new Map<string, UnitEntry>();

	constructor(settings: NotationSettings<Raw>) {
		super(settings);
		const { range, displayed = "", stored = "", ladder = [displayed], known = [] } = settings;
		this.#range = range;
		this.stored = this.withSymbol(stored);
		this.#ladder = ladder.map((symbol) => this.withSymbol(symbol));
		this.#spellings = this.units.map(
			({ row: { symbol, name, plural, otherSymbols = [], otherNames = [], size, zero } }) => {
				return {
					symbols: [symbolKey(symbol), ...otherSymbols],
					names: [name, plural, ...otherNames].map(stemOf),
					size,
					zero,
				};
			},
		);
		this.#known = [...known, ...this.#spellings];
	}

	/** Unless the options name a unit, it is the one that fits the `leader` best. */
	format(raw: Raw, options: FormatOptions<object>, leader: Raw = raw): string {
		checkFormatOptions(options);
		if (options.units !== undefined) {
			return writeSeveralUnits(
				options.units.map((unit) => this.entryOf(unit, "format")),
				options,
				(unit) => this.#digitsOf(raw, unit, options) ?? `${raw}`,
				(unit, number) => withUnit(unit, number, options),
			);
		}
		const entry = this.unitFor(leader, options);
		return withUnit(entry, this.write(raw, entry, options), options);
	}

	write(raw: Raw, unit: UnitEntry, options: NumberFormatOptions): string {
		const { decimals } = options;
		if (decimals !== undefined && !hasExponent(options)) {
			const digits =
				this.codec.quickDigits?.(raw, unit, decimals) ?? this.amountOf(raw, unit)?.toDecimal(-decimals).digits;
			if (digits !== undefined) return writePlain(digits, decimals, options);
		}
		const digits = this.#digitsOf(raw, unit, options);
		return digits === undefined ? `${raw}` : writeAsAsked(digits, options, this.codec.isFloat);
	}

	/** The unit asked for. Else the largest of which there is at least one, or the next if rounding carries into it. */
	unitFor(
		raw: Raw,
		options: FormatOptions<object>,
		digitsIn = (unit: UnitEntry): DecimalDigits | undefined => this.#digitsOf(raw, unit, options),
	): UnitEntry {
		if (options.unit !== undefined) return this.entryOf(options.unit, "format");
		const size = this.codec.exactOf(raw)?.abs();
		if (size === undefined || size.sign === 0 || hasExponent(options)) return this.displayed;
		const reached = this.#ladder.filter((unit) => size.compareTo(unit.size) >= 0).length;
		const [rung = this.displayed, next] = this.#ladder.slice(Math.max(reached - 1, 0));
		const shown = next && digitsIn(rung)?.toFraction().abs().times(rung.size);
		return next !== undefined && shown !== undefined && shown.compareTo(next.size) >= 0 ? next : rung;
	}

	/** Nothing for a NaN and an infinity. */
	#digitsOf(raw: Raw, unit: UnitEntry, options: NumberFormatOptions): DecimalDigits | undefined {
		const amount = (): ExactFraction => this.amountOf(raw, unit) as ExactFraction;
		return (
			this.codec.exactOf(raw) && roundAsAsked(options, amount, () => this.shortest(raw, unit) as DecimalDigits)
		);
	}

	parse(text: string, separator: string, groupSeparator: string | null): Raw {
		const short = separator === "." && groupSeparator === null ? shortDecimalIn(text) : undefined;
		const seen = short && this.#recent.get(short.rest);
		if (seen) {
			const quick =
				this.codec.quickRaw?.(short, seen) ??
				this.codec.read(
					{
						exact: new ExactFraction(BigInt(short.digits), BigInt(short.scale)),
						isNegative: text[0] === "-",
						rest: "",
					},
					seen,
				);
			if (quick !== undefined) return quick;
		}

		const reader = new AmountReader(text, this.type, separator, groupSeparator);
		const amount = this.readAmount(reader, reader.normalize());
		const [total, unit] = this.withUnitOf(reader, amount, amount.rest);
		if (short && total === amount && symbolKey(short.rest) === amount.rest)
			remember(this.#recent, short.rest, unit);
		return this.rawOf(reader, total, unit);
	}

	readAmount(reader: AmountReader, part: string): WrittenAmount {
		return readWritten(reader, part, (spelling) => this.listed(spelling));
	}

	/** The unit with that `spelling`, which may go on with smaller amounts that add to the `amount`. */
	withUnitOf(reader: AmountReader, amount: WrittenAmount, spelling: string): [WrittenAmount, UnitEntry] {
		const unit = this.#find(reader, spelling);
		if (unit !== undefined) return [amount, unit];
		const several =
			spelling === amount.rest ? readSeveralUnits(reader, amount, (part) => this.#find(reader, part)) : undefined;
		return several ?? reader.fail(this.whyUnknown(spelling));
	}

	rawOf(reader: AmountReader, amount: WrittenAmount, unit: UnitEntry): Raw {
		const raw = this.codec.read(amount, unit);
		if (raw !== undefined) return raw;
		return reader.fail(
			Number.isNaN(amount.exact)
				? 'it is NaN (not a number), which gives 0 only with "nan": "zero" in the config'
				: `it is out of the range, ${this.#range}`,
		);
	}

	/** An entry of the enum, by one of its own spellings. */
	listed(spelling: string): UnitEntry | undefined {
		const [spellings, stem] = [this.#spellings, stemOf(spelling)];
		return (
			this.units[spellings.findIndex(({ symbols }) => symbols.includes(spelling))] ??
			this.units[spellings.findIndex(({ names }) => names.includes(stem))]
		);
	}

	#find(reader: AmountReader, spelling: string): UnitEntry | undefined {
		const listed = this.listed(spelling);
		if (listed !== undefined || this.stored.row.symbol === "") return listed;
		const withoutDots = spelling.replace(/([a-z])\.(?= |$)/gi, "$1");
		const [exact] = readingsOf(this.#known, withoutDots);
		const readings = exact === undefined ? this.looseReadingsOf(withoutDots) : [exact];
		const doubt = doubtAbout(readings);
		if (doubt !== undefined) reader.fail(`"${spelling}" could mean ${doubt}`);
		const [first] = readings;
		return first && new UnitEntry({ size: "", zero: first.known.zero }, first.size);
	}

	protected looseReadingsOf(spelling: string): UnitReading[] {
		return readingsOf(this.#known, spelling, true);
	}

	whyUnknown(spelling: string): string {
		const [head = "", ...others] = spelling.split(" ");
		const choices = `the units include ${this.units.map(({ row }) => row.symbol).join(", ")}`;
		if (this.stored.row.symbol === "" || /^\d/.test(spelling)) return `"${spelling}" follows the number`;
		if (spelling === "") return `the unit is missing; ${choices}`;
		return this.listed(head)
			? `"${others.join(" ")}" follows the unit`
			: `"${spelling}" is an unknown unit; ${choices}`;
	}
}
