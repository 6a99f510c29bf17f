import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import * as cases from "../arithmetic-cases/src/index.js";
import {
  Displacement,
  DistanceUnit,
  Fixed,
  hours,
  kg,
  km,
  kmph,
  m,
  mi,
  minutes,
  yd,
} from "../travel-units/src/index.js";

test("the example of the README gives what it says", () => {
  const speed = km(20).div(hours(4));
  const position = mi(2)
    .plus(yd(100))
    .minus(speed.times(minutes(12)));
  assert.ok(speed.equals(kmph(5)));
  assert.equal(`${position}`, "2310.128000m");
  assert.equal(position.toDouble(DistanceUnit.METER), 2310.128);
  assert.deepEqual(minutes(12).times(speed), km(1));
});

test("mixing kinds does not compile, and throws if it is forced", () => {
  // @ts-expect-error
  assert.throws(() => m(1).plus(kmph(1)), {
    name: "TypeError",
    message: "Displacement.plus cannot take an instance of Speed",
  });
  // @ts-expect-error
  assert.throws(() => m(1).minus(kg(1)), TypeError);
  // @ts-expect-error
  assert.throws(() => m(1).plus(1), TypeError);
  // @ts-expect-error
  assert.throws(() => m(1).plus({ raw: 1n }), TypeError);
  // @ts-expect-error
  assert.throws(() => m(1).times("2"), TypeError);
  // @ts-expect-error
  assert.throws(() => m(1).toDouble("METER"), TypeError);
  // @ts-expect-error
  assert.throws(() => hours(1).times(kg(1)), TypeError);
  // @ts-expect-error
  assert.throws(() => cases.Decimal.ONE.plus(cases.Unchecked.ONE), TypeError);
  // @ts-expect-error
  assert.throws(() => new Displacement.Array(1).set(0, kmph(1)), TypeError);
});

test("JavaScript's own operators fail loudly", () => {
  // @ts-expect-error
  assert.throws(() => m(1) + m(2), /use methods such as plus/);
  assert.throws(() => m(1) < m(2), TypeError);
  assert.throws(() => hours(1) < hours(2), TypeError);
});

test("a raw value must be one that the class can hold", () => {
  for (const raw of [1.5, 2 ** 31, -(2 ** 31) - 1, Number.NaN]) assert.throws(() => cases.Decimal.raw(raw), RangeError);
  assert.throws(() => cases.CoarseAngle.raw(-1), RangeError);
  assert.throws(() => Fixed.raw(2n ** 63n), RangeError);
  // @ts-expect-error
  assert.throws(() => Fixed.raw(5), TypeError);
  assert.equal(cases.Decimal.raw(-0).raw, 0);
});

test("integer operands must be integers of 64 bits", () => {
  assert.throws(() => m(1).timesInt(1.5), RangeError);
  assert.throws(() => m(1).divInt(2 ** 53), RangeError);
  assert.throws(() => m(2n ** 64n), RangeError);
  assert.deepEqual(cases.Decimal.div(100000n, cases.Decimal.from(100)), cases.Decimal.from(1000));
  assert.deepEqual(cases.Decimal.minus(1.5, cases.Decimal.ONE), cases.Decimal.from(0.5));
});

test("arrays sit on typed arrays", () => {
  const array: cases.Decimal.Array = new cases.Decimal.Array(2, (index) => cases.Decimal.from(index + 1));
  assert.deepEqual(array.raw, Int32Array.of(100_000, 200_000));
  assert.ok(new Fixed.Array(1).raw instanceof BigInt64Array);
  assert.throws(() => array.set(2, cases.Decimal.ONE), RangeError);
});

test("instances print readably", () => {
  assert.equal(inspect(m(1.5)), "Displacement(1.5 m)");
  assert.equal(inspect(minutes(90)), "Duration(1h 30m)");
  assert.equal(inspect(new Fixed.Array(2, Fixed.from)), "Fixed.Array(0, 1)");
  assert.equal(`${DistanceUnit.FOOT}`, "FOOT");
});

test("a bigint is an integer operand everywhere", () => {
  assert.deepEqual(Fixed.from(2).pow(3n), Fixed.from(8));
  assert.deepEqual(hours(2).times(3n).div(2n), hours(3));
});
