import { describe, expect, test } from "vitest";
import { findKind, kinds } from "../../src/catalog/catalog.ts";
import { findUnit } from "../../src/catalog/kind.ts";
import { namesOf, symbolsOf } from "../../src/catalog/unit.ts";
import { byParts, groupBy, label, listed, lookUp, meaningOf, prefixed, spell, stages } from "./spellings.ts";

const repeated = (names) => [...groupBy(names, (name) => [name])].flatMap(([name, all]) => (all[1] ? [name] : []));
const isListed = ({ kind, unit }) => kind.knownUnits.some(({ name }) => name === unit.name);
const everyUnit = [...listed, ...prefixed.filter((entry) => !isListed(entry))];
const scales = kinds.flatMap((kind) => kind.scales);
const extensions = [...everyUnit.map(({ unit }) => unit), ...scales].flatMap(({ extension }) => extension ?? []);

describe("kinds", () => {
  test("ids, sections and enums each belong to one kind", () => {
    for (const key of ["id", "section", "enumName"]) {
      expect(repeated(kinds.flatMap((kind) => kind[key] ?? []))).toEqual([]);
    }
  });

  test("each name finds its own kind", () => {
    for (const { id, name, otherNames } of kinds) {
      for (const text of [id, name, ...otherNames]) expect(findKind(text).id, text).toBe(id);
    }
  });
});

describe("generated names", () => {
  const reserved = `as break class continue do else false for fun if in interface is null object package return super
    this throw true try typealias typeof val var when while
    arguments await case catch const debugger default delete enum eval export extends finally function implements import
    instanceof let new private protected public static switch undefined void with yield
    nanoseconds microseconds milliseconds seconds minutes hours days
    abs absoluteValue acos acosh asin asinh atan atan2 atanh cbrt ceil cos cosh exp expm1 floor hypot ln ln1p log log10
    log2 max min nextDown nextTowards nextUp pow round roundToInt roundToLong sign sin sinh sqrt tan tanh truncate ulp
    withSign`.split(/\s+/);

  test("an extension belongs to one unit, even where letter case is ignored", () => {
    expect(repeated(extensions.map((extension) => extension.toLowerCase()))).toEqual([]);
  });

  test("an extension is an identifier that neither language has taken", () => {
    expect(extensions.filter((name) => !/^[a-z][a-zA-Z\d]*$/.test(name) || reserved.includes(name))).toEqual([]);
  });

  test("a unit lacks an extension only if it is a time, or another kind has it", () => {
    const owned = new Set(listed.flatMap(({ unit }) => (unit.extension ? [unit.name] : [])));
    expect(listed.filter(({ unit }) => !owned.has(unit.name)).map(label)).toEqual(
      listed.filter(({ kind }) => kind.id === "time").map(label),
    );
  });

  test("a constant is an identifier, and belongs to one unit of its kind", () => {
    expect(everyUnit.filter(({ unit }) => !/^[A-Z][A-Z\d_]*$/.test(unit.constant)).map(label)).toEqual([]);
    expect(repeated(everyUnit.map(({ kind, unit }) => `${kind.id}.${unit.constant}`))).toEqual([]);
  });
});

describe("within a kind", () => {
  test("a spelling belongs to one unit, and finds it", () => {
    for (const { kind, unit } of listed) {
      for (const text of [...symbolsOf(unit), ...namesOf(unit)]) expect(findUnit(kind, text), text).toBe(unit);
    }
  });

  test("no listed unit hides a prefixed form of another size", () => {
    const hidden = prefixed.filter(({ kind, unit }) =>
      [unit.symbol, unit.name].some((text) => `${findUnit(kind, text)?.size}` !== `${unit.size}`),
    );
    expect(hidden.map(label)).toEqual([]);
  });
});

