import type { Domain } from "../kind.ts";
import { numberId } from "../relation.ts";
import { gained } from "./gained.ts";
import { gravity, horsepower, hour, imperialGallon, mile, over, pound, usGallon } from "./sizes.ts";

// A base unit here is the usual one, since the coherent one is a million times too large or too small.

export const fuel: Domain = {
  name: "Fuel",
  kinds: [
    {
      id: "fuelEfficiency",
      otherNames: ["fuel economy"],
      isGained: true,
      dimension: { length: -2 },
      units: [
        { name: "kilometer per liter", symbol: "km/l", otherSymbols: ["km/L"], size: "1e6" },
        { name: "mile per US gallon", symbol: "mi/US gal", size: over(mile, usGallon) },
        { name: "mile per imperial gallon", symbol: "mi/imp gal", size: over(mile, imperialGallon) },
      ],
      defaults: ["mile per imperial gallon", "mile per US gallon", "kilometer per liter"],
    },
    {
      id: "fuelConsumption",
      isGained: true,
      dimension: { length: 2 },
      units: [
        {
          name: "liter per 100 kilometers",
          symbol: "l/(100 km)",
          otherSymbols: ["L/(100 km)", "l/100 km", "L/100 km", "l/100km", "L/100km"],
          size: "1e-8",
        },
        { name: "liter per kilometer", symbol: "l/km", otherSymbols: ["L/km"], size: "1e-6" },
      ],
      defaults: ["liter per 100 kilometers", "liter per kilometer"],
    },
    {
      id: "brakeSpecificFuelConsumption",
      isGained: true,
      dimension: { length: -2, time: 2 },
      units: [
        { name: "gram per kilowatt hour", symbol: "g/kWh", otherSymbols: ["g/(kW·h)"], size: over("1e-6", hour) },
        { name: "kilogram per joule", symbol: "kg/J", size: "1" },
        { name: "pound per mechanical horsepower hour", symbol: "lb/(hp·h)", size: over(pound, horsepower, hour) },
      ],
      defaults: ["gram per kilowatt hour", "pound per mechanical horsepower hour"],
    },
    {
      id: "thrustSpecificFuelConsumption",
      isGained: true,
      dimension: { length: -1, time: 1 },
      units: [
        { name: "gram per kilonewton per second", symbol: "g/(kN·s)", size: "1e-6" },
        { name: "kilogram per kilogram-force per hour", symbol: "kg/(kgf·h)", size: over("1", gravity, hour) },
        { name: "pound per pound-force per hour", symbol: "lb/(lbf·h)", size: over("1", gravity, hour) },
      ],
      defaults: ["gram per kilonewton per second", "pound per pound-force per hour"],
    },
  ],
  relations: gained([
    { factors: ["fuelEfficiency", "volume"], product: "displacement" },
    { factors: ["fuelConsumption", "displacement"], product: "volume", noQuotient: "fuelConsumption" },
    { factors: ["fuelEfficiency", "fuelConsumption"], product: numberId },
    { factors: ["fuelConsumption", "speed"], product: "volumeFlowRate", noQuotient: "fuelConsumption" },
    { factors: ["brakeSpecificFuelConsumption", "energy"], product: "mass" },
    { factors: ["brakeSpecificFuelConsumption", "power"], product: "massFlowRate" },
    { factors: ["thrustSpecificFuelConsumption", "force"], product: "massFlowRate" },
  ]),
};
