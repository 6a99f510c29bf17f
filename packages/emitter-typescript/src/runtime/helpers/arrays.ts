import { notIndex, requireSize } from "./operands.ts";

/** The typed array for `size` elements, which have `each` components. It may be given in place of the size. */
export function rawsOfTuples<Raws extends { readonly length: number }>(
	type: new (length: number) => NoInfer<Raws>,
	size: number | Raws,
	each: number,
): Raws {
	if (!(size instanceof type)) return new type(requireSize(size as number) * each);
	if (size.length % each === 0) return size;
	throw new RangeError(`${size.length} raw values are no whole number of elements, which have ${each} each`);
}

/** Half an index would read one element's `y` as an `x`. */
export function checkedIndex(index: number, size: number): number {
	if (index >>> 0 === index && index < size) return index;
	throw notIndex(index, size);
}

export function requireSameSize(size: number, otherSize: number): void {
	if (size !== otherSize) throw new RangeError(`The arrays must have one size, but have ${size} and ${otherSize}`);
}
