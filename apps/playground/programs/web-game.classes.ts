import { degrees, kmph, m, seconds } from "./src/index.js";

// Each value is an object here. For a hot loop, choose Primitives above.
const tick = seconds(0.02);
let x = m(0);
for (let frame = 0; frame < 500; frame++) x = x.plus(kmph(36).times(tick));
console.log("After 500 frames:", x.format());

// An angle wraps around by itself.
console.log("Heading:", degrees(170).plus(degrees(100)).format({ decimals: 0 }));

x.plus(kmph(36)); // does not compile
