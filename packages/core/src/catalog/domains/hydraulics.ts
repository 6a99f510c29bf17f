import type { Domain } from "../kind.ts";
import { gained, multiplesOf } from "./gained.ts";
import { atmosphere, cubicFoot, day, foot, hour, millimeterOfMercury, over, times } from "./sizes.ts";

const woodUnit = times(millimeterOfMercury, "60e3");

export const hydraulics: Domain = {
  name: "Pipes, pores and vacuum",
  kinds: [
    {
      id: "fluidResistance",
      otherNames: ["hydraulic resistance"],
      isGained: true,
      dimension: { mass: 1, length: -4, time: -1 },
      units: [
        { name: "pascal second per cubic meter", symbol: "Pa·s/m^3", size: "1", prefixes: "si" },
        { name: "dyne second per centimeter to the fifth", symbol: "dyn·s/cm^5", size: "1e5" },
        {
          name: "millimeter of mercury minute per liter",
          plural: "millimeter of mercury minutes per liter",
          symbol: "mmHg·min/l",
          size: woodUnit,
        },
        { name: "Wood unit", symbol: "WU", size: woodUnit },
      ],
      defaults: ["pascal second per cubic meter", "megapascal second per cubic meter"],
    },
    {
      id: "volumeFlux",
      otherNames: ["volume flow per area"],
      isGained: true,
      dimension: { length: 1, time: -1 },
      units: [
        { name: "cubic meter per second per square meter", symbol: "m^3/(s·m^2)", size: "1" },
        {
          name: "liter per hour per square meter",
          symbol: "l/(h·m^2)",
          otherSymbols: ["LMH"],
          size: over("1e-3", hour),
        },
        {
          name: "cubic foot per minute per square foot",
          plural: "cubic feet per minute per square foot",
          symbol: "ft^3/(min·ft^2)",
          otherSymbols: ["cfm/ft^2"],
          size: over(foot, "60"),
        },
      ],
      defaults: ["liter per hour per square meter", "cubic meter per second per square meter"],
    },
    {
      id: "intrinsicPermeability",
      otherNames: ["porous medium permeability"],
      isGained: true,
      dimension: { length: 2 },
      units: [
        { name: "square meter", symbol: "m^2", size: "1", extension: false },
        {
          name: "darcy",
          plural: "darcys",
          symbol: "darcy",
          otherSymbols: ["D"],
          size: over("1e-7", atmosphere),
          otherNames: ["darcies"],
          cedes: ["D"],
        },
        ...multiplesOf(
          { name: "#darcy", plural: "#darcys", symbol: "#D", size: over("1e-7", atmosphere) },
          "nano",
          "micro",
          "milli",
        ),
      ],
      defaults: ["millidarcy", "darcy", "square meter"],
    },
    {
      id: "standardVolumeFlowRate",
      otherNames: ["standard volume flow"],
      isGained: true,
      dimension: { length: 3, time: -1 },
      units: [
        {
          name: "standard cubic meter per second",
          symbol: "scms",
          size: "1",
          note: "Of gas at a reference temperature and pressure, which a conversion takes to be the same.",
        },
        { name: "standard cubic meter per minute", symbol: "scmm", size: "1 / 60" },
        { name: "standard cubic meter per hour", symbol: "scmh", otherSymbols: ["SCMH"], size: over("1", hour) },
        { name: "standard cubic meter per day", symbol: "scmd", size: over("1", day) },
        { name: "standard cubic centimeter per minute", symbol: "sccm", otherSymbols: ["SCCM"], size: "1e-6 / 60" },
        { name: "standard liter per minute", symbol: "slm", otherSymbols: ["slpm", "SLM", "SLPM"], size: "1e-3 / 60" },
        {
          name: "standard cubic foot per second",
          plural: "standard cubic feet per second",
          symbol: "scfs",
          size: cubicFoot,
        },
        {
          name: "standard cubic foot per minute",
          plural: "standard cubic feet per minute",
          symbol: "scfm",
          otherSymbols: ["SCFM"],
          size: over(cubicFoot, "60"),
        },
        {
          name: "standard cubic foot per hour",
          plural: "standard cubic feet per hour",
          symbol: "scfh",
          otherSymbols: ["SCFH"],
          size: over(cubicFoot, hour),
        },
      ],
      defaults: [
        "standard cubic centimeter per minute",
        "standard liter per minute",
        "standard cubic meter per hour",
        "standard cubic foot per minute",
        "standard cubic meter per second",
      ],
    },
    {
      id: "leakRate",
      otherNames: ["gas throughput"],
      isGained: true,
      dimension: { mass: 1, length: 2, time: -3 },
      units: [
        { name: "pascal cubic meter per second", symbol: "Pa·m^3/s", size: "1" },
        { name: "millibar liter per second", symbol: "mbar·l/s", size: "0.1" },
        { name: "torr liter per second", symbol: "Torr·l/s", size: over(atmosphere, "760e3") },
        {
          name: "standard atmosphere cubic centimeter per second",
          symbol: "atm·cm^3/s",
          size: times(atmosphere, "1e-6"),
        },
      ],
      defaults: ["millibar liter per second", "pascal cubic meter per second"],
    },
  ],
  relations: gained([
    { factors: ["fluidResistance", "volumeFlowRate"], product: "pressure" },
    { factors: ["volumeFlux", "area"], product: "volumeFlowRate", noQuotient: "volumeFlux" },
    { factors: ["pressure", "volumeFlowRate"], product: "leakRate", noProduct: true },
  ]),
  conversions: gained([
    { kinds: ["volumeFlux", "speed"], ratio: "1" },
    { kinds: ["leakRate", "power"], ratio: "1" },
  ]),
};
