import { defineConfig } from "tsup";
import { bundledLicences } from "../../tooling/bundled-licences.ts";
import { storeSchema } from "./src/build-steps/store-schema.ts";

// run.js holds every dependency, so the package installs on its own. CommonJS starts faster than ES modules.
export default defineConfig({
  entry: {
    main: "src/main.ts",
    worker: "src/worker.ts",
    run: "src/run.ts",
    "store-bytecode": "src/build-steps/store-bytecode.ts",
  },
  format: "cjs",
  target: "node20",
  clean: true,
  silent: true,
  noExternal: [/./],
  esbuildOptions(options) {
    options.alias = { "node:child_process": "./src/build-steps/no-child-process.ts" };
  },
  // It would mark every `node:` module as external before the alias is looked at.
  removeNodeProtocol: false,
  onSuccess: () => storeSchema("dist"),
  esbuildPlugins: [bundledLicences],
});
