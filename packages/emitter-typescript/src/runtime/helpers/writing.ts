import { fractionOf } from "./arithmetic.ts";
import { type DecimalDigits, ExactFraction, shortestDecimalOf } from "./exact.ts";
import { requireWholeFrom, wrongOperand } from "./operands.ts";
import { floatOfAmount, type WrittenAmount } from "./reading.ts";

/** Joins a number and a unit's symbol or name as the SI Brochure does: with a space, except before `°`, `′` and `″`. */
export function withLabel(number: string, label: string): string {
	return ["", "°", "′", "″"].includes(label) ? number + label : `${number} ${label}`;
}

export const isSingular = (number: string): boolean => number === "1" || number === "-1";

/** A unit of one class. Its `size` and its `zero` count raw values. A number class has one unit, without a name. */
export interface UnitRow {
	/** The name of its entry in the enum. */
	readonly unit?: string;
	readonly symbol?: string;
	readonly name?: string;
	readonly plural?: string;
	readonly otherSymbols?: readonly string[];
	readonly otherNames?: readonly string[];
	readonly size: string;
	readonly zero?: string;
	readonly decimals?: number;
	/** What stands between the amount and the symbol in `toString`. */
	readonly gap?: string;
}

export class UnitEntry {
	readonly row: UnitRow & { readonly symbol: string; readonly name: string; readonly plural: string };
	readonly size: ExactFraction;
	readonly zero: ExactFraction;
	/** What follows the amount in `toString`. */
	readonly suffix: string;

	constructor(row: UnitRow) {
		this.row = { symbol: "", name: "", plural: "", ...row };
		this.size = ExactFraction.parse(row.size);
		this.zero = ExactFraction.parse(row.zero ?? "0");
		this.suffix = (row.gap ?? "") + this.row.symbol;
	}

	toRaw(amount: ExactFraction): ExactFraction {
		return amount.times(this.size).plus(this.zero);
	}

	fromRaw(raw: ExactFraction): ExactFraction {
		return raw.minus(this.zero).div(this.size);
	}

	label(number: string, useName = false): string {
		const { symbol, name, plural } = this.row;
		return withLabel(number, !useName ? symbol : isSingular(number) ? name : plural);
	}
}

/** Goes between a raw value and the exact number that it is. */
export interface RawCodec<Raw> {
	readonly isFloat: boolean;
	/** For an angle that counts up from 0, the raw value that a whole turn would have. */
	readonly turn?: ExactFraction | undefined;
	/** Nothing for a NaN and an infinity. */
	exactOf(raw: Raw): ExactFraction | undefined;
	/** Nothing if that is out of range. */
	nearest(exact: ExactFraction): Raw | undefined;
	/** The same for an `amount` of a `unit`, which may be a NaN, an infinity or -0. */
	read(amount: WrittenAmount, unit: UnitEntry): Raw | undefined;
}

/** `asRaw` is `Number` or `BigInt`. */
export function fixedCodec<Raw extends number | bigint>(
	asRaw: (steps: bigint) => Raw,
	{ bits, isSigned, wraps, zeroesNaN }: { bits: number; isSigned: boolean; wraps?: boolean; zeroesNaN?: boolean },
): RawCodec<Raw> {
	function nearest(exact: ExactFraction): Raw | undefined {
		const steps = exact.round();
		const wrapped = isSigned ? BigInt.asIntN(bits, steps) : BigInt.asUintN(bits, steps);
		// Beyond 128 bits, the digits of π that a unit's size has would no longer settle the last one.
		return steps === (wraps ? BigInt.asIntN(129, steps) : wrapped) ? asRaw(wrapped) : undefined;
	}
	return {
		isFloat: false,
		turn: wraps && !isSigned ? ExactFraction.power(2, bits) : undefined,
		exactOf: (raw) => new ExactFraction(BigInt(raw)),
		nearest,
		read({ exact }, unit) {
			if (typeof exact !== "number") return nearest(unit.toRaw(exact));
			return zeroesNaN && Number.isNaN(exact) ? asRaw(0n) : undefined;
		},
	};
}

export function floatCodec({ isSingle }: { isSingle: boolean }): RawCodec<number> {
	const inRange = (raw: number): number | undefined =>
		Number.isFinite(isSingle ? Math.fround(raw) : raw) ? raw : undefined;
	return {
		isFloat: true,
		exactOf: (raw) => (Number.isFinite(raw) ? new ExactFraction(...fractionOf(raw)) : undefined),
		nearest: (exact) => inRange(exact.toNumber(isSingle)),
		read(amount, unit) {
			const raw = floatOfAmount(amount, (exact) => unit.toRaw(exact).toNumber(isSingle));
			return typeof amount.exact === "number" ? raw : inRange(raw);
		},
	};
}

