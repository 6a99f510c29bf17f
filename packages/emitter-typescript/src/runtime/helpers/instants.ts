import { DecimalDigits, ExactFraction } from "./exact.ts";
import type { UnitNotation } from "./notation.ts";
import { AmountReader } from "./reading.ts";
import { UnitEntry, type UnitWriter } from "./writing.ts";

/** ISO 8601, or an empty text if there is none. A raw value is its seconds since 1970 times `size`, plus `zero`. */
export function instantToText<Raw>({ codec }: UnitWriter<Raw>, raw: Raw, size: string, zero: string): string {
	const [scale, exact] = [new UnitEntry({ size, zero }), codec.exactOf(raw)];
	const seconds = exact && scale.fromRaw(exact);
	if (seconds === undefined || seconds.abs().compareTo(new ExactFraction(6_000_000_000_000n)) >= 0) return "";
	for (let decimals = 0; ; decimals += 3) {
		const rounded = seconds.toDecimal(-decimals);
		if (codec.nearest(scale.toRaw(rounded.toFraction())) !== raw) continue;
		const one = 10n ** BigInt(decimals);
		const part = ((rounded.digits % one) + one) % one;
		const whole = new Date(Number((rounded.digits - part) / one) * 1000).toISOString().slice(0, -5);
		return decimals === 0 ? `${whole}Z` : `${whole}.${`${part}`.padStart(decimals, "0")}Z`;
	}
}

/** The seconds since 1970. Unlike `Date.parse`, this guesses no time zone, and takes no 30 February. */
function readInstant(reader: AmountReader, text: string): ExactFraction {
	const [, year, month, day, hour, minute, second = "0", decimals = "", utc, sign, ...offset] =
		/^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([Zz]|UTC)|([+-])(\d\d)(?::?(\d\d))?)?$/.exec(
			text,
		) ?? reader.fail("it is not of the form 1970-01-01T00:00:00Z");
	const date = new Date(0);
	date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
	const [offsetHours = 0, offsetMinutes = 0] = offset.map((part) => Number(part ?? 0));
	if (Math.abs(Number(year)) > 200_000) reader.fail("its year is beyond 200000");
	if (date.getUTCMonth() !== Number(month) - 1) reader.fail("there is no such date");
	if (hour === undefined || (utc ?? sign) === undefined) {
		reader.fail("it could be UTC or a local time: give a time of day, and then Z or an offset");
	}
	if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 60) reader.fail("there is no such time of day");
	if (second === "60") reader.fail("there are no leap seconds");
	if (offsetHours > 23 || offsetMinutes > 59) reader.fail("there is no such offset");
	const minutes = Number(hour) * 60 + Number(minute) - (sign === "-" ? -1 : 1) * (offsetHours * 60 + offsetMinutes);
	const whole = new ExactFraction(BigInt(date.getTime() / 1000 + minutes * 60 + Number(second)));
	return whole.plus(new DecimalDigits(BigInt(decimals), -decimals.length).toFraction());
}

/** A text that starts like a date is one, and any other is an amount. */
export function parseInstant<Raw>(
	notation: UnitNotation<Raw>,
	text: string,
	separator: string,
	groupSeparator: string | null,
	size: string,
	zero: string,
): Raw {
	const reader = new AmountReader(text, notation.type, separator, groupSeparator);
	if (!/^[+-]?\d+(-\d+-\d|T\d)/.test(reader.normalize())) return notation.parse(text, separator, groupSeparator);
	const seconds = { exact: readInstant(reader, reader.normalize()), isNegative: false, rest: "" };
	return notation.rawOf(reader, seconds, new UnitEntry({ size, zero }));
}
