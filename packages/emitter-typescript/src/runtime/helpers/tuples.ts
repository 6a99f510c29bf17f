import { jsonOfAmounts, rawsOfJson } from "./json.ts";
import type { UnitNotation } from "./notation.ts";
import type { FormatOptions } from "./number-style.ts";
import { AmountReader, closingOf } from "./reading.ts";

/** What stands between the brackets that start a text, and what follows them. A unit may have a pair of its own. */
export function withoutBrackets(reader: AmountReader, text: string): [inside: string, after: string] {
	const opening = text.charAt(0);
	if (opening !== "(" && opening !== "[") return [text, ""];
	const end = closingOf(text) ?? reader.fail(`its "${opening}" is never closed`);
	return [text.slice(1, end), text.slice(end + 1).replace(/^ /, "")];
}

/** Formats and reads a vector or a rotation through the notation of its components' class. */
export class TupleNotation<Raw, Tuple> {
	protected readonly type: string;
	private readonly axes: readonly string[];
	protected readonly notation: UnitNotation<Raw>;
	protected readonly construct: (...raws: Raw[]) => Tuple;

	constructor(
		type: string,
		axes: readonly string[],
		notation: UnitNotation<Raw>,
		construct: (...raws: Raw[]) => Tuple,
	) {
		this.type = type;
		this.axes = axes;
		this.notation = notation;
		this.construct = construct;
	}

	format(raws: readonly Raw[], options: FormatOptions<object>): string {
		const largest = this.largestOf(raws);
		const parts = raws.map((raw) => this.notation.format(raw, options, largest));
		return `(${parts.join(options.decimalSeparator === "," ? "; " : ", ")})`;
	}

	protected largestOf(raws: readonly Raw[]): Raw {
		return raws.reduce((leader, raw) => (this.isLarger(raw, leader) ? raw : leader));
	}

	/** What is not finite is the smallest, since it suits any unit. */
	private isLarger(raw: Raw, other: Raw): boolean {
		const [size, otherSize] = [raw, other].map((each) => this.notation.codec.exactOf(each)?.abs());
		return size !== undefined && (otherSize === undefined || size.compareTo(otherSize) > 0);
	}

	parse(text: string, separator: string, groupSeparator: string | null): Tuple {
		const reader = new AmountReader(text, this.type, separator, groupSeparator);
		const [inside, sharedUnit] = withoutBrackets(reader, reader.normalize());
		// Where some commas have a space after them, the others belong to a number.
		const mark = inside.includes(";") || separator === "," ? ";" : inside.includes(", ") ? ", " : ",";
		const [parts, size] = [inside === "" ? [] : inside.split(mark), this.axes.length];
		if (parts.length !== size) {
			reader.fail(`it must have ${size} components with "${mark}" between them, not ${parts.length}`);
		}
		const raws = parts.map((part, index) => {
			const own = new AmountReader(
				part.replace(/^ | $/g, ""),
				`the ${this.axes[index]} of ${this.type}`,
				separator,
				groupSeparator,
			);
			const amount = this.notation.readAmount(own, own.normalize());
			if (sharedUnit !== "" && amount.rest !== "")
				reader.fail("it has a unit both inside its parentheses and after them");
			return this.notation.rawOf(own, ...this.notation.withUnitOf(own, amount, amount.rest + sharedUnit));
		});
		return this.construct(...raws);
	}

	toJson<Key extends string>(raws: readonly Raw[]): Record<Key, string> {
		return jsonOfAmounts(this.notation, this.axes, raws);
	}

	fromJson(json: unknown): Tuple {
		return this.construct(...rawsOfJson(this.notation, this.type, this.axes, json));
	}
}
