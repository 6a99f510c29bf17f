import { describe, expect, test } from "vitest";
import { explainModule } from "../../src/index.ts";
import { integerTypes } from "../reference/formats.ts";
import { moduleOf, problemsOf, run } from "../support/modules.ts";
import { timeout } from "../support/random.ts";
import { cornersAndSampled, faultsIn } from "./check.ts";
import { angleFields, mixedConfigs, shapeConfigs } from "./configs.ts";

const withNan = (config, nan) => ({
  ...config,
  ...Object.fromEntries(
    ["numbers", "angles"].map((section) => [
      section,
      config[section]?.map((entry) => ((entry.checkOverflow ?? true) === true ? { ...entry, nan } : entry)),
    ]),
  ),
});

describe.each(["zero", "throw"])('with "nan": "%s"', { timeout }, (nan) => {
  test.each(integerTypes)("a number and an angle on %s give the reference's results", (type) => {
    const config = {
      numbers: [{ className: "N", internalType: type, oneValue: 100 }],
      angles: [{ className: "A", ...angleFields(type) }],
    };
    expect(faultsIn(withNan(config, nan), cornersAndSampled(3))).toEqual([]);
  });

  test("so does every way into a quantity, a point or an angle", () => {
    const takesFloatOrKind = ({ relation, operands, result, shortcut }) =>
      ["checked", "cyclic"].includes(result.storage?.overflow) &&
      result.category !== "number" &&
      shortcut === undefined &&
      (relation !== undefined || operands.some(({ type }) => type.category === "float"));
    const configs = [...mixedConfigs, ...shapeConfigs].filter((config) =>
      config.numbers?.some(({ checkOverflow }) => checkOverflow === true),
    );
    expect(configs.flatMap((config) => faultsIn(withNan(config, nan), cornersAndSampled(3), takesFloatOrKind))).toEqual(
      [],
    );
  });
});

describe.each(["Int", "Long"])('a checked %s with "nan": "zero"', (internalType) => {
  const module = moduleOf({
    numbers: [{ className: "N", internalType, oneValue: 1000, nan: "zero" }],
    displacements: [{ className: "D", number: "N" }],
    areas: [{ className: "Area", floatType: "Double" }],
    autoLink: true,
  });

  test.each([
    ["N.from(float64)", [Number.NaN], 0n],
    ["N.plus(N, float64)", [5n, Number.NaN], 0n],
    ["N.sqrt(N)", [-1n], 0n],
    ["N.ln(N)", [-1n], 0n],
    ["D.times(D, float64)", [5n, Number.NaN], 0n],
    ["D.div(D, float64)", [5n, Number.NaN], 0n],
    ["D.of(float64, FOOT)", [Number.NaN], 0n],
    ["Area.sqrt(Area)", [-1e-12], 0n],
    ["Area.div(Area, D)", [0, 0n], 0n],
    ["N.from(float64)", [Infinity], "fixedPoint"],
    ["N.from(float64)", [1e30], "fixedPoint"],
    ["N.ln(N)", [0n], "fixedPoint"],
    ["N.div(N, N)", [0n, 0n], "fixedPoint"],
    ["D.div(D, float64)", [0n, 0], "fixedPoint"],
    ["Area.div(Area, D)", [1, 0n], "fixedPoint"],
  ])("%s of %s gives %s", (id, operands, expected) => {
    expect(run(module, id, ...operands)).toBe(expected);
  });
});

test("an angle that is a quotient fails for a divisor of zero, and does not wrap to 0", () => {
  const module = moduleOf({
    numbers: [{ className: "N", internalType: "Int", oneValue: 1000 }],
    angles: [{ className: "A", intType: "Int" }],
    spins: [{ className: "Spin", floatType: "Double" }],
    frequencies: [{ className: "Rate", number: "N" }],
    relations: ["A = Spin / Rate"],
  });
  expect(run(module, "Spin.div(Spin, Rate)", Math.PI, 2000n)).toBe(2n ** 30n);
  expect([run(module, "Spin.div(Spin, Rate)", 1, 0n), run(module, "Spin.div(Spin, Rate)", Number.NaN, 1n)]).toEqual([
    "fixedPoint",
    "fixedPoint",
  ]);
});

const number = (fields) => ({ numbers: [{ className: "N", internalType: "Int", oneValue: 10, ...fields }] });

test.each([
  [{}, "throw"],
  [{ nan: "Zero" }, "zero"],
  [{ checkOverflow: false }, "zero"],
  [{ checkOverflow: "saturate", nan: "zero" }, "zero"],
])("explain says that %j makes a NaN %s", (fields, nan) => {
  expect(explainModule(moduleOf(number(fields))).classes[0].storage.nan).toBe(nan);
});

test("an unknown policy is an error, and `throw` in a class that never does is a warning", () => {
  expect(problemsOf(number({ nan: "ignore" }))).toEqual([expect.stringMatching(/^unknown-value at numbers\[0\].nan/)]);
  expect(problemsOf(number({ nan: "throw", checkOverflow: false }))).toEqual([
    expect.stringMatching(/^nan-never-throws at numbers\[0\].nan/),
  ]);
});
