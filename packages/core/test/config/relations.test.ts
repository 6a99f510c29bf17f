// The keys `autoLink` and `relations`.

import { describe, expect, test } from "vitest";
import { double, doublesOf, moduleOf, operationOf, problemsOf, relationsOf, run } from "../support/modules.ts";

const allOf = (config) => {
  const module = moduleOf(config);
  return module.classes.flatMap(({ name }) => relationsOf(module, name)).sort();
};

const mechanics = doublesOf({ M: "mass", A: "acceleration", F: "force" });
const newtonsLaw = ["A * M = F", "F / A = M", "F / M = A", "M * A = F"];

describe("autoLink", () => {
  test("gives what links and a written relation give", () => {
    const linked = {
      masses: [double("M", { acceleration: "A", force: "F" })],
      accelerations: [double("A", { mass: "M", force: "F" })],
      forces: [double("F", { mass: "M", acceleration: "A" })],
    };
    const written = ["F = M * A", "F=A×M", "M = F / A"].map((relation) => ({
      quantities: mechanics,
      relations: [relation],
    }));
    const together = { ...linked, autoLink: true, relations: ["F = M * A", "A = F / M"] };
    for (const config of [{ quantities: mechanics, autoLink: true }, linked, ...written, together]) {
      expect(allOf(config)).toEqual(newtonsLaw);
    }
  });

  test("leaves out a kind with two classes, unless a link picks one", () => {
    const quantities = [...mechanics, double("G", { kind: "force" })];
    expect(allOf({ quantities, autoLink: true })).toEqual([]);
    expect(allOf({ quantities: quantities.with(0, { ...mechanics[0], force: "G" }), autoLink: true })).toEqual([
      "M * A = G",
    ]);
  });

  test("volts times amperes times a duration is an energy", () => {
    const quantities = doublesOf({ U: "voltage", I: "current", P: "power", E: "energy" });
    const module = moduleOf({ quantities, autoLink: true });
    expect(run(module, "P.times(P, duration)", run(module, "U.times(U, I)", 230, 2), 60n * 10n ** 9n)).toBe(27_600);
    expect(operationOf(module, "P.times(P, duration)").result.name).toBe("E");
    expect(run(module, "E.div(E, P)", 27_600, 460)).toBe(60e9);
    expect(run(module, "E.div(E, P)", 0, 0)).toBe("fixedPoint");
  });

  test("a torque stays apart from an energy", () => {
    const module = moduleOf({
      quantities: doublesOf({ F: "force", D: "length", E: "energy", T: "torque" }),
      autoLink: true,
    });
    expect(relationsOf(module, "F")).toEqual(["F * D = E", "torque(F, D) = T"]);
    expect(() => operationOf(module, "T.plus(T, E)")).toThrow("There is no operation");
  });
});

describe("a written relation", () => {
  test.each([
    ["A = D * D", { A: "area", D: "length" }, ["A / D = D", "D * D = A", "sqrt(A) = D"]],
    [
      "V = D / Duration",
      { V: "speed", D: "length" },
      ["D / V = duration", "D / duration = V", "V * duration = D", "duration * V = D"],
    ],
    ["D = D * R", { D: "length", R: "ratio" }, ["D * R = D", "D / R = D", "R * D = D", "R * R = R", "sqrt(R) = R"]],
    ["T = F * D", { T: "torque", F: "force", D: "length" }, ["D * F = T", "F * D = T", "T / D = F", "T / F = D"]],
    ["V = W * D", { V: "speed", W: "spin", D: "length" }, ["D * W = V", "V / D = W", "V / W = D", "W * D = V"]],
  ])("%s gives all its rearrangements as operators", (relation, kinds, expected) => {
    expect(allOf({ quantities: doublesOf(kinds), relations: [relation] })).toEqual(expected);
  });

  test("may take any plain number on the left", () => {
    const module = moduleOf({ quantities: doublesOf({ F: "frequency", T: "time" }), relations: ["F = 1 / T"] });
    const quotients = ["float32", "float64", "int32", "int64"].map((plain) => `${plain} / T = F`);
    const conversions = ["from(duration) = T", "toDuration(T) = duration"];
    expect(relationsOf(module, "T")).toEqual(["T * F = float64", ...quotients, ...conversions].sort());
    expect(run(module, "T.div(int32, T)", 1n, 0.02)).toBe(50);
  });

  test("may take a duration on the left, even an infinite one over the largest value", () => {
    const pace = double("P", { units: [{ name: "Pace", equals: "min/km" }] });
    const module = moduleOf({ quantities: [...doublesOf({ D: "length" }), pace], relations: ["P = Duration / D"] });
    expect(run(module, "D.div(duration, D)", 600n * 10n ** 9n, 2000)).toBe(5);
    expect(run(module, "D.div(duration, D)", Infinity, Number.MAX_VALUE)).toBe(Infinity);
  });

  test("replaces a catalog result that is a duration", () => {
    const quantities = doublesOf({ V: "speed", D: "length", T: "time" });
    const module = moduleOf({ quantities, autoLink: true, relations: ["D = V * T"] });
    expect(relationsOf(module, "D")).toEqual(["D / T = V", "D / V = T", "D / duration = V"]);
  });

  test("120 km on 6.5 l reads in miles per US gallon", () => {
    const units = [
      { name: "Kilometers per liter", symbol: "km/l", equals: "1 km/l" },
      { name: "Mileage", equals: "mile / US gallon" },
    ];
    const quantities = [...doublesOf({ D: "length", V: "volume" }), double("E", { units })];
    const module = moduleOf({ quantities, relations: ["D = E * V"] });
    expect(run(module, "E.toDouble(E, MILEAGE)", run(module, "D.div(D, V)", 120_000, 0.0065))).toBeCloseTo(43.42423, 5);
  });
});

