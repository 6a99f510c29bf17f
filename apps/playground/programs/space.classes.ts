import { Direction, degrees, Fixed, m, Offset, Rotation } from "./src/index.js";

const up = new Direction(Fixed.ZERO, Fixed.ZERO, Fixed.ONE);
const quarterTurn = Rotation.fromAxisAngle(up, degrees(90));

const antenna = new Offset(m(3), m(4), m(12));
console.log("Turned:", quarterTurn.rotate(antenna).format({ decimals: 2 }));
console.log("Its length:", antenna.length().format());

antenna.plus(up); // does not compile
