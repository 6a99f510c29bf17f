import { describe, expect, test } from "vitest";
import { programOf, testSuitesOf } from "../../src/emit.ts";
import { explainModule, operationsOf } from "../../src/index.ts";
import { tupleOperationsOf } from "../../src/internal.ts";
import { integerTypes } from "../reference/formats.ts";
import { moduleOf } from "../support/modules.ts";
import { tupleConfigs } from "../tuples/configs.ts";

const sectionsOn = (internalType, oneValue, more = {}) => ({
  autoLink: true,
  numbers: [{ className: "N", internalType, oneValue }],
  displacements: [{ className: "Length", number: "N", uncertainty: true }],
  speed: [{ className: "Speed", floatType: "Float", uncertainty: true }],
  areas: [{ className: "Area", number: "N", createNumberExtensions: false }],
  angles: [{ className: "Angle", intType: internalType }],
  points: [{ className: "Place", difference: "Length" }],
  ...more,
});

const keyOf = ({ owner, role, name, parameters }) =>
  `${owner.name} ${role} ${name}(${parameters.map(({ type }) => type.name ?? type.category)})`;

const callsIn = (term) => (term.term === "call" ? [term] : []).concat((term.operands ?? []).flatMap(callsIn));

const tablesOf = (module, className, testName) =>
  testSuitesOf(programOf(module))
    .find(({ type }) => type.name === className)
    .tests.find(({ name }) => name === testName).tables;

