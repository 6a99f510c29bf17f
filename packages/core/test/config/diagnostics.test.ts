import { describe, expect, test } from "vitest";
import { diagnosticCodes, loadConfig, loadConfigObject } from "../../src/index.ts";
import { codesOf, configWith, placesOf } from "../support/configs.ts";
import { root } from "../support/modules.ts";

const number = (fields) => `numbers = [{ className = "N", ${fields} }]`;
const area = (fields) => `areas = [{ className = "A", floatType = "Float", ${fields} }]`;
const volume = (name, fields = "") => `{ className = ${name}, floatType = "Float", ${fields} }`;
const tile = (fields) => area(`units = [${fields}]`);
const listed = (kind) => `quantities = [{ className = "Q", kind = "${kind}", floatType = "Float" }]`;
const extensions = (value) => `createNumberExtensions = ${value}`;

// In each body, « and » enclose what the diagnostic must point at. A third item is part of its hint.
const cases = [
  ["syntax", "numbers = «;»"],
  ["duplicate-key", `«"packageName"»: "again"`],
  ["bad-reference", "numbers = «/absent»"],
  ["limit-exceeded", `numbers = «${"1".repeat(1001)}»`],
  ["bad-variation", "variations = «7»"],
  ["unknown-key", "«number» = []", "`numbers`"],
  ["unknown-key", area(`«volumes» = "V"`), "`volume`"],
  ["unknown-key", area(`«momentum» = "M"`)],
  ["unknown-key", `angles = [{ className = "A", intType = "Int", «oneUnit» = "Degrees" }]`],
  ["missing-key", `numbers = [«{» className = "N", internalType = "Int" }]`],
  ["missing-key", `angles = [«{» className = "A" }]`],
  ["missing-key", `areas = [«{» className = "A" }]`, "`floatType`"],
  ["wrong-type", "numbers = «{»}"],
  ["wrong-type", `areas = [«"A"»]`],
  ["wrong-type", area("volume = «3»")],
  ["wrong-type", "targets = { kotlin = «true» }"],
  ["wrong-type", "targets = { kotlin = { directory = «1» } }"],
  ["unknown-value", number(`oneValue = 2, internalType = «"Lng"»`), "`Long`"],
  ["unknown-value", number(`oneValue = 2, internalType = "Int", rounding = «"up"»`), "`nearestEven`"],
  ["unknown-value", number(`oneValue = 2, internalType = "Int", checkOverflow = «1»`), "`saturate`"],
  ["unknown-value", area(extensions(`«"yes"»`))],
  ["unknown-unit", area(`displayUnit = «"Square mter"»`), "`square meter`"],
  ["unknown-unit", area(`oneUnit = «"Liter"»`), "`hectare`"],
  ["unknown-unit", tile(`{ name = "Tile", equals = «"2 hectar"» }`), "`hectare`"],
  ["unknown-kind", `quantities = [{ className = "P", kind = «"presure"», floatType = "Float" }]`, "`pressure`"],
  ["bad-expression", tile(`{ name = "Tile", equals = «"1 m^"» }`)],
  ["wrong-dimension", tile(`{ name = "Tile", equals = «"1 m"» }`)],
  ["unknown-constant", `constants = [«"Plank constant"»]`, "`Planck constant`"],
  ["bad-date", `${listed("time")}, points = [{ className = "P", difference = "Q", epoch = «"2023-02-29T00:00Z"» }]`],
  [
    "level-conflict",
    `${listed("power")}, levels = [${volume(`"G"`)}, { className = "L", difference = "G", of = "Q", reference = "1 W", rootPower = «true» }]`,
    "`rootPower`",
  ],
  [
    "uncertainty-conflict",
    `${listed("time")}, points = [{ className = "P", difference = "Q", uncertainty = «true» }]`,
    "`Q`",
  ],
  ["unit-conflict", tile(`«{» name = "Tile", symbol = "ha", equals = "1 m^2" }`)],
  ["bad-relation", `relations = [«"A + B"»]`, "`C = A * B`"],
  [
    "relation-conflict",
    `volumes = [${volume(`"V"`)}, ${volume(`"W"`)}]\ndisplacements = [${volume(`"D"`)}]\n${area("")}
     relations = ["V = A * D", «"W = A * D"»]`,
    "remove one",
  ],
  ["bad-name", `volumes = [${volume(`«"3D"»`)}]`],
  ["duplicate-name", `volumes = [${volume(`"Tank"`)},\n${volume(`«"TANK"»`)}]`],
  ["duplicate-name", `volumes = [${volume(`«"VolumeUnit"»`)}]`],
  ["duplicate-name", `volumes = [${volume(`«"FixedPointException"»`)}]`],
  ["out-of-range", number(`internalType = "Byte", oneValue = «128»`), "`Short`"],
  [
    "ambiguous-storage",
    `${number(`internalType = "Int", oneValue = 2`)}\n${area(`number = "N"`)}`.replace(/floatType/, "«$&»"),
  ],
  ["missing-class", `volumes = [${volume(`"Tank"`)}]\n${area(`volume = «"Tnak"»`)}`, "`Tank`"],
  ["missing-class", `areas = [{ className = "A", number = «"N"» }]`, "`numbers`"],
  ["wrong-kind", area(`volume = «"A"»`)],
  ["wrong-kind", `areas = [{ className = "A", number = «"A"» }]`],
  ["needs-text", `dynamicQuantity = "Quantity", text = «false»`, "`dynamicQuantity`"],
  ["extension-conflict", `volumes = [${volume(`"V"`, extensions("true"))},\n${volume(`"W"`, extensions("«true»"))}]`],
];

