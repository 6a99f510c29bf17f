// What rounding does over many steps.

import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/index.ts";
import { moduleOf, operationOf, run } from "../support/modules.ts";
import { callerOf } from "./check.ts";
import { floatConfig, uniformConfig } from "./configs.ts";

const after = (count, start, step) => Array.from({ length: count }).reduce(step, start);
const lengthOf = (raws, oneValue) => Math.hypot(...raws.map(Number)) / oneValue;

describe("turning 1 m by 1° 3,600 times, at a scale of 65536,", () => {
  const configOf = (fields) => uniformConfig({ internalType: "Int", oneValue: 65536, ...fields });
  const module = moduleOf(configOf());
  const degree = run(module, "Angle.of(int32, DEGREES)", 1n);
  const finalLength = (turn) => lengthOf(after(3600, [65536n, 0n], turn), 65536);

  test.each([{}, { rounding: "floor" }, { rounding: "nearest" }])("keeps its length within 0.1%% with %j", (fields) => {
    const config = configOf(fields);
    const rotate = callerOf(config, "Length2.rotate(Length2, Angle)");
    const length = finalLength((vector) => rotate(vector, [degree]));
    expect(Math.abs(length - 1)).toBeLessThan(0.001);
  });

  function lengthOnScalars(owner, factor) {
    const [cos, sin] = ["cos", "sin"].map((name) => run(module, `${owner}.${name}(Angle)`, degree));
    const product = operationOf(module, `Length.times(Length, ${factor})`);
    const times = (raw, wave) => evaluate(product, [raw, wave]).value;
    return finalLength(([x, y]) => [times(x, cos) - times(y, sin), times(x, sin) + times(y, cos)]);
  }

  test("shrinks it by 3% on scalars, with the number's sine and the default rounding", () => {
    expect(lengthOnScalars("N", "N")).toBeCloseTo(0.967, 3);
  });

  test("shrinks it by 0.4% on scalars with the angle's float sine, where each product rounds to nearest", () => {
    expect(lengthOnScalars("Angle", "float64")).toBeCloseTo(0.996, 3);
  });
});

describe.each([
  ["Short", uniformConfig({ internalType: "Short", oneValue: 4096 }), 4096, 1 / 4096],
  ["Int", uniformConfig({ internalType: "Int", oneValue: 65536 }), 65536, 1 / 65536],
  ["Long", uniformConfig({ internalType: "Long", oneValue: 1e9 }), 1e9, 1e-9],
  ["Float", { ...floatConfig("Float"), time: "Time" }, 1, 2 ** -24],
])("a rotation on %s", (type, config, oneValue, step) => {
  const rawOf = (amount) => (type === "Float" ? amount : BigInt(amount * oneValue));
  const integrate = callerOf(config, "Rotation.integrate(Rotation, Spin3, Time)");
  const [identity, tick] = [[0, 0, 0, 1].map(rawOf), [rawOf(1 / 64)]];

  // Four components, each within half a step, are together within one.
  test("stays within a step of unit length through 3,000 steps of a changing spin", () => {
    const strays = [];
    after(3000, identity, (rotation, _, index) => {
      const next = integrate(rotation, [1.5, (index % 7) - 3, -0.25].map(rawOf), tick);
      strays.push(Math.abs(lengthOf(next, oneValue) - 1));
      return next;
    });
    expect(Math.max(...strays)).toBeLessThanOrEqual(step);
  });

  test("turns by its spin times the time, within a step for each tick", () => {
    const turned = after(64, identity, (rotation) => integrate(rotation, [0, 1.5, 2].map(rawOf), tick));
    const exact = [0, 0.6 * Math.sin(1.25), 0.8 * Math.sin(1.25), Math.cos(1.25)];
    expect(Math.hypot(...turned.map((raw, axis) => Number(raw) / oneValue - exact[axis]))).toBeLessThan(64 * step);
  });
});
