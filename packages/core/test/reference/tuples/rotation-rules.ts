// Quaternions. A stored one is hardly ever of unit length, and stands for the rotation that its direction does.

import { half, larger, pi, ratio } from "../exact.ts";
import { either, is } from "../expectations.ts";
import { rule } from "../rule.ts";
import { directionOf, turnsOf, wavesOf } from "../trigonometry-rules.ts";
import {
  conjugate,
  difference,
  dotTerms,
  hamilton,
  hamiltonTerms,
  isZero,
  lengthOf,
  one,
  scaled,
  squareOf,
  total,
  unitOf,
  zero,
} from "./algebra.ts";
import { exactAmount, largestOf, near, nearSum } from "./bounds.ts";
import { along, scalarExpectation } from "./component-rules.ts";

const identity = [zero, zero, zero, one];
const normalized = (amounts) => (isZero(amounts) ? identity : unitOf(amounts));

/** What turns by twice `halfTurns` about an axis. */
function about(axis, halfTurns) {
  if (isZero(axis)) return identity;
  const { cos, sin } = wavesOf(halfTurns);
  return [...scaled(unitOf(axis), sin), cos];
}

const inverse = ({ result }, rotation) =>
  rotation.raws.map((raw, axis) =>
    axis === 3 ? is(raw) : scalarExpectation("unaryMinus", result, along(rotation, axis)),
  );

/** q v q⁻¹ */
function rotate({ result }, { amounts: q }, { amounts: vector }) {
  if (isZero(q)) return vector.map((amount) => exactAmount(amount, result));
  const turned = scaled(hamilton(hamilton(q, [...vector, zero]), conjugate(q)), squareOf(q).inverse());
  return turned.slice(0, 3).map((amount) => near(amount, largestOf(vector), result));
}

/** Of the two quaternions for a rotation, the one whose w is not negative. */
function fromAxisAngle({ result }, { amounts: axis }, { raws: [raw], format }) {
  const turns = turnsOf({ raw: BigInt.asIntN(format.bits, raw), format });
  return about(axis, turns.mul(half)).map((amount) => near(amount, one, result));
}

/** Along the great circle from `a`, toward the part of `b` that is square to it. */
function onArc(a, b, t, result) {
  const cosine = total(dotTerms(a, b));
  const across = difference(b, scaled(a, cosine));
  const { cos, sin } = wavesOf(directionOf(lengthOf(across), cosine).mul(t));
  const sideways = isZero(across) ? across : unitOf(across);
  return a.map((each, axis) => near(each.mul(cos).add(sideways[axis].mul(sin)), larger(t.abs(), one), result));
}

function slerp({ result }, first, second, { amounts: [t] }) {
  const [a, b] = [first, second].map(({ amounts }) => normalized(amounts));
  const cosine = total(dotTerms(a, b));
  const toward = (sign) => onArc(a, scaled(b, sign), t, result);
  if (cosine.abs().gt(ratio(1n, 1n << 50n))) return toward(cosine.s);
  // Half a turn apart, both ways are as short.
  const opposite = toward(-1n);
  return toward(1n).map((part, axis) => either(part, opposite[axis]));
}

function integrate({ result }, { amounts: q }, { amounts: spin }, { amounts: [time] }) {
  const radians = lengthOf(spin).mul(time);
  const turned = hamilton(about(spin, radians.div(pi.mul(4n))), q);
  return normalized(turned).map((amount) => near(amount, larger(radians.abs(), one), result));
}

export const rotationRules = [
  rule("times(rotation, rotation)", ({ result }, a, b) =>
    hamiltonTerms(a.amounts, b.amounts).map((terms) => nearSum(terms, result)),
  ),
  rule("inverse(rotation)", inverse),
  rule("normalized(rotation)", ({ result }, { amounts }) => normalized(amounts).map((each) => nearSum([each], result))),
  rule("rotate(rotation, vector)", rotate),
  rule("fromAxisAngle(vector, angle)", fromAxisAngle),
  rule("slerp(rotation, rotation, number|quantity|float)", slerp),
  rule("integrate(rotation, vector, quantity|duration)", integrate),
];
