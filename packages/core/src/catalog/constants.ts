import { Factor } from "../numeric/factor.ts";
import type { Dimension } from "./dimension.ts";
import { atmosphere, avogadro, boltzmann, elementaryCharge, gravity, lightSpeed, planck } from "./domains/sizes.ts";
import { nameKey, upperSnakeCase } from "./names.ts";
import { readMeasure } from "./unit-expression.ts";
import { catalogIndex, measureIn } from "./unit-index.ts";

/** A physical constant, as CODATA 2022 gives it. */
export interface PhysicalConstant {
  readonly name: string;
  readonly otherNames: readonly string[];
  /** Its name in a class: `SPEED_OF_LIGHT`. */
  readonly constant: string;
  /** The ids of the kinds whose classes it joins. Without any, it joins a config's own kind of its dimension. */
  readonly kinds: readonly string[];
  /** A coherent SI unit, which is empty for a plain number. */
  readonly unit: string;
  readonly value: Factor;
  /** Its standard uncertainty. Absent if it is exact. */
  readonly uncertainty: Factor | undefined;
}

/** The names are joined by commas. A value is written as a unit's size is, or as `1.234(5)e-6`. */
type Row = readonly [names: string, value: string, unit: string, kinds?: string];

const [c, h, e, k] = [lightSpeed, planck, elementaryCharge, boltzmann];

const defining: readonly Row[] = [
  ["speed of light, speed of light in vacuum", c, "m/s", "speed"],
  ["Planck constant", h, "J·s", "action"],
  ["elementary charge", e, "C", "charge"],
  ["Boltzmann constant", k, "J/K", "entropy heatCapacity"],
  ["Avogadro constant", avogadro, "mol^-1", "inverseAmount"],
  ["caesium frequency, hyperfine transition frequency of Cs-133", "9192631770", "Hz", "frequency"],
  ["luminous efficacy", "683", "lm/W", "luminousEfficacy"],
];

// The roots of x = 5(1 − e⁻ˣ) and of x = 3(1 − e⁻ˣ), where Planck's law peaks by wavelength and by frequency.
const [peakByWavelength, peakByFrequency] = ["4.96511423174427630369875913132", "2.82143937212207889340319133029"];

const exactThroughThose: readonly Row[] = [
  ["reduced Planck constant", `${h} / 2 / pi`, "J·s", "action"],
  ["molar gas constant, gas constant", `${avogadro} * ${k}`, "J/(mol·K)", "molarHeatCapacity molarEntropy"],
  ["Faraday constant", `${avogadro} * ${e}`, "C/mol", "molarCharge"],
  ["electron volt", e, "J", "energy"],
  ["magnetic flux quantum", `${h} / 2 / ${e}`, "Wb", "magneticFlux"],
  ["conductance quantum", `2 * ${e} * ${e} / ${h}`, "S", "conductance"],
  ["von Klitzing constant", `${h} / ${e} / ${e}`, "Ω", "resistance"],
  ["Josephson constant", `2 * ${e} / ${h}`, "Hz/V"],
  [
    "Stefan-Boltzmann constant",
    `2 * pi * pi * pi * pi * pi * ${k} * ${k} * ${k} * ${k} / 15 / ${h} / ${h} / ${h} / ${c} / ${c}`,
    "W/(m^2·K^4)",
  ],
  ["first radiation constant", `2 * pi * ${h} * ${c} * ${c}`, "W·m^2"],
  ["second radiation constant", `${h} * ${c} / ${k}`, "m·K"],
  ["Wien wavelength constant, Wien displacement constant", `${h} * ${c} / ${k} / ${peakByWavelength}`, "m·K"],
  ["Wien frequency constant", `${peakByFrequency} * ${k} / ${h}`, "Hz/K"],
  // Both at 273.15 K and 101.325 kPa, which their names say, since 100 kPa is usual too.
  ["molar volume at 1 atm", `${avogadro} * ${k} * 273.15 / ${atmosphere}`, "m^3/mol", "molarVolume"],
  ["Loschmidt constant at 1 atm", `${atmosphere} / 273.15 / ${k}`, "m^-3"],
];

