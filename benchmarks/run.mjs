// node run.mjs [jvm|primitives|libraries|sums|bundles|cli] [a pattern that rows must match]
import { cpus } from "node:os";
import { benchmarkBundles } from "./bundles.mjs";
import { benchmarkCli } from "./cli.mjs";
import { benchmarkJvm } from "./jvm.mjs";
import { benchmarkLibraries } from "./libraries.mjs";
import { benchmarkPrimitives } from "./primitives.mjs";
import { benchmarkSums } from "./sums.mjs";
import { cli, here, run } from "./tools.mjs";

const suites = {
  jvm: benchmarkJvm,
  primitives: benchmarkPrimitives,
  libraries: benchmarkLibraries,
  sums: benchmarkSums,
  bundles: benchmarkBundles,
  cli: benchmarkCli,
};
const [chosen, pattern = ""] = process.argv.slice(2);
if (chosen !== undefined && !(chosen in suites)) throw new Error(`The suites are ${Object.keys(suites).join(", ")}`);

const configs = ["units.gddl", "vectors.gddl", "texts.gddl", "sums.gddl", "../example-configs/rigid-bodies.gddl"].map(
  (name) => here(name),
);
run(process.execPath, [cli, ...configs, "-t", "kotlin", "-t", "typescript", "--no-tests", "-d", here(".work")]);
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name, benchmark] of Object.entries(suites)) {
  if (chosen === undefined || chosen === name) benchmark(new RegExp(pattern));
}
