// The rigid-body example, and the same world by hand on typed arrays.
import * as Angle from "../.work/rigid-units/src/Angle.js";
import { Dice } from "../.work/rigid-units/src/Dice.js";
import * as Direction from "../.work/rigid-units/src/Direction.js";
import * as Offset from "../.work/rigid-units/src/Offset.js";
import { COUNT, World } from "../.work/world.js";

const steps = 256;
const BODIES = 24;
const ONE = 65536;
const TICK = ONE / 64;
const HALF_WIDTH = 6 * ONE;
const WALLS = Int32Array.of(ONE, 0, 0, ONE, -ONE, 0, 0, -ONE);

/** To nearest without a branch, and throwing on overflow. */
function nearest(exact) {
  if (!(exact > -2147483648.5 && exact < 2147483647.5)) throw new RangeError("Overflow");
  return (((exact + exact) | 0) - (exact | 0)) | 0;
}

function checked(sum) {
  if (sum < -2147483648 || sum > 2147483647) throw new RangeError("Overflow");
  return sum | 0;
}

const times = (a, b) => nearest((a * b) / ONE);
const over = (a, b) => nearest((a * ONE) / b);
const dot = (ax, ay, bx, by) => nearest((ax * bx + ay * by) / ONE);
const cross = (ax, ay, bx, by) => nearest((ax * by - ay * bx) / ONE);

function addScaled(array, body, x, y, factor) {
  array[2 * body] = checked(array[2 * body] + times(x, factor));
  array[2 * body + 1] = checked(array[2 * body + 1] + times(y, factor));
}

/** It has the example's bits, and borrows the generator and the one sine of a step. */
class WorldByHand {
  positions = new Int32Array(2 * BODIES + 2);
  angles = new Int32Array(BODIES + 1);
  radii = new Int32Array(BODIES + 1);
  velocities = new Int32Array(2 * BODIES + 2);
  spins = new Int32Array(BODIES + 1);
  inverseMasses = new Int32Array(BODIES + 1);
  inverseInertias = new Int32Array(BODIES + 1);
  untilSpawn = ONE / 2;
  /** Two bodies, a normal and a depth for each contact. */
  contacts = new Int32Array(5 * ((BODIES * (BODIES - 1)) / 2 + 2 * BODIES));
  end = 0;

  constructor(seed) {
    this.dice = new Dice(seed);
    for (let body = 0; body < BODIES; body++) this.spawn(body);
  }

  step() {
    const { positions, velocities, angles, spins, contacts } = this;
    this.untilSpawn -= TICK;
    if (this.untilSpawn <= 0) {
      this.spawn(this.dice.nextInt(1, BODIES));
      this.untilSpawn = ONE / 2;
    }
    const fall = times(-642_908, TICK);
    for (let body = 0; body < BODIES; body++) velocities[2 * body + 1] = checked(velocities[2 * body + 1] + fall);
    this.pullSpring();
    this.end = 0;
    for (let body = 0; body < BODIES; body++) {
      this.findWalls(body);
      this.findLaterBodies(body);
    }
    for (let at = 0; at < this.end; at += 5)
      this.resolve(contacts[at], contacts[at + 1], contacts[at + 2], contacts[at + 3], contacts[at + 4]);
    for (let at = 0; at < positions.length; at++) positions[at] = checked(positions[at] + times(velocities[at], TICK));
    for (let body = 0; body < BODIES; body++) {
      const turn = spins[body] * TICK * 0.15915494309189535;
      angles[body] += ((turn + turn) | 0) - (turn | 0);
    }
  }

  spawn(body) {
    const { dice } = this;
    const radius = dice.nextInt(19_661, 45_876);
    const mass = dice.nextInt(ONE, 4 * ONE + 1);
    this.positions[2 * body] = dice.nextInt(-5 * ONE, 5 * ONE + 1);
    this.positions[2 * body + 1] = dice.nextInt(0, 5 * ONE + 1);
    const launch = Direction.random(dice);
    this.velocities[2 * body] = times(launch.x, 4 * ONE);
    this.velocities[2 * body + 1] = times(launch.y, 4 * ONE);
    this.angles[body] = Angle.random(dice);
    this.spins[body] = 0;
    this.radii[body] = radius;
    this.inverseMasses[body] = over(ONE, mass);
    this.inverseInertias[body] = over(2 * ONE, times(mass, times(radius, radius)));
  }

  pullSpring() {
    const { x: armX, y: armY } = Offset.fromPolar(this.radii[0], this.angles[0]);
    const x = checked(-this.positions[0] - armX);
    const y = checked(HALF_WIDTH - this.positions[1] - armY);
    const length = Math.sqrt(x * x + y * y);
    const scale = length === 0 ? 0 : ONE / length;
    const alongX = nearest(x * scale);
    const alongY = nearest(y * scale);
    const speed = dot(this.speedX(0, armY), this.speedY(0, armX), alongX, alongY);
    const impulse = times(checked(times(30 * ONE, checked(nearest(length) - 4 * ONE)) - times(ONE / 2, speed)), TICK);
    this.push(0, armX, armY, times(alongX, impulse), times(alongY, impulse));
  }

