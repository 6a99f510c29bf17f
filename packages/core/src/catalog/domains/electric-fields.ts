import type { Domain } from "../kind.ts";
import { numberId } from "../relation.ts";
import { gained } from "./gained.ts";
import { lightSpeed, over } from "./sizes.ts";

export const electricFields: Domain = {
  name: "Electric fields",
  kinds: [
    {
      id: "electricField",
      otherNames: ["electric field strength"],
      dimension: { mass: 1, length: 1, time: -3, current: -1 },
      units: [
        { name: "volt per meter", symbol: "V/m", size: "1", prefixes: "si" },
        { name: "volt per centimeter", symbol: "V/cm", size: "100", prefixes: "si" },
        { name: "volt per millimeter", symbol: "V/mm", size: "1000", prefixes: "si" },
        { name: "newton per coulomb", symbol: "N/C", size: "1" },
      ],
      defaults: ["volt per meter", "kilovolt per meter"],
    },
    {
      id: "electricFluxDensity",
      otherNames: ["electric displacement", "surface charge density"],
      dimension: { length: -2, time: 1, current: 1 },
      units: [
        { name: "coulomb per square meter", symbol: "C/m^2", size: "1", prefixes: "si" },
        { name: "coulomb per square centimeter", symbol: "C/cm^2", size: "1e4", prefixes: "si" },
      ],
      defaults: ["microcoulomb per square meter", "coulomb per square meter"],
    },
    {
      id: "chargeDensity",
      otherNames: ["electric charge density"],
      dimension: { length: -3, time: 1, current: 1 },
      units: [
        { name: "coulomb per cubic meter", symbol: "C/m^3", size: "1", prefixes: "si" },
        { name: "coulomb per cubic centimeter", symbol: "C/cm^3", size: "1e6", prefixes: "si" },
      ],
      defaults: ["coulomb per cubic meter", "coulomb per cubic centimeter"],
    },
    {
      id: "linearChargeDensity",
      dimension: { length: -1, time: 1, current: 1 },
      units: [{ name: "coulomb per meter", symbol: "C/m", size: "1", prefixes: "si" }],
      defaults: ["microcoulomb per meter", "coulomb per meter"],
    },
    {
      id: "currentDensity",
      dimension: { length: -2, current: 1 },
      units: [
        { name: "ampere per square meter", symbol: "A/m^2", size: "1", prefixes: "si" },
        { name: "ampere per square centimeter", symbol: "A/cm^2", size: "1e4", prefixes: "si" },
        { name: "ampere per square millimeter", symbol: "A/mm^2", size: "1e6" },
      ],
      defaults: ["ampere per square meter", "ampere per square millimeter"],
    },
    {
      id: "permittivity",
      dimension: { mass: -1, length: -3, time: 4, current: 2 },
      units: [{ name: "farad per meter", symbol: "F/m", size: "1", prefixes: "si" }],
      defaults: ["picofarad per meter", "farad per meter"],
    },
    {
      id: "electricDipoleMoment",
      dimension: { length: 1, time: 1, current: 1 },
      units: [
        { name: "coulomb meter", symbol: "C·m", size: "1", prefixes: "si" },
        { name: "debye", symbol: "D", size: over("1e-21", lightSpeed) },
      ],
      defaults: ["debye", "coulomb meter"],
    },
    {
      id: "electricFlux",
      isGained: true,
      dimension: { mass: 1, length: 3, time: -3, current: -1 },
      units: [
        { name: "volt meter", symbol: "V·m", size: "1", prefixes: "si" },
        { name: "newton square meter per coulomb", symbol: "N·m^2/C", size: "1" },
      ],
      defaults: ["volt meter", "kilovolt meter"],
    },
    {
      id: "inversePermittivity",
      otherNames: ["Coulomb constant"],
      isGained: true,
      dimension: { mass: 1, length: 3, time: -4, current: -2 },
      units: [
        { name: "newton square meter per square coulomb", symbol: "N·m^2/C^2", size: "1" },
        { name: "meter per farad", symbol: "m/F", size: "1" },
      ],
    },
  ],
  relations: [
    { factors: ["electricField", "displacement"], product: "voltage" },
    { factors: ["electricField", "charge"], product: "force" },
    { factors: ["permittivity", "electricField"], product: "electricFluxDensity" },
    { factors: ["permittivity", "displacement"], product: "capacitance" },
    { factors: ["electricFluxDensity", "area"], product: "charge" },
    { factors: ["chargeDensity", "volume"], product: "charge" },
    { factors: ["linearChargeDensity", "displacement"], product: "charge" },
    { factors: ["currentDensity", "area"], product: "current" },
    { factors: ["chargeDensity", "speed"], product: "currentDensity" },
    { factors: ["conductivity", "electricField"], product: "currentDensity" },
    { factors: ["resistivity", "currentDensity"], product: "electricField" },
    { factors: ["currentDensity", "electricField"], product: "powerDensity" },
    { factors: ["charge", "displacement"], product: "electricDipoleMoment" },
    ...gained([
      { factors: ["inversePermittivity", "permittivity"], product: numberId },
      { factors: ["inversePermittivity", "charge"], product: "electricFlux" },
      { factors: ["inversePermittivity", "squareCharge"], product: "forceArea" },
      { factors: ["electricFlux", "permittivity"], product: "charge" },
      { factors: ["electricField", "area"], product: "electricFlux" },
      { factors: ["voltage", "displacement"], product: "electricFlux" },
      { factors: ["electricFlux", "charge"], product: "forceArea" },
      { factors: ["forceArea", "permittivity"], product: "squareCharge" },
      { factors: ["electricFluxDensity", "electricField"], product: "energyDensity" },
    ]),
  ],
};
