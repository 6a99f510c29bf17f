import { expect, test } from "vitest";
import { dimensionOfConstant, namesOfConstant } from "../../src/catalog/constants.ts";
import { findInCatalog } from "../../src/catalog/unit-index.ts";
import { describeDimension, findKind } from "../../src/index.ts";
import { findConstant, physicalConstants } from "../../src/internal.ts";
import { classOf, double, moduleOf } from "../support/modules.ts";

const constants = physicalConstants();

/** A value, its relative uncertainty as a sum over its sources, and the exponents of its dimension. */
function termOf(name) {
  const found = findConstant(name);
  const value = found.value.toNumber();
  return {
    value,
    spread: Math.abs((found.uncertainty?.toNumber() ?? 0) / value),
    dimension: dimensionOfConstant(found),
  };
}

const { PI } = Math;
const [c, h, hBar, e, k, avogadro] = [
  "speed of light",
  "Planck constant",
  "reduced Planck constant",
  "elementary charge",
  "Boltzmann constant",
  "Avogadro constant",
];
const [alpha, electron, gravity] = ["fine-structure constant", "electron mass", "Newtonian constant"];

/** Each constant as a number times powers of others. */
const relations = [
  [hBar, 1 / (2 * PI), { [h]: 1 }],
  ["molar gas constant", 1, { [avogadro]: 1, [k]: 1 }],
  ["Faraday constant", 1, { [avogadro]: 1, [e]: 1 }],
  ["magnetic flux quantum", 1, { "Josephson constant": -1 }],
  ["conductance quantum", 2, { "von Klitzing constant": -1 }],
  ["Stefan-Boltzmann constant", PI ** 2 / 60, { [k]: 4, [hBar]: -3, [c]: -2 }],
  ["Loschmidt constant at 1 atm", 1, { [avogadro]: 1, "molar volume at 1 atm": -1 }],
  [alpha, 1 / 2, { [e]: 2, "vacuum permittivity": -1, [h]: -1, [c]: -1 }],
  ["inverse fine-structure constant", 1, { [alpha]: -1 }],
  ["vacuum permeability", 1, { "vacuum permittivity": -1, [c]: -2 }],
  ["impedance of vacuum", 1, { "vacuum permeability": 1, [c]: 1 }],
  ["Rydberg constant", 1 / 2, { [alpha]: 2, [electron]: 1, [c]: 1, [h]: -1 }],
  ["Rydberg energy", 1, { "Rydberg constant": 1, [h]: 1, [c]: 1 }],
  ["Hartree energy", 2, { "Rydberg energy": 1 }],
  ["Bohr radius", 1 / (4 * PI), { [alpha]: 1, "Rydberg constant": -1 }],
  ["classical electron radius", 1, { [alpha]: 2, "Bohr radius": 1 }],
  ["Compton wavelength", 1, { [h]: 1, [electron]: -1, [c]: -1 }],
  ["Thomson cross section", (8 * PI) / 3, { "classical electron radius": 2 }],
  ["molar mass constant", 1, { "atomic mass constant": 1, [avogadro]: 1 }],
  ["proton mass", 1, { "proton-electron mass ratio": 1, [electron]: 1 }],
  ["Bohr magneton", 1 / 2, { [e]: 1, [hBar]: 1, [electron]: -1 }],
  ["nuclear magneton", 1 / 2, { [e]: 1, [hBar]: 1, "proton mass": -1 }],
  ["electron magnetic moment", 1 / 2, { "electron g factor": 1, "Bohr magneton": 1 }],
  ["Planck mass", 1, { [hBar]: 0.5, [c]: 0.5, [gravity]: -0.5 }],
  ["Planck length", 1, { [hBar]: 0.5, [gravity]: 0.5, [c]: -1.5 }],
  ["Planck time", 1, { "Planck length": 1, [c]: -1 }],
  ["Planck temperature", 1, { "Planck mass": 1, [c]: 2, [k]: -1 }],
  // The numbers are CODATA's own ratios.
  [electron, 5.485799090441e-4, { "atomic mass constant": 1 }],
  ["muon mass", 206.7682827, { [electron]: 1 }],
  ["neutron mass", 1.00866491606, { "atomic mass constant": 1 }],
  ["deuteron mass", 2.013553212544, { "atomic mass constant": 1 }],
  ["alpha particle mass", 4.001506179129, { "atomic mass constant": 1 }],
  ["proton magnetic moment", 2.79284734463, { "nuclear magneton": 1 }],
];

