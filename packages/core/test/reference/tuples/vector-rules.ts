// Operations in which the components of a vector meet.

import { nearestRoot } from "../exact.ts";
import { between, is, refused } from "../expectations.ts";
import { rule } from "../rule.ts";
import { angleNear, directionOf, turnsOf, wavesOf } from "../trigonometry-rules.ts";
import {
  crossTerms,
  difference,
  dotTerms,
  isZero,
  lengthOf,
  scaled,
  squareOf,
  total,
  unitOf,
  zero,
} from "./algebra.ts";
import { exactAmount, largestOf, near, nearSum, sumOfProducts } from "./bounds.ts";
import { along, scalarExpectation } from "./component-rules.ts";

const eachNear = (amounts, format) => amounts.map((amount) => nearSum([amount], format));
const eachExact = (amounts, format) => amounts.map((amount) => exactAmount(amount, format));

const dot = ({ result }, a, b) => [sumOfProducts(dotTerms(a.amounts, b.amounts), a, b, result)];
const cross = ({ result }, a, b) => crossTerms(a.amounts, b.amounts).map((terms) => sumOfProducts(terms, a, b, result));

/** The scalar points along the third axis. */
const axialCross = ({ result }, axial, arm) =>
  crossTerms([zero, zero, ...axial.amounts], [...arm.amounts, zero])
    .slice(0, 2)
    .map((terms) => sumOfProducts(terms, axial, arm, result));

function length(vector, format) {
  if (format.isFloat || format.bits < 64) return eachNear([lengthOf(vector)], format);
  const steps = nearestRoot(squareOf(scaled(vector, format.step.inverse())).n);
  return eachExact([format.step.mul(steps)], format);
}

function isWithin(_, { amounts, format }, { amounts: [distance] }) {
  if (distance.lt(0n)) return [is(0n)];
  const [square, limit] = [squareOf(amounts), distance.mul(distance)];
  const isTooClose =
    format.isFloat &&
    limit.n !== 0n &&
    square
      .sub(limit)
      .abs()
      .lte(limit.div(1n << 49n));
  return [isTooClose ? between(0n, 1n) : is(square.lte(limit) ? 1n : 0n)];
}

function clampLength({ result }, { amounts }, { amounts: [limit] }) {
  if (limit.lt(0n)) return [refused];
  const isShort = squareOf(amounts).lte(limit.mul(limit));
  if (isShort && !result.isFloat) return eachExact(amounts, result);
  return eachNear(isShort ? amounts : scaled(unitOf(amounts), limit), result);
}

/** The terms of each component of (v · d) d / (d · d). */
function projectionTerms(vector, direction) {
  const terms = scaled(dotTerms(vector, direction), squareOf(direction).inverse());
  return direction.map((each) => scaled(terms, each));
}

function projectOn({ result }, { amounts }, { amounts: direction }) {
  if (isZero(direction)) return eachExact(direction, result);
  return projectionTerms(amounts, direction).map((terms) => nearSum(terms, result));
}

function reflect({ result }, { amounts }, { amounts: normal }) {
  if (isZero(normal)) return eachExact(amounts, result);
  return projectionTerms(amounts, normal).map((terms, axis) => nearSum([amounts[axis], ...scaled(terms, -2n)], result));
}

function turned([x, y], { raws: [raw], format }, result) {
  const { cos, sin } = wavesOf(turnsOf({ raw, format }));
  const sums = [
    [x.mul(cos), y.mul(sin).neg()],
    [x.mul(sin), y.mul(cos)],
  ];
  if (cos.n === 0n || sin.n === 0n) return eachExact(sums.map(total), result);
  // A 64-bit class holds the sine in 62 binary places, which adds 2⁻⁶³ of each component, so at most two steps.
  const more =
    result.bits === 64 && !result.isFloat
      ? x
          .abs()
          .add(y.abs())
          .div(1n << 13n)
      : zero;
  return sums.map((terms) => near(total(terms), largestOf(terms).add(more), result));
}

const perpendicular = ({ result }, vector) => [
  scalarExpectation("unaryMinus", result, along(vector, 1)),
  is(vector.raws[0]),
];

export const vectorRules = [
  rule("dot(vector, vector)", dot),
  rule("cross(vector, vector)", cross),
  rule("cross(quantity, vector)", axialCross),
  rule("length(vector)", ({ result }, { amounts }) => length(amounts, result)),
  rule("distanceTo(vector, vector)", ({ result }, a, b) => length(difference(a.amounts, b.amounts), result)),
  rule("isWithin(vector, number|quantity)", isWithin),
  rule("clampLength(vector, number|quantity)", clampLength),
  rule("normalized(vector)", ({ result }, { amounts }) =>
    eachNear(isZero(amounts) ? amounts : unitOf(amounts), result),
  ),
  rule("projectOn(vector, vector)", projectOn),
  rule("reflect(vector, vector)", reflect),
  rule("perpendicular(vector)", perpendicular),
  rule("rotate(vector, angle)", ({ result }, { amounts }, angle) => turned(amounts, angle, result)),
  rule("fromPolar(number|quantity, angle)", ({ result }, { amounts }, angle) =>
    turned([...amounts, zero], angle, result),
  ),
  rule("angle(vector)", ({ result }, { amounts: [x, y] }) => [angleNear(directionOf(y, x), result)]),
];
