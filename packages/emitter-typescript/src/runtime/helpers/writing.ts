import type { RawCodec } from "./codecs.ts";
import { DecimalDigits, decimalText, ExactFraction, shortestDecimalOf } from "./exact.ts";
import { requireWholeFrom, wrongOperand } from "./operands.ts";

/** Joins a number and a unit's symbol or name as the SI Brochure does: with a space, except before `°`, `′` and `″`. */
export function withLabel(number: string, label: string): string {
	return label.length < 2 && "°′″".includes(label) ? number + label : `${number} ${label}`;
}

export const isSingular = (number: string): boolean => /^[-−]?1$/.test(number);

/** A unit of one class. Its `size` and its `zero` count raw values. A number class has one unit, without a name. */
export interface UnitRow {
	/** The name of its entry in the enum. */
	readonly unit?: string;
	readonly symbol?: string;
	readonly name?: string;
	readonly plural?: string;
	/** Its symbol among several units and in typographic text, where that is another. */
	readonly formalSymbol?: string;
	readonly otherSymbols?: readonly string[];
	readonly otherNames?: readonly string[];
	readonly size: string;
	readonly zero?: string | undefined;
	readonly decimals?: number;
	/** What stands between the amount and the symbol in `toString`. */
	readonly gap?: string;
}

export class UnitEntry {
	readonly row: UnitRow & { readonly symbol: string; readonly name: string; readonly plural: string };
	readonly size: ExactFraction;
	readonly zero: ExactFraction;

	constructor(row: UnitRow, size: ExactFraction = ExactFraction.parse(row.size)) {
		this.row = { symbol: "", name: "", plural: row.name ? `${row.name}s` : "", ...row };
		this.size = size;
		this.zero = ExactFraction.parse(row.zero ?? "0");
	}

	toRaw(amount: ExactFraction): ExactFraction {
		return amount.times(this.size).plus(this.zero);
	}

	fromRaw(raw: ExactFraction): ExactFraction {
		return raw.minus(this.zero).div(this.size);
	}
}

/** What follows the amount in `toString`. */
export const suffixOf = ({ row }: UnitEntry): string => (row.gap ?? "") + row.symbol;

export interface WriterSettings<Raw> {
	readonly type: string;
	readonly codec: RawCodec<Raw>;
	readonly units: readonly UnitRow[];
	/** The symbol of the unit that is shown by default. */
	readonly displayed?: string;
	/** Whether `toString` shows a tiny amount as zero. */
	readonly roundsToZero?: boolean;
}

/** Writes the raw values of one class. What only `toString` needs is in functions, which a bundler can drop. */
export class UnitWriter<Raw> {
	readonly type: string;
	readonly codec: RawCodec<Raw>;
	readonly displayed: UnitEntry;
	protected readonly units: readonly UnitEntry[];
	readonly roundsToZero: boolean;

	constructor({ type, codec, units, displayed = "", roundsToZero = false }: WriterSettings<Raw>) {
		this.type = type;
		this.codec = codec;
		this.units = units.map((row) => new UnitEntry(row));
		this.displayed = this.withSymbol(displayed);
		this.roundsToZero = roundsToZero;
	}

	protected withSymbol(symbol: string): UnitEntry {
		return this.units.find(({ row }) => row.symbol === symbol) as UnitEntry;
	}

	entryOf(unit: unknown, member: string): UnitEntry {
		// A copy of a unit, or a proxy for one, has only its name in common with it.
		const name = (unit as { name?: unknown } | undefined)?.name ?? null;
		for (const entry of this.units) if (entry.row.unit === name) return entry;
		throw wrongOperand(`${this.type}.${member}`, unit);
	}

	/** A float counts as the shortest decimal that reads back as it. Nothing for a NaN and an infinity. */
	amountOf(raw: Raw, unit: UnitEntry): ExactFraction | undefined {
		if (this.codec.isFloat) return this.shortest(raw, unit)?.toFraction();
		const exact = this.codec.exactOf(raw);
		return exact && unit.fromRaw(exact);
	}

