import { describe, expect, test } from "vitest";
import { readMeasure } from "../../src/catalog/unit-expression.ts";
import { findInCatalog } from "../../src/catalog/unit-index.ts";
import { describeDimension } from "../../src/index.ts";
import { label, listed, meaningOf, prefixed, spell } from "../catalog/spellings.ts";
import { fromDecimal } from "../reference/exact.ts";
import { classOf, double, moduleOf, problemsOf } from "../support/modules.ts";

const defining = (equals) => ({ quantities: [double("Q", { units: [{ name: "Probe", equals }] })] });

test.each([
  ["0.5 m", "0.5", "length"],
  [".5km", "500", "length"],
  ["+5 m", "5", "length"],
  ["1e-3 kg", "0.001", "mass"],
  ["0.1234567890123456789012345 m", "0.1234567890123456789012345", "length"],
  ["1/3 m", "1/3", "length"],
  ["2 * 3 ft", "1.8288", "length"],
  ["2 * m", "2", "length"],
  ["10^3 m", "1000", "length"],
  ["1/10^3 m", "0.001", "length"],
  ["1e3^2 m", "1e6", "length"],
  ["2.5*10⁻² m", "0.025", "length"],
  ["3 Feet", "0.9144", "length"],
  ["2 nautical miles", "3704", "length"],
  ["1\u00A0\u03BCm", "1e-6", "length"],
  ["1 um", "1e-6", "length"],
  ["Mm", "1e6", "length"],
  ["1 km/l", "1e6", "1/length^2"],
  ["l/100km", "1e-8", "length^2"],
  ["1 l / 100 km", "1e-8", "length^2"],
  ["1 mile / US gallon", "1609.344/0.003785411784", "1/length^2"],
  ["miles per US gallon", "1609.344/0.003785411784", "1/length^2"],
  ["9.81 m/s²", "9.81", "length/time^2"],
  ["m s^-2", "1", "length/time^2"],
  ["m·s^(-2)", "1", "length/time^2"],
  ["m/s/s", "1", "length/time^2"],
  ["kilometers per hour^2", "1000/12960000", "length/time^2"],
  ["(km/h)^2", "25/324", "length^2/time^2"],
  ["km^2", "1e6", "length^2"],
  ["J/kg K", "1", "length^2/(time^2·temperature)"],
  ["J/kg*K", "1", "length^2/(time^2·temperature)"],
  ["J/kg*s", "1", "length^2/time"],
  ["2 1/2 in", "0.0635", "length"],
  ["1/min", "1/60", "1/time"],
  ["2 1/s", "2", "1/time"],
  ["3 per hour", "1/1200", "1/time"],
  ["kW h", "3.6e6", "mass·length^2/time^2"],
  ["1 eV", "1.602176634e-19", "mass·length^2/time^2"],
  ["9 °F", "5", "temperature"],
  ["1 KiB/s", "8192", "information/time"],
  ["1 t", "1000", "mass"],
  ["12", "12", "dimensionless"],
  ["5 %", "0.05", "dimensionless"],
  ["2 pi rad", "2", "angle", 1],
  ["π/180 rad", "1/180", "angle", 1],
  ["90°", "0.5", "angle", 1],
])("%s is exactly %s, of %s", (text, value, dimension, piPower = 0) => {
  const { kind } = classOf(moduleOf(defining(text)), "Q");
  const [top, bottom = "1"] = value.split("/");
  const { rational, piPower: power } = kind.baseUnit.size;
  const { n, d } = fromDecimal(top).div(fromDecimal(bottom));
  expect([rational.numerator, rational.denominator, power]).toEqual([n, d, piPower]);
  expect(describeDimension(kind.dimension)).toBe(dimension);
});

test.each([
  ["", "it is empty"],
  ["1,5 m", "a comma is ambiguous"],
  ["1 50 m", "a number in it has no"],
  ["5 ft 3 s", "a number in it has no"],
  ["2 3/2 in", "a number in it has no"],
  ["1.2.3 m", "a number in it has no"],
  ["1 m + 2 cm", "it cannot add or subtract"],
  ["m * -2", "a sign goes at its start"],
  ["m/", "a unit is missing at its end"],
  ["m//s", "a unit is missing before `/`"],
  ["(m", "never closed"],
  ["m)", "closes nothing"],
  ["m^0.5", "a whole number must follow `^`"],
  ["1/0 m", "it divides by zero"],
  ["0 m", "larger than zero"],
  ["-1 m", "larger than zero"],
  ["-10^2 m", "larger than zero"],
  ["1e76 m", "from 1e-75 to 1e75"],
  ["1e999999999 m", "far out of range"],
  ["m^100", "its powers are too large"],
  ["9^999999999 m", "its powers are too large"],
  [`${"(".repeat(33)}m${")".repeat(33)}`, "deeper than 32"],
  ["m".padEnd(1001), "longer than 1000"],
])("%j is refused: %s", (text, reason) => {
  const problems = problemsOf(defining(text));
  expect(problems).toEqual([expect.stringContaining("bad-expression at quantities[0].units[0].equals: ")]);
  expect(problems[0]).toContain(reason);
});

