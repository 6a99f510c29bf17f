import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { generatorFor, number } from "./generate.ts";

const { generate, run } = generatorFor(typescriptEmitter);

const pair = (className: string) => ({ numbers: [...number().numbers, ...number({ className }).numbers] });
const refusal = (path: string) => ({ files: [], diagnostics: [{ code: "reserved-name", path }] });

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

test("the package's name plays no part", () => {
  expect(run({ ...number(), packageName: "java.import" })).toEqual(run(number()));
});
