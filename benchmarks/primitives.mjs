import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { nodeOf } from "../tooling/fetch-tools.mjs";
import { cli, here, median, printTable, run } from "./tools.mjs";

const rounds = 3;

export function benchmarkPrimitives(filter) {
  run(process.execPath, [cli, here("primitives.gddl"), "--no-tests", "-d", here(".work")]);
  // The example imports its units from beside it.
  copyFileSync(here("../examples/rigid-bodies/world.ts"), here(".work/world.ts"));
  const modules = ["primitives", "units", "vectors", "primitive-vectors", "rigid-units"];
  const sources = [...modules.map((name) => here(".work", name, "src/*.ts")), here(".work/world.ts")];
  buildSync({ entryPoints: sources, outdir: here(".work"), outbase: here(".work"), target: "es2022" });
  const [plain, bundled] = [here("javascript/compare.js"), here(".work/compare.mjs")];
  buildSync({ entryPoints: [plain], bundle: true, minify: true, platform: "node", format: "esm", outfile: bundled });

  const bun = join(createRequire(import.meta.url).resolve("bun/package.json"), "../bin/bun.exe");
  const engines = { "Node 20": nodeOf("20"), "Node 24": nodeOf("24"), Bun: bun };
  for (const [name, engine] of Object.entries(engines)) console.log(`${name}: ${run(engine, ["--version"]).trim()}`);
  // A process for each measurement, so that no other row shapes what the engine makes of it.
  const measure = (engine, script, index) => {
    const samples = Array.from({ length: rounds }, () => JSON.parse(run(engine, [script, `${index}`])));
    return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, median(samples.map((each) => each[key]))]));
  };
  const rows = JSON.parse(run(process.execPath, [plain])).flatMap((labels, index) => {
    if (!filter.test(labels.join("; "))) return [];
    const results = Object.values(engines).map((engine) =>
      [plain, bundled].map((script) => measure(engine, script, index)),
    );
    const ratios = results.map((pair) => pair.map(({ ratio }) => ratio.toFixed(2)).join(" / "));
    // Bun counts its heap only when it collects.
    const bytes = Math.max(...results.slice(0, 2).flatMap((pair) => pair.map((each) => each.bytes)));
    return [[...labels, results[0][0].time.toFixed(1), ...ratios, bytes.toFixed(0)]];
  });
  printTable(
    "TypeScript primitives: our time / its time, not bundled / bundled",
    ["Work", "Operands", "Against", "Fixity, ns", ...Object.keys(engines), "Bytes"],
    rows.toSorted(([a], [b]) => a.localeCompare(b)),
  );
}