test.each(cases)("%s points at its cause (case %#)", (code, body, hint = "") => {
  const [before, cause, after] = configWith(body).split(/[«»]/);
  const lines = before.split("\n");
  const span = { line: lines.length, column: lines.at(-1).length + 1, offset: before.length, length: cause.length };
  const result = loadConfig(before + cause + after, { file: "game/units.gddl" });
  expect(result).toMatchObject({
    modules: [],
    diagnostics: [{ code, severity: "error", file: "game/units.gddl", span }],
  });
  expect(result.diagnostics[0].hint ?? "").toContain(hint);
});

test("every code that loading can give has a case", () => {
  const testedElsewhere = ["guessed-encoding", "reserved-name", "unknown-target", "bad-option", "emitter-failed"];
  testedElsewhere.push("display-out-of-range", "nan-never-throws", "float-in-lockstep");
  testedElsewhere.push("unused-variation", "ambiguous-reference");
  expect(new Set([...cases.map(([code]) => code), ...testedElsewhere])).toEqual(new Set(Object.keys(diagnosticCodes)));
});

test("all problems come out in one run, in the order of the text", () => {
  const text = [
    `{ "masses": [{ "className": "M", "floatType": "Half",`,
    `    "displayUnit": "Stoat", "speed": "S" }],`,
    `  "numbers": [{ "className": "a b", "internalType": "Byte",`,
    `    "oneValue": 200, "oneValue": 2 }],`,
    `  "moduleName": "a/b", "extra": 1 }`,
  ].join("\n");
  expect(placesOf(loadConfig(text))).toEqual([
    "1:1 missing-key",
    "1:47 unknown-value",
    "2:20 unknown-unit",
    "2:38 missing-class",
    "3:30 bad-name",
    "4:17 out-of-range",
    "4:22 duplicate-key",
    "5:17 bad-name",
    "5:24 unknown-key",
  ]);
});

test("display-out-of-range is a warning at the display unit", () => {
  const storage = number(`internalType = "Byte", oneValue = 2`);
  const text = configWith(`${storage}\nareas = [{ className = "A", number = "N", displayUnit = "Hectare" }]`);
  expect(loadConfig(text)).toMatchObject({
    modules: [expect.anything()],
    diagnostics: [{ code: "display-out-of-range", severity: "warning", path: "areas[0].displayUnit" }],
  });
});

test("a bad class name does not also break the links to it", () => {
  const text = configWith(`volumes = [${volume(`"a b"`)}]\n${area(`volume = "a b"`)}`);
  expect(codesOf(loadConfig(text))).toEqual(["bad-name"]);
});

test("a message stays short and on one line, whatever it quotes", () => {
  const [{ message }] = loadConfigObject({ ...root, [`line\nbreak${"x".repeat(5000)}`]: 1 }).diagnostics;
  expect(message).toMatch(/^.{10,200}$/);
});

describe("names", () => {
  const codesFor = {
    moduleName: (moduleName) => codesOf(loadConfigObject({ ...root, moduleName })),
    packageName: (packageName) => codesOf(loadConfigObject({ ...root, packageName })),
    className: (className) => codesOf(loadConfigObject({ ...root, areas: [{ className, floatType: "Float" }] })),
  };
  const each = (names) => Object.entries(names).flatMap(([key, values]) => values.map((value) => [key, value]));

  test.each(
    each({
      moduleName: ["a", "units-2.1e9", "my units", "单位"],
      packageName: ["a", "a.b_2.C", "größen.maß"],
      className: ["a", "_A", "Größe2", "A".repeat(200)],
    }),
  )("%s may be %j", (key, name) => {
    expect(codesFor[key](name)).toEqual([]);
  });

  test.each(
    each({
      moduleName: ["", ".", "..", "../up", "a/b", "a\\b", "C:", "a.", "a ", " a", "a\nb", "\ud800"],
      packageName: ["", "a..b", ".a", "a.", "a.1b", "a-b", "a/b", "a\n"],
      className: ["", "_", "1A", "A.B", "A B", "A$", "A".repeat(201), "ß".repeat(101)],
    }),
  )("%s cannot be %j", (key, name) => {
    expect(codesFor[key](name)).toEqual(["bad-name"]);
  });
});