test.each([
  ["1 metr", "`metr`. Did you mean `meter`?"],
  ["1 KM/h", "`KM`. Did you mean `km`?"],
  ["2 meganewtn", "`meganewtn`. Did you mean `meganewton`?"],
  ["1 nautical mle", "`nautical`. Use `nautical mile` or `square nautical mile`."],
  ["1 qqqqqqqq", "`qqqqqqqq`. `fixity units` lists the kinds and their units."],
])("%s names an unknown unit", (text, rest) => {
  expect(problemsOf(defining(text))).toEqual([
    `unknown-unit at quantities[0].units[0].equals: There is no unit ${rest}`,
  ]);
});

describe("over the catalog", () => {
  const inCatalog = (text) => {
    const found = findInCatalog(text);
    return found && { size: found.unit.size, dimension: found.kind.dimension };
  };
  function misread(entry, text, lookUp = inCatalog) {
    const { size, dimension } = readMeasure(text, lookUp);
    return spell(meaningOf({ kind: { dimension }, unit: { size } })) === spell(meaningOf(entry))
      ? []
      : `${text}: ${label(entry)}`;
  }
  const symbolsOf = ({ unit }) => [unit.symbol, ...unit.otherSymbols].filter((text) => !unit.cedes?.includes(text));

  // Within a product, the `per` of `per cent` divides.
  const formsOf = (text) => [text, `1 ${text}`, ...(text.startsWith("per ") ? [] : [`2 * (${text}) / 2`])];

  test("every spelling that a unit does not cede reads as that unit, alone and within a product", () => {
    const faults = listed.flatMap((entry) => {
      const { name, plural, otherNames, cedes = [] } = entry.unit;
      const names = [name, plural, ...otherNames].filter((text) => !cedes.includes(text));
      return [...symbolsOf(entry), ...names].flatMap((text) => formsOf(text)).flatMap((text) => misread(entry, text));
    });
    expect(faults).toEqual([]);
  });

  test("a prefixed name reads as its unit", () => {
    const some = prefixed.filter(({ unit, root }) => /^(kilo|micro|deka|kibi)/.test(unit.name) && !root.cedes);
    expect(some.flatMap((entry) => misread(entry, entry.unit.plural))).toEqual([]);
  });

  test("a compound symbol agrees with its parts", () => {
    const isCompound = (text) => /[·/^]/.test(text);
    const partsOnly = (text) => (isCompound(text) ? undefined : inCatalog(text));
    const compounds = listed.flatMap((entry) =>
      symbolsOf(entry)
        .filter(isCompound)
        .map((text) => [entry, text]),
    );
    expect(compounds.length).toBeGreaterThan(100);
    expect(compounds.flatMap(([entry, text]) => misread(entry, text, partsOnly))).toEqual([]);
  });
});

test.each([
  ["length", "36 km/h * s", 10],
  ["acceleration", "36 km/h * s", 10],
  ["momentum", "2 meter per second kilogram", 2],
  ["length", "1 m (2)", 2],
])("a class of %s settles what %s means", (kind, equals, size) => {
  const probe = double("Q", { kind, units: [{ name: "Probe", equals }] });
  // The class before it has the unit measured early.
  const module = moduleOf({ quantities: [double("P", { units: [{ name: "Pair", equals: "2 probes" }] }), probe] });
  const sizeOf = (className, name) => classOf(module, className).kind.units.find((unit) => unit.name === name).size;
  expect([sizeOf("Q", "probe").toNumber(), sizeOf("P", "pair").toNumber()]).toEqual([size, 2 * size]);
});

test("the first unit of a new kind settles what a later one means", () => {
  const units = [
    { name: "Pace", equals: "1 m" },
    { name: "Dash", equals: "36 km/h * s" },
  ];
  const { kind } = classOf(moduleOf({ quantities: [double("Q", { units })] }), "Q");
  expect(kind.units.map(({ size }) => size.toNumber())).toEqual([1, 10]);
});
