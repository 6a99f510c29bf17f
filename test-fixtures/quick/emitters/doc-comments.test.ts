import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { describe, expect, test } from "vitest";
import { generatorFor, number } from "./generate.ts";

describe.each([
  { emitter: kotlinEmitter, extension: "kt", opening: "@JvmInline\npublic value class" },
  { emitter: typescriptEmitter, extension: "ts", opening: "export class" },
  { emitter: typescriptEmitter, extension: "ts", opening: "export (interface|type)", options: { style: "primitives" } },
])("$emitter.name, with $opening", ({ emitter, extension, opening, options }) => {
  /** The comment right above a class, on one line. */
  function commentOf(sections: object, name: string): string {
    const text = generatorFor(emitter).generate(sections, { tests: false, options })[`${name}.${extension}`] ?? "";
    const before = text.slice(0, text.search(`\\*/\n${opening} ${name}`) + 1);
    return before.slice(before.lastIndexOf("/**")).replace(/\n \* ?/g, " ");
  }

  test.each([
    ["towardZero", "toward zero"],
    ["floor", "once, down"],
    ["nearest", "ties away from zero"],
    ["nearestEven", "ties to even"],
  ])("a number gives its range, its step and the rounding %s", (rounding, phrase) => {
    const comment = commentOf(number({ rounding }), "Fixed");
    expect(comment).toContain("from -327.68 to 327.67, in steps of 0.01.");
    expect(comment).toContain(phrase);
  });

  test.each([
    [true, "throw `FixedPointException`"],
    [false, "Overflow is not checked"],
    ["saturate", "clamps to the nearest end"],
  ])("a number gives the effect of checkOverflow = %s", (checkOverflow, phrase) => {
    expect(commentOf(number({ checkOverflow }), "Fixed")).toContain(phrase);
  });

  test.each([
    [{ masses: [{ className: "It", number: "Fixed", oneUnit: "Gram" }] }, "-327.68 g to 327.67 g, in steps of 0.01 g"],
    [{ masses: [{ className: "It", floatType: "Float" }] }, "kilograms, held in a 32-bit float"],
    [{ angles: [{ className: "It", intType: "UByte" }] }, "0° up to 360°, in steps of 1/256 of a turn"],
  ])("%j gives its range and step with units", (sections, phrase) => {
    expect(commentOf({ ...number(), ...sections }, "It")).toContain(phrase);
  });
});
