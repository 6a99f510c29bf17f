import type { Domain } from "../kind.ts";
import { gained } from "./gained.ts";
import { cubicInch, foot, gravity, kip, over, poundForce, squareInch, times, tonneForce } from "./sizes.ts";

export const structures: Domain = {
  name: "Structures",
  kinds: [
    {
      id: "forcePerLength",
      otherNames: ["line load"],
      isGained: true,
      dimension: { mass: 1, time: -2 },
      units: [
        { name: "newton per meter", symbol: "N/m", size: "1", prefixes: "si", extension: false },
        { name: "kilogram-force per meter", plural: "kilograms-force per meter", symbol: "kgf/m", size: gravity },
        { name: "tonne-force per meter", plural: "tonnes-force per meter", symbol: "tf/m", size: tonneForce },
        {
          name: "pound-force per foot",
          plural: "pounds-force per foot",
          symbol: "lbf/ft",
          size: over(poundForce, foot),
          extension: false,
        },
        { name: "kip per foot", symbol: "kip/ft", size: over(kip, foot) },
      ],
      defaults: ["newton per meter", "pound-force per foot", "kilonewton per meter"],
    },
    {
      id: "torquePerLength",
      isGained: true,
      dimension: { mass: 1, length: 1, time: -2 },
      units: [
        { name: "newton meter per meter", symbol: "N·m/m", size: "1", prefixes: "si" },
        { name: "kilogram-force meter per meter", symbol: "kgf·m/m", size: gravity },
        { name: "tonne-force meter per meter", symbol: "tf·m/m", size: tonneForce },
        {
          name: "pound-force foot per foot",
          plural: "pound-force feet per foot",
          symbol: "lbf·ft/ft",
          size: poundForce,
        },
        { name: "kip foot per foot", plural: "kip feet per foot", symbol: "kip·ft/ft", size: kip },
        {
          name: "megapound-force foot per foot",
          plural: "megapound-force feet per foot",
          symbol: "Mlbf·ft/ft",
          size: times("1e6", poundForce),
        },
      ],
      defaults: ["newton meter per meter", "kilonewton meter per meter"],
    },
    {
      id: "torsionalStiffnessPerLength",
      otherNames: ["rotational stiffness per length"],
      isGained: true,
      dimension: { mass: 1, length: 1, time: -2, angle: -1 },
      units: [
        { name: "newton meter per radian per meter", symbol: "N·m/(rad·m)", size: "1", prefixes: "si" },
        {
          name: "pound-force foot per degree per foot",
          plural: "pound-force feet per degree per foot",
          symbol: "lbf·ft/(°·ft)",
          size: times(poundForce, "180 / pi"),
        },
        {
          name: "kip foot per degree per foot",
          plural: "kip feet per degree per foot",
          symbol: "kip·ft/(°·ft)",
          size: times(kip, "180 / pi"),
        },
      ],
      defaults: ["newton meter per radian per meter", "kilonewton meter per radian per meter"],
    },
    {
      id: "forceArea",
      otherNames: ["flexural rigidity", "bending stiffness"],
      isGained: true,
      dimension: { mass: 1, length: 3, time: -2 },
      units: [
        { name: "newton square meter", symbol: "N·m^2", size: "1", prefixes: "si" },
        { name: "pound-force square inch", symbol: "lbf·in^2", size: times(poundForce, squareInch) },
      ],
      defaults: ["newton square meter", "kilonewton square meter"],
    },
    {
      id: "warpingConstant",
      otherNames: ["warping moment of inertia"],
      isGained: true,
      dimension: { length: 6 },
      units: [
        { name: "meter to the sixth", plural: "meters to the sixth", symbol: "m^6", size: "1" },
        { name: "centimeter to the sixth", plural: "centimeters to the sixth", symbol: "cm^6", size: "1e-12" },
        { name: "inch to the sixth", plural: "inches to the sixth", symbol: "in^6", size: times(cubicInch, cubicInch) },
      ],
      defaults: ["centimeter to the sixth", "inch to the sixth", "meter to the sixth"],
    },
  ],
  relations: gained([
    { factors: ["forcePerLength", "displacement"], product: "force", noQuotient: "forcePerLength" },
    { factors: ["pressure", "displacement"], product: "forcePerLength" },
    { factors: ["linearDensity", "acceleration"], product: "forcePerLength" },
    { factors: ["torquePerLength", "displacement"], product: "torque" },
    { factors: ["torsionalStiffnessPerLength", "displacement"], product: "torsionalStiffness" },
    { factors: ["force", "area"], product: "forceArea" },
    { factors: ["energy", "displacement"], product: "forceArea" },
    { factors: ["pressure", "secondMomentOfArea"], product: "forceArea" },
    { factors: ["secondMomentOfArea", "area"], product: "warpingConstant" },
  ]),
  conversions: gained([{ kinds: ["forcePerLength", "stiffness"], ratio: "1" }]),
};
