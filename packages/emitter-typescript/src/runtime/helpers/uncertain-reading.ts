import { withDecimals } from "./digits.ts";
import { ExactFraction } from "./exact.ts";
import { type AmountReader, closingOf, exponentOf, symbolKey, type WrittenAmount } from "./reading.ts";

/** How one class reads the parts of a text with an uncertainty. */
export interface PartReader<Unit> {
	readAmount(part: string): WrittenAmount;
	/** Whether `%` or `ppm` is a unit beside that of the value, and no share of the value. */
	isUnit(spelling: string, valueUnit: string): boolean;
	withUnitOf(amount: WrittenAmount, spelling: string, isUncertainty: boolean): [WrittenAmount, Unit];
	/** Whether an amount of the `unit` is a place, of which a percentage means nothing. */
	isPoint(unit: Unit): boolean;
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

const plusOrMinus = /±|\+\/?-/;

/** Whether a normalized `text` looks like `1.2 ± 0.1` or `1.2(1)`. A config's own symbol may have such a sign too. */
export function showsUncertainty(text: string, separator: string): boolean {
	return plusOrMinus.test(withoutConciseForm(text, separator));
}

/** What the parentheses that start a `text` hold, and what follows them. Without such a pair, it is all inside. */
function splitAtParenthesis(text: string): [inside: string, after: string] {
	const end = text.startsWith("(") ? closingOf(text) : undefined;
	return end === undefined ? [text, ""] : [text.slice(1, end), text.slice(end + 1)];
}

function timesSharedPower(reader: AmountReader, part: string, amount: WrittenAmount, power: string): WrittenAmount {
	if (power === "" || typeof amount.exact === "number") return amount;
	if (/[eE^×xX]/.test(part.slice(0, part.length - amount.rest.length)))
		reader.fail("a number in it has two exponents");
	return { ...amount, exact: amount.exact.times(ExactFraction.power(10, exponentOf(power.slice(1)))) };
}

/** Whether only the uncertainty has an exponent, which looks odd on it: `1.6 ± 0.1e-19`, or `60 ± 3e22`. */
function mayShareExponent(left: string, right: string, value: WrittenAmount, uncertainty: WrittenAmount): boolean {
	const [, first, sign] = /^ ?\+?([^ a-zA-Z])[^ a-zA-Z]*?(?:[eE]| ?[×xX·] ?10\^?)([+-]?)[0-9]/.exec(right) ?? [];
	if (first === undefined || value.rest !== "" || /[eE^×xX]/.test(left)) return false;
	if (typeof value.exact === "number" || typeof uncertainty.exact === "number") return false;
	if (value.exact.sign === 0 || uncertainty.exact.sign < 0) return false;
	// Lab reports mean a power of ten at the end for both.
	if (/^[^a-wyzA-WYZ]*[×xX·] ?10[-^]/.test(right)) return true;
	return !/[1-9]/.test(first) || (sign !== "-" && uncertainty.exact.compareTo(value.exact.abs()) > 0);
}

/** It is the `written` uncertainty that must not be negative, since a small amount may round to zero. */
export function requireNotNegative(reader: AmountReader, { exact }: WrittenAmount): void {
	if ((typeof exact === "number" ? exact : exact.sign) < 0) reader.fail("an uncertainty cannot be negative");
}

/** Reads all of a text, and gives the value and its uncertainty, each with its unit. */
export function readUncertain<Unit>(
	reader: AmountReader,
	parts: PartReader<Unit>,
): [value: [WrittenAmount, Unit], uncertainty: [WrittenAmount, Unit]] {
	const [inside, after] = splitAtParenthesis(withoutConciseForm(reader.normalize(), reader.separator));
	// Parentheses may also hold the value alone.
	const holdsBoth = plusOrMinus.test(inside);
	const [, left = "", right = ""] =
		/^(.*?)(?:±|\+\/?-)(.*)$/s.exec(holdsBoth ? inside : `${inside} ${after}`) ??
		reader.fail("it has no ± with an uncertainty");
	const [power, sharedUnit] = splitPower(holdsBoth ? after : "");
	const read = (part: string): WrittenAmount => timesSharedPower(reader, part, parts.readAmount(part), power);
	const [value, uncertainty] = [read(symbolKey(left)), read(symbolKey(right))];
	const isShare = ["%", "ppm"].includes(uncertainty.rest) && !parts.isUnit(uncertainty.rest, value.rest + sharedUnit);
	if (isShare && power === "" && (value.rest === "" || sharedUnit === "")) {
		const [total, unit] = parts.withUnitOf(value, value.rest + sharedUnit, false);
		if (parts.isPoint(unit)) reader.fail("a point on a scale has no relative uncertainty");
		if (typeof total.exact === "number" || typeof uncertainty.exact === "number") {
			reader.fail("a relative uncertainty and its value must be finite");
		}
		requireNotNegative(reader, uncertainty);
		const share = uncertainty.exact.times(ExactFraction.power(10, uncertainty.rest === "%" ? -2 : -6));
		return [
			[total, unit],
			[{ ...uncertainty, exact: share.times(total.exact.abs()) }, unit],
		];
	}
	if (sharedUnit !== "" && (uncertainty.rest !== "" || !["", sharedUnit].includes(value.rest))) {
		reader.fail("it has a unit both inside its parentheses and after them");
	}
	if (mayShareExponent(left, right, value, uncertainty)) {
		reader.fail("its exponent could belong to the uncertainty alone, or to both parts, as in (3.5 ± 0.2)e3");
	}
	requireNotNegative(reader, uncertainty);
	const unit = uncertainty.rest + sharedUnit;
	return [parts.withUnitOf(value, value.rest || unit, false), parts.withUnitOf(uncertainty, unit, true)];
}
