// The keys `lockstep`, `time`, `binary` and `random`.

import { describe, expect, test } from "vitest";
import { programOf } from "../../src/emit.ts";
import { classOf, double, doublesOf, moduleOf, operationOf, problemsOf, relationsOf, run } from "../support/modules.ts";
import { uniformConfig } from "../tuples/configs.ts";

const base = {
  numbers: [{ className: "N", internalType: "Int", oneValue: 1000 }],
  quantities: [
    { className: "D", kind: "length", number: "N" },
    { className: "Span", kind: "time", number: "N" },
  ],
};
const plusQuantity = (entry) => ({ quantities: [...base.quantities, entry] });
const withUnit = (name) => plusQuantity({ className: "Size", number: "N", units: [{ name }] });

describe("each mistake is reported once, and its fix works", () => {
  const [area, fixedArea] = [double("A", { kind: "area" }), { className: "A", kind: "area", number: "N" }];
  const lockstep = (sections) => ({ lockstep: true, ...sections });

  test.each([
    [
      "float-in-lockstep at quantities[2].floatType: `A` is held in a float, which `lockstep` rules out. Replace `floatType` with `number`",
      lockstep(plusQuantity(area)),
      lockstep(plusQuantity(fixedArea)),
    ],
    [
      "float-in-lockstep at areas[0].floatType",
      lockstep({ areas: [{ className: "A", floatType: "Float" }] }),
      lockstep({ areas: [{ className: "A", number: "N" }] }),
    ],
    [
      "float-in-lockstep at quantities[2].uncertainty: The uncertainty of `A` is computed in floats, which `lockstep` rules out. Remove `uncertainty`.",
      lockstep(plusQuantity({ ...fixedArea, uncertainty: true })),
      lockstep(plusQuantity(fixedArea)),
    ],
    [
      "float-in-lockstep at dynamicQuantity: The dynamic class `Q` is held in a float, which `lockstep` rules out. Remove `dynamicQuantity`.",
      lockstep({ dynamicQuantity: "Q" }),
      { lockstep: false, dynamicQuantity: "Q" },
    ],
    ["unknown-value at lockstep: `lockstep` cannot be `yes`. Use `true` or `false`.", { lockstep: "yes" }, lockstep()],
    ["missing-class at time: There is no class named `Spam`. Did you mean `Span`?", { time: "Spam" }, { time: "Span" }],
    ["missing-class at time: There is no class named `Duration`. Use `Span`.", { time: "Duration" }, { time: null }],
    [
      "wrong-kind at time: `time` must name a class of the kind `time`, but `D` is of the kind `displacement`. Use `Span`.",
      { time: "D" },
      { time: "Span" },
    ],
    ["wrong-type at time: `time` must be text", { time: true }, { time: "Span" }],
    [
      "at quantities[2].kind",
      { time: "T", ...plusQuantity(double("T", { kind: "tyme" })) },
      { time: "T", ...plusQuantity(double("T", { kind: "time" })) },
    ],
    [
      "unit-conflict at quantities[2].units[0]: The unit `bytes` has the constant `BYTES`, which `binary` gives every class. Name the unit in the singular.",
      { binary: true, ...withUnit("Bytes") },
      { binary: true, ...withUnit("Byte") },
    ],
    ["unknown-value at binary", { binary: 3 }, { binary: false, ...withUnit("Bytes") }],
    ["duplicate-name at random: The name `span` is taken by the class `Span`.", { random: "span" }, { random: "Dice" }],
    [
      "duplicate-name at random: The name `DistanceUnit` is taken by the enum",
      { random: "DistanceUnit" },
      { random: "Dice" },
    ],
    ["duplicate-name at random", { random: "Q", dynamicQuantity: "Q" }, { random: "Dice", dynamicQuantity: "Q" }],
    ["bad-name at random: `a b` is not a valid class name.", { random: "a b" }, { random: "a_b" }],
    ["wrong-type at random: `random` must be text", { random: true }, { random: "Dice" }],
  ])("%s", (problem, wrong, fixed) => {
    expect(problemsOf({ ...base, ...wrong })).toEqual([expect.stringContaining(problem)]);
    expect(problemsOf({ ...base, ...fixed })).toEqual([]);
  });
});