describe.each(integerTypes.flatMap((type) => [2, 127].map((oneValue) => [type, oneValue])))(
  "on %s with a oneValue of %i",
  (type, oneValue) => {
    const module = moduleOf(sectionsOn(type, oneValue, { dynamicQuantity: "Quantity" }));
    const program = programOf(module);
    const values = program.declarations.filter(({ declares }) => declares === "value");

    test("each operation belongs to one member, and no two members have one signature", () => {
      for (const { type, members } of values) {
        const offered = members.flatMap(({ operations = [] }) => operations.map(({ id }) => id));
        expect(offered.sort()).toEqual(
          operationsOf(type)
            .map(({ id }) => id)
            .sort(),
        );
      }
      const keys = program.declarations.flatMap(({ members }) => members.map(keyOf));
      expect(new Set(keys).size).toBe(keys.length);
    });

    test("the tables call every member that computes, each with a row that it can take", () => {
      const tables = testSuitesOf(program).flatMap(({ tests }) => tests.flatMap((each) => each.tables));
      const holds = (cell, { type }) =>
        type.category !== "integer" || (BigInt(cell) >= type.min && BigInt(cell) <= type.max);
      const called = new Set();
      for (const { calls, rows } of tables) {
        const cells = rows.map((row) => row.match(/"[^"]*"|[^ ,]*[^ ,=*/%+-]/g));
        for (const { callee, operands } of calls.flatMap(callsIn)) {
          const given = operands.filter(({ term }) => term === "parameter");
          if (cells.some((row) => given.every((each) => holds(row[each.index], each)))) called.add(keyOf(callee));
        }
      }
      const computing = program.declarations
        .flatMap(({ members }) => members)
        .filter((member) => member.operations || member.constant || member.lifted || member.role === "extension");
      expect(computing.length).toBeGreaterThan(300);
      expect(computing.map(keyOf).filter((key) => !called.has(key))).toEqual([]);
    });
  },
);

describe.each(tupleConfigs.filter((_, index) => index % 4 === 1))("with vectors on %s", (_, config) => {
  const module = moduleOf({ ...config, binary: true, random: "Dice" });
  const members = programOf(module).declarations.flatMap((each) => [...each.members, ...(each.arrayMembers ?? [])]);
  const idsOf = (list) => list.map(({ id }) => id).sort();

  test("each operation and each step belongs to one member, and no two members have one signature", () => {
    const { operations, steps } = tupleOperationsOf(module);
    expect(idsOf(members.flatMap(({ joint }) => joint ?? []))).toEqual(idsOf(operations));
    expect(idsOf(members.flatMap(({ step }) => step ?? []))).toEqual(idsOf(steps));
    expect(new Set(members.map(keyOf)).size).toBe(members.length);
  });
});

test.each([
  [{ binary: true }, ["BYTES", "readFrom", "writeTo"]],
  [{ random: "Dice" }, ["random"]],
])("%j gives every fixed-point class %j, and nothing else", (keys, gained) => {
  const namesIn = (more) =>
    programOf(moduleOf(sectionsOn("Int", 1000, more)))
      .declarations.filter(({ type }) => ["N", "Length", "Angle", "Place"].includes(type.name))
      .map(({ members }) => members.filter(({ isInternal }) => !isInternal).map(({ name }) => name));
  const before = namesIn({});
  const added = namesIn(keys).map((names, index) =>
    [...new Set(names.filter((name) => !before[index].includes(name)))].sort(),
  );
  expect(added).toEqual(Array(4).fill(gained));
});

test("a table starts with a row that a reader can check by eye", () => {
  const module = moduleOf(sectionsOn("Int", 1000));
  const firstRows = (className, name) => tablesOf(module, className, name).map(({ rows }) => rows[0]);
  expect(firstRows("N", "times")).toEqual(["1.5 * 2 = 3", "1.5 * 2 = 3", "1.5 * 2 = 3"]);
  expect(firstRows("N", "sqrt")).toEqual(["1.5 = 1.225"]);
  expect(firstRows("Angle", "plus")).toEqual(["45 + 90 = 135"]);
  expect(firstRows("Length", "div")).toContain("1.5 / 2s = 0.75");
});

test("the row of a unit far below the step has an amount that the class can tell from zero", () => {
  const rowOf = (extension) =>
    tablesOf(moduleOf(sectionsOn("Int", 1000)), "Length", "from named units").find(({ calls }) =>
      calls.some(({ callee }) => callee.name === extension),
    ).rows;
  expect(["um", "nm", "pm"].map(rowOf)).toEqual([["10000 = 0.01"], ["1000000 = 0.001"], ["1000000000 = 0.001"]]);
});

test("what is worked out for one shape is not taken for another", () => {
  const variants = [
    {},
    { oneValue: 100 },
    { rounding: "floor" },
    { checkOverflow: false },
    { checkOverflow: "saturate" },
    { nan: "zero" },
    { internalType: "UInt" },
  ];
  const modules = variants.map((changes) =>
    moduleOf({
      ...sectionsOn("Int", 1000),
      numbers: [{ className: "N", internalType: "Int", oneValue: 1000, ...changes }],
    }),
  );
  const planOf = (module, id) => module.classes.flatMap(operationsOf).find((each) => each.id === id).plan;
  const id = "Speed.times(Speed, duration)";
  expect(new Set(modules.map((module) => planOf(module, id))).size).toBe(variants.length);
  expect(planOf(moduleOf(sectionsOn("Int", 1000)), id)).toBe(planOf(modules[0], id));
  expect(planOf(modules[1], "Speed.plus(Speed, Speed)")).toBe(planOf(modules[0], "Speed.plus(Speed, Speed)"));
});

describe('"text": false', () => {
  const namesIn = (text) =>
    new Set(
      programOf(moduleOf(sectionsOn("Int", 1000, { text }))).declarations.flatMap(({ members }) =>
        members.map(({ name }) => name),
      ),
    );

  test("leaves out parse, format and JSON, and nothing else", () => {
    const kept = namesIn(false);
    expect([...namesIn(true)].filter((name) => !kept.has(name)).sort()).toEqual([
      "format",
      "fromJSON",
      "parse",
      "parseOrNull",
      "toJSON",
    ]);
    expect(kept).toContain("toString");
  });

  test("shows in the explanation", () => {
    expect([false, true].map((text) => explainModule(moduleOf(sectionsOn("Int", 1000, { text }))).text)).toEqual([
      false,
      undefined,
    ]);
  });
});
