import { defineConfig } from "vitest/config";
import { testDefaults } from "../tooling/vitest.ts";
import { SlowestFirst } from "./harness/slowest-first.ts";

const minutes = 60_000;
// A Kotlin compile keeps about one core busy, and may take 3 GB.
const shared = { ...testDefaults, maxWorkers: 2, testTimeout: 20 * minutes, hookTimeout: 40 * minutes };
const needingJvm = ["kotlin", "features", "promises", "lockstep", "java"].map((name) => `quick/${name}.test.ts`);
const typescript = "quick/typescript.test.ts";

export default defineConfig({
  test: {
    sequence: { sequencer: SlowestFirst },
    projects: [
      { test: { ...shared, name: "jvm", include: needingJvm, globalSetup: "harness/fetch-kotlin.ts" } },
      { test: { ...shared, name: "typescript", include: [typescript] } },
      { test: { ...shared, name: "light", include: ["quick/**/*.test.ts"], exclude: [...needingJvm, typescript] } },
      // These run compilers side by side themselves, and share downloads.
      {
        test: {
          ...shared,
          name: "full",
          include: ["full/**/*.test.ts"],
          maxWorkers: 1,
          isolate: true,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
