import { Displacement, km, mps } from "./src/index.js";

// Choose each module above, and run this again. A large world holds the sum.
// A small one throws in debug, and wraps around in release.
try {
  console.log("The sum:", Displacement.format(Displacement.plus(km(200), km(200))));
} catch (error) {
  console.log(error);
}

Displacement.plus(km(200), mps(1)); // does not compile
