import { buildSync } from "esbuild";
import { byWork, comparisonHeader, comparisonOf, here, inRounds, printTable, run } from "./tools.mjs";

/** The class style against libraries from npm. */
export function benchmarkLibraries(filter) {
  const outfile = here(".work/library-rows.mjs");
  buildSync({
    entryPoints: [here("javascript/library-rows.js")],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  const ask = (...args) => JSON.parse(run(process.execPath, [outfile, ...args]));
  const rows = [...ask().entries()].filter(([, labels]) => filter.test(labels.join("; ")));
  // A process for each measurement, so that no other row shapes what the engine makes of it.
  const samples = inRounds(rows, ([index]) => ask(`${index}`));
  const table = rows.map(([, labels], index) => comparisonOf(labels, samples[index]));
  printTable("TypeScript against libraries", comparisonHeader, byWork(table));
}
