import { degrees, km, mps, seconds } from "./src/index.js";

// Even a sine gives the same bits here as on the Kotlin server.
const climb = mps(40).times(degrees(30).sin());
console.log("After 3 s it has climbed", climb.times(seconds(3)).format());

// An overflow throws, where a plain integer would wrap around.
try {
  km(20).plus(km(20));
} catch (error) {
  console.log(error);
}

climb.plus(km(1)); // does not compile
