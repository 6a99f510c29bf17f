import { exactly, fromDecimal, larger, Precise, pi, ratio, round, Series, signOf, toDecimal } from "./exact.ts";
import {
  between,
  either,
  fails,
  floatResult,
  is,
  nearestResult,
  notANumber,
  resultWithin,
  roundedWithin,
  unaimed,
  valueThat,
} from "./expectations.ts";
import { rule } from "./rule.ts";

const turn = Precise.acos(-1).mul(2);
const tolerance = exactly(2 ** -52);

const atQuarterTurns = {
  sin: [0, 1, 0, -1].map(is),
  cos: [1, 0, -1, 0].map(is),
  tan: [0, 1, 2, 3].map((quarter) => (quarter % 2 === 0 ? between(0, 0) : either(is(Infinity), is(-Infinity)))),
};

function trigonometry({ name, owner, result }, { raw }) {
  const quarter = 2n ** BigInt(owner.bits - 2);
  if (raw % quarter === 0n) return atQuarterTurns[name][Number(BigInt.asUintN(2, raw / quarter))];
  const radians = turn.mul(`${raw}`).div(`${4n * quarter}`);
  if (name === "tan") return floatResult(fromDecimal(radians.sin().div(radians.cos())), result);
  const exact = radians[name]();
  return valueThat(
    (value) => Math.abs(value) <= 1 && exactly(value).sub(fromDecimal(exact)).abs().lte(tolerance),
    () => `within 2^-52 of ${exact}`,
  );
}

/** The cosine and the sine of a fraction of a turn, as fractions. They are exact at quarter turns. */
export function wavesOf(turns) {
  const quarters = round(turns.mul(4n), "nearest");
  const radians = new Series(turn.mul(toDecimal(turns.sub(ratio(quarters, 4n)))));
  const [cos, sin] = [radians.cos(), radians.sin()].map(fromDecimal);
  const quarter = Number(BigInt.asUintN(2, quarters));
  const cycle = [cos, sin.neg(), cos.neg(), sin];
  return { cos: cycle[quarter], sin: cycle[(quarter + 3) % 4] };
}

export const turnsOf = ({ raw, format }) => ratio(raw, 1n << BigInt(format.bits));

function fixedWave({ name, result }, angle) {
  const { cos, sin } = wavesOf(turnsOf(angle));
  if (name === "tan" && cos.n === 0n) return nearestResult(signOf(sin) * Infinity, result);
  const amount = name === "tan" ? sin.div(cos) : { cos, sin }[name];
  const isQuarterTurn = cos.n === 0n || sin.n === 0n;
  const doubleHoldsOne = BigInt(Number(result.oneValue)) === result.oneValue;
  return nearestResult(amount.div(result.step), result, { exact: isQuarterTurn && doubleHoldsOne });
}

/** For an angle that does not wrap, which may be off by 2⁻⁵¹ of itself on its way to turns. */
function waveOfAmount({ name, result }, { amount }) {
  if (amount === undefined) return is(Number.NaN);
  const { cos, sin } = wavesOf(amount.div(pi.mul(2n)));
  const [drift, error] = [amount.abs().div(1n << 51n), tolerance.mul(2n)];
  if (name === "cos") return roundedWithin(cos, drift.add(error), result);
  if (name === "sin") return roundedWithin(sin, drift.add(error.mul(sin.abs())), result);
  // Where the cosine is lost in its error, the tangent is only known to be large.
  const slack = drift.add(error).mul(2n);
  const least = sin.abs().sub(slack).div(cos.abs().add(slack)).valueOf();
  if (cos.abs().lte(slack.mul(2n)))
    return valueThat(
      (value) => Math.abs(value) >= least,
      () => `beyond ±${least}`,
    );
  return roundedWithin(sin.div(cos), drift.add(error.mul(sin.abs())).mul(4n).div(cos.mul(cos)), result);
}

/** The direction of a point in turns, from two fractions. Only axes and diagonals give a whole number of eighths. */
export function directionOf(y, x) {
  if (signOf(y) < 0) return directionOf(y.neg(), x).neg();
  if (signOf(x) < 0) return ratio(1n, 2n).sub(directionOf(y, x.neg()));
  if (y.n === 0n) return ratio(0n);
  if (y.equals(x)) return ratio(1n, 8n);
  if (y.gt(x)) return ratio(1n, 4n).sub(directionOf(x, y));
  return fromDecimal(Series.atan(toDecimal(y.div(x))).div(turn));
}

/** `asin` or `acos` in turns. */
function arcOf(name, x) {
  const other = fromDecimal(toDecimal(ratio(1n).sub(x.mul(x))).sqrt());
  return name === "asin" ? directionOf(x, other) : directionOf(other, x);
}

export function angleNear(turns, format) {
  const units = ratio(1n << BigInt(format.bits));
  const error = 8n % turns.d === 0n ? ratio(0n) : larger(ratio(1n), units.div(1n << 50n));
  return resultWithin(turns.mul(units), error, format);
}

function atan2({ result }, y, x) {
  if (Number.isNaN(y.raw) || Number.isNaN(x.raw)) return notANumber(result);
  if (y.amount === undefined || x.amount === undefined) return fails("fixedPoint");
  return angleNear(directionOf(exactly(y.raw), exactly(x.raw)), result);
}

function arc({ name, result }, { amount }) {
  return amount === undefined || amount.abs().gt(1n) ? notANumber(result) : angleNear(arcOf(name, amount), result);
}

export const trigonometryRules = [
  rule("sin|cos|tan(angle)", unaimed(trigonometry), ({ result }) => result.isFloat),
  rule("sin|cos|tan(angle)", unaimed(fixedWave), ({ result }) => !result.isFloat),
  rule("sin|cos|tan(quantity)", unaimed(waveOfAmount)),
  rule("atan2(number|quantity|integer|float, number|quantity|integer|float)", unaimed(atan2)),
  rule("asin|acos(number|float)", unaimed(arc)),
];
