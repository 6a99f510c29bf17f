import { absBig, divideBigNearest, divideBigNearestEven, fractionOf } from "./arithmetic.ts";
import { floatToText } from "./operands.ts";

/** Writes `digits` over 10 to the `decimals`. */
export function withDecimals(digits: number | bigint, decimals: number, separator = "."): string {
	if (decimals <= 0) return digits ? digits + "0".repeat(-decimals) : "0";
	const padded = `${digits < 0 ? -digits : digits}`.padStart(decimals + 1, "0");
	return (digits < 0 ? "-" : "") + padded.slice(0, -decimals) + separator + padded.slice(-decimals);
}

/** The same without trailing zeros, for at least one decimal. */
export function decimalToText(digits: number | bigint, decimals: number): string {
	return withDecimals(BigInt(digits), decimals).replace(/\.?0+$/, "");
}

/** The shortest amount that reads back as a fixed-point `raw` value, which is `(amount * size + zero) / per`. */
export function stepsToText(raw: number | bigint, size: bigint, per = 1n, zero = 0n): string {
	const steps = BigInt(raw);
	for (let decimals = 0, scale = 1n; ; decimals++, scale *= 10n) {
		const nearest = divideBigNearest((steps * per - zero) * scale, size);
		for (const digits of [nearest, nearest - 1n, nearest + 1n]) {
			if (divideBigNearest(digits * size + zero * scale, per * scale) === steps)
				return withDecimals(digits, decimals);
		}
	}
}

/** The shortest amount that reads back as a `raw` float of that many `bits`, which is `(amount * size + zero) / per`. */
export function scaledFloatToText(raw: number, bits: 32 | 64, size: bigint, per = 1n, zero = 0n): string {
	if (!Number.isFinite(raw) || (raw === 0 && zero === 0n)) return floatToText(raw);
	const [finest, most] = bits === 32 ? [1.401298464324817e-45, 0x100_0000] : [5e-324, 0x20_0000_0000_0000];
	let step = finest;
	while (Math.abs(raw) / step >= most) step *= 2;
	const [steps, [above, below]] = [BigInt(raw / step), fractionOf(step)];
	const [top, bottom] = [steps * above * per - zero * below, size * below];
	// Keeps every power of ten whole.
	const scale = 10n ** 1400n;
	// Below a power of two, floats are twice as close.
	const isPower = step > finest && Math.abs(raw) / step === most / 2;
	for (let decimals = 1400 - `${(absBig(top) * scale) / bottom}`.length; ; decimals++) {
		const up = 10n ** BigInt(decimals + 1400);
		const nearest = divideBigNearestEven(top * up, bottom * scale);
		for (const digits of [nearest, nearest - 1n, nearest + 1n]) {
			const error = digits * bottom * scale - top * up;
			if (absBig(error) * (isPower && error * steps < 0n ? 4n : 2n) + (steps & 1n) > above * per * up) continue;
			if (digits === 0n) return "0";
			const power = `${absBig(digits)}`.length - 1 - decimals;
			return power < -7 || power > 20
				? `${withDecimals(digits, decimals + power)}e${power}`
				: withDecimals(digits, decimals);
		}
	}
}
