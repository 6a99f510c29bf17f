import { absBig } from "./arithmetic.ts";
import { DecimalDigits, ExactFraction } from "./exact.ts";
import { nearlyPi, type UnitExpression } from "./expressions.ts";
import { hasDigitCount, type NumberFormatOptions, roundAsAsked, writeAsAsked } from "./number-style.ts";
import { type AmountReader, parsedOrNull, symbolKey } from "./reading.ts";
import { showsUncertainty } from "./uncertain-reading.ts";
import { parseUnit, readAmountAndUnit } from "./unit-reading.ts";

const MOST_DIGITS = 5000;

export const pastTheLimit = "a fraction may have 5000 digits above its line, and 5000 below";

/** Nothing if it is past the limit. */
export function inLowestTerms({ numerator, denominator }: ExactFraction): ExactFraction | undefined {
	let [common, rest] = [denominator, absBig(numerator)];
	while (rest !== 0n) [common, rest] = [rest, common % rest];
	const reduced = new ExactFraction(numerator / common, denominator / common);
	return digitsOfFraction(reduced) > MOST_DIGITS ? undefined : reduced;
}

function digitsOfFraction({ numerator, denominator }: ExactFraction): number {
	return Math.max(`${absBig(numerator)}`.length, `${denominator}`.length);
}

/** Whether a power of a fraction in lowest terms is sure to be past the limit, so that it need not be computed. */
export function isPowerTooLarge(base: ExactFraction, exponent: number): boolean {
	return (digitsOfFraction(base) - 1) * Math.abs(exponent) >= MOST_DIGITS;
}

/** By Machin's formula, to more than that many `digits`. */
function piTo(digits: number): ExactFraction {
	const one = 10n ** BigInt(digits + 10);
	const arctangentOfInverse = (n: bigint): bigint => {
		let sum = 0n;
		for (let power = one / n, odd = 1n; power !== 0n; power /= -n * n, odd += 2n) sum += power / odd;
		return sum;
	};
	return new ExactFraction(16n * arctangentOfInverse(5n) - 4n * arctangentOfInverse(239n), one);
}

/** An `amount` that has `nearlyPi` to that `power` in it, with π in its place, to that many significant `digits`. */
export function withTruePi(amount: ExactFraction, power: number, digits: number): ExactFraction {
	const ratio = piTo(digits + 10).div(ExactFraction.parse(nearlyPi));
	let product = amount;
	// Rounding each step keeps a high power as cheap as a low one.
	for (let count = 0; count < Math.abs(power); count++) {
		product = product
			.times(ratio.pow(Math.sign(power)))
			.toSignificant(digits + 20)
			.toFraction();
	}
	return product.toSignificant(digits).toFraction();
}

/** Whether the usual reader would find a `text` too long, or cut its exponent short. */
function isVast(text: string): boolean {
	return text.length > 1000 || /([eE^][+-]?|10-)\d{4}/.test(symbolKey(text));
}

/** Reads the plain decimal or fraction that starts a `text`, of any size up to the limit, and gives what follows it. */
function readVast(reader: AmountReader, text: string): [amount: ExactFraction, rest: string] {
	if (text.length > 15_000) reader.fail("it is longer than 15000 characters");
	const { separator, groupSeparator } = reader;
	const mark = symbolKey(groupSeparator ?? "") || " ";
	const key = groupSeparator
		? symbolKey(text).replace(new RegExp(`(\\d)[${mark}](?=\\d{3})`, "g"), "$1")
		: symbolKey(text);
	const [all, whole, decimals = "", power = "0", bottom = "1"] =
		new RegExp(`^([+-]?\\d+)(?:[${separator}](\\d+))?(?:(?:[eE]|×10\\^)([+-]?\\d+)|/(\\d+))? ?`).exec(key) ??
		reader.fail("it does not start with a plain decimal or a fraction");
	if (/^0+$/.test(bottom)) reader.fail("it divides by zero");
	if (Math.abs(Number(power)) > 20_000) reader.fail(pastTheLimit);
	const above = new DecimalDigits(BigInt(whole + decimals), Number(power) - decimals.length).toFraction();
	return [above.div(new ExactFraction(BigInt(bottom))), key.slice(all.length)];
}

export function readBareFraction(reader: AmountReader, text: string): ExactFraction {
	const [amount, rest] = readVast(reader, text);
	if (rest !== "") reader.fail(`"${reader.normalize(rest)}" follows the number`);
	return inLowestTerms(amount) ?? reader.fail(pastTheLimit);
}

function readFractionAndUnit(reader: AmountReader, text: string): [amount: ExactFraction, unit: UnitExpression] {
	if (isVast(text)) {
		const [amount, rest] = readVast(reader, text);
		return [inLowestTerms(amount) ?? reader.fail(pastTheLimit), parseUnit(reader.normalize(rest), reader)];
	}
	const [{ exact }, unit] = readAmountAndUnit(reader);
	return typeof exact === "number" ? reader.fail("it is not finite") : [exact, unit];
}

/** Reads all of the `text` that the `reader` was made for. */
export function readPrecise(reader: AmountReader, text: string): [amount: ExactFraction, unit: UnitExpression] {
	if (!showsUncertainty(symbolKey(text), reader.separator)) return readFractionAndUnit(reader, text);
	return parsedOrNull(() => readFractionAndUnit(reader, text)) ?? reader.fail("a precise value has no uncertainty");
}

/** Without a count of digits, it is a decimal if 1,000 digits hold it, and else a fraction. */
export function writeFraction(amount: ExactFraction, options: NumberFormatOptions): string {
	const longest = amount.toSignificant(1000);
	const ends = longest.toFraction().compareTo(amount) === 0;
	if (!ends && !hasDigitCount(options)) {
		return `${amount.numerator}/${amount.denominator}`.replace("-", options.typographic ? "−" : "-");
	}
	const digits = roundAsAsked(
		options,
		() => amount,
		() => longest.withoutTrailingZeros(),
	);
	return writeAsAsked(digits, options, true);
}
