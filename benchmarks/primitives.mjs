import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { nodeOf } from "../tooling/fetch-tools.mjs";
import { byWork, cli, here, inRounds, medianOf, printTable, run, threeDigits } from "./tools.mjs";

export function benchmarkPrimitives(filter) {
  run(process.execPath, [cli, here("primitives.gddl"), "--no-tests", "-d", here(".work")]);
  // The example imports its units from beside it.
  copyFileSync(here("../examples/rigid-bodies/world.ts"), here(".work/world.ts"));
  const modules = ["primitives", "units", "vectors", "primitive-vectors", "rigid-units"];
  const sources = [...modules.map((name) => here(".work", name, "src/*.ts")), here(".work/world.ts")];
  buildSync({ entryPoints: sources, outdir: here(".work"), outbase: here(".work"), target: "es2022" });
  const [plain, bundled] = [here("javascript/primitive-rows.js"), here(".work/primitive-rows.mjs")];
  buildSync({ entryPoints: [plain], bundle: true, minify: true, platform: "node", format: "esm", outfile: bundled });

  const bun = join(createRequire(import.meta.url).resolve("bun/package.json"), "../bin/bun.exe");
  const engines = { "Node 20": nodeOf("20"), "Node 24": nodeOf("24"), Bun: bun };
  for (const [name, engine] of Object.entries(engines)) console.log(`${name}: ${run(engine, ["--version"]).trim()}`);
  const rows = [...JSON.parse(run(process.execPath, [plain])).entries()].filter(([, labels]) =>
    filter.test(labels.join("; ")),
  );
  // A process for each measurement, so that no other row shapes what the engine makes of it.
  const samples = inRounds(rows, ([index]) =>
    Object.values(engines).map((engine) =>
      [plain, bundled].map((script) => JSON.parse(run(engine, [script, `${index}`]))),
    ),
  );
  const table = rows.map(([, labels], index) => {
    const figure = (key, engine, script) =>
      medianOf(
        samples[index].map((round) => round[engine][script]),
        key,
      );
    const both = (key, engine) => [0, 1].map((script) => figure(key, engine, script));
    const ratios = [0, 1, 2].map((engine) =>
      both("ratio", engine)
        .map((ratio) => ratio.toFixed(2))
        .join(" / "),
    );
    // Bun counts its heap only when it collects.
    const bytes = Math.max(...both("bytes", 0), ...both("bytes", 1));
    return [...labels, threeDigits(figure("time", 0, 0)), ...ratios, bytes.toFixed(0)];
  });
  printTable(
    "TypeScript against code by hand: the ratio as modules / bundled",
    ["Work", "Operands", "Against", "Fixity, ns", ...Object.keys(engines), "Bytes"],
    byWork(table),
  );
}
