import { describe, expect, test } from "vitest";
import { evaluatePlan } from "../../src/index.ts";
import { evaluateUncertain, liftsOf } from "../../src/internal.ts";
import { storageOf } from "../../src/model/model.ts";
import { evaluateJointPlan } from "../../src/plan/evaluate.ts";
import { uniform } from "../support/accuracy.ts";
import { double, moduleOf } from "../support/modules.ts";
import { randomFor } from "../support/random.ts";

const kinds = {
  Length: ["length", "ft"],
  Area: ["area", "cm^2"],
  Speed: ["speed", "km/h"],
  Time: ["time", "min"],
  Phase: ["angle", "degree"],
  Bearing: ["angle", "radian"],
  Spin: ["spin", "rad/s"],
  Frequency: ["frequency", "kHz"],
  Warming: ["temperature", "K"],
};

const liftsIn = (uncertainty) =>
  liftsOf(
    moduleOf({
      autoLink: true,
      quantities: Object.entries(kinds).map(([name, [kind, oneUnit]]) => double(name, { kind, oneUnit, uncertainty })),
      points: [{ className: "Temperature", difference: "Warming", uncertainty }],
    }),
  );

const titleOf = ({ base, operands }) => `${base.id} of ${operands.map((each) => each.uncertainName ?? each.type.name)}`;

/** Operands for a lift, and for each uncertain one, the slope of the value by central differences. */
function sampleOf({ base, operands }, random) {
  const values = operands.map(({ type }) => {
    if (storageOf(type).type.category === "integer") return BigInt(2 + random.below(100));
    return uniform(random, 0.3, 1.3) * (["sqrt", "pow"].includes(base.name) ? 1 : random.pick([1, -1]));
  });
  const at = (index, shift) => evaluatePlan(base.plan, values.with(index, values[index] + shift)).value;
  const slopes = operands.flatMap(({ uncertainName }, index) =>
    uncertainName ? (at(index, 1e-4) - at(index, -1e-4)) / 2e-4 : [],
  );
  return { values, slopes };
}

const isClose = (given, expected) => Math.abs(given / expected - 1) < 1e-5;

describe.each([true, "correlated"])("with the uncertainty %s", (mode) => {
  const lifts = liftsIn(mode);
  const spread = (title, ...operands) =>
    evaluateUncertain(
      lifts.find((each) => titleOf(each) === title),
      operands,
    ).value[1];

  test("points, angles and plain numbers have their operations", () => {
    expect(lifts.map(titleOf)).toEqual(
      expect.arrayContaining([
        ...["sin", "cos", "tan"].map((name) => `Phase.${name}(Phase) of UncertainPhase`),
        "Temperature.minus(Temperature, Temperature) of UncertainTemperature,UncertainTemperature",
        "Temperature.plus(Temperature, Warming) of Temperature,UncertainWarming",
        "Double.div of float64,UncertainDouble",
        "Double.pow of UncertainDouble,UncertainDouble",
      ]),
    );
  });

  test("each result's uncertainty is that of finite differences", () => {
    const random = randomFor("uncertainties");
    const faults = [...lifts, ...lifts].flatMap((lift) => {
      const { values, slopes } = sampleOf(lift, random);
      const operands = values.map((value, at) =>
        lift.operands[at].uncertainName ? [value, 1 + random.fraction()] : [value],
      );
      const expected = Math.hypot(...operands.flatMap((parts) => parts.slice(1)).map((each, at) => each * slopes[at]));
      const [, given] = evaluateUncertain(lift, operands).value;
      return isClose(given, expected) ? [] : `${titleOf(lift)} at ${values} gives ${given}, not ${expected}`;
    });
    expect(faults).toEqual([]);
  });

  test("an exact operand adds nothing, even where its slope is not a number", () => {
    const pow = "Double.pow of UncertainDouble,UncertainDouble";
    expect(spread(pow, [-3, 0.5], [2, 0])).toBe(3);
    expect(spread(pow, [0, 0.5], [0, 0])).toBe(0);
    expect(spread(pow, [0, 0], [0.5, 0.1])).toBe(0);
    expect(spread("Double.sqrt of UncertainDouble", [0, 0])).toBe(0);
    expect(spread("Phase.tan(Phase) of UncertainPhase", [90, 0])).toBe(0);
  });
});

describe("a tracked slope", () => {
  const lifts = liftsIn("correlated");

  test("has the sign and the size of finite differences", () => {
    const random = randomFor("slopes");
    expect(lifts.length).toBeGreaterThan(200);
    const faults = [...lifts, ...lifts].flatMap((lift) => {
      const { values, slopes } = sampleOf(lift, random);
      const given = evaluateJointPlan(lift.slopes, values).value;
      const isRight = given.length === slopes.length && given.every((each, at) => isClose(each, slopes[at]));
      return isRight ? [] : `${titleOf(lift)} at ${values} gives ${given}, not ${slopes}`;
    });
    expect(faults).toEqual([]);
  });

  test.each(["minus", "div"])("cancels exactly in x.%s(x)", (name) => {
    const { slopes } = lifts.find(
      (each) => titleOf(each) === `Length.${name}(Length, Length) of UncertainLength,UncertainLength`,
    );
    for (const x of [0.1, 49, -1e-7]) {
      const [first, second] = evaluateJointPlan(slopes, [x, x]).value;
      expect([first === 0, first + second]).toEqual([false, 0]);
    }
  });
});
