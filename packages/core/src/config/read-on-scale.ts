import { phraseOf } from "../catalog/phrases.ts";
import { findAmong, type Unit } from "../catalog/unit.ts";
import { ExpressionProblem, splitAmount } from "../catalog/unit-expression.ts";
import { Rational } from "../numeric/rational.ts";

/** Reads a number on one of the scales as its distance from the origin: `20 °C` is 293.15, and no difference. */
export function readOnScale(scales: readonly Unit[], text: string): Rational | undefined {
  try {
    const { amount, rest } = splitAmount(text);
    const scale = findAmong(scales, rest) ?? findAmong(scales, phraseOf(rest.split(" "))?.unit ?? rest);
    return scale && (scale.zero ?? new Rational(0n)).plus(amount.times(scale.size).toRational());
  } catch (problem) {
    // Reading it as an expression reports the problem.
    if (problem instanceof ExpressionProblem) return undefined;
    throw problem;
  }
}
