import { expect, test } from "vitest";
import { constantsOf } from "../../src/index.ts";
import { heldConstantsOf } from "../../src/internal.ts";
import { classOf, double, doublesOf, moduleOf, problemsOf } from "../support/modules.ts";

const bench = {
  numbers: [{ className: "N", internalType: "Int", oneValue: 1000 }],
  quantities: [
    ...doublesOf({ Voltage: "voltage", Speed: "speed", Power: "power", Warming: "temperature" }),
    ...doublesOf({ Energy: "energy", Torque: "torque", Data: "information" }),
    { className: "Time", kind: "time", floatType: "Float" },
    { className: "Slow", kind: "speed", number: "N" },
    { className: "Charge", kind: "charge", number: "N" },
  ],
  levels: [double("Gain"), { className: "Level", difference: "Gain", of: "Power", reference: "1 mW", symbol: "dBm" }],
  points: [
    { className: "Temperature", difference: "Warming" },
    { className: "Instant", difference: "Time", epoch: "2000-01-01T00:00:00Z" },
  ],
};

const own = (equals, fields = {}) => ({ name: "Own", equals, ...fields });

test.each([
  ["speed of light", "Speed.SPEED_OF_LIGHT = 299792458 ± 0"],
  ["SPEED_OF_LIGHT", "Speed.SPEED_OF_LIGHT = 299792458 ± 0"],
  [{ name: "Speed of light in vacuum" }, "Speed.SPEED_OF_LIGHT = 299792458 ± 0"],
  ["Hartree energy", "Energy.HARTREE_ENERGY = 4.359744722206e-18 ± 4.8e-30"],
  [{ name: "Planck temperature", of: "Temperature" }, "Temperature.PLANCK_TEMPERATURE = 1.416784e+32 ± 1.6e+27"],
  [own("-230 V", { uncertainty: "500 mV" }), "Voltage.OWN = -230 ± 0.5"],
  [{ name: "Re\u0301seau\u00A0nominal", equals: "230 V" }, "Voltage.RÉSEAU_NOMINAL = 230 ± 0"],
  ["speed\u00A0of light", "Speed.SPEED_OF_LIGHT = 299792458 ± 0"],
  [own("36 km/h"), "Speed.OWN = 10 ± 0, Slow.OWN = 10000 ± 0"],
  [own("2 J", { of: "Torque" }), "Torque.OWN = 2 ± 0"],
  [own("20 °C", { uncertainty: "0.5 °C" }), "Temperature.OWN = 293.15 ± 0.5"],
  [own("20 °C", { of: "Warming" }), "Warming.OWN = 20 ± 0"],
  [own("1 000 °C", { of: "Warming" }), "Warming.OWN = 1000 ± 0"],
  [own("1 000 Δ°C"), "Warming.OWN = 1000 ± 0"],
  [own("1 000 K", { of: "Temperature" }), "Temperature.OWN = 1000 ± 0"],
  [own("2 V/°C * 3 K"), "Voltage.OWN = 6 ± 0"],
  [own("3 dB"), "Gain.OWN = 3 ± 0"],
  [own("3 dB", { of: "Gain" }), "Gain.OWN = 3 ± 0"],
  [own("8 B", { of: "Gain" }), "Gain.OWN = 80 ± 0"],
  [own("-174 dBm", { uncertainty: "0.5 dB" }), "Level.OWN = -174 ± 0.5"],
  [own("2000-01-01T12:00:00Z", { uncertainty: "1 min" }), "Instant.OWN = 43200 ± 60"],
])("the constant %j is %s", (constant, expected) => {
  const owners = moduleOf({ ...bench, constants: [constant] }).classes.filter(({ category }) => category !== "number");
  const held = owners.flatMap((owner) =>
    heldConstantsOf(owner).map(({ name, raw, rawUncertainty }) => `${owner.name}.${name} = ${raw} ± ${rawUncertainty}`),
  );
  expect(held.join(", ")).toBe(expected);
});

