import { describe, expect, test } from "vitest";
import { loadConfig, loadConfigObject } from "../../src/index.ts";
import { integerTypes, rangeOf } from "../reference/formats.ts";
import { codesOf, configWith, modulesIn } from "../support/configs.ts";
import { classOf, moduleOf, root, withNumber } from "../support/modules.ts";

const withOneValue = (written, type = "ULong") =>
  configWith(`numbers = [{ className = "N", internalType = "${type}", oneValue = ${written} }]`);
const oneValueOf = (text) => modulesIn(text)[0].classes[0].storage.oneValue;

describe("oneValue", () => {
  test.each([
    ["1e7", 10_000_000n],
    ['"1e7"', 10_000_000n],
    ["2.1e9", 2_100_000_000n],
    ["1000.0", 1000n],
    ["2500e-2", 25n],
    ["9007199254740993", 2n ** 53n + 1n],
    ["9.007199254740993e15", 2n ** 53n + 1n],
    ["9223372036854775808", 2n ** 63n],
    ["1e19", 10n ** 19n],
    ['"18446744073709551615"', 2n ** 64n - 1n],
    ["0xFFFFFFFFFFFFFFFF", 2n ** 64n - 1n],
  ])("%s is read exactly", (written, expected) => {
    expect(oneValueOf(withOneValue(written))).toBe(expected);
  });

  test.each([
    ...["2.5", "1000.0000000000000001", "1e-999999999", ".NaN", ".Inf", '"ten"', '""', "true", "[2]", "null"].map(
      (written) => [written, "wrong-type"],
    ),
    ...["1", "0", "-0", "-100", "1e20", "1e999999999"].map((written) => [written, "out-of-range"]),
  ])("%s is refused as %s", (written, code) => {
    expect(codesOf(loadConfig(withOneValue(written)))).toEqual([code]);
  });

  test.each(integerTypes)("goes up to the maximum of %s and no further", (type) => {
    const { max } = rangeOf(type);
    expect(oneValueOf(withOneValue(max, type))).toBe(max);
    expect(codesOf(loadConfig(withOneValue(max + 1n, type)))).toEqual(["out-of-range"]);
  });

  test.each([2n ** 62n, 2 ** 62, "4611686018427387904"])("keeps every digit of %s in an object", (oneValue) => {
    expect(classOf(withNumber("Long", oneValue), "N").storage.oneValue).toBe(2n ** 62n);
  });
});

describe("spellings", () => {
  test.each([
    [true, "checked"],
    ["true", "checked"],
    [false, "unchecked"],
    ["false", "unchecked"],
    ["saturate", "saturate"],
  ])("checkOverflow %j means %s", (checkOverflow, overflow) => {
    expect(classOf(withNumber("Int", 10, { checkOverflow }), "N").storage.overflow).toBe(overflow);
  });

  test.each(["Miles per hour", "MILES_PER_HOUR", "miles_per HOUR", "mi/h"])("%s names a unit", (displayUnit) => {
    const module = moduleOf({ speed: [{ className: "S", floatType: "Float", displayUnit }] });
    expect(classOf(module, "S").displayUnit.constant).toBe("MILES_PER_HOUR");
  });

  test("a link may be null", () => {
    const module = moduleOf({ areas: [{ className: "A", floatType: "Float", volume: null }] });
    expect(classOf(module, "A").relations).toEqual([]);
  });
});

describe("defaults", () => {
  test("a number is checked and rounds toward zero", () => {
    expect(classOf(withNumber("Int", 10), "N").storage).toMatchObject({ overflow: "checked", rounding: "towardZero" });
  });

  test("only the sole class of a kind gets extensions unasked", () => {
    const extensionsOf = (...flags) =>
      moduleOf({
        masses: flags.map((flag, i) => ({ className: `M${i}`, floatType: "Float", createNumberExtensions: flag })),
      }).classes.map(({ hasExtensions }) => hasExtensions);
    expect(extensionsOf(undefined)).toEqual([true]);
    expect(extensionsOf("false")).toEqual([false]);
    expect(extensionsOf(undefined, undefined)).toEqual([false, false]);
    expect(extensionsOf(undefined, true)).toEqual([false, true]);
  });
});

describe("a config object", () => {
  test("has paths in its diagnostics, and no spans", () => {
    const numbers = [{ className: "N", internalType: "Byte", oneValue: 128 }];
    const { diagnostics } = loadConfigObject({ ...root, numbers }, { file: "build.js" });
    expect(diagnostics).toMatchObject([{ code: "out-of-range", file: "build.js", path: "numbers[0].oneValue" }]);
    expect(diagnostics[0].span).toBeUndefined();
  });

  test.each([[undefined], [null], [5], ["text"], [[]], [() => root]])("cannot be %s", (config) => {
    expect(codesOf(loadConfigObject(config))).toEqual(["wrong-type"]);
  });

  test("cannot contain itself", () => {
    const config = { ...root, numbers: [] };
    config.numbers.push(config);
    expect(loadConfigObject(config)).toMatchObject({ modules: [], diagnostics: [{ code: "syntax" }] });
  });
});
