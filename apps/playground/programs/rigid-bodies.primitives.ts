import { Dice, Length, m, mps, Offset, Time, Velocity } from "./src/index.js";

// Vectors have units too.
const velocity = Velocity.of(mps(3), mps(4));
const offset = Velocity.timesTime(velocity, Time.timesInt(Time.SECOND, 2));
console.log("Moved by", Offset.format(offset), "which is", Length.format(Offset.length(offset)));

// One seed gives the same numbers in every run, and in Kotlin.
const dice = new Dice(2026);
console.log("A random radius:", Length.format(Length.random(dice, m(0.3), m(0.7)), { decimals: 1 }));

Offset.plus(offset, velocity); // does not compile
