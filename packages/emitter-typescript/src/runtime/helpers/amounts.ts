import { ExactFraction } from "./exact.ts";
import { type AmountReader, parsedOrNull, type WrittenAmount } from "./reading.ts";

/** Writes the number at the start of a `part` plainly: `1 000` as `1000`, `2½` as `2 1/2`, and `3×10^8` as `3e8`. */
function respelledNumber(part: string, { separator, groupSeparator }: AmountReader): string {
	const [, sign = "", unsigned = ""] = /^(?:([-+–]) ?)?(.*)/s.exec(part) ?? [];
	const number = unsigned
		.replace(/^[1-9]\d{0,2}([ ,.'’_])\d{3}(\1\d{3})*(?!\d| ?\/ ?\d)/, (all, mark: string, later?: string) => {
			// One comma could mark decimals.
			const isClear =
				!",.".includes(mark) || later || unsigned[all.length] === separator || mark === groupSeparator;
			return isClear && mark !== separator ? all.replaceAll(mark, "") : all;
		})
		.replace(/^\d*(\D)\d{3}( \d{3})* (?!1 ?(\/|per ))\d{1,4}(?!\d| ?\/ ?\d)/, (all, mark: string) =>
			mark === separator ? all.replaceAll(" ", "") : all,
		)
		.replace(
			/^(\d*)[ -]?([¼½¾⅓-⅞])/,
			(_, whole: string, part: string) => (whole && `${whole} `) + part.normalize("NFKC"),
		)
		.replace(/^([\d ]+)⁄/, "$1/")
		.replace(/^(\d+)-(?=\d+\/\d)/, "$1 ")
		.replace(/^10\^/, "1×$&")
		.replace(/^([\d.,'·٫]+?) ?[×xX·] ?10(?:\^|(?=-))([+-]?\d+)/, "$1e$2");
	return sign.replace("–", "-") + number;
}

function sizeOfAmount({ exact }: WrittenAmount): ExactFraction {
	return typeof exact === "number" ? new ExactFraction(0n) : exact.abs();
}

function withSignOf({ isNegative }: WrittenAmount, size: ExactFraction, rest: string): WrittenAmount {
	return { exact: size.times(new ExactFraction(isNegative ? -1n : 1n)), isNegative, rest };
}

/** Whether it is like `3/4`, `5/16` or `1/250`. Any other, such as `6/12 V`, is more often two values. */
function isUsualFraction(top: string, bottom: string): boolean {
	return /^(1\/\d+|\d\/(\d|10))$/.test(`${top}/${bottom}`) || (/^(16|32|64)$/.test(bottom) && +top < +bottom);
}

/** Goes on from the `first` number of a `part`, if that starts a fraction such as `3/4` or `2 1/2`. */
function readFraction(
	reader: AmountReader,
	part: string,
	first: WrittenAmount,
	isOneValue: typeof isUsualFraction,
): WrittenAmount {
	const slash = /^\d* ?\/ ?[\d.,'·٫]/;
	if (!slash.test(first.rest)) return first;
	const [all = "", whole, top = "", bottom = ""] =
		/^[+-]?(?:(\d+) (?=[1-9]\d?\D))?([\d.,'·٫]+) ?\/ ?([\d.,'·٫]+) ?/.exec(part) ?? [];
	const [rest, hasDecimals] = [part.slice(all.length), /\D/.test(top + bottom)];
	if (all === "" || (whole && (hasDecimals || +top >= +bottom)) || slash.test(rest) || /^[eE][+-]?\d/.test(rest)) {
		reader.fail("its fraction could belong to the amount, as in 2 1/2 lb, or to the unit, as in 2 1/(100 km)");
	}
	const [wholeSize, above, below] = [whole ?? "0", top, bottom].map((each) =>
		sizeOfAmount(reader.readAmount(each)),
	) as [ExactFraction, ExactFraction, ExactFraction];
	if (below.sign === 0) reader.fail("it divides by zero");
	if (!whole && !isOneValue(top, bottom)) reader.fail("its fraction could be two values, as in 230/400 V");
	return withSignOf(first, wholeSize.plus(above.div(below)), rest);
}

/**
 * Reads the number at the start of a normalized `part`, in any way that people write one.
 * A plain decimal wins if all that follows it `isUnit`, since a config's own symbol may look like more of the number.
 */
export function readWritten(
	reader: AmountReader,
	part: string,
	isUnit: (spelling: string) => unknown,
	isOneValue: (top: string, bottom: string) => boolean = isUsualFraction,
): WrittenAmount {
	const plain = parsedOrNull(() => reader.readAmount(part));
	if (plain && isUnit(plain.rest)) return plain;
	const respelled = respelledNumber(part, reader);
	const first = reader.readAmount(respelled);
	if (/['’]/.test(part.slice(0, -first.rest.length)) && /^["″”']/.test(first.rest) && reader.groupSeparator !== "'") {
		reader.fail("its ' could be a unit or a separator");
	}
	return isUnit(first.rest) ? first : readFraction(reader, respelled, first, isOneValue);
}

/** How many of a unit of the `small` size make one of the `large`, or 0 if that is no whole number. */
export function countIn(large: ExactFraction, small: ExactFraction): bigint {
	// Sizes that have π in them are exact to only so many digits.
	const { digits } = large.div(small).toDecimal(-20);
	const one = 10n ** 20n;
	return digits % one === 0n ? digits / one : 0n;
}

/** A unit with an exact size. Only a scale with an offset has a `zero` other than 0. */
export interface SizedUnit {
	readonly size: ExactFraction;
	readonly zero: ExactFraction | undefined;
}

/** Goes on from the `first` amount of a text such as `5 ft 11 in`, and gives all of it in its last unit. */
export function readSeveralUnits<Unit extends SizedUnit>(
	reader: AmountReader,
	first: WrittenAmount,
	find: (spelling: string, previous?: Unit) => Unit | undefined,
): [WrittenAmount, Unit] | undefined {
	let [amount, total] = [first, sizeOfAmount(first)];
	let previous: Unit | undefined;
	while (typeof amount.exact !== "number") {
		const rest = amount.rest.replace(/^(['′’]|ft)-(?=\d)/, "$1");
		const [, spelling = rest, tail] = /^(\D+?)(?:,? and |,? )?([\d¼½¾⅓-⅞].*)$/s.exec(rest) ?? [];
		const unit = (tail ?? previous) && find(spelling, previous);
		if (!unit || unit.zero?.sign) break;
		if (previous !== undefined) {
			const count = new ExactFraction(countIn(previous.size, unit.size));
			if (amount.exact.compareTo(count) >= 0 || total.compareTo(new ExactFraction(total.round())) !== 0) {
				reader.fail("each amount must be a part of the whole unit before it");
			}
			total = total.times(count).plus(amount.exact);
		}
		if (tail === undefined) return [withSignOf(first, total, ""), unit];
		[amount, previous] = [readWritten(reader, tail, (rest) => rest === "″"), unit];
	}
	return undefined;
}