test.each([
  ...[5, null, []].map((value) => [value, /^wrong-type at constants\[0\]: .* a name in quotes, or an object/]),
  ["speed of lite", /^unknown-constant at constants\[0\]: .* Did you mean `speed of light`/],
  ["c", /^unknown-constant .* `fixity constants` lists them/],
  ["Planck constant", /^missing-class .* "kind": "action"/],
  ["Josephson constant", /^missing-class .* "equals": "1 Hz\/V"/],
  ["elementary charge", /^out-of-range .* `Charge` cannot hold .* too small .* "floatType": "Double"/],
  ["Planck time", /^out-of-range .* `Time` cannot hold .* too small/],
  [{ name: "speed of light", of: "Slow" }, /^out-of-range .* `Slow` cannot hold .* out of its range/],
  [{ name: "speed of light", of: "Voltage" }, /^wrong-dimension at constants\[0\].of: .* `length\/time`/],
  [{ name: "speed of light", uncertainty: "1 m/s" }, /^unknown-key .* The catalog gives the uncertainty/],
  [{ name: "fine-structure constant", of: "Gain" }, /^wrong-dimension .* is not in `dB`/],
  [{ name: "V(max)", equals: "2 V" }, /^bad-name .* not a valid name of a constant/],
  [{ equals: "2 V" }, /^missing-key .* `name` is missing/],
  [own("2 V", { of: "Volts" }), /^missing-class at constants\[0\].of: There is no class named `Volts`/],
  [own("2 V", { of: "N" }), /^wrong-kind .* a quantity or a point/],
  [own("2 A"), /^missing-class at constants\[0\].equals: .* `current`/],
  [own("2 J"), /^missing-key .* for `Energy` or for `Torque`/],
  [own("8 B"), /^missing-key .* for `Gain` or for `Data`/],
  ...["230(2) V", "4.9990 (32) V", "230 ± 2 V", "230 V +/- 2 V"].map((text) => [
    own(text),
    /^bad-expression .* has an uncertainty in it/,
  ]),
  [own("2 V", { uncertainty: "-1 V" }), /^out-of-range at constants\[0\].uncertainty: .* cannot be negative/],
  [own("2 V", { uncertainty: "1 %" }), /^wrong-dimension at constants\[0\].uncertainty/],
  [own("2", { of: "Gain" }), /^wrong-dimension .* `2` is not in `dB`/],
  [own("1 mW", { of: "Level" }), /^wrong-dimension .* `1 mW` is not in `dBm`/],
  [own("3 dB", { uncertainty: "1 %" }), /^wrong-dimension .* `1 %` is not in `dB`/],
  [own("2023-02-29T00:00:00Z"), /^bad-date .* there is no such date/],
  [own("2024-02-29T00:00:00Z", { of: "Time" }), /^bad-date .* only a point with an `epoch`/],
  [{ name: "Volt", equals: "2 V" }, /^duplicate-name .* `VOLT`/],
  [{ name: "Zero", equals: "2 V" }, /^duplicate-name .* `ZERO`/],
])("the constant %j has one error, which names the cause", (constant, pattern) => {
  expect(problemsOf({ ...bench, constants: [constant] })).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ["speed of light", "speed of light in vacuum"],
  [own("1 V"), { name: "OWN", equals: "2 V" }],
])("%j and %j cannot both be listed", (...constants) => {
  expect(problemsOf({ ...bench, constants })).toEqual([expect.stringMatching(/^duplicate-name at constants\[1\]/)]);
});

test.each(["–40 °F", "1 000 °C", "½ °C", "20 ˚C", "20 deg. C", "1.5×10^3 degC", "(20 °C)"])(
  "the temperature %s is never taken for a difference",
  (equals) => {
    for (const of of ["Temperature", undefined]) {
      expect(problemsOf({ ...bench, constants: [own(equals, { of })] })).toEqual([
        expect.stringMatching(/^bad-expression .* could be a point or a difference. For a point, write a plain number/),
      ]);
    }
  },
);

test.each(["20 °C", "–40 °F"])("the temperature %s needs a point", (equals) => {
  expect(problemsOf({ quantities: bench.quantities, numbers: bench.numbers, constants: [own(equals)] })).toEqual([
    expect.stringMatching(/^missing-class .* could be a point or a difference/),
  ]);
});

test("a misspelled kind is one error, and not one more for each of its constants", () => {
  const constants = ["speed of light", own("1 m/s")];
  expect(problemsOf({ quantities: [double("S", { kind: "sped" })], constants })).toEqual([
    expect.stringMatching(/^unknown-kind/),
  ]);
});

test.each([
  ["speed", "speed of light", 299792458],
  ["acceleration", "standard gravity", 9.80665],
  ["mass", "electron mass", 9.1093837139e-31],
])("in a class of %s, the %s appears once when it is a unit too", (kind, name, raw) => {
  const module = moduleOf({ quantities: [double("Q", { kind, units: [name] })], constants: [name] });
  const constant = name.toUpperCase().replaceAll(" ", "_");
  expect(constantsOf(classOf(module, "Q")).filter((each) => each.name === constant)).toMatchObject([{ raw }]);
});
