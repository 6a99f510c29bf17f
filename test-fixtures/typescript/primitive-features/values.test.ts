import assert from "node:assert/strict";
import { test } from "node:test";
import { Area, Displacement, Fixed, km, m, m2, mps, Speed, SquareSpeed, squareMps } from "../segments/src/index.js";
import * as workshop from "../workshop/src/index.js";

const { DistanceUnit, Length, Milli, Time, UncertainLength, seconds } = workshop;

test("a value is its raw value, so operators, keys and copies work", () => {
  const [near, far]: [Displacement, Displacement] = [m(1.5), km(1)];
  assert.equal(near as unknown, 150_000);
  assert.equal(Time.SECOND as unknown, 1_000_000_000n);
  assert.ok(near < far && far >= near && far === m(1000));
  assert.equal(new Map([[far, "far"]]).get(m(1000)), "far");
  assert.equal(structuredClone({ near }).near, near);
  assert.deepEqual([far, near, m(-20)].sort(Displacement.compare), [m(-20), near, far]);
});

test("no result is -0, which a key or a deep comparison would tell from 0", () => {
  for (const zero of [
    Displacement.unaryMinus(m(0)),
    m(-0),
    m(-1e-9),
    Displacement.timesInt(m(-1), 0),
    Displacement.raw(-0),
  ]) {
    assert.equal(zero, Displacement.ZERO);
  }
});

test("`equals` compares the bits of a float", () => {
  assert.ok(Area.equals(m2(Number.NaN), m2(Number.NaN)));
  assert.ok(!Area.equals(m2(0), m2(-0)));
});

test("an array is the typed array", () => {
  const raws = Int32Array.of(300_000, 100_000, 0);
  const places: Displacement.Array = Displacement.array(raws);
  places[2] = m(2);
  assert.equal(Displacement.toRawArray(places), raws);
  assert.deepEqual([...raws], [300_000, 100_000, 200_000]);
  assert.deepEqual([...places.slice().sort(Displacement.compare)], [m(1), m(2), m(3)]);
  assert.equal(places.reduce(Displacement.plus), m(6));
  assert.equal(Displacement.sum(places.subarray(1)), m(3));
  assert.ok(Time.array(1) instanceof BigInt64Array);
});

test("a quantity gives its number, and takes one", () => {
  const amount: workshop.Milli = workshop.Speed.value(workshop.mps(2.5));
  assert.equal(amount, Milli.from(2.5));
  assert.equal(workshop.Speed.mpsMilli(amount), workshop.mps(2.5));
  assert.equal(Milli.doubleMinus(4, amount), Milli.from(1.5));
  assert.equal(Milli.intDiv(10, amount), Milli.from(4));
});

test("32-bit operations on usual operands make no bigint", () => {
  const { Count } = workshop;
  const original = globalThis.BigInt;
  Reflect.set(globalThis, "BigInt", undefined);
  try {
    assert.equal(Displacement.lerpFixed(km(-20), km(20), Fixed.from(0.75)), km(10));
    assert.equal(Fixed.intDiv(1000, Fixed.from(8)), Fixed.from(125));
    assert.equal(Fixed.intRem(1000, Fixed.from(7)), Fixed.from(6));
    assert.equal(Count.plusInt(Count.ONE, 41), Count.from(42));
  } finally {
    globalThis.BigInt = original;
  }
});

test("a duration and an uncertain value stay objects", () => {
  assert.equal(workshop.Speed.timesDuration(workshop.mps(3), seconds(1).plus(seconds(1))), workshop.m(6));
  const side = new UncertainLength(workshop.m(10), workshop.m(0.3));
  assert.equal(side.plusLength(workshop.m(5)).times(2).toString(), "30.0 ± 0.6m");
  assert.equal(UncertainLength.lengthMinus(workshop.m(30), side).value, workshop.m(20));
  assert.ok(side.equals(UncertainLength.parse("10 ± 0.3 m")));
});

test("a copy of a unit works", () => {
  for (const foot of [structuredClone(DistanceUnit.FOOT), JSON.parse(JSON.stringify(DistanceUnit.FOOT))]) {
    assert.equal(Length.format(Length.of(2, foot), { unit: foot }), "2 ft");
    assert.equal(Length.toDouble(workshop.m(0.3048), foot), 1);
  }
});

test("a message shows every digit of each operand", () => {
  const range = "its range is -21474.83648 m to 21474.83647 m";
  assert.throws(() => Displacement.plus(km(20), m(1500.5)), {
    message: `Displacement cannot hold 20000 m + 1500.5 m: ${range}`,
  });
  const reason = 'it is NaN (not a number). Give Strict "nan": "zero" in the config to get 0 instead';
  assert.throws(() => Speed.timesDouble(mps(2), Number.NaN), { message: `Speed cannot hold 2 m/s * NaN: ${reason}` });
  assert.throws(() => SquareSpeed.sqrt(squareMps(-1e-9)), {
    message: `Speed cannot hold sqrt(-1e-9 (m/s)^2): ${reason}`,
  });
});
