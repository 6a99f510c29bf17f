import * as Acceleration from "./rigid-units/src/Acceleration.js";
import * as Angle from "./rigid-units/src/Angle.js";
import * as AngularMomentum from "./rigid-units/src/AngularMomentum.js";
import * as Area from "./rigid-units/src/Area.js";
import * as Damping from "./rigid-units/src/Damping.js";
import { Dice } from "./rigid-units/src/Dice.js";
import * as Direction from "./rigid-units/src/Direction.js";
import * as Fix from "./rigid-units/src/Fix.js";
import * as Force from "./rigid-units/src/Force.js";
import * as Gravity from "./rigid-units/src/Gravity.js";
import * as Impulse from "./rigid-units/src/Impulse.js";
import * as Inertia from "./rigid-units/src/Inertia.js";
import * as InverseInertia from "./rigid-units/src/InverseInertia.js";
import * as InverseMass from "./rigid-units/src/InverseMass.js";
import * as Length from "./rigid-units/src/Length.js";
import * as Mass from "./rigid-units/src/Mass.js";
import * as Momentum from "./rigid-units/src/Momentum.js";
import * as Offset from "./rigid-units/src/Offset.js";
import * as Speed from "./rigid-units/src/Speed.js";
import * as Spin from "./rigid-units/src/Spin.js";
import * as Stiffness from "./rigid-units/src/Stiffness.js";
import * as Time from "./rigid-units/src/Time.js";
import * as Velocity from "./rigid-units/src/Velocity.js";

export const COUNT = 24;
const BOX = COUNT;
const MOST_CONTACTS = (COUNT * (COUNT - 1)) / 2 + 2 * COUNT;
const BODY_BYTES =
  Offset.BYTES + Angle.BYTES + Length.BYTES + Velocity.BYTES + Spin.BYTES + InverseMass.BYTES + InverseInertia.BYTES;
const BYTES = (COUNT + 1) * BODY_BYTES + Time.BYTES + Dice.BYTES;

/** A scale of 65536 holds 1/64 s exactly, which it does not 1/60 s. */
export const TICK: Time.Time = Time.divInt(Time.SECOND, 64);
export const HALF_WIDTH: Length.Length = Length.m(6);
export const HOOK: Offset.Offset = Offset.of(Length.ZERO, HALF_WIDTH);
const WALLS = [0, 90, 180, 270].map((degrees) => Direction.fromPolar(Fix.ONE, Angle.degrees(degrees)));
const GRAVITY = Gravity.of(Acceleration.ZERO, Acceleration.mps2(-9.81));
const RESTITUTION = Fix.from(0.6);
const FRICTION = Fix.from(0.4);
const REST_LENGTH = Length.m(4);
const STIFFNESS = Stiffness.newtonsPerMeter(30);
const DAMPING = Damping.newtonSecondsPerMeter(0.5);
const SPAWN_INTERVAL = Time.divInt(Time.SECOND, 2);
const SPAWN_REACH = Length.m(5);
const LAUNCH_SPEED = Speed.mps(4);
const [SMALLEST, LARGEST] = [Length.m(0.3), Length.m(0.7)];
const [LIGHTEST, HEAVIEST] = [Mass.kg(1), Mass.kg(4)];

/** Discs that fall, roll and bounce in a box. The first hangs from a spring, and the others are dropped in again and again. */
export class World {
  // Each array has one more element, which stands for the box. Nothing moves that, since its inverse mass is zero.
  readonly positions: Offset.Array = Offset.array(COUNT + 1);
  readonly angles: Angle.Array = Angle.array(COUNT + 1);
  readonly radii: Length.Array = Length.array(COUNT + 1);
  private readonly velocities = Velocity.array(COUNT + 1);
  private readonly spins = Spin.array(COUNT + 1);
  private readonly inverseMasses = InverseMass.array(COUNT + 1);
  private readonly inverseInertias = InverseInertia.array(COUNT + 1);
  private untilSpawn = SPAWN_INTERVAL;
  private dice: Dice;

  // The contacts of the current step. Each normal points from the first body to the second.
  private readonly firsts = new Int32Array(MOST_CONTACTS);
  private readonly seconds = new Int32Array(MOST_CONTACTS);
  private readonly normals = Direction.array(MOST_CONTACTS);
  private readonly depths = Length.array(MOST_CONTACTS);
  private contacts = 0;

  constructor(seed: number) {
    this.dice = new Dice(seed);
    for (let body = 0; body < COUNT; body++) this.spawn(body);
  }

