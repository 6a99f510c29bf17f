import { kinds } from "@fixity/core";
import { prefixes } from "@fixity/core/internal";
import { describe, expect, test } from "vitest";
import { float64, pi, power, times, whole } from "./fractions.ts";
import { drawnModules, game } from "./modules.ts";

const { Quantity } = game;
const units = kinds.flatMap((kind) => kind.knownUnits.map((unit) => ({ ...unit, dimension: kind.dimension })));
const exactSymbols = new Set(units.flatMap(({ symbol, otherSymbols }) => [symbol, ...otherSymbols]));
const baseSymbols = {
  length: "m",
  mass: "kg",
  time: "s",
  current: "A",
  temperature: "K",
  amount: "mol",
  luminousIntensity: "cd",
  angle: "rad",
  information: "bit",
};

const coherentUnitOf = (dimension) =>
  Object.entries(dimension)
    .map(([base, exponent]) => `(${baseSymbols[base] ?? base})^${exponent}`)
    .join("*");

const scales = kinds.flatMap((kind) => kind.scales.filter(({ zero }) => zero?.numerator));
const scaleSpellings = scales.flatMap(({ symbol, name, plural, otherNames }) => [symbol, name, plural, ...otherNames]);

/** The spellings that mean the unit where no kind is given. There, `°C` is the scale and not its degree. */
const ownSpellings = ({ cedes = [] }, spellings) =>
  spellings.filter((each) => !cedes.includes(each) && !scaleSpellings.includes(each));

function sizeCases(unit, spellings, multiple = whole(1)) {
  const { rational, piPower } = unit.size;
  const size = times(times([rational.numerator, rational.denominator], power(pi, piPower)), multiple);
  const expected = float64.nearest(size);
  return spellings.map((each) => [Quantity.of(1, each).toDouble(coherentUnitOf(unit.dimension)), expected]);
}

function prefixesOf(unit) {
  if (unit.prefixes === "si") return prefixes.filter(({ radix }) => radix === 10);
  return unit.prefixes === "binary" ? prefixes.filter(({ exponent }) => exponent >= 3) : [];
}

/** Each way to print a quantity, read back and compared with it. */
export function readBackCases(Class, quantity) {
  const texts = [quantity.toString(), quantity.format({ useName: true })];
  return [...texts.map((text) => Class.parse(text)), Class.fromJSON(quantity.toJSON())].map((read) => [
    read.equals(quantity),
    true,
  ]);
}

export const catalogSpellings = units.flatMap((unit) => ownSpellings(unit, [unit.symbol, unit.name, unit.plural]));

export function describeCatalog({ check }) {
  describe("the dynamic class and the catalog", () => {
    test("every unit has its exact size, by each symbol and name", async () => {
      expect(units.length).toBeGreaterThan(400);
      await check(
        units.flatMap((unit) => {
          const names = ownSpellings(unit, [unit.name, unit.plural, ...unit.otherNames]);
          // The grammar reads a gained quotient, and its `per` is in lower case.
          const indexed = names.filter((name) => !(unit.isGained && name.includes(" per ")));
          const shouted = indexed.map((name) => name.toUpperCase()).filter((name) => name.length > 4);
          return sizeCases(unit, [...ownSpellings(unit, [unit.symbol, ...unit.otherSymbols]), ...names, ...shouted]);
        }),
      );
    });

    test("so has every prefixed unit, unless an exact symbol wins", () =>
      check(
        units.flatMap((unit) =>
          prefixesOf(unit).flatMap(({ symbol, name, radix, exponent }) => {
            const symbols = ownSpellings(unit, [unit.symbol]).map((each) => symbol + each);
            const spellings = [...symbols.filter((each) => !exactSymbols.has(each)), name + unit.plural];
            return sizeCases(unit, spellings, power(whole(radix), exponent));
          }),
        ),
      ));

    test("every unit, its square and its inverse read back as they are printed", () =>
      check(
        units.flatMap((unit) =>
          ownSpellings(unit, [unit.name]).flatMap((name) => {
            const one = Quantity.of(1, name);
            return [one, one.times(2.5), one.pow(2), one.inverse()].flatMap((each) => readBackCases(Quantity, each));
          }),
        ),
      ));

    test("so does every prefixed unit", () =>
      check(
        units.flatMap((unit) =>
          prefixesOf(unit).flatMap(({ name }) => readBackCases(Quantity, Quantity.of(2, name + unit.name))),
        ),
      ));

    test("so do products and quotients whose names could make that of another unit", () => {
      const others = ["m", "ft", "s", "h", "inch", "rad", "m^2", "h^2", "°", "Δ°C", "fL"];
      return check(
        ["N", "C", "W", "A", "ohm", "Pa", "lb", "oz", "lbf", "°", "cd", "lm", "ft"].flatMap((left) =>
          others.flatMap((right) => {
            const [a, b] = [Quantity.of(6, left), Quantity.of(2, right)];
            return [a.times(b), b.times(a), a.div(b)].flatMap((each) => readBackCases(Quantity, each));
          }),
        ),
      );
    });

    test("every class crosses over and back, and the dynamic class reads its JSON", () =>
      check(
        drawnModules.flatMap(({ module, api }) =>
          module.classes
            .filter(({ kind }) => kind !== undefined)
            .flatMap(({ name, kind }) => {
              const Dynamic = api[module.dynamic.name];
              const value = api[name].parse(`2 ${kind.baseUnit.symbol}`);
              const ratio = Dynamic.fromJSON(value.toJSON()).div(value.toQuantity()).toDouble("");
              return [
                [api[name].from(value.toQuantity()).equals(value), true],
                [ratio, (answer) => Math.abs(answer - 1) < 1e-6],
              ];
            }),
        ),
      ));
  });
}
