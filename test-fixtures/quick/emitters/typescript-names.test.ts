import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { configs, generatorFor, number, pair, refusal } from "./generate.ts";

const { generate, run } = generatorFor(typescriptEmitter);

test.each(["delete", "string", "Symbol", "Int16Array", "ArrayOfFixed", "FormatOptions", "ZERO", "plus", "Index"])(
  "the class name %s is refused",
  (name) => {
    expect(run(pair(name))).toMatchObject(refusal("numbers[1].className"));
  },
);

test.each(["Number", "Math", "Error", "Duration", "Größe"])("the class name %s is kept as it is", (name) => {
  expect(generate(pair(name))[`${name}.ts`]).toContain(`export class ${name} `);
});

test.each(["floatToText", "cannotHold"])("the helper %s makes way for a class of its name", (name) => {
  expect(generate(pair(name))[`${name}.ts`]).toContain(`${name} as ${name}_`);
});

test.each(["Duration", "DURATION", "Math"])("%s is refused for a class that meets durations", (className) => {
  const sections = {
    displacements: [{ className, floatType: "Double", speed: "Speed" }],
    speed: [{ className: "Speed", floatType: "Double", displacement: className }],
  };
  expect(run(sections)).toMatchObject(refusal("displacements[0].className"));
});

test.each(["TypeError", "SyntaxError", "JSON"])("%s is refused for the generator, whose file names it", (random) => {
  expect(run({ ...number(), random })).toMatchObject(refusal("random"));
});

test("the package's name plays no part", () => {
  expect(run({ ...number(), packageName: "java.import" })).toEqual(run(number()));
});

const asPrimitives = { options: { style: "primitives" } };
const functionsIn = (text = "") => text.match(/(?<=^export function )\w+/gm);

test("an extension makes way for a function of its name, but keeps that name in the index", () => {
  const units = [{ name: "minute", extension: "min" }];
  const files = generate(
    { quantities: [{ className: "Time", kind: "time", floatType: "Double", units }] },
    asPrimitives,
  );
  expect(files["Time.ts"]).toContain("function min(a: Time, b: Time)");
  expect(files["Time.ts"]).toContain("function min_(amount: number)");
  expect(files["index.ts"]).toContain("min_ as min");
});

test("a class makes way for the plain number of its name", () => {
  const files = generate(
    { ...number({ className: "Double" }), masses: [{ className: "Mass", number: "Double" }] },
    asPrimitives,
  );
  expect(files["Mass.ts"]).toContain("function timesDouble(self: Mass, other: number)");
  expect(files["Mass.ts"]).toContain("function timesDouble_(self: Mass, other: Double.Double)");
});

test.each(configs)("no other function of %s has to make way", (_, config) => {
  const names = functionsIn(Object.values(generate(config, asPrimitives)).join(""));
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter((name) => name.endsWith("_"))).toEqual([]);
});