describe("spelling", () => {
  test("names are ASCII words", () => {
    const names = listed.flatMap(({ unit }) => [unit.name, unit.plural, ...unit.otherNames]);
    expect(names.filter((name) => !/^[a-z][a-z\d]*([ -][a-z\d]+)*$/i.test(name))).toEqual([]);
  });

  test("a symbol can follow an amount, and has one spelling of each sign", () => {
    const symbols = listed.flatMap(({ unit }) => [unit.symbol, ...unit.otherSymbols]);
    expect(
      symbols.filter((symbol) =>
        /^$|^[\d.,+\- ]|^e[-+\d]|[*²³\u03BC\u2126\u212B]/i.test(symbol.replace(/[µΩÅ]/g, "x")),
      ),
    ).toEqual([]);
    expect(symbols.filter((symbol) => /\/[^(]*[·/]/.test(symbol))).toEqual([]);
  });

  test.each([
    ["foot per second", "feet per second"],
    ["inch of mercury", "inches of mercury"],
    ["pound-force", "pounds-force"],
    ["kilowatt hour", "kilowatt hours"],
    ["millihenry", "millihenries"],
    ["gray", "grays"],
    ...["hertz", "lux", "siemens", "gauss", "stokes", "percent", "metric horsepower"].map((name) => [name, name]),
  ])("the plural of %s is %s", (name, plural) => {
    expect(lookUp(name).unit.plural).toBe(plural);
  });

  test("no plural is a regular one of an irregular word", () => {
    const wrong = /foots|forces|luxes|gausses|horsepowers|fourths|squareds|radiuses/;
    expect(listed.map(({ unit }) => unit.plural).filter((plural) => wrong.test(plural))).toEqual([]);
  });
});

describe("across the catalog", () => {
  test.each(stages)("a %s has one meaning", (_, claims) => {
    const ambiguous = [...claims].filter(([, units]) => new Set(units.map(meaningOf).map(spell)).size > 1);
    expect(ambiguous.map(([text, units]) => `${text}: ${units.map(label)}`)).toEqual([]);
  });

  test("a unit cedes only its own spellings", () => {
    for (const { unit } of listed) {
      const constant = unit.constant.toLowerCase().replaceAll("_", " ");
      const spellings = [...symbolsOf(unit), ...namesOf(unit), constant, constant.replace("meter", "metre")];
      expect(spellings).toEqual(expect.arrayContaining([...(unit.cedes ?? [])]));
    }
  });

  test("a unit's own name means it, unless it is the mil or the rad", () => {
    const means = (found, entry) => found !== undefined && spell(meaningOf(found)) === spell(meaningOf(entry));
    const lost = everyUnit.filter((entry) => !means(lookUp(entry.unit.name), entry));
    expect(lost.map(label)).toEqual(["mil (displacement)", "rad (absorbedDose)"]);
  });

  test("only these prefixed symbols mean something else", () => {
    const hidden = prefixed.flatMap((entry) =>
      symbolsOf(entry.unit).filter((symbol) => spell(meaningOf(lookUp(symbol))) !== spell(meaningOf(entry))),
    );
    // Horsepower and refrigeration, rather than the petasiemens and the teraroentgen.
    expect(hidden.sort()).toEqual(["PS", "TR"]);
  });

  test("a compound symbol is the product of its terms", () => {
    // One prefix shows whether a unit's symbol can take any.
    for (const entry of [...listed, ...prefixed.filter(({ unit }) => unit.name.startsWith("kilo"))]) {
      for (const symbol of symbolsOf(entry.unit).filter((each) => /[·/^]/.test(each))) {
        expect(spell(byParts(symbol)), symbol).toBe(spell(meaningOf(entry)));
      }
    }
  });

  test.each(
    Object.entries({
      rad: "radian",
      mrad: "milliradian",
      t: "ton",
      min: "minute",
      h: "hour",
      d: "day",
      a: "Julian year",
      b: "bit",
      B: "byte",
      ft: "foot",
      cd: "candela",
      Pa: "pascal",
      kt: "knot",
      Sv: "sievert",
      fm: "femtometer",
      mA: "milliampere",
      Gs: "gigasecond",
      hPa: "hectopascal",
      kWh: "kilowatt hour",
      mAh: "milliampere hour",
      KiB: "kibibyte",
      Mbps: "megabit per second",
      uF: "microfarad",
      "square meters per second": "square meter per second",
    }),
  )("%s is the %s", (text, name) => {
    expect(lookUp(text).unit.name).toBe(name);
  });

  test("a word with several meanings picks none", () => {
    const words = `gallon gal quart qt pint cup tablespoon teaspoon barrel bushel calorie kilocalorie horsepower Btu BTU
      therm year month hundredweight mil`.split(/\s+/);
    const texts = [...words, "fluid ounce", "British thermal unit"].flatMap((word) => [word, `${word}s`]);
    expect(texts.filter(lookUp)).toEqual([]);
  });
});
