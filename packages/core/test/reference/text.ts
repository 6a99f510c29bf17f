import { exactly, fromDecimal, integersNear, ratio, round, toDouble } from "./exact.ts";
import { narrow } from "./expectations.ts";
import { floatInUnit } from "./float-rules.ts";
import { amountOnScale } from "./scale-rules.ts";
import { kindTable } from "./units.ts";

const tenTo = (power) => 10n ** BigInt(power);

/** Takes an integer, so a zero never has a sign. */
function withPoint(scaled, decimals) {
  const digits = `${scaled < 0n ? -scaled : scaled}`.padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return (scaled < 0n ? "-" : "") + digits.slice(0, point) + (decimals > 0 ? "." : "") + digits.slice(point);
}

/** The shortest decimals that read back as `raw` and are closest to it. There are two if they are equally close. */
export function numberTexts(raw, { oneValue }) {
  for (let decimals = 0; ; decimals++) {
    const exact = ratio(raw * tenTo(decimals), oneValue);
    const distance = (scaled) => exact.sub(scaled).abs();
    const fitting = [round(exact, "floor"), round(exact, "ceiling")].filter(
      (scaled) => round(ratio(scaled * oneValue, tenTo(decimals)), "nearest") === raw,
    );
    const closest = fitting.filter((scaled) => fitting.every((other) => distance(scaled).lte(distance(other))));
    if (closest.length > 0) return closest.map((scaled) => withPoint(scaled, decimals));
  }
}

function decimalsOf(format, unit) {
  if ((format.kind.like ?? format.kind) !== kindTable.displacement || format.isFloat)
    return unit.decimals ?? format.kind.decimals;
  let decimals = 0;
  while (format.step.div(unit.size).lt(ratio(88n, tenTo(decimals + 2)))) decimals++;
  return decimals;
}

/** A float-backed point shows its `toDouble`, which may err. */
function judgeFloatOnScale(text, raw, format, unit, decimals) {
  const { amount, error } = amountOnScale(exactly(raw).mul(format.step), unit);
  const expected = withPoint(round(amount.mul(tenTo(decimals)), "nearest"), decimals) + unit.symbol;
  const shown = fromDecimal(text.slice(0, -unit.symbol.length));
  const isClose = shown
    .sub(amount)
    .abs()
    .lte(error.mul(2n).add(ratio(1n, 2n * tenTo(decimals))));
  return {
    isRight: isClose && text === withPoint(round(shown.mul(tenTo(decimals)), "nearest"), decimals) + unit.symbol,
    expected,
  };
}

function isTurnOrMore(amount, { step, bits }, { size }) {
  return amount.mul(size).gte(step.mul(1n << BigInt(bits)));
}

/** Outside fixie's kinds, an amount that is not zero, and would look it, has three digits. Nothing for any other. */
function judgeTiny(text, raw, format, unit, decimals, asFloat) {
  if (format.role !== "point" && Object.values(kindTable).includes(format.kind)) return undefined;
  const zero = ratio(0n).add(unit.zero ?? 0n);
  const exact = exactly(raw).mul(format.step).sub(zero).div(unit.size);
  const rawZero = zero.div(format.step);
  const isZero = raw === (format.isFloat ? narrow(toDouble(rawZero), format) : round(rawZero, "nearest"));
  const shown = format.isFloat && unit.zero === undefined ? fromDecimal(`${asFloat}`) : exact;
  if (isZero || round(shown.mul(tenTo(decimals)), "nearest") !== 0n) return undefined;
  const digits = text.slice(0, -unit.symbol.length);
  const isClose = fromDecimal(digits).sub(exact).abs().lte(exact.abs().div(200n));
  return {
    isRight: isClose && /^-?[0.]*[1-9](\.?\d{0,2})(e-\d+)?$/.test(digits),
    expected: `three digits of ${exact.valueOf()}`,
  };
}

/** Whether `text` is right for a class with units, and what the nearest text is. */
export function judgeMeasureText(text, raw, format, unit, decimals = decimalsOf(format, unit)) {
  const amount = format.isFloat ? floatInUnit(raw, format, unit) : undefined;
  if (format.isFloat && !Number.isFinite(amount)) {
    const expected = `${amount}${unit.symbol}`;
    return { isRight: text === expected, expected };
  }
  const tiny =
    format.isFloat && !Number.isFinite(raw) ? undefined : judgeTiny(text, raw, format, unit, decimals, amount);
  if (tiny !== undefined) return tiny;
  if (format.isFloat && unit.zero !== undefined) return judgeFloatOnScale(text, raw, format, unit, decimals);
  const spell = (scaled) => {
    const isWholeTurn =
      format.role === "angle" && !format.signed && isTurnOrMore(ratio(scaled, tenTo(decimals)), format, unit);
    const digits = withPoint(isWholeTurn ? 0n : scaled, decimals);
    return (format.role === "angle" && decimals > 0 ? digits.replace(/\.?0*$/, "") : digits) + unit.symbol;
  };
  const exact = format.isFloat
    ? fromDecimal(`${amount}`)
    : exactly(raw)
        .mul(format.step)
        .sub(unit.zero ?? 0n)
        .div(unit.size);
  const scaled = exact.mul(tenTo(decimals));
  const expected = spell(round(scaled, "nearest"));
  if (text === expected || format.isFloat || format.piPower === unit.piPower) {
    return { isRight: text === expected, expected };
  }
  // A factor with π in it is no exact ratio, so the error bound of a conversion applies.
  const shown = round(fromDecimal(text.slice(0, -unit.symbol.length)).mul(tenTo(decimals)), "nearest");
  const [low, high] = integersNear(scaled);
  return { isRight: text === spell(shown) && low <= shown && shown <= high, expected };
}
