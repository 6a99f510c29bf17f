/** Thrown when a class that checks for overflow cannot hold a result. */
export class FixedPointException extends Error {
	override readonly name: string = "FixedPointException";
}
