import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { bench, config, everyCategory, numbers, upTo, varied } from "./samples.ts";

const project = (text: string) => new Project({ "units.json": text });

const scaled = config({
  moduleName: "units%ONE%",
  numbers: [{ className: "Fixed", internalType: "Short", oneValue: "%ONE%" }],
  variations: [{ "%ONE%": [10, 100, 1000] }],
});

test("each category of class has its storage, range and operators, and nothing is written", () => {
  const folder = project(config(everyCategory));
  const blocks = folder.generate("explain", "units.json").replace(/ +/g, " ").split("\n\n");
  const expected = {
    Fixed: ["Short (16 bits), oneValue 100", "-327.68 to 327.67, in steps of 0.01", "Fixed [+ - * / %] Fixed = Fixed"],
    Length: ["m (display) -327.68 327.67 0.01", "tile -655.36 655.34 0.02", "ft ≈-1075.07 ≈1075.03 ≈0.0328084"],
    Speed: ["±3.40282e38 m/s, with about 7 significant digits", "Relations Speed * Duration = Length"],
    UncertainSpeed: ["Two of Speed", "UncertainSpeed [+ -] Speed = UncertainSpeed"],
    Angle: ["° (display) 0 358.59375 1.40625", "Angle * integer = Angle"],
    Gold: ["Gold / Duration = Wage", "Gold / Wage = Duration"],
    Temperature: ["°C -600.83 54.52 0.01", "room -620.83 34.52 0.01", "Temperature - Temperature = Warming"],
    Quantity: ["checked at run time", "Quantity [+ - * /] Quantity = Quantity"],
  };
  for (const [name, parts] of Object.entries(expected)) {
    for (const part of parts) expect(blocks.find((block) => block.startsWith(`${name}:`))).toContain(part);
  }
  expect(folder.files()).toEqual(["units.json"]);
});

test("levels, constants, instants, and complex, correlated and precise values are explained", () => {
  const blocks = project(config(bench)).generate("explain", "units.json").replace(/ +/g, " ").split("\n\n");
  const expected = {
    "Module units": ["track where each uncertainty came from"],
    Speed: ["Constants SPEED_OF_LIGHT"],
    Power: ["Power [* /] Gain = Power"],
    Gain: ["gain, in decibels", "toAmplitudeRatio"],
    PowerLevel: [
      "level of Power, 0 at 0.001 W, with 10 dB to a factor of 10",
      "PowerLevel - PowerLevel = Gain",
      "combine",
    ],
    Instant: ["counted from 1970-01-01T00:00:00Z", "toEpochMilliseconds"],
    ComplexVoltage: ["2 of Voltage", "ComplexVoltage / ComplexCurrent = ComplexResistance", "conjugate"],
    UncertainPhase: ["Two of Phase", "cos"],
    PreciseQuantity: ["A fraction in lowest terms", "5,000 digits"],
  };
  for (const [name, parts] of Object.entries(expected)) {
    for (const part of parts) expect(blocks.find((block) => block.startsWith(`${name}:`))).toContain(part);
  }
});

test("the example for measurement has those facts as JSON", () => {
  const folder = project(config(bench));
  const [example, sample] = [join(cliFolder, "../../example-configs/bench.gddl"), "units.json"].map(
    (path) => JSON.parse(folder.generate("explain", path, "--json")).modules[0],
  );
  expect(example).toMatchObject({ correlated: true, classes: sample.classes });
  expect(Object.fromEntries(example.classes.map((each) => [each.name, each]))).toMatchObject({
    Voltage: { constants: ["MAINS_VOLTAGE"] },
    Gain: { category: "gain" },
    PowerLevel: { category: "level", basedOn: "Gain", level: { of: "Power", reference: "0.001 W", perDecade: 10 } },
    Instant: { category: "point", epoch: "1970-01-01T00:00:00Z" },
    ComplexVoltage: { category: "complex", basedOn: "Voltage", size: 2 },
    PreciseQuantity: { category: "precise" },
  });
});

