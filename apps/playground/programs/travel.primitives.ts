import { Displacement, kg, km, m, minutes, Speed } from "./src/index.js";

// Each value is a plain number or bigint. Only the compiler knows its unit.
const speed = Displacement.divDuration(km(2), minutes(24));
const walked = Speed.timesDuration(speed, minutes(12));
const left = Displacement.minus(Displacement.parse("1 mile"), walked);
console.log("Walking at", Speed.format(speed));
console.log("After 12 minutes:", Displacement.format(left, { decimals: 0 }), "to go");

// Fixed-point sums are exact.
console.log("0.1 + 0.2 in doubles is", 0.1 + 0.2);
console.log("0.1 m + 0.2 m equals 0.3 m:", Displacement.plus(m(0.1), m(0.2)) === m(0.3));

Speed.plus(speed, kg(70)); // does not compile
