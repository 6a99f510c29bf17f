import {
  Acceleration,
  Angle,
  Area,
  Displacement,
  degps,
  degrees,
  kg,
  Mass,
  Momentum,
  milliseconds,
  mps2,
  Speed,
  Spin,
} from "../game-units/src/index.js";

// lockstep/simulation.ts in the primitives style.

function createBall(seed: number) {
  return {
    radius: Displacement.plus(Displacement.mmLong(300n), Displacement.timesInt(Displacement.mmLong(40n), seed)),
    mass: Mass.timesInt(kg(1.5), seed + 1),
    x: Displacement.plus(Displacement.METER, Displacement.timesInt(Displacement.m(1.5), seed)),
    y: Displacement.plus(Displacement.mLong(2n), Displacement.timesInt(Displacement.ftLong(2n), seed)),
    speedX: Speed.timesInt(Speed.kmphLong(7n), seed - 2),
    speedY: Speed.ZERO,
    heading: Angle.timesInt(degrees(40), seed),
    spin: degps(0),
  };
}

type Ball = ReturnType<typeof createBall>;

const size = Displacement.m(10);
const tick = milliseconds(4n);
let collisions = 0;

function move(ball: Ball) {
  ball.speedY = Speed.minus(ball.speedY, Acceleration.timesDuration(mps2(9.81), tick));
  ball.x = Displacement.plus(ball.x, Speed.timesDuration(ball.speedX, tick));
  ball.y = Displacement.plus(ball.y, Speed.timesDuration(ball.speedY, tick));
  ball.heading = Angle.plus(ball.heading, Spin.timesDuration(ball.spin, tick));
  const farthest = Displacement.minus(size, ball.radius);
  if (ball.x < ball.radius) ball.speedX = Speed.abs(ball.speedX);
  if (ball.x > farthest) ball.speedX = Speed.unaryMinus(Speed.abs(ball.speedX));
  if (ball.y > farthest) ball.speedY = Speed.unaryMinus(Speed.abs(ball.speedY));
  if (ball.y < ball.radius && ball.speedY < Speed.ZERO) {
    // The floor takes some speed and gives a kick that depends on how the ball has turned.
    const kick = Speed.timesDouble(Speed.mps(2), 1 + Angle.sin(ball.heading));
    ball.speedY = Speed.plus(Speed.timesDouble(Speed.unaryMinus(ball.speedY), 0.8), kick);
    ball.spin = Speed.toSpin(ball.speedX, ball.radius);
  }
}

function collide(a: Ball, b: Ball) {
  const dx = Displacement.minus(b.x, a.x);
  const dy = Displacement.minus(b.y, a.y);
  const distance = Area.sqrt(Area.plus(Displacement.times(dx, dx), Displacement.times(dy, dy)));
  if (distance >= Displacement.plus(a.radius, b.radius)) return;
  const normal = Angle.atan2Displacement(dy, dx);
  const [cos, sin] = [Angle.cos(normal), Angle.sin(normal)];
  const closing = Speed.plus(
    Speed.timesDouble(Speed.minus(a.speedX, b.speedX), cos),
    Speed.timesDouble(Speed.minus(a.speedY, b.speedY), sin),
  );
  if (closing <= Speed.ZERO) return;
  const impulse = Momentum.timesDouble(
    Mass.timesSpeed(a.mass, closing),
    1.9 * Mass.div(b.mass, Mass.plus(a.mass, b.mass)),
  );
  const change = (share: number, { mass }: Ball) => Momentum.divMass(Momentum.timesDouble(impulse, share), mass);
  a.speedX = Speed.minus(a.speedX, change(cos, a));
  a.speedY = Speed.minus(a.speedY, change(sin, a));
  b.speedX = Speed.plus(b.speedX, change(cos, b));
  b.speedY = Speed.plus(b.speedY, change(sin, b));
  a.spin = Spin.divInt(Spin.unaryMinus(b.spin), 2);
  collisions++;
}

const first = createBall(0);
const balls = [first, ...[1, 2, 3, 4, 5].map(createBall)];
let hash = 0;
for (let step = Number(process.argv[2]); step > 0; step--) {
  balls.forEach(move);
  for (const [index, a] of balls.entries()) for (const b of balls.slice(0, index)) collide(a, b);
  for (const { x, y, speedX, speedY, heading } of balls) {
    const raws = [...[x, y].map(Displacement.toRaw), ...[speedX, speedY].map(Speed.toRaw), Angle.toRaw(heading)];
    for (const raw of raws) hash = Math.imul(hash ^ raw, 16777619);
  }
}
const place = `${Displacement.toString(first.x)} ${Displacement.toString(first.y)} ${Angle.toString(first.heading)}`;
console.log(`${collisions} collisions, hash ${hash}, first ball at ${place}`);
