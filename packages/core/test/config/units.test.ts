// The keys `quantities` and `units`, and the defaults of a quantity.

import { describe, expect, test } from "vitest";
import { extensionOf, namesOfPrefix, prefixes } from "../../src/internal.ts";
import { listed } from "../catalog/spellings.ts";
import { classOf, double, moduleOf, problemsOf, unitOf } from "../support/modules.ts";
import { randomFor, timeout } from "../support/random.ts";

const lengths = (units, fields) => ({ displacements: [double("D", { units, ...fields })] });
const lengthWith = (units, fields) => classOf(moduleOf(lengths(units, fields)), "D");
const constantsIn = ({ kind }) => kind.units.map(({ constant }) => constant);
const added = (owner) => owner.kind.units.slice(10);
const sizesOf = (units) => Object.fromEntries(units.map(({ name, size }) => [name, `${size}`]));

describe("defaults", () => {
  test("a class holds and shows its kind's base unit, and shows the unit that it holds", () => {
    const module = moduleOf({ forces: [double("F"), double("G", { oneUnit: "kN" })] });
    expect(module.classes.map(({ oneUnit, displayUnit }) => [oneUnit.constant, displayUnit.constant])).toEqual([
      ["NEWTON", "NEWTON"],
      ["KILONEWTON", "KILONEWTON"],
    ]);
  });

  test("only the only class of a kind creates extensions, and none has uncertainty, relations or a dynamic class", () => {
    const module = moduleOf({
      masses: [double("M")],
      speed: [double("A")],
      quantities: [double("B", { kind: "speed" })],
      momenta: [double("P")],
    });
    const withExtensions = module.classes.filter(({ hasExtensions }) => hasExtensions).map(({ name }) => name);
    expect(withExtensions.sort()).toEqual(["M", "P"]);
    expect(module.classes.filter(({ uncertain, relations }) => uncertain || relations.length > 0)).toEqual([]);
    expect(module.dynamic).toBeUndefined();
  });

  test.each(
    Object.entries({
      forces: "ForceUnit",
      energies: "EnergyUnit",
      torques: "TorqueUnit",
      angularMomenta: "AngularMomentumUnit",
      frequencies: "FrequencyUnit",
    }),
  )("the section %s has the enum %s", (section, enumName) => {
    expect(moduleOf({ [section]: [double("Q")] }).kinds.map((kind) => kind.enumName)).toEqual([enumName]);
  });
});

describe("catalog units", () => {
  test("`units` adds by name, by symbol and with a prefix, after the default set, and once", () => {
    const owner = lengthWith(["Centimeter", "nmi", "gigametres", "cm", "Meter"]);
    expect(constantsIn(owner)).toEqual([...constantsIn(lengthWith([])), "CENTIMETER", "NAUTICAL_MILE", "GIGAMETER"]);
    expect(added(owner).map(({ size }) => `${size}`)).toEqual(["1/100", "1852", "1000000000"]);
  });

  test("`oneUnit` and `displayUnit` add theirs", () => {
    expect(sizesOf(added(lengthWith([], { oneUnit: "dm", displayUnit: "Furlong" })))).toEqual({
      decimeter: "1/10",
      furlong: "25146/125",
    });
  });

  test("the classes of a kind share one enum, with the units of them all", () => {
    const module = moduleOf({ ...lengths(["cm"]), quantities: [double("E", { kind: "length", units: ["dm"] })] });
    expect(module.kinds).toHaveLength(1);
    expect(added(classOf(module, "D")).map(({ symbol }) => symbol)).toEqual(["cm", "dm"]);
  });

  test("an object without `equals` renames a catalog unit in its place", () => {
    const owner = lengthWith([{ name: "Foot", symbol: "′", extension: "feet" }]);
    expect(constantsIn(owner)).toEqual(constantsIn(lengthWith([])));
    expect([unitOf(owner, "FOOT").symbol, extensionOf(owner, unitOf(owner, "FOOT"))]).toEqual(["′", "feet"]);
  });

  test("any spelling with a prefix can be `oneUnit`, in its own kind and in a new one", { timeout }, () => {
    const some = prefixes.filter(({ name }) => ["kilo", "deka", "milli"].includes(name));
    for (const { kind, unit } of listed.filter(({ unit }) => unit.prefixes === "si" && !unit.cedes)) {
      const cases = some.flatMap((prefix) =>
        [
          ...[unit.symbol, ...unit.otherSymbols].map((symbol) => prefix.symbol + symbol),
          ...namesOfPrefix(prefix).flatMap((start) => [unit.name, ...unit.otherNames].map((name) => start + name)),
        ].map((oneUnit) => ({ oneUnit, factor: 10 ** prefix.exponent })),
      );
      const quantities = cases.map(({ oneUnit }, index) => double(`Q${index}`, { kind: kind.id, oneUnit }));
      for (const [index, owner] of moduleOf({ quantities }).classes.entries()) {
        expect(owner.oneUnit.size.over(unit.size).toNumber(), cases[index].oneUnit).toBeCloseTo(cases[index].factor, 9);
      }
    }
    const own = moduleOf({ quantities: [double("Q", { units: ["g", "kg"], oneUnit: "kilogramme" })] });
    expect([constantsIn(own.classes[0]), own.classes[0].oneUnit.constant]).toEqual([["GRAM", "KILOGRAM"], "KILOGRAM"]);
  });
});

