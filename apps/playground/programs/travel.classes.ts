import { Displacement, kg, km, m, minutes } from "./src/index.js";

// A distance over a time is a Speed, and a Speed times a time is a distance.
const speed = km(2).div(minutes(24));
const left = Displacement.parse("1 mile").minus(speed.times(minutes(12)));
console.log("Walking at", speed.format());
console.log("After 12 minutes:", left.format({ decimals: 0 }), "to go");

// Fixed-point sums are exact.
console.log("0.1 + 0.2 in doubles is", 0.1 + 0.2);
console.log("0.1 m + 0.2 m equals 0.3 m:", m(0.1).plus(m(0.2)).equals(m(0.3)));

speed.plus(kg(70)); // does not compile
