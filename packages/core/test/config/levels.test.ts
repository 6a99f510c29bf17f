import { expect, test } from "vitest";
import { classOf, double, doublesOf, moduleOf, problemsOf, run } from "../support/modules.ts";

const quantities = doublesOf({ Power: "power", Time: "time", Warming: "temperature" });
const dBm = { className: "Level", difference: "Gain", of: "Power", reference: "1 mW", symbol: "dBm" };
const withLevel = (fields, ...others) => ({ quantities, levels: [double("Gain"), { ...dBm, ...fields }, ...others] });
const origin = (unit, at) => ({ origins: [{ name: "dBW", unit, at }] });
const ofTime = { of: "Time", reference: "1 s", symbol: "dB" };

test.each([
  [{ of: "Powr" }, /^missing-class at levels\[1\].of: .* Did you mean `Power`/],
  [{ of: "Gain" }, /^wrong-kind at levels\[1\].of: .* `Gain` is a gain/],
  [{ of: "Level" }, /^wrong-kind .* `Level` is a level/],
  [{ of: undefined }, /^missing-key .* `of` is missing/],
  [{ reference: undefined }, /^missing-key .* `reference` is missing/],
  [{ difference: "Power" }, /^wrong-kind at levels\[1\].difference: .* must name a gain/],
  [{ reference: "1 V" }, /^wrong-dimension at levels\[1\].reference: .* such as `1 W`/],
  [{ reference: "1" }, /^wrong-dimension .* `dimensionless`/],
  [{ reference: "0 W" }, /^bad-expression .* a reference must be larger than zero/],
  [{ reference: "-1 mW" }, /^bad-expression .* a reference must be larger than zero/],
  [{ reference: "1e99 W" }, /^bad-expression .* 1e75/],
  [{ reference: "0 dBm" }, /^unknown-unit .* A level is no unit.* give a plain amount/],
  [
    { of: "Warming", reference: "20 °C", rootPower: false },
    /^bad-expression .* does not start at zero. Give it in `K`/,
  ],
  [{ rootPower: true }, /^level-conflict .* power is 10 dB, not 20/],
  [ofTime, /^missing-key .* Set `rootPower`/],
  [{ symbol: "Np" }, /^unit-conflict at levels\[1\].symbol: `Np` is the neper, but a level counts decibels/],
  [{ symbol: "B" }, /^unit-conflict .* `B` is the bel/],
  [{ extension: "dB" }, /^unit-conflict .* `1.dB` would be ambiguous/],
  [{ extension: "watts" }, /^unit-conflict .* `1.watts` would be ambiguous/],
  [{ uncertainty: true }, /^uncertainty-conflict .* Give `Gain` `uncertainty` too/],
  [{ epoch: "1970-01-01T00:00:00Z" }, /^unknown-key at levels\[1\].epoch/],
  [origin("%", "30 dBm"), /^wrong-dimension at levels\[1\].origins\[0\].unit: `%` is not a positive amount in `dB`/],
  [origin("0 dB", "30 dBm"), /^wrong-dimension .* `0 dB` is not a positive amount/],
  [origin("dB", "30"), /^wrong-dimension at levels\[1\].origins\[0\].at: `30` is not an amount in `dB`/],
])("a level with %j has one error, which names the cause", (fields, pattern) => {
  expect(problemsOf(withLevel(fields))).toEqual([expect.stringMatching(pattern)]);
});

test("two levels of one class agree on what a decade is, and differ in their extensions", () => {
  const other = { ...dBm, className: "Other" };
  expect(problemsOf(withLevel({ ...ofTime, rootPower: true }, { ...other, ...ofTime, rootPower: false }))).toEqual([
    expect.stringMatching(/^level-conflict .* `Level` and `Other` are levels of one class/),
  ]);
  expect(problemsOf(withLevel({}, other))).toEqual([expect.stringMatching(/^unit-conflict .* `1.dBm`/)]);
});

test("a gain may have null for the keys of a level", () => {
  const module = moduleOf({ levels: [double("Gain", { of: null, difference: null, reference: null })] });
  expect(classOf(module, "Gain").oneUnit.symbol).toBe("dB");
});

test("a gain is no kind, and takes no part in relations", () => {
  expect(problemsOf({ quantities: [double("G", { kind: "gain" })] })).toEqual([
    expect.stringMatching(/^unknown-kind .* go in `levels`/),
  ]);
  expect(problemsOf({ ...withLevel({}), relations: ["Power = Power * Gain"] })).toEqual([
    expect.stringMatching(/^wrong-kind .* `Gain` is a gain/),
  ]);
});

test.each(["mW", "1mW", " 1 mW ", "0.001 W", "1 milliwatt", "1e-3 J/s"])(
  "the reference %j is a milliwatt",
  (reference) => {
    expect(run(moduleOf(withLevel({ reference })), "Level.from(Power)", 1)).toBe(30);
  },
);

test.each([
  ["dB", "30 dBm", 1],
  ["B", "30 dB", 10],
  ["0.5 dB", "3 B", 0.5],
])("a scale in %s that starts at %s counts decibels", (unit, at, size) => {
  const scale = classOf(moduleOf(withLevel(origin(unit, at))), "Level").kind.units.at(-1);
  expect([scale.size.toNumber(), scale.zero.toNumber()]).toEqual([size, 30]);
});
