import { describe, expect, test } from "vitest";
import { Series } from "../reference/exact.ts";
import { errorOf, expectWorst, uniform } from "../support/accuracy.ts";
import { double, doublesOf, moduleOf, run } from "../support/modules.ts";

const level = (of, reference, fields = {}) => ({
  className: `${of}Level`,
  difference: "Gain",
  of,
  reference,
  ...fields,
});

describe("in doubles", () => {
  const module = moduleOf({
    quantities: doublesOf({ Power: "power", Voltage: "voltage", Pressure: "pressure", Time: "time" }),
    levels: [
      double("Gain"),
      level("Power", "1 mW"),
      level("Voltage", "1 V"),
      level("Pressure", "20 µPa"),
      level("Time", "1 s", { rootPower: false }),
    ],
  });

  test.each([
    ["PowerLevel.from(Power)", [1], 30],
    ["PowerLevel.from(Power)", [0.001], 0],
    ["PowerLevel.toPower(PowerLevel)", [-30], 1e-6],
    ["VoltageLevel.from(Voltage)", [10], 20],
    ["TimeLevel.from(Time)", [10], 10],
    ["PressureLevel.from(Pressure)", [20], 120],
    ["Power.times(Power, Gain)", [2, 20], 200],
    ["Voltage.times(Voltage, Gain)", [2, 20], 20],
    ["Voltage.div(Voltage, Gain)", [-2, 40], -0.02],
    ["PowerLevel.from(Power)", [0], -Infinity],
    ["PowerLevel.from(Power)", [-0], -Infinity],
    ["PowerLevel.from(Power)", [-1], Number.NaN],
    ["PowerLevel.toPower(PowerLevel)", [-Infinity], 0],
    ["PowerLevel.combine(PowerLevel, PowerLevel)", [-Infinity, 7], 7],
    ["PowerLevel.combine(PowerLevel, PowerLevel)", [-Infinity, -Infinity], -Infinity],
    ["PowerLevel.combine(PowerLevel, PowerLevel)", [1e300, -1e300], 1e300],
    ["Gain.toPowerRatio(Gain)", [3090], Infinity],
    ["Gain.toPowerRatio(Gain)", [-3300], 0],
  ])("%s of %j is exactly %d", (id, operands, expected) => {
    expect(run(module, id, ...operands)).toBe(expected);
  });

  test.each([
    ["PowerLevel.combine(PowerLevel, PowerLevel)", [10, 10], 13.0103],
    ["PowerLevel.combine(PowerLevel, PowerLevel)", [5000, 5000], 5003.0103],
    // Unrelated sources add their powers, also where the level is of a root-power quantity.
    ["PressureLevel.combine(PressureLevel, PressureLevel)", [80, 80], 83.0103],
    ["PressureLevel.from(Pressure)", [1], 93.9794],
    ["Gain.fromAmplitudeRatio(float64)", [2], 6.0206],
    ["Gain.fromPowerRatio(float64)", [Number.MAX_VALUE], 3082.5472],
    ["Gain.fromPowerRatio(float64)", [Number.MIN_VALUE], -3233.0622],
  ])("%s of %j is %d", (id, operands, expected) => {
    expect(run(module, id, ...operands)).toBeCloseTo(expected, 4);
  });

  test("powers of ten are exact both ways", () => {
    for (let power = -22; power <= 22; power++) {
      const ratio = Number(`1e${power}`);
      expect(run(module, "Gain.fromPowerRatio(float64)", ratio)).toBe(10 * power);
      expect(run(module, "Gain.toAmplitudeRatio(Gain)", 20 * power)).toBe(ratio);
    }
  });

  test.each([
    [22, 2],
    [307, 12],
  ])("within ±%i decades, a ratio errs by at most %i × 2⁻⁵²", (reach, bound) => {
    expectWorst(`ratio ${reach}`, 300, bound, (random) => {
      const decibels = uniform(random, -10 * reach, 10 * reach);
      const expected = Series.pow(10, new Series(decibels.toPrecision(32)).div(10)).toNumber();
      return [errorOf(run(module, "Gain.toPowerRatio(Gain)", decibels), expected), decibels];
    });
  });

  test.each([1e-9, 1, 320])("within ±%d decades, a gain errs by at most 3 × 2⁻⁵²", (reach) => {
    expectWorst(`gain ${reach}`, 3000, 3, (random) => {
      const ratio = 10 ** uniform(random, -reach, Math.min(reach, 308));
      return [errorOf(run(module, "Gain.fromPowerRatio(float64)", ratio), 10 * Math.log10(ratio)), ratio];
    });
  });
});

test.each([
  [{}, "fixedPoint", "fixedPoint"],
  [{ nan: "zero" }, "fixedPoint", 0n],
  [{ checkOverflow: "saturate" }, -32768n, 0n],
])("in fixed point with %j, zero gives %s and a negative power %s", (fields, ofZero, ofNegative) => {
  const module = moduleOf({
    numbers: [{ className: "N", internalType: "Short", oneValue: 100, ...fields }],
    quantities: [{ className: "Power", kind: "power", number: "N" }],
    levels: [{ className: "Gain", number: "N" }, level("Power", "1 mW")],
  });
  expect([0n, -1n, 200n].map((raw) => run(module, "PowerLevel.from(Power)", raw))).toEqual([ofZero, ofNegative, 3301n]);
  expect(run(module, "PowerLevel.combine(PowerLevel, PowerLevel)", 1000n, 1000n)).toBe(1301n);
});
