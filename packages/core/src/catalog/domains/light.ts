import type { Domain } from "../kind.ts";
import { durationId } from "../relation.ts";
import { gained } from "./gained.ts";
import { btu, calorie, hour, over, squareFoot, times } from "./sizes.ts";

export const light: Domain = {
  name: "Light",
  kinds: [
    {
      id: "luminousIntensity",
      otherNames: ["luminosity"],
      dimension: { luminousIntensity: 1 },
      units: [
        { name: "candela", symbol: "cd", size: "1", prefixes: "si" },
        {
          name: "candlepower",
          plural: "candlepower",
          symbol: "cp",
          size: "0.981",
          note: "The former British standard, by its customary conversion. Modern usage often means the candela.",
        },
        {
          name: "hefnerkerze",
          plural: "hefnerkerzen",
          otherNames: ["Hefner candle", "Hefner candles"],
          symbol: "HK",
          size: "0.903",
          note: "The former German standard, by its customary conversion. Some tables give 0.92 cd.",
        },
      ],
      defaults: ["millicandela", "candela"],
    },
    {
      id: "luminousFlux",
      dimension: { luminousIntensity: 1, angle: 2 },
      units: [{ name: "lumen", symbol: "lm", size: "1", prefixes: "si" }],
      defaults: ["lumen", "kilolumen"],
    },
    {
      id: "illuminance",
      dimension: { length: -2, luminousIntensity: 1, angle: 2 },
      units: [
        { name: "lux", plural: "lux", symbol: "lx", size: "1", prefixes: "si" },
        { name: "foot-candle", otherNames: ["footcandle", "footcandles"], symbol: "fc", size: over("1", squareFoot) },
        { name: "phot", symbol: "ph", size: "1e4" },
      ],
      defaults: ["lux", "foot-candle", "kilolux"],
    },
    {
      id: "luminance",
      dimension: { length: -2, luminousIntensity: 1 },
      units: [
        { name: "candela per square meter", symbol: "cd/m^2", size: "1", prefixes: "si" },
        { name: "nit", symbol: "nt", size: "1" },
        { name: "stilb", symbol: "sb", size: "1e4" },
        { name: "apostilb", symbol: "asb", size: "1 / pi" },
        { name: "lambert", symbol: "Lb", size: "1e4 / pi" },
        { name: "foot-lambert", symbol: "ftL", size: over("1", "pi", squareFoot) },
      ],
      defaults: ["candela per square meter", "foot-lambert"],
    },
    {
      id: "luminousEnergy",
      dimension: { time: 1, luminousIntensity: 1, angle: 2 },
      units: [
        { name: "lumen second", otherNames: ["talbot", "talbots"], symbol: "lm·s", size: "1", prefixes: "si" },
        { name: "lumen hour", symbol: "lm·h", size: hour, prefixes: "si" },
      ],
      defaults: ["lumen second", "lumen hour"],
    },
    {
      id: "luminousExposure",
      dimension: { length: -2, time: 1, luminousIntensity: 1, angle: 2 },
      units: [
        { name: "lux second", symbol: "lx·s", size: "1", prefixes: "si" },
        { name: "lux hour", symbol: "lx·h", size: hour, prefixes: "si" },
      ],
      defaults: ["lux second", "lux hour"],
    },
    {
      id: "luminousEfficacy",
      dimension: { mass: -1, length: -2, time: 3, luminousIntensity: 1, angle: 2 },
      units: [{ name: "lumen per watt", symbol: "lm/W", size: "1", prefixes: "si" }],
      defaults: ["millilumen per watt", "lumen per watt"],
    },
    {
      id: "irradiance",
      otherNames: ["energy flux", "radiant exitance"],
      dimension: { mass: 1, time: -3 },
      units: [
        { name: "watt per square meter", symbol: "W/m^2", size: "1", prefixes: "si" },
        { name: "watt per square centimeter", symbol: "W/cm^2", size: "1e4", prefixes: "si" },
        { name: "erg per square centimeter second", symbol: "erg/(cm^2·s)", size: "1e-3" },
      ],
      defaults: ["watt per square meter", "milliwatt per square centimeter", "kilowatt per square meter"],
    },
    {
      id: "radiantIntensity",
      dimension: { mass: 1, length: 2, time: -3, angle: -2 },
      units: [{ name: "watt per steradian", symbol: "W/sr", size: "1", prefixes: "si" }],
      defaults: ["milliwatt per steradian", "watt per steradian"],
    },
    {
      id: "radiance",
      dimension: { mass: 1, time: -3, angle: -2 },
      units: [
        { name: "watt per square meter steradian", symbol: "W/(m^2·sr)", size: "1", prefixes: "si" },
        { name: "watt per square centimeter steradian", symbol: "W/(cm^2·sr)", size: "1e4", prefixes: "si" },
      ],
      defaults: ["watt per square meter steradian", "watt per square centimeter steradian"],
    },
    {
      id: "radiantExposure",
      otherNames: ["fluence", "insolation"],
      dimension: { mass: 1, time: -2 },
      units: [
        { name: "joule per square meter", symbol: "J/m^2", size: "1", prefixes: "si" },
        { name: "joule per square centimeter", symbol: "J/cm^2", size: "1e4", prefixes: "si" },
        { name: "watt hour per square meter", symbol: "Wh/m^2", size: hour, prefixes: "si" },
        { name: "langley", symbol: "Ly", size: times("1e4", calorie) },
        ...gained([
          { name: "international Btu per square foot", symbol: "Btu_IT/ft^2", size: over(btu, squareFoot) },
          {
            name: "thousand international Btu per square foot",
            plural: "thousand international Btu per square foot",
            symbol: "kBtu_IT/ft^2",
            size: over(times("1e3", btu), squareFoot),
          },
        ]),
      ],
      defaults: ["joule per square meter", "joule per square centimeter", "kilowatt hour per square meter"],
    },
    {
      id: "irradiancePerWavelength",
      dimension: { mass: 1, length: -1, time: -3 },
      units: [
        { name: "watt per cubic meter", symbol: "W/m^3", extension: false, size: "1", prefixes: "si" },
        { name: "watt per square meter micrometer", symbol: "W/(m^2·µm)", size: "1e6", prefixes: "si" },
        { name: "watt per square meter nanometer", symbol: "W/(m^2·nm)", size: "1e9", prefixes: "si" },
      ],
      defaults: ["watt per cubic meter", "watt per square meter nanometer"],
    },
    {
      id: "spectralIrradiance",
      otherNames: ["irradiance per frequency", "spectral flux density"],
      dimension: { mass: 1, time: -2 },
      units: [
        { name: "watt per square meter hertz", symbol: "W/(m^2·Hz)", size: "1", prefixes: "si" },
        { name: "jansky", plural: "janskys", symbol: "Jy", size: "1e-26", prefixes: "si" },
        { name: "solar flux unit", symbol: "sfu", size: "1e-22" },
      ],
      defaults: ["jansky", "watt per square meter hertz"],
    },
  ],
  relations: [
    { factors: ["luminousIntensity", "solidAngle"], product: "luminousFlux" },
    { factors: ["illuminance", "area"], product: "luminousFlux" },
    { factors: ["luminance", "area"], product: "luminousIntensity" },
    { factors: ["luminance", "solidAngle"], product: "illuminance" },
    { factors: ["luminousFlux", durationId], product: "luminousEnergy" },
    { factors: ["illuminance", durationId], product: "luminousExposure" },
    { factors: ["luminousExposure", "area"], product: "luminousEnergy" },
    { factors: ["luminousEfficacy", "power"], product: "luminousFlux" },
    { factors: ["luminousEfficacy", "irradiance"], product: "illuminance" },
    { factors: ["irradiance", "area"], product: "power" },
    { factors: ["radiantIntensity", "solidAngle"], product: "power" },
    { factors: ["radiance", "area"], product: "radiantIntensity" },
    { factors: ["radiance", "solidAngle"], product: "irradiance" },
    { factors: ["irradiance", durationId], product: "radiantExposure" },
    { factors: ["radiantExposure", "area"], product: "energy" },
    { factors: ["irradiancePerWavelength", "displacement"], product: "irradiance" },
    { factors: ["spectralIrradiance", "frequency"], product: "irradiance" },
  ],
};
