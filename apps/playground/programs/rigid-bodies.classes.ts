import { Dice, Length, m, mps, Time, Velocity } from "./src/index.js";

// Vectors have units too.
const velocity = new Velocity(mps(3), mps(4));
const offset = velocity.times(Time.SECOND.timesInt(2));
console.log("Moved by", offset.format(), "which is", offset.length().format());

// One seed gives the same numbers in every run, and in Kotlin.
const dice = new Dice(2026);
console.log("A random radius:", Length.random(dice, m(0.3), m(0.7)).format({ decimals: 1 }));

offset.plus(velocity); // does not compile
