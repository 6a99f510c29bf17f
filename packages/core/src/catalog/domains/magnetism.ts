import type { Domain } from "../kind.ts";
import { durationId, numberId } from "../relation.ts";
import { gained } from "./gained.ts";

export const magnetism: Domain = {
  name: "Magnetism",
  kinds: [
    {
      id: "magneticFlux",
      dimension: { mass: 1, length: 2, time: -2, current: -1 },
      units: [
        { name: "weber", symbol: "Wb", size: "1", prefixes: "si" },
        { name: "maxwell", symbol: "Mx", size: "1e-8" },
      ],
      defaults: ["microweber", "milliweber", "weber"],
    },
    {
      id: "magneticFluxDensity",
      otherNames: ["magnetic induction"],
      dimension: { mass: 1, time: -2, current: -1 },
      units: [
        { name: "tesla", symbol: "T", size: "1", prefixes: "si" },
        { name: "gauss", plural: "gauss", symbol: "G", size: "1e-4", prefixes: "si" },
      ],
      defaults: ["microtesla", "gauss", "millitesla", "tesla"],
    },
    {
      id: "magneticFieldStrength",
      otherNames: ["magnetization"],
      dimension: { length: -1, current: 1 },
      units: [
        { name: "ampere per meter", symbol: "A/m", size: "1", prefixes: "si" },
        { name: "oersted", symbol: "Oe", size: "1000 / 4 / pi", prefixes: "si" },
      ],
      defaults: ["ampere per meter", "oersted", "kiloampere per meter"],
    },
    {
      id: "inductance",
      dimension: { mass: 1, length: 2, time: -2, current: -2 },
      units: [
        { name: "henry", otherNames: ["henrys"], symbol: "H", size: "1", prefixes: "si" },
        { name: "abhenry", symbol: "abH", size: "1e-9" },
      ],
      defaults: ["nanohenry", "microhenry", "millihenry", "henry"],
    },
    {
      id: "permeability",
      otherNames: ["magnetic permeability"],
      dimension: { mass: 1, length: 1, time: -2, current: -2 },
      units: [
        { name: "henry per meter", symbol: "H/m", size: "1", prefixes: "si" },
        { name: "newton per square ampere", symbol: "N/A^2", size: "1" },
      ],
      defaults: ["microhenry per meter", "henry per meter"],
    },
    {
      id: "reluctance",
      dimension: { mass: -1, length: -2, time: 2, current: 2 },
      units: [
        { name: "reciprocal henry", symbol: "H^-1", size: "1" },
        { name: "ampere per weber", symbol: "A/Wb", size: "1", prefixes: "si" },
      ],
      defaults: ["reciprocal henry", "kiloampere per weber"],
    },
    {
      id: "magneticMoment",
      otherNames: ["magnetic dipole moment"],
      dimension: { length: 2, current: 1 },
      units: [
        { name: "ampere square meter", symbol: "A·m^2", size: "1", prefixes: "si" },
        { name: "joule per tesla", symbol: "J/T", size: "1" },
        { name: "erg per gauss", symbol: "erg/G", size: "1e-3" },
        { name: "Bohr magneton", symbol: "µ_B", size: "9.2740100657e-24", note: "Measured: CODATA 2022." },
      ],
      defaults: ["erg per gauss", "ampere square meter"],
    },
    {
      id: "currentElement",
      isGained: true,
      dimension: { length: 1, current: 1 },
      units: [{ name: "ampere meter", symbol: "A·m", size: "1", prefixes: "si" }],
      defaults: ["milliampere meter", "ampere meter"],
    },
    {
      id: "magneticRigidity",
      otherNames: ["motor force constant"],
      isGained: true,
      dimension: { mass: 1, length: 1, time: -2, current: -1 },
      units: [
        { name: "tesla meter", symbol: "T·m", size: "1", prefixes: "si" },
        { name: "newton per ampere", symbol: "N/A", size: "1" },
      ],
      defaults: ["millitesla meter", "tesla meter"],
    },
  ],
  relations: [
    { factors: ["voltage", durationId], product: "magneticFlux" },
    { factors: ["magneticFluxDensity", "area"], product: "magneticFlux" },
    { factors: ["inductance", "current"], product: "magneticFlux" },
    { factors: ["resistance", durationId], product: "inductance" },
    { factors: ["magneticFlux", "current"], product: "energy" },
    { factors: ["magneticFieldStrength", "displacement"], product: "current" },
    { factors: ["permeability", "magneticFieldStrength"], product: "magneticFluxDensity" },
    { factors: ["permeability", "displacement"], product: "inductance" },
    { factors: ["magneticFluxDensity", "speed"], product: "electricField" },
    { factors: ["magneticFluxDensity", "magneticFieldStrength"], product: "energyDensity" },
    { factors: ["electricField", "magneticFieldStrength"], product: "irradiance" },
    { factors: ["reluctance", "magneticFlux"], product: "current" },
    { factors: ["reluctance", "inductance"], product: numberId },
    { factors: ["current", "area"], product: "magneticMoment" },
    { factors: ["magneticFieldStrength", "volume"], product: "magneticMoment" },
    { factors: ["magneticMoment", "magneticFluxDensity"], product: "energy" },
    ...gained([
      { factors: ["current", "displacement"], product: "currentElement" },
      { factors: ["charge", "speed"], product: "currentElement" },
      { factors: ["currentElement", "magneticFluxDensity"], product: "force" },
      { factors: ["magneticFluxDensity", "current"], product: "forcePerLength" },
      { factors: ["magneticFluxDensity", "displacement"], product: "magneticRigidity" },
      { factors: ["magneticRigidity", "current"], product: "force" },
      { factors: ["magneticRigidity", "speed"], product: "voltage" },
      { factors: ["magneticRigidity", "charge"], product: "momentum" },
      { factors: ["permeability", "current"], product: "magneticRigidity" },
    ]),
  ],
};
