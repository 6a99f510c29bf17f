import { describe, expect, test } from "vitest";
import { kinds } from "../../src/index.ts";
import { dynamicUnitsOf } from "../../src/internal.ts";
import { listed } from "../catalog/spellings.ts";
import { misreadingsIn, readerOf } from "../support/dynamic-table.ts";
import { classOf, double, moduleOf } from "../support/modules.ts";
import { timeout } from "../support/random.ts";

const dynamic = (quantities, points) => moduleOf({ dynamicQuantity: "Quantity", quantities, points });
const holdingEachUnit = listed.map(({ kind, unit }, i) => double(`Q${i}`, { kind: kind.id, oneUnit: unit.name }));
const token = (className, unit) => double(className, { units: [unit], createNumberExtensions: false });

test("a class crosses over with the right size in any catalog unit", { timeout }, () => {
  expect(misreadingsIn(dynamic(holdingEachUnit))).toEqual([]);
});

test("and with any prefix", { timeout }, () => {
  const prefixed = listed
    .filter(({ unit }) => unit.prefixes)
    .flatMap(({ kind, unit }) =>
      ["peta", "tera", "kilo"].map((prefix) => ({ kind: kind.id, oneUnit: prefix + unit.name })),
    );
  expect(misreadingsIn(dynamic(prefixed.map((fields, i) => double(`Q${i}`, fields))))).toEqual([]);
});

test("asking for catalog units changes the meaning of no spelling", { timeout }, () => {
  const asking = dynamic([...holdingEachUnit, double("G", { kind: "conductance", oneUnit: "petasiemens" })]);
  const texts = listed.flatMap(({ unit }) => [unit.symbol, `k${unit.symbol}`, unit.name]);
  expect(texts.map(readerOf(asking))).toEqual(texts.map(readerOf(dynamic([]))));
});

test("a temperature difference is marked, and a temperature is not", () => {
  const module = dynamic([double("W", { kind: "temperature" })], [{ className: "T", difference: "W" }]);
  expect(module.classes.map((owner) => dynamicUnitsOf(module).crossingOf(owner).spelling)).toEqual(["ΔK", "K"]);
  expect(["°C", "Δ°C"].map(readerOf(module))).toEqual(["1 temperature^1 from 5463/20", "1 temperature^1"]);
});

test("the table has the module's own units, base dimensions and scales", () => {
  const module = dynamic(
    [
      token("Gold", { name: "Coin", symbol: "g" }),
      double("L", { kind: "length", units: [{ name: "Tile", equals: "1 m" }] }),
    ],
    [{ className: "P", difference: "L", origins: [{ name: "Deck", unit: "m", at: "3 m" }] }],
  );
  expect(["g", "coins", "gram", "tiles", "deck"].map(readerOf(module))).toEqual([
    "1 Gold^1",
    "1 Gold^1",
    "1/1000 mass^1",
    "1 length^1",
    "1 length^1 from 3",
  ]);
  expect(dynamicUnitsOf(module).bases).toEqual(
    expect.arrayContaining([
      { name: "Gold", unit: "g", cgsUnit: "g" },
      { name: "length", unit: "m", cgsUnit: "cm" },
      // The config has taken `g`.
      { name: "mass", unit: "kg", cgsUnit: "gram" },
    ]),
  );
});

test("a renamed unit gains spellings, and takes none from a scale", () => {
  const units = [{ name: "Celsius degree", symbol: "dC°", plural: "Centigrades" }];
  expect(
    ["dC°", "centigrades", "°C", "celsius"].map(readerOf(dynamic([double("W", { kind: "temperature", units })]))),
  ).toEqual([...Array(2).fill("1 temperature^1"), ...Array(2).fill("1 temperature^1 from 5463/20")]);
});

describe("where the config's own units hide spellings", { timeout }, () => {
  test.each([
    ["the symbol under a prefix", { name: "Nugget", symbol: "N" }, { kind: "force", oneUnit: "meganewton" }],
    ["the symbol and the name", { name: "Newton", symbol: "N" }, { kind: "force" }],
    ["the symbol of a difference", { name: "Karat", symbol: "K" }, { kind: "temperature" }],
    ["the marked symbol", { name: "Karat", symbol: "ΔK" }, { kind: "temperature" }],
    ["another own unit", { name: "Coin" }, { units: [{ name: "Coin" }] }],
  ])("%s, a class still crosses over with its own size", (_, unit, fields) => {
    const module = dynamic([token("Token", unit), double("Q", fields)], [{ className: "P", difference: "Q" }]);
    expect(misreadingsIn(module)).toEqual([]);
    expect(dynamicUnitsOf(module).crossingOf(classOf(module, "Token")).spelling).toBe(unit.symbol ?? "coin");
  });

  test("and so does every kind, with each base unit's symbol and name taken", () => {
    const tokens = kinds.map(({ baseUnit: { name, symbol } }, i) => token(`T${i}`, { name, symbol }));
    expect(misreadingsIn(dynamic([...tokens, ...kinds.map(({ id }, i) => double(`Q${i}`, { kind: id }))]))).toEqual([]);
  });
});
