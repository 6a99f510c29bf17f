import type { Domain } from "../kind.ts";
import { durationId } from "../relation.ts";
import { gained } from "./gained.ts";
import { foot, hour, over } from "./sizes.ts";

export const circuits: Domain = {
  name: "Circuits",
  kinds: [
    {
      id: "apparentPower",
      isGained: true,
      dimension: { mass: 1, length: 2, time: -3 },
      units: [
        {
          name: "voltampere",
          symbol: "VA",
          size: "1",
          prefixes: "si",
          otherNames: ["volt ampere", "volt amperes"],
          // In an expression, these two words are a product already.
          cedes: ["volt ampere", "volt amperes"],
        },
      ],
      defaults: ["voltampere", "kilovoltampere", "megavoltampere"],
    },
    {
      id: "reactivePower",
      isGained: true,
      dimension: { mass: 1, length: 2, time: -3 },
      units: [
        {
          name: "voltampere reactive",
          plural: "voltamperes reactive",
          symbol: "var",
          otherSymbols: ["VAr", "VAR"],
          size: "1",
          prefixes: "si",
          otherNames: ["volt-ampere reactive", "volt-amperes reactive"],
        },
      ],
      defaults: ["voltampere reactive", "kilovoltampere reactive", "megavoltampere reactive"],
    },
    {
      id: "apparentEnergy",
      isGained: true,
      dimension: { mass: 1, length: 2, time: -2 },
      units: [{ name: "voltampere hour", symbol: "VAh", size: hour, prefixes: "si" }],
      defaults: ["voltampere hour", "kilovoltampere hour", "megavoltampere hour"],
    },
    {
      id: "reactiveEnergy",
      isGained: true,
      dimension: { mass: 1, length: 2, time: -2 },
      units: [
        {
          name: "voltampere reactive hour",
          symbol: "varh",
          otherSymbols: ["VArh", "VARh"],
          size: hour,
          prefixes: "si",
        },
      ],
      defaults: ["voltampere reactive hour", "kilovoltampere reactive hour", "megavoltampere reactive hour"],
    },
    {
      id: "squareCurrent",
      isGained: true,
      dimension: { current: 2 },
      units: [{ name: "square ampere", symbol: "A^2", size: "1" }],
    },
    {
      id: "squareVoltage",
      isGained: true,
      dimension: { mass: 2, length: 4, time: -6, current: -2 },
      units: [{ name: "square volt", symbol: "V^2", size: "1" }],
    },
    {
      id: "squareCharge",
      isGained: true,
      dimension: { time: 2, current: 2 },
      units: [{ name: "square coulomb", symbol: "C^2", size: "1" }],
    },
    {
      id: "linearResistance",
      otherNames: ["resistance per length"],
      isGained: true,
      dimension: { mass: 1, length: 1, time: -3, current: -2 },
      units: [
        { name: "ohm per meter", symbol: "Ω/m", size: "1", prefixes: "si" },
        { name: "ohm per kilometer", symbol: "Ω/km", size: "1e-3" },
        { name: "ohm per kilofoot", symbol: "Ω/kft", size: over("1e-3", foot) },
      ],
      defaults: ["ohm per kilometer", "ohm per meter"],
    },
    {
      id: "areaResistance",
      otherNames: ["area-specific resistance"],
      isGained: true,
      dimension: { mass: 1, length: 4, time: -3, current: -2 },
      units: [
        { name: "ohm square meter", symbol: "Ω·m^2", size: "1" },
        { name: "ohm square centimeter", symbol: "Ω·cm^2", size: "1e-4", prefixes: "si" },
      ],
      defaults: ["ohm square centimeter", "ohm square meter"],
    },
  ],
  relations: gained([
    { factors: ["voltage", "current"], product: "apparentPower", noProduct: true },
    { factors: ["apparentPower", durationId], product: "apparentEnergy" },
    { factors: ["reactivePower", durationId], product: "reactiveEnergy" },
    { factors: ["current", "current"], product: "squareCurrent" },
    { factors: ["squareCurrent", "resistance"], product: "power" },
    { factors: ["squareCurrent", "inductance"], product: "energy" },
    { factors: ["voltage", "voltage"], product: "squareVoltage" },
    { factors: ["power", "resistance"], product: "squareVoltage" },
    { factors: ["squareVoltage", "conductance"], product: "power" },
    { factors: ["squareVoltage", "capacitance"], product: "energy" },
    { factors: ["charge", "charge"], product: "squareCharge" },
    { factors: ["energy", "capacitance"], product: "squareCharge" },
    { factors: ["inductance", "capacitance"], product: "squareTime" },
    { factors: ["frequency", "inductance"], product: "resistance" },
    { factors: ["frequency", "capacitance"], product: "conductance" },
    { factors: ["spin", "inductance"], product: "resistance", dropsRadians: true, noQuotient: "spin" },
    { factors: ["spin", "capacitance"], product: "conductance", dropsRadians: true, noQuotient: "spin" },
    { factors: ["linearResistance", "displacement"], product: "resistance" },
    { factors: ["linearResistance", "area"], product: "resistivity" },
    { factors: ["resistivity", "wavenumber"], product: "resistance" },
    { factors: ["resistance", "area"], product: "areaResistance" },
    { factors: ["resistivity", "displacement"], product: "areaResistance" },
  ]),
  conversions: gained([
    { kinds: ["apparentPower", "power"], ratio: "1", remark: "where one voltampere is one watt" },
    { kinds: ["reactivePower", "apparentPower"], ratio: "1", remark: "where one var is one voltampere" },
  ]),
};