  findWalls(body) {
    const x = this.positions[2 * body];
    const y = this.positions[2 * body + 1];
    const room = checked(HALF_WIDTH - this.radii[body]);
    for (let at = 0; at < WALLS.length; at += 2) {
      const outward = dot(x, y, WALLS[at], WALLS[at + 1]);
      if (outward > room) this.addContact(body, BODIES, WALLS[at], WALLS[at + 1], checked(outward - room));
    }
  }

  findLaterBodies(body) {
    const { positions, radii } = this;
    const ownX = positions[2 * body];
    const ownY = positions[2 * body + 1];
    const radius = radii[body];
    for (let other = body + 1; other < BODIES; other++) {
      const reach = checked(radius + radii[other]);
      const x = checked(positions[2 * other] - ownX);
      if (Math.abs(x) > reach) continue;
      const y = checked(positions[2 * other + 1] - ownY);
      if (x * x + y * y > reach * reach) continue;
      const length = Math.sqrt(x * x + y * y);
      const scale = length === 0 ? 0 : ONE / length;
      this.addContact(body, other, nearest(x * scale), nearest(y * scale), reach - nearest(length));
    }
  }

  addContact(a, b, normalX, normalY, depth) {
    const { contacts, end } = this;
    contacts[end] = a;
    contacts[end + 1] = b;
    contacts[end + 2] = normalX;
    contacts[end + 3] = normalY;
    contacts[end + 4] = depth;
    this.end += 5;
  }

  resolve(a, b, normalX, normalY, depth) {
    const { positions, inverseMasses, radii } = this;
    const depthOfA = times(depth, over(inverseMasses[a], checked(inverseMasses[a] + inverseMasses[b])));
    addScaled(positions, a, normalX, normalY, -depthOfA | 0);
    addScaled(positions, b, normalX, normalY, depth - depthOfA);

    const armAX = times(normalX, radii[a]);
    const armAY = times(normalY, radii[a]);
    const armBX = times(normalX, -radii[b] | 0);
    const armBY = times(normalY, -radii[b] | 0);
    const approachX = checked(this.speedX(a, armAY) - this.speedX(b, armBY));
    const approachY = checked(this.speedY(a, armAX) - this.speedY(b, armBX));
    const closing = dot(approachX, approachY, normalX, normalY);
    if (closing <= 0) return;

    const tangentX = -normalY | 0;
    const giveAcross = checked(
      this.give(a, armAX, armAY, normalX, normalY) + this.give(b, armBX, armBY, normalX, normalY),
    );
    const giveAlong = checked(
      this.give(a, armAX, armAY, tangentX, normalX) + this.give(b, armBX, armBY, tangentX, normalX),
    );
    const bounce = over(times(closing, ONE + 39_322), giveAcross);
    const mostGrip = times(bounce, 26_214);
    const grip = Math.max(
      Math.min(over(dot(approachX, approachY, tangentX, normalX), giveAlong), mostGrip),
      -mostGrip | 0,
    );
    const impulseX = checked(times(normalX, bounce) + times(tangentX, grip));
    const impulseY = checked(times(normalY, bounce) + times(normalX, grip));
    this.push(a, armAX, armAY, checked(-impulseX), checked(-impulseY));
    this.push(b, armBX, armBY, impulseX, impulseY);
  }

  speedX(body, armY) {
    return checked(this.velocities[2 * body] - times(this.spins[body], armY));
  }

  speedY(body, armX) {
    return checked(this.velocities[2 * body + 1] + times(this.spins[body], armX));
  }

  give(body, armX, armY, x, y) {
    const lever = cross(armX, armY, x, y);
    return checked(this.inverseMasses[body] + times(times(lever, lever), this.inverseInertias[body]));
  }

  push(body, armX, armY, x, y) {
    addScaled(this.velocities, body, x, y, this.inverseMasses[body]);
    this.spins[body] = checked(this.spins[body] + times(cross(armX, armY, x, y), this.inverseInertias[body]));
  }
}

function workloads() {
  const [typed, byHand] = [new World(2026), new WorldByHand(2026)];
  return [
    {
      operations: steps,
      pass() {
        for (let step = 0; step < steps; step++) typed.step();
      },
      answers: () => [...typed.positions.raw, ...typed.angles],
    },
    {
      operations: steps,
      pass() {
        for (let step = 0; step < steps; step++) byHand.step();
      },
      answers: () => [...byHand.positions, ...byHand.angles],
    },
  ];
}

export const worldRow = { labels: ["Rigid-body step", `${COUNT} bodies`, "tuned"], workloads };
