import type { Domain } from "../kind.ts";
import { durationId, numberId } from "../relation.ts";
import { avogadro, elementaryCharge, hour, lightSpeed, over, times } from "./sizes.ts";

export const electricity: Domain = {
  name: "Electricity",
  kinds: [
    {
      id: "current",
      otherNames: ["electric current"],
      dimension: { current: 1 },
      units: [
        { name: "ampere", otherNames: ["amp", "amps"], symbol: "A", size: "1", prefixes: "si" },
        { name: "abampere", otherNames: ["biot", "biots"], symbol: "abA", size: "10" },
        { name: "statampere", symbol: "statA", size: over("0.1", lightSpeed) },
      ],
      defaults: ["microampere", "milliampere", "ampere", "kiloampere"],
    },
    {
      id: "charge",
      otherNames: ["electric charge"],
      dimension: { time: 1, current: 1 },
      units: [
        { name: "coulomb", symbol: "C", size: "1", prefixes: "si" },
        { name: "ampere hour", symbol: "Ah", otherSymbols: ["A·h"], size: hour, prefixes: "si" },
        { name: "elementary charge", symbol: "e", size: elementaryCharge },
        { name: "faraday", symbol: "Fd", size: times(elementaryCharge, avogadro) },
        { name: "abcoulomb", symbol: "abC", size: "10" },
        {
          name: "statcoulomb",
          otherNames: ["franklin", "franklins"],
          symbol: "statC",
          otherSymbols: ["Fr"],
          size: over("0.1", lightSpeed),
        },
      ],
      defaults: ["microcoulomb", "coulomb", "milliampere hour", "ampere hour"],
    },
    {
      id: "voltage",
      otherNames: ["electric potential difference", "electric potential", "electromotive force"],
      dimension: { mass: 1, length: 2, time: -3, current: -1 },
      units: [
        { name: "volt", symbol: "V", size: "1", prefixes: "si" },
        { name: "abvolt", symbol: "abV", size: "1e-8" },
        { name: "statvolt", symbol: "statV", size: times("1e-6", lightSpeed) },
      ],
      defaults: ["microvolt", "millivolt", "volt", "kilovolt"],
    },
    {
      id: "resistance",
      otherNames: ["electric resistance"],
      gainedNames: ["impedance", "reactance"],
      dimension: { mass: 1, length: 2, time: -3, current: -2 },
      units: [
        { name: "ohm", symbol: "Ω", otherSymbols: ["ohm", "Ohm"], size: "1", prefixes: "si" },
        { name: "abohm", symbol: "abΩ", size: "1e-9" },
      ],
      defaults: ["milliohm", "ohm", "kiloohm", "megaohm"],
    },
    {
      id: "conductance",
      otherNames: ["electric conductance"],
      gainedNames: ["admittance", "susceptance"],
      dimension: { mass: -1, length: -2, time: 3, current: 2 },
      units: [
        { name: "siemens", otherNames: ["mho", "mhos"], symbol: "S", size: "1", prefixes: "si" },
        { name: "absiemens", otherNames: ["abmho", "abmhos"], symbol: "abS", size: "1e9" },
      ],
      defaults: ["microsiemens", "millisiemens", "siemens"],
    },
    {
      id: "capacitance",
      dimension: { mass: -1, length: -2, time: 4, current: 2 },
      units: [
        { name: "farad", symbol: "F", size: "1", prefixes: "si" },
        { name: "abfarad", symbol: "abF", size: "1e9" },
      ],
      defaults: ["picofarad", "nanofarad", "microfarad", "millifarad", "farad"],
    },
    {
      id: "resistivity",
      otherNames: ["electric resistivity"],
      dimension: { mass: 1, length: 3, time: -3, current: -2 },
      units: [
        { name: "ohm meter", symbol: "Ω·m", size: "1", prefixes: "si" },
        { name: "ohm centimeter", symbol: "Ω·cm", size: "1e-2", prefixes: "si" },
        { name: "ohm square millimeter per meter", symbol: "Ω·mm^2/m", size: "1e-6" },
      ],
      defaults: ["ohm centimeter", "ohm meter"],
    },
    {
      id: "conductivity",
      otherNames: ["electric conductivity"],
      dimension: { mass: -1, length: -3, time: 3, current: 2 },
      units: [
        { name: "siemens per meter", symbol: "S/m", size: "1", prefixes: "si" },
        { name: "siemens per centimeter", symbol: "S/cm", size: "100", prefixes: "si" },
      ],
      defaults: ["microsiemens per centimeter", "siemens per meter"],
    },
  ],
  relations: [
    { factors: ["current", durationId], product: "charge" },
    { factors: ["voltage", "current"], product: "power" },
    { factors: ["voltage", "charge"], product: "energy" },
    { factors: ["resistance", "current"], product: "voltage" },
    { factors: ["conductance", "voltage"], product: "current" },
    { factors: ["resistance", "conductance"], product: numberId },
    { factors: ["capacitance", "voltage"], product: "charge" },
    { factors: ["resistance", "capacitance"], product: durationId },
    { factors: ["charge", "frequency"], product: "current" },
    { factors: ["resistance", "displacement"], product: "resistivity" },
    { factors: ["conductivity", "displacement"], product: "conductance" },
    { factors: ["resistivity", "conductivity"], product: numberId },
  ],
};
