import { Energy, Force, kg, kmph, Mass, m, newtons, Speed, seconds, Torque } from "./src/index.js";

const car = kg(1200);
const force = Mass.timesAcceleration(car, Speed.divDuration(kmph(90), seconds(10)));
console.log("To reach 90 km/h in 10 s:", Force.format(force));

const work = Force.timesDisplacement(force, m(125));
console.log("Over 125 m, that takes", Energy.format(work));

// An energy and a torque have the same dimension, but are different things.
const torque = Force.torque(newtons(200), m(0.4));
console.log("A wrench gives", Torque.format(torque));
Energy.plus(work, torque); // does not compile
