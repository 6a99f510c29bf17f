import { Accuracy } from "./accuracy.ts";
import { readSeveralUnits, readWritten } from "./amounts.ts";
import { everydayUnitOf, respelledUnit } from "./everyday.ts";
import { nearestFloat } from "./exact.ts";
import type { UnitExpression } from "./expressions.ts";
import { readBareAmount, readJson } from "./json.ts";
import { remember } from "./quick.ts";
import { AmountReader, floatOfAmount, parsedOrNull, type WrittenAmount } from "./reading.ts";
import { readUncertain, requireNotNegative } from "./uncertain-reading.ts";
import { UnitParser } from "./unit-grammar.ts";
import { everydayUnits, unitTable } from "./unit-table.ts";

const recentUnits: Map<string, UnitExpression> = /* @__PURE__ */ new Map();

/** The unit of each text that has followed a plain decimal, as the ` km` of `5 km` does. */
export const recentEndings: Map<string, UnitExpression> = /* @__PURE__ */ new Map();

/** The nearest double, which is infinite only if the text says so. */
export function finiteUnlessSaid(reader: AmountReader, written: WrittenAmount): number {
	const amount = floatOfAmount(written, nearestFloat);
	const isSound = typeof written.exact === "number" || Number.isFinite(amount);
	return isSound ? amount : reader.fail("it is out of the range of a 64-bit float");
}

/** Everyday spellings count only in a text that has no reading without them. */
export function parseUnit(text: string, reader: AmountReader): UnitExpression {
	const table = unitTable();
	const parse = (spelling: string): UnitExpression => new UnitParser(spelling, table, reader).parse();
	return (
		recentUnits.get(text) ??
		remember(
			recentUnits,
			text,
			parsedOrNull(() => parse(text)) ?? parse(respelledUnit(text, table, everydayUnits, reader)),
		)
	);
}

export function readUnit(unit: string): UnitExpression {
	const recent = recentUnits.get(unit);
	if (recent !== undefined) return recent;
	const reader = new AmountReader(unit, "a unit");
	return remember(recentUnits, unit, parseUnit(reader.normalize(), reader));
}

/** The unit in a `field` of JSON, which takes no everyday spellings. */
export function readStoredUnit(reader: AmountReader, field: string): UnitExpression {
	return new UnitParser(reader.normalize(field), unitTable(), reader, { isStored: true }).parse();
}

/** Reads what the dynamic class's `toJSON` gives, or that of any class with units. */
export function readStoredAmount(
	json: unknown,
	type: string,
): [amount: number, unit: UnitExpression, accuracy: Accuracy] {
	const [reader, fields] = readJson(json, type, ["value"], ["unit", "uncertainty", "precision"]);
	// Only an uncertain plain number is stored without a unit.
	if ((fields.unit ?? fields.uncertainty) === undefined) reader.fail("the unit is missing");
	const { value = "", unit = "", uncertainty = "0", precision } = fields;
	const [amount, spread] = [readBareAmount(reader, value), readBareAmount(reader, uncertainty)];
	requireNotNegative(reader, spread);
	if (!/^(-\d{1,3}|[1-4]?\d|50)$/.test(precision ?? "1")) reader.fail("its precision is no number of digits");
	// The `| 0` turns -0 into 0.
	const digits = precision === undefined ? null : Number(precision) | 0;
	return [
		finiteUnlessSaid(reader, amount),
		readStoredUnit(reader, unit),
		new Accuracy(Math.abs(finiteUnlessSaid(reader, spread)), digits),
	];
}

/** A unit in a text with several. The `previous` one settles a spelling such as the `m` of `1h30m`. */
function unitAfter(reader: AmountReader, spelling: string, previous?: UnitExpression): UnitExpression | undefined {
	if (previous === undefined && /^['′’]$/.test(spelling)) reader.fail("it could be feet and inches, or an angle");
	const others = previous === undefined ? [] : (everydayUnitOf(everydayUnits, spelling)?.units ?? []);
	const units = [spelling, ...others].flatMap((each) => parsedOrNull(() => parseUnit(each, reader)) ?? []);
	const alike = units.filter(({ dimension }) => previous?.dimension.equals(dimension) ?? true);
	return alike.find(({ single }) => single !== undefined);
}

/** Nobody leaves a fraction such as 50/60 unreduced, except in the sixteenths and finer parts of a ruler. */
function isOneAmount(top: string, bottom: string): boolean {
	const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
	return !/^\d{2,4}\/(?!(16|32|64)$)\d{2,4}$/.test(`${top}/${bottom}`) || commonDivisor(+top, +bottom) === 1;
}

const readNumber = (reader: AmountReader, part: string): WrittenAmount =>
	readWritten(reader, part, (spelling) => unitTable().find(spelling), isOneAmount);

/** Reads all of a text with an uncertainty, which it converts to the unit of the value. */
export function readUncertainAmount(reader: AmountReader): [amount: number, uncertainty: number, unit: UnitExpression] {
	const [[value, unit], [spread, spreadUnit]] = readUncertain<UnitExpression>(reader, {
		readAmount: (part) => readNumber(reader, part),
		isUnit: (spelling, valueUnit) => valueUnit === "" || valueUnit === spelling,
		withUnitOf: (amount, spelling) => [amount, parseUnit(spelling, reader)],
		isPoint: ({ zero }) => zero !== undefined,
	});
	if (!unit.dimension.equals(spreadUnit.dimension))
		reader.fail("its uncertainty has another dimension than its value");
	const exact = typeof spread.exact === "number" ? spread.exact : spread.exact.times(spreadUnit.size).div(unit.size);
	return [finiteUnlessSaid(reader, value), Math.abs(finiteUnlessSaid(reader, { ...spread, exact })), unit];
}

/** Reads all of a text. The amount has nothing after it if it is the total of several. */
export function readAmountAndUnit(reader: AmountReader): [WrittenAmount, UnitExpression] {
	const amount = readNumber(reader, reader.normalize());
	const { rest } = amount;
	const several =
		unitTable().find(rest) === undefined
			? readSeveralUnits<UnitExpression>(reader, amount, (spelling, previous) =>
					unitAfter(reader, spelling, previous),
				)
			: undefined;
	return several ?? [amount, parseUnit(rest, reader)];
}
