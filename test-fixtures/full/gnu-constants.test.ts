import { physicalConstants } from "@fixity/core/internal";
import { beforeAll, expect, test } from "vitest";
import { gnuVersion, runUnits } from "../harness/gnu-units.ts";

/** GNU's name for each constant, or else a formula in its constants. */
const gnuExpressions: Readonly<Record<string, string>> = {
  "speed of light": "c",
  "Planck constant": "h",
  "elementary charge": "e",
  "Boltzmann constant": "k",
  "Avogadro constant": "avogadro",
  "reduced Planck constant": "hbar",
  "molar gas constant": "gasconstant",
  "Faraday constant": "faraday / mol",
  "electron volt": "eV",
  "magnetic flux quantum": "1 / K_J",
  "conductance quantum": "2 / R_K",
  "von Klitzing constant": "R_K",
  "Josephson constant": "K_J",
  "Stefan-Boltzmann constant": "stefanboltzmann",
  "first radiation constant": "2 pi h c^2",
  "second radiation constant": "h c / k",
  "Wien wavelength constant": "wiendisplacement",
  "molar volume at 1 atm": "molarvolume / mol",
  "Loschmidt constant at 1 atm": "loschmidt",
  "Newtonian constant": "G",
  "fine-structure constant": "alpha",
  "inverse fine-structure constant": "1 / alpha",
  "vacuum permittivity": "epsilon0",
  "vacuum permeability": "mu0",
  "impedance of vacuum": "Z0",
  "Rydberg constant": "Rinfinity",
  "Rydberg energy": "rydberg",
  "Hartree energy": "hartree",
  "Bohr radius": "bohrradius",
  "classical electron radius": "electronradius",
  "Compton wavelength": "electronwavelength",
  "Thomson cross section": "8|3 pi electronradius^2",
  "atomic mass constant": "atomicmassunit",
  "electron mass": "m_e",
  "muon mass": "m_mu",
  "proton mass": "m_p",
  "neutron mass": "m_n",
  "deuteron mass": "m_d",
  "alpha particle mass": "m_alpha",
  "proton-electron mass ratio": "m_p / m_e",
  "molar mass constant": "atomicmassunit avogadro",
  "Bohr magneton": "bohrmagneton",
  "nuclear magneton": "nuclearmagneton",
  "electron magnetic moment": "mu_e",
  "proton magnetic moment": "mu_p",
  "electron g factor": "g_e",
  "Planck length": "plancklength",
  "Planck mass": "planckmass",
  "Planck time": "plancktime",
  "Planck temperature": "plancktemperature",
  "standard gravity": "gravity",
  "standard atmosphere": "atm",
  "standard-state pressure": "bar",
};

const compared = physicalConstants().filter(({ name }) => name in gnuExpressions);

beforeAll(() => console.log(`${compared.length} constants compared with ${gnuVersion()}.`));

test("GNU units lacks only three of the constants", () => {
  expect(physicalConstants().flatMap((each) => (compared.includes(each) ? [] : each.name))).toEqual([
    "caesium frequency",
    "luminous efficacy",
    "Wien frequency constant",
  ]);
});

test.each(compared)("$name", ({ name, unit, value, uncertainty }) => {
  const gnuUnit = unit.replaceAll("·", " ").replace("Ω", "ohm") || "1";
  const { stdout } = runUnits("--terse", "--digits", "15", gnuExpressions[name], gnuUnit);
  // GNU units 2.22 has CODATA 2018. The new value of the fine-structure constant moved others by 4.5 uncertainties.
  const bound = uncertainty ? 5 * uncertainty.toNumber() : 1e-13 * value.toNumber();
  expect(Math.abs(Number(stdout) - value.toNumber()), stdout).toBeLessThanOrEqual(bound);
});
