import { defineConfig, type TestProjectConfiguration } from "vitest/config";

// Other tasks share the cores, so the timeouts only end a hang.
const project = (name: string, include: string): TestProjectConfiguration => ({
  test: {
    name,
    include: [include],
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    // A browser is several processes already.
    maxWorkers: 1,
    projects: [
      project("units", "test/units/*.test.ts"),
      project("programs", "test/programs.test.ts"),
      project("browser", "test/browser/*.test.ts"),
      project("screenshot", "test/screenshot.ts"),
    ],
  },
});
