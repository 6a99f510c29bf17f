import type { ViteUserConfig } from "vitest/config";

export const testDefaults = {
  maxWorkers: "100%",
  // No test mocks a module or changes a global, so a worker keeps what it has loaded and compiled.
  isolate: false,
  // Big integers are short-lived garbage, which a larger young generation collects less often.
  execArgv: ["--max-semi-space-size=64"],
  // Built packages need no transform, and run faster without one.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  // Tasks share the cores, so this only ends a hang.
  testTimeout: 120_000,
} satisfies ViteUserConfig["test"];
