import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { expect, test } from "vitest";
import { KotlinProject, kotlinRuntimeFiles } from "../harness/kotlin-project.ts";
import { filesOf, moduleFrom } from "../harness/modules.ts";

const module = moduleFrom("stored", {
  dynamicQuantity: "Quantity",
  preciseQuantity: "Exact",
  random: "Dice",
  numbers: [{ className: "Fixed", internalType: "Long", oneValue: 1e9 }],
  masses: [{ className: "Mass", floatType: "Double", uncertainty: true }],
  angles: [{ className: "Angle", intType: "UByte" }],
  quantities: [
    { className: "Warming", kind: "temperature", number: "Fixed" },
    { className: "Voltage", kind: "voltage", floatType: "Double", complex: true },
  ],
  points: [{ className: "Temperature", difference: "Warming" }],
  displacements: [{ className: "Length", floatType: "Float" }],
  vectors: [
    { className: "Offset", of: "Length", size: 2 },
    { className: "Direction", of: "Fixed", size: 3 },
  ],
  rotations: [{ className: "Rotation", of: "Fixed" }],
});

test("without the option, nothing depends on kotlinx.serialization", () => {
  expect(filesOf(kotlinEmitter, module).filter(({ text }) => text.includes("kotlinx"))).toEqual([]);
});

test("with it, every sort of class works with kotlinx.serialization", async () => {
  const files = filesOf(kotlinEmitter, module, { tests: false, options: { serialization: true } });
  const project = new KotlinProject("kotlin-serialization", [...files, ...kotlinRuntimeFiles()]).include(
    "serialization",
  );
  const results = await project.test("--activate-profiles=serialization");
  expect(results.filter(({ problem }) => problem !== undefined)).toEqual([]);
  expect(results).toHaveLength(7);
});
