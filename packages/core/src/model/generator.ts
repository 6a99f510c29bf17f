import { bitLength } from "../numeric/integers.ts";
import { type IntegerType, wrapTo } from "../numeric/scalar-types.ts";
import { evaluateJointPlan, type JointOutcome } from "../plan/evaluate.ts";
import { planRandomDirection } from "../plan/vector-directions.ts";
import type { TupleClass } from "./model.ts";

const low32 = (value: bigint): bigint => BigInt.asUintN(32, value);
const low64 = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotated = (word: bigint, count: bigint): bigint => low32((word << count) | (word >> (32n - count)));

export type GeneratorState = readonly [bigint, bigint, bigint, bigint];

/** The output of SplitMix64 for its state after this many steps from the `seed`. */
export function splitMix64(seed: bigint, steps: bigint): bigint {
  const state = low64(seed + steps * 0x9e3779b97f4a7c15n);
  const first = low64((state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
  const second = low64((first ^ (first >> 27n)) * 0x94d049bb133111ebn);
  return second ^ (second >> 31n);
}

/** What a module's class for random numbers must give: Blackman and Vigna's xoshiro128**. */
export class Generator {
  /** Four unsigned 32-bit words. */
  state: GeneratorState;

  constructor(state: GeneratorState) {
    this.state = state;
  }

  static seeded(seed: bigint): Generator {
    const [first, second] = [splitMix64(seed, 1n), splitMix64(seed, 2n)];
    return new Generator([low32(first), first >> 32n, low32(second), second >> 32n]);
  }

  /** Unsigned. */
  nextWord(): bigint {
    const [a, b, c, d] = this.state;
    this.state = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ low32(b << 9n), rotated(b ^ d, 11n)];
    return low32(rotated(low32(b * 5n), 7n) * 9n);
  }

  nextInt(): bigint {
    return BigInt.asIntN(32, this.nextWord());
  }

  /** From 0 to `span`: the top bits of one word, or of two if the span needs them, drawn again while they are too large. */
  nextUpTo(span: bigint): bigint {
    const bits = BigInt(Math.max(bitLength(span), 1));
    for (;;) {
      const drawn =
        bits <= 32n ? this.nextWord() >> (32n - bits) : ((this.nextWord() << 32n) | this.nextWord()) >> (64n - bits);
      if (drawn <= span) return drawn;
    }
  }

  /** Up from `low` to `high`, around the end of the type if that lies between them. */
  nextBetween(type: IntegerType, low: bigint, high: bigint): bigint {
    return wrapTo(type, low + this.nextUpTo(BigInt.asUintN(type.bits, high - low)));
  }

  /** What `random` gives on a vector of plain numbers. */
  nextDirection({ component, fields }: TupleClass): JointOutcome {
    const draws = fields.slice(1).map(() => this.nextInt());
    return evaluateJointPlan(planRandomDirection(component.storage, fields.length), draws);
  }
}
