import { expect, test } from "vitest";
import { findKind } from "../../src/catalog/catalog.ts";
import { findUnit } from "../../src/catalog/kind.ts";
import { fromDecimal, ratio } from "../reference/exact.ts";
import { listed } from "./spellings.ts";

const sizeOf = (id, text) => findUnit(findKind(id), text).size;

function exactly(id, text) {
  const { rational, piPower } = sizeOf(id, text);
  return [ratio(rational.numerator, rational.denominator).toFraction(), piPower];
}

const siPrefixes = `quecto q -30, ronto r -27, yocto y -24, zepto z -21, atto a -18, femto f -15, pico p -12, nano n -9,
  micro µ -6, milli m -3, centi c -2, deci d -1, deka da 1, hecto h 2, kilo k 3, mega M 6, giga G 9, tera T 12,
  peta P 15, exa E 18, zetta Z 21, yotta Y 24, ronna R 27, quetta Q 30`;

test.each(siPrefixes.split(/,\s+/).map((row) => row.split(" ")))("%s, or %s, is 10^%s", (name, symbol, exponent) => {
  const power = (shift) => [fromDecimal(`1e${Number(exponent) + shift}`).toFraction(), 0];
  expect(exactly("displacement", `${name}metres`)).toEqual(power(0));
  expect(exactly("power", `${symbol}W`)).toEqual(power(0));
  expect(exactly("mass", `${symbol}g`)).toEqual(power(-3));
});

test.each(["Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi"].map((symbol, index) => [symbol, index + 1]))(
  "%s is 1024^%i, for information only",
  (symbol, exponent) => {
    expect(exactly("information", `${symbol}B`)).toEqual([`${8n * 1024n ** BigInt(exponent)}`, 0]);
    expect(exactly("informationRate", `${symbol}bit/s`)).toEqual([`${1024n ** BigInt(exponent)}`, 0]);
    expect(findUnit(findKind("power"), `${symbol}W`)).toBeUndefined();
  },
);

test.each([
  ["displacement", "nmi", "1852"],
  ["displacement", "light-year", "9460730472580800"],
  ["displacement", "US survey foot", "1200/3937"],
  ["displacement", "pc", "96939420213600000", -1],
  ["area", "acre", "4046.8564224"],
  ["volume", "US gallon", "0.003785411784"],
  ["volume", "US teaspoon", "4.92892159375e-6"],
  ["volume", "imperial pint", "5.6826125e-4"],
  ["volume", "imperial tablespoon", "1.77581640625e-5"],
  ["volume", "oil barrel", "0.158987294928"],
  ["time", "Gregorian year", "31556952"],
  ["mass", "grain", "6.479891e-5"],
  ["mass", "troy ounce", "0.0311034768"],
  ["mass", "long ton", "1016.0469088"],
  ["speed", "knot", "463/900"],
  ["force", "lbf", "4.4482216152605"],
  ["pressure", "Torr", "101325/760"],
  ["pressure", "mmHg", "133.322387415"],
  ["pressure", "psi", "4.4482216152605/0.00064516"],
  ["energy", "kWh", "3.6e6"],
  ["energy", "MeV", "1.602176634e-13"],
  ["energy", "international Btu", "1055.05585262"],
  ["power", "mechanical horsepower", "745.69987158227022"],
  ["power", "metric horsepower", "735.49875"],
  ["specificEnergy", "Btu_IT/lb", "2326"],
  ["torque", "lbf·ft", "1.3558179483314004"],
  ["angle", "arcsecond", "1/648000", 1],
  ["spin", "rpm", "1/30", 1],
  ["solidAngle", "square degree", "1/32400", 2],
  ["dynamicViscosity", "cP", "0.001"],
  ["charge", "mAh", "3.6"],
  ["charge", "faraday", "96485.3321233100184"],
  ["magneticFieldStrength", "Oe", "250", -1],
  ["luminance", "lambert", "1e4", -1],
  ["amountOfSubstance", "entity", "1/6.02214076e23"],
  ["activity", "mCi", "3.7e7"],
  ["information", "kB", "8000"],
  ["ratio", "%", "0.01"],
  ["displacement", "mil", "2.54e-5"],
  ["angle", "mil", "1/3200", 1],
  ["fuelEfficiency", "mi/US gal", "1609.344/0.003785411784"],
  ["fuelConsumption", "L/100km", "1e-8"],
  ["brakeSpecificFuelConsumption", "g/kWh", "1e-3/3.6e6"],
  ["intrinsicPermeability", "mD", "1e-10/101325"],
  ["fluidResistance", "WU", "7999343.2449"],
  ["apparentEnergy", "kVAh", "3.6e6"],
  ["absorbedDose", "krad", "10"],
  ["volume", "US Mgal", "3785.411784"],
])("%s: %s is %s", (id, text, value, piPower = 0) => {
  const [top, bottom = "1"] = value.split("/");
  expect(exactly(id, text)).toEqual([fromDecimal(top).div(fromDecimal(bottom)).toFraction(), piPower]);
});

test("the measured units say which adjustment they are from", () => {
  expect(listed.filter(({ unit }) => unit.note?.includes("CODATA 2022")).map(({ unit }) => unit.name)).toEqual([
    "Bohr radius",
    "dalton",
    "atomic mass unit",
    "electron mass",
    "proton mass",
    "Newtonian constant",
    "hartree",
    "Bohr magneton",
  ]);
});
