import { decimalText } from "./exact.ts";
import type { UnitNotation } from "./notation.ts";
import { AmountReader, parsedOrNull, unreadable, type WrittenAmount } from "./reading.ts";
import type { UnitEntry } from "./writing.ts";

/** Gives the text of a JSON object, and its strings: one for each of the `keys`, and any that are `optional`. */
export function jsonFieldsOf(
	json: unknown,
	type: string,
	keys: readonly string[],
	optional: readonly string[] = [],
): [text: string, fields: Record<string, string>] {
	const text = typeof json === "string" ? json : `${JSON.stringify(json)}`;
	const fields = parsedOrNull<Record<string, string>>(() => JSON.parse(text)) ?? {};
	const given = Object.keys(fields);
	const isExpected = (key: string): boolean =>
		(keys.includes(key) || optional.includes(key)) && typeof fields[key] === "string";
	// `JSON.parse` keeps only the last value of a repeated key, but the count of strings shows the others.
	const hasRepeats = (): boolean => text.replace(/\\./g, "").split('"').length !== 4 * given.length + 1;
	if (keys.every((key) => given.includes(key)) && given.every(isExpected) && !hasRepeats()) return [text, fields];
	const others = optional.length === 0 ? "" : `, and any of ${optional.join(", ")}`;
	throw unreadable(text, type, `it must be a JSON object with just the strings ${keys.join(", ")}${others}`);
}

/** Reads a JSON object, or the text of one. */
export function readJson(
	json: unknown,
	type: string,
	keys: readonly string[],
	optional?: readonly string[],
): [AmountReader, Record<string, string>] {
	const [text, fields] = jsonFieldsOf(json, type, keys, optional);
	return [new AmountReader(text, type), fields];
}

/** Reads a `field` that is a number and nothing else. */
export function readBareAmount(reader: AmountReader, field: string): WrittenAmount {
	const amount = reader.readAmount(reader.normalize(field));
	return amount.rest === "" ? amount : reader.fail(`"${amount.rest}" follows the number`);
}

/** An integer's amount is exact if its decimals end. Otherwise 25 digits are more than any class can tell apart. */
function storedAmountOf<Raw>(notation: UnitNotation<Raw>, raw: Raw): string {
	if (Object.is(raw, -0)) return "-0";
	const amount = notation.amountOf(raw, notation.stored);
	if (amount === undefined) return `${raw}`;
	const all = amount.toSignificant(100);
	const digits = all.toFraction().compareTo(amount) === 0 ? all : amount.toSignificant(25);
	return decimalText(digits.withoutTrailingZeros(), notation.codec.isFloat);
}

/** A JSON object with each of the `raws` under one of the `keys`, and their unit. */
export function jsonOfAmounts<Raw, Key extends string>(
	notation: UnitNotation<Raw>,
	keys: readonly string[],
	raws: readonly Raw[],
): Record<Key, string> {
	const { symbol } = notation.stored.row;
	const fields = raws.map((raw, index) => [keys[index], storedAmountOf(notation, raw)]);
	return Object.fromEntries(symbol === "" ? fields : [...fields, ["unit", symbol]]);
}

/** Reads what `jsonOfAmounts` gives. Its unit must be one of the enum. */
export function amountsOfJson<Raw>(
	notation: UnitNotation<Raw>,
	type: string,
	keys: readonly string[],
	json: unknown,
): { reader: AmountReader; amounts: WrittenAmount[]; unit: UnitEntry } {
	const [reader, fields] = readJson(json, type, notation.stored.row.symbol === "" ? keys : [...keys, "unit"]);
	const amounts = keys.map((key) => readBareAmount(reader, fields[key] ?? ""));
	const spelling = reader.normalize(fields.unit ?? "");
	const unit = notation.listed(spelling) ?? reader.fail(notation.whyUnknown(spelling));
	return { reader, amounts, unit };
}

export function rawsOfJson<Raw>(
	notation: UnitNotation<Raw>,
	type: string,
	keys: readonly string[],
	json: unknown,
): Raw[] {
	const { reader, amounts, unit } = amountsOfJson(notation, type, keys, json);
	return amounts.map((amount) => notation.rawOf(reader, amount, unit));
}

export function jsonOfValue<Raw, Key extends string>(notation: UnitNotation<Raw>, raw: Raw): Record<Key, string> {
	return jsonOfAmounts(notation, ["value"], [raw]);
}

export function valueOfJson<Raw>(notation: UnitNotation<Raw>, json: unknown): Raw {
	return rawsOfJson(notation, notation.type, ["value"], json)[0] as Raw;
}
