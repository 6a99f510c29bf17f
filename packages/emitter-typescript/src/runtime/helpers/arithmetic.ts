/** Rounds to nearest, ties away from zero. Adding a full half would round 0.49999999999999994 up. */
export function nearest(x: number): number {
	return Math.trunc(x + (x < 0 ? -0.49999999999999994 : 0.49999999999999994));
}

/** As `nearest`, but it keeps the sign of a zero. */
export function roundHalfAway(x: number): number {
	return x < 0 ? -Math.round(-x) : Math.round(x);
}

export function clampNumber(x: number, min: number, max: number): number {
	return x < min ? min : x > max ? max : x;
}

/** Has the low 32 bits of `nearest(x)`, without its branch. Doubling turns each half into a whole number. */
export function nearestLowBits(x: number): number {
	return ((x + x) | 0) - (x | 0);
}

export function compareNumbers(a: number, b: number): number {
	return a < b ? -1 : a > b ? 1 : 0;
}

/** Puts NaN above everything, and -0 level with 0. */
export function compareFloats(a: number, b: number): number {
	return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

export function divideTowardZero(dividend: number, divisor: number): number {
	return Math.trunc(dividend / divisor);
}

export function divideFloor(dividend: number, divisor: number): number {
	return Math.floor(dividend / divisor);
}

/** Divides safe integers, and rounds to nearest, ties away from zero. */
export function divideNearest(dividend: number, divisor: number): number {
	const quotient = Math.trunc(dividend / divisor);
	return quotient + Math.trunc((2 * (dividend - quotient * divisor)) / divisor);
}

/** Divides safe integers, and rounds to nearest, ties to even. */
export function divideNearestEven(dividend: number, divisor: number): number {
	const quotient = Math.trunc(dividend / divisor);
	const goesAway = 2 * Math.abs(dividend - quotient * divisor) + (quotient & 1) > Math.abs(divisor);
	return goesAway ? quotient + Math.sign(dividend / divisor) : quotient;
}

/**
 * `a * b / divisor` for integers of up to 33 bits, computed exactly and rounded by `divide`.
 * Of a result beyond 2^48, only the sign and the low 32 bits are kept.
 */
export function multiplyDivide(
	a: number,
	b: number,
	divisor: number,
	divide: (a: number, b: number) => number,
): number {
	const product = a * b;
	if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return divide(product, divisor);
	// Long division by 16-bit digits of b, which keeps every intermediate below 2^53.
	const bUpper = Math.trunc(b / 0x1_0000);
	const upper = Math.trunc((a * bUpper) / divisor);
	const rest = (a * bUpper - upper * divisor) * 0x1_0000 + a * (b - bUpper * 0x1_0000);
	const kept = Math.abs(upper) < 2 ** 32 ? upper : (upper & 0xffff) + Math.sign(upper) * 2 ** 32;
	return kept * 0x1_0000 + divide(rest, divisor);
}

export function absBig(x: bigint): bigint {
	return x < 0n ? -x : x;
}

export function minBig(a: bigint, b: bigint): bigint {
	return a < b ? a : b;
}

export function maxBig(a: bigint, b: bigint): bigint {
	return a > b ? a : b;
}

export function clampBig(x: bigint, min: bigint, max: bigint): bigint {
	return x < min ? min : x > max ? max : x;
}

export function compareBig(a: bigint, b: bigint): number {
	return a < b ? -1 : a > b ? 1 : 0;
}

/** Converts a whole number. NaN and the infinities give 0. */
export function finiteToBig(x: number): bigint {
	return Number.isFinite(x) ? BigInt(x) : 0n;
}

/** Converts a whole number or an infinity. NaN gives 0. */
export function clampToBig(x: number, min: bigint, max: bigint): bigint {
	return x < min ? min : x > max ? max : finiteToBig(x);
}

export function divideBigFloor(dividend: bigint, divisor: bigint): bigint {
	const quotient = dividend / divisor;
	return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

/** Rounds to nearest, ties away from zero. */
export function divideBigNearest(dividend: bigint, divisor: bigint): bigint {
	const half = divisor / 2n;
	return (dividend < 0n === divisor < 0n ? dividend + half : dividend - half) / divisor;
}

/** Rounds to nearest, ties to even. */
export function divideBigNearestEven(dividend: bigint, divisor: bigint): bigint {
	const quotient = dividend / divisor;
	if (2n * absBig(dividend - quotient * divisor) + (quotient & 1n) <= absBig(divisor)) return quotient;
	return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n;
}

/** A finite number as an exact fraction. */
export function fractionOf(x: number): [numerator: bigint, denominator: bigint] {
	let scaled = x;
	let shift = 0n;
	for (; !Number.isInteger(scaled); shift += 32n) scaled *= 0x1_0000_0000;
	return [BigInt(scaled), 1n << shift];
}

/** `value * factor`, computed exactly and rounded to nearest, ties away from zero. */
export function multiplyByFloat(value: bigint, factor: number): bigint {
	const [numerator, denominator] = fractionOf(factor);
	return divideBigNearest(value * numerator, denominator);
}

/** `value / divisor`, computed exactly and rounded to nearest, ties away from zero. */
export function divideByFloat(value: bigint, divisor: number): bigint {
	const [numerator, denominator] = fractionOf(divisor);
	return divideBigNearest(value * denominator, numerator);
}

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** For a positive normal `x`. `Math.log2` may differ between engines. */
export function floorOfLog2(x: number): number {
	doubleBits.setFloat64(0, x);
	return (doubleBits.getUint16(0) >> 4) - 1023;
}

/** For a whole `exponent` from -1022 to 1023. `2 ** exponent` may differ between engines. */
export function twoToThe(exponent: number): number {
	doubleBits.setUint32(0, (exponent + 1023) << 20);
	doubleBits.setUint32(4, 0);
	return doubleBits.getFloat64(0);
}

/** The nearest integer to the square root of `a * b + c * d`, for integers of up to 33 bits. */
export function nearestRootOfProducts(a: number, b: number, c = 0, d = 0): number {
	const root = Math.floor(Math.sqrt(a * b + c * d));
	// The estimate is a little off, and the low 32 bits put it right.
	const estimate = a * b + c * d - root * root;
	const lowBits = Math.imul(a, b) + Math.imul(c, d) - Math.imul(root, root);
	return estimate + ((lowBits - estimate) | 0) > root ? root + 1 : root;
}

/** The nearest integer to the square root of `square`, which is below 2^130. */
export function nearestRootBig(square: bigint): bigint {
	const guess = BigInt(Math.floor(Math.sqrt(Number(square))));
	// A large guess may be thousands off. One step of Newton's method comes within one.
	const root = guess < 0x1_0000_0000_0000n ? guess : (guess + square / guess) / 2n;
	return square - root * root > root ? root + 1n : root;
}

/** The exact sum of 32-bit integers, however many they are. */
export function totalOfIntegers(raws: Iterable<number>): bigint {
	let settled = 0n;
	let total = 0;
	for (const raw of raws) {
		total += raw;
		if (Math.abs(total) < 2 ** 52) continue;
		settled += BigInt(total);
		total = 0;
	}
	return settled + BigInt(total);
}

export function totalOfBig(raws: Iterable<bigint>): bigint {
	let total = 0n;
	for (const raw of raws) total += raw;
	return total;
}

export function totalOfFloats(raws: Iterable<number>): number {
	let total = 0;
	for (const raw of raws) total += raw;
	return total;
}