	/** The closest of the decimals with the fewest digits that read back. Nothing for a NaN and an infinity. */
	shortest(raw: Raw, unit: UnitEntry): DecimalDigits | undefined {
		const { codec } = this;
		const exact = codec.exactOf(raw);
		if (exact === undefined) return undefined;
		const amount = unit.fromRaw(exact);
		for (let exponent = codec.isFloat ? amount.magnitude() + 1 : 0; ; exponent--) {
			const nearest = amount.toDecimal(exponent, codec.divide);
			const across = new DecimalDigits(nearest.digits + BigInt(amount.compareTo(nearest.toFraction())), exponent);
			const found = [nearest, across].find((each) => codec.nearest(unit.toRaw(each.toFraction())) === raw);
			// The float nearest to a scale's zero is a tiny amount, which is found as a zero with many decimals.
			if (found !== undefined) return found.withoutTrailingZeros();
		}
	}
}

/** With enough digits to tell it from every other value, for a message. */
export function exactText<Raw>(writer: UnitWriter<Raw>, raw: Raw): string {
	const { displayed, codec } = writer;
	const digits = writer.shortest(raw, displayed);
	const isNegativeZero = Object.is(raw, -0) && displayed.zero.sign === 0;
	return withLabel(
		isNegativeZero ? "-0" : digits ? decimalText(digits, codec.isFloat) : `${raw}`,
		displayed.row.symbol,
	);
}

/** The amount of a `unit` in a raw value that is known to be finite. */
function finiteAmountOf<Raw>({ codec }: UnitWriter<Raw>, raw: Raw, unit: UnitEntry): ExactFraction {
	const exact = codec.exactOf(raw);
	if (exact === undefined) throw new RangeError(`${raw} is not finite`);
	return unit.fromRaw(exact);
}

/** An amount that would pass for zero gets three digits of its own. */
function paddedText<Raw>(writer: UnitWriter<Raw>, raw: Raw, amount: ExactFraction, unit: UnitEntry): string {
	const rounded = amount.toDecimal(-(unit.row.decimals ?? 0));
	const isShown = writer.roundsToZero || rounded.digits !== 0n || writer.codec.nearest(unit.zero) === raw;
	const digits = isShown ? rounded : finiteAmountOf(writer, raw, unit).toSignificant(3).withoutTrailingZeros();
	return decimalText(digits, !isShown) + suffixOf(unit);
}

export function fixedText<Raw>(writer: UnitWriter<Raw>, raw: Raw, unit: object): string {
	const entry = writer.entryOf(unit, "toString");
	return paddedText(writer, raw, finiteAmountOf(writer, raw, entry), entry);
}

/** For a float, whose `amount` in the unit is a float too. */
export function floatText<Raw>(writer: UnitWriter<Raw>, raw: Raw, unit: object, amount: number): string {
	const entry = writer.entryOf(unit, "toString");
	if (!Number.isFinite(amount)) return amount + suffixOf(entry);
	return paddedText(writer, raw, shortestDecimalOf(amount).toFraction(), entry);
}

export function trimmedText<Raw>(
	writer: UnitWriter<Raw>,
	raw: Raw,
	unit: object,
	maximumFractionDigits: number,
): string {
	requireWholeFrom("maximumFractionDigits", maximumFractionDigits, 0, 50);
	const entry = writer.entryOf(unit, "toString");
	const digits = finiteAmountOf(writer, raw, entry).toDecimal(-maximumFractionDigits).withoutTrailingZeros();
	const { turn } = writer.codec;
	const isWholeTurn = turn !== undefined && entry.toRaw(digits.toFraction()).compareTo(turn) >= 0;
	return (isWholeTurn ? "0" : decimalText(digits)) + suffixOf(entry);
}

/** Builds a table on first use, so that importing a class costs nothing. */
export function lazily<Value>(build: () => Value): () => Value {
	let built: Value | undefined;
	return () => (built ??= build());
}
