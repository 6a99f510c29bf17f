// Bodies that fall and bounce.
import * as CheckedDisplacement from "../.work/primitives/src/CheckedDisplacement.js";
import * as CheckedSpeed from "../.work/primitives/src/CheckedSpeed.js";
import * as Displacement from "../.work/primitives/src/Displacement.js";
import { nanoseconds } from "../.work/primitives/src/Duration.js";
import * as Speed from "../.work/primitives/src/Speed.js";
import * as classes from "../.work/units/src/index.js";
import { operandSource } from "./inputs.js";

const bodies = 10_000;
const gravityPerTick = 16_350;

function primitivesPass([x, y, speedX, speedY], tickNanoseconds) {
  const [tick, gravity] = [nanoseconds(tickNanoseconds), Speed.raw(gravityPerTick)];
  return () => {
    for (let body = 0; body < bodies; body++) {
      const falling = Speed.minus(speedY[body], gravity);
      const height = Displacement.plus(y[body], Speed.timesDuration(falling, tick));
      x[body] = Displacement.plus(x[body], Speed.timesDuration(speedX[body], tick));
      y[body] = height;
      speedY[body] = height < Displacement.ZERO ? Speed.abs(falling) : falling;
    }
  };
}

function checkedPrimitivesPass([x, y, speedX, speedY], tickNanoseconds) {
  const [tick, gravity] = [nanoseconds(tickNanoseconds), CheckedSpeed.raw(gravityPerTick)];
  return () => {
    for (let body = 0; body < bodies; body++) {
      const falling = CheckedSpeed.minus(speedY[body], gravity);
      const height = CheckedDisplacement.plus(y[body], CheckedSpeed.timesDuration(falling, tick));
      x[body] = CheckedDisplacement.plus(x[body], CheckedSpeed.timesDuration(speedX[body], tick));
      y[body] = height;
      speedY[body] = height < CheckedDisplacement.ZERO ? CheckedSpeed.abs(falling) : falling;
    }
  };
}

function classesPass(columns, tickNanoseconds) {
  const [x, y] = columns.slice(0, 2).map((column) => new classes.Displacement.Array(column));
  const [speedX, speedY] = columns.slice(2).map((column) => new classes.Speed.Array(column));
  const [tick, gravity] = [classes.nanoseconds(tickNanoseconds), classes.Speed.raw(gravityPerTick)];
  const floor = classes.Displacement.ZERO;
  return () => {
    for (let body = 0; body < bodies; body++) {
      const falling = speedY.get(body).minus(gravity);
      const height = y.get(body).plus(falling.times(tick));
      x.set(body, x.get(body).plus(speedX.get(body).times(tick)));
      y.set(body, height);
      speedY.set(body, height.compareTo(floor) < 0 ? falling.abs() : falling);
    }
  };
}

/** `keep` is the policy for a sum. A process runs only one such pass, so engines inline both functions. */
function plainPass([x, y, speedX, speedY], tickNanoseconds, toRaw, keep) {
  return () => {
    for (let body = 0; body < bodies; body++) {
      const falling = keep(speedY[body] - gravityPerTick);
      const height = keep(y[body] + toRaw((falling * tickNanoseconds) / 1e9));
      x[body] = keep(x[body] + toRaw((speedX[body] * tickNanoseconds) / 1e9));
      y[body] = height;
      speedY[body] = height < 0 ? keep(Math.abs(falling)) : falling;
    }
  };
}

const wrapped = (value) => value | 0;

function checked(value) {
  if (value < -2147483648 || value > 2147483647) throw new RangeError("Overflow");
  return value | 0;
}

// Rounding and overflow as the classes have them. Adding a full half would round 0.49999999999999994 up.

function nearestClamped(exact) {
  const shifted = exact + (exact < 0 ? -0.49999999999999994 : 0.49999999999999994);
  return (shifted < -2147483648 ? -2147483648 : shifted > 2147483647 ? 2147483647 : shifted) | 0;
}

function nearestChecked(exact) {
  if (!(exact > -2147483648.5 && exact < 2147483647.5)) throw new RangeError("Overflow");
  return (exact + (exact < 0 ? -0.49999999999999994 : 0.49999999999999994)) | 0;
}

// The same with the generated code's own tricks, so that only its calls differ.

function tunedClamped(exact) {
  return Math.abs(exact) < 2147483647 ? (((exact + exact) | 0) - (exact | 0)) | 0 : nearestClamped(exact);
}

function tunedChecked(exact) {
  if (!(exact > -2147483648.5 && exact < 2147483647.5)) throw new RangeError("Overflow");
  return (((exact + exact) | 0) - (exact | 0)) | 0;
}

/** It does not clamp. */
const bare = (exact) => (exact + (exact < 0 ? -0.5 : 0.5)) | 0;

/** One bit short of the whole range leaves a checked class room for a step. */
function workloadOf(operands, passOver) {
  const draw = operandSource(operands, 31);
  const start = Array.from({ length: 4 }, () => Int32Array.from({ length: bodies }, () => Number(draw())));
  // Few bodies bounce in a step, or the mispredicted branch would hide what the arithmetic costs.
  start[1] = start[1].map((height, body) => Math.abs(height) + Math.abs(start[3][body]) / 61);
  const columns = start.map((column) => column.slice());
  return {
    operations: bodies,
    reset() {
      for (const [index, column] of columns.entries()) column.set(start[index]);
    },
    pass: passOver(columns, 16_666_667),
    answers: () => columns.flatMap((column) => [...column]),
  };
}

export const particleRows = ["small", "whole range"].flatMap((operands) =>
  [
    ["Particle loop, unchecked", primitivesPass, "by hand", nearestClamped, wrapped],
    ["Particle loop, unchecked", primitivesPass, "tuned", tunedClamped, wrapped],
    ["Particle loop, unchecked", primitivesPass, "bare", bare, wrapped],
    ["Particle loop, checked", checkedPrimitivesPass, "by hand", nearestChecked, checked],
    ["Particle loop, checked", checkedPrimitivesPass, "tuned", tunedChecked, checked],
    ["Particle loop, class style", classesPass, "by hand", nearestClamped, wrapped],
    ["Particle loop, class style", classesPass, "bare", bare, wrapped],
  ].map(([work, ours, against, ...policy]) => ({
    labels: [work, operands, against],
    workloads: () => [workloadOf(operands, ours), workloadOf(operands, (...given) => plainPass(...given, ...policy))],
  })),
);
