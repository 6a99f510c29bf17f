import type { Domain } from "../kind.ts";
import { durationId } from "../relation.ts";
import { gained } from "./gained.ts";
import { atmosphere, kip, millimeterOfMercury, over, poundForce, psi, times } from "./sizes.ts";

export const rates: Domain = {
  name: "Rates of change",
  kinds: [
    {
      id: "currentRate",
      otherNames: ["current change rate"],
      isGained: true,
      dimension: { time: -1, current: 1 },
      units: [
        { name: "ampere per second", symbol: "A/s", size: "1", prefixes: "si" },
        { name: "ampere per microsecond", symbol: "A/µs", size: "1e6", prefixes: "si" },
      ],
      defaults: ["ampere per second", "ampere per microsecond"],
    },
    {
      id: "voltageRate",
      otherNames: ["voltage change rate", "slew rate"],
      isGained: true,
      dimension: { mass: 1, length: 2, time: -4, current: -1 },
      units: [
        { name: "volt per second", symbol: "V/s", size: "1", prefixes: "si" },
        { name: "volt per microsecond", symbol: "V/µs", size: "1e6", prefixes: "si" },
      ],
      defaults: ["volt per second", "volt per microsecond"],
    },
    {
      id: "forceRate",
      otherNames: ["force change rate", "yank"],
      isGained: true,
      dimension: { mass: 1, length: 1, time: -3 },
      units: [
        { name: "newton per second", symbol: "N/s", size: "1", prefixes: "si" },
        { name: "pound-force per second", plural: "pounds-force per second", symbol: "lbf/s", size: poundForce },
        { name: "kip per minute", symbol: "kip/min", size: over(kip, "60") },
      ],
      defaults: ["newton per second", "kilonewton per second"],
    },
    {
      id: "pressureRate",
      otherNames: ["pressure change rate"],
      isGained: true,
      dimension: { mass: 1, length: -1, time: -3 },
      units: [
        { name: "pascal per second", symbol: "Pa/s", size: "1", prefixes: "si" },
        { name: "bar per second", symbol: "bar/s", size: "1e5", prefixes: "si" },
        { name: "standard atmosphere per second", symbol: "atm/s", size: atmosphere },
        { name: "millimeter of mercury per second", symbol: "mmHg/s", size: millimeterOfMercury },
        { name: "psi per second", plural: "psi per second", symbol: "psi/s", size: psi },
        { name: "kip per square inch per second", symbol: "ksi/s", size: times("1000", psi) },
        { name: "megapsi per second", plural: "megapsi per second", symbol: "Mpsi/s", size: times("1e6", psi) },
      ],
      defaults: ["pascal per second", "kilopascal per second", "bar per second"],
    },
    {
      id: "ratioRate",
      otherNames: ["ratio change rate", "strain rate"],
      isGained: true,
      dimension: { time: -1 },
      units: [
        { name: "reciprocal second", symbol: "s^-1", size: "1" },
        { name: "percent per second", plural: "percent per second", symbol: "%/s", size: "1e-2" },
      ],
      defaults: ["percent per second", "reciprocal second"],
    },
  ],
  relations: gained([
    { factors: ["currentRate", durationId], product: "current" },
    { factors: ["inductance", "currentRate"], product: "voltage" },
    { factors: ["voltageRate", durationId], product: "voltage" },
    { factors: ["capacitance", "voltageRate"], product: "current" },
    { factors: ["forceRate", durationId], product: "force" },
    { factors: ["mass", "jerk"], product: "forceRate" },
    { factors: ["pressureRate", durationId], product: "pressure" },
    { factors: ["ratioRate", durationId], product: "ratio" },
  ]),
};
