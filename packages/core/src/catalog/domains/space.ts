import { Factor } from "../../numeric/factor.ts";
import { abbreviation, type Domain, sizeIn } from "../kind.ts";
import { numberId } from "../relation.ts";
import type { Unit } from "../unit.ts";
import {
  astronomicalUnit,
  foot,
  inch,
  julianYear,
  lightSpeed,
  mile,
  nauticalMile,
  over,
  squareFoot,
  squareInch,
  times,
  yard,
} from "./sizes.ts";

const isMetric = (unit: Unit): boolean => unit.name.endsWith("meter");

function countInKilometerOrMile(unit: Unit): bigint {
  const count = Factor.parse(isMetric(unit) ? "1000" : mile).over(unit.size);
  return count.isWhole ? count.rational.numerator : 0n;
}

export const space: Domain = {
  name: "Space",
  kinds: [
    {
      id: "displacement",
      otherNames: ["length", "distance"],
      section: "displacements",
      roundsToZero: true,
      dimension: { length: 1 },
      enumName: "DistanceUnit",
      decimals: 3,
      decimalsFollowStep: true,
      units: [
        { name: "meter", symbol: "m", extension: "m", size: "1", prefixes: "si" },
        { name: "picometer", symbol: "pm", extension: "pm", size: "1e-12" },
        { name: "nanometer", symbol: "nm", extension: "nm", size: "1e-9" },
        {
          name: "micrometer",
          otherNames: ["micron", "microns"],
          symbol: "um",
          otherSymbols: ["µm"],
          extension: "um",
          size: "1e-6",
        },
        { name: "millimeter", symbol: "mm", extension: "mm", size: "1e-3" },
        { name: "centimeter", symbol: "cm", extension: "cm", size: "1e-2" },
        { name: "inch", symbol: "inch", otherSymbols: ["in"], extension: "inch", size: inch, series: "customary" },
        { name: "foot", plural: "feet", symbol: "ft", extension: "ft", size: foot, series: "customary" },
        { name: "yard", symbol: "yd", extension: "yd", size: yard, series: "customary" },
        { name: "kilometer", symbol: "km", extension: "km", size: "1000" },
        { name: "mile", symbol: "mi", extension: "mi", size: mile, series: "customary" },
        { name: "nautical mile", symbol: "nmi", otherSymbols: ["NM"], size: nauticalMile },
        { name: "thou", plural: "thou", symbol: "thou", size: over(inch, "1000") },
        { name: "hand", symbol: "hh", size: times("4", inch) },
        { name: "fathom", symbol: "ftm", size: times("6", foot) },
        { name: "rod", symbol: "rod", size: times("16.5", foot) },
        { name: "chain", symbol: "ch", size: times("66", foot) },
        { name: "furlong", symbol: "fur", size: times("660", foot) },
        { name: "US survey foot", plural: "US survey feet", symbol: "ftUS", size: "1200 / 3937" },
        { name: "US survey mile", symbol: "miUS", size: "5280 * 1200 / 3937" },
        { name: "typographic point", symbol: "pt", size: over(inch, "72"), note: "The point of PostScript and CSS." },
        { name: "pica", symbol: "pica", size: over(inch, "6"), note: "The pica of PostScript and CSS." },
        { name: "angstrom", symbol: "Å", size: "1e-10" },
        {
          name: "Bohr radius",
          plural: "Bohr radii",
          symbol: "a_0",
          size: "5.29177210544e-11",
          note: "Measured: CODATA 2022.",
        },
        { name: "astronomical unit", symbol: "au", otherSymbols: ["AU"], size: astronomicalUnit },
        { name: "light-second", symbol: "ls", size: lightSpeed },
        { name: "light-year", symbol: "ly", size: times(lightSpeed, julianYear) },
        { name: "parsec", symbol: "pc", size: over(times(astronomicalUnit, "648000"), "pi"), prefixes: "si" },
      ],
      defaults: [
        "picometer",
        "nanometer",
        "micrometer",
        "millimeter",
        "inch",
        "foot",
        "yard",
        "meter",
        "kilometer",
        "mile",
      ],
      unitProperties: [
        abbreviation,
        { name: "isMetric", description: "Whether this is the meter, with or without a prefix.", valueFor: isMetric },
        {
          name: "divisor",
          description: "How many make a kilometer if the unit is metric, and otherwise a mile.",
          valueFor: countInKilometerOrMile,
        },
      ],
    },
    {
      id: "area",
      section: "areas",
      roundsToZero: true,
      dimension: { length: 2 },
      decimals: 2,
      units: [
        { name: "square meter", symbol: "m^2", extension: "m2", size: "1" },
        { name: "square micrometer", symbol: "µm^2", size: "1e-12" },
        { name: "square millimeter", symbol: "mm^2", extension: "mm2", size: "1e-6" },
        { name: "square centimeter", symbol: "cm^2", extension: "cm2", size: "1e-4" },
        { name: "square kilometer", symbol: "km^2", extension: "km2", size: "1e6" },
        { name: "are", symbol: "a", size: "100", cedes: ["a"] },
        { name: "hectare", symbol: "ha", extension: "ha", size: "1e4" },
        { name: "square inch", symbol: "in^2", extension: "in2", size: squareInch, series: "customary" },
        {
          name: "square foot",
          plural: "square feet",
          symbol: "ft^2",
          extension: "ft2",
          size: squareFoot,
          series: "customary",
        },
        { name: "square yard", symbol: "yd^2", size: times(yard, yard), series: "customary" },
        {
          name: "acre",
          symbol: "ac",
          size: times("43560", squareFoot),
          series: "customary",
          note: "Of international feet, not US survey feet.",
        },
        { name: "square mile", symbol: "mi^2", size: times(mile, mile), series: "customary" },
        { name: "circular mil", symbol: "cmil", size: over(times(squareInch, "1e-6", "pi"), "4") },
        { name: "barn", symbol: "b", size: "1e-28", cedes: ["b"] },
      ],
      defaults: ["square millimeter", "square inch", "square meter", "hectare"],
      unitProperties: [abbreviation, sizeIn("square meters")],
    },
    {
      id: "wavenumber",
      otherNames: ["reciprocal length", "optical power"],
      dimension: { length: -1 },
      units: [
        { name: "reciprocal meter", symbol: "m^-1", size: "1" },
        { name: "reciprocal centimeter", otherNames: ["kayser", "kaysers"], symbol: "cm^-1", size: "100" },
        { name: "reciprocal inch", symbol: "in^-1", size: over("1", inch) },
        { name: "diopter", otherNames: ["dioptre", "dioptres"], symbol: "dpt", size: "1" },
      ],
      defaults: ["reciprocal meter", "reciprocal centimeter"],
    },
  ],
  relations: [
    { factors: ["displacement", "displacement"], product: "area" },
    { factors: ["wavenumber", "displacement"], product: numberId },
  ],
};
