import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { licenceCollector } from "./build-steps/licences.ts";
import { pagePolicy } from "./build-steps/page-policy.ts";

const licences = licenceCollector();

export default defineConfig({
  // Relative addresses let dist work from any folder.
  base: "./",
  // The example's world.ts expects its module beside it. `generate` writes that to .work.
  resolve: { alias: { "./rigid-units": fileURLToPath(new URL(".work/rigid-units", import.meta.url)) } },
  plugins: [licences.collect(), licences.write(), pagePolicy()],
  worker: { plugins: () => [licences.collect()] },
  // The largest file is the TypeScript compiler, which only the Run pane loads.
  build: { target: "es2022", chunkSizeWarningLimit: 5000, reportCompressedSize: false, modulePreload: false },
});