describe("new units", () => {
  test.each([
    [{ name: "Tile" }, ["TILE", "tile", "tiles", "tiles"]],
    [{ name: "City block", symbol: "blk" }, ["CITY_BLOCK", "blk", "city blocks", "cityBlocks"]],
    [{ name: "Goose step", plural: "Geese steps" }, ["GOOSE_STEP", "goose step", "geese steps", "geeseSteps"]],
    [{ name: "Box", extension: "bx" }, ["BOX", "box", "boxes", "bx"]],
    [{ name: "Шаг", symbol: '"$\\*/' }, ["ШАГ", '"$\\*/', "шаг", "шаг"]],
  ])("%j has its constant, symbol, plural and extension", (fields, expected) => {
    const [unit] = added(lengthWith([{ ...fields, equals: "0.5 m" }]));
    expect([unit.constant, unit.symbol, unit.plural, unit.extension]).toEqual(expected);
  });

  test("may refer to each other in any order, through a chain of any length", () => {
    const chain = Array.from({ length: 200 }, (_, i) => ({ name: `U${i}x`, equals: i === 0 ? "1 m" : `2 U${i - 1}x` }));
    for (const units of [chain, chain.toReversed(), randomFor("chain").shuffle(chain)]) {
      expect(`${unitOf(lengthWith(units), "U199X").size}`).toBe(`${2n ** 199n}`);
    }
  });

  test("come before the catalog's, except in their own definition", () => {
    const units = [
      { name: "Wall", equals: "2 bar" },
      { name: "Bar", equals: "3 m" },
      { name: "Furlong", equals: "2 furlongs" },
    ];
    expect(sizesOf(added(lengthWith(units)))).toEqual({ wall: "6", bar: "3", furlong: "50292/125" });
  });

  test("two kinds may each define a symbol by its parts", () => {
    const economy = (name) => double(name, { units: [{ name, symbol: "km/l", equals: "1 km/l" }] });
    const { classes } = moduleOf({ quantities: [economy("Town"), economy("Road")] });
    expect(classes.map(({ oneUnit }) => `${oneUnit.size}`)).toEqual(["1000000", "1000000"]);
  });

  test("a circle is an error in either order, even if the catalog has one of its names", () => {
    const circle = [
      { name: "Furlong", equals: "2 fathoms" },
      { name: "Fathom", equals: "2 furlongs" },
    ];
    for (const units of [circle, circle.toReversed()]) {
      expect(problemsOf(lengths(units))).toEqual([expect.stringMatching(/^bad-expression .* defines `\w+` by itself/)]);
    }
  });
});

describe("new kinds", () => {
  const gold = double("Gold", { units: [{ name: "Coin" }, { name: "Purse", equals: "20 coins" }] });
  const module = moduleOf({
    quantities: [
      double("Wage", { units: [{ name: "Daily wage", equals: "1 purse / d" }] }),
      gold,
      double("Change", { kind: "Gold" }),
      double("Depth", { units: ["ft", "m"] }),
    ],
  });

  test("a first unit without `equals` starts a base dimension, which other kinds can use", () => {
    expect(classOf(module, "Gold").kind).toMatchObject({ enumName: "GoldUnit", dimension: { Gold: 1 } });
    expect(classOf(module, "Wage").kind.dimension).toEqual({ Gold: 1, time: -1 });
    expect(`${classOf(module, "Wage").oneUnit.size}`).toBe("1/4320");
  });

  test("`kind` can name the class that starts one", () => {
    expect(classOf(module, "Change").kind).toBe(classOf(module, "Gold").kind);
  });

  test("one that borrows catalog units holds the first, and leaves their extensions alone", () => {
    const { oneUnit, kind } = classOf(module, "Depth");
    expect([oneUnit.constant, kind.dimension]).toEqual(["FOOT", { length: 1 }]);
    expect(kind.units.map(({ extension }) => extension)).toEqual([undefined, undefined]);
  });
});

