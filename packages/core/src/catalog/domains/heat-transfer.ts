import type { Domain } from "../kind.ts";
import { numberId } from "../relation.ts";
import { gained } from "./gained.ts";
import {
  btu,
  calorie,
  fahrenheitDegree,
  foot,
  hour,
  kilocalorie,
  over,
  poundForce,
  squareFoot,
  times,
} from "./sizes.ts";

export const heatTransfer: Domain = {
  name: "Heat transfer",
  kinds: [
    {
      id: "heatFlux",
      otherNames: ["heat flux density"],
      dimension: { mass: 1, time: -3 },
      units: [
        { name: "watt per square meter", symbol: "W/m^2", extension: false, size: "1", prefixes: "si" },
        { name: "watt per square centimeter", symbol: "W/cm^2", extension: false, size: "1e4", prefixes: "si" },
        {
          name: "international Btu per hour square foot",
          symbol: "Btu_IT/(h·ft^2)",
          size: over(btu, hour, squareFoot),
        },
        ...gained([
          {
            name: "thermochemical calorie per second per square centimeter",
            symbol: "cal/(s·cm^2)",
            size: times("1e4", calorie),
          },
          {
            name: "thermochemical kilocalorie per hour per square meter",
            symbol: "kcal/(h·m^2)",
            size: over(kilocalorie, hour),
          },
          {
            name: "pound-force per foot per second",
            plural: "pounds-force per foot per second",
            symbol: "lbf/(ft·s)",
            size: over(poundForce, foot),
          },
        ]),
      ],
      defaults: ["watt per square meter", "kilowatt per square meter"],
    },
    {
      id: "temperatureGradient",
      dimension: { length: -1, temperature: 1 },
      units: [
        { name: "kelvin per meter", symbol: "K/m", size: "1", prefixes: "si" },
        { name: "kelvin per kilometer", symbol: "K/km", otherSymbols: ["°C/km"], size: "1e-3" },
        { name: "Fahrenheit degree per foot", symbol: "°F/ft", size: over(fahrenheitDegree, foot) },
      ],
      defaults: ["kelvin per kilometer", "kelvin per meter"],
    },
    {
      id: "thermalConductivity",
      dimension: { mass: 1, length: 1, time: -3, temperature: -1 },
      units: [
        { name: "watt per meter kelvin", symbol: "W/(m·K)", size: "1", prefixes: "si" },
        {
          name: "international Btu per hour foot degree Fahrenheit",
          symbol: "Btu_IT/(h·ft·°F)",
          size: over(btu, hour, foot, fahrenheitDegree),
        },
      ],
      defaults: ["milliwatt per meter kelvin", "watt per meter kelvin"],
    },
    {
      id: "thermalConductance",
      dimension: { mass: 1, length: 2, time: -3, temperature: -1 },
      units: [
        { name: "watt per kelvin", symbol: "W/K", size: "1", prefixes: "si" },
        {
          name: "international Btu per hour degree Fahrenheit",
          symbol: "Btu_IT/(h·°F)",
          size: over(btu, hour, fahrenheitDegree),
        },
      ],
      defaults: ["watt per kelvin", "kilowatt per kelvin"],
    },
    {
      id: "thermalResistance",
      dimension: { mass: -1, length: -2, time: 3, temperature: 1 },
      units: [
        { name: "kelvin per watt", symbol: "K/W", size: "1", prefixes: "si" },
        {
          name: "Fahrenheit degree hour per international Btu",
          symbol: "°F·h/Btu_IT",
          size: over(times(fahrenheitDegree, hour), btu),
        },
      ],
      defaults: ["millikelvin per watt", "kelvin per watt"],
    },
    {
      id: "heatTransferCoefficient",
      otherNames: ["thermal transmittance"],
      dimension: { mass: 1, time: -3, temperature: -1 },
      units: [
        { name: "watt per square meter kelvin", symbol: "W/(m^2·K)", size: "1", prefixes: "si" },
        {
          name: "international Btu per hour square foot degree Fahrenheit",
          symbol: "Btu_IT/(h·ft^2·°F)",
          size: over(btu, hour, squareFoot, fahrenheitDegree),
        },
        ...gained([
          {
            name: "thermochemical calorie per hour per square meter per kelvin",
            symbol: "cal/(h·m^2·K)",
            size: over(calorie, hour),
          },
          {
            name: "thermochemical kilocalorie per hour per square meter per kelvin",
            symbol: "kcal/(h·m^2·K)",
            size: over(kilocalorie, hour),
          },
        ]),
      ],
      defaults: ["watt per square meter kelvin", "kilowatt per square meter kelvin"],
    },
    {
      id: "thermalInsulance",
      dimension: { mass: -1, time: 3, temperature: 1 },
      units: [
        { name: "square meter kelvin per watt", symbol: "m^2·K/W", size: "1" },
        { name: "tog", symbol: "tog", size: "0.1" },
        { name: "clo", plural: "clo", symbol: "clo", size: "0.155" },
        { name: "US R-value", symbol: "ft^2·°F·h/Btu_IT", size: over(times(squareFoot, fahrenheitDegree, hour), btu) },
        ...gained([
          {
            name: "square meter hour kelvin per thermochemical kilocalorie",
            symbol: "m^2·h·K/kcal",
            size: over(hour, kilocalorie),
          },
        ]),
      ],
      defaults: ["US R-value", "square meter kelvin per watt"],
    },
  ],
  relations: [
    { factors: ["heatFlux", "area"], product: "power", noQuotient: "heatFlux" },
    { factors: ["temperatureGradient", "displacement"], product: "temperature" },
    { factors: ["thermalConductivity", "temperatureGradient"], product: "heatFlux" },
    { factors: ["thermalConductivity", "displacement"], product: "thermalConductance" },
    { factors: ["thermalConductance", "temperature"], product: "power" },
    { factors: ["specificHeatCapacity", "massFlowRate"], product: "thermalConductance" },
    { factors: ["thermalResistance", "power"], product: "temperature" },
    { factors: ["thermalResistance", "thermalConductance"], product: numberId },
    { factors: ["heatTransferCoefficient", "temperature"], product: "heatFlux" },
    { factors: ["heatTransferCoefficient", "area"], product: "thermalConductance" },
    { factors: ["heatTransferCoefficient", "displacement"], product: "thermalConductivity" },
    { factors: ["thermalInsulance", "heatTransferCoefficient"], product: numberId },
    { factors: ["thermalInsulance", "heatFlux"], product: "temperature" },
    { factors: ["thermalInsulance", "thermalConductivity"], product: "displacement" },
    { factors: ["thermalResistance", "area"], product: "thermalInsulance" },
  ],
};
