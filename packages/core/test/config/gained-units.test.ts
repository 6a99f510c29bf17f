// A text that reads without the units that the catalog has gained keeps its meaning, in a config and at run time.

import { describe, expect, test } from "vitest";
import { groupedUnits } from "../../src/catalog/grouped-units.ts";
import { findUnit } from "../../src/catalog/kind.ts";
import { readMeasure } from "../../src/catalog/unit-expression.ts";
import { catalogUnits, findInCatalog, findIndexed, indexUnits } from "../../src/catalog/unit-index.ts";
import { describeDimension } from "../../src/index.ts";
import { listed, prefixed } from "../catalog/spellings.ts";
import { lookUpOf, measureOrNothing, readerOf } from "../support/dynamic-table.ts";
import { classOf, double, moduleOf, problemsOf } from "../support/modules.ts";
import { timeout } from "../support/random.ts";

const spellingsOf = ({ unit }) => [unit.symbol, ...unit.otherSymbols, unit.name, unit.plural, ...unit.otherNames];
const gained = listed.filter(({ unit }) => unit.isGained);
const released = indexUnits(catalogUnits().filter(({ unit }) => !unit.isGained));
const shown = (measure) => measure && `${measure.size} ${describeDimension(measure.dimension)}`;
const measureOf = (found) => found && { size: found.unit.size, dimension: found.kind.dimension };
const findings = new Map();

function findReleased(text) {
  if (!findings.has(text)) findings.set(text, measureOf(findIndexed(released, text)));
  return findings.get(text);
}

const defining = (equals, index) => double(`Q${index}`, { units: [{ name: `Q${index}`, equals }] });

function inConfig(texts, others = []) {
  const { classes } = moduleOf({ quantities: [...texts.map(defining), ...others] });
  return texts.map((_, index) => shown({ ...classes[index].kind, size: classes[index].kind.baseUnit.size }));
}

test("no gained spelling hides a released one, also by way of a prefix", { timeout }, () => {
  const texts = [...new Set([...listed, ...prefixed].flatMap(spellingsOf))].filter(findReleased);
  expect(texts.length).toBeGreaterThan(10_000);
  const labelOf = ({ kind, unit }) => `${unit.name} (${kind.id})`;
  expect(texts.filter((text) => labelOf(findInCatalog(text)) !== labelOf(findIndexed(released, text)))).toEqual([]);
});

test("nor does one within its kind", () => {
  const hiding = gained.flatMap((entry) => {
    const older = (units) => units.filter(({ isGained }) => !isGained);
    const kind = { units: older(entry.kind.units), knownUnits: older(entry.kind.knownUnits) };
    return spellingsOf(entry).filter((text) => findUnit(kind, text));
  });
  expect(hiding).toEqual([]);
});

test("a gained spelling that is a product of released units is that product", () => {
  const wrong = gained.flatMap((entry) =>
    spellingsOf(entry).filter((text) => {
      const reading = measureOrNothing(text, findReleased);
      if (reading === undefined || entry.unit.cedes?.includes(text)) return false;
      return shown(reading) !== shown(measureOf(entry));
    }),
  );
  expect(wrong).toEqual([]);
});

test("within a longer text, a gained spelling regroups nothing", { timeout }, () => {
  const around = ({ unit: { name, symbol } }) => [`kg per ${name}`, `${name} mole`, symbol.replace(/[()]/g, "")];
  const texts = [...new Set(gained.flatMap(around))].filter((text) => measureOrNothing(text, findReleased));
  expect(texts).toEqual(expect.arrayContaining(["kg per volt per second", "J/m^3·K"]));
  const before = texts.map((text) => shown(readMeasure(text, findReleased)));
  const lookUp = lookUpOf(moduleOf({ dynamicQuantity: "Quantity" }));
  expect(texts.map((text) => shown(readMeasure(text, lookUp)))).toEqual(before);
  expect(inConfig(texts)).toEqual(before);
});

test("parentheses may be left out of the released units alone", () => {
  expect(groupedUnits().length).toBe(46);
  expect(inConfig(["J/m^3·K", "J/kg·K"])).toEqual([
    "1 mass·temperature/(length·time^2)",
    "1 length^2/(time^2·temperature)",
  ]);
});

test("`mil` is a length or an angle in a class of that kind, and nothing without one", () => {
  const quantities = ["length", "angle"].map((kind, i) => double(`Q${i}`, { kind, oneUnit: "mil" }));
  const module = moduleOf({ quantities, dynamicQuantity: "Quantity" });
  expect(module.classes.map(({ oneUnit }) => oneUnit.name)).toEqual(["mil", "NATO mil"]);
  expect(["mil", "mils"].map(readerOf(module))).toEqual([undefined, undefined]);
  expect(problemsOf({ quantities: [defining("1 mil", 0)] })).toEqual([expect.stringMatching(/^unknown-unit/)]);
});

describe("a config's own unit wins", () => {
  test.each([
    ["by its symbol", { name: "Variance", symbol: "var" }, "var", "1 Own"],
    ["by its name, over a symbol", { name: "Twip", symbol: "tw" }, "twip", "1 Own"],
    ["by its name, over a prefix on a symbol", { name: "KVA", symbol: "kk" }, "kVA", "1 Own"],
    ["within a symbol", { name: "Lap", symbol: "l" }, "km/l", "1000 length/Own"],
    ["within a name", { name: "Board" }, "board foot", "381/1250 length·Own"],
  ])("%s", (_, unit, text, expected) => {
    const own = double("Own", { units: [unit] });
    expect(inConfig([text], [own])).toEqual([expected]);
    const lookUp = lookUpOf(moduleOf({ quantities: [own], dynamicQuantity: "Quantity" }));
    expect(shown(readMeasure(text, lookUp))).toBe(expected);
  });

  test("in a kind that has gained its name, symbol and extension", () => {
    const units = [{ name: "Mil", symbol: "mil", extension: "mils", equals: "10 km" }];
    const { classes } = moduleOf({ quantities: [double("L", { kind: "length", units, oneUnit: "mil" })] });
    expect(`${classes[0].oneUnit.size}`).toBe("10000");
  });

  test("and keeps its symbol at run time where the catalog has gained its twin", () => {
    const units = [{ name: "Shackle", symbol: "shk", equals: "90 ft" }];
    const module = moduleOf({ quantities: [double("L", { kind: "length", units })], dynamicQuantity: "Quantity" });
    expect(lookUpOf(module)("shackles").symbol).toBe("shk");
  });

  test("as the unit of an origin", () => {
    const quantities = [double("L", { kind: "length" }), double("Own", { units: [{ name: "Mil", equals: "10 km" }] })];
    const sizeWith = (others) => {
      const points = [{ className: "P", difference: "L", origins: [{ name: "Post", unit: "mil", at: "1 m" }] }];
      return `${classOf(moduleOf({ quantities: others, points }), "P").kind.units.at(-1).size}`;
    };
    expect([sizeWith(quantities), sizeWith(quantities.slice(0, 1))]).toEqual(["10000", "127/5000000"]);
  });
});

test("an old temperature scale is an origin in a gained degree", () => {
  const origins = [{ name: "Romer", unit: "Romer degree", at: "-100/7 °C" }];
  const points = [{ className: "T", difference: "W", origins }];
  const module = moduleOf({ quantities: [double("W", { kind: "temperature" })], points });
  const { size, zero } = classOf(module, "T").kind.units.at(-1);
  // Water boils at 60 °Rø.
  expect(zero.toNumber() + 60 * size.toNumber()).toBeCloseTo(373.15, 10);
});
