// The keys `vectors` and `rotations`.

import { describe, expect, test } from "vitest";
import { tupleOperationsOf } from "../../src/internal.ts";
import { double, moduleOf, problemsOf } from "../support/modules.ts";
import { uniformConfig } from "../tuples/configs.ts";

describe("each mistake is reported once, and its fix works", () => {
  const base = {
    numbers: [
      { className: "Fix", internalType: "Int", oneValue: 1000 },
      { className: "Count", internalType: "UShort", oneValue: 10 },
    ],
    quantities: [
      { className: "Length", kind: "length", number: "Fix" },
      { className: "Mass", kind: "mass", number: "Count" },
      double("Plain", { kind: "ratio" }),
    ],
    angles: [{ className: "Angle", intType: "Int" }],
    points: [{ className: "Place", difference: "Length" }],
  };
  const entries = { vectors: { className: "V", of: "Length", size: 2 }, rotations: { className: "R", of: "Fix" } };
  const problemsWith = (section, fields) =>
    problemsOf({ ...base, vectors: [entries.vectors], [section]: [{ ...entries[section], ...fields }] });

  test.each([
    [
      "vectors",
      { of: "Lenght" },
      "missing-class at vectors[0].of: There is no class named `Lenght`. Did you mean `Length`?",
      { of: "Length" },
    ],
    [
      "vectors",
      { of: "Double" },
      'name a class in `quantities` with "kind": "ratio" and "floatType": "Double".',
      { of: "Plain" },
    ],
    [
      "vectors",
      { of: "Angle" },
      "wrong-kind at vectors[0].of: `of` must name a number or a quantity class, but `Angle` is in `angles`. Use `Fix`",
      { of: "Fix" },
    ],
    ["vectors", { of: "Place" }, "but `Place` is in `points`.", { of: "Length" }],
    ["vectors", { of: "V" }, "but `V` is in `vectors`.", { of: "Length" }],
    [
      "vectors",
      { of: "Mass" },
      "but `Mass` is held in a `UShort`. Use a signed `internalType`, such as `Short`.",
      { of: "Length" },
    ],
    ["vectors", { of: undefined }, "missing-key at vectors[0]: `of` is missing.", { of: "Fix" }],
    [
      "vectors",
      { size: 4 },
      "unknown-value at vectors[0].size: `size` cannot be the number `4`. Use `2` or `3`.",
      { size: 3 },
    ],
    ["vectors", { size: 1 }, "Use `2` or `3`.", { size: 2 }],
    ["vectors", { size: 2.5 }, "Use `2` or `3`.", { size: 2 }],
    ["vectors", { size: undefined }, "missing-key at vectors[0]: `size` is missing.", { size: 2 }],
    [
      "vectors",
      { className: "length" },
      "duplicate-name at vectors[0].className: The name `length` is taken by the class `Length`. Names must differ in more than case.",
      { className: "Offset" },
    ],
    ["vectors", { className: "DistanceUnit" }, "is taken by the enum `DistanceUnit`.", { className: "Offset" }],
    [
      "rotations",
      { of: "Fox" },
      "missing-class at rotations[0].of: There is no class named `Fox`. Did you mean `Fix`?",
      { of: "Fix" },
    ],
    [
      "rotations",
      { of: "Length" },
      "`of` must name a class in `numbers`, or one of the kind `ratio`, but `Length` is of the kind `displacement`.",
      { of: "Plain" },
    ],
    [
      "rotations",
      { of: "Count" },
      "wrong-kind at rotations[0].of: The components of a rotation go below zero",
      { of: "Fix" },
    ],
    ["rotations", { size: 4 }, "unknown-key at rotations[0].size", {}],
    [
      "rotations",
      { className: "V" },
      "duplicate-name at rotations[0].className: The name `V` is taken by the class `V`.",
      {},
    ],
  ])("%s with %j", (section, wrong, problem, fixed) => {
    expect(problemsWith(section, wrong)).toEqual([expect.stringContaining(problem)]);
    expect(problemsWith(section, fixed)).toEqual([]);
  });

  test("a component whose kind is misspelled is not reported again", () => {
    const config = { quantities: [double("Q", { kind: "ratoi" })], rotations: [{ className: "R", of: "Q" }] };
    expect(problemsOf(config)).toEqual([expect.stringContaining("at quantities[0].kind")]);
  });
});

describe("products follow the relations", () => {
  const config = uniformConfig({ internalType: "Int", oneValue: 65536 });
  const resultsIn = (sections) =>
    new Map(tupleOperationsOf(moduleOf(sections)).operations.map(({ id, result }) => [id, result.name]));
  const results = resultsIn(config);

  test.each([
    ["Speed2.times(Speed2, Time)", "Length2"],
    ["Length3.div(Length3, Time)", "Speed3"],
    ["N2.times(N2, Length)", "Length2"],
    ["Length2.div(Length2, Length)", "N2"],
    ["Length2.dot(Length2, Length2)", "Area"],
    ["Length2.dot(Length2, Force2)", "Energy"],
    ["Length2.cross(Length2, Force2)", "Torque"],
    ["Spin.cross(Spin, Length2)", "Speed2"],
    ["Spin3.cross(Spin3, Length3)", "Speed3"],
    ["Speed3.dot(Speed3, N3)", "Speed"],
    ["Speed3.normalized(Speed3)", "N3"],
    ["Rotation.rotate(Rotation, Speed3)", "Speed3"],
  ])("%s gives %s", (id, result) => {
    expect(results.get(id)).toBe(result);
  });

  test("no sum takes another kind or size, and no product another size", () => {
    const unwanted = [
      "plus(Length2, Speed2)",
      "plus(Length2, Length3)",
      "dot(Length2, Length3)",
      "times(Length2, Length2)",
    ];
    expect(results.get("Length2.plus(Length2, Length2)")).toBe("Length2");
    expect(unwanted.filter((signature) => results.has(`Length2.${signature}`))).toEqual([]);
  });

  test("a product is left out where two vector classes could hold it", () => {
    const vectors = [...config.vectors, { className: "Rival", of: "Length", size: 2 }];
    const withRival = resultsIn({ ...config, vectors });
    expect(["Speed2", "Speed3"].map((name) => withRival.get(`${name}.times(${name}, Time)`))).toEqual([
      undefined,
      "Length3",
    ]);
  });

  test("a length needs no area class", () => {
    const quantities = config.quantities.filter(({ kind }) => kind !== "area");
    const withoutArea = resultsIn({ ...config, quantities });
    expect(["length(Length2)", "dot(Length2, Length2)"].map((each) => withoutArea.get(`Length2.${each}`))).toEqual([
      "Length",
      undefined,
    ]);
  });
});
