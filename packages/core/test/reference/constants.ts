import { pi, round, toDouble } from "./exact.ts";
import { narrow } from "./expectations.ts";

/** The raw value of each constant of a class, by name. */
export function constantsFor(format) {
  const highest = format.bits === 32 ? (2 - 2 ** -23) * 2 ** 127 : Number.MAX_VALUE;
  const [zero, min, max] = format.isFloat ? [0, -highest, highest] : [0n, format.min, format.max];
  if (format.role === "point") return { ORIGIN: zero, MIN_VALUE: min, MAX_VALUE: max };
  const units = Object.entries(format.kind?.units ?? {})
    .map(([name, { size }]) => [name, size.div(format.step)])
    .map(([name, steps]) => [name, format.isFloat ? narrow(toDouble(steps), format) : round(steps, "nearest")])
    .filter(([, raw]) => raw > zero && raw <= max);
  const one = format.role === "number" ? { ONE: format.oneValue } : {};
  const rawPi = format.role === "number" && round(pi.mul(format.oneValue), "nearest");
  const withPi = rawPi && rawPi <= max ? { PI: rawPi } : {};
  return { ZERO: zero, ...one, ...withPi, MIN_VALUE: min, MAX_VALUE: max, ...Object.fromEntries(units) };
}
