import type { Domain } from "../kind.ts";
import { durationId, numberId } from "../relation.ts";
import { gained, multiplesOf } from "./gained.ts";
import { avogadro, calorie, cubicFoot, hour, kilocalorie, over, pound, poundMole } from "./sizes.ts";

export const chemistry: Domain = {
  name: "Chemistry",
  kinds: [
    {
      id: "amountOfSubstance",
      otherNames: ["amount"],
      dimension: { amount: 1 },
      units: [
        { name: "mole", symbol: "mol", size: "1", prefixes: "si" },
        { name: "pound-mole", symbol: "lbmol", size: poundMole },
        {
          name: "entity",
          otherNames: ["unit", "units"],
          symbol: "ent",
          size: over("1", avogadro),
          note: "One atom, molecule or other particle.",
        },
        ...gained([
          ...multiplesOf(
            { name: "#pound-mole", symbol: "#lbmol", size: poundMole },
            "nano",
            "micro",
            "milli",
            "centi",
            "deci",
            "kilo",
          ),
        ]),
      ],
      defaults: ["micromole", "millimole", "mole", "kilomole"],
    },
    {
      id: "concentration",
      otherNames: ["molarity", "amount concentration"],
      dimension: { length: -3, amount: 1 },
      units: [
        { name: "mole per cubic meter", symbol: "mol/m^3", size: "1", prefixes: "si" },
        { name: "mole per liter", symbol: "mol/l", otherSymbols: ["mol/L"], size: "1000", prefixes: "si" },
        { name: "molar", plural: "molar", symbol: "M", size: "1000", prefixes: "si" },
        ...gained([{ name: "pound-mole per cubic foot", symbol: "lbmol/ft^3", size: over(poundMole, cubicFoot) }]),
      ],
      defaults: ["millimole per liter", "mole per cubic meter", "mole per liter"],
    },
    {
      id: "molality",
      dimension: { mass: -1, amount: 1 },
      units: [{ name: "mole per kilogram", symbol: "mol/kg", size: "1", prefixes: "si" }],
      defaults: ["millimole per kilogram", "mole per kilogram"],
    },
    {
      id: "molarMass",
      dimension: { mass: 1, amount: -1 },
      units: [
        { name: "kilogram per mole", symbol: "kg/mol", size: "1" },
        { name: "gram per mole", symbol: "g/mol", size: "1e-3", prefixes: "si" },
        { name: "kilogram per kilomole", symbol: "kg/kmol", size: "1e-3" },
        ...gained([...multiplesOf({ name: "#pound per mole", symbol: "#lb/mol", size: pound }, "kilo", "mega")]),
      ],
      defaults: ["gram per mole", "kilogram per mole"],
    },
    {
      id: "molarVolume",
      dimension: { length: 3, amount: -1 },
      units: [
        { name: "cubic meter per mole", symbol: "m^3/mol", size: "1" },
        { name: "liter per mole", symbol: "l/mol", otherSymbols: ["L/mol"], size: "1e-3", prefixes: "si" },
        { name: "cubic centimeter per mole", symbol: "cm^3/mol", size: "1e-6" },
      ],
      defaults: ["cubic centimeter per mole", "liter per mole", "cubic meter per mole"],
    },
    {
      id: "molarEnergy",
      otherNames: ["chemical potential"],
      dimension: { mass: 1, length: 2, time: -2, amount: -1 },
      units: [
        { name: "joule per mole", symbol: "J/mol", size: "1", prefixes: "si" },
        { name: "thermochemical calorie per mole", symbol: "cal/mol", size: calorie },
        { name: "thermochemical kilocalorie per mole", symbol: "kcal/mol", size: kilocalorie },
      ],
      defaults: ["joule per mole", "kilojoule per mole"],
    },
    {
      id: "molarHeatCapacity",
      dimension: { mass: 1, length: 2, time: -2, temperature: -1, amount: -1 },
      units: [
        { name: "joule per mole kelvin", symbol: "J/(mol·K)", size: "1", prefixes: "si" },
        { name: "thermochemical calorie per mole kelvin", symbol: "cal/(mol·K)", size: calorie },
      ],
      defaults: ["joule per mole kelvin", "kilojoule per mole kelvin"],
    },
    {
      id: "molarEntropy",
      dimension: { mass: 1, length: 2, time: -2, temperature: -1, amount: -1 },
      units: [
        { name: "joule per mole kelvin", symbol: "J/(mol·K)", extension: false, size: "1", prefixes: "si" },
        { name: "thermochemical calorie per mole kelvin", symbol: "cal/(mol·K)", extension: false, size: calorie },
      ],
      defaults: ["joule per mole kelvin", "kilojoule per mole kelvin"],
    },
    {
      id: "catalyticActivity",
      dimension: { time: -1, amount: 1 },
      units: [
        { name: "katal", symbol: "kat", size: "1", prefixes: "si" },
        { name: "enzyme unit", symbol: "U", size: "1e-6 / 60" },
      ],
      defaults: ["nanokatal", "enzyme unit", "katal"],
    },
    {
      id: "molarFlowRate",
      dimension: { time: -1, amount: 1 },
      units: [
        { name: "mole per second", symbol: "mol/s", size: "1", prefixes: "si" },
        { name: "mole per minute", symbol: "mol/min", size: "1 / 60", prefixes: "si" },
        { name: "mole per hour", symbol: "mol/h", size: over("1", hour), prefixes: "si" },
        ...gained([{ name: "pound-mole per hour", symbol: "lbmol/h", size: over(poundMole, hour) }]),
      ],
      defaults: ["kilomole per hour", "mole per second"],
    },
    {
      id: "inverseAmount",
      isGained: true,
      dimension: { amount: -1 },
      units: [{ name: "reciprocal mole", symbol: "mol^-1", size: "1" }],
    },
    {
      id: "molarCharge",
      isGained: true,
      dimension: { time: 1, current: 1, amount: -1 },
      units: [{ name: "coulomb per mole", symbol: "C/mol", size: "1" }],
    },
    {
      id: "reactionRate",
      dimension: { length: -3, time: -1, amount: 1 },
      units: [
        { name: "mole per cubic meter second", symbol: "mol/(m^3·s)", size: "1", prefixes: "si" },
        {
          name: "mole per liter second",
          symbol: "mol/(l·s)",
          otherSymbols: ["mol/(L·s)"],
          size: "1000",
          prefixes: "si",
        },
      ],
      defaults: ["mole per cubic meter second", "mole per liter second"],
    },
  ],
  relations: [
    { factors: ["concentration", "volume"], product: "amountOfSubstance" },
    { factors: ["molality", "mass"], product: "amountOfSubstance" },
    { factors: ["molarMass", "amountOfSubstance"], product: "mass" },
    { factors: ["molarMass", "concentration"], product: "density" },
    { factors: ["molarVolume", "amountOfSubstance"], product: "volume" },
    { factors: ["molarVolume", "density"], product: "molarMass" },
    { factors: ["molarVolume", "concentration"], product: numberId },
    { factors: ["molarEnergy", "amountOfSubstance"], product: "energy" },
    { factors: ["specificEnergy", "molarMass"], product: "molarEnergy" },
    { factors: ["molarHeatCapacity", "amountOfSubstance"], product: "heatCapacity" },
    { factors: ["molarHeatCapacity", "temperature"], product: "molarEnergy" },
    { factors: ["specificHeatCapacity", "molarMass"], product: "molarHeatCapacity" },
    { factors: ["molarEntropy", "amountOfSubstance"], product: "entropy" },
    { factors: ["molarEntropy", "temperature"], product: "molarEnergy", noQuotient: "molarEntropy" },
    { factors: ["molarFlowRate", durationId], product: "amountOfSubstance" },
    { factors: ["catalyticActivity", durationId], product: "amountOfSubstance", noQuotient: "catalyticActivity" },
    { factors: ["molarFlowRate", "molarMass"], product: "massFlowRate" },
    { factors: ["concentration", "volumeFlowRate"], product: "molarFlowRate" },
    { factors: ["reactionRate", durationId], product: "concentration" },
    { factors: ["reactionRate", "volume"], product: "molarFlowRate" },
    { factors: ["inverseAmount", "amountOfSubstance"], product: numberId },
    { factors: ["inverseAmount", "mass"], product: "molarMass" },
    { factors: ["inverseAmount", "energy"], product: "molarEnergy" },
    { factors: ["inverseAmount", "charge"], product: "molarCharge" },
    { factors: ["molarCharge", "amountOfSubstance"], product: "charge" },
    { factors: ["molarCharge", "voltage"], product: "molarEnergy" },
  ],
};
