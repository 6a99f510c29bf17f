import assert from "node:assert/strict";
import { test } from "node:test";
import {
  Dice,
  Direction,
  Direction3,
  degrees,
  Fix,
  FixedPointException,
  Length,
  m,
  m2,
  mps,
  Offset,
  Offset3,
  Rotation,
  radps,
  Time,
  Velocity,
} from "../arena-units/src/index.js";
import { assertClose, assertSame } from "./assertions.js";

test("vectors follow the relations", () => {
  const offset = new Velocity(mps(3), mps(4)).times(Time.SECOND.times(2));
  assertSame(offset, new Offset(m(6), m(8)));
  assertSame(offset.length(), m(10));
  assertSame(offset.dot(offset), m2(100));
  assertSame(offset.clampLength(m(5)), new Offset(m(3), m(4)));
  assertSame(offset.reflect(new Direction(Fix.ZERO, Fix.ONE)), new Offset(m(6), m(-8)));
  assertSame(radps(2).cross(offset), new Velocity(mps(-16), mps(12)));
});

test("a length needs no room for its square", () => {
  assertSame(new Offset(m(15_000), m(20_000)).length(), m(25_000));
  assert.throws(() => new Offset(m(30_000), m(30_000)).length(), FixedPointException);
});

test("3600 turns by a degree keep a length within a thousandth", () => {
  let arm = new Offset(m(1), m(0));
  for (let turn = 0; turn < 3600; turn++) arm = arm.rotate(degrees(1));
  assertClose(arm.length().raw / 65536, 1, 0.001);
});

test("half a turn about z reverses x and y", () => {
  const turn = Rotation.fromAxisAngle(new Direction3(Fix.ZERO, Fix.ZERO, Fix.ONE), degrees(180));
  assertSame(turn.rotate(new Offset3(m(1), m(2), m(3))), new Offset3(m(-1), m(-2), m(3)));
});

test("under lockstep a whole number divides as an integer does, and a ratio is a number", () => {
  assertSame(Length.raw(5).div(3), Length.raw(2));
  assertSame(m(3).div(m(2)), Fix.from(1.5));
  assert.throws(() => m(3).times(0.5), { name: "RangeError", message: /0\.5 .* give a fraction as a number class/ });
});

test("a forced argument of another type gets an error that names it", () => {
  // @ts-expect-error
  assert.throws(() => new Dice(1).nextInt(6), /takes both ends of a range/);
  // @ts-expect-error
  assert.throws(() => Offset.readFrom(new ArrayBuffer(8)), /needs a Uint8Array.*ArrayBuffer/);
  // @ts-expect-error
  assert.throws(() => Offset.ZERO.writeTo(new Uint8Array(80), "4"), /offset "4" is not a whole number/);
  // @ts-expect-error
  assert.throws(() => new Offset.Array(2).get("1"), /no index "1"/);
  // @ts-expect-error
  assert.throws(() => new Offset.Array(new Float64Array(2)), /Float64Array/);
});

test("mixing vectors of two kinds or sizes does not compile, and throws in JavaScript", () => {
  const [offset, deep] = [Offset.ZERO, Offset3.ZERO];
  const mistakes = [
    // @ts-expect-error
    () => offset.plus(Velocity.ZERO),
    // @ts-expect-error
    () => offset.plus(deep),
    // @ts-expect-error
    () => deep.plus(offset),
    // @ts-expect-error
    () => new Offset(mps(1), mps(1)),
    // @ts-expect-error
    () => new Offset.Array(1).add(new Velocity.Array(1)),
  ];
  for (const mistake of mistakes) assert.throws(mistake, TypeError, String(mistake));
});
