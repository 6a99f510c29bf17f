import * as Offset from "../.work/primitive-vectors/src/Offset.js";
import * as Time from "../.work/primitive-vectors/src/Time.js";
import * as Velocity from "../.work/primitive-vectors/src/Velocity.js";
import * as classes from "../.work/vectors/src/index.js";
import { operandSource } from "./inputs.js";

const vectors = 10_000;

const movers = {
  primitives(positions, velocities) {
    const [own, others] = [Offset.array(positions), Velocity.array(velocities)];
    return (tick) => Offset.addScaledTime(own, others, Time.raw(tick));
  },
  classes(positions, velocities) {
    const [own, others] = [new classes.Offset.Array(positions), new classes.Velocity.Array(velocities)];
    return (tick) => own.addScaled(others, classes.Time.raw(tick));
  },
  // To nearest without a branch, and throwing on overflow.
  byHand: (positions, velocities) => (tick) => {
    for (let index = 0; index < positions.length; index++) {
      const exact = (velocities[index] * tick) / 65536;
      if (!(exact > -2147483648.5 && exact < 2147483647.5)) throw new RangeError("Overflow");
      const sum = positions[index] + ((((exact + exact) | 0) - (exact | 0)) | 0);
      if (sum < -2147483648 || sum > 2147483647) throw new RangeError("Overflow");
      positions[index] = sum;
    }
  },
};

function workloadOf(moverOf) {
  const draw = operandSource("small", 32, 100n << 16n);
  const [start, velocities] = [0, 1].map(() => Int32Array.from({ length: 2 * vectors }, () => Number(draw())));
  const positions = start.slice();
  const [move, ticks] = [moverOf(positions, velocities), Int32Array.of(1092)];
  return {
    operations: vectors,
    reset: () => positions.set(start),
    pass: () => move(ticks[0]),
    answers: () => [...positions],
  };
}

export const vectorRows = [
  ["addScaled in 2D", movers.primitives],
  ["addScaled in 2D, class style", movers.classes],
].map(([work, mover]) => ({
  labels: [work, "up to 100", "tuned"],
  workloads: () => [mover, movers.byHand].map(workloadOf),
}));
