import { both, either, holds, isNotANumber, isNotFinite, isZero } from "./condition.ts";
import { exponential, logarithm } from "./elementary.ts";
import {
  abs,
  add,
  call,
  constant,
  divide,
  extreme,
  floor,
  multiply,
  negate,
  remainder,
  round,
  select,
  sqrt,
  subtract,
} from "./float.ts";
import type { FloatExpression, Routine } from "./plan.ts";
import { defineRoutine, productError } from "./routines.ts";

// Powers and logarithms over the whole range of doubles. Those to base 10 are exact at each power of ten up to 10²².

const [zero, one, two, ten] = [constant(0), constant(1), constant(2), constant(10)];

const powerBySquaring: Routine = defineRoutine(
  "powerBySquaring",
  ["base", "count"],
  "`base` to a whole `count` from 0 up.",
  (plan, [base, count]) => {
    plan.returnIf(isZero(count), one);
    const half = plan.define("half", call(powerBySquaring, base, floor(divide(count, two))));
    return multiply(multiply(half, half), select(isZero(remainder(count, two)), one, base));
  },
);

const inversePower: Routine = defineRoutine(
  "inversePower",
  ["base", "count"],
  "1 over `base` to a whole `count` from 1 up, also where that power alone would overflow.",
  (plan, [base, count]) => {
    const whole = plan.define("whole", call(powerBySquaring, base, count));
    const [half, inverse] = [floor(divide(count, two)), divide(one, whole)];
    plan.returnIf(holds(abs(whole), "less", constant(Number.POSITIVE_INFINITY)), inverse);
    return divide(divide(one, call(powerBySquaring, base, half)), call(powerBySquaring, base, subtract(count, half)));
  },
);

const timesPowerOfTen: Routine = defineRoutine(
  "timesPowerOfTen",
  ["x", "count"],
  "`x` times 10 to a whole `count`. It takes two steps where no double holds that power.",
  (plan, [x, count]) => {
    const first = plan.define("first", extreme("min", abs(count), constant(300)));
    const large = plan.define("large", call(powerBySquaring, ten, first));
    const small = plan.define("small", call(powerBySquaring, ten, subtract(abs(count), first)));
    return select(holds(count, "less", zero), divide(divide(x, large), small), multiply(multiply(x, large), small));
  },
);

// What the double nearest to ln 10 lacks of it.
const ln10Low = constant(-2.1707562233822494e-16);

export const ratioOfDecibels: Routine = defineRoutine(
  "ratioOfDecibels",
  ["decibels", "perDecade"],
  "10 to the power of `decibels / perDecade`.",
  (plan, [decibels, perDecade]) => {
    plan.returnIf(isNotANumber(decibels), decibels);
    const limit = plan.define("limit", multiply(perDecade, constant(400)));
    const limited = plan.define("limited", extreme("max", negate(limit), extreme("min", decibels, limit)));
    const decades = plan.define("decades", round(divide(limited, perDecade)));
    const rest = plan.define("rest", divide(subtract(limited, multiply(decades, perDecade)), perDecade));
    const ln10 = constant(Math.LN10);
    const low = plan.define("low", add(call(productError, rest, ln10), multiply(rest, ln10Low)));
    return call(timesPowerOfTen, call(exponential, multiply(rest, ln10), low), decades);
  },
);

const log10Of = (x: FloatExpression): FloatExpression =>
  call(logarithm, x, zero, constant(0.3010299956639812), constant(Math.LOG10E));

export const decibelsOfRatio: Routine = defineRoutine(
  "decibelsOfRatio",
  ["ratio", "perDecade"],
  "`perDecade` times the logarithm of `ratio` to base 10.",
  (plan, [ratio, perDecade]) => {
    plan.returnIf(holds(ratio, "lessOrEqual", zero), log10Of(ratio));
    plan.returnIf(isNotFinite(ratio), ratio);
    const limited = plan.define("limited", extreme("max", constant(1e-300), extreme("min", ratio, constant(1e300))));
    const decades = plan.define("decades", round(log10Of(limited)));
    // Dividing by the power as a double has it makes 0.001 give exactly 1.
    const rest = plan.define("rest", divide(ratio, call(timesPowerOfTen, one, decades)));
    return add(multiply(decades, perDecade), multiply(log10Of(rest), perDecade));
  },
);

export const powerOfDouble: Routine = defineRoutine(
  "powerOfDouble",
  ["base", "power"],
  "`base` to any `power`. A negative `base` needs a whole one.",
  (plan, [base, power]) => {
    const isWhole = both(holds(abs(power), "less", constant(2 ** 53)), holds(floor(power), "equal", power));
    plan.returnIf(both(isWhole, holds(power, "less", zero)), call(inversePower, base, negate(power)));
    plan.returnIf(isWhole, call(powerBySquaring, base, power));
    // Every double from 2⁵³ up is even.
    const size = plan.define("size", select(holds(floor(power), "equal", power), abs(base), base));
    plan.returnIf(either(holds(power, "equal", constant(0.5)), holds(size, "equal", one)), sqrt(size));
    return call(ratioOfDecibels, multiply(power, call(decibelsOfRatio, size, one)), one);
  },
);