test.each(relations)("the %s follows from others, within their uncertainties", (name, factor, powers) => {
  const [own, terms] = [termOf(name), Object.entries(powers).map(([each, power]) => ({ ...termOf(each), power }))];
  const value = terms.reduce((product, term) => product * term.value ** term.power, factor);
  const spread = terms.reduce((sum, term) => sum + term.spread * Math.abs(term.power), own.spread);
  // They come from one adjustment, so only their rounding, to two digits of the uncertainty, sets them apart.
  expect(Math.abs(value / own.value - 1)).toBeLessThan(spread / 10 + 2e-15);
  for (const base of new Set([own, ...terms].flatMap(({ dimension }) => Object.keys(dimension)))) {
    const exponent = terms.reduce((sum, { dimension, power }) => sum + (dimension[base] ?? 0) * power, 0);
    expect(exponent, base).toBe(own.dimension[base] ?? 0);
  }
});

test.each([
  [c, 299792458],
  [h, 6.62607015e-34],
  [e, 1.602176634e-19],
  [k, 1.380649e-23],
  [avogadro, 6.02214076e23],
  ["caesium frequency", 9192631770],
  ["luminous efficacy", 683],
  ["electron volt", 1.602176634e-19],
  ["standard gravity", 9.80665],
  ["standard atmosphere", 101325],
  ["standard-state pressure", 1e5],
])("the %s is exactly %d", (name, value) => {
  expect(termOf(name)).toMatchObject({ value, spread: 0 });
});

// CODATA cuts these off after ten digits.
test.each([
  ["Josephson constant", 483597.8484e9],
  ["von Klitzing constant", 25812.80745],
  ["first radiation constant", 3.741771852e-16],
  ["second radiation constant", 1.438776877e-2],
  ["Wien wavelength constant", 2.897771955e-3],
  ["Wien frequency constant", 5.878925757e10],
  ["molar volume at 1 atm", 22.41396954e-3],
])("the %s is exact, and starts with %d", (name, start) => {
  const { value, spread } = termOf(name);
  expect([Number(value.toExponential(15).replace(/\d{6}e/, "e")), spread]).toEqual([start, 0]);
});

test.each([
  ["Bohr radius", "a_0"],
  ["atomic mass constant", "Da"],
  ["atomic mass constant", "amu"],
  [electron, "m_e"],
  ["proton mass", "m_p"],
  [gravity, "G_N"],
  ["Hartree energy", "E_h"],
  ["Bohr magneton", "µ_B"],
])("the measured %s is the size of the unit %s", (name, symbol) => {
  expect(`${findInCatalog(symbol).unit.size}`).toBe(`${findConstant(name).value}`);
});

test("an uncertainty counts in the last digits", () => {
  expect(
    [gravity, "Rydberg constant", "electron g factor"].map((name) => findConstant(name).uncertainty.toNumber()),
  ).toEqual([1.5e-15, 1.2e-5, 3.6e-13]);
});

test("there are at least 40, and no name means two", () => {
  const names = constants.flatMap(namesOfConstant);
  expect(constants.length).toBeGreaterThanOrEqual(40);
  expect(new Set(names).size).toBe(names.length);
  expect(constants.filter((each) => findConstant(each.constant) !== each)).toEqual([]);
});

test("each has the dimension of its kinds", () => {
  for (const constant of constants) {
    for (const id of constant.kinds) {
      expect(describeDimension(dimensionOfConstant(constant)), constant.name).toBe(
        describeDimension(findKind(id).dimension),
      );
    }
  }
});

test("each joins the class that its error asks for", () => {
  for (const { name, kinds, unit } of constants) {
    const fields = kinds.length > 0 ? { kind: kinds[0] } : { units: [{ name: "Own", equals: `1 ${unit}` }] };
    const module = moduleOf({ constants: [name], quantities: [double("Q", fields)] });
    expect(classOf(module, "Q").constants.map((each) => each.name)).toEqual([name]);
  }
});
