import { Rational } from "@fixity/core";
import { abs, fractionOf, minus, toSignificant, trimmed, writeDigits } from "../reference/digits.ts";
import { pick } from "../sampling.ts";
import type { Case, Chain } from "./call.ts";
import type { Subject } from "./subject.ts";

/** By their names, which a config's own symbols cannot hide. The sizes are in meters. */
const lengths: readonly (readonly [name: string, size: Rational])[] = [
  ["meter", new Rational(1n)],
  ["kilometer", new Rational(1000n)],
  ["inch", new Rational(254n, 10_000n)],
  ["mile", new Rational(1_609_344n, 1000n)],
];

function textOfFraction(amount: Rational): string {
  const digits = toSignificant(amount, 1000);
  return minus(fractionOf(digits), amount).numerator === 0n ? writeDigits(trimmed(digits), ".", true) : `${amount}`;
}

/** Arithmetic on fractions of up to 60 digits, against plain rational arithmetic. */
export function preciseCases({ random, count }: Subject, Precise: Chain): Case[] {
  const whole = (): bigint =>
    BigInt(Array.from({ length: 1 + Math.floor(60 * random() ** 3) }, () => Math.floor(random() * 9) + 1).join(""));
  const draw = (): [Chain, Rational, Rational] => {
    const amount = new Rational(random() < 0.4 ? -whole() : whole(), random() < 0.5 ? whole() : 10n ** (whole() % 30n));
    const [name, size] = pick(lengths, random);
    return [Precise.of(`${amount}`, name), amount, size];
  };
  return Array.from({ length: count }).flatMap((): Case[] => {
    const [[a, first, size], [b, second, otherSize]] = [draw(), draw()];
    const converted = second.times(otherSize).over(size);
    const digits = 1 + Math.floor(random() * 300);
    const floor =
      (first.numerator - (((first.numerator % first.denominator) + first.denominator) % first.denominator)) /
      first.denominator;
    return [
      [a.plus(b).amount(), textOfFraction(first.plus(converted))],
      [a.minus(b).amount(), textOfFraction(minus(first, converted))],
      [a.times(b).amount(), textOfFraction(first.times(converted))],
      [a.div(b).amount(), textOfFraction(first.over(converted))],
      [a.pow(-3).amount(), textOfFraction(first.pow(-3))],
      [a.floor().amount(), textOfFraction(new Rational(floor))],
      [a.compareTo(b), Math.sign(Number(minus(first, converted).numerator))],
      [a.times(a).sqrt(digits).amount(), textOfFraction(fractionOf(toSignificant(abs(first), digits)))],
      [a.toDouble("meter"), first.times(size).toNumber()],
      [Precise.fromJSON(a.div(b).toJSON()).equals(a.div(b)), true],
    ];
  });
}
