import { Factor } from "../../numeric/factor.ts";
import { abbreviation, type KindDefinition } from "../kind.ts";
import type { Unit } from "../unit.ts";
import { gained, multiplesOf } from "./gained.ts";

const turn = Factor.parse("2 * pi");
const suffix = { ...abbreviation, name: "suffix" };
const countInTurn = (unit: Unit): number => turn.over(unit.size).toNumber();

/** The kinds of rotation that have no mass in them. */
export const angularKinds: readonly KindDefinition[] = [
  {
    id: "angle",
    otherNames: ["plane angle"],
    section: "angles",
    roundsToZero: true,
    dimension: { angle: 1 },
    decimals: 1,
    period: turn,
    units: [
      { name: "degree", constant: "DEGREES", symbol: "°", otherSymbols: ["deg"], size: "pi / 180" },
      { name: "radian", constant: "RADIANS", symbol: "rad", size: "1", prefixes: "si" },
      {
        name: "turn",
        otherNames: ["revolution", "revolutions"],
        symbol: "tr",
        otherSymbols: ["rev"],
        size: "2 * pi",
      },
      { name: "gradian", symbol: "gon", otherSymbols: ["grad"], size: "pi / 200" },
      {
        name: "arcminute",
        otherNames: ["arc minute", "arc minutes"],
        symbol: "arcmin",
        formalSymbol: "′",
        otherSymbols: ["′"],
        size: "pi / 10800",
      },
      {
        name: "arcsecond",
        otherNames: ["arc second", "arc seconds"],
        symbol: "arcsec",
        formalSymbol: "″",
        otherSymbols: ["″"],
        size: "pi / 648000",
      },
      { name: "milliarcsecond", symbol: "mas", size: "pi / 648000e3" },
      ...gained([
        {
          name: "NATO mil",
          symbol: "NATO mil",
          otherSymbols: ["mil"],
          size: "pi / 3200",
          otherNames: ["mil", "mils"],
          cedes: ["mil", "mils"],
        },
        ...multiplesOf({ name: "#degree", symbol: "#deg", size: "pi / 180" }, "nano", "micro", "milli"),
      ]),
    ],
    defaults: ["degree", "radian"],
    unitProperties: [suffix, { name: "maxValue", description: "How many make a turn.", valueFor: countInTurn }],
  },
  {
    id: "spin",
    otherNames: ["angular speed", "angular velocity"],
    section: "spins",
    roundsToZero: true,
    dimension: { angle: 1, time: -1 },
    decimals: 2,
    linkKeys: { angularAcceleration: "acceleration" },
    units: [
      {
        name: "radian per second",
        constant: "RADIANS_PER_SECOND",
        symbol: "rad/s",
        extension: "radps",
        size: "1",
        prefixes: "si",
      },
      {
        name: "degree per second",
        constant: "DEGREES_PER_SECOND",
        symbol: "°/s",
        otherSymbols: ["deg/s"],
        extension: "degps",
        size: "pi / 180",
        decimals: 0,
      },
      { name: "degree per minute", symbol: "°/min", otherSymbols: ["deg/min"], size: "pi / 180 / 60" },
      { name: "degree per hour", symbol: "°/h", otherSymbols: ["deg/h"], size: "pi / 180 / 3600" },
      {
        name: "revolution per minute",
        symbol: "rpm",
        otherSymbols: ["rev/min", "RPM"],
        extension: "rpm",
        size: "2 * pi / 60",
      },
      {
        name: "revolution per second",
        otherNames: ["turn per second", "turns per second"],
        symbol: "rev/s",
        otherSymbols: ["rps"],
        size: "2 * pi",
      },
      ...gained([
        ...multiplesOf({ name: "#degree per second", symbol: "#deg/s", size: "pi / 180" }, "nano", "micro", "milli"),
      ]),
    ],
    defaults: ["degree per second", "radian per second"],
    unitProperties: [
      suffix,
      {
        name: "abbreviation",
        description: "The name of the unit's extension.",
        valueFor: (unit) => unit.extension ?? unit.symbol,
      },
      { name: "angleMax", description: "How many make a turn per second.", valueFor: countInTurn },
    ],
  },
  {
    id: "angularAcceleration",
    section: "angularAccelerations",
    roundsToZero: true,
    dimension: { angle: 1, time: -2 },
    decimals: 2,
    hasImplicitUnit: true,
    units: [
      {
        name: "radian per second squared",
        constant: "RADPS2",
        symbol: "rad/s^2",
        extension: "radps2",
        size: "1",
        prefixes: "si",
      },
      { name: "degree per second squared", symbol: "°/s^2", otherSymbols: ["deg/s^2"], size: "pi / 180" },
      { name: "revolution per second squared", symbol: "rev/s^2", size: "2 * pi" },
      { name: "revolution per minute per second", symbol: "rpm/s", size: "2 * pi / 60" },
    ],
    defaults: ["radian per second squared"],
  },
  {
    id: "angularJerk",
    dimension: { angle: 1, time: -3 },
    units: [
      { name: "radian per second cubed", symbol: "rad/s^3", size: "1", prefixes: "si" },
      { name: "degree per second cubed", symbol: "°/s^3", otherSymbols: ["deg/s^3"], size: "pi / 180" },
    ],
    defaults: ["degree per second cubed", "radian per second cubed"],
  },
  {
    id: "solidAngle",
    dimension: { angle: 2 },
    units: [
      { name: "steradian", symbol: "sr", size: "1", prefixes: "si" },
      { name: "square degree", symbol: "deg^2", size: "pi * pi / 180 / 180" },
      { name: "spat", symbol: "sp", size: "4 * pi", note: "The whole sphere." },
    ],
    defaults: ["square degree", "steradian"],
  },
];
