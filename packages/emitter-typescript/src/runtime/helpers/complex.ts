import { decimalText, ExactFraction, nearestFloat } from "./exact.ts";
import { type UnitNotation, withUnit } from "./notation.ts";
import { checkFormatOptions, type FormatOptions, hasDigitCount } from "./number-style.ts";
import { writeAmount } from "./plain-amounts.ts";
import { AmountReader, type WrittenAmount } from "./reading.ts";
import { TupleNotation, withoutBrackets } from "./tuples.ts";
import { type UnitWriter, withLabel } from "./writing.ts";

function joinedParts(real: string, imaginary: string): string {
	const [, sign = "+", size] = /^([-−])?(.*)/.exec(imaginary) ?? [];
	return `(${real} ${sign} ${size}j)`;
}

/** Each part with the fewest digits that read back. */
export function complexToText<Raw>(writer: UnitWriter<Raw>, real: Raw, imaginary: Raw): string {
	const textOf = (raw: Raw): string => {
		const digits = writer.shortest(raw, writer.displayed);
		return digits === undefined ? `${raw}` : decimalText(digits, writer.codec.isFloat);
	};
	return withLabel(joinedParts(textOf(real), textOf(imaginary)), writer.displayed.row.symbol);
}

/** Formats and reads a complex value, through the notation of its parts' class. */
export class ComplexNotation<Raw, Complex> extends TupleNotation<Raw, Complex> {
	private readonly ofPolar: (magnitude: Raw, phase: number) => Complex;

	constructor(
		type: string,
		keys: readonly string[],
		notation: UnitNotation<Raw>,
		construct: (...raws: Raw[]) => Complex,
		ofPolar: (magnitude: Raw, phase: number) => Complex,
	) {
		super(type, keys, notation, construct);
		this.ofPolar = ofPolar;
	}

	override format(raws: readonly Raw[], options: FormatOptions<object>): string {
		checkFormatOptions(options, "typographic");
		const unit = this.notation.unitFor(this.largestOf(raws), options);
		const [real = "", imaginary = ""] = raws.map((raw) => this.notation.write(raw, unit, options));
		return withUnit(unit, joinedParts(real, imaginary), options);
	}

	formatPolar(magnitude: Raw, phase: number, options: FormatOptions<object>): string {
		checkFormatOptions(options, "typographic");
		const degrees = (phase / (2 * Math.PI)) * 360;
		// The last digits of a phase are the rounding errors of the parts.
		const digits = hasDigitCount(options) ? {} : { maxSignificantDigits: 14 };
		const angle = writeAmount(degrees, { ...options, ...digits, notation: undefined });
		return `${this.notation.format(magnitude, options)} ∠ ${angle}°`;
	}

	override parse(text: string, separator: string, groupSeparator: string | null): Complex {
		const reader = new AmountReader(text, this.type, separator, groupSeparator);
		const [inside, after] = withoutBrackets(reader, reader.normalize());
		const unitOf = (...spellings: string[]): string => {
			const [spelling = "", other] = [...spellings, after].filter((each) => each !== "");
			return other === undefined ? spelling : reader.fail("it has more than one unit");
		};
		const rawOf = (amount: WrittenAmount, spelling: string): Raw =>
			this.notation.rawOf(reader, ...this.notation.withUnitOf(reader, { ...amount, rest: "" }, spelling));
		const [size, angle, ...others] = inside.split(/ ?∠ ?/);
		if (angle !== undefined && others.length === 0) {
			const magnitude = this.notation.readAmount(reader, size ?? "");
			if (magnitude.isNegative) reader.fail("a magnitude cannot be negative");
			const [phase, rest] = this.readPhase(reader, angle);
			return this.ofPolar(rawOf(magnitude, unitOf(magnitude.rest, rest)), phase);
		}
		const first = this.readPart(reader, inside);
		const second = /^[+-]/.test(first.rest) ? this.readPart(reader, first.rest) : undefined;
		if (second?.isImaginary === first.isImaginary)
			reader.fail("one of its parts must be real, and the other have a j");
		const zero = { exact: new ExactFraction(0n), isNegative: false, rest: "" };
		const [real, imaginary] = first.isImaginary ? [second ?? zero, first] : [first, second ?? zero];
		const unit = unitOf((second ?? first).rest);
		return this.construct(rawOf(real, unit), rawOf(imaginary, unit));
	}

	/** A `j` may stand before the number, after it, or alone. */
	private readPart(reader: AmountReader, part: string): WrittenAmount & { readonly isImaginary: boolean } {
		const [leading, sign = ""] = /^([+-]?) ?[ij](?![a-zA-Z]) ?/.exec(part) ?? [];
		if (leading !== undefined) {
			const rest = part.slice(leading.length);
			if (/^[\d.,]/.test(rest)) return { ...this.notation.readAmount(reader, sign + rest), isImaginary: true };
			return { ...reader.readAmount(`${sign}1`), rest, isImaginary: true };
		}
		const amount = this.notation.readAmount(reader, part);
		const [trailing = ""] = /^[ij](?![a-zA-Z]) ?/.exec(amount.rest) ?? [];
		return { ...amount, rest: amount.rest.slice(trailing.length), isImaginary: trailing !== "" };
	}

	/** In radians, and what follows it. */
	private readPhase(reader: AmountReader, part: string): [phase: number, rest: string] {
		const { exact, rest } = this.notation.readAmount(reader, part);
		const [unit, degrees] =
			/^(?:(°|deg(?:rees?)?(?![a-z]))|rad(?:ians?)?(?![a-z])) ?/.exec(rest) ??
			reader.fail("its angle could be in degrees or in radians: write ° or rad");
		const amount = typeof exact === "number" ? exact : nearestFloat(exact);
		if (!Number.isFinite(amount)) reader.fail("its angle must be finite");
		return [degrees === undefined ? amount : ((amount % 360) / 360) * (2 * Math.PI), rest.slice(unit.length)];
	}
}
