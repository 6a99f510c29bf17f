import { Angle, Displacement, degrees, km, mps, Speed, seconds } from "./src/index.js";

// Even a sine gives the same bits here as on the Kotlin server.
const climb = Speed.timesDouble(mps(40), Angle.sin(degrees(30)));
console.log("After 3 s it has climbed", Displacement.format(Speed.timesDuration(climb, seconds(3))));

// An overflow throws, where a plain integer would wrap around.
try {
  Displacement.plus(km(20), km(20));
} catch (error) {
  console.log(error);
}

Speed.plus(climb, km(1)); // does not compile
