import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { UncertainMass } from "../game-units/src/index.js";
import { Area, type Displacement, Fixed, km, m, m2, mps, squareMps } from "../segments/src/index.js";

type Spot = readonly [x: Displacement, y: Displacement];

/** For a segment of no length, the fraction is 0 / 0. */
function closestPoint([startX, startY]: Spot, [endX, endY]: Spot, [x, y]: Spot): Spot {
  const [dx, dy] = [endX.minus(startX), endY.minus(startY)];
  const along = x.minus(startX).times(dx).plus(y.minus(startY).times(dy));
  const fraction = Math.min(Math.max(along.div(dx.times(dx).plus(dy.times(dy))), 0), 1);
  return [startX.plus(dx.times(fraction)), startY.plus(dy.times(fraction))];
}

const throws = (action: () => unknown, message: string) => assert.throws(action, { message });

test("the closest point on a segment of no length is its start", () => {
  const start: Spot = [m(1), m(2)];
  assert.deepEqual(closestPoint(start, [m(5), m(2)], [m(4), m(7)]), [m(4), m(2)]);
  assert.deepEqual(closestPoint(start, start, [m(4), m(7)]), start);
});

test("the root of an area just below zero is zero, but overflow and a division by zero throw", () => {
  assert.deepEqual(m2(-1e-9).sqrt(), m(0));
  const range = "its range is -21474.83648 m to 21474.83647 m";
  throws(() => km(20).plus(m(1500.5)), `Displacement cannot hold 20000 m + 1500.5 m: ${range}`);
  throws(() => m(0).div(0), `Displacement cannot hold 0 m / 0: ${range}`);
  throws(() => m(1).times(1e30), `Displacement cannot hold 1 m * 1e30: ${range}`);
});

test("without the key, the exception names the NaN, the key and every digit", () => {
  const reason = 'it is NaN (not a number). Give Strict "nan": "zero" in the config to get 0 instead';
  throws(() => mps(2).times(Number.NaN), `Speed cannot hold 2 m/s * NaN: ${reason}`);
  throws(() => squareMps(-1e-9).sqrt(), `Speed cannot hold sqrt(-1e-9 (m/s)^2): ${reason}`);
});

test("console.log tells a value from every other", () => {
  assert.equal(inspect([m2(-1e-9), m2(-0)]), "[ Area(-1e-9 m^2), Area(-0 m^2) ]");
  assert.equal(inspect(new Area.Array(2, (index) => m2(index / 3))), "Area.Array(0 m^2, 0.3333333333333333 m^2)");
  assert.equal(inspect(UncertainMass.parse("1.23456 ± 0.5 kg")), "UncertainMass(1.23456 kg ± 0.5 kg)");
});

test("a count that is not whole is refused as that", () => {
  throws(() => Fixed.ONE.pow(0.5), "0.5 is not a whole number that fits 32 bits");
  throws(() => m(1).format({ decimals: 1.5 }), "decimals must be a whole number, not 1.5");
});
