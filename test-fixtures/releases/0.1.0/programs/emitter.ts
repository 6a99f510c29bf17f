import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { checkVectors, describeMismatches, vectorsOf } from "@fixity/conformance";
import { loadConfig } from "@fixity/core";
import { driverFor } from "../emitter-example/test/driver.js";

// Runs the example emitter on every config with the command line, whose path is the argument.
const [, , cli = ""] = process.argv;
const configs = readdirSync("configs")
  .sort()
  .map((name) => `configs/${name}`);
execFileSync(process.execPath, [cli, ...configs, "--target=./emitter-example/src/index.js", "--directory=emitted"]);

for (const module of configs.flatMap((config) => loadConfig(readFileSync(config)).modules)) {
  // The example prints no `toString`.
  const vectors = vectorsOf(module, { casesPerCheck: 20 }).filter(({ check }) => check.subject !== "text");
  const report = await checkVectors(vectors, await driverFor(readFileSync(`emitted/${module.name}/index.mjs`, "utf8")));
  console.log(`${module.name}: ${describeMismatches(report) || (report.cases > 1000 ? "conforms" : "too few cases")}`);
}
