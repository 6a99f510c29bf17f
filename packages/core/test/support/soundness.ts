import fc from "fast-check";
import { expect } from "vitest";
import { constantsOf, diagnosticCodes, loadConfigObject, operationsOf } from "../../src/index.ts";
import { tupleOperationsOf } from "../../src/internal.ts";
import { effort, seed } from "./random.ts";

/** What holds for the result of loading any input at all. */
export function expectSound({ modules, diagnostics, text }) {
  expect(diagnostics.some(({ severity }) => severity === "error")).toBe(modules.length === 0);
  for (const { code, span } of diagnostics) {
    expect(diagnosticCodes).toHaveProperty(code);
    if (span !== undefined) expect(span.length >= 0 && span.offset + span.length <= text.length).toBe(true);
  }
  for (const type of modules[0]?.classes ?? []) {
    expect(Math.min(operationsOf(type).length, constantsOf(type).length)).toBeGreaterThan(0);
  }
  for (const type of modules[0]?.tuples ?? []) {
    expect(tupleOperationsOf(modules[0]).operations.map(({ owner }) => owner)).toContain(type);
  }
}

/** Each config loads soundly, and `use` takes its modules. Also makes sure that they are not all refused. */
export function expectUsableModules(configs, runs, use) {
  let loaded = 0;
  const property = fc.property(configs, (config) => {
    const result = loadConfigObject(config);
    expectSound(result);
    for (const module of result.modules) use(module);
    loaded += result.modules.length;
  });
  fc.assert(property, { seed, numRuns: runs * effort });
  expect(loaded).toBeGreaterThan(runs / 25);
}

export const pathsIn = (value) =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, child]) => [[key], ...pathsIn(child).map((path) => [key, ...path])])
    : [];

export function withValueAt(config, path, value) {
  const copy = structuredClone(config);
  path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
  return copy;
}