describe("lockstep", () => {
  const config = uniformConfig({ internalType: "Int", oneValue: 65536 }, { binary: true, random: "Dice" });
  const moduleWith = (keys) =>
    moduleOf({
      ...config,
      quantities: [...config.quantities, { className: "Rate", kind: "frequency", number: "N" }],
      points: [{ className: "Place", difference: "Length" }],
      ...keys,
    });

  /** The names of the members that take or give a float. Each unit's extension is a conversion. */
  function namesWithFloats(module) {
    const names = programOf(module)
      .declarations.flatMap(({ members, arrayMembers = [] }) => [...members, ...arrayMembers])
      .filter(({ role, isInternal }) => role !== "extension" && !isInternal)
      .filter(({ parameters, result }) =>
        [...parameters.map(({ type }) => type), result].some((type) => type.category === "float"),
      )
      .map(({ name }) => name);
    return [...new Set(names)].sort();
  }

  test.each(["Time", undefined])("leaves floats to the conversions, with the time class %s", (time) => {
    expect(namesWithFloats(moduleWith({ lockstep: true, time }))).toEqual([
      "degrees",
      "from",
      "of",
      "radians",
      "toDouble",
      "toFloat",
    ]);
    expect(namesWithFloats(moduleWith({ time }))).toEqual(
      expect.arrayContaining(["times", "div", "compareTo", "lerp", "slerp", "sin", "addScaled"]),
    );
  });

  test("makes a quotient within one class its number class", () => {
    const resultWith = (lockstep) => operationOf(moduleWith({ lockstep }), "Length.div(Length, Length)").result.name;
    expect([true, false].map(resultWith)).toEqual(["N", "float64"]);
  });
});

describe("time", () => {
  test("lets 50 Ω times 5 pF be 0.25 ns, which a duration cannot hold", () => {
    const config = {
      autoLink: true,
      numbers: [{ className: "N", internalType: "Long", oneValue: 1000 }],
      quantities: [
        { className: "R", kind: "resistance", number: "N" },
        { className: "C", kind: "capacitance", number: "N", oneUnit: "picofarad" },
        { className: "T", kind: "time", number: "N", oneUnit: "nanosecond" },
      ],
    };
    const module = moduleOf({ ...config, time: "T" });
    expect(operationOf(module, "R.times(R, C)").result).toBe(classOf(module, "T"));
    expect(run(module, "R.times(R, C)", 50_000n, 5000n)).toBe(250n);
    expect(operationOf(moduleOf(config), "R.times(R, C)").result.name).toBe("duration");
  });

  const quantities = doublesOf({ D: "length", V: "speed", F: "frequency", T: "time", Other: "time" });

  test("takes the place of a duration in relations, and still converts to one", () => {
    const module = moduleOf({ quantities, autoLink: true, time: "T" });
    expect(relationsOf(module, "D")).toEqual(expect.arrayContaining(["D / T = V", "D / V = T"]));
    expect(relationsOf(module, "T")).toEqual(expect.arrayContaining(["T * V = D", "T * F = float64", "int32 / T = F"]));
    const withDurations = ["D", "V", "F", "T"]
      .flatMap((name) => relationsOf(module, name))
      .filter((each) => each.includes("duration"));
    expect(withDurations).toEqual(["from(duration) = T", "toDuration(T) = duration"]);
  });

  test("gives way to a written relation", () => {
    const module = moduleOf({ quantities, autoLink: true, time: "T", relations: ["Other = D / V"] });
    expect(relationsOf(module, "D")).toEqual(expect.arrayContaining(["D / T = V", "D / V = Other"]));
  });
});
