import { assertConformance } from "@fixity/conformance";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { expect, test } from "vitest";
import { quickMatrix } from "../harness/matrix.ts";
import { filesOf } from "../harness/modules.ts";
import { indexedFeatures } from "../harness/processes.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

// Without the compiler, this is fast enough for `test:quick`. The two modules mix policies, roundings and kinds.

const matrix = quickMatrix().map(({ module }) => module);

test.each(["rounding", "kinds-mixed"])("the sources of %s conform on Bun, uncompiled", async (name) => {
  const module = matrix.find((each) => each.name === name);
  if (module === undefined) throw new Error(`The matrix has no module ${name}`);
  const project = new TypeScriptProject(`sources-${name}`);
  project.add(module, filesOf(typescriptEmitter, module, { tests: false }));
  const options = { features: indexedFeatures, casesPerCheck: 25 };
  expect(await assertConformance(module, project.sourceDriverFor(module), options)).toBeGreaterThan(10_000);
});