test("standard input gives JSON for each variation", () => {
  const { modules } = JSON.parse(new Project().runWith({ input: scaled }, "explain", "-", "--json").stdout);
  expect(modules.map(({ name, variation, classes }) => [name, variation, classes[0].ranges])).toEqual([
    ["units10", "%ONE% = 10", [{ lowest: "-3276.8", highest: "3276.7", step: "0.1" }]],
    ["units100", "%ONE% = 100", [{ lowest: "-327.68", highest: "327.67", step: "0.01" }]],
    ["units1000", "%ONE% = 1000", [{ lowest: "-32.768", highest: "32.767", step: "0.001" }]],
  ]);
});

test("--module picks one variation", () => {
  const folder = project(scaled);
  expect(folder.generate("explain", "units.json", "-m", "units100").match(/^Module .*/gm)).toEqual([
    "Module units100 (%ONE% = 100): 1 class",
  ]);
  expect(folder.run("explain", "units.json", "-m", "unit10")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Did you mean `units10`?"),
  });
});

test.each([
  ["an invalid config", config({ number: [] }), 3, /\[unknown-key\].*\n1 error\.\n$/s],
  ["too many classes", varied(101, { numbers: numbers(...upTo(100).map((n) => `N${n}`)) }), 1, /--module units0/],
])("%s is refused", (_, text, status, message) => {
  const stderr = expect.stringMatching(message);
  expect(project(text).run("explain", "units.json")).toEqual({ status, stdout: "", stderr });
});

describe("a display unit out of range", () => {
  test("is one warning, which names its variations, and the modules are generated", () => {
    const displacements = [{ className: "Length", number: "Fixed", displayUnit: "Kilometer" }];
    const folder = project(JSON.stringify({ ...JSON.parse(scaled), displacements }));
    const { status, stderr } = folder.run("units.json", "--no-tests");
    expect([status, folder.has("units1000"), stderr.match(/warning:.*/g)]).toEqual([
      0,
      true,
      ["warning: `Length` ends at 327.67 m, so it cannot hold one kilometer, its display unit. [display-out-of-range]"],
    ]);
    expect(stderr).toContain("In the variation %ONE% = 100, and 1 more: %ONE% = 1000.");
  });

  test("is found in floats and points, but not in angles, at the very end of a range, or twice", () => {
    const text = config({
      numbers: [{ className: "Fixed", internalType: "Byte", oneValue: 127 }],
      angles: [{ className: "Angle", intType: "Byte", displayUnit: "Turn" }],
      displacements: [
        { className: "Fits", number: "Fixed" },
        { className: "Fine", number: "Fixed", displayUnit: "Picometer" },
        { className: "Short", number: "Fixed", displayUnit: "Mile" },
        { className: "Tiny", floatType: "Float", oneUnit: "Picometer", displayUnit: "Quettameter" },
      ],
      points: [
        { className: "Follower", difference: "Short" },
        { className: "Far", difference: "Fits", displayUnit: "Mile" },
      ],
    });
    const { diagnostics } = JSON.parse(project(text).generate("explain", "units.json", "--json"));
    expect(diagnostics.map(({ path }) => path)).toEqual(
      ["displacements[2]", "displacements[3]", "points[1]"].map((path) => `${path}.displayUnit`),
    );
  });
});

test("it shows the options of each target that has any", () => {
  const typescript = { style: "primitives", importExtension: "ts" };
  const folder = new Project({ "units.json": config({ targets: { kotlin: { directory: "server" }, typescript } }) });
  const { stdout } = folder.run("explain", "units.json");
  expect(stdout.match(/^Target .*/gm)).toEqual(['Target typescript: style "primitives", importExtension "ts".']);
  expect(stdout).toContain("A.timesB(a, b)");
  expect(JSON.parse(folder.run("explain", "units.json", "--json").stdout).modules[0].options).toEqual({ typescript });
});
