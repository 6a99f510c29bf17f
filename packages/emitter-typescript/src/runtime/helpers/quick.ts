/** Rounds an estimate `x`, which may be off by a relative `error`. Nothing if the true value could round otherwise. */
export function roundIfClear(x: number, error = 2e-15): number | undefined {
	const nearest = Math.round(x);
	return Math.abs(x - nearest) + Math.abs(x) * error < 0.5 ? nearest : undefined;
}

/** The quotient, if both are small enough to be exact whole numbers, so that it is rounded only once. */
export function quotientIfExact(top: number, bottom: number): number | undefined {
	return Math.abs(top) < 9e15 && bottom < 9e15 ? top / bottom : undefined;
}

/** The shortest decimal of `x`, times `top / bottom`. A decimal of up to 15 digits is the only one that gives its double. */
export function scaleIfExact(x: number, top: number, bottom: number): number | undefined {
	for (let scale = 1; scale < 1e15 && Math.abs(x * scale) < 1e15; scale *= 10) {
		const digits = Math.round(x * scale);
		if (digits / scale === x) return quotientIfExact(digits * top, scale * bottom);
	}
	return undefined;
}

/** A text that starts with `digits / scale`. */
export interface ShortDecimal {
	readonly digits: number;
	readonly scale: number;
	readonly rest: string;
}

/** For a decimal with a point, of up to 15 digits. */
export function shortDecimalIn(text: string): ShortDecimal | undefined {
	const [all, whole, decimals = ""] = (typeof text === "string" && /^(-?\d+)(?:\.(\d*))?/.exec(text)) || [];
	if (all === undefined || all.length > 15) return undefined;
	return { digits: Number(whole + decimals), scale: Number(`1e${decimals.length}`), rest: text.slice(all.length) };
}

/** Keeps what a text meant, in a `cache` that stays small. */
export function remember<Value>(cache: Map<string, Value>, text: string, value: Value): Value {
	if (cache.size >= 256) cache.clear();
	if (text.length < 100) cache.set(text, value);
	return value;
}
