// Complex arithmetic on pairs of fractions. A real operand has one part.

import { ratio } from "./exact.ts";

const zero = ratio(0n);

export const complexProduct = ([a, b = zero], [c, d = zero]) => [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];

export function complexQuotient(dividend, [c, d = zero]) {
  const square = c.mul(c).add(d.mul(d));
  return complexProduct(dividend, [c, d.neg()]).map((part) => part.div(square));
}
