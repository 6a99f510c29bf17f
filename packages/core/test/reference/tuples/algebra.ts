// Vectors as lists of fractions. A sum stays a list of its terms, since the largest one sets the error that it may have.

import { fromDecimal, ratio, toDecimal } from "../exact.ts";

export const [zero, one] = [ratio(0n), ratio(1n)];

export const total = (terms) => terms.reduce((sum, term) => sum.add(term), zero);
export const isZero = (vector) => vector.every(({ n }) => n === 0n);
export const scaled = (vector, factor) => vector.map((each) => each.mul(factor));
export const difference = (a, b) => a.map((each, axis) => each.sub(b[axis]));

export const dotTerms = (a, b) => a.map((each, axis) => each.mul(b[axis]));
export const squareOf = (vector) => total(dotTerms(vector, vector));
export const lengthOf = (vector) => fromDecimal(toDecimal(squareOf(vector)).sqrt());
export const unitOf = (vector) => scaled(vector, lengthOf(vector).inverse());

/** In the plane, only the component along the third axis. */
export function crossTerms(a, b) {
  const area = (i, j) => [a[i].mul(b[j]), a[j].mul(b[i]).neg()];
  return a.length === 2 ? [area(0, 1)] : [area(1, 2), area(2, 0), area(0, 1)];
}

/** Hamilton's product: (u, s)(v, t) = (sv + tu + u × v, st − u · v). */
export function hamiltonTerms(a, b) {
  const [u, s, v, t] = [a.slice(0, 3), a[3], b.slice(0, 3), b[3]];
  const vector = crossTerms(u, v).map((terms, axis) => [s.mul(v[axis]), t.mul(u[axis]), ...terms]);
  return [...vector, [s.mul(t), ...scaled(dotTerms(u, v), -1n)]];
}

export const hamilton = (a, b) => hamiltonTerms(a, b).map(total);
export const conjugate = ([x, y, z, w]) => [x.neg(), y.neg(), z.neg(), w];