describe("each mistake is reported once", () => {
  const quantities = [
    ...mechanics,
    ...doublesOf({ D: "length", E: "energy", T: "torque", R: "ratio", W: "spin", H: "frequency", V: "speed" }),
    ...doublesOf({ S: "time", Z: "time" }),
  ];
  const others = {
    numbers: [{ className: "N", internalType: "Int", oneValue: 10 }],
    points: [{ className: "P", difference: "D" }],
  };

  test.each([
    [
      ["F = M / A"],
      "wrong-dimension at relations[0]: `F` has the dimension `mass·length/time^2`, but `M / A` has `mass·time^2/length`.",
    ],
    [["W = H * R"], "wrong-dimension at relations[0]: `W` has the dimension `angle/time`, but `H * R` has `1/time`."],
    [
      ["T = F * D"],
      "relation-conflict at relations[0]: This makes `F * D` give `T`, but `autoLink` makes it give `E`. An operator has one result",
    ],
    [["D = V * S", "D = V * Z"], "at relations[1]: This makes `D / V` give `Z`, but `relations[0]` makes it give `S`."],
    [["R = D / D"], "relation-conflict at relations[0]: `D / D` gives a plain number, so it cannot also give `R`."],
    [["F = M * A * R"], "bad-relation at relations[0]: `F = M * A * R` is not a relation. Write `C = A * B`"],
    [["F = M *"], "bad-relation at relations[0]"],
    [["F = F * 1"], "bad-relation at relations[0]: A relation can have `1` only as in `C = 1 / B`."],
    [
      ["D = V * duration"],
      "missing-class at relations[0]: There is no class named `duration`. Did you mean `Duration`?",
    ],
    [["F = X * X"], "missing-class at relations[0]: There is no class named `X`."],
    [
      ["D = D * N"],
      "wrong-kind at relations[0]: A relation must name a quantity or an angle, but `N` is in `numbers`.",
    ],
    [["V = P / Duration"], "but `P` is in `points`."],
    [[5], "wrong-type at relations[0]: An item of `relations` must be text, but it is the number `5`."],
  ])("%j", (relations, problem) => {
    expect(problemsOf({ ...others, quantities, autoLink: true, relations })).toEqual([
      expect.stringContaining(problem),
    ]);
  });
});

test("a written operator on an angle that wraps needs division to be allowed", () => {
  const config = (relation, allowDivisionAndFloatMultiplication) => ({
    angles: [{ className: "A", intType: "Int", allowDivisionAndFloatMultiplication }],
    spins: [double("S")],
    relations: [relation],
  });
  expect(JSON.stringify(problemsOf(config("S = A / Duration", false)))).toContain("`A` wraps around");
  expect(problemsOf(config("S = A / Duration", true))).toEqual([]);
  expect(problemsOf(config("A = S * Duration", false))).toEqual([]);
});
