import { divideBigNearestEven, fractionOf } from "./arithmetic.ts";
import { type Division, ExactFraction, nearestFloat, roughPartsOf } from "./exact.ts";
import { quotientIfExact, roundIfClear, type ShortDecimal } from "./quick.ts";
import { floatOfAmount, type WrittenAmount } from "./reading.ts";
import type { UnitEntry } from "./writing.ts";

/** Goes between a raw value and the exact number that it is. */
export interface RawCodec<Raw> {
	readonly isFloat: boolean;
	/** Set where ties do not go away from zero. */
	readonly divide?: Division;
	/** For an angle that counts up from 0, the raw value that a whole turn would have. */
	readonly turn?: ExactFraction | undefined;
	/** Nothing for a NaN and an infinity. */
	exactOf(raw: Raw): ExactFraction | undefined;
	/** Nothing if that is out of range. */
	nearest(exact: ExactFraction): Raw | undefined;
	/** The same for an `amount` of a `unit`, which may be a NaN, an infinity or -0. */
	read(amount: WrittenAmount, unit: UnitEntry): Raw | undefined;
	/** A shortcut to `read`. Each gives nothing where it cannot be sure, and integers are quick enough without. */
	quickRaw?(amount: ShortDecimal, unit: UnitEntry): Raw | undefined;
	/** A shortcut to the digits of the amount of a `unit`, to that many `decimals`. */
	quickDigits?(raw: Raw, unit: UnitEntry, decimals: number): number | undefined;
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
		divide: divideBigNearestEven,
		exactOf: (raw) => (Number.isFinite(raw) ? new ExactFraction(...fractionOf(raw)) : undefined),
		nearest: (exact) => inRange(nearestFloat(exact, isSingle)),
		read(amount, unit) {
			const raw = floatOfAmount(amount, (exact) => nearestFloat(unit.toRaw(exact), isSingle));
			return typeof amount.exact === "number" ? raw : inRange(raw);
		},
		quickRaw({ digits, scale }, { size, zero }) {
			if (zero.numerator !== 0n) return undefined;
			const { top, bottom } = roughPartsOf(size);
			if (!isSingle) return quotientIfExact(digits * top, scale * bottom);
			const estimate = (digits * top) / (scale * bottom);
			const low = Math.fround(estimate * (1 - 2e-15));
			return low === Math.fround(estimate * (1 + 2e-15)) ? inRange(low) : undefined;
		},
		quickDigits(raw, { size, zero }, decimals) {
			// The tiniest floats have fewer digits, so their shortest decimals are further off.
			if (zero.numerator !== 0n || Math.abs(raw) < 1e-37) return undefined;
			const { top, bottom } = roughPartsOf(size);
			return roundIfClear((raw * bottom * 10 ** decimals) / top, isSingle ? 2e-7 : 2e-15);
		},
	};
}
