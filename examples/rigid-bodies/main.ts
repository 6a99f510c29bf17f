// Runs the world, rolls it back from bytes, and replays it to the same state.
import * as Offset from "./rigid-units/src/Offset.js";
import { World } from "./world.js";

const STEPS = 100_000;
const ROLLBACK = 1000;

const world = new World(2026);

function run(steps: number): void {
  for (let step = 0; step < steps; step++) world.step();
}

run(STEPS - ROLLBACK);
const saved = world.save();
run(ROLLBACK);
const hanging = Offset.format(Offset.get(world.positions, 0), { decimals: 3 });
console.log(`After ${STEPS} steps: ${world.hash()}, with the hanging disc at ${hanging}`);

world.restore(saved);
console.log(`Rolled back: ${world.hash()}`);
run(ROLLBACK);
console.log(`Replayed: ${world.hash()}`);
