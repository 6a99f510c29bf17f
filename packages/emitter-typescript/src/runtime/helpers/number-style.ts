import { countIn, type SizedUnit } from "./amounts.ts";
import { withDecimals } from "./digits.ts";
import { type DecimalDigits, type ExactFraction, needsExponent } from "./exact.ts";
import { requireWholeFrom } from "./operands.ts";
import { requireSeparators } from "./reading.ts";

/** The choices of `format` for a plain number. */
export interface NumberFormatOptions {
	/** Digits after the separator, from 0 to 50. */
	readonly decimals?: number | undefined;
	/** From 1 to 50, in place of `decimals`. */
	readonly significantDigits?: number | undefined;
	/** As `significantDigits`, but without zeros at the end. */
	readonly maxSignificantDigits?: number | undefined;
	/** The default is a point. */
	readonly decimalSeparator?: string | undefined;
	/** Stands between thousands. */
	readonly groupSeparator?: string | undefined;
	/** By default only a very large or small float has an exponent. */
	readonly notation?: "plain" | "scientific" | "engineering" | undefined;
	/** Writes `−5 µm²` for `-5 um^2`. */
	readonly typographic?: boolean | undefined;
}

/** The choices of `format` for a class with units. */
export interface FormatOptions<Unit> extends NumberFormatOptions {
	readonly unit?: Unit | undefined;
	/** From large to small, for a text such as `5 ft 11 in`. */
	readonly units?: readonly Unit[] | undefined;
	/** Writes the unit's name, in the singular or the plural, in place of its symbol. */
	readonly useName?: boolean | undefined;
}

/** A class that has fewer options has the first of these. */
const formatOptions: readonly string[] = [
	"unit",
	"decimals",
	"significantDigits",
	"useName",
	"decimalSeparator",
	"groupSeparator",
	"notation",
	"maxSignificantDigits",
	"typographic",
	"units",
];

export const hasExponent = ({ notation }: NumberFormatOptions): boolean => (notation ?? "plain") !== "plain";

export function hasDigitCount({ decimals, significantDigits, maxSignificantDigits }: NumberFormatOptions): boolean {
	return (decimals ?? significantDigits ?? maxSignificantDigits) !== undefined;
}

/** A class takes the options up to its `last`, and writes at `most` that many digits. */
export function checkFormatOptions(
	options: FormatOptions<unknown>,
	last: keyof typeof options = "units",
	most = 50,
): void {
	const count = formatOptions.indexOf(last) + 1;
	let isKnown = typeof options === "object";
	// The shift turns the -1 of an unknown key into a large number.
	for (const key in options) isKnown &&= formatOptions.indexOf(key) >>> 0 < count;
	if (!isKnown)
		throw new TypeError(`format takes an object with the options ${formatOptions.slice(0, count).join(", ")}`);
	const { decimals, significantDigits, maxSignificantDigits, notation } = options;
	if (
		Number(decimals !== undefined) +
			Number(significantDigits !== undefined) +
			Number(maxSignificantDigits !== undefined) >
		1
	) {
		throw new RangeError("Give only one of decimals, significantDigits and maxSignificantDigits");
	}
	if (decimals !== undefined) requireWholeFrom("decimals", decimals, 0, most);
	if (significantDigits !== undefined) requireWholeFrom("significantDigits", significantDigits, 1, most);
	if (maxSignificantDigits !== undefined) requireWholeFrom("maxSignificantDigits", maxSignificantDigits, 1, most);
	if (hasExponent(options) && notation !== "scientific" && notation !== "engineering") {
		throw new RangeError(`notation must be plain, scientific or engineering, not ${notation}`);
	}
	requireSeparators(options.decimalSeparator ?? ".", options.groupSeparator);
}

/** The exponent that a number of that `magnitude` is written with. */
function powerAt(magnitude: number, options: NumberFormatOptions): number {
	return options.notation === "engineering" ? Math.floor(magnitude / 3) * 3 : magnitude;
}

