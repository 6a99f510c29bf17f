import { assertConformance } from "@fixity/conformance";
import { expect, test } from "vitest";
import { quickMatrix } from "../harness/matrix.ts";
import { indexedFeatures } from "../harness/processes.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

// Without the compiler, this is fast enough for `test:quick`. The two modules mix policies, roundings and kinds.

const matrix = quickMatrix().map(({ module }) => module);

test.each([
  ["rounding", "classes"],
  ["kinds-mixed", "primitives"],
])("the sources of %s conform on Bun as %s, uncompiled", async (name, style) => {
  const module = matrix.find((each) => each.name === name);
  if (module === undefined) throw new Error(`The matrix has no module ${name}`);
  const project = new TypeScriptProject(`sources-${name}`, style).generate(module, { tests: false });
  const options = { features: indexedFeatures, casesPerCheck: 25 };
  expect(await assertConformance(module, project.sourceDriverFor(module), options)).toBeGreaterThan(10_000);
});