describe("each mistake is reported once", () => {
  const tile = { name: "Tile", equals: "1 m" };
  const first = "displacements[0].units[0]";
  const second = "displacements[0].units[1]";
  const pressure = (fields) => ({
    areas: [double("A", { pressure: "Pressure" })],
    quantities: [double("Pressure", { area: "A", ...fields })],
    points: [{ className: "Gauge", difference: "Pressure" }],
  });

  test.each([
    [
      lengths(["Centimetr"]),
      `unknown-unit at ${first}: \`Centimetr\` is not a unit of displacement. Did you mean \`centimeter\`?`,
    ],
    [lengths(["kg"]), `unknown-unit at ${first}: \`kg\` is not a unit of displacement, but of mass.`],
    [{ volumes: [double("V", { oneUnit: "gallon" })] }, "of volume. Use `US gallon` or `imperial gallon`."],
    [{ forces: [double("F", { oneUnit: "Meganewtn" })] }, "of force. Did you mean `meganewton`?"],
    [lengths([5]), `wrong-type at ${first}: A unit must be a name or a symbol in quotes, or an object`],
    [lengths([{ name: "Tile" }], { oneUnit: "Tile" }), `missing-key at ${first}: \`equals\` is missing`],
    [
      lengths([{ name: "Tile", equals: "1 m/s" }]),
      `wrong-dimension at ${first}.equals: The unit \`tile\` has the dimension \`length/time\`, but displacement has \`length\`.`,
    ],
    [{ quantities: [double("Q", { units: ["m", "s"] })] }, "`second` has the dimension `time`, but `Q` has `length`."],
    [
      lengths([tile, { ...tile, name: "TILE" }]),
      `unit-conflict at ${second}: The units \`TILE\` and \`tile\` would both have the constant \`TILE\`.`,
    ],
    [
      lengths([
        { ...tile, name: "Big tile" },
        { ...tile, name: "Big-tile" },
      ]),
      "would both have the constant `BIG_TILE`.",
    ],
    [lengths([{ ...tile, symbol: "m" }], { oneUnit: "Tile" }), "`tile` and `meter` would both have the symbol `m`."],
    [lengths([{ ...tile, extension: "km" }]), "would both have the extension `km`."],
    [lengths([{ ...tile, name: "Zero" }]), "the constant `ZERO`, which classes have already."],
    [
      { ...lengths([{ ...tile, extension: "kg" }]), masses: [double("M")] },
      `unit-conflict at ${first}.extension: The unit \`tile\` of \`D\` and the unit \`kilogram\` of \`M\` have one extension`,
    ],
    [
      lengths([
        { ...tile, symbol: "2x" },
        { name: "Wall", equals: "3 tiles" },
      ]),
      `bad-name at ${first}.symbol`,
    ],
    [
      lengths([
        { ...tile, equals: "1 zzzz" },
        { name: "Wall", equals: "3 tiles" },
      ]),
      `unknown-unit at ${first}.equals`,
    ],
    [lengths([{ ...tile, name: "Ti*/le" }]), "Other characters can go in `symbol`."],
    [
      {
        ...lengths([{ name: "Wall", equals: "3 tiles" }]),
        quantities: [double("Q", { kind: "lenght", units: [tile] })],
      },
      "unknown-kind at quantities[0].kind",
    ],
    [pressure({ kind: "presure" }), "There is no kind `presure`. Did you mean `pressure`?"],
    [
      pressure({}),
      "`kind` is missing. It names a kind of the catalog; a new kind has `units` in its place. Did you mean the kind `pressure`?",
    ],
    [{ quantities: [double("Q", { units: "m" })] }, "wrong-type at quantities[0].units"],
    [{ quantities: [double("Q", { units: ["m"], area: "Q" })] }, "unknown-key at quantities[0].area"],
    [
      { quantities: [double("Q", { units: ["m"] }), double("Q", { units: ["s"] })] },
      "duplicate-name at quantities[1].className",
    ],
    [{ masses: [1, 2].map(() => double("M", { uncertainty: true })) }, "duplicate-name at masses[1].className"],
    [
      { masses: [double("M", { uncertainty: true }), double("UncertainM")] },
      "duplicate-name at masses[0].uncertainty: The name `UncertainM` is taken",
    ],
    [{ masses: [double("M")], dynamicQuantity: "M" }, "duplicate-name at dynamicQuantity"],
    [{ masses: [double("Dimension")], dynamicQuantity: "Q" }, "duplicate-name at masses[0].className"],
    [
      { forces: [double("F")], quantities: [double("Force", { units: ["N"] })] },
      "The name `ForceUnit` is taken by the enum",
    ],
  ])("case %#", (config, problem) => {
    expect(problemsOf(config)).toEqual([expect.stringContaining(problem)]);
  });
});
