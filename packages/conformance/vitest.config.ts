import { testDefaults } from "../../tooling/vitest.ts";

export default { test: testDefaults };
