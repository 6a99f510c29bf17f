import { expose } from "comlink";
import { COUNT, HALF_WIDTH, HOOK, TICK, World } from "../../../../examples/rigid-bodies/world.ts";
import * as Angle from "../../.work/rigid-units/src/Angle.ts";
import { AngleUnit } from "../../.work/rigid-units/src/AngleUnit.ts";
import { DistanceUnit } from "../../.work/rigid-units/src/DistanceUnit.ts";
import * as Length from "../../.work/rigid-units/src/Length.ts";
import * as Offset from "../../.work/rigid-units/src/Offset.ts";
import * as Time from "../../.work/rigid-units/src/Time.ts";
import { TimeUnit } from "../../.work/rigid-units/src/TimeUnit.ts";
import type { Frame, Point, Simulation } from "./protocol.ts";

/** That of the example's main.ts and Main.kt. */
const seed = 2026;
const snapshotInterval = 1000;
const longestStride = 2000;

const world = new World(seed);
let step = 0;
/** Going back is a rollback, as in a lockstep game: restore a snapshot, and replay. */
const snapshots = [world.save()];

const meters = (length: Length.Length): number => Length.toDouble(length, DistanceUnit.METER);
const pointOf = ({ x, y }: Offset.Offset): Point => ({ x: meters(x), y: meters(y) });

function approach(target: number): Frame {
  const nearest = Math.min(Math.floor(target / snapshotInterval), snapshots.length - 1);
  if (target < step || nearest * snapshotInterval > step) {
    world.restore(snapshots[nearest]);
    step = nearest * snapshotInterval;
  }
  for (const end = Math.min(target, step + longestStride); step < end; ) {
    world.step();
    if (++step === snapshots.length * snapshotInterval) snapshots.push(world.save());
  }
  return {
    step,
    hash: world.hash(),
    stepsPerSecond: 1 / Time.toDouble(TICK, TimeUnit.SECOND),
    halfWidth: meters(HALF_WIDTH),
    hook: pointOf(HOOK),
    discs: Array.from({ length: COUNT }, (_, body) => ({
      ...pointOf(Offset.get(world.positions, body)),
      radius: meters(world.radii[body]),
      angle: Angle.toDouble(world.angles[body], AngleUnit.RADIANS),
    })),
  };
}

expose({ approach } satisfies Simulation);