  step(): void {
    const { positions, velocities, angles, spins } = this;
    this.untilSpawn = Time.minus(this.untilSpawn, TICK);
    if (this.untilSpawn <= Time.ZERO) {
      this.spawn(this.dice.nextInt(1, COUNT));
      this.untilSpawn = SPAWN_INTERVAL;
    }
    Velocity.addToEach(velocities, Gravity.timesTime(GRAVITY, TICK));
    Velocity.set(velocities, BOX, Velocity.ZERO);
    this.pullSpring();
    this.contacts = 0;
    for (let body = 0; body < COUNT; body++) {
      this.findWalls(body);
      this.findLaterBodies(body);
    }
    for (let contact = 0; contact < this.contacts; contact++) this.resolve(contact);
    Offset.addScaledTime(positions, velocities, TICK);
    for (let body = 0; body < COUNT; body++) angles[body] = Angle.plus(angles[body], Spin.timesTime(spins[body], TICK));
  }

  private spawn(body: number): void {
    const { dice } = this;
    const radius = Length.random(dice, SMALLEST, LARGEST);
    const mass = Mass.random(dice, LIGHTEST, HEAVIEST);
    Offset.setX(this.positions, body, Length.random(dice, Length.unaryMinus(SPAWN_REACH), SPAWN_REACH));
    Offset.setY(this.positions, body, Length.random(dice, Length.ZERO, SPAWN_REACH));
    Velocity.set(this.velocities, body, Direction.timesSpeed(Direction.random(dice), LAUNCH_SPEED));
    this.angles[body] = Angle.random(dice);
    this.spins[body] = Spin.ZERO;
    this.radii[body] = radius;
    this.inverseMasses[body] = Mass.intDiv(1, mass);
    this.inverseInertias[body] = Inertia.intDiv(2, Mass.timesArea(mass, Length.times(radius, radius)));
  }

  /** The spring is fixed to the disc's rim, so it also turns it. */
  private pullSpring(): void {
    const arm = Offset.fromPolar(this.radii[0], this.angles[0]);
    const toHook = Offset.minus(Offset.minus(HOOK, Offset.get(this.positions, 0)), arm);
    const direction = Offset.normalized(toHook);
    const pull = Stiffness.timesLength(STIFFNESS, Length.minus(Offset.length(toHook), REST_LENGTH));
    const drag = Damping.timesSpeed(DAMPING, Velocity.dotDirection(this.velocityAt(0, arm), direction));
    this.push(0, arm, Direction.timesMomentum(direction, Force.timesTime(Force.minus(pull, drag), TICK)));
  }

  private findWalls(body: number): void {
    const position = Offset.get(this.positions, body);
    const room = Length.minus(HALF_WIDTH, this.radii[body]);
    for (const normal of WALLS) {
      const outward = Offset.dotDirection(position, normal);
      if (outward > room) this.addContact(body, BOX, normal, Length.minus(outward, room));
    }
  }

  private findLaterBodies(body: number): void {
    const { positions, radii } = this;
    const { x, y } = Offset.get(positions, body);
    const radius = radii[body];
    for (let other = body + 1; other < COUNT; other++) {
      const reach = Length.plus(radius, radii[other]);
      const gapX = Length.minus(Offset.getX(positions, other), x);
      // Most pairs are far apart on this axis already.
      if (Length.abs(gapX) > reach) continue;
      const gap = Offset.of(gapX, Length.minus(Offset.getY(positions, other), y));
      if (!Offset.isWithin(gap, reach)) continue;
      this.addContact(body, other, Offset.normalized(gap), Length.minus(reach, Offset.length(gap)));
    }
  }

  private addContact(a: number, b: number, normal: Direction.Direction, depth: Length.Length): void {
    this.firsts[this.contacts] = a;
    this.seconds[this.contacts] = b;
    Direction.set(this.normals, this.contacts, normal);
    this.depths[this.contacts++] = depth;
  }

