import { Displacement, hours, kg, km, m, minutes } from "./src/index.js";

// A distance over a time is a Speed, and a Speed times a time is a distance.
const speed = km(20).div(hours(4));
const left = Displacement.parse("2 miles").minus(speed.times(minutes(12)));
console.log("Walking at", speed.format());
console.log("After 12 minutes:", left.format({ decimals: 2 }), "to go");

// Fixed-point sums are exact.
console.log("Doubles:", 0.1 + 0.2);
console.log("Fixity: ", m(0.1).plus(m(0.2)).equals(m(0.3)) ? "exactly 0.3 m" : "not 0.3 m");

speed.plus(kg(70)); // does not compile
