import type { Domain } from "../kind.ts";
import { durationId } from "../relation.ts";
import type { UnitDefinition } from "../unit.ts";
import { gained } from "./gained.ts";
import {
  boltzmann,
  btu,
  calorie,
  cubicFoot,
  fahrenheitDegree,
  hour,
  kilocalorie,
  over,
  pound,
  times,
} from "./sizes.ts";

const degreeOf = (
  name: string,
  ...plainNames: string[]
): Pick<UnitDefinition, "name" | "plural" | "otherNames" | "constant" | "extension"> => ({
  name: `degree ${name}`,
  plural: `degrees ${name}`,
  otherNames: plainNames.flatMap((plain) => [`degree ${plain}`, `degrees ${plain}`]),
  // No enum has an entry for it.
  constant: "",
  extension: false,
});

export const heat: Domain = {
  name: "Heat",
  kinds: [
    {
      id: "temperature",
      name: "temperature difference",
      otherNames: ["temperature interval", "temperature change"],
      dimension: { temperature: 1 },
      decimals: 2,
      units: [
        { name: "kelvin", symbol: "K", size: "1", prefixes: "si" },
        {
          name: "Celsius degree",
          symbol: "Δ°C",
          otherSymbols: ["°C"],
          otherNames: ["celsius", "degree Celsius", "degrees Celsius"],
          size: "1",
        },
        {
          name: "Fahrenheit degree",
          symbol: "Δ°F",
          otherSymbols: ["°F"],
          otherNames: ["fahrenheit", "degree Fahrenheit", "degrees Fahrenheit"],
          size: "5 / 9",
        },
        { name: "rankine", symbol: "°R", size: "5 / 9" },
        ...gained([
          // Only as differences, since a bare `20 °Ré` is a point.
          { name: "Reaumur degree", symbol: "Δ°Ré", otherSymbols: ["Δ°Re"], size: "5 / 4" },
          { name: "Romer degree", symbol: "Δ°Rø", size: "40 / 21" },
          { name: "Newton scale degree", symbol: "Δ°N", size: "100 / 33" },
          {
            name: "Delisle degree",
            symbol: "Δ°De",
            size: "2 / 3",
            note: "Its size. The Delisle scale itself counts downward.",
          },
          {
            name: "solar temperature",
            symbol: "T_sun",
            otherSymbols: ["T☉"],
            size: "5772",
            note: "Nominal: IAU 2015 Resolution B3.",
          },
        ]),
      ],
      defaults: ["kelvin", "Celsius degree", "Fahrenheit degree"],
      scales: [
        { name: "kelvin", symbol: "K", extension: "kelvin", size: "1", zero: "0" },
        {
          name: "degree Celsius",
          plural: "degrees Celsius",
          otherNames: ["celsius"],
          symbol: "°C",
          otherSymbols: ["degC"],
          constant: "CELSIUS",
          extension: "celsius",
          size: "1",
          zero: "273.15",
        },
        {
          name: "degree Fahrenheit",
          plural: "degrees Fahrenheit",
          otherNames: ["fahrenheit"],
          symbol: "°F",
          otherSymbols: ["degF"],
          constant: "FAHRENHEIT",
          extension: "fahrenheit",
          size: "5 / 9",
          zero: "459.67 * 5 / 9",
        },
      ],
      otherScales: [
        { ...degreeOf("Réaumur", "Reaumur"), symbol: "°Ré", otherSymbols: ["°Re"], size: "5 / 4", zero: "273.15" },
        // Water freezes at 7.5 °Rø.
        { ...degreeOf("Rømer", "Romer", "Roemer"), symbol: "°Rø", size: "40 / 21", zero: "36241 / 140" },
        { ...degreeOf("Newton"), symbol: "°N", size: "100 / 33", zero: "273.15", needsKind: true },
        { ...degreeOf("Delisle"), symbol: "°De", size: "2 / 3", zero: "373.15", countsDownward: true, needsKind: true },
      ],
    },
    {
      id: "heatCapacity",
      dimension: { mass: 1, length: 2, time: -2, temperature: -1 },
      units: [
        { name: "joule per kelvin", symbol: "J/K", size: "1", prefixes: "si" },
        { name: "international Btu per degree Fahrenheit", symbol: "Btu_IT/°F", size: over(btu, fahrenheitDegree) },
      ],
      defaults: ["joule per kelvin", "kilojoule per kelvin"],
    },
    {
      id: "entropy",
      dimension: { mass: 1, length: 2, time: -2, temperature: -1 },
      units: [
        { name: "joule per kelvin", symbol: "J/K", extension: false, size: "1", prefixes: "si" },
        { name: "thermochemical calorie per kelvin", symbol: "cal/K", size: calorie },
        { name: "Boltzmann constant", symbol: "k_B", size: boltzmann },
        ...gained([{ name: "thermochemical kilocalorie per kelvin", symbol: "kcal/K", size: kilocalorie }]),
      ],
      defaults: ["joule per kelvin", "kilojoule per kelvin"],
    },
    {
      id: "specificHeatCapacity",
      otherNames: ["specific heat", "specific entropy"],
      dimension: { length: 2, time: -2, temperature: -1 },
      units: [
        { name: "joule per kilogram kelvin", symbol: "J/(kg·K)", size: "1", prefixes: "si" },
        { name: "joule per gram kelvin", symbol: "J/(g·K)", size: "1000" },
        { name: "thermochemical calorie per gram kelvin", symbol: "cal/(g·K)", size: kilocalorie },
        {
          name: "international Btu per pound degree Fahrenheit",
          symbol: "Btu_IT/(lb·°F)",
          size: over(btu, pound, fahrenheitDegree),
        },
        ...gained([
          { name: "thermochemical kilocalorie per kilogram per kelvin", symbol: "kcal/(kg·K)", size: kilocalorie },
        ]),
      ],
      defaults: ["joule per kilogram kelvin", "kilojoule per kilogram kelvin"],
    },
    {
      id: "thermalExpansion",
      otherNames: ["thermal expansion coefficient"],
      dimension: { temperature: -1 },
      units: [
        { name: "reciprocal kelvin", symbol: "K^-1", size: "1" },
        { name: "part per million per kelvin", symbol: "ppm/K", size: "1e-6" },
        { name: "reciprocal Fahrenheit degree", symbol: "°F^-1", size: "9 / 5" },
      ],
      defaults: ["part per million per kelvin", "reciprocal kelvin"],
    },
    {
      id: "temperatureRate",
      otherNames: ["heating rate"],
      dimension: { time: -1, temperature: 1 },
      units: [
        { name: "kelvin per second", symbol: "K/s", size: "1", prefixes: "si" },
        { name: "kelvin per minute", symbol: "K/min", otherSymbols: ["°C/min"], size: "1 / 60" },
        { name: "kelvin per hour", symbol: "K/h", otherSymbols: ["°C/h"], size: over("1", hour) },
      ],
      defaults: ["kelvin per hour", "kelvin per minute", "kelvin per second"],
    },
    {
      id: "volumetricHeatCapacity",
      isGained: true,
      dimension: { mass: 1, length: -1, time: -2, temperature: -1 },
      units: [
        { name: "joule per cubic meter per kelvin", symbol: "J/(m^3·K)", size: "1", prefixes: "si" },
        {
          name: "thermochemical calorie per cubic centimeter per kelvin",
          symbol: "cal/(cm^3·K)",
          size: times("1e6", calorie),
        },
        { name: "thermochemical kilocalorie per cubic meter per kelvin", symbol: "kcal/(m^3·K)", size: kilocalorie },
        {
          name: "international Btu per cubic foot per degree Fahrenheit",
          symbol: "Btu_IT/(ft^3·°F)",
          size: over(btu, cubicFoot, fahrenheitDegree),
        },
      ],
      defaults: [
        "joule per cubic meter per kelvin",
        "kilojoule per cubic meter per kelvin",
        "megajoule per cubic meter per kelvin",
      ],
    },
  ],
  relations: [
    { factors: ["heatCapacity", "temperature"], product: "energy" },
    { factors: ["entropy", "temperature"], product: "energy", noQuotient: "entropy" },
    { factors: ["specificHeatCapacity", "mass"], product: "heatCapacity" },
    { factors: ["specificHeatCapacity", "temperature"], product: "specificEnergy" },
    { factors: ["thermalExpansion", "temperature"], product: "ratio" },
    { factors: ["temperatureRate", durationId], product: "temperature" },
    { factors: ["heatCapacity", "temperatureRate"], product: "power" },
    ...gained([
      { factors: ["volumetricHeatCapacity", "volume"], product: "heatCapacity" },
      { factors: ["specificHeatCapacity", "density"], product: "volumetricHeatCapacity" },
      { factors: ["volumetricHeatCapacity", "temperature"], product: "energyDensity" },
      { factors: ["volumetricHeatCapacity", "kinematicViscosity"], product: "thermalConductivity" },
    ]),
  ],
};
