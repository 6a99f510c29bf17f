import { Angle, degrees, kmph, Length, m, Speed, seconds } from "./src/index.js";

// Each value is a plain number, so this loop makes no object for one.
const tick = seconds(0.02);
let x = m(0);
for (let frame = 0; frame < 500; frame++) x = Length.plus(x, Speed.timesDuration(kmph(36), tick));
console.log("After 500 frames:", Length.format(x));

// An angle wraps around by itself.
console.log("Heading:", Angle.format(Angle.plus(degrees(170), degrees(100)), { decimals: 0 }));

Length.plus(x, kmph(36)); // does not compile
