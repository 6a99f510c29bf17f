import assert from "node:assert/strict";
import { test } from "node:test";
import * as arena from "../arena-units/src/index.js";
import { type Displacement, Fixed, Speed as OtherSpeed } from "../segments/src/index.js";
import {
  Angle,
  Area,
  celsius,
  Energy,
  EnergyUnit,
  hertz,
  joules,
  kelvins,
  Length,
  l,
  Measure,
  Milli,
  m,
  mps,
  Nano,
  newtonMeters,
  rpm,
  Speed,
  Spin,
  seconds,
  Temperature,
  Torque,
  UncertainLength,
  Warming,
} from "../workshop/src/index.js";

/** The compiler is the test: it reports an expected error that does not occur. Nothing here runs. */
export function mistakes(length: Length, speed: Speed, other: Displacement, lengths: Length.Array): unknown[] {
  return [
    // @ts-expect-error
    Length.plus(length, speed),
    // @ts-expect-error
    Length.plus(length, 1),
    // @ts-expect-error
    Length.plus(length, other),
    // @ts-expect-error
    Speed.plus(speed, OtherSpeed.ZERO),
    // @ts-expect-error
    Length.plus(length, { raw: 1 }),
    // @ts-expect-error
    Length.timesDouble(length, length),
    // @ts-expect-error
    Length.timesDouble(length, "2"),
    // @ts-expect-error
    Speed.timesMilli(speed, Fixed.ONE),
    // @ts-expect-error
    Speed.timesDuration(speed, 2),
    // @ts-expect-error
    Milli.plus(Milli.ONE, Nano.ONE),
    // @ts-expect-error
    Area.timesLong(Area.ZERO, Nano.ONE),
    // @ts-expect-error
    Nano.raw(5),
    // @ts-expect-error
    Length.raw(length),
    // @ts-expect-error
    m(length),
    // @ts-expect-error
    length + length,
    // @ts-expect-error
    length * 2,
    // @ts-expect-error
    Math.abs(length),
    // @ts-expect-error
    length < speed,
    // @ts-expect-error
    length < 5,
    // @ts-expect-error
    length === speed,
    // @ts-expect-error
    length === 5,
    // @ts-expect-error
    Angle.degrees(1) < Angle.degrees(2),
    // @ts-expect-error
    Angle.compare(Angle.degrees(1), Angle.degrees(2)),
    // @ts-expect-error
    Angle.atan2Length(length, speed),
    // @ts-expect-error
    Length.toDouble(length, "METER"),
    // @ts-expect-error
    seconds(1).times(speed),
    // @ts-expect-error
    seconds(length),
    // @ts-expect-error
    lengths.fill(speed),
    // @ts-expect-error
    lengths.set([1, 2]),
    // @ts-expect-error
    Speed.sum(lengths),
    // @ts-expect-error
    lengths satisfies Speed.Array,
    // @ts-expect-error
    lengths satisfies Float64Array,
    // @ts-expect-error
    Temperature.plusWarming(celsius(20), celsius(5)),
    // @ts-expect-error
    Warming.minus(kelvins(5), celsius(20)),
    // @ts-expect-error
    Temperature.timesDouble(celsius(20), 2),
    // @ts-expect-error
    Temperature.compareTo(celsius(20), kelvins(5)),
    // @ts-expect-error
    Torque.plus(newtonMeters(3), joules(3)),
    // @ts-expect-error
    Spin.plus(rpm(60), hertz(1)),
    // @ts-expect-error
    Energy.div(joules(100), l(1)),
    // @ts-expect-error
    Length.plus(length, Measure.of(1, "m")),
    // @ts-expect-error
    Measure.of(1, "m").plus(length),
    // @ts-expect-error
    Measure.of(1, "m").times(length),
    // @ts-expect-error
    UncertainLength.parse("1 ± 0.1 m").plusLength(joules(1)),
    // @ts-expect-error
    UncertainLength.parse("1 ± 0.1 m").times(length),
    // @ts-expect-error
    new UncertainLength(length, 0.1),
    // @ts-expect-error
    Length.format(length, { unit: EnergyUnit.JOULE }),
    // @ts-expect-error
    Length.format(length, { digits: 2 }),
    // @ts-expect-error
    Length.parse(5),
    // @ts-expect-error
    Length.fromMeasure(length),
  ];
}

export function vectorMistakes(offset: arena.Offset, velocity: arena.Velocity, deep: arena.Offset3): unknown[] {
  const { Offset, Offset3, Velocity } = arena;
  return [
    Offset.plus(offset, Offset.of(deep.x, deep.y)),
    // @ts-expect-error
    Offset.plus(offset, velocity),
    // @ts-expect-error
    Offset.plus(offset, deep),
    // @ts-expect-error
    Offset3.plus(deep, offset),
    // @ts-expect-error
    Offset.of(velocity.x, velocity.y),
    // @ts-expect-error
    Offset.add(Offset.array(1), Velocity.array(1)),
    // @ts-expect-error
    Offset.add(Offset.array(1), Offset3.array(1)),
  ];
}

export function wrongElement(lengths: Length.Array): void {
  // @ts-expect-error
  lengths[0] = mps(1);
  // @ts-expect-error
  lengths[0] = 1;
}

test("what no type can promise is checked when it runs", () => {
  for (const raw of [1.5, 2 ** 31, Number.NaN]) assert.throws(() => Milli.raw(raw), RangeError);
  assert.throws(() => Nano.raw(2n ** 63n), RangeError);
  assert.throws(() => Speed.timesInt(mps(1), 1.5), RangeError);
  assert.throws(() => Speed.timesLong(mps(1), 2n ** 64n), RangeError);
  assert.throws(() => Milli.pow(Milli.ONE, 0.5), RangeError);
  assert.throws(() => Length.array(-1), RangeError);
  // @ts-expect-error
  assert.throws(() => Length.toDouble(m(1), EnergyUnit.JOULE), { message: "Length.toDouble cannot take JOULE" });
});
