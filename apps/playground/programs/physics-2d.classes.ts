import { kg, kmph, m, newtons, seconds } from "./src/index.js";

const car = kg(1200);
const force = car.times(kmph(90).div(seconds(10)));
console.log("To reach 90 km/h in 10 s:", force.format());

const work = force.times(m(125));
console.log("Over 125 m, that takes", work.format());

// An energy and a torque have the same dimension, but are different things.
const torque = newtons(200).torque(m(0.4));
console.log("A wrench gives", torque.format());
work.plus(torque); // does not compile
