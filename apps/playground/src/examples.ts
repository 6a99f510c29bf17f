import bench from "../../../example-configs/bench.gddl?raw";
import lab from "../../../example-configs/lab.gddl?raw";
import lockstepGame from "../../../example-configs/lockstep-game.gddl?raw";
import physics from "../../../example-configs/physics-2d.json?raw";
import rigidBodies from "../../../example-configs/rigid-bodies.gddl?raw";
import space from "../../../example-configs/space.gddl?raw";
import travel from "../../../example-configs/travel.json?raw";
import variations from "../../../example-configs/variations.json?raw";
import webGame from "../../../example-configs/web-game.gddl?raw";
import type { Style } from "./generation/protocol.ts";

export interface Example {
  readonly id: string;
  readonly title: string;
  /** A first edit to try. */
  readonly tip: string;
  readonly config: string;
}

export const examples: readonly [Example, ...Example[]] = [
  {
    id: "travel",
    title: "Travel: distance, speed and mass",
    tip: "Change `Long` to `Int`, and watch the code and the ranges follow.",
    config: travel,
  },
  {
    id: "physics-2d",
    title: "Physics: force, energy and torque",
    tip: "Open Relations to see what `autoLink` found, and then remove a class.",
    config: physics,
  },
  {
    id: "web-game",
    title: "Web game: fast and small",
    tip: "Compare TS classes with TS primitives, where a value is a plain number.",
    config: webGame,
  },
  {
    id: "lockstep-game",
    title: "Lockstep game: server and client",
    tip: "Add `lockstep = true`, and see which classes still hold a float.",
    config: lockstepGame,
  },
  {
    id: "rigid-bodies",
    title: "Rigid bodies: vectors, no floats",
    tip: "Open Simulation to see these units at work.",
    config: rigidBodies,
  },
  {
    id: "space",
    title: "Space: rotations in 3D",
    tip: "Open Ranges, and trade range for precision with `oneValue`.",
    config: space,
  },
  {
    id: "lab",
    title: "Lab: uncertainty and temperature",
    tip: "Open Run to see an uncertainty follow the arithmetic.",
    config: lab,
  },
  {
    id: "bench",
    title: "Electronics: decibels and phasors",
    tip: "Open Run to see which instrument limits a result.",
    config: bench,
  },
  {
    id: "variations",
    title: "Variations: four modules at once",
    tip: "Choose a module beside the target, and see what changes.",
    config: variations,
  },
];

export const exampleWithId = (id: string | undefined): Example | undefined => examples.find((each) => each.id === id);

const programs = import.meta.glob<string>("../programs/*.ts", { query: "?raw", import: "default", eager: true });

export const programOf = ({ id }: Example, style: Style): string | undefined =>
  programs[`../programs/${id}.${style}.ts`];
