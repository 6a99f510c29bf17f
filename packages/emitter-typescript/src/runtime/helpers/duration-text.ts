import { absBig, divideBigNearest } from "./arithmetic.ts";
import { stepsToText, withDecimals } from "./digits.ts";
import { jsonFieldsOf } from "./json.ts";
import { checkFormatOptions, type FormatOptions } from "./number-style.ts";
import { wrongOperand } from "./operands.ts";
import { requireSeparators, unreadable } from "./reading.ts";
import { isSingular } from "./writing.ts";

/** The choices of `format` for a duration, whose units are their symbols. */
export type DurationOptions = Pick<
	FormatOptions<"ns" | "µs" | "us" | "ms" | "s" | "min" | "h" | "d">,
	"unit" | "decimals" | "significantDigits" | "useName" | "decimalSeparator"
>;

/** From small to large. A duration has no notation, since a bundler could never drop that from its class. */
const durationUnits: readonly (readonly [nanoseconds: bigint, name: string, symbol: string, ...others: string[]])[] = [
	[1n, "nanosecond", "ns", "nsec"],
	[1000n, "microsecond", "\u00B5s", "\u03BCs", "us", "usec"],
	[1_000_000n, "millisecond", "ms", "msec"],
	[1_000_000_000n, "second", "s", "sec"],
	[60_000_000_000n, "minute", "min"],
	[3_600_000_000_000n, "hour", "h", "hr"],
	[86_400_000_000_000n, "day", "d"],
];

const durationSymbols = "ns, µs, ms, s, min, h, d";

function durationUnitOf(spelling: string): (typeof durationUnits)[number] | undefined {
	const singular = spelling.toLowerCase().replace(/s$/, "");
	return durationUnits.find(([, name, ...symbols]) => name === singular || symbols.includes(spelling));
}

/** An infinite `count` of nanoseconds is a `number`. */
export function writeDuration(count: bigint | number, options: DurationOptions): string {
	checkFormatOptions(options, "decimalSeparator");
	const { unit, decimals, significantDigits, useName, decimalSeparator = "." } = options;
	function amountIn(size: bigint): string {
		if (typeof count === "number") return `${count}`;
		// No amount has 30 digits before its point, or 30 zeros after it, so that shift keeps every power whole.
		const digitsTo = (places: number): bigint =>
			divideBigNearest(count * 10n ** BigInt(places + 30), size * 10n ** 30n);
		if (decimals !== undefined) return withDecimals(digitsTo(decimals), decimals);
		if (significantDigits === undefined) return stepsToText(count, size);
		let places = significantDigits - (count === 0n ? 1 : `${absBig(digitsTo(30))}`.length - 30);
		if (`${absBig(digitsTo(places))}`.length > significantDigits) places--;
		return withDecimals(digitsTo(places), places);
	}
	// The first unit whose rounded amount does not reach the next.
	const fits = ([size]: (typeof durationUnits)[number], index: number): boolean => {
		if (typeof count === "number" || count === 0n) return size === 1_000_000_000n;
		const next = durationUnits[index + 1]?.[0];
		return next === undefined || (absBig(count) < next && Math.abs(Number(amountIn(size))) < next / size);
	};
	const chosen = unit === undefined ? durationUnits.find(fits) : durationUnitOf(`${unit}`);
	if (chosen === undefined) throw wrongOperand("Duration.format", unit);
	const [size, name, symbol] = chosen;
	const amount = amountIn(size);
	return `${amount.replace(".", decimalSeparator)} ${useName ? name + (isSingular(amount) ? "" : "s") : symbol}`;
}

/** The nanoseconds that a text gives, which are below `infinite` unless it says that it is. */
export function readDuration(text: string, separator: string, infinite: bigint): bigint {
	if (typeof text !== "string") throw wrongOperand("Reading Duration", text);
	requireSeparators(separator);
	function fail(reason: string): never {
		throw unreadable(text, "Duration", reason);
	}
	if (text.length > 1000) fail("it is longer than 1000 characters");
	const [, sign, unsigned = ""] = /^([-+\u2212]?)(.*)/s.exec(text.trim()) ?? [];
	const signed = (count: bigint): bigint => (sign && sign !== "+" ? -count : count);
	const endless = /^(?:Infinity|∞)\s*(.*)/s.exec(unsigned)?.[1];
	if (endless === "" || (endless && durationUnitOf(endless))) return signed(infinite);
	if (/^P[^T]*[YMW]/.test(unsigned)) fail("it has years, months or weeks, where the largest unit is the day");
	let rest = unsigned.replace(/^\((.*)\)$/s, "$1");
	if (unsigned.startsWith("P")) {
		const isIso = /^P(?!$)([0-9.,]+D)?(T([0-9.,]+[HMS])+)?$/.test(unsigned);
		if (!isIso) fail("it is not ISO 8601, as in P2DT1H30M");
		rest = unsigned.replace(/[PT]/g, "").toLowerCase();
	}

	const part = new RegExp(`^([0-9]*)(?:[${separator}]([0-9]*))?(?:[eE]([-+]?[0-9]{1,3}))?(\\s*)(\\p{L}*)\\s*`, "u");
	let [total, per, previous] = [0n, 1n, infinite];
	do {
		const [all = "", whole = "", fraction = "", power = "0", gap, spelling = ""] = part.exec(rest) ?? [];
		if (whole + fraction === "")
			fail(
				total === 0n && previous === infinite
					? "it does not start with a number"
					: `"${rest}" follows the unit`,
			);
		rest = rest.slice(all.length);
		if (spelling === "" && /^[.,]/.test(rest)) {
			fail(`its "${rest[0]}" could mark decimals or thousands, and the decimal separator is "${separator}"`);
		}
		// In `30m` it is a minute, as `toString` writes it. After a space it could be a meter.
		const [size] =
			durationUnitOf(spelling === "m" && gap === "" ? "min" : spelling) ??
			fail(
				`${spelling ? `"${spelling}" is an unknown unit` : "the unit is missing"}; the units are ${durationSymbols}`,
			);
		if (size >= previous) fail("its units must go from large to small");
		const exponent = BigInt(power) - BigInt(fraction.length);
		const [up, down] = exponent < 0n ? [1n, 10n ** -exponent] : [10n ** exponent, 1n];
		[total, per, previous] = [total * down + BigInt(whole + fraction) * size * up * per, per * down, size];
	} while (rest !== "");
	const count = divideBigNearest(total, per);
	return count < infinite ? signed(count) : fail("it is out of the range, about 146 million years");
}

/** The text of what `toJSON` gives. */
export function durationTextOf(json: unknown): string {
	const [text, { value = "", unit = "" }] = jsonFieldsOf(json, "Duration", ["value", "unit"]);
	if (/^[-+]?([0-9.]+([eE][-+]?[0-9]+)?|Infinity)$/.test(value) && durationUnitOf(unit)) return `${value} ${unit}`;
	throw unreadable(text, "Duration", `it must have a number, and one of the units ${durationSymbols}`);
}
