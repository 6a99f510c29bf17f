import { Direction, degrees, Fixed, Length, m, Offset, Rotation } from "./src/index.js";

const up = Direction.of(Fixed.ZERO, Fixed.ZERO, Fixed.ONE);
const quarterTurn = Rotation.fromAxisAngle(up, degrees(90));

const antenna = Offset.of(m(3), m(4), m(12));
console.log("Turned:", Offset.format(Rotation.rotateOffset(quarterTurn, antenna), { decimals: 2 }));
console.log("Its length:", Length.format(Offset.length(antenna)));

Offset.plus(antenna, up); // does not compile
