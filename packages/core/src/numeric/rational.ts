import { bitLength, divideRounded, greatestCommonDivisor, least, magnitude } from "./integers.ts";

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("A fraction cannot have a denominator of zero");
    const common = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  plus(other: Rational): Rational {
    const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
    return new Rational(numerator, this.denominator * other.denominator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  pow(exponent: number): Rational {
    const [top, bottom] = exponent < 0 ? [this.denominator, this.numerator] : [this.numerator, this.denominator];
    const power = BigInt(Math.abs(exponent));
    return new Rational(top ** power, bottom ** power);
  }

  /** The nearest double. A subnormal one is rounded twice, and may be a place off. */
  toNumber(): number {
    const top = magnitude(this.numerator);
    const shift = 64 - bitLength(top) + bitLength(this.denominator);
    const dividend = shift > 0 ? top << BigInt(shift) : top;
    const divisor = shift > 0 ? this.denominator : this.denominator << BigInt(-shift);
    // The lowest bit records that something was cut off, so the conversion sees no false tie.
    const sticky = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
    const half = Math.trunc(shift / 2);
    return Number(this.numerator < 0n ? -sticky : sticky) * 2 ** -half * 2 ** (half - shift);
  }

  /** The nearest integer, ties away from zero. */
  round(): bigint {
    return divideRounded(this.numerator, this.denominator, "nearest");
  }

  /** The largest fraction that is not above this positive one and has a denominator of at most `limit`. */
  approachFromBelow(limit: bigint): Rational {
    if (this.denominator <= limit) return this;
    const { numerator, denominator } = this;
    let [lowTop, lowBottom, highTop, highBottom] = [numerator / denominator, 1n, numerator / denominator + 1n, 1n];
    // A descent of the Stern-Brocot tree that takes each run of equal turns at once.
    while (lowBottom + highBottom <= limit) {
      const gapBelow = numerator * lowBottom - lowTop * denominator;
      const gapAbove = highTop * denominator - numerator * highBottom;
      if (gapBelow >= gapAbove) {
        const turns = least(gapBelow / gapAbove, (limit - lowBottom) / highBottom);
        [lowTop, lowBottom] = [lowTop + turns * highTop, lowBottom + turns * highBottom];
      } else {
        const turns = (gapAbove - 1n) / gapBelow;
        [highTop, highBottom] = [highTop + turns * lowTop, highBottom + turns * lowBottom];
      }
    }
    return new Rational(lowTop, lowBottom);
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
