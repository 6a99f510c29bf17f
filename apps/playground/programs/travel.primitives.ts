import { Displacement, hours, kg, km, m, minutes, Speed } from "./src/index.js";

// Each value is a plain number or bigint. Only the compiler knows its unit.
const speed = Displacement.divDuration(km(20), hours(4));
const walked = Speed.timesDuration(speed, minutes(12));
const left = Displacement.minus(Displacement.parse("2 miles"), walked);
console.log("Walking at", Speed.format(speed));
console.log("After 12 minutes:", Displacement.format(left, { decimals: 2 }), "to go");

// Fixed-point sums are exact.
console.log("Doubles:", 0.1 + 0.2);
console.log("Fixity: ", Displacement.plus(m(0.1), m(0.2)) === m(0.3) ? "exactly 0.3 m" : "not 0.3 m");

Speed.plus(speed, kg(70)); // does not compile
