import { ExactFraction } from "./exact.ts";
import { nearlyPi } from "./expressions.ts";
import { AmountReader, nameKey } from "./reading.ts";

/** Its `size` is a decimal or a quotient of two. That and its `uncertainty` count its `unit`. */
interface NamedConstant {
	readonly names: readonly string[];
	readonly size: string;
	readonly unit: string;
	readonly piPower?: number;
	readonly uncertainty?: string;
}

const namedConstants: readonly NamedConstant[] = [
	// slot: constants
];

/** Its `amount` has `nearlyPi` to the `piPower` in it. */
export function constantNamed(name: string): {
	amount: ExactFraction;
	piPower: number;
	unit: string;
	uncertainty: number;
} {
	const key = nameKey(`${name}`.trim());
	const found = namedConstants.find(({ names }) => names.includes(key));
	if (found === undefined) throw new RangeError(`There is no constant "${name}"`);
	const { size, unit, piPower = 0, uncertainty = "0" } = found;
	const [above, below = new ExactFraction(1n)] = size
		.split("/")
		.map((part) => new AmountReader(part, "a number").readAmount(part).exact as ExactFraction);
	const amount = (above as ExactFraction).div(below).times(ExactFraction.parse(nearlyPi).pow(piPower));
	return { amount, piPower, unit, uncertainty: Number(uncertainty) };
}