const measured: readonly Row[] = [
  [
    "Newtonian constant, Newtonian constant of gravitation, gravitational constant",
    "6.67430(15)e-11",
    "N·m^2/kg^2",
    "gravitationalConstant",
  ],
  ["fine-structure constant", "7.2973525643(11)e-3", "", "ratio"],
  ["inverse fine-structure constant", "137.035999177(21)", "", "ratio"],
  [
    "vacuum permittivity, vacuum electric permittivity, electric constant",
    "8.8541878188(14)e-12",
    "F/m",
    "permittivity",
  ],
  [
    "vacuum permeability, vacuum magnetic permeability, magnetic constant",
    "1.25663706127(20)e-6",
    "H/m",
    "permeability",
  ],
  ["impedance of vacuum, characteristic impedance of vacuum", "376.730313412(59)", "Ω", "resistance"],
  ["Rydberg constant", "10973731.568157(12)", "m^-1", "wavenumber"],
  ["Rydberg energy", "2.1798723611030(24)e-18", "J", "energy"],
  ["Hartree energy", "4.3597447222060(48)e-18", "J", "energy"],
  ["Bohr radius", "5.29177210544(82)e-11", "m", "displacement"],
  ["classical electron radius", "2.8179403205(13)e-15", "m", "displacement"],
  ["Compton wavelength", "2.42631023538(76)e-12", "m", "displacement"],
  ["Thomson cross section", "6.6524587051(62)e-29", "m^2", "area"],
  ["atomic mass constant", "1.66053906892(52)e-27", "kg", "mass"],
  ["electron mass", "9.1093837139(28)e-31", "kg", "mass"],
  ["muon mass", "1.883531627(42)e-28", "kg", "mass"],
  ["proton mass", "1.67262192595(52)e-27", "kg", "mass"],
  ["neutron mass", "1.67492750056(85)e-27", "kg", "mass"],
  ["deuteron mass", "3.3435837768(10)e-27", "kg", "mass"],
  ["alpha particle mass", "6.6446573450(21)e-27", "kg", "mass"],
  ["proton-electron mass ratio", "1836.152673426(32)", "", "ratio"],
  ["molar mass constant", "1.00000000105(31)e-3", "kg/mol", "molarMass"],
  ["Bohr magneton", "9.2740100657(29)e-24", "J/T", "magneticMoment"],
  ["nuclear magneton", "5.0507837393(16)e-27", "J/T", "magneticMoment"],
  ["electron magnetic moment", "-9.2847646917(29)e-24", "J/T", "magneticMoment"],
  ["proton magnetic moment", "1.41060679545(60)e-26", "J/T", "magneticMoment"],
  ["electron g factor", "-2.00231930436092(36)", "", "ratio"],
  ["Planck length", "1.616255(18)e-35", "m", "displacement"],
  ["Planck mass", "2.176434(24)e-8", "kg", "mass"],
  ["Planck time", "5.391247(60)e-44", "s", "time"],
  ["Planck temperature", "1.416784(16)e32", "K", "temperature"],
];

const conventional: readonly Row[] = [
  ["standard gravity, standard acceleration of gravity", gravity, "m/s^2", "acceleration"],
  ["standard atmosphere", atmosphere, "Pa", "pressure"],
  ["standard-state pressure", "100000", "Pa", "pressure"],
];

function define([names, text, unit, kinds]: Row): PhysicalConstant {
  const [name = "", ...otherNames] = names.split(", ");
  const [, whole, decimals = "", spread, power = "0"] = /^(-?\d+)\.(\d+)\((\d+)\)(?:e(-?\d+))?$/.exec(text) ?? [];
  return {
    name,
    otherNames,
    constant: upperSnakeCase(name),
    kinds: kinds?.split(" ") ?? [],
    unit,
    value: Factor.parse(spread === undefined ? text : `${whole}.${decimals}e${power}`),
    uncertainty: spread === undefined ? undefined : Factor.parse(`${spread}e${Number(power) - decimals.length}`),
  };
}

let defined: readonly PhysicalConstant[] | undefined;

/** They are worked out on first use, since most configs need none. */
export function physicalConstants(): readonly PhysicalConstant[] {
  defined ??= [...defining, ...exactThroughThose, ...measured, ...conventional].map(define);
  return defined;
}

/** Every name that means it, in the form that `nameKey` gives. */
export const namesOfConstant = ({ name, otherNames }: PhysicalConstant): string[] => [name, ...otherNames].map(nameKey);

export function dimensionOfConstant({ unit }: PhysicalConstant): Dimension {
  return readMeasure(`1 ${unit}`.trim(), (spelling) => measureIn(catalogIndex(), spelling)).dimension;
}

export function findConstant(text: string): PhysicalConstant | undefined {
  return physicalConstants().find((each) => namesOfConstant(each).includes(nameKey(text)));
}