  /** Parts the two bodies, and lets them bounce and grip. */
  private resolve(contact: number): void {
    const { positions, inverseMasses, radii } = this;
    const a = this.firsts[contact];
    const b = this.seconds[contact];
    const normal = Direction.get(this.normals, contact);
    const depth = this.depths[contact];
    const share = InverseMass.div(inverseMasses[a], InverseMass.plus(inverseMasses[a], inverseMasses[b]));
    const depthOfA = Length.timesFix(depth, share);
    Offset.addScaledAtLength(positions, a, normal, Length.unaryMinus(depthOfA));
    Offset.addScaledAtLength(positions, b, normal, Length.minus(depth, depthOfA));

    const armA = Direction.timesLength(normal, radii[a]);
    const armB = Direction.timesLength(normal, Length.unaryMinus(radii[b]));
    const approach = Velocity.minus(this.velocityAt(a, armA), this.velocityAt(b, armB));
    const closing = Velocity.dotDirection(approach, normal);
    if (closing <= Speed.ZERO) return;

    const tangent = Direction.perpendicular(normal);
    const giveAcross = InverseMass.plus(this.give(a, armA, normal), this.give(b, armB, normal));
    const giveAlong = InverseMass.plus(this.give(a, armA, tangent), this.give(b, armB, tangent));
    const bounce = Speed.divInverseMass(Speed.timesFix(closing, Fix.plus(Fix.ONE, RESTITUTION)), giveAcross);
    const mostGrip = Momentum.timesFix(bounce, FRICTION);
    const fullGrip = Speed.divInverseMass(Velocity.dotDirection(approach, tangent), giveAlong);
    const grip = Momentum.clamp(fullGrip, Momentum.unaryMinus(mostGrip), mostGrip);
    const impulse = Impulse.plus(Direction.timesMomentum(normal, bounce), Direction.timesMomentum(tangent, grip));
    this.push(a, armA, Impulse.unaryMinus(impulse));
    this.push(b, armB, impulse);
  }

  private velocityAt(body: number, arm: Offset.Offset): Velocity.Velocity {
    return Velocity.plus(Velocity.get(this.velocities, body), Spin.crossOffset(this.spins[body], arm));
  }

  /** How readily the end of the `arm` yields in that `direction`: 1/m + (r × n)²/I. */
  private give(body: number, arm: Offset.Offset, direction: Direction.Direction): InverseMass.InverseMass {
    const lever = Offset.crossDirection(arm, direction);
    const turning = Area.timesInverseInertia(Length.times(lever, lever), this.inverseInertias[body]);
    return InverseMass.plus(this.inverseMasses[body], turning);
  }

  private push(body: number, arm: Offset.Offset, impulse: Impulse.Impulse): void {
    Velocity.addScaledAtInverseMass(this.velocities, body, impulse, this.inverseMasses[body]);
    const twist = AngularMomentum.timesInverseInertia(Offset.crossImpulse(arm, impulse), this.inverseInertias[body]);
    this.spins[body] = Spin.plus(this.spins[body], twist);
  }

  /** All that `step` depends on. The Kotlin world writes and reads the same bytes. */
  save(): Uint8Array {
    const bytes = new Uint8Array(BYTES);
    let offset = Offset.arrayWriteTo(this.positions, bytes);
    offset = Angle.arrayWriteTo(this.angles, bytes, offset);
    offset = Length.arrayWriteTo(this.radii, bytes, offset);
    offset = Velocity.arrayWriteTo(this.velocities, bytes, offset);
    offset = Spin.arrayWriteTo(this.spins, bytes, offset);
    offset = InverseMass.arrayWriteTo(this.inverseMasses, bytes, offset);
    offset = InverseInertia.arrayWriteTo(this.inverseInertias, bytes, offset);
    offset = Time.writeTo(this.untilSpawn, bytes, offset);
    this.dice.writeTo(bytes, offset);
    return bytes;
  }

  restore(bytes: Uint8Array): void {
    if (bytes.length !== BYTES) throw new RangeError(`A saved world has ${BYTES} bytes, not ${bytes.length}`);
    let offset = Offset.arrayReadFrom(this.positions, bytes);
    offset = Angle.arrayReadFrom(this.angles, bytes, offset);
    offset = Length.arrayReadFrom(this.radii, bytes, offset);
    offset = Velocity.arrayReadFrom(this.velocities, bytes, offset);
    offset = Spin.arrayReadFrom(this.spins, bytes, offset);
    offset = InverseMass.arrayReadFrom(this.inverseMasses, bytes, offset);
    offset = InverseInertia.arrayReadFrom(this.inverseInertias, bytes, offset);
    this.untilSpawn = Time.readFrom(bytes, offset);
    this.dice = Dice.readFrom(bytes, offset + Time.BYTES);
  }

  /** FNV-1a of the saved state. Peers compare it to find out that they have drifted apart. */
  hash(): number {
    return this.save().reduce((hash, byte) => Math.imul(hash ^ byte, 16_777_619) >>> 0, 2_166_136_261);
  }
}
