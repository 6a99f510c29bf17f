import { readNarrow, requireBytes, writeNarrow } from "../helpers/bytes.ts";
import { printAsText, require32Bits, require64Bits, requireSafeInteger } from "../helpers/operands.ts";

const rotated = (word: number, count: number): number => (word << count) | (word >>> (32 - count));

function splitMix(seed: bigint, steps: bigint): bigint {
	const state = BigInt.asUintN(64, seed + steps * 0x9e37_79b9_7f4a_7c15n);
	const first = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58_476d_1ce4_e5b9n);
	const second = BigInt.asUintN(64, (first ^ (first >> 27n)) * 0x94d0_49bb_1331_11ebn);
	return second ^ (second >> 31n);
}

/**
 * Seeded random numbers, which are the same in every target: xoshiro128**, by Blackman and Vigna.
 *
 * A few of its numbers give away all the others, so it is not for secrets.
 */
export class Dice {
	/** @internal */
	static readonly printsAsText: true = /* @__PURE__ */ printAsText(this, "Dice");

	private readonly words = new Int32Array(4);

	/** Its state is the first two outputs of SplitMix64 for the `seed`, which must fit 64 bits. */
	constructor(seed: bigint | number) {
		if (typeof seed === "bigint") require64Bits(seed, seed < 0n);
		else requireSafeInteger(seed);
		const [first, second] = [splitMix(BigInt(seed), 1n), splitMix(BigInt(seed), 2n)];
		this.words.set([first, first >> 32n, second, second >> 32n].map((each) => Number(BigInt.asIntN(32, each))));
	}

	/** The next 32 bits, as a signed integer. */
	nextInt(): number;
	/** A whole number that is at least `from` and below `until`. Each is as likely. */
	nextInt(from: number, until: number): number;
	nextInt(from?: number, until?: number): number {
		if (from === undefined && until === undefined) return this.nextWord();
		if (from === undefined || until === undefined)
			throw new TypeError("nextInt takes both ends of a range, or neither");
		require32Bits(from);
		require32Bits(until);
		if (from >= until) throw new RangeError(`No whole number is at least ${from} and below ${until}`);
		return this.nextBetween(from, until - 1);
	}

	nextBoolean(): boolean {
		return this.nextWord() < 0;
	}

	/** Another generator in this state, which gives the same numbers from here on. */
	copy(): Dice {
		return Dice.ofWords(this.words);
	}

	/** Two are equal while they are in the same state. */
	equals(other: Dice): boolean {
		return other instanceof Dice && this.words.every((word, index) => word === other.words[index]);
	}

	/** Writes its state, little-endian, and gives the offset after that. Too few bytes is an error that changes nothing. */
	writeTo(bytes: Uint8Array, offset = 0): number {
		requireBytes(bytes, offset, Dice.BYTES);
		for (const [index, word] of this.words.entries()) writeNarrow(bytes, offset + 4 * index, 4, word);
		return offset + Dice.BYTES;
	}

	/** A JSON object that `fromJSON` reads back in the same state, in any target. */
	toJSON(): { state: string } {
		return { state: this.toString() };
	}

	toString(): string {
		return [...this.words].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
	}

	/** How many bytes `writeTo` writes. */
	static get BYTES(): number {
		return 16;
	}

	/** Reads what `writeTo` writes. */
	static readFrom(bytes: Uint8Array, offset = 0): Dice {
		requireBytes(bytes, offset, Dice.BYTES);
		const words = [0, 4, 8, 12].map((start) => readNarrow(bytes, offset + start, 4));
		if (words.every((word) => word === 0)) throw new RangeError("No generator has a state of all zeros");
		return Dice.ofWords(words);
	}

	/** Reads what `toJSON` gives, or the text of that. Anything else throws a `SyntaxError`. */
	static fromJSON(json: unknown): Dice {
		const text = typeof json === "string" ? json : `${JSON.stringify(json)}`;
		const state = /^\s*\{\s*"state"\s*:\s*"(?!0{32})([0-9a-f]{32})"\s*\}\s*$/.exec(text)?.[1];
		if (state === undefined) {
			throw new SyntaxError("A generator's JSON has just a state of 32 hex digits, which are not all zeros");
		}
		return Dice.ofWords([0, 8, 16, 24].map((start) => Number.parseInt(state.slice(start, start + 8), 16)));
	}

	/** @internal Any value from `low` to `high`, of a type that has that many `bits`. A draw out of range is drawn again. */
	nextBetween(low: number, high: number, bits = 32): number {
		const span = ((high - low) & (-1 >>> (32 - bits))) >>> 0;
		const unused = Math.clz32(span | 1);
		for (;;) {
			const drawn = this.nextWord() >>> unused;
			if (drawn <= span) return (low + drawn) | 0;
		}
	}

	/** @internal */
	nextWideBetween(low: bigint, high: bigint): bigint {
		const span = BigInt.asUintN(64, high - low);
		if (span >> 32n === 0n) return BigInt.asIntN(64, low + BigInt(this.nextBetween(0, Number(span)) >>> 0));
		const unused = BigInt(Math.clz32(Number(span >> 32n)));
		for (;;) {
			const drawn = ((BigInt(this.nextWord() >>> 0) << 32n) | BigInt(this.nextWord() >>> 0)) >> unused;
			if (drawn <= span) return BigInt.asIntN(64, low + drawn);
		}
	}

	private nextWord(): number {
		const { words } = this;
		const [a, b] = [words[0] ?? 0, words[1] ?? 0];
		const [c, d] = [(words[2] ?? 0) ^ a, (words[3] ?? 0) ^ b];
		words[0] = a ^ d;
		words[1] = b ^ c;
		words[2] = c ^ (b << 9);
		words[3] = rotated(d, 11);
		return Math.imul(rotated(Math.imul(b, 5), 7), 9);
	}

	private static ofWords(words: Iterable<number>): Dice {
		const dice = new Dice(0);
		dice.words.set([...words]);
		return dice;
	}
}
