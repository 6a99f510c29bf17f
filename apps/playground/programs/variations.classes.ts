import { km, mps } from "./src/index.js";

// Choose each module above, and run this again. A large world holds the sum.
// A small one throws in debug, and wraps around in release.
try {
  console.log("The sum:", km(200).plus(km(200)).format());
} catch (error) {
  console.log(error);
}

km(200).plus(mps(1)); // does not compile
