declare const brand: unique symbol;

/** A raw value that passes for no other type, and for no number. So `a < b` compiles, but `a + b` does not. */
export interface Opaque<Name extends string> {
	readonly [brand]: Name;
}

/** The compiler refuses `a < b` for what might be a symbol. No value is one. */
export type Unordered<Name extends string> = Opaque<Name> | (symbol & Opaque<Name>);

/** A plain object that passes for no other type of its shape. The brand is never there at run time. */
export interface Branded<Name extends string> {
	readonly [brand]?: Name;
}

/** A `number` that passes for every opaque type. Only generated code casts to it. */
export type Raw = number & Opaque<never>;

/** A `bigint` that passes for every opaque type. Only generated code casts to it. */
export type BigRaw = bigint & Opaque<never>;

type Searches = "at" | "every" | "find" | "findIndex" | "includes" | "indexOf" | "lastIndexOf" | "some";

type Walks = "entries" | "forEach" | "keys" | "reduce" | "reduceRight" | "values";

/** A typed array, whose elements have an opaque type. */
export interface ValueArray<Value> extends ArrayBufferView, Iterable<Value>, Pick<readonly Value[], Searches | Walks> {
	[index: number]: Value;
	readonly length: number;
	copyWithin(target: number, start: number, end?: number): this;
	fill(value: Value, start?: number, end?: number): this;
	filter(keeps: (value: Value, index: number) => unknown): ValueArray<Value>;
	map(change: (value: Value, index: number) => Value): ValueArray<Value>;
	reverse(): this;
	set(values: ArrayLike<Value>, offset?: number): void;
	slice(start?: number, end?: number): ValueArray<Value>;
	sort(compare?: (a: Value, b: Value) => number): this;
	subarray(start?: number, end?: number): ValueArray<Value>;
}
