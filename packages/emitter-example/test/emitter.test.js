/** @import { Module, RunOptions } from "@fixity/core" */
import { checkVectors, describeMismatches, sampleModules, vectorsOf } from "@fixity/conformance";
import { loadConfigObject, runEmitter } from "@fixity/core";
import { generatedMark } from "@fixity/core/emit";
import { expect, test } from "vitest";
import emitter from "../src/index.js";
import { driverFor } from "./driver.js";

/** @param {object} sections */
function moduleOf(sections) {
  const { modules, diagnostics } = loadConfigObject({ moduleName: "sample", packageName: "sample", ...sections });
  if (modules[0] === undefined) throw new Error(JSON.stringify(diagnostics));
  return modules[0];
}

/** @param {Module} module @param {RunOptions} [options] */
const textOf = (module, options) => runEmitter(emitter, module, options).files[0]?.text ?? "";

/** The example has these two features. @param {Module} module @param {string} text */
async function check(module, text, casesPerCheck = 60) {
  const vectors = vectorsOf(module, { features: ["arithmetic", "equals"], casesPerCheck });
  return checkVectors(vectors, await driverFor(text));
}

const cents = { className: "Cents", internalType: "Short", oneValue: 100 };

test.each([
  { internalType: "Int", oneValue: 1e5, checkOverflow: true, rounding: "towardZero", intType: "Short" },
  { internalType: "Long", oneValue: 2 ** 32, checkOverflow: false, rounding: "nearestEven", intType: "Long" },
  { internalType: "Byte", oneValue: 10, checkOverflow: "saturate", rounding: "floor", intType: "UByte" },
  { internalType: "Long", oneValue: 1e6, checkOverflow: true, rounding: "floor", nan: "zero", intType: "Int" },
  { internalType: "ULong", oneValue: 1e9, checkOverflow: true, rounding: "nearest", intType: "UInt" },
])(
  "conforms on $internalType with $rounding rounding",
  async ({ intType, ...number }) => {
    const module = moduleOf({
      numbers: [{ className: "Fixed", ...number }, cents],
      displacements: [{ className: "Displacement", number: "Fixed", speed: "Speed", area: "Area" }],
      areas: [{ className: "Area", floatType: "Double", displacement: "Displacement" }],
      speed: [{ className: "Speed", number: "Fixed", displacement: "Displacement", spin: "Spin" }],
      angles: [{ className: "Angle", intType, allowDivisionAndFloatMultiplication: true, allowComparisons: true }],
      spins: [{ className: "Spin", floatType: "Float", angle: "Angle" }],
    });
    const report = await check(module, textOf(module));
    expect(describeMismatches(report)).toBe("");
    expect(report.cases).toBeGreaterThan(10_000);
  },
  60_000,
);

test.each(Object.entries(sampleModules()))("conforms on the sample module %s", async (_, module) => {
  expect(describeMismatches(await check(module, textOf(module), 4))).toBe("");
});

test("a wrong rounding fails conformance", async () => {
  const module = moduleOf({ numbers: [{ ...cents, rounding: "floor" }] });
  const report = await check(module, textOf(module).replace("b < 0n ? 1n : 0n", "b < 0n ? 0n : 0n"));
  expect(describeMismatches(report)).toContain("Cents.times(Cents, Cents) with raw operands");
});

test("its classes work as a user would call them", async () => {
  const module = moduleOf({ numbers: [cents], displacements: [{ className: "Length", number: "Cents" }] });
  const { Cents, Length } = await import(`data:text/javascript,${encodeURIComponent(textOf(module))}`);
  expect(Cents.from(1.5).times(2n).toDouble()).toBe(3);
  expect(Length.m(2n).plus(Length.mm(500)).toDouble("METER")).toBe(2.5);
  expect(() => Length.m(2n).plus(Cents.ONE)).toThrow("Length.plus cannot take these operands");
  expect(() => Cents.MAX_VALUE.plus(Cents.ONE)).toThrow("Cents cannot hold");
});

test("the file bears the mark, and holds only the helpers in use", () => {
  const text = textOf(moduleOf({ numbers: [cents] }));
  expect(text.split("\n")[0]).toBe(`// ${generatedMark}`);
  expect(text).toContain("const divideBigNearest");
  expect(text).not.toContain("nanosecondsOf");
});

test("the option `comments` turns doc comments off", () => {
  expect(textOf(moduleOf({ numbers: [cents] }))).toContain("from -327.68 to 327.67");
  const plain = textOf(moduleOf({ numbers: [cents], targets: { example: { comments: false } } }));
  expect(plain).toContain("export class Cents");
  expect(plain).not.toContain("/**");
});

test.each(["Math", "clampBig", "delete"])("the class name %s is refused", (className) => {
  const result = runEmitter(emitter, moduleOf({ numbers: [{ ...cents, className }] }));
  expect(result).toMatchObject({ files: [], diagnostics: [{ code: "reserved-name" }] });
});