export interface WriterSettings<Raw> {
	readonly type: string;
	readonly codec: RawCodec<Raw>;
	readonly units: readonly UnitRow[];
	/** The symbol of the unit that is shown by default. */
	readonly displayed?: string;
	/** Whether `toString` shows a tiny amount as zero. */
	readonly roundsToZero?: boolean;
}

/** Writes the raw values of one class, for `toString` and for messages. */
export class UnitWriter<Raw> {
	readonly type: string;
	readonly codec: RawCodec<Raw>;
	readonly displayed: UnitEntry;
	protected readonly units: readonly UnitEntry[];
	private readonly roundsToZero: boolean;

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
		const entry = this.units.find(({ row }) => row.unit === name);
		if (entry === undefined) throw wrongOperand(`${this.type}.${member}`, unit);
		return entry;
	}

	toText(raw: Raw, unit: object): string {
		const entry = this.entryOf(unit, "toString");
		return this.withDecimals(raw, entry.fromRaw(this.finite(raw)), entry);
	}

	/** For a float, whose `amount` in the unit is a float too. */
	amountToText(raw: Raw, unit: object, amount: number): string {
		const entry = this.entryOf(unit, "toString");
		if (!Number.isFinite(amount)) return amount + entry.suffix;
		return this.withDecimals(raw, shortestDecimalOf(amount).toFraction(), entry);
	}

	/** An amount that would pass for zero gets three digits of its own. */
	private withDecimals(raw: Raw, amount: ExactFraction, unit: UnitEntry): string {
		const rounded = amount.toDecimal(-(unit.row.decimals ?? 0));
		const isShown = this.roundsToZero || rounded.digits !== 0n || this.codec.nearest(unit.zero) === raw;
		const digits = isShown ? rounded : unit.fromRaw(this.finite(raw)).toSignificant(3).withoutTrailingZeros();
		return digits.toText(".", !isShown) + unit.suffix;
	}

	toTrimmedText(raw: Raw, unit: object, maximumFractionDigits: number): string {
		requireWholeFrom("maximumFractionDigits", maximumFractionDigits, 0, 50);
		const entry = this.entryOf(unit, "toString");
		const digits = entry.fromRaw(this.finite(raw)).toDecimal(-maximumFractionDigits).withoutTrailingZeros();
		const { turn } = this.codec;
		const isWholeTurn = turn !== undefined && entry.toRaw(digits.toFraction()).compareTo(turn) >= 0;
		return (isWholeTurn ? "0" : digits.toText()) + entry.suffix;
	}

	/** With enough digits to tell it from every other value, for a message. */
	toExactText(raw: Raw): string {
		const isNegativeZero = Object.is(raw, -0) && this.displayed.zero.sign === 0;
		const digits = isNegativeZero ? "-0" : this.shortest(raw, this.displayed)?.toText(".", this.codec.isFloat);
		return this.displayed.label(digits ?? `${raw}`);
	}

	/** The exact number that a raw value is, where it is known to be finite. */
	private finite(raw: Raw): ExactFraction {
		const exact = this.codec.exactOf(raw);
		if (exact === undefined) throw new RangeError(`${raw} is not finite`);
		return exact;
	}

	/** A float counts as the shortest decimal that reads back as it. Nothing for a NaN and an infinity. */
	amountOf(raw: Raw, unit: UnitEntry): ExactFraction | undefined {
		if (this.codec.isFloat) return this.shortest(raw, unit)?.toFraction();
		const exact = this.codec.exactOf(raw);
		return exact && unit.fromRaw(exact);
	}

	shortest(raw: Raw, unit: UnitEntry): DecimalDigits | undefined {
		const { codec } = this;
		const exact = codec.exactOf(raw);
		const amount = exact && unit.fromRaw(exact);
		const readsBack = (candidate: ExactFraction): boolean => codec.nearest(unit.toRaw(candidate)) === raw;
		const digits = amount?.toShortest(codec.isFloat ? amount.magnitude() + 1 : 0, codec.isFloat, readsBack);
		// The float nearest to a scale's zero is a tiny amount, which is found as a zero with many decimals.
		return digits?.withoutTrailingZeros();
	}
}

/** Builds a table on first use, so that importing a class costs nothing. */
export function lazily<Value>(build: () => Value): () => Value {
	let built: Value | undefined;
	return () => (built ??= build());
}
