import assert from "node:assert/strict";
import { test } from "node:test";
import {
  dB,
  dBm,
  Gain,
  Instant,
  millivolts,
  milliwatts,
  PowerLevel,
  PowerUnit,
  PreciseQuantity,
  ResistanceUnit,
  Speed,
  SpeedUnit,
  Time,
  UncertainCurrent,
  UncertainPhase,
  type UncertainResistance,
  UncertainVoltage,
  VoltageUnit,
  volts,
} from "../bench/src/index.js";
import { assertClose, assertSame } from "./assertions.js";

test("a link budget adds gains to a level", () => {
  const wavelength = Speed.SPEED_OF_LIGHT.toDouble(SpeedUnit.METERS_PER_SECOND) / 2.4e9;
  const pathLoss: Gain = Gain.fromAmplitudeRatio((4 * Math.PI * 1000) / wavelength);
  const received: PowerLevel = PowerLevel.from(milliwatts(100)).plus(dB(12)).minus(pathLoss).plus(dB(6)).minus(dB(2));
  const margin: Gain = received.minus(dBm(-82));
  assert.deepEqual(
    [pathLoss, received, margin].map((each) => each.format({ decimals: 2 })),
    ["100.05 dB", "-64.05 dBm", "17.95 dB"],
  );
  assertClose(received.toPower().toDouble(PowerUnit.WATT), 3.9337e-10, 1e-14);
  assertClose(milliwatts(100).times(dB(16)).div(pathLoss).toDouble(PowerUnit.WATT), 3.9337e-10, 1e-14);
  assert.equal(dBm(10).combine(dBm(10)).format({ decimals: 4 }), "13.0103 dBm");
  // @ts-expect-error
  assert.throws(() => received.plus(received), TypeError);
  // @ts-expect-error
  assert.throws(() => received.times(2), TypeError);
});

test("three correlated inputs give the results of the example H2 of the GUM", () => {
  const voltage = UncertainVoltage.parse("4.9990(32) V").named("V");
  const current = UncertainCurrent.parse("19.6610(95) mA").named("I");
  const phase = UncertainPhase.parse("1.04446(75) rad").named("phase");
  voltage.correlateWith(current, -0.36);
  voltage.correlateWith(phase, 0.86);
  current.correlateWith(phase, -0.65);
  const impedance: UncertainResistance = voltage.div(current);
  const [resistance, reactance] = [impedance.times(phase.cos()), impedance.times(phase.sin())];
  assert.deepEqual(
    [resistance, reactance, impedance].map((each) => each.format({ unit: ResistanceUnit.OHM, decimals: 3 })),
    ["127.732 ± 0.070 Ω", "219.847 ± 0.296 Ω", "254.260 ± 0.237 Ω"],
  );
  assertClose(resistance.correlationWith(reactance), -0.59, 0.005);
  assert.deepEqual(
    impedance.budget().map(({ input }) => input.name),
    ["V", "I"],
  );
});

test("a sum of very many terms keeps each source", () => {
  const offset = new UncertainVoltage(volts(0), millivolts(1));
  let sum = new UncertainVoltage(volts(0), volts(0));
  for (let count = 0; count < 40_000; count++)
    sum = sum.plus(new UncertainVoltage(volts(1), millivolts(150)).plus(offset));
  // The noise gives 200 times 0.15 V, and the shared offset 40,000 times 1 mV.
  assertClose(sum.standardUncertainty.toDouble(VoltageUnit.VOLT), 50, 1e-9);
  assert.equal(sum.budget().length, 40_001);
});

test("a wrong operand that tracks correlations is named by its class", () => {
  const [voltage, current] = [UncertainVoltage.parse("5.0(1) V"), UncertainCurrent.parse("2.0(1) A")];
  const message = "UncertainVoltage.plus cannot take an instance of UncertainCurrent";
  assert.throws(() => voltage.plus(current as never), { message });
  assert.throws(() => voltage.plus(current.named("I") as never), { message });
});

test("an instant agrees with the calendar of the platform", () => {
  const landing = Instant.parse("1969-07-20T20:17:40Z");
  assert.equal(landing.toEpochMilliseconds(), BigInt(Date.parse("1969-07-20T20:17:40Z")));
  assert.equal(landing.plus(Time.parse("23915 s")).toString(), "1969-07-21T02:56:15Z");
});

test("precise amounts add up exactly", () => {
  const sum = PreciseQuantity.parse("0.1 m").plus(PreciseQuantity.parse("0.2 m"));
  assertSame(sum, PreciseQuantity.parse("30 cm"));
  assertSame(sum.div(3).times(3), sum);
});
