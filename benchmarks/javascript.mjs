import { buildSync } from "esbuild";
import { comparisonHeader, comparisons, here, median, printTable, run } from "./tools.mjs";

const rounds = 3;

export function benchmarkJavaScript(filter) {
  const bundle = here(".work/measure.mjs");
  buildSync({
    entryPoints: [here("javascript/measure.js")],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile: bundle,
  });
  const names = run(process.execPath, [bundle])
    .trim()
    .split(/\r?\n/)
    .filter((name) => filter.test(name.split("|")[0]));
  // A process for each measurement, so that no other shapes what the engine makes of it.
  const samples = Array.from({ length: rounds }, () =>
    names.map((name) => Number(run(process.execPath, [bundle, name]))),
  );
  const timings = new Map(names.map((name, index) => [name, median(samples.map((round) => round[index]))]));
  printTable(
    "TypeScript classes on Node",
    comparisonHeader,
    comparisons(timings).toSorted(([a], [b]) => a.localeCompare(b)),
  );
}
