/** Thrown when an operation mixes dimensions, or mixes up a point on an offset scale with a difference. */
export class DimensionException extends Error {
	override readonly name: string = "DimensionException";
}
