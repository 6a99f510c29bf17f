import type { PlanBuilder } from "./builder.ts";
import { either, holds, isZero } from "./condition.ts";
import {
  abs,
  add,
  call,
  constant,
  divide,
  exponent,
  extreme,
  multiply,
  negate,
  powerOfTwo,
  remainder,
  round,
  select,
  sqrt,
  subtract,
} from "./float.ts";
import type { FloatExpression, Routine } from "./plan.ts";
import { defineRoutine, polynomial, productError } from "./routines.ts";

// Functions of doubles. Where one double is too coarse, a value is the sum of a `high` and a much smaller `low`.

const [zero, one, two] = [constant(0), constant(1), constant(2)];
const infinity = constant(Number.POSITIVE_INFINITY);

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

export const quotientError: Routine = defineRoutine(
  "quotientError",
  ["a", "aLow", "b", "bLow"],
  "What `a / b` lacks of `(a + aLow) / (b + bLow)`.",
  (plan, [a, aLow, b, bLow]) => {
    const quotient = plan.define("quotient", divide(a, b));
    const rest = plan.define("rest", subtract(subtract(a, multiply(quotient, b)), call(productError, quotient, b)));
    return divide(subtract(add(rest, aLow), multiply(quotient, bLow)), b);
  },
);

// ln 2 in two parts. The first ends in so many zero bits that a small multiple of it is exact.
const ln2High = constant(0.6931471803691238);
const ln2Low = constant(1.9082149292705877e-10);

export const exponential: Routine = defineRoutine(
  "exponential",
  ["high", "low"],
  "e to the power of `high + low`. Past ±100, where no fixed-point class reaches, it stays level.",
  (plan, [high, low]) => {
    const limited = plan.define("limited", extreme("max", constant(-100), extreme("min", high, constant(100))));
    const doublings = plan.define("doublings", round(multiply(limited, constant(Math.LOG2E))));
    const correction = plan.define("correction", select(holds(limited, "equal", high), low, zero));
    const r = plan.define(
      "r",
      add(subtract(subtract(limited, multiply(doublings, ln2High)), multiply(doublings, ln2Low)), correction),
    );
    const series = polynomial(
      plan,
      r,
      upTo(12).map((term) => 1 / factorial(term + 2)),
    );
    return multiply(add(one, add(r, multiply(multiply(r, r), series))), powerOfTwo(doublings));
  },
);

export const logarithm: Routine = defineRoutine(
  "logarithm",
  ["high", "low", "logOf2", "logOfE"],
  "The logarithm of `high + low`, in the base in which 2 and e have the given logarithms.",
  (plan, [high, low, logOf2, logOfE]) => {
    plan.returnIf(
      holds(high, "lessOrEqual", zero),
      select(isZero(high), constant(Number.NEGATIVE_INFINITY), constant(Number.NaN)),
    );
    const doublings = plan.define("doublings", exponent(multiply(high, constant(Math.SQRT2))));
    const scale = plan.define("scale", powerOfTwo(negate(doublings)));
    // ln(1 + f) is 2 atanh(s), whose series converges quickly here.
    const f = plan.define("f", add(subtract(multiply(high, scale), one), multiply(low, scale)));
    const s = plan.define("s", divide(f, add(two, f)));
    const square = plan.define("square", multiply(s, s));
    const series = polynomial(
      plan,
      square,
      upTo(10).map((term) => 2 / (2 * term + 3)),
    );
    return add(
      multiply(doublings, logOf2),
      multiply(subtract(f, multiply(s, subtract(f, multiply(square, series)))), logOfE),
    );
  },
);

export const scaledPower: Routine = defineRoutine(
  "scaledPower",
  ["base", "baseLow", "count", "scale", "scaleLow", "offset"],
  "`scale * base^count - offset` for a whole `count` from 0 up, by squaring with twice the precision of a double.",
  (plan, [base, baseLow, count, scale, scaleLow, offset]) => {
    plan.returnIf(isZero(count), add(subtract(scale, offset), scaleLow));
    const odd = plan.define("odd", remainder(count, two));
    const factor = plan.define("factor", select(isZero(odd), one, base));
    plan.returnIf(holds(abs(base), "greater", constant(1e60)), multiply(multiply(scale, factor), infinity));
    const factorLow = plan.define("factorLow", multiply(odd, baseLow));

    type Pair = [FloatExpression, FloatExpression];
    const times = (name: string, [a, aLow]: Pair, [b, bLow]: Pair): Pair => {
      const error = plan.define(
        `${name}Rest`,
        add(call(productError, a, b), add(multiply(a, bLow), multiply(aLow, b))),
      );
      const high = plan.define(name, add(multiply(a, b), error));
      return [high, plan.define(`${name}Low`, subtract(error, subtract(high, multiply(a, b))))];
    };
    const product = times("product", [scale, scaleLow], [factor, factorLow]);
    const square = times("square", [base, baseLow], [base, baseLow]);
    return call(scaledPower, ...square, divide(subtract(count, odd), two), ...product, offset);
  },
);

/** The root of the sum of the squares. `names` are those of the scaled sides. */
function scaledNorm(plan: PlanBuilder, sides: readonly FloatExpression[], names: string): FloatExpression {
  plan.returnIf(sides.map((side) => holds(abs(side), "equal", infinity)).reduce(either), infinity);
  const larger = plan.define(
    "larger",
    sides.map(abs).reduce((a, b) => extreme("max", a, b)),
  );
  const growth = plan.define("growth", select(holds(larger, "less", constant(1e-150)), constant(600), zero));
  const scale = plan.define(
    "scale",
    powerOfTwo(select(holds(larger, "greater", constant(1e150)), constant(-600), growth)),
  );
  const scaled = sides.map((side, index) => plan.define(names.charAt(index), multiply(side, scale)));
  return divide(sqrt(scaled.map((side) => multiply(side, side)).reduce(add)), scale);
}

export const hypotenuse: Routine = defineRoutine(
  "hypotenuse",
  ["a", "b"],
  "`sqrt(a * a + b * b)`, scaled so that the squares neither overflow nor vanish.",
  (plan, sides) => scaledNorm(plan, sides, "xy"),
);

export const normOfFour: Routine = defineRoutine(
  "normOfFour",
  ["a", "b", "c", "d"],
  "The root of the sum of four squares, scaled so that they neither overflow nor vanish.",
  (plan, sides) => scaledNorm(plan, sides, "xyzw"),
);