/** `decimals` count from the exponent, where there is one. */
export function roundAsAsked(
	options: NumberFormatOptions,
	amount: () => ExactFraction,
	shortest: () => DecimalDigits,
): DecimalDigits {
	const { decimals, significantDigits, maxSignificantDigits = Infinity } = options;
	if (significantDigits !== undefined) return amount().toSignificant(significantDigits);
	if (decimals === undefined) {
		const digits = shortest();
		const fits = digits.magnitude - digits.exponent < maxSignificantDigits;
		return fits ? digits : amount().toSignificant(maxSignificantDigits).withoutTrailingZeros();
	}
	const exact = amount();
	if (!hasExponent(options) || exact.sign === 0) return exact.toDecimal(-decimals);
	const roundedAt = (magnitude: number): DecimalDigits => exact.toDecimal(powerAt(magnitude, options) - decimals);
	// Rounding may carry into the next exponent.
	return roundedAt(roundedAt(exact.magnitude()).magnitude);
}

/** Nothing if it is written without an exponent. */
export function powerAsAsked(
	digits: DecimalDigits,
	options: NumberFormatOptions,
	isFloat: boolean,
): number | undefined {
	if (hasExponent(options)) return digits.digits === 0n ? 0 : powerAt(digits.magnitude, options);
	const isOpen = isFloat && (options.notation ?? options.decimals) === undefined;
	return isOpen && needsExponent(digits) ? digits.magnitude : undefined;
}

/** Writes `m^-2` as `m⁻²`. */
export function raised(text: string): string {
	const raise = (digit: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".charAt("0123456789-".indexOf(digit));
	return text.replace(/\^(-?\d+)/g, (_, power: string) => Array.from(power, raise).join(""));
}

export function writePower(power: number, { typographic }: NumberFormatOptions): string {
	return typographic ? raised(`×10^${power}`) : `e${power}`;
}

/** Writes `digits` over 10 to the `decimals`, without an exponent. */
export function writePlain(digits: number | bigint, decimals: number, options: NumberFormatOptions): string {
	const { groupSeparator, typographic } = options;
	let text = withDecimals(digits, decimals, options.decimalSeparator);
	if (groupSeparator) text = text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, groupSeparator));
	return typographic ? text.replace("-", "−") : text;
}

export function writeAsAsked(digits: DecimalDigits, options: NumberFormatOptions, isFloat: boolean): string {
	const power = powerAsAsked(digits, options, isFloat);
	const plain = writePlain(digits.digits, (power ?? 0) - digits.exponent, options);
	return power === undefined ? plain : plain + writePower(power, options);
}

/** Shares out a total that has been rounded in the last of the `units`, so that no part is a whole one of the next. */
export function writeSeveralUnits<Unit extends SizedUnit>(
	units: readonly Unit[],
	options: FormatOptions<unknown>,
	totalIn: (unit: Unit) => DecimalDigits | string,
	label: (unit: Unit, number: string) => string,
): string {
	const last = units[units.length - 1];
	const counts = units.slice(1).map((unit, index) => countIn((units[index] as Unit).size, unit.size));
	if (
		!last ||
		options.unit !== undefined ||
		hasExponent(options) ||
		counts.some((count) => count < 2n) ||
		units.some(({ zero }) => zero?.sign)
	) {
		throw new RangeError(
			"Each of the units must be a whole number of the next, without unit, an exponent or an offset",
		);
	}
	const total = totalIn(last);
	if (typeof total === "string") return label(last, total);
	let decimals = Math.max(-total.exponent, 0);
	let rest = total.digits * 10n ** BigInt(total.exponent + decimals);
	const parts: string[] = [];
	for (const unit of [...units].reverse()) {
		const count = (counts.pop() ?? 0n) * 10n ** BigInt(decimals);
		const carried = count && rest / count;
		// Only the first part has the sign.
		const part = carried === 0n ? rest : (rest % count) * (rest < 0n ? -1n : 1n);
		parts.unshift(label(unit, writePlain(part, decimals, options)));
		if (carried === 0n) break;
		[rest, decimals] = [carried, 0];
	}
	return parts.join(" ");
}
