import type { Domain } from "../kind.ts";
import { durationId } from "../relation.ts";
import { gained, multiplesOf } from "./gained.ts";
import { hour, over } from "./sizes.ts";

export const radiation: Domain = {
  name: "Ionizing radiation",
  kinds: [
    {
      id: "activity",
      otherNames: ["radioactivity"],
      dimension: { time: -1 },
      units: [
        { name: "becquerel", symbol: "Bq", size: "1", prefixes: "si" },
        { name: "curie", symbol: "Ci", size: "3.7e10", prefixes: "si" },
        { name: "rutherford", symbol: "Rd", size: "1e6" },
        { name: "disintegration per minute", symbol: "dpm", size: "1 / 60" },
        ...gained([
          ...multiplesOf(
            { name: "#rutherford", symbol: "#Rd", size: "1e6" },
            "pico",
            "nano",
            "micro",
            "milli",
            "kilo",
            "mega",
            "giga",
            "tera",
          ),
        ]),
      ],
      defaults: ["becquerel", "kilobecquerel", "megabecquerel", "curie"],
    },
    {
      id: "specificActivity",
      dimension: { mass: -1, time: -1 },
      units: [
        { name: "becquerel per kilogram", symbol: "Bq/kg", size: "1", prefixes: "si" },
        { name: "becquerel per gram", symbol: "Bq/g", size: "1000", prefixes: "si" },
        { name: "curie per gram", symbol: "Ci/g", size: "3.7e13", prefixes: "si" },
      ],
      defaults: ["becquerel per kilogram", "becquerel per gram"],
    },
    {
      id: "absorbedDose",
      otherNames: ["kerma"],
      dimension: { length: 2, time: -2 },
      units: [
        { name: "gray", symbol: "Gy", size: "1", prefixes: "si" },
        { name: "rad", symbol: "rad", otherSymbols: ["rd"], size: "1e-2", cedes: ["rad", "rads"] },
        ...gained([
          ...multiplesOf({ name: "#rad", symbol: "#rad", size: "1e-2", cedes: ["#rad"] }, "milli", "kilo", "mega"),
        ]),
      ],
      defaults: ["milligray", "gray"],
    },
    {
      id: "absorbedDoseRate",
      dimension: { length: 2, time: -3 },
      units: [
        { name: "gray per second", symbol: "Gy/s", size: "1", prefixes: "si" },
        { name: "gray per minute", symbol: "Gy/min", size: "1 / 60", prefixes: "si" },
        { name: "gray per hour", symbol: "Gy/h", size: over("1", hour), prefixes: "si" },
      ],
      defaults: ["milligray per hour", "gray per hour", "gray per second"],
    },
    {
      id: "doseEquivalent",
      otherNames: ["equivalent dose", "effective dose"],
      dimension: { length: 2, time: -2 },
      units: [
        { name: "sievert", symbol: "Sv", size: "1", prefixes: "si" },
        { name: "rem", symbol: "rem", size: "1e-2", prefixes: "si" },
      ],
      defaults: ["microsievert", "millisievert", "rem", "sievert"],
    },
    {
      id: "doseEquivalentRate",
      dimension: { length: 2, time: -3 },
      units: [
        { name: "sievert per second", symbol: "Sv/s", size: "1", prefixes: "si" },
        { name: "sievert per hour", symbol: "Sv/h", size: over("1", hour), prefixes: "si" },
        { name: "rem per hour", symbol: "rem/h", size: over("1e-2", hour), prefixes: "si" },
      ],
      defaults: ["microsievert per hour", "millisievert per hour", "sievert per second"],
    },
    {
      id: "exposure",
      otherNames: ["radiation exposure"],
      dimension: { mass: -1, time: 1, current: 1 },
      units: [
        { name: "coulomb per kilogram", symbol: "C/kg", size: "1", prefixes: "si" },
        { name: "roentgen", symbol: "R", size: "2.58e-4", prefixes: "si" },
      ],
      defaults: ["roentgen", "coulomb per kilogram"],
    },
    {
      id: "doseAreaProduct",
      isGained: true,
      dimension: { length: 4, time: -2 },
      units: [
        { name: "gray square meter", symbol: "Gy·m^2", size: "1", prefixes: "si" },
        { name: "gray square centimeter", symbol: "Gy·cm^2", size: "1e-4", prefixes: "si" },
      ],
      defaults: ["microgray square meter", "gray square centimeter", "gray square meter"],
    },
  ],
  relations: [
    { factors: ["specificActivity", "mass"], product: "activity" },
    { factors: ["absorbedDose", "mass"], product: "energy", noQuotient: "absorbedDose" },
    { factors: ["absorbedDoseRate", durationId], product: "absorbedDose" },
    { factors: ["absorbedDoseRate", "mass"], product: "power", noQuotient: "absorbedDoseRate" },
    { factors: ["doseEquivalentRate", durationId], product: "doseEquivalent" },
    { factors: ["exposure", "mass"], product: "charge" },
    ...gained([{ factors: ["absorbedDose", "area"], product: "doseAreaProduct" }]),
  ],
};
