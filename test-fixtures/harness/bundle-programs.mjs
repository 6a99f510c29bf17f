// Small programs on a large module, whose bundles the tests limit and the benchmarks report.

const kinds =
  "area volume density force energy power pressure torque momentum frequency voltage current temperature time".split(
    " ",
  );

/** A module of 20 classes and the dynamic one, on one number class. */
export const configWith = (moduleName, number, style) => ({
  moduleName,
  packageName: "bundles",
  autoLink: true,
  dynamicQuantity: "Quantity",
  targets: { typescript: { style } },
  numbers: [{ className: "Fixed", ...number }],
  displacements: [{ className: "Length", number: "Fixed", uncertainty: true }],
  speed: [{ className: "Speed", number: "Fixed" }],
  masses: [{ className: "Mass", number: "Fixed" }],
  accelerations: [{ className: "Acceleration", floatType: "Float" }],
  angles: [{ className: "Angle", intType: "Int" }],
  quantities: kinds.map((kind) => ({ className: kind[0].toUpperCase() + kind.slice(1), kind, floatType: "Double" })),
});

export const numbers = {
  unchecked: { internalType: "Int", oneValue: 1e5, checkOverflow: false },
  checked: { internalType: "Int", oneValue: 1e5 },
  "checked-long": { internalType: "Long", oneValue: 1e9 },
};

const imports = `import * as Acceleration from "./Acceleration.js";
import * as Fixed from "./Fixed.js";
import * as Length from "./Length.js";
import * as Speed from "./Speed.js";
import { DistanceUnit, kmph, m, seconds } from "./index.js";
`;

/** Each exports `run`. */
export const programs = {
  scaling: {
    work: "A sum and a product of numbers",
    code: `${imports} export const run = (a, b) => Fixed.plus(Fixed.from(a), Fixed.times(Fixed.from(b), Fixed.from(b)));`,
  },
  step: {
    work: "`x + speed * tick`, from plain numbers",
    code: `${imports} export const run = (tick) => Length.plus(m(10), Speed.timesDuration(kmph(36), tick));`,
  },
  stepFromFloat: {
    work: "`speed + acceleration * tick`, on a Float acceleration",
    code: `${imports} export const run = (speed, rate, tick) => Speed.plus(speed, Acceleration.timesDuration(rate, tick));`,
  },
  stepWithDuration: {
    work: "`x + speed * tick`, with the class `Duration`",
    code: `${imports} export const run = (time) => Length.plus(m(10), Speed.timesDuration(kmph(36), seconds(time)));`,
  },
  text: {
    work: "Parse, convert and format a length",
    code: `${imports} export const run = (text) => Length.format(Length.parse(text), { unit: DistanceUnit.MILE, decimals: 2 });`,
  },
};
