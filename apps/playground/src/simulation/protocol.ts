/** In meters and radians, with y upward from the middle of the box. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Disc extends Point {
  readonly radius: number;
  readonly angle: number;
}

export interface Frame {
  readonly step: number;
  readonly hash: number;
  readonly stepsPerSecond: number;
  readonly halfWidth: number;
  readonly hook: Point;
  /** The first hangs from the hook. */
  readonly discs: readonly Disc[];
}

export interface Simulation {
  /** Moves to a step, or if that is far ahead, a part of the way. */
  approach(step: number): Frame;
}
